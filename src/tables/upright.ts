import type { Cell, Grid } from "./cells";
import { MAX_TITLE_ROWS } from "./limits";

/** Headers down the side are looked for in this many columns, and this far down. */
const SIDE_COLUMNS = 4;
const SIDE_ROWS = 150;
/** Fewer than this could be a list of settings, or boats with unlucky names. */
const FEWEST_HEADERS = 4;

/** How many of some cells are headers. */
export type HeaderCount = (cells: readonly Cell[]) => number;

/** Whether the headers run down the side, with a column for each record. */
export function liesAcross(grid: Grid, count: HeaderCount): boolean {
  const top = grid.slice(0, SIDE_ROWS);
  const inColumns = Array.from({ length: SIDE_COLUMNS }, (_, at) => count(top.map((row) => row[at])));
  const most = Math.max(...inColumns);
  return most >= FEWEST_HEADERS && top.slice(0, MAX_TITLE_ROWS + 1).every((row) => 2 * count(row) <= most);
}

/** The rows as columns. */
export function transposed(grid: Grid): Cell[][] {
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  return Array.from({ length: width }, (_, at) => grid.map((row) => row[at] ?? ""));
}
