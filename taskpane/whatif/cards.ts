import {
  ArrowExpand24Regular,
  BoxMultiple24Regular,
  CompassNorthwest24Regular,
  DataBarHorizontal24Regular,
  Flag24Regular,
  Options24Regular,
  Ruler24Regular,
  TargetArrow24Regular,
  Timer24Regular,
} from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { View } from "../components/view";

const REGISTERS = phrase("OMR and PHRF only.");

export const WHATIF_VIEWS: readonly View[] = [
  {
    id: "whatif-change",
    section: "whatif",
    title: phrase("Try a change"),
    description: phrase("Move a slider or add a sail, and see the cost in seconds per hour."),
    onlyFor: REGISTERS,
    Icon: Options24Regular,
    Content: lazy(() => import("./change/change-view")),
  },
  {
    id: "whatif-sweep",
    section: "whatif",
    title: phrase("What matters most"),
    description: phrase("Rank what you can change by its effect, and see the rule's cliffs."),
    onlyFor: REGISTERS,
    Icon: DataBarHorizontal24Regular,
    Content: lazy(() => import("./sweep/sweep-view")),
  },
  {
    id: "whatif-free-room",
    section: "whatif",
    title: phrase("Free room"),
    description: phrase("See how far each sail can grow for free, and what earns a better rating."),
    onlyFor: REGISTERS,
    Icon: ArrowExpand24Regular,
    Content: lazy(() => import("./free-room-view")),
  },
  {
    id: "whatif-largest-sails",
    section: "whatif",
    title: phrase("Largest legal sails"),
    description: phrase("See how large a FinRating table boat's sails may be."),
    onlyFor: phrase("FinRating only."),
    Icon: Ruler24Regular,
    Content: lazy(() => import("./largest-sails/largest-sails-view")),
  },
  {
    id: "whatif-target",
    section: "whatif",
    title: phrase("Reach a target"),
    description: phrase("Find the value of one measurement that gives the rating you want."),
    onlyFor: REGISTERS,
    Icon: TargetArrow24Regular,
    Content: lazy(() => import("./target-view")),
  },
  {
    id: "whatif-inventory",
    section: "whatif",
    title: phrase("Best inventory"),
    description: phrase("Find which of your sails and gear give the most sail for the rating."),
    onlyFor: REGISTERS,
    Icon: BoxMultiple24Regular,
    Content: lazy(() => import("./inventory/inventory-view")),
  },
  {
    id: "whatif-compare",
    section: "whatif",
    title: phrase("Compare certificates"),
    description: phrase("See where a rival, or your trial certificate, wins after handicap."),
    onlyFor: phrase("Only for boats with an ORC certificate."),
    Icon: CompassNorthwest24Regular,
    Content: lazy(() => import("./compare/compare-view")),
  },
  {
    id: "whatif-replay",
    section: "whatif",
    title: phrase("Replay a race"),
    description: phrase("See where she would have placed with another rating or wind range."),
    Icon: Flag24Regular,
    Content: lazy(() => import("./replay/replay-view")),
  },
  {
    id: "whatif-cockpit",
    section: "whatif",
    title: phrase("Cockpit card"),
    description: phrase("Print the time that she gives or gets from each rival."),
    Icon: Timer24Regular,
    Content: lazy(() => import("./cockpit/cockpit-view")),
  },
];
