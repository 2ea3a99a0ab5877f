// A change finds its row by what the row holds, so it survives a sort, and never overwrites what was typed meanwhile.
import { ENTRY_FIELDS } from "../../../src/scoring/entries";
import { ALL_FINISH_FIELDS, ALL_RACE_FIELDS } from "../../../src/scoring/regatta/fields";
import type { RegattaInput } from "../../../src/scoring/regatta/open";
import { fieldCalled } from "../../../src/scoring/regatta/rating-columns";
import { type Cell, cellText, type Grid, isBlankOrZero, type Value } from "../../../src/tables/cells";
import type { TableEdit } from "../../../src/tables/edit";
import type { Fields } from "../../../src/tables/fields";
import { matchHeader } from "../../../src/tables/headers";
import { remember } from "../../../src/tables/remember";
import { localName } from "../../../src/text/language";

export const PARTS = ["entries", "races", "finishes"] as const;
export type Part = (typeof PARTS)[number];

const FIELDS: Record<Part, Fields> = {
  entries: ENTRY_FIELDS,
  races: ALL_RACE_FIELDS,
  finishes: { ...ALL_FINISH_FIELDS, boat: ENTRY_FIELDS.boat },
};

/** Some cells of a row, by their field's key, or by the header of a column that is the user's own. */
export type Cells = Record<string, Value>;

/** Without `from` it adds a row, and without `to` it empties one. */
export interface RowChange {
  part: Part;
  from?: Cells;
  to?: Cells;
}

/** Gives the position of a key's column, or -1. */
export function columnFinder(part: Part, headers: readonly Cell[]): (key: string) => number {
  // "Rating (PHS)" is a column of its own.
  const keys = headers.map((header) => {
    const key = matchHeader(FIELDS[part], header)?.key;
    return key === "rating" ? fieldCalled(FIELDS[part], cellText(header)) : key;
  });
  return remember((key: string) =>
    key in FIELDS[part] ? keys.indexOf(key) : headers.findIndex((header) => cellText(header) === key),
  );
}

function valueOf(cell: Cell): Value {
  return isBlankOrZero(cell) ? "" : typeof cell === "number" ? cell : String(cell);
}

/** Gives these cells of a table's row, whose header is row 0. A column that it lacks is blank. */
export function cellReader(part: Part, grid: Grid): (row: number, keys: readonly string[]) => Cells {
  const columnOf = columnFinder(part, grid[0]);
  return (row, keys) => Object.fromEntries(keys.map((key) => [key, valueOf(grid[row][columnOf(key)])]));
}

/** Whether a row holds nothing but what a formula of ours has put there, and the cells of these columns. */
export function holdsOnly(headers: readonly Cell[], keys: readonly string[] = []): (row: Grid[0]) => boolean {
  const kept = headers.map((header) =>
    ["enteredAs", ...keys].includes(matchHeader(ALL_FINISH_FIELDS, header)?.key ?? ""),
  );
  return (row) => row.every((cell, at) => kept[at] || isBlankOrZero(cell));
}

function withChange(grid: Grid, { part, from, to }: RowChange): Grid | undefined {
  const columnOf = columnFinder(part, grid[0]);
  const rowWith = (cells: Cells): number =>
    grid.findIndex(
      (row, at) =>
        at > 0 &&
        Object.entries(cells).every(([key, value]) => String(valueOf(row[columnOf(key)])) === String(value)),
    );
  let at = from ? rowWith(from) : grid.length;
  // A write that seemed to fail may have been made. Only stamps, which name no boat, can rightly be alike.
  if (at < 0) return to && rowWith(to) > 0 ? grid : undefined;
  if (!from && (part !== "finishes" || to!.sail) && rowWith(to!) > 0) return grid;
  const isSpare = holdsOnly(grid[0]);
  while (!from && at > 1 && isSpare(grid[at - 1])) at--;

  const [headers, row] = [[...grid[0]], [...(grid[at] ?? [])]];
  for (const key of Object.keys(to ?? from!)) {
    const value = to?.[key] ?? "";
    if (columnOf(key) >= 0) row[columnOf(key)] = value;
    else if (value !== "") row[headers.push(localName(FIELDS[part][key]?.header ?? key)) - 1] = value;
  }
  const rows = [headers, ...grid.slice(1)];
  rows[at] = row;
  const filledOut = (cells: Cell[] | Grid[0]): Cell[] => headers.map((_, column) => cells[column] ?? "");
  return rows.map((cells, each) => (each === at || cells.length < headers.length ? filledOut(cells) : cells));
}

/** The regatta after all these changes; undefined if one of their rows is no longer as it was. */
export function withChanges(input: RegattaInput, changes: readonly RowChange[]): RegattaInput | undefined {
  let now = input;
  for (const change of changes) {
    const grid = withChange(now[change.part], change);
    if (!grid) return undefined;
    now = { ...now, [change.part]: grid };
  }
  return now;
}

export function reversed(changes: readonly RowChange[]): RowChange[] {
  return changes.map(({ part, from, to }) => ({ part, from: to, to: from })).reverse();
}

/** The edit that makes one table into another, which is no smaller. It leaves every other cell alone. */
export function editBetween(before: Grid, after: Grid): TableEdit | undefined {
  const written = (row: number): (Value | null)[] =>
    after[row].map((cell, at) =>
      String(valueOf(cell)) === String(valueOf(before[row]?.[at])) ? null : valueOf(cell),
    );
  const changes = [...after.keys()]
    .filter((row) => row > 0 && after[row] !== before[row])
    .map((row) => ({ row: row - 1, values: written(row) }))
    .filter(({ values }) => values.some((value) => value !== null));
  if (changes.length === 0) return undefined;
  return {
    newColumns: after[0].slice(before[0].length).map((header) => ({ header: String(header) })),
    changes: changes.filter(({ row }) => row < before.length - 1),
    newRows: changes.filter(({ row }) => row >= before.length - 1).map(({ values }) => values),
  };
}
