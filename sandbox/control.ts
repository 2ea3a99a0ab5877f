import type { IWorkbookData } from "@univerjs/core";
import { refuse } from "./errors";
import { Range } from "./excel/range";
import { Table } from "./excel/table";
import { Worksheet } from "./excel/worksheet";
import { faults, type FunctionFault, NO_FAULTS } from "./faults";
import { offerFunctions } from "./functions/register";
import { tallies, type Tally } from "./functions/tally";
import { areaAt, mapCells } from "./grid/area";
import { calculated, recalculate } from "./grid/calculation";
import { cellNote } from "./grid/cell-note";
import { announcing } from "./grid/changes";
import { showContents } from "./grid/contents";
import type { Value } from "./grid/entry";
import { factsOf, recordFacts, type SheetFacts, sheetCalled, workbookStructure } from "./grid/sheets";
import { afterUserEntry, allTables } from "./grid/tables";
import { api, book, idleWorkDone, isCellEditing, openWorkbook } from "./grid/univer";
import { answered, dispatchFunction, holdingBatches, type RequestRecord, requests } from "./office/bridge";
import { hostPane, loadPane } from "./office/pane";
import { options, readOptions } from "./options";

function rangeAt(sheet: string, address: string): Range {
  return Range.from(address, sheetCalled(sheet));
}

/** Excel's order: numbers, then text, then blanks, which stay last in a descending sort too. */
function compareCells(a: Value, b: Value, direction: number): number {
  if (a === "" || b === "") return Number(a === "") - Number(b === "");
  if (typeof a !== typeof b) return typeof a === "number" ? -direction : direction;
  return direction * (typeof a === "number" ? a - Number(b) : String(a).localeCompare(String(b)));
}

/** What a user can do to the workbook, and what can go wrong with it: window.sandbox, for the browser tests. */
export const control = {
  api,
  hostPane,
  dispatchFunction,
  cellNote,

  async settle(): Promise<void> {
    await answered();
    await calculated();
  },

  async read(
    sheet: string,
    address: string | undefined,
    what: "values" | "text" | "formulas" | "numberFormat",
  ): Promise<Value[][]> {
    const range = address
      ? rangeAt(sheet, address)
      : await new Worksheet(sheetCalled(sheet)).getUsedRange(true);
    return (await range[what]) ?? refuse("InvalidArgument", "Whole rows and columns can't be read.");
  },

  async readTable(name: string): Promise<Value[][]> {
    return (await new Table(name).getRange().values) ?? [];
  },

  /** Each cell's fill as it is drawn, with its conditional formats; "" for none. The grid works those out on demand. */
  fills(sheetName: string, address: string): string[][] {
    const { sheet, area } = rangeAt(sheetName, address);
    return mapCells(area, (row, column) => sheet.getSheet().getComposedCellStyle(row, column).bg?.rgb ?? "");
  },

  sheetNames: (): string[] =>
    book()
      .getSheets()
      .map((sheet) => sheet.getSheetName()),
  tableNames: (): string[] => allTables().map((table) => table.getDisplayName()),
  activeSheet: (): string => book().getActiveSheet().getSheetName(),
  isEditing: isCellEditing,
  pageLayout: (sheet: string): SheetFacts["pageLayout"] => factsOf(sheetCalled(sheet)).pageLayout,

  write(sheetName: string, address: string, rows: (Value | null)[][]): void {
    const { sheet, rowIndex, columnIndex } = rangeAt(sheetName, address);
    const range = new Range(sheet, areaAt(rowIndex, columnIndex, rows.length, rows[0].length));
    range.values = rows;
    afterUserEntry(sheet, range.area);
  },

  activate: (sheet: string): void => new Worksheet(sheetCalled(sheet)).activate(),

  select: (sheet: string, address: string): void => rangeAt(sheet, address).select(),

  renameSheet(sheet: string, name: string): void {
    new Worksheet(sheetCalled(sheet)).name = name;
  },

  deleteSheet: (sheet: string): Promise<void> => new Worksheet(sheetCalled(sheet)).delete(),

  async sortTable(name: string, header: string, ascending: boolean): Promise<void> {
    const [headers, ...rows] = await control.readTable(name);
    const column = headers.indexOf(header);
    if (column < 0) refuse("ItemNotFound", `${name} has no column "${header}".`);
    const { sheet, area } = new Table(name).getDataBodyRange();
    const sorted = mapCells({ ...area, endColumn: area.startColumn }, (row) => row)
      .flat()
      .sort((a, b) =>
        compareCells(rows[a - area.startRow][column], rows[b - area.startRow][column], ascending ? 1 : -1),
      );
    const order = Object.fromEntries(sorted.map((row, at) => [area.startRow + at, row]));
    await api.executeCommand("sheet.command.reorder-range", {
      unitId: book().getId(),
      subUnitId: sheet.getSheetId(),
      range: area,
      order,
    });
  },

  requests: (): RequestRecord[] => requests,

  calls: (): Record<string, Tally> => Object.fromEntries(tallies),
  forgetCalls: (): void => tallies.clear(),

  failWriteBatch(nth: number): void {
    faults.writeBatchesUntilFailure = nth;
  },

  editCellAfterWrite(nth: number): void {
    faults.writeBatchesUntilEditing = nth;
  },

  editCellAfterBatch(nth: number): void {
    faults.batchesUntilEditing = nth;
  },

  setCellEditMode(isOn: boolean): void {
    faults.cellEditMode = isOn;
  },

  loseFocusAfterWrite(nth: number): void {
    faults.writeBatchesUntilUnfocused = nth;
  },

  setFocus(isOn: boolean): void {
    faults.unfocused = !isOn;
  },

  breakFunctions(fault?: FunctionFault): void {
    faults.functions = fault;
    offerFunctions();
  },

  protectSheet: (sheet: string, isProtected: boolean): void =>
    recordFacts(sheetCalled(sheet), { isProtected }),

  protectWorkbook(isProtected: boolean): void {
    workbookStructure.isProtected = isProtected;
  },

  setAutosave(isOn: boolean): void {
    announcing.isOn = isOn;
  },

  /** As if the page had just been opened at this address. Its language, theme and date system must be the same. */
  async reset(address: string): Promise<void> {
    Object.assign(faults, NO_FAULTS);
    await control.settle();
    history.replaceState(null, "", address);
    Object.assign(options, readOptions());
    localStorage.clear();
    await holdingBatches(async () => {
      await loadPane();
      await showContents();
      offerFunctions();
    });
    workbookStructure.isProtected = false;
    requests.length = 0;
    tallies.clear();
  },

  save: (): string => JSON.stringify(book().save()),

  async load(json: string): Promise<void> {
    await idleWorkDone();
    await openWorkbook(JSON.parse(json) as IWorkbookData);
    recalculate();
  },
};
