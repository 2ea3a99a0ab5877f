import {
  ArrowImport24Regular,
  Certificate24Regular,
  DataScatter24Regular,
  Globe24Regular,
  PeopleTeam24Regular,
  Print24Regular,
  Ruler24Regular,
  Scales24Regular,
  Table24Regular,
} from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { View } from "../components/view";

export const OMR_VIEWS: readonly View[] = [
  {
    id: "omr-register",
    section: "omr",
    title: phrase("OMR register"),
    description: phrase("Keep every boat's measurements, with its rating beside them."),
    Icon: Table24Regular,
    Content: lazy(() => import("./register-view")),
  },
  {
    id: "omr-form",
    section: "omr",
    title: phrase("OMR boat form"),
    description: phrase("Enter or edit one boat, with diagrams, and see her rating as you type."),
    Icon: Ruler24Regular,
    Content: lazy(() => import("./form-view")),
  },
  {
    id: "omr-forms",
    section: "omr",
    title: phrase("OMR paper forms"),
    description: phrase("Print the measurement and inventory forms, blank or filled in."),
    Icon: Print24Regular,
    Content: lazy(() => import("./forms/forms-view")),
  },
  {
    id: "omr-bring",
    section: "omr",
    title: phrase("Bring an OMR workbook"),
    description: phrase("Fill the register from your own sheet, or an .xlsx or CSV file."),
    Icon: ArrowImport24Regular,
    Content: lazy(() => import("./bring-view")),
  },
  {
    id: "omr-audit",
    section: "omr",
    title: phrase("OMR audit and calibration"),
    description: phrase("Compare with the published ratings, and find the length factor from them."),
    Icon: DataScatter24Regular,
    Content: lazy(() => import("./audit-view")),
  },
  {
    id: "omr-declarations",
    section: "omr",
    title: phrase("OMR regatta declarations"),
    description: phrase("Rate one event's crews and equipment, leaving the register alone."),
    Icon: PeopleTeam24Regular,
    Content: lazy(() => import("./declarations-view")),
  },
  {
    id: "omr-certificate",
    section: "omr",
    title: phrase("OMR certificate"),
    description: phrase("Issue a boat's certificate, and see which boats have changed since."),
    Icon: Certificate24Regular,
    Content: lazy(() => import("./certificate-view")),
  },
  {
    id: "omr-weighing",
    section: "omr",
    title: phrase("Due for weighing"),
    description: phrase("See who has the ten-year penalty or gets it within a year, and its cost."),
    Icon: Scales24Regular,
    Content: lazy(() => import("./weighing-view")),
  },
  {
    id: "omr-publish",
    section: "omr",
    title: phrase("Publish the OMR register"),
    description: phrase("Make a web page and an open workbook, on which owners can try changes."),
    Icon: Globe24Regular,
    Content: lazy(() => import("./publish-view")),
  },
];
