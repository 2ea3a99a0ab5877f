// §2.3: a boat without a certificate races with her type's numbers. One table of ratings may hold both: a row with a
// Type that names no boat is a type's.
import { blankCertificate, type Wind, WINDS } from "../orc/certificate";
import { rollOfCertificates } from "../certificates/find";
import { CERTIFICATE_FIELDS, type ListedCertificate } from "../certificates/table";
import { messages } from "../register/identity/messages";
import { boatName } from "../register/identity/names";
import type { Asked } from "../register/identity/roll";
import type { Grid } from "../tables/cells";
import { findHeaderRow } from "../tables/header-rows";
import { matchHeader } from "../tables/headers";
import { attempt, InputError } from "../tables/input-error";
import { once } from "../tables/once";
import { openTable, readLayout } from "../tables/read-table";
import type { Note } from "../text/notes";
import { TYPE_FIELDS } from "./boat-types/fields";
import { type BoatType, isTypesTable, readTypes, typeFinder, typeRating } from "./boat-types/table";
import { lookalikes } from "./entries/find-certificate";

const { type, base, light, heavy } = TYPE_FIELDS;
const RATED_FIELDS = { type, base, light, heavy };

/** A boat's numbers by her type, in the shape of a certificate that has nothing else. */
export interface TableBoat {
  type: string;
  certificate: ListedCertificate;
  doubts: Note[];
}

/** Throws an InputError unless just one type has the name that she gives. */
export type TableBoatFinder = (asked: Asked) => TableBoat;

function certificateOf(row: BoatType): ListedCertificate {
  const blank = blankCertificate();
  const rate = (wind: Wind): ListedCertificate["ratings"][Wind] => {
    const tot = attempt(() => typeRating(row, wind));
    return tot instanceof InputError ? { missing: tot.note } : { tot };
  };
  return {
    index: row.index,
    identity: blank,
    certificate: blank,
    problems: [],
    ratings: { base: rate("base"), light: rate("light"), heavy: rate("heavy") },
  };
}

function finderOf(types: () => BoatType[], boats: readonly ListedCertificate[]): TableBoatFinder {
  const [findType, roll] = [once(() => typeFinder(types())), once(() => rollOfCertificates(boats))];
  return (asked) => {
    const row = findType()(asked.type);
    const [other] = asked.sameBoat === false ? [] : lookalikes(roll(), asked);
    const doubts = other ? [messages.mayHoldCertificate(boatName(other.identity))] : [];
    return { type: row.record.type!, certificate: certificateOf(row), doubts: [...doubts, ...row.notes] };
  };
}

/** Undefined unless it is a table of boat types. */
export function openTypes(grid: Grid): TableBoatFinder | undefined {
  if (!isTypesTable(grid[findHeaderRow(grid, RATED_FIELDS)] ?? [])) return undefined;
  return finderOf(() => readTypes(grid), []);
}

/** Undefined where these certificates, read from this grid, have no types among them. */
export function typesAmong(grid: Grid, rows: readonly ListedCertificate[]): TableBoatFinder | undefined {
  const types = rows.filter(
    ({ identity }) => identity.type && !(identity.sail || identity.boat || identity.ref),
  );
  if (types.length === 0) return undefined;
  return finderOf(() => {
    const { readRow } = openTable(grid, RATED_FIELDS);
    return types.map(({ index }) => readRow(index));
  }, rows);
}

/** The certificates table, with a row below it for each boat type. */
export function withTypes(certificates: Grid, types: Grid): Grid {
  const { headers } = readLayout(certificates, CERTIFICATE_FIELDS);
  const { columns, firstRow } = readLayout(types, RATED_FIELDS);
  const keys = ["type", ...WINDS] as const;
  const places = headers.map((header) => {
    const key = keys.find((each) => each === matchHeader(CERTIFICATE_FIELDS, header)?.key);
    return (key && columns.get(key)?.index) ?? -1;
  });
  return [...certificates, ...types.slice(firstRow).map((row) => places.map((at) => row[at] ?? ""))];
}
