import { textOf, type Texts } from "../../../src/tables/field-text";
import { type Cell, cellText, type Grid, matchKey } from "../../../src/tables/cells";
import type { Fields } from "../../../src/tables/fields";
import { matchHeader } from "../../../src/tables/headers";
import { openTable } from "../../../src/tables/read-table";

/** A boat's row as it was read, by which she is found again after the table has changed. */
export interface Origin {
  headers: readonly Cell[];
  cells: readonly Cell[];
  /** In the grid, whose header row is 0. */
  index: number;
}

/** A boat in the form. */
export interface Draft {
  /** A new boat has none. */
  origin?: Origin;
  /** Only what differs from the register. */
  typed: Texts;
}

export const NEW_BOAT: Draft = { typed: {} };
const IDENTITY = ["boat", "sail"];

export function draftOf(grid: Grid, index: number): Draft {
  return { origin: { headers: grid[0], cells: grid[index], index }, typed: {} };
}

export function hasChanges({ typed }: Draft): boolean {
  return Object.keys(typed).length > 0;
}

/** A text that is back at what the register holds is no longer a change. */
export function withText(draft: Draft, key: string, text: string, saved: Texts): Draft {
  const typed = { ...draft.typed, [key]: text };
  if (text === (saved[key] ?? "")) delete typed[key];
  return { ...draft, typed };
}

/** A row as the form shows it: in the fields' own units, with unreadable cells as they are. */
export function rowTexts(fields: Fields, grid: Grid, index: number): Texts {
  const table = openTable(grid, fields);
  const { record, problems } = table.readRow(index);
  return Object.fromEntries(
    [...table.columns].map(([key, column]) => {
      const cell = grid[index][column.index];
      const unreadable = problems.some((problem) => problem.key === key);
      return [key, unreadable ? cellText(cell) : textOf(fields[key], cell, record[key])];
    }),
  );
}

/**
 * The rows that the boat may now be in: those with her name and sail number that are most like her row as it was.
 * Of rows that are exact copies, any will do.
 */
export function findRows(fields: Fields, grid: Grid, { headers, cells, index }: Origin): number[] {
  const columns = headers
    .map((header, at) => ({ header, cell: cells[at], now: grid[0].indexOf(header) }))
    .filter(({ now }) => now >= 0);
  const identity = columns.filter(({ header }) => IDENTITY.includes(matchHeader(fields, header)?.key ?? ""));
  const namesakes = grid.flatMap((row, at) => {
    if (at === 0 || identity.some(({ cell, now }) => matchKey(row[now]) !== matchKey(cell))) return [];
    return {
      at,
      differences: columns.filter(({ cell, now }) => cellText(row[now]) !== cellText(cell)).length,
    };
  });
  const fewest = Math.min(...namesakes.map(({ differences }) => differences));
  const rows = namesakes.filter(({ differences }) => differences === fewest).map(({ at }) => at);
  return fewest === 0 ? [rows.includes(index) ? index : rows[0]] : rows;
}

/** Where the boat is and what the register holds for her. One that has left it is shown as she was. */
export function savedBoat(fields: Fields, grid: Grid, origin?: Origin): { index?: number; texts: Texts } {
  if (!origin) return { texts: {} };
  const rows = findRows(fields, grid, origin);
  if (rows.length === 1) return { index: rows[0], texts: rowTexts(fields, grid, rows[0]) };
  return { texts: rowTexts(fields, [origin.headers, origin.cells], 1) };
}
