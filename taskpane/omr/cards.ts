import {
  Certificate24Regular,
  Globe24Regular,
  PeopleTeam24Regular,
  Ruler24Regular,
  Table24Regular,
} from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { Job } from "../components/view";

export const OMR_JOBS: readonly Job[] = [
  {
    section: "omr",
    description: phrase(
      "Keep every boat's rating. Bring in your own workbook, and calibrate on its published ratings.",
    ),
    Icon: Table24Regular,
    views: [
      {
        id: "omr-register",
        title: phrase("OMR register"),
        tab: phrase("Ratings"),
        Content: lazy(() => import("./register-view")),
      },
      {
        id: "omr-bring",
        title: phrase("Bring an OMR workbook"),
        tab: phrase("Bring a workbook"),
        Content: lazy(() => import("./bring-view")),
      },
      {
        id: "omr-audit",
        title: phrase("OMR audit and calibration"),
        tab: phrase("Calibrate"),
        Content: lazy(() => import("./audit-view")),
      },
    ],
  },
  {
    section: "omr",
    description: phrase("Enter or edit one boat, print her paper forms, and see who is due for weighing."),
    Icon: Ruler24Regular,
    views: [
      {
        id: "omr-form",
        title: phrase("OMR boat form"),
        tab: phrase("Boat"),
        Content: lazy(() => import("./form-view")),
      },
      {
        id: "omr-forms",
        title: phrase("OMR paper forms"),
        tab: phrase("Paper forms"),
        Content: lazy(() => import("./forms/forms-view")),
      },
      {
        id: "omr-weighing",
        title: phrase("Due for weighing"),
        tab: phrase("Due for weighing"),
        Content: lazy(() => import("./weighing-view")),
      },
    ],
  },
  {
    section: "omr",
    description: phrase("Issue a boat's certificate, and see which boats have changed since."),
    Icon: Certificate24Regular,
    views: [
      {
        id: "omr-certificate",
        title: phrase("OMR certificate"),
        Content: lazy(() => import("./certificate-view")),
      },
    ],
  },
  {
    section: "omr",
    description: phrase("Rate one event's crews and equipment, leaving the register alone."),
    Icon: PeopleTeam24Regular,
    views: [
      {
        id: "omr-declarations",
        title: phrase("OMR regatta declarations"),
        Content: lazy(() => import("./declarations-view")),
      },
    ],
  },
  {
    section: "omr",
    description: phrase("Make a web page and an open workbook, on which owners can try changes."),
    Icon: Globe24Regular,
    views: [
      {
        id: "omr-publish",
        title: phrase("Publish the OMR register"),
        Content: lazy(() => import("./publish-view")),
      },
    ],
  },
];
