// A workbook's sheet as the cells that a CSV of it would have, but with every digit of every number.
import { type Cell, type Grid, isBlank, TRUE_ZERO } from "../../tables/cells";
import { isoDate, isoDateTime, SECONDS_PER_DAY } from "../../tables/dates";
import { LONGEST_GAP } from "../../tables/limits";
import { convert, findUnit, type Unit } from "../../tables/units";
import { type Area, cellAddress } from "../address";
import { chooseSheet, type SheetChoice } from "../choose-sheet";
import { MAX_CELLS } from "../limits";
import { messages } from "../messages";
import type { Sheet, SheetCell } from "../workbook";
import { refuse } from "./archive";
import { isDated, shownAs } from "./dates";
import { readWorkbook } from "./workbook";

/** The empty cells among a sheet's own count too, once it is a rectangle. */
const MOST_GRID_CELLS = 5 * MAX_CELLS;
const MEASURES: readonly Unit[] = ["m", "m²", "kg"];

/** The unit of length, area or weight that a format such as `0 "kg"` puts after the number. */
function unitShown({ style: { format = "" } = {} }: SheetCell): Unit | undefined {
  const literal = /^[#0,.]+((?:"[^"]*"|\\.| )+)$/.exec(format)?.[1];
  const unit = literal ? findUnit(literal.replace(/["\\]/g, "")) : undefined;
  return unit && MEASURES.some((like) => convert(1, unit, like)) ? unit : undefined;
}

function numberCell(cell: SheetCell, value: number): Cell {
  // Our readers take the number 0 for a blank, as Excel hands a blank to a function so. In a file it was typed.
  if (value === 0) return shownAs(cell) === "time" ? "0:00:00" : TRUE_ZERO;
  const unit = unitShown(cell);
  // With just three decimals, a text could be taken for thousands.
  if (unit) return `${String(value).replace(/\.\d{3}$/, "$&0")} ${unit}`;
  if (!isDated(cell) || shownAs(cell) === "time" || value >= 1e6) return value;
  const seconds = value * SECONDS_PER_DAY;
  if (Math.abs(seconds - Math.round(seconds)) > 1e-3) return value;
  return Number.isInteger(value) && shownAs(cell) === "date" ? isoDate(value) : isoDateTime(value);
}

function gridCell(cell: SheetCell): Cell {
  const { value = "" } = cell;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "number" ? numberCell(cell, value) : value;
}

/** A program that can't calculate saves no result for a formula, or 0 for every one. */
function withoutResults({ cells }: Sheet, awaitsCalculation: boolean): SheetCell[] {
  const formulas = cells.filter(({ formula }) => formula !== undefined);
  const areAllZero = awaitsCalculation && formulas.every(({ value }) => !value);
  return areAllZero ? formulas : formulas.filter(({ value }) => value === undefined);
}

/** Where each of these rows or columns goes once the long gaps between them are cut. */
function placesOf(positions: readonly number[]): Map<number, number> {
  let [last, place] = [-1, -1];
  return new Map(
    [...new Set(positions)]
      .sort((a, b) => a - b)
      .map((position) => {
        place += Math.min(position - last, LONGEST_GAP + 1);
        last = position;
        return [position, place];
      }),
  );
}

/** The sheet's cells within an area, from its corner. */
function gridOf({ cells, merges }: Sheet, within?: Area): Grid {
  const { startRow = 0, startColumn = 0, endRow = Infinity, endColumn = Infinity } = within ?? {};
  const filled = cells.filter(
    ({ row, column, value = "" }) =>
      value !== "" && row >= startRow && row <= endRow && column >= startColumn && column <= endColumn,
  );
  const rows = placesOf(filled.map(({ row }) => row - startRow));
  const columns = placesOf(filled.map(({ column }) => column - startColumn));
  const [height, width] = [rows, columns].map((places) => ([...places.values()].pop() ?? -1) + 1);
  if (height * width > MOST_GRID_CELLS) refuse(messages.tooManyCells(MAX_CELLS));
  const grid = Array.from({ length: height }, () => new Array<Cell>(width).fill(""));
  for (const cell of filled) {
    grid[rows.get(cell.row - startRow)!][columns.get(cell.column - startColumn)!] = gridCell(cell);
  }

  // A cell that is merged downwards speaks for each row beside it that has something of its own.
  const hasOwn = grid.map((row) => !row.every(isBlank));
  for (const merge of merges) {
    const [top, column] = [rows.get(merge.startRow - startRow), columns.get(merge.startColumn - startColumn)];
    if (top === undefined || column === undefined) continue;
    const last = Math.min(top + merge.endRow - merge.startRow, height - 1);
    for (let row = top + 1; row <= last; row++) if (hasOwn[row]) grid[row][column] = grid[top][column];
  }
  return grid;
}

/** A table's area, with the rows that were typed straight under it without its growing. */
function withRowsBelow({ cells, tables }: Sheet, area: Area): Area {
  const { startColumn, endColumn } = area;
  const beneath = tables.filter(
    ({ area: other }) => other.startColumn <= endColumn && other.endColumn >= startColumn,
  );
  let { endRow } = area;
  for (const { row, column, value = "" } of cells) {
    const isUnder = row === endRow + 1 && column >= startColumn && column <= endColumn && value !== "";
    if (isUnder && !beneath.some((table) => table.area.startRow === row)) endRow = row;
  }
  return { ...area, endRow };
}

export async function readSheetGrid(bytes: Uint8Array, choice: SheetChoice): Promise<Grid> {
  const { workbook, awaitsCalculation } = await readWorkbook(bytes, { valuesOnly: true });
  const candidates = workbook.sheets.map((sheet) => {
    const unknown = withoutResults(sheet, awaitsCalculation);
    for (const cell of unknown) cell.value = "#N/A";
    const grids = [
      gridOf(sheet),
      ...sheet.tables.map(({ area }) => gridOf(sheet, withRowsBelow(sheet, area))),
    ];
    return { name: sheet.name, isHidden: sheet.isHidden === true, grids, unknown: unknown.at(0) };
  });
  const { sheet, grid } = chooseSheet(candidates, choice);
  for (const { name, grids } of candidates) choice.inspect?.(name, grids[0]);
  const { name, isHidden, unknown } = sheet;
  const warn = choice.warn ?? refuse;
  if (isHidden && choice.sheet === undefined) warn(messages.hiddenSheet(name));
  if (unknown) warn(messages.noResults(name, cellAddress(unknown.row, unknown.column)));
  return grid;
}
