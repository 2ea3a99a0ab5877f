import type { Grid } from "../tables/cells";
import type { Field, Fields, RecordOf } from "../tables/fields";
import type { Column } from "../tables/results";
import type { Note } from "../text/notes";

/** Every register names its boats. */
export type RegisterFields = Fields & { boat: Field<string>; sail: Field<string> };

/** One figure on the way to a rating. Fleet columns, explanations and certificates are all made of these. */
export interface Step<R> extends Column<R> {
  label: string;
  unit?: string;
  /** Where the rule says so. */
  clause: string;
}

/** A rule that rates a boat from one row of measurements. */
export interface Rule<F extends RegisterFields, S, R> {
  name: string;
  fields: F;
  /** The keys of fields that no rating depends on: a bad one gets a note, and the boat is still rated. */
  incidental: readonly string[];
  /** What tells its register from another table: it has one column from each of these lists of headers. */
  needed: readonly (readonly string[])[];
  settingFields: Fields;
  readSettings(grid?: Grid): S;
  /** Her record with the figures that her row gives in parts, such as a weight from its load cells. */
  complete?(record: RecordOf<F>, notes: Note[]): RecordOf<F>;
  /** Throws an InputError when the boat can't be rated. What the user should know besides goes into `notes`. */
  rate(record: RecordOf<F>, settings: S, notes: Note[]): R;
  /** Only for a rule whose ratings can rest on a guess. Its fleet then has the column Provisional. */
  isProvisional?(result: R): boolean;
  /**
   * What is true of the whole register, and so is said once and in no boat's notes. Given its boats' results, only
   * what bears on one of them.
   */
  caveats(settings: S, results?: readonly R[]): Note[];
  /** The fleet's columns that show what the caveats mean for each boat. They are no steps to her rating. */
  asides: readonly Column<R>[];
  /** For a measurement's key, those of the figures that take its place when they are given outright. */
  replacedBy(key: string): readonly string[];
  /** In the order in which they are worked out. */
  steps: readonly Step<R>[];
  /** How the last steps give the rating, where they are not simply added up. */
  formula?: string;
  /** The headers of the steps that are ratings. */
  ratings: readonly string[];
  /** The headers of the steps that a fleet shows next after the ratings. */
  headline: readonly string[];
}

export type AnyRule = Rule<RegisterFields, unknown, unknown>;

export function stepOf<R>({ steps }: { steps: readonly Step<R>[] }, header: string): Step<R> {
  const step = steps.find((candidate) => candidate.header === header);
  if (!step) throw new Error(`There is no step ${header}`);
  return step;
}

/** A short way to write the steps that share a unit and a format. */
export function stepMaker<R>(
  unit: string | undefined,
  format: Step<R>["format"],
): (header: string, clause: string, label: string, value: Step<R>["value"]) => Step<R> {
  return (header, clause, label, value) => ({ header, label, unit, clause, format, value });
}

/** Whether a step's header is such as RSAM, MSASp or M/G, and so adds something to its label. */
export function isAbbreviation(header: string): boolean {
  return /^[A-Z][A-Z/]\S*$/.test(header);
}
