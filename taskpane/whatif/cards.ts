import {
  CompassNorthwest24Regular,
  Flag24Regular,
  Options24Regular,
  Ruler24Regular,
  Timer24Regular,
} from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { Job } from "../components/view";

const REGISTERS = phrase("OMR and PHRF only.");

export const WHATIF_JOBS: readonly Job[] = [
  {
    section: "whatif",
    description: phrase(
      "See what a new sail costs, what matters most, what is free, and how to reach a rating.",
    ),
    onlyFor: REGISTERS,
    Icon: Options24Regular,
    views: [
      {
        id: "whatif-change",
        title: phrase("Try a change"),
        tab: phrase("Try"),
        Content: lazy(() => import("./change/change-view")),
      },
      {
        id: "whatif-sweep",
        title: phrase("What matters most"),
        tab: phrase("What matters"),
        Content: lazy(() => import("./sweep/sweep-view")),
      },
      {
        id: "whatif-free-room",
        title: phrase("Free room"),
        tab: phrase("Free room"),
        Content: lazy(() => import("./free-room-view")),
      },
      {
        id: "whatif-target",
        title: phrase("Reach a target"),
        tab: phrase("Target"),
        Content: lazy(() => import("./target-view")),
      },
      {
        id: "whatif-inventory",
        title: phrase("Best inventory"),
        tab: phrase("Inventory"),
        Content: lazy(() => import("./inventory/inventory-view")),
      },
    ],
  },
  {
    section: "whatif",
    description: phrase("See how large a FinRating table boat's sails may be."),
    onlyFor: phrase("FinRating only."),
    Icon: Ruler24Regular,
    views: [
      {
        id: "whatif-largest-sails",
        title: phrase("Largest legal sails"),
        Content: lazy(() => import("./largest-sails/largest-sails-view")),
      },
    ],
  },
  {
    section: "whatif",
    description: phrase("See where a rival, or your trial certificate, wins after handicap."),
    onlyFor: phrase("Only for boats with an ORC certificate."),
    Icon: CompassNorthwest24Regular,
    views: [
      {
        id: "whatif-compare",
        title: phrase("Compare certificates"),
        Content: lazy(() => import("./compare/compare-view")),
      },
    ],
  },
  {
    section: "whatif",
    description: phrase("See where she would have placed with another rating or wind range."),
    Icon: Flag24Regular,
    views: [
      {
        id: "whatif-replay",
        title: phrase("Replay a race"),
        Content: lazy(() => import("./replay/replay-view")),
      },
    ],
  },
  {
    section: "whatif",
    description: phrase("Print the time that she gives or gets from each rival."),
    Icon: Timer24Regular,
    views: [
      {
        id: "whatif-cockpit",
        title: phrase("Cockpit card"),
        Content: lazy(() => import("./cockpit/cockpit-view")),
      },
    ],
  },
];
