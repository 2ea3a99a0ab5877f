import { round } from "../maths/rounding";
import { boatFinder, boatName } from "../register/find-boat";
import { rateRecord } from "../register/rate";
import { SETTING_FIELDS } from "../scoring/settings";
import type { Cell, Grid } from "../tables/cells";
import { readField } from "../tables/fields";
import { matchHeader } from "../tables/headers";
import { attempt, InputError } from "../tables/input-error";
import { findHeaderRow, openTable, type Problem } from "../tables/read-table";
import { readSettings } from "../tables/settings";
import type { Unit } from "../tables/units";
import { messages } from "./messages";
import { OMR_PROFILE } from "./rules/omr";
import { PHRF_PROFILE } from "./rules/phrf";
import type { BoatRecord, Changes, Profile, TimeOnTime } from "./profile";

/** The boat of a what-if, as the register rates her today. */
export interface Subject {
  profile: Profile;
  settings: unknown;
  scoring: TimeOnTime;
  record: BoatRecord;
  result: unknown;
  rating: number;
  notes: string[];
  /** The unit in the header of a field's column. */
  unitOf(key: string): Unit | undefined;
}

/** The register's answer for a boat so changed. Without a result, the notes say why. */
export interface Trial {
  record: BoatRecord;
  result?: unknown;
  rating?: number;
  /** Seconds added to her corrected time for each hour of racing. */
  cost?: number;
  notes: string[];
}

const TIME_ON_TIME = { phrfA: SETTING_FIELDS.phrfA, phrfB: SETTING_FIELDS.phrfB };
const NAME_KEYS = new Set(["boat", "sail"]);

/** Only a PHRF register has base ratings. */
export function profileOf(register: Grid): Profile {
  const isPhrf = findHeaderRow(register, { base: PHRF_PROFILE.rule.fields.base }) >= 0;
  return isPhrf ? PHRF_PROFILE : OMR_PROFILE;
}

/** `boat` is her name or sail number, or her row's position in the grid. Throws an InputError if she has no rating. */
export function openSubject(register: Grid, boat: Cell | { index: number }, settings: Grid = []): Subject {
  const profile = profileOf(register);
  const { indexes, readRow, columns } = openTable(register, profile.rule.fields);
  const { index } =
    boat && typeof boat === "object" ? boat : boatFinder(indexes.map((at) => readRow(at, NAME_KEYS)))(boat);
  const isScoring = ([name]: readonly Cell[]): boolean => !!matchHeader(TIME_ON_TIME, name);
  const own = profile.rule.readSettings(settings.filter((row) => !isScoring(row)));
  const { record, problems } = readRow(index);
  const scoring = readSettings(settings.filter(isScoring), TIME_ON_TIME);
  const { result, notes } = rateRecord(profile.rule, record, own, problems);
  if (result === undefined) throw new InputError(messages.unrated(boatName(record), notes.join(" ")).trim());
  const rating = profile.ratingOf(result);
  return {
    profile,
    settings: own,
    scoring,
    record,
    result,
    rating,
    notes,
    unitOf: (key) => columns.get(key)?.unit,
  };
}

/** Seconds per hour. `exact` leaves out the rounding of an OMR, to tell small effects apart. */
export function costOf({ profile, scoring, result: before }: Subject, after: unknown, exact = false): number {
  const change = profile.factorOf(after, scoring, exact) - profile.factorOf(before, scoring, exact);
  return round(3600 * change, exact ? 3 : 1);
}

export function trial(subject: Subject, changes: Changes): Trial {
  const { profile, settings } = subject;
  const { fields } = profile.rule;
  // V8 is slow to add keys to a copy that was made by spreading.
  const record: Record<string, unknown> = Object.assign({}, subject.record);
  const problems: Problem[] = [];
  for (const key in changes) {
    const value = attempt(() => readField(fields[key], changes[key]));
    if (value instanceof InputError) problems.push({ key, message: value.message });
    record[key] = value instanceof InputError ? undefined : value;
  }
  const { result, notes } = rateRecord(profile.rule, record, settings, problems);
  if (result === undefined) return { record, notes };
  for (const key in changes) {
    const given = record[key] !== subject.record[key] && profile.overriddenBy(record, key);
    if (!given) continue;
    notes.unshift(messages.overridden(fields[given].header, fields[key].header));
    break;
  }
  return { record, result, rating: profile.ratingOf(result), cost: costOf(subject, result), notes };
}

/** The notes that the change brought. One that only has other figures in it is not new. */
export function freshNotes({ notes: before }: Subject, { notes }: Trial): string[] {
  const wording = (note: string): string => note.replace(/[\d.+−-]+/g, "");
  const known = new Set(before.map(wording));
  return notes.filter((note) => !known.has(wording(note)));
}

export function ratingText({ profile }: Subject, rating: number): string {
  return rating.toFixed(profile.decimals);
}
