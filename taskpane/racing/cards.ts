import {
  ArrowSwap24Regular,
  ArrowSync24Regular,
  Flag24Regular,
  Keyboard24Regular,
  Globe24Regular,
  TableMultiple24Regular,
  Timer24Regular,
  Trophy24Regular,
} from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { View } from "../components/view";

export const RACING_VIEWS: readonly View[] = [
  {
    id: "new-regatta",
    section: "racing",
    title: phrase("New regatta"),
    description: phrase("Make linked sheets for entries, races, finishes, results and standings."),
    Icon: Trophy24Regular,
    Content: lazy(() => import("./new-regatta-view")),
  },
  {
    id: "enter-finishes",
    section: "racing",
    title: phrase("Enter finishes"),
    description: phrase("Type a few digits of the sail number and the time, or paste a list."),
    Icon: Keyboard24Regular,
    Content: lazy(() => import("./finishes/view")),
  },
  {
    id: "races",
    section: "racing",
    title: phrase("Races"),
    description: phrase("Add a race, and see what needs your attention."),
    Icon: Flag24Regular,
    Content: lazy(() => import("./races-view")),
  },
  {
    id: "scorings",
    section: "racing",
    title: phrase("Scorings"),
    description: phrase(
      "Score the same finishes in more ways: another handicap, one-design or a spring series.",
    ),
    Icon: TableMultiple24Regular,
    Content: lazy(() => import("./scorings/view")),
  },
  {
    id: "update-ratings",
    section: "racing",
    title: phrase("Update ratings"),
    description: phrase("Take up new ratings and classes, from the race that you choose."),
    Icon: ArrowSync24Regular,
    Content: lazy(() => import("./ratings/update-view")),
  },
  {
    id: "pursuit-starts",
    section: "racing",
    title: phrase("Pursuit starts"),
    description: phrase("Print each boat's start time, so that all are due to finish together."),
    Icon: Timer24Regular,
    Content: lazy(() => import("./pursuit-view")),
  },
  {
    id: "publish",
    section: "racing",
    title: phrase("Publish"),
    description: phrase("Make a sheet to print, or a web page, of the standings and races."),
    Icon: Globe24Regular,
    Content: lazy(() => import("./publish-view")),
  },
  {
    id: "sailwave",
    section: "racing",
    title: phrase("Sailwave files"),
    description: phrase("Open a Sailwave series, bring in finishes, or send out entries and results."),
    Icon: ArrowSwap24Regular,
    Content: lazy(() => import("./sailwave-view")),
  },
];
