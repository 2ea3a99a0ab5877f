import { Stethoscope24Regular } from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { Job } from "../components/view";

export const CHECK_JOBS: readonly Job[] = [
  {
    section: "help",
    description: phrase(
      "See that every function gives the right answer in this Excel, and repair formulas that are stuck at #NAME?.",
    ),
    Icon: Stethoscope24Regular,
    views: [
      {
        id: "check",
        title: phrase("Check this installation"),
        tab: phrase("Check"),
        Content: lazy(() => import("./check-view")),
      },
      {
        id: "repair",
        title: phrase("Repair formulas"),
        tab: phrase("Repair formulas"),
        Content: lazy(() => import("./repair-view")),
      },
    ],
  },
];
