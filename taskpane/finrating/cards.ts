import {
  ClipboardTaskListLtr24Regular,
  TableSearch24Regular,
  WeatherSqualls24Regular,
} from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { Job } from "../components/view";

export const FINRATING_JOBS: readonly Job[] = [
  {
    section: "finrating",
    description: phrase("Import the table of boat types, and check a boat's sails against her type's."),
    Icon: TableSearch24Regular,
    views: [
      {
        id: "finrating-types",
        title: phrase("FinRating table boats"),
        tab: phrase("Boat types"),
        Content: lazy(() => import("./boat-types/types-view")),
      },
      {
        id: "finrating-sails",
        title: phrase("Sail check"),
        tab: phrase("Sail check"),
        Content: lazy(() => import("./sail-check/sail-check-view")),
      },
    ],
  },
  {
    section: "finrating",
    description: phrase("Rate and check the entries, divide them into classes, and print the list."),
    Icon: ClipboardTaskListLtr24Regular,
    views: [
      {
        id: "finrating-entries",
        title: phrase("Entry list"),
        Content: lazy(() => import("./entries/entries-view")),
      },
    ],
  },
  {
    section: "finrating",
    description: phrase("See whether the base, light or heavy FinRating fits a race's wind."),
    Icon: WeatherSqualls24Regular,
    views: [
      { id: "finrating-wind", title: phrase("Wind range"), Content: lazy(() => import("./wind-range-view")) },
    ],
  },
];
