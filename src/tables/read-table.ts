import { t } from "../text/language";
import type { Note } from "../text/notes";
import { type Cell, type Grid, isBlank, isErrorCell, isZero, TRUE_ZERO } from "./cells";
import { dateOrderOf } from "./dates";
import { type Context, type Field, type Fields, readField, type RecordOf } from "./fields";
import { findHeader, findHeaderRow, type Header, isHeader } from "./header-rows";
import { countFields, type HeaderMatch, matchHeader } from "./headers";
import { InputError } from "./input-error";
import { likenessesOf } from "./likeness";
import { MAX_ROWS, MOST_TRAILING_ROWS } from "./limits";
import { messages } from "./messages";
import { decimalMarkOf } from "./numbers";
import { once } from "./once";
import { findOtherRows, type OtherRows } from "./other-rows";
import { sectionsOf } from "./sections";
import { type Stray, strayFinder } from "./stray-columns";
import { unitsInTitles } from "./title-units";
import { liesAcross, transposed } from "./upright";
import { typedZeros } from "./zeros";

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
  /** What is doubtful in how the row was read, such as a column that was left out. They belong with its result. */
  notes: Note[];
  /** The cells in unused columns that may have been meant for a field. Their notes are among `notes`. */
  strays: Stray[];
  /** The keys of the fields for which 0 is an answer, and whose cell is either 0 or blank: nothing tells which. */
  zeros: string[];
  /** Whether every cell under a known header is blank or zero, or the row is no record: units, a total, a remark. */
  empty: boolean;
}

export interface Layout<F extends Fields> extends Header {
  /** Where each field that the table has is, and the unit in its header. */
  columns: Map<keyof F & string, HeaderMatch & { index: number }>;
}

export interface Table<F extends Fields> extends Layout<F> {
  /** One for each row below the header, empty ones included. */
  rows: Row<F>[];
}

/** A row of a table that lies across names a field or two at most. */
function isAcross(grid: Grid, fields: Fields): boolean {
  const count = (cells: readonly Cell[]): number => countFields(fields, cells);
  return count(grid[findHeaderRow(grid, fields)] ?? []) < 3 && liesAcross(grid, count);
}

/** The same table with a row for each record, if it has a column for each. */
export function upright(grid: Grid, fields: Fields): Grid {
  return isAcross(grid, fields) ? transposed(grid) : grid;
}

/** Finds the header and the columns. Refuses a table without a required column, or with one twice. */
export function readLayout<F extends Fields>(
  grid: Grid,
  fields: F,
  required: readonly (keyof F & string)[] = [],
): Layout<F> {
  const header = findHeader(grid, fields);
  if (!header) {
    if (isErrorCell(grid[0]?.[0])) throw new InputError(messages.errorCell(t`The table`, grid[0][0]));
    const examples = [...new Set([...required, ...Object.keys(fields)])].slice(0, 4);
    throw new InputError(messages.noHeaderRow(examples.map((key) => fields[key].header)));
  }
  // The column under it would be ignored without a word.
  const error = grid[header.headerRow].find(isErrorCell);
  if (error) throw new InputError(messages.errorCell(t`The header row`, error));
  const columns: Layout<F>["columns"] = new Map();
  const matches = header.headers.flatMap((cell, index) => {
    const match = matchHeader(fields, cell);
    return match ? [{ ...match, index }] : [];
  });
  if (matches.length < 3 && isAcross(grid, fields)) throw new InputError(messages.liesAcross());
  for (const match of matches.sort((a, b) => a.rank - b.rank)) {
    const better = columns.get(match.key);
    if (better?.rank === match.rank) throw new InputError(messages.repeatedColumn(fields[match.key].header));
    if (!better) columns.set(match.key, match);
  }
  const missing = required.find((key) => !columns.has(key));
  if (missing) throw missingColumn(fields, header, missing);
  return { ...header, columns };
}

/** The refusal of a table that lacks a column. It names any header that resembles it. */
export function missingColumn(fields: Fields, { headers }: Header, missing: string): InputError {
  const unknown = headers.filter((cell) => typeof cell === "string" && !matchHeader(fields, cell));
  const like = unknown.find((cell) => likenessesOf(fields, String(cell)).some(({ key }) => key === missing));
  const name = fields[missing].header;
  return new InputError(like ? messages.misspeltColumn(name, like) : messages.missingColumn(name));
}

/** The rows below the header, and those among them that are no records. */
export function bodyOf<F extends Fields>(grid: Grid, layout: Layout<F>): { body: Grid; others: OtherRows } {
  const body = grid.slice(layout.firstRow);
  return { body, others: findOtherRows(grid[layout.headerRow], body, layout.columns) };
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
  const { headerRow, firstRow } = layout;
  const conventions = conventionsOf(function* (wanted) {
    for (const { field, index } of columns) {
      if (wanted(field)) for (const row of body) yield row[index];
    }
  });
  const columns = [...layout.columns.values()]
    .sort((a, b) => a.index - b.index)
    .map(({ key, index, unit, unknownUnit }) => ({
      key,
      index,
      field: fields[key],
      context: { ...conventions, unit, unknownUnit },
    }));
  const says = (cell: Cell): boolean => !isZero(cell) && !isBlank(cell);
  const isEmpty = (cells: readonly Cell[]): boolean => !columns.some(({ index }) => says(cells[index]));
  const isGiven = (cells: readonly Cell[], key: string): boolean =>
    says(cells[layout.columns.get(key)?.index ?? -1]);

  let end = grid.length;
  while (end > firstRow && isEmpty(grid[end - 1])) end--;
  if (end - firstRow > MAX_ROWS && grid.slice(firstRow).filter((row) => !isEmpty(row)).length > MAX_ROWS)
    throw new InputError(messages.tooManyRows(MAX_ROWS));
  if (grid.length - end <= MOST_TRAILING_ROWS) end = grid.length;

  const { body, others } = bodyOf(grid.slice(0, end), layout);
  const isRecord = (at: number): boolean => at >= 0 && !others.has(at) && !isEmpty(body[at]);
  const other = body.find((row, at) => isRecord(at) && isHeader(fields, row));
  if (other)
    throw new InputError(
      messages.secondHeader(other.find((cell, at) => says(cell) && cell !== grid[headerRow][at])),
    );
  const positions = once(() => [...body.keys()].filter(isRecord));
  const records = once(() => positions().map((at) => body[at]));
  const straysIn = strayFinder(fields, { ...layout, records, conventions });
  const addSection = sectionsOf(fields, others, positions);
  const zerosAre = once(() => typedZeros(body, columns));
  const titles = [...grid.slice(0, headerRow).flat(), ...[...others.all.values()].map(({ text }) => text)];
  const titleNotes = unitsInTitles(titles, layout.headers, columns);

  /** The cell to read for a number 0, in a field for which 0 is an answer. */
  function readZero({ notes, zeros }: Row<F>, key: string): Cell {
    const { zero: rule, header } = fields[key];
    if (zerosAre() === "certain") return TRUE_ZERO;
    if (rule === "likely" && zerosAre() === "likely") {
      notes.push(messages.zeroUsed(header));
      return TRUE_ZERO;
    }
    if (rule === "noted") notes.push(messages.zeroOrBlank(header));
    zeros.push(key);
    return 0;
  }

  function readRow(index: number, only?: ReadonlySet<string>): Row<F> {
    const record: Record<string, unknown> = {};
    const empty = !isRecord(index - firstRow);
    const row: Row<F> = {
      index,
      record: record as RecordOf<F>,
      problems: [],
      notes: [],
      strays: [],
      zeros: [],
      empty,
    };
    if (empty) return row;
    const cells = grid[index];
    for (const { key, index: column, field, context } of columns) {
      if (only && !only.has(key)) continue;
      if (isZero(cells[column]) && field.zeroYieldsTo?.some((other) => isGiven(cells, other))) continue;
      const cell = cells[column] === 0 && field.zero ? readZero(row, key) : cells[column];
      try {
        const value = readField(field, cell, context);
        if (value !== undefined) record[key] = value;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        row.problems.push({ key, note: error.note });
      }
    }
    if (only) return row;
    row.strays = straysIn(cells);
    row.notes.push(...row.strays.map(({ note }) => note), ...titleNotes(cells));
    addSection(index - firstRow, record, row.notes);
    return row;
  }
  const indexes = Array.from({ length: end - headerRow - 1 }, (_, at) => headerRow + 1 + at);
  return { ...layout, indexes, readRow };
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
