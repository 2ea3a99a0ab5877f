import { type Wind, WINDS } from "../../orc/certificate";
import { isCertificatesTable } from "../../orc/table";
import { type Cell, cellText, type Grid, isBlankOrZero, isErrorCell, matchKey } from "../../tables/cells";
import { matchHeader, nearestName } from "../../tables/headers";
import { indexBy } from "../../tables/groups";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { findHeaderRow } from "../../tables/header-rows";
import { readTable, type Row } from "../../tables/read-table";
import { TYPE_FIELDS, TYPE_KEYS, type TypeFields, type TypeRecord } from "./fields";
import { messages } from "./messages";

/** One row of the table of boat types. */
export type BoatType = Row<TypeFields>;

/** Whether a header row has types and their FinRatings. Certificates have both too, but name single boats. */
export function isTypesTable(headers: readonly Cell[]): boolean {
  const keys = headers.map((header) => matchHeader(TYPE_FIELDS, header)?.key);
  return keys.includes("type") && WINDS.some((wind) => keys.includes(wind)) && !isCertificatesTable(headers);
}

/** The rows that aren't empty. A bad cell spoils only its own row. */
export function readTypes(grid: Grid): BoatType[] {
  const headers = grid[findHeaderRow(grid, TYPE_FIELDS)] ?? [];
  if (isCertificatesTable(headers)) throw new InputError(messages.certificates());
  if (!isTypesTable(headers)) throw new InputError(messages.notTypes());
  return readTable(grid, TYPE_FIELDS).rows.filter(({ empty }) => !empty);
}

/** "X-35" is "x 35", but a "First 31.7" is no "First 317", and a "Tuuli 30+" no "Tuuli 30". */
export function typeKey(name: Cell): string {
  const parts = cellText(name).replace(/(\d)[^\p{L}\d+]+(?=\d)/gu, "$1\n");
  return parts.replace(/[^\n+]+/g, matchKey);
}

export function sameEntry(one: TypeRecord, other: TypeRecord): boolean {
  return TYPE_KEYS.every((key) => key === "type" || one[key] === other[key]);
}

/** A look-up by the type's name. It throws an InputError unless one entry fits: a near name is only suggested. */
export function typeFinder(types: readonly BoatType[]): (name: Cell) => BoatType {
  const byName = indexBy(types, ({ record }) => typeKey(record.type));
  return (name) => {
    if (isBlankOrZero(name)) throw new InputError(tableMessages.missing(TYPE_FIELDS.type.header));
    if (isErrorCell(name)) throw new InputError(tableMessages.errorCell(TYPE_FIELDS.type.header, name));
    const [found, ...others] = byName(typeKey(name));
    if (others.some(({ record }) => !sameEntry(record, found.record)))
      throw new InputError(messages.repeatedType(name));
    if (found) return found;
    const names = types.flatMap(({ record }) => record.type ?? []);
    throw new InputError(
      names.length ? messages.unknownType(name, nearestName(name, names)) : messages.noTypes(),
    );
  };
}

/** A type's FinRating. Another wind's number never stands in for a missing one. */
export function typeRating({ record, problems }: BoatType, wind: Wind): number {
  const rating = record[wind];
  if (rating !== undefined) return rating;
  const problem = problems.find(({ key }) => key === wind);
  throw new InputError(problem?.note ?? messages.noRating(record.type, TYPE_FIELDS[wind].header));
}
