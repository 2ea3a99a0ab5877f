import { Certificate24Regular, Globe24Regular, Ruler24Regular, Table24Regular } from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { Job } from "../components/view";

export const PHRF_JOBS: readonly Job[] = [
  {
    section: "phrf",
    description: phrase("Keep every boat's ratings and a list of classes, or bring in your own workbook."),
    Icon: Table24Regular,
    views: [
      {
        id: "phrf-register",
        title: phrase("PHRF register"),
        tab: phrase("Ratings"),
        Content: lazy(() => import("./register-view")),
      },
      {
        id: "phrf-bring",
        title: phrase("Bring a PHRF workbook"),
        tab: phrase("Bring a workbook"),
        Content: lazy(() => import("./bring-view")),
      },
      {
        id: "phrf-classes",
        title: phrase("PHRF classes"),
        tab: phrase("Classes"),
        Content: lazy(() => import("./classes-view")),
      },
    ],
  },
  {
    section: "phrf",
    description: phrase("Enter or edit one boat, with diagrams, and see her ratings as you type."),
    Icon: Ruler24Regular,
    views: [{ id: "phrf-form", title: phrase("PHRF boat form"), Content: lazy(() => import("./form-view")) }],
  },
  {
    section: "phrf",
    description: phrase("Issue one page with both ratings and each adjustment."),
    Icon: Certificate24Regular,
    views: [
      {
        id: "phrf-certificate",
        title: phrase("PHRF certificate"),
        Content: lazy(() => import("./certificate-view")),
      },
    ],
  },
  {
    section: "phrf",
    description: phrase("Make a web page on which owners can see their ratings and try changes."),
    Icon: Globe24Regular,
    views: [
      {
        id: "phrf-publish",
        title: phrase("Publish the PHRF register"),
        Content: lazy(() => import("./publish-view")),
      },
    ],
  },
];
