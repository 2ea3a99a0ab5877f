import { refuse } from "../errors";
import { api, book, type Sheet } from "./univer";

/** What Excel keeps about a sheet and Univer doesn't. It is saved with the workbook. */
export interface SheetFacts {
  isProtected?: boolean;
  /** Whether it came from a file, and its rows have yet to be fitted to their text. */
  isUnmeasured?: boolean;
  pageLayout?: {
    orientation?: string;
    paperSize?: string;
    zoom?: Excel.PageLayoutZoomOptions;
    printArea?: string;
    printTitleRows?: string;
  } & { [Side in "left" | "right" | "top" | "bottom" | "header" | "footer" as `${Side}Margin`]?: number };
}

export function factsOf(sheet: Sheet): SheetFacts {
  return sheet.getCustomMetadata() ?? {};
}

export function recordFacts(sheet: Sheet, facts: SheetFacts): void {
  sheet.setCustomMetadata({ ...factsOf(sheet), ...facts });
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function findSheet(nameOrId: string): Sheet | undefined {
  const found = book()
    .getWorkbook()
    .getSheets()
    .find((sheet) => sheet.getSheetId() === nameOrId || sameName(sheet.getName(), nameOrId));
  return found && book().getSheetBySheetId(found.getSheetId())!;
}

export function sheetCalled(nameOrId: string): Sheet {
  return findSheet(nameOrId) ?? refuse("ItemNotFound", `There is no sheet "${nameOrId}".`);
}

/** Univer shows a sheet that is added or moved, or whose cells are merged, and Excel doesn't. */
export function keepingActiveSheet(change: () => void): void {
  const shown = book().getActiveSheet();
  change();
  if (book().getActiveSheet().getSheetId() !== shown.getSheetId()) shown.activate();
}

/** The sheet, unless it is protected. */
export function writable(sheet: Sheet): Sheet {
  return factsOf(sheet).isProtected ? refuse("AccessDenied", "The sheet is protected.") : sheet;
}

export function guardProtectedSheets(): void {
  api.addEvent(api.Event.BeforeSheetEditStart, (event) => {
    if (factsOf(event.worksheet).isProtected) event.cancel = true;
  });
}

export const workbookStructure = { isProtected: false };

/** Refuses to add, delete, move or rename a sheet of a protected workbook. */
export function checkStructureIsOpen(): void {
  if (workbookStructure.isProtected) refuse("AccessDenied", "The workbook is protected.");
}
