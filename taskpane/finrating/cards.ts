import {
  ClipboardTaskListLtr24Regular,
  Ruler24Regular,
  TableSearch24Regular,
  WeatherSqualls24Regular,
} from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { View } from "../components/view";

export const FINRATING_VIEWS: readonly View[] = [
  {
    id: "finrating-types",
    section: "finrating",
    title: phrase("FinRating table boats"),
    description: phrase("Import the table of boat types, to rate boats that have no certificate."),
    Icon: TableSearch24Regular,
    Content: lazy(() => import("./boat-types/types-view")),
  },
  {
    id: "finrating-sails",
    section: "finrating",
    title: phrase("Sail check"),
    description: phrase("See whether a boat may race as a table boat, or needs a certificate."),
    Icon: Ruler24Regular,
    Content: lazy(() => import("./sail-check/sail-check-view")),
  },
  {
    id: "finrating-wind",
    section: "finrating",
    title: phrase("Wind range"),
    description: phrase("See whether the base, light or heavy FinRating fits a race's wind."),
    Icon: WeatherSqualls24Regular,
    Content: lazy(() => import("./wind-range-view")),
  },
  {
    id: "finrating-entries",
    section: "finrating",
    title: phrase("Entry list"),
    description: phrase("Rate and check the entries, divide them into classes, and print the list."),
    Icon: ClipboardTaskListLtr24Regular,
    Content: lazy(() => import("./entries/entries-view")),
  },
];
