import { t } from "../../text/language";
import {
  type Cell,
  cellText,
  type Grid,
  isBlank,
  isBlankOrZero,
  isErrorCell,
  matchKey,
  type Value,
} from "../../tables/cells";
import { type Context, type Field, type Fields, readField } from "../../tables/fields";
import { matchHeader } from "../../tables/headers";
import { InputError } from "../../tables/input-error";
import { otherRowTest } from "../../tables/other-rows";
import { conventionsOf } from "../../tables/read-table";
import { convert, type Unit } from "../../tables/units";
import type { Note } from "../../text/notes";
import { columnTitle, type HeaderRows, type SourceColumn } from "./header-rows";
import type { Match } from "./match-columns";

export interface BroughtBoat {
  /** Her row in the source, from 0. */
  row: number;
  /** What the register gets, by field key. "" empties a cell, and a missing key leaves it alone. */
  cells: Record<string, Value>;
  /** One for each of the user's own columns. */
  own: Value[];
}

export interface Brought {
  keys: string[];
  ownHeaders: string[];
  boats: BroughtBoat[];
  /** The cells that were carried over as they are. */
  unread: { boat: BroughtBoat; column: number; note: Note }[];
}

const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,13})(\.\d+)?$/;

/** The unit that a column's numbers are in, where its headers give one that matters to the field. */
export function unitOf({ unit, unitAbove }: SourceColumn, field: Field): Unit | undefined {
  if (!field.unit) return field.spellOut && (unit ?? unitAbove);
  return unit ?? (unitAbove && convert(1, unitAbove, field.unit) ? unitAbove : undefined);
}

function asItIs(cell: Cell): Value {
  if (typeof cell === "number") return cell;
  const text = String(cell ?? "");
  return PLAIN_NUMBER.test(text) ? Number(text) : text;
}

/** A cell in the register's own unit and spelling. Words that stand for a number, such as "none", stay words. */
function tidied(field: Field, cell: Cell, context: Context): Value | undefined {
  const value = readField(field, cell, context);
  if (value === undefined || typeof value === "string") return value;
  return typeof value === "number" && /\d/.test(cellText(cell))
    ? Number(value.toPrecision(15))
    : asItIs(cell);
}

/** A bare number takes its column's unit along: 9 cm must not turn into a plausible 9 m. */
function carriedOver(field: Field, cell: Cell, unit?: Unit): Value {
  const text = cellText(cell);
  return unit && unit !== field.unit && /^[-\d.,\s]+$/.test(text) ? `${text} ${unit}` : asItIs(cell);
}

/** Headers that differ from each other, and that the register won't take for fields. */
function ownHeadersOf(columns: readonly SourceColumn[], fields: Fields): string[] {
  const used = new Set<string>();
  return columns.map((column) => {
    const { name, index } = column;
    const needsHeading =
      matchHeader(fields, name) || columns.some((other) => other !== column && other.name === name);
    const title = matchKey(name) ? (needsHeading ? columnTitle(column) : name) : t`Column ${index + 1}`;
    const full = column.unit ? `${title} (${column.unit})` : title;
    const base = matchHeader(fields, full) ? t`My ${full}` : full;
    let header = base;
    for (let copy = 2; used.has(matchKey(header)); copy++) header = `${base} ${copy}`;
    used.add(matchKey(header));
    return header;
  });
}

/** Not an empty row, one of formulas with nothing to work on, or the headers again. */
function isBoatRow(row: readonly Cell[], headers: Grid, indexes: readonly number[]): boolean {
  const filled = indexes.filter((at) => !isBlankOrZero(row[at]) && !isErrorCell(row[at]));
  return filled.length > 0 && !headers.some((header) => filled.every((at) => header[at] === row[at]));
}

/** The rows below the headers, as the register will hold them. */
export function readBoats(grid: Grid, rows: HeaderRows, matches: readonly Match[], fields: Fields): Brought {
  const headers = grid.slice(rows.first, rows.last + 1);
  const body = grid.slice(rows.last + 1);
  const matched = matches.flatMap(({ key, column }) => (key ? [{ key, column, field: fields[key] }] : []));
  const own = matches.filter((match) => match.own).map(({ column }) => column);
  const indexes = [...matched.map(({ column }) => column), ...own].map(({ index }) => index);
  const conventions = conventionsOf((wanted) =>
    matched
      .filter(({ field }) => wanted(field))
      .flatMap(({ column }) => body.map((row) => row[column.index])),
  );
  const unread: Brought["unread"] = [];

  function readBoat(row: readonly Cell[], at: number): BroughtBoat {
    const boat: BroughtBoat = {
      row: rows.last + 1 + at,
      cells: {},
      own: own.map(({ index }) => asItIs(row[index])),
    };
    for (const { key, column, field } of matched) {
      const [cell, unit] = [row[column.index], unitOf(column, field)];
      try {
        const value = tidied(field, cell, { ...conventions, unit });
        if (value !== undefined && !isBlank(value)) boat.cells[key] = value;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        boat.cells[key] = carriedOver(field, cell, unit);
        unread.push({ boat, column: column.index, note: error.note });
      }
    }
    return boat;
  }

  const isOther = otherRowTest(
    grid[rows.last] ?? [],
    new Map(matched.map(({ key, column }) => [key, column])),
  );
  const boats = body
    .flatMap((row, at) => (isBoatRow(row, headers, indexes) && !isOther(row) ? [readBoat(row, at)] : []))
    .filter(({ cells, own }) => ![...Object.values(cells), ...own].every(isBlank));
  return { keys: matched.map(({ key }) => key), ownHeaders: ownHeadersOf(own, fields), boats, unread };
}

export function nameOf({ cells }: BroughtBoat): string {
  return cellText(cells.boat ?? cells.sail) || t`A boat without a name`;
}

/** The header row and the boats, for a new register. */
export function toRegisterGrid({ keys, ownHeaders, boats }: Brought, fields: Fields): Value[][] {
  const used = keys.filter((key) => boats.some(({ cells }) => !isBlank(cells[key])));
  return [
    [...used.map((key) => fields[key].header), ...ownHeaders],
    ...boats.map(({ cells, own }) => [...used.map((key) => cells[key] ?? ""), ...own]),
  ];
}
