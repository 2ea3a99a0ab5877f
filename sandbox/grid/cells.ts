import {
  CellValueType,
  type ICellData,
  type IObjectMatrixPrimitiveType,
  type IStyleData,
  type Nullable,
  numfmt,
} from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import type { Area } from "../../src/xlsx/address";
import { areaAt, bounds, height, isWholeColumns, isWholeRows, mapCells, width } from "./area";
import { interpret, type Value } from "./entry";
import { book, runOn, services, type Sheet } from "./univer";

export const SPARE_ROWS = 2000;
export const SPARE_COLUMNS = 50;
const EMPTY: ICellData = { v: null, f: null, si: null, p: null };

/** The part of an area that the grid holds. Whole rows and columns stop at the sheet's end; others extend it. */
export function onGrid(sheet: Sheet, area: Area): Area {
  const endRow = isWholeColumns(area) ? sheet.getMaxRows() - 1 : area.endRow;
  const endColumn = isWholeRows(area) ? sheet.getMaxColumns() - 1 : area.endColumn;
  if (endRow >= sheet.getMaxRows()) sheet.setRowCount(endRow + SPARE_ROWS);
  if (endColumn >= sheet.getMaxColumns()) sheet.setColumnCount(endColumn + SPARE_COLUMNS);
  return { ...area, endRow, endColumn };
}

let formulaModel: FormulaDataModel | undefined;
/** Univer is slow to find a service, and this one is needed for each cell that is read. */
const formulas = (): FormulaDataModel => (formulaModel ??= services.get(FormulaDataModel));

/** Univer keeps what formulas spill apart from the sheet's own cells. */
function spillsOn(sheet: Sheet): IObjectMatrixPrimitiveType<Nullable<ICellData>> {
  const spills = formulas().getArrayFormulaCellData();
  return spills[sheet.getSheet().getUnitId()]?.[sheet.getSheetId()] ?? {};
}

export function hasContent(cell: Nullable<ICellData>): boolean {
  return Boolean(cell && ((cell.v ?? null) !== null || cell.f || cell.p));
}

function cellAt(sheet: Sheet, row: number, column: number): Nullable<ICellData> {
  const own = sheet.getSheet().getCellRaw(row, column);
  return hasContent(own) ? own : spillsOn(sheet)[row]?.[column];
}

export function isEmptyAt(sheet: Sheet, row: number, column: number): boolean {
  return !hasContent(cellAt(sheet, row, column));
}

export function valueOf(cell: Nullable<ICellData>): Value {
  if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  return cell?.t === CellValueType.BOOLEAN ? Boolean(cell.v) : (cell?.v ?? "");
}

export function valueAt(sheet: Sheet, row: number, column: number): Value {
  return valueOf(cellAt(sheet, row, column));
}

export function formulaAt(sheet: Sheet, row: number, column: number): string | undefined {
  const cell = sheet.getSheet().getCellRaw(row, column);
  if (!cell?.si) return cell?.f ?? undefined;
  return formulas().getFormulaStringByCell(row, column, sheet.getSheetId(), book().getId()) ?? undefined;
}

/** A cell's own style laid over its column's. */
export function styleAt(sheet: Sheet, row: number, column: number): IStyleData {
  const own = book().getWorkbook().getStyles().getStyleByCell(sheet.getSheet().getCellRaw(row, column));
  return { ...sheet.getSheet().getColumnStyle(column), ...own };
}

export function formatAt(sheet: Sheet, row: number, column: number): string {
  return styleAt(sheet, row, column).n?.pattern ?? "General";
}

export function textAt(sheet: Sheet, row: number, column: number): string {
  return numfmt.format(formatAt(sheet, row, column), valueAt(sheet, row, column), { nbsp: false });
}

/** The smallest area around the cells that hold something, or that are formatted too. */
export function usedArea(sheet: Sheet, valuesOnly: boolean): Area | null {
  const isUsed = (cell: Nullable<ICellData>): boolean =>
    hasContent(cell) || (!valuesOnly && Boolean(cell?.s));
  let used: Area | null = null;
  for (const rows of [sheet.getSheet().getCellMatrix().getMatrix(), spillsOn(sheet)]) {
    for (const [row, cells] of Object.entries(rows)) {
      // Most rows are only formatted, and their cells are much quicker to list than their columns' numbers.
      if (!cells || !Object.values<Nullable<ICellData>>(cells).some(isUsed)) continue;
      const columns = Object.keys(cells)
        .map(Number)
        .filter((column) => isUsed(cells[column]));
      const [first, last] = [columns[0], columns.at(-1)!];
      const area = areaAt(Number(row), first, 1, last - first + 1);
      used = bounds(used ?? area, area);
    }
  }
  return used;
}

type Change = (row: number, column: number) => ICellData | null | undefined;

/** Merges a change into each cell: null empties it, and undefined leaves it alone. */
function changeCells(sheet: Sheet, area: Area, change: Change, trigger?: string): void {
  const cellValue: Record<number, Record<number, ICellData | null>> = {};
  mapCells(onGrid(sheet, area), (row, column) => {
    const cell = change(row, column);
    if (cell !== undefined) (cellValue[row] ??= {})[column] = cell;
  });
  runOn(sheet, "sheet.mutation.set-range-values", { cellValue, trigger });
}

function cellFor(input: Value, cellFormat: string): ICellData {
  const entry = interpret(input, cellFormat);
  if ("formula" in entry) return { ...EMPTY, f: entry.formula };
  const { value, format } = entry;
  if (value === "") return EMPTY;
  if (typeof value === "boolean") return { ...EMPTY, v: value, t: CellValueType.BOOLEAN };
  if (typeof value === "string") {
    const isProtected = value !== input || cellFormat === "@";
    return { ...EMPTY, v: value, t: isProtected ? CellValueType.FORCE_STRING : CellValueType.STRING };
  }
  const style = format && cellFormat === "General" ? { s: { n: { pattern: format } } } : {};
  return { ...EMPTY, v: value, t: CellValueType.NUMBER, ...style };
}

/** Enters rows of values as if they were typed. A null leaves its cell alone. */
export function enter(sheet: Sheet, area: Area, rows: (Value | null)[][]): void {
  changeCells(sheet, area, (row, column) => {
    const input = rows[row - area.startRow][column - area.startColumn];
    return input === null ? undefined : cellFor(input, formatAt(sheet, row, column));
  });
}

export function styleEach(
  sheet: Sheet,
  area: Area,
  style: (row: number, column: number) => ICellData["s"],
): void {
  const restyle: Change = (row, column) => {
    const s = style(row, column);
    // Univer guesses the type anew unless it is told, and would turn the text "007" into 7.
    return s === undefined ? undefined : { s, t: sheet.getSheet().getCellRaw(row, column)?.t };
  };
  changeCells(sheet, area, restyle, "sheet.command.set-style");
}

export function setStyle(sheet: Sheet, area: Area, style: IStyleData): void {
  if (!isWholeColumns(area)) return styleEach(sheet, area, () => style);
  const { startColumn, endColumn } = onGrid(sheet, area);
  const columnData: Record<number, { s: IStyleData }> = {};
  for (let column = startColumn; column <= endColumn; column++) {
    columnData[column] = { s: { ...sheet.getSheet().getColumnStyle(column), ...style } };
  }
  runOn(sheet, "sheet.mutation.set-col-data", { columnData });
  styleEach(sheet, area, (row, column) => (sheet.getSheet().getCellRaw(row, column)?.s ? style : undefined));
}

export function clearCells(sheet: Sheet, area: Area, what: { contents: boolean; formats: boolean }): void {
  changeCells(sheet, area, (row, column) => {
    const cell = sheet.getSheet().getCellRaw(row, column);
    if (!cell) return undefined;
    return { ...(what.contents ? EMPTY : { t: cell.t }), ...(what.formats ? { s: null } : {}) };
  });
}

export function cellCount(area: Area): number {
  return height(area) * width(area);
}
