import type { AnyRule } from "../register/rule";
import type { Field, Fields } from "../tables/fields";
import type { Unit } from "../tables/units";
import type { Note } from "../text/notes";
import type { Locker } from "./inventory/locker";
import type { BoatRecord, Changes } from "./record";

export interface Sail<R = unknown> {
  /** In English; translate it to show it. */
  name: string;
  /** Its fields. She has the sail when any of them has a value. */
  keys: readonly string[];
  /** What takes it off the boat. A sail that every boat needs has none. */
  removal?: Changes;
  /** The measurements of a usual sail of this kind for her rig. */
  suggest?(record: BoatRecord, result: R): Changes;
}

/** A sail's luff, foot or area, which its other measurements follow. No register has a column for it. */
export interface Size {
  field: Field<number>;
  /** Undefined where her measurements don't give it, or an override replaces them. */
  valueIn(record: BoatRecord): number | undefined;
  /** The key of the single measurement that has the same value. */
  leads?: string;
  isArea?: boolean;
}

/** A place where the rule steps or bends. She crosses it when its state changes. */
export interface Threshold<R = unknown> {
  label: string;
  clause: string;
  state(result: R, record: BoatRecord): unknown;
}

/** PHRF's time on time: corrected = elapsed × A / (B + rating). */
export interface TimeOnTime {
  phrfA?: number;
  phrfB?: number;
}

export interface InOneUnit {
  unit: string;
  min: number;
  max: number;
  valueIn(record: BoatRecord): number | undefined;
}

/** All that the what-ifs need to know about a rule, beyond the rule itself. `profiles.ts` lists them. */
export interface Profile<R = unknown> {
  rule: AnyRule;
  /** Her first rating, `rule.ratings[0]`, and its decimals. */
  ratingOf(result: R): number;
  decimals: number;
  /** Corrected time over elapsed time. `exact` leaves out any rounding of the rating. */
  factorOf(result: R, scoring: TimeOnTime, exact: boolean): number;
  sails: readonly Sail<R>[];
  /** By keys that the rule's fields don't have. */
  sizes: Readonly<Record<string, Size>>;
  /** All that a what-if can name: the rule's fields, and those of the sizes. */
  fields: Fields;
  /** The measurements that change when sizes are multiplied by these factors. */
  recut(record: BoatRecord, factors: Readonly<Record<string, number>>): Changes;
  /** What a changed boat must be told of today's, by field key. */
  kept?(today: BoatRecord, changed: BoatRecord): BoatRecord;
  /** Of the changes for which the rule has no price. */
  unrated?(today: BoatRecord, changed: BoatRecord): Note[];
  /** The keys of the fields, besides the sizes, that an owner can change without rebuilding the boat. */
  owners: readonly string[];
  /** Between two thresholds, the rating only rises or only falls with a measurement. */
  thresholds: readonly Threshold<R>[];
  /** Numeric fields that no tape or scale measures. */
  unmeasured: readonly string[];
  /** The field whose figure is given outright in place of this one, if there is one. */
  overriddenBy(record: BoatRecord, key: string): string | undefined;
  /** What must be said beside any of her ratings. */
  caveats?(result: R): Note[];
  /** The key of the measurement that owners most often change. */
  usualChange: string;
  /** The fields that a register takes in several ways, by key. A what-if varies each in one unit. */
  inOneUnit?: Readonly<Record<string, InOneUnit>>;
  /** Her free room: how far each of the measurements that matter may go. */
  rooms(subject: Subject): Room[];
  /** How the rule rates an inventory. Throws an InputError if her sails can't be varied. */
  locker(subject: Subject): Locker;
}

/** The boat of a what-if, as the register rates her today. */
export interface Subject {
  profile: Profile;
  settings: unknown;
  scoring: TimeOnTime;
  record: BoatRecord;
  result: unknown;
  rating: number;
  notes: Note[];
  /** The unit in the header of a field's column. */
  unitOf(key: string): Unit | undefined;
}

/** How far one measurement may go without cost, and how far it must go the other way to gain. */
export interface Room {
  header: string;
  name: string;
  unit?: string;
  now?: number;
  limit?: number;
  /** Whether she may go up to the limit, or down to it. */
  limitIs?: "most" | "least";
  /** The nearest value that earns her a better rating, and that rating. */
  gainAt?: number;
  gain?: { rating?: number; cost?: number };
  notes: Note[];
}
