import type { Cell, Grid } from "../tables/cells";
import type { RecordOf } from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import { type Problem, readTable } from "../tables/read-table";
import type { Note } from "../text/notes";
import type { RegisterFields, Rule } from "./rule";

export interface Rated<F extends RegisterFields = RegisterFields, R = unknown> {
  record: RecordOf<F>;
  /** The cells that could not be read. */
  problems: Problem[];
  /** Undefined when she can't be rated. The notes then say why. */
  result?: R;
  notes: Note[];
}

export interface RatedBoat<F extends RegisterFields = RegisterFields, R = unknown> extends Rated<F, R> {
  /** The row's position in the grid, from 0. */
  index: number;
}

export function rateRecord<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  record: RecordOf<F>,
  settings: S,
  problems: Problem[] = [],
): Rated<F, R> {
  const unread = problems.map(({ note }) => note);
  if (problems.some(({ key }) => !rule.incidental.includes(key))) return { record, problems, notes: unread };
  const notes = unread.map((note): Note => ({ ...note, severity: "warning" }));
  const result = attempt(() => rule.rate(record, settings, notes));
  if (result instanceof InputError) return { record, problems, notes: [result.note, ...unread] };
  return { record, problems, result, notes };
}

/** One entry for each row below the header, and undefined for an empty row. */
export function rateRegister<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  register: Grid,
  settings: S,
): (RatedBoat<F, R> | undefined)[] {
  return readTable(register, rule.fields).rows.map(({ index, record, problems, empty }) =>
    empty ? undefined : { index, ...rateRecord(rule, record, settings, problems) },
  );
}

/** Rates one boat from what was typed for each field, by its key. */
export function rateCells<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  cells: Readonly<Record<string, Cell>>,
  settings: S,
): Rated<F, R> {
  const keys = Object.keys(rule.fields);
  const grid = [keys.map((key) => rule.fields[key].header), keys.map((key) => cells[key])];
  const [{ record, problems }] = readTable(grid, rule.fields).rows;
  return rateRecord(rule, record, settings, problems);
}
