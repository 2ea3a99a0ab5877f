import { t } from "../text/language";
import type { Note } from "../text/notes";
import { type Cell, type Grid, isBlankOrZero, isErrorCell } from "./cells";
import { dateOrderOf } from "./dates";
import { type Context, type Field, type Fields, readField, type RecordOf } from "./fields";
import { type HeaderMatch, matchHeader } from "./headers";
import { InputError } from "./input-error";
import { MAX_ROWS, MAX_TITLE_ROWS, MOST_TRAILING_ROWS } from "./limits";
import { messages } from "./messages";
import { decimalMarkOf } from "./numbers";
import { once } from "./once";
import { otherRowTest, unitsIn } from "./other-rows";

export interface Problem {
  /** The key of the field whose cell could not be read. */
  key: string;
  note: Note;
}

export interface Row<F extends Fields> {
  /** The row's position in the grid, from 0. */
  index: number;
  /** The cells that could be read. */
  record: RecordOf<F>;
  problems: Problem[];
  /** Whether every cell under a known header is blank or zero, or the row is no record: units, a total, a remark. */
  empty: boolean;
}

export interface Layout<F extends Fields> {
  headerRow: number;
  /** The first row below the header, and below any row of units. */
  firstRow: number;
  /** Where each field that the table has is, and the unit in its header. */
  columns: Map<keyof F & string, HeaderMatch & { index: number }>;
}

export interface Table<F extends Fields> extends Layout<F> {
  /** One for each row below the header, empty ones included. */
  rows: Row<F>[];
}

/** The row near the top that names the most fields, or -1 if none names any. */
export function findHeaderRow(grid: Grid, fields: Fields): number {
  let [best, bestCount] = [-1, 0];
  grid.slice(0, MAX_TITLE_ROWS + 1).forEach((row, index) => {
    if (
      best >= 0 &&
      row.filter((cell) => typeof cell === "string" && /\p{L}/u.test(cell)).length <= bestCount
    )
      return;
    const count = new Set(row.flatMap((cell) => matchHeader(fields, cell)?.key ?? [])).size;
    if (count > bestCount) [best, bestCount] = [index, count];
  });
  return best;
}

/** Finds the header row and the columns. Refuses a table without a required column, or with one twice. */
export function readLayout<F extends Fields>(
  grid: Grid,
  fields: F,
  required: readonly (keyof F & string)[] = [],
): Layout<F> {
  const headerRow = findHeaderRow(grid, fields);
  if (headerRow < 0) {
    if (isErrorCell(grid[0]?.[0])) throw new InputError(messages.errorCell(t`The table`, grid[0][0]));
    const examples = [...new Set([...required, ...Object.keys(fields)])].slice(0, 4);
    throw new InputError(messages.noHeaderRow(examples.map((key) => fields[key].header)));
  }
  // The column under it would be ignored without a word.
  const error = grid[headerRow].find(isErrorCell);
  if (error) throw new InputError(messages.errorCell(t`The header row`, error));
  const columns: Layout<F>["columns"] = new Map();
  const matches = grid[headerRow].flatMap((cell, index) => {
    const match = matchHeader(fields, cell);
    return match ? [{ ...match, index }] : [];
  });
  for (const match of matches.sort((a, b) => a.rank - b.rank)) {
    const better = columns.get(match.key);
    if (better?.rank === match.rank) throw new InputError(messages.repeatedColumn(fields[match.key].header));
    if (!better) columns.set(match.key, match);
  }
  const missing = required.find((key) => !columns.has(key));
  if (missing) throw new InputError(messages.missingColumn(fields[missing].header));
  const units = unitsIn(grid[headerRow], grid[headerRow + 1], columns);
  for (const column of columns.values()) column.unit ??= units?.[column.index];
  return { headerRow, firstRow: headerRow + (units ? 2 : 1), columns };
}

/** The rows below the header that may be records. */
export function recordRows<F extends Fields>(grid: Grid, { headerRow, firstRow, columns }: Layout<F>): Grid {
  const isOther = otherRowTest(grid[headerRow], columns);
  return grid.slice(firstRow).filter((row) => !isOther(row));
}

/** How the cells that leave no doubt write their numbers and dates. Each is worked out when first needed. */
export function conventionsOf(cells: (wanted: (field: Field) => boolean) => Iterable<Cell>): Context {
  return {
    decimalMark: once(() => decimalMarkOf(cells((field) => field.kind === "number"))),
    dateOrder: once(() => dateOrderOf(cells((field) => field.kind === "date" || field.kind === "other"))),
  };
}

/** A table whose rows are read on demand. */
export interface OpenTable<F extends Fields> extends Layout<F> {
  /** The position in the grid of each row below the header. */
  indexes: number[];
  /** Reads a row's cells: all of them, or only those of some fields. */
  readRow(index: number, only?: ReadonlySet<string>): Row<F>;
}

export function openTable<F extends Fields>(
  grid: Grid,
  fields: F,
  required: readonly (keyof F & string)[] = [],
): OpenTable<F> {
  const layout = readLayout(grid, fields, required);
  const first = layout.headerRow + 1;
  const conventions = conventionsOf(function* (wanted) {
    for (const { field, index } of columns) {
      if (wanted(field)) for (let row = first; row < end; row++) yield grid[row][index];
    }
  });
  const columns = [...layout.columns.values()]
    .sort((a, b) => a.index - b.index)
    .map(({ key, index, unit }) => ({ key, index, field: fields[key], context: { ...conventions, unit } }));
  const isEmpty = (cells: readonly Cell[]): boolean =>
    columns.every(({ index }) => isBlankOrZero(cells[index]));
  const isOther = otherRowTest(grid[layout.headerRow], layout.columns);

  let end = grid.length;
  while (end > first && isEmpty(grid[end - 1])) end--;
  if (end - first > MAX_ROWS) throw new InputError(messages.tooManyRows(MAX_ROWS));
  if (grid.length - end <= MOST_TRAILING_ROWS) end = grid.length;

  function readRow(index: number, only?: ReadonlySet<string>): Row<F> {
    const cells = grid[index];
    const record: Record<string, unknown> = {};
    const problems: Problem[] = [];
    const empty = index < layout.firstRow || isEmpty(cells) || isOther(cells);
    for (const { key, index: column, field, context } of empty ? [] : columns) {
      if (only && !only.has(key)) continue;
      try {
        const value = readField(field, cells[column], context);
        if (value !== undefined) record[key] = value;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problems.push({ key, note: error.note });
      }
    }
    return { index, record: record as RecordOf<F>, problems, empty };
  }
  return { ...layout, indexes: Array.from({ length: end - first }, (_, at) => first + at), readRow };
}

/** Reads a range with a header row into typed records. A bad cell spoils only its own row. */
export function readTable<F extends Fields>(
  grid: Grid,
  fields: F,
  required: readonly (keyof F & string)[] = [],
): Table<F> {
  const { indexes, readRow, ...layout } = openTable(grid, fields, required);
  return { ...layout, rows: indexes.map((index) => readRow(index)) };
}
