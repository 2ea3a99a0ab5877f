import {
  ArrowImport24Regular,
  Certificate24Regular,
  Globe24Regular,
  Ruler24Regular,
  Table24Regular,
  TextBulletListLtr24Regular,
} from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { View } from "../components/view";

export const PHRF_VIEWS: readonly View[] = [
  {
    id: "phrf-register",
    section: "phrf",
    title: phrase("PHRF register"),
    description: phrase("Keep every boat's measurements, with both her ratings beside them."),
    Icon: Table24Regular,
    Content: lazy(() => import("./register-view")),
  },
  {
    id: "phrf-form",
    section: "phrf",
    title: phrase("PHRF boat form"),
    description: phrase("Enter or edit one boat, with diagrams, and see her ratings as you type."),
    Icon: Ruler24Regular,
    Content: lazy(() => import("./form-view")),
  },
  {
    id: "phrf-classes",
    section: "phrf",
    title: phrase("PHRF classes"),
    description: phrase("Keep one base rating for each class, which its boats follow."),
    Icon: TextBulletListLtr24Regular,
    Content: lazy(() => import("./classes-view")),
  },
  {
    id: "phrf-bring",
    section: "phrf",
    title: phrase("Bring a PHRF workbook"),
    description: phrase("Fill the register from your own sheet, or an .xlsx or CSV file."),
    Icon: ArrowImport24Regular,
    Content: lazy(() => import("./bring-view")),
  },
  {
    id: "phrf-certificate",
    section: "phrf",
    title: phrase("PHRF certificate"),
    description: phrase("Issue one page with both ratings and each adjustment."),
    Icon: Certificate24Regular,
    Content: lazy(() => import("./certificate-view")),
  },
  {
    id: "phrf-publish",
    section: "phrf",
    title: phrase("Publish the PHRF register"),
    description: phrase("Make a web page on which owners can see their ratings and try changes."),
    Icon: Globe24Regular,
    Content: lazy(() => import("./publish-view")),
  },
];
