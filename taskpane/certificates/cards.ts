import { ArrowDownload24Regular } from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { Job } from "../components/view";

export const CERTIFICATES_JOBS: readonly Job[] = [
  {
    section: "certificates",
    description: phrase("Get every boat's FinRating from ORC, a file or pasted text."),
    Icon: ArrowDownload24Regular,
    views: [
      {
        id: "import",
        title: phrase("Import ORC certificates"),
        Content: lazy(() => import("./import-view")),
      },
    ],
  },
];
