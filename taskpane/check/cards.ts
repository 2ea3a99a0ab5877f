import { Stethoscope24Regular, Wrench24Regular } from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { View } from "../components/view";

export const CHECK_VIEWS: readonly View[] = [
  {
    id: "check",
    section: "help",
    title: phrase("Check this installation"),
    description: phrase("See that every function gives the right answer in this Excel."),
    Icon: Stethoscope24Regular,
    Content: lazy(() => import("./check-view")),
  },
  {
    id: "repair",
    section: "help",
    title: phrase("Repair formulas"),
    description: phrase("Bring back formulas that are stuck at #NAME?."),
    Icon: Wrench24Regular,
    Content: lazy(() => import("./repair-view")),
  },
];
