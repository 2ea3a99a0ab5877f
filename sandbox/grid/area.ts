import { type Area, columnIndex, columnLetters } from "../../src/xlsx/address";
import { refuse } from "../errors";

export const ROW_LIMIT = 1_048_576;
export const COLUMN_LIMIT = 16_384;

export const height = (area: Area): number => area.endRow - area.startRow + 1;
export const width = (area: Area): number => area.endColumn - area.startColumn + 1;
export const isWholeColumns = (area: Area): boolean => height(area) === ROW_LIMIT;
export const isWholeRows = (area: Area): boolean => width(area) === COLUMN_LIMIT;

export function areaAt(row: number, column: number, rows = 1, columns = 1): Area {
  const isWhole = [row, column, rows, columns].every(Number.isInteger);
  const fits = row >= 0 && column >= 0 && row + rows <= ROW_LIMIT && column + columns <= COLUMN_LIMIT;
  if (!isWhole || !fits || rows < 1 || columns < 1) refuse("InvalidArgument");
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function intersection(a: Area, b: Area): Area | null {
  const shared = {
    startRow: Math.max(a.startRow, b.startRow),
    startColumn: Math.max(a.startColumn, b.startColumn),
    endRow: Math.min(a.endRow, b.endRow),
    endColumn: Math.min(a.endColumn, b.endColumn),
  };
  return height(shared) > 0 && width(shared) > 0 ? shared : null;
}

export function bounds(a: Area, b: Area): Area {
  return {
    startRow: Math.min(a.startRow, b.startRow),
    startColumn: Math.min(a.startColumn, b.startColumn),
    endRow: Math.max(a.endRow, b.endRow),
    endColumn: Math.max(a.endColumn, b.endColumn),
  };
}

/** Visits every cell, and returns the answers as rows. */
export function mapCells<T>(area: Area, visit: (row: number, column: number) => T): T[][] {
  const rows: T[][] = [];
  for (let row = area.startRow; row <= area.endRow; row++) {
    const cells: T[] = [];
    for (let column = area.startColumn; column <= area.endColumn; column++) cells.push(visit(row, column));
    rows.push(cells);
  }
  return rows;
}

function parseCorner(text: string, isAlone: boolean): Area {
  const [, letters, digits] = /^(?:\$?([A-Z]+))?(?:\$?(\d+))?$/i.exec(text) ?? [];
  if (letters && digits) return areaAt(Number(digits) - 1, columnIndex(letters));
  if (letters && !isAlone) return areaAt(0, columnIndex(letters), ROW_LIMIT);
  if (digits && !isAlone) return areaAt(Number(digits) - 1, 0, 1, COLUMN_LIMIT);
  return refuse("InvalidArgument", `"${text}" is not an address.`);
}

/** Reads B2, $B$2:C9, B:C or 2:9, with or without a sheet's name before it. */
export function parseAddress(address: string): { sheetName?: string; area: Area } {
  const [, sheet, first, last] =
    /^(?:('.+'|[^!]+)!)?([^:]*)(?::(.*))?$/.exec(address) ?? refuse("InvalidArgument");
  const isAlone = last === undefined;
  return {
    sheetName: sheet?.replace(/^'(.*)'$/, "$1").replaceAll("''", "'"),
    area: bounds(parseCorner(first, isAlone), parseCorner(last ?? first, isAlone)),
  };
}

export function formatAddress(sheetName: string, area: Area, anchor: "$" | "" = ""): string {
  const corner = (row: number, column: number): string =>
    (isWholeRows(area) ? "" : anchor + columnLetters(column)) +
    (isWholeColumns(area) && !isWholeRows(area) ? "" : anchor + (row + 1));
  const isPlain = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheetName) && !/^[A-Z]{1,3}\d+$/i.test(sheetName);
  const sheet = isPlain ? sheetName : `'${sheetName.replaceAll("'", "''")}'`;
  const first = `${sheet}!${corner(area.startRow, area.startColumn)}`;
  return height(area) * width(area) === 1 ? first : `${first}:${corner(area.endRow, area.endColumn)}`;
}
