import type { Grid } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { readTable, type Row } from "../../tables/read-table";
import { t } from "../../text/language";
import { type Note, placed } from "../../text/notes";
import { TYPE_FIELDS, type TypeRecord } from "../boat-types/fields";
import { type BoatType, typeFinder, typeKey } from "../boat-types/table";
import { type Check, checksOf, unlistedSails } from "./checks";
import { type Boat, BOAT_FIELDS } from "./fields";
import { DEFAULT_LIMITS, type Dimension, DIMENSIONS, ENTRY_CLAUSES, sailLimits } from "./limits";
import { messages } from "./messages";
import { isUnmarkedAsymmetric, withSpinnakers } from "./spinnakers";

export interface CheckedBoat {
  name: string;
  /** Her measurements, with SL worked out. Empty if they could not be used. */
  boat: Boat;
  checks: Check[];
  /** Whether she may race as a table boat. Undefined if that can't be said. */
  passed?: boolean;
  /** Why she needs a certificate, or has no verdict. */
  reasons: Note[];
  /** What the verdict leaves open, the doubts first. */
  notes: Note[];
  /** What is doubtful in how her row and her type's entry were read. */
  doubts: Note[];
}

export interface TypeTable {
  records: TypeRecord[];
  /** Undefined for a type that the table lacks, with the reason. Throws if the entry can't be used. */
  find(name?: string): { entry?: TypeRecord; absent?: Note; doubts?: Note[] };
}

function usable({ record, problems, notes }: BoatType): { entry: TypeRecord; doubts: Note[] } {
  const inEntry = (note: Note): Note =>
    placed(note, {}, (sentence) => t`In the entry for ${record.type ?? ""}: ${sentence}`);
  const problem = problems.find(({ key }) => key in ENTRY_CLAUSES);
  if (problem) throw new InputError(inEntry(problem.note));
  return { entry: record, doubts: notes.map(inEntry) };
}

/** Unlike a table to rate by, this one needs no ratings. */
export function typeTable(grid: Grid): TypeTable {
  const types = readTable(grid, TYPE_FIELDS, ["type"]).rows.filter(({ empty }) => !empty);
  const [finder, names] = [typeFinder(types), new Set(types.map(({ record }) => typeKey(record.type)))];
  return {
    records: types.map(({ record }) => record),
    find(name) {
      try {
        return usable(finder(name));
      } catch (error) {
        if (!(error instanceof InputError) || !name || names.size === 0 || names.has(typeKey(name)))
          throw error;
        return { absent: error.note };
      }
    },
  };
}

function reasonOf({ name, measured, limit, clause = "", notes }: Check): Note {
  if (measured === undefined || limit === undefined) return messages.broken(name, clause, notes);
  return messages.beyondLimit(name, measured, limit, clause);
}

function openPoints(boat: Boat, checks: Check[], entry?: TypeRecord): Note[] {
  const limits = sailLimits(boat, entry);
  const hasAsymmetric = boat.asymmetrics ?? boat.asymSl ?? boat.asymShw ?? boat.asymSfl ?? boat.tps;
  // Any type with a spinnaker has default limits for an asymmetric, which few boats carry.
  const isHers = (key: Dimension): boolean =>
    Boolean(hasAsymmetric) || entry?.[key] !== undefined || !["asymSl", "asymShw", "tps"].includes(key);
  const expected = (key: Dimension): boolean =>
    (key in limits && isHers(key)) || ["e", "hlp"].includes(DEFAULT_LIMITS[key]?.of ?? "");
  const missing = DIMENSIONS.filter((key) => boat[key] === undefined && expected(key)).map(
    (key) => BOAT_FIELDS[key].header,
  );
  const open = checks.filter(({ passed }) => passed === undefined);
  const unlimited = open.filter(({ clause }) => entry && !clause).map(({ name }) => name);
  const unjudged = open.map(({ name }) => name).filter((name) => !unlimited.includes(name));
  const counted = boat.mainsails ?? boat.headsails ?? boat.spinnakers ?? boat.asymmetrics;
  return [
    ...(entry ? [] : [messages.defaultsOnly()]),
    ...(unjudged.length > 0 ? [messages.unchecked(unjudged)] : []),
    ...(unlimited.length > 0 ? [messages.unlimited(unlimited)] : []),
    ...(missing.length > 0 ? [messages.unmeasured(missing)] : []),
    ...(counted ? [] : [messages.uncounted()]),
    ...(entry?.remarks ? [messages.typeRemarks(entry.remarks)] : []),
  ];
}

function judge(
  { record, notes: ofRow }: Row<typeof BOAT_FIELDS>,
  types?: TypeTable,
): Omit<CheckedBoat, "name"> {
  const boat = withSpinnakers(record);
  const { entry, absent, doubts: ofEntry = [] } = types?.find(boat.type) ?? {};
  const doubts = [...ofRow, ...ofEntry];
  const checks: Check[] = [
    ...(absent ? [{ name: TYPE_FIELDS.type.header, passed: false, clause: "§1.2", notes: [absent] }] : []),
    ...checksOf(boat, entry),
    ...(types && entry ? unlistedSails(boat, entry, types.records) : []),
  ];
  const notes = openPoints(boat, checks, entry);
  if (isUnmarkedAsymmetric(record)) notes.unshift(messages.takenAsAsymmetric());
  notes.unshift(...doubts);
  const reasons = checks.filter(({ passed }) => passed === false).map(reasonOf);
  if (reasons.length > 0) return { boat, checks, notes, doubts, reasons, passed: false };
  if (checks.some(({ passed, limit }) => passed && limit !== undefined))
    return { boat, checks, notes, doubts, reasons, passed: true };
  return { boat, checks, notes, doubts, reasons: [messages.nothingCompared()] };
}

function checkRow(row: Row<typeof BOAT_FIELDS>, types?: TypeTable): CheckedBoat {
  const { record, problems, notes, index } = row;
  const name = record.boat ?? record.sail ?? t`Row ${index + 1}`;
  const refused = (reasons: Note[]): CheckedBoat => ({
    name,
    boat: {},
    checks: [],
    notes,
    doubts: notes,
    reasons,
  });
  if (problems.length > 0) return refused(problems.map(({ note }) => note));
  try {
    return { name, ...judge(row, types) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refused([error.note]);
  }
}

/** §1.2: whether each boat keeps within her type's entry and chapter 4. A bad cell spoils only its own boat. */
export function checkBoats(boats: Grid, limits?: Grid): CheckedBoat[] {
  const rows = readTable(boats, BOAT_FIELDS).rows.filter(({ empty }) => !empty);
  const types = limits && typeTable(limits);
  return rows.map((row) => checkRow(row, types));
}
