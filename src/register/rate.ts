import { type Cell, type Grid, matchKey } from "../tables/cells";
import type { RecordOf } from "../tables/fields";
import { splitHeader } from "../tables/header-text";
import { attempt, InputError } from "../tables/input-error";
import { type Problem, readTable, type Row, upright } from "../tables/read-table";
import { type Stray, withoutStrays } from "../tables/stray-columns";
import type { Note } from "../text/notes";
import { listedTwice } from "./listed-twice";
import { type RegisterFields, type Rule, stepOf } from "./rule";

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
  /** Those of her notes that are about her row, and so hold for any other rating that is worked out from it. */
  readingNotes: Note[];
}

function isSpoilt({ incidental }: { incidental: readonly string[] }, problems: readonly Problem[]): boolean {
  return problems.some(({ key }) => !incidental.includes(key));
}

/** A record as it was read, with what follows from it. Nothing is worked out from parts of which one may be missing. */
function completed<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  { record, problems }: Pick<Row<F>, "record" | "problems">,
  notes: Note[],
): RecordOf<F> {
  return rule.complete && !isSpoilt(rule, problems) ? rule.complete(record, notes) : record;
}

export function rateRecord<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  record: RecordOf<F>,
  settings: S,
  problems: Problem[] = [],
): Rated<F, R> {
  const unread = problems.map(({ note }) => note);
  if (isSpoilt(rule, problems)) return { record, problems, notes: unread };
  const notes = unread.map((note): Note => ({ ...note, severity: "warning" }));
  const result = attempt(() => rule.rate(record, settings, notes));
  if (result instanceof InputError) return { record, problems, notes: [result.note, ...unread] };
  return { record, problems, result, notes };
}

/** Rates a row, with its notes on how it was read. An unused column gets one only if her ratings could depend on it. */
export function rateRow<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  row: Row<F>,
  settings: S,
): RatedBoat<F, R> {
  const { index, problems } = row;
  const ofParts: Note[] = [];
  const rated = rateRecord(rule, completed(rule, row, ofParts), settings, problems);
  const ratingsOf = ({ result }: Rated<F, R>): string =>
    result === undefined ? "" : rule.ratings.map((header) => stepOf(rule, header).value(result)).join();
  const isHarmless = ({ key, header, value }: Stray): boolean => {
    // A sheet may show its working, as a fleet does.
    if (rule.steps.some((step) => matchKey(step.header) === matchKey(splitHeader(header).name))) return true;
    if (rule.incidental.includes(key)) return key !== "boat" && key !== "sail" && key !== "published";
    if (value === undefined || rated.result === undefined) return false;
    const record = completed(rule, { record: { ...row.record, [key]: value }, problems }, []);
    return ratingsOf(rateRecord(rule, record, settings)) === ratingsOf(rated);
  };
  const readingNotes = [...withoutStrays(row, isHarmless).notes, ...ofParts];
  return { ...rated, index, readingNotes, notes: [...readingNotes, ...rated.notes] };
}

/** One entry for each row below the header, and undefined for an empty row. The boats may also be in columns. */
export function rateRegister<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  register: Grid,
  settings: S,
): (RatedBoat<F, R> | undefined)[] {
  const { rows } = readTable(upright(register, rule.fields), rule.fields);
  const boats = rows.map((row) => (row.empty ? undefined : rateRow(rule, row, settings)));
  const twice = listedTwice(boats);
  return boats.map((boat) => boat && { ...boat, notes: [...twice(boat), ...boat.notes] });
}

/** Rates one boat from what was typed for each field, by its key. */
export function rateCells<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  cells: Readonly<Record<string, Cell>>,
  settings: S,
): Rated<F, R> {
  const keys = Object.keys(rule.fields);
  const grid = [keys.map((key) => rule.fields[key].header), keys.map((key) => cells[key])];
  const [row] = readTable(grid, rule.fields).rows;
  const notes: Note[] = [];
  const rated = rateRecord(rule, completed(rule, row, notes), settings, row.problems);
  return { ...rated, notes: [...notes, ...rated.notes] };
}
