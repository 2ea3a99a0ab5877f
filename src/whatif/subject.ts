import { round } from "../maths/rounding";
import { type Rated, rateRecord } from "../register/rate";
import { readField } from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import type { Problem } from "../tables/read-table";
import type { Note } from "../text/notes";
import { messages } from "./messages";
import type { Profile, Subject } from "./profile";
import type { BoatRecord, Changes } from "./record";
import { withoutSizes } from "./sizes";

/** The register's answer for a boat so changed. Without a result, the notes say why. */
export interface Trial {
  record: BoatRecord;
  result?: unknown;
  rating?: number;
  /** Seconds added to her corrected time for each hour of racing. */
  cost?: number;
  notes: Note[];
}

/** A boat that has a rating, as the subject of a what-if. */
export function subjectOf(profile: Profile, { record, result, notes }: Rated, settings: unknown): Subject {
  return {
    profile,
    settings,
    scoring: {},
    record,
    result,
    rating: profile.ratingOf(result),
    notes,
    unitOf: () => undefined,
  };
}

/** Seconds per hour. `exact` leaves out the rounding of an OMR, to tell small effects apart. */
export function costOf({ profile, scoring, result: before }: Subject, after: unknown, exact = false): number {
  const change = profile.factorOf(after, scoring, exact) - profile.factorOf(before, scoring, exact);
  return round(3600 * change, exact ? 3 : 1);
}

export function trial(subject: Subject, wanted: Changes): Trial {
  const { profile, settings } = subject;
  const changes = attempt(() => withoutSizes(profile, subject.record, wanted));
  if (changes instanceof InputError) return { record: subject.record, notes: [changes.note] };
  const { fields } = profile.rule;
  // V8 is slow to add keys to a copy that was made by spreading.
  const record: Record<string, unknown> = Object.assign({}, subject.record);
  const problems: Problem[] = [];
  for (const key in changes) {
    const value = attempt(() => readField(fields[key], changes[key]));
    if (value instanceof InputError) problems.push({ key, note: value.note });
    record[key] = value instanceof InputError ? undefined : value;
  }
  Object.assign(record, profile.kept?.(subject.record, record));
  const { result, notes } = rateRecord(profile.rule, record, settings, problems);
  if (result === undefined) return { record, notes };
  notes.unshift(...(profile.unrated?.(subject.record, record) ?? []));
  for (const key in changes) {
    const given = record[key] !== subject.record[key] && profile.overriddenBy(record, key);
    if (!given) continue;
    notes.unshift(messages.overridden(fields[given].header, fields[key].header));
    break;
  }
  return { record, result, rating: profile.ratingOf(result), cost: costOf(subject, result), notes };
}

/** The notes that the change brought. One that only has other figures in it is not new. */
export function freshNotes({ notes: before }: Subject, { notes }: Trial): Note[] {
  const gist = ({ code, values }: Note): string =>
    JSON.stringify([code, values], (_, value) => (typeof value === "number" ? 0 : value));
  const known = new Set(before.map(gist));
  return notes.filter((note) => !known.has(gist(note)));
}

export function ratingText({ profile }: Subject, rating: number): string {
  return rating.toFixed(profile.decimals);
}
