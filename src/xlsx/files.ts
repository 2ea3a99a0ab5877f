// The way in to .xlsx files. It is small, and loads the reader or the writer only when a workbook is met.
import type { Grid } from "../tables/cells";
import { parseCsv } from "../tables/csv";
import { decodeText, isWorkbookFile } from "../tables/decode";
import type { ResultTable } from "../tables/results";
import type { SheetChoice } from "./choose-sheet";

export { SeveralSheets, type SheetChoice } from "./choose-sheet";

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** The cells of the sheet that holds a table, as a CSV of that sheet would give them, but with numbers as numbers. */
export async function readSheet(bytes: Uint8Array, choice: SheetChoice): Promise<Grid> {
  const { readSheetGrid } = await import("./read/sheet-grid.js");
  return readSheetGrid(bytes, choice);
}

/** The cells of a CSV file, or of a workbook's sheet. The file's content tells which it is, not its name. */
export async function readGrid(bytes: Uint8Array, choice: SheetChoice): Promise<Grid> {
  return isWorkbookFile(bytes) ? readSheet(bytes, choice) : parseCsv(decodeText(bytes, choice.warn));
}

/** A result as a workbook of one sheet. */
export async function writeTable(table: ResultTable, sheetName: string): Promise<Uint8Array> {
  const { tableFile } = await import("./write/table-file.js");
  return tableFile(table, sheetName);
}
