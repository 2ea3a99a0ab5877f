import { ArrowDownload24Regular } from "@fluentui/react-icons";
import { lazy } from "react";
import { phrase } from "../../src/text/language";
import type { View } from "../components/view";

export const CERTIFICATES_VIEWS: readonly View[] = [
  {
    id: "import",
    section: "certificates",
    title: phrase("Import ORC certificates"),
    description: phrase("Get every boat's FinRating from ORC, a file or pasted text."),
    Icon: ArrowDownload24Regular,
    Content: lazy(() => import("./import-view")),
  },
];
