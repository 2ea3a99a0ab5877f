// The files of a published register. It brings the .xlsx writer with it, so load it only to publish.
import { writeWorkbook } from "../../xlsx/write/workbook";
import { type PageParts, registerPage } from "./page";
import { hasOpenWorkbook, type RegisterPublication, WORKBOOK_FILE } from "./publication";
import { ratingsWorkbook } from "./workbook/index";

export interface RegisterFiles {
  page: string;
  /** The page links to it, so they belong in one folder. */
  workbook?: Uint8Array;
}

export interface FileParts extends Omit<PageParts, "workbookFile"> {
  withWorkbook?: boolean;
}

export function registerFiles(
  publication: RegisterPublication,
  { withWorkbook = true, ...parts }: FileParts,
): RegisterFiles {
  if (!withWorkbook || !hasOpenWorkbook(publication.rule)) return { page: registerPage(publication, parts) };
  return {
    page: registerPage(publication, { ...parts, workbookFile: WORKBOOK_FILE }),
    workbook: writeWorkbook(ratingsWorkbook(publication)),
  };
}
