import type { Grid } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { readTable, type Row } from "../../tables/read-table";
import { localName, t } from "../../text/language";
import { TYPE_FIELDS, type TypeRecord } from "../boat-types/fields";
import { type BoatType, typeFinder, typeKey } from "../boat-types/table";
import { type Check, checksOf, unlistedSails } from "./checks";
import { type Boat, BOAT_FIELDS } from "./fields";
import { DEFAULT_LIMITS, type Dimension, DIMENSIONS, ENTRY_CLAUSES, sailLimits } from "./limits";
import { isUnmarkedAsymmetric, withSpinnakers } from "./spinnakers";

export interface CheckedBoat {
  name: string;
  /** Her measurements, with SL worked out. Empty if they could not be used. */
  boat: Boat;
  checks: Check[];
  /** Whether she may race as a table boat. Undefined if that can't be said. */
  passed?: boolean;
  /** Why she needs a certificate, or has no verdict. */
  reasons: string[];
  /** What the verdict leaves open. */
  notes: string[];
}

export interface TypeTable {
  records: TypeRecord[];
  /** Undefined for a type that the table lacks, with the reason. Throws if the entry can't be used. */
  find(name?: string): { entry?: TypeRecord; absent?: string };
}

function usable({ record, problems }: BoatType): TypeRecord {
  const problem = problems.find(({ key }) => key in ENTRY_CLAUSES);
  if (problem) throw new InputError(t`In the entry for ${record.type ?? ""}: ${problem.message}`);
  return record;
}

/** Unlike a table to rate by, this one needs no ratings. */
export function typeTable(grid: Grid): TypeTable {
  const types = readTable(grid, TYPE_FIELDS, ["type"]).rows.filter(({ empty }) => !empty);
  const [finder, names] = [typeFinder(types), new Set(types.map(({ record }) => typeKey(record.type)))];
  return {
    records: types.map(({ record }) => record),
    find(name) {
      try {
        return { entry: usable(finder(name)) };
      } catch (error) {
        if (!(error instanceof InputError) || !name || names.size === 0 || names.has(typeKey(name)))
          throw error;
        return { absent: error.message };
      }
    },
  };
}

function reasonOf({ name, measured, limit, clause = "", note }: Check): string {
  if (measured === undefined || limit === undefined) return `${localName(name)} (${clause}): ${note}`;
  return t`${name} is ${measured}, against a limit of ${limit} (${clause}).`;
}

function openPoints(boat: Boat, checks: Check[], entry?: TypeRecord): string[] {
  const limits = sailLimits(boat, entry);
  const expected = (key: Dimension): boolean =>
    key in limits || ["e", "hlp"].includes(DEFAULT_LIMITS[key]?.of ?? "");
  const missing = DIMENSIONS.filter((key) => boat[key] === undefined && expected(key)).map(
    (key) => BOAT_FIELDS[key].header,
  );
  const unjudged = checks.filter(({ passed }) => passed === undefined).map(({ name }) => name);
  return [
    entry ? "" : t`Default limits only: her type's entry was not used.`,
    unjudged.length > 0 ? t`Could not be checked: ${unjudged.join(", ")}.` : "",
    missing.length > 0 ? t`Not measured: ${missing.join(", ")}.` : "",
    (boat.mainsails ?? boat.headsails ?? boat.spinnakers ?? boat.asymmetrics) ? "" : t`Sails not counted.`,
    entry?.remarks ? t`See the type's remarks: ${entry.remarks}` : "",
  ].filter(Boolean);
}

function judge(record: Boat, types?: TypeTable): Omit<CheckedBoat, "name"> {
  const boat = withSpinnakers(record);
  const { entry, absent } = types?.find(boat.type) ?? {};
  const checks: Check[] = [
    ...(absent ? [{ name: TYPE_FIELDS.type.header, passed: false, clause: "§1.2", note: absent }] : []),
    ...checksOf(boat, entry),
    ...(types && entry ? unlistedSails(boat, entry, types.records) : []),
  ];
  const notes = openPoints(boat, checks, entry);
  if (isUnmarkedAsymmetric(record)) notes.unshift(t`Her spinnaker is taken as an asymmetric.`);
  const reasons = checks.filter(({ passed }) => passed === false).map(reasonOf);
  if (reasons.length > 0) return { boat, checks, notes, reasons, passed: false };
  if (checks.some(({ passed, limit }) => passed && limit !== undefined))
    return { boat, checks, notes, reasons, passed: true };
  return { boat, checks, notes, reasons: [t`No measurement could be compared with a limit.`] };
}

function checkRow({ record, problems, index }: Row<typeof BOAT_FIELDS>, types?: TypeTable): CheckedBoat {
  const name = record.boat ?? record.sail ?? t`Row ${index + 1}`;
  const refused = (reasons: string[]): CheckedBoat => ({ name, boat: {}, checks: [], notes: [], reasons });
  if (problems.length > 0) return refused(problems.map(({ message }) => message));
  try {
    return { name, ...judge(record, types) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refused([error.message]);
  }
}

/** §1.2: whether each boat keeps within her type's entry and chapter 4. A bad cell spoils only its own boat. */
export function checkBoats(boats: Grid, limits?: Grid): CheckedBoat[] {
  const types = limits && typeTable(limits);
  return readTable(boats, BOAT_FIELDS)
    .rows.filter(({ empty }) => !empty)
    .map((row) => checkRow(row, types));
}
