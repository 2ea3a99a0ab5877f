import {
  ArrowSwap24Regular,
  Keyboard24Regular,
  Globe24Regular,
  TableMultiple24Regular,
  Trophy24Regular,
} from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { Job } from "../components/view";

export const RACING_JOBS: readonly Job[] = [
  {
    section: "racing",
    description: phrase("Create linked sheets for entries, races, finishes, results and standings."),
    Icon: Trophy24Regular,
    views: [
      { id: "new-regatta", title: phrase("New regatta"), Content: lazy(() => import("./new-regatta-view")) },
    ],
  },
  {
    section: "racing",
    description: phrase("Type or paste the finishes, add a race, and see what needs action."),
    Icon: Keyboard24Regular,
    views: [
      {
        id: "enter-finishes",
        title: phrase("Enter finishes"),
        Content: lazy(() => import("./finishes/view")),
      },
      {
        id: "races",
        title: phrase("Races"),
        tab: phrase("Races"),
        Content: lazy(() => import("./races-view")),
      },
      {
        id: "pursuit-starts",
        title: phrase("Pursuit starts"),
        tab: phrase("Pursuit starts"),
        Content: lazy(() => import("./pursuit-view")),
      },
    ],
  },
  {
    section: "racing",
    description: phrase(
      "Score the same finishes in more ways, and take up new ratings from the race that you choose.",
    ),
    Icon: TableMultiple24Regular,
    views: [
      {
        id: "scorings",
        title: phrase("Scorings"),
        tab: phrase("Scorings"),
        Content: lazy(() => import("./scorings/view")),
      },
      {
        id: "update-ratings",
        title: phrase("Update ratings"),
        tab: phrase("Update ratings"),
        Content: lazy(() => import("./ratings/update-view")),
      },
    ],
  },
  {
    section: "racing",
    description: phrase("Write a sheet to print, or make a web page, of the standings and races."),
    Icon: Globe24Regular,
    views: [{ id: "publish", title: phrase("Publish"), Content: lazy(() => import("./publish-view")) }],
  },
  {
    section: "racing",
    description: phrase("Open a Sailwave series, bring in finishes, or send out entries and results."),
    Icon: ArrowSwap24Regular,
    views: [
      { id: "sailwave", title: phrase("Sailwave files"), Content: lazy(() => import("./sailwave-view")) },
    ],
  },
];
