import { localName, t } from "../../text/language";
import { type Cell, cellText, isBlank, matchKey, type Value } from "../../tables/cells";
import { type Context, type Field, type Fields, readField } from "../../tables/fields";
import { matchHeader } from "../../tables/headers";
import { InputError } from "../../tables/input-error";
import { likenessesOf } from "../../tables/likeness";
import { conventionsOf } from "../../tables/read-table";
import type { Unit } from "../../tables/units";
import type { Note } from "../../text/notes";
import { type BoatRows, findBoatRows } from "./boat-rows";
import { unitOf } from "./column-units";
import { columnTitle } from "./header-rows";
import type { Match } from "./match-columns";
import { type Matching, wordsOf } from "./matching";
import { columnName, type Source } from "./source";
import type { Vocabulary } from "./vocabulary";
import { type Word, wordKey } from "./words";

export interface BroughtBoat {
  /** Her row in the source, from 0. */
  row: number;
  /** What the register gets, by field key. "" empties a cell, and a missing key leaves it alone. */
  cells: Record<string, Value>;
  /** What the user's own columns get, by header. */
  own: Record<string, Value>;
}

export interface Brought {
  keys: string[];
  ownHeaders: string[];
  boats: BroughtBoat[];
  /** The cells that were carried over as they are. */
  unread: { boat: BroughtBoat; key: string; column: number; note: Note }[];
  otherRows: BoatRows["others"];
  words: Word[];
}

const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,13})(\.\d+)?$/;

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

/** The header under which one of the user's results is kept for comparison. */
export function importedHeader(name: string, unit?: string): string {
  return `${localName("Imported")} ${name}${unit ? ` (${unit})` : ""}`;
}

/** Headers that differ from each other, and that nobody will take for one of our fields or results. */
function ownHeadersOf(source: Source, own: readonly Match[], { fields, steps }: Vocabulary): string[] {
  const used = new Set<string>();
  const columns = own.map(({ column }) => column);
  return own.map(({ column, by }) => {
    const { name, index, units } = column;
    const needsHeading =
      matchHeader(fields, name) || columns.some((other) => other !== column && other.name === name);
    const title = matchKey(name) ? (needsHeading ? columnTitle(column) : name) : columnName(source, index);
    const { unit: known, unknownUnit = "" } = units.own;
    const unit = known ?? (title.includes(unknownUnit) ? undefined : unknownUnit);
    const full = unit ? `${title} (${unit})` : title;
    // The register would ask about a header that resembles one of ours, though the user has answered.
    const isLikeOurs = matchHeader(fields, full) || (by && likenessesOf(fields, full).length > 0);
    let base = isLikeOurs ? t`My ${full}` : full;
    if (steps.some((step) => matchKey(step) === matchKey(title))) base = importedHeader(title, unit);
    let header = base;
    for (let copy = 2; used.has(matchKey(header)); copy++) header = `${base} ${copy}`;
    used.add(matchKey(header));
    return header;
  });
}

/** The rows below the headers, as the register will hold them. A heading over boats is their division. */
export function readBoats(matching: Matching, vocabulary: Vocabulary): Brought {
  const { source, matches } = matching;
  const { fields } = vocabulary;
  const found = findBoatRows(matching);
  const matched = matches.flatMap((match) => {
    const { key, column } = match;
    return key
      ? [{ key, index: column.index, field: fields[key], unit: unitOf(match, fields[key]).unit }]
      : [];
  });
  const own = matches.filter((match) => match.own);
  const ownHeaders = ownHeadersOf(source, own, vocabulary);
  const conventions = conventionsOf((wanted) =>
    matched
      .filter(({ field }) => wanted(field))
      .flatMap(({ index }) => found.boats.map(({ row }) => source.cells[row][index])),
  );
  const words = wordsOf(matching, vocabulary);
  const meanings = new Map(words.map(({ key, text, choice }) => [`${key} ${wordKey(text)}`, choice]));
  const unread: Brought["unread"] = [];

  const boats = found.boats.map(({ row, heading }) => {
    const cells = source.cells[row];
    const boat: BroughtBoat = {
      row,
      cells: heading ? { division: heading } : {},
      own: Object.fromEntries(own.map(({ column }, at) => [ownHeaders[at], asItIs(cells[column.index])])),
    };
    for (const { key, index, field, unit } of matched.filter(({ index }) => !isBlank(cells[index]))) {
      try {
        // A dash or a 0 says that there is none, where a blank says nothing.
        boat.cells[key] = tidied(field, cells[index], { ...conventions, unit }) ?? "";
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const meaning = meanings.get(`${key} ${wordKey(cells[index])}`);
        boat.cells[key] = meaning ?? carriedOver(field, cells[index], unit);
        if (meaning === undefined) unread.push({ boat, key, column: index, note: error.note });
      }
    }
    return boat;
  });
  const keys = new Set([
    ...matched.map(({ key }) => key),
    ...boats.flatMap(({ cells }) => Object.keys(cells)),
  ]);
  return { keys: [...keys], ownHeaders, boats, unread, otherRows: found.others, words };
}

export function nameOf({ cells }: BroughtBoat): string {
  return cellText(cells.boat || cells.sail) || t`A boat without a name`;
}

/** The header row and the boats, for a new register. */
export function toRegisterGrid({ keys, ownHeaders, boats }: Brought, fields: Fields): Value[][] {
  const used = keys.filter((key) => boats.some(({ cells }) => !isBlank(cells[key])));
  return [
    [...used.map((key) => fields[key].header), ...ownHeaders],
    ...boats.map(({ cells, own }) => [
      ...used.map((key) => cells[key] ?? ""),
      ...ownHeaders.map((header) => own[header] ?? ""),
    ]),
  ];
}
