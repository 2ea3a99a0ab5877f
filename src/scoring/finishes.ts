import { round } from "../maths/rounding";
import { type Cell, cellText } from "../tables/cells";
import { dateOrderOf } from "../tables/dates";
import { type Context, readField, type RecordOf } from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { decimalMarkOf } from "../tables/numbers";
import { once } from "../tables/once";
import type { Problem } from "../tables/read-table";
import { type Stray, withoutStrays } from "../tables/stray-columns";
import type { Unit } from "../tables/units";
import type { Note } from "../text/notes";
import {
  type ClubCodes,
  codeOnly,
  type Codes,
  DNC,
  findCodes,
  leavesOrder,
  mentionsCode,
  readCodes,
} from "./codes";
import { type Entry } from "./entries";
import { FINISH_FIELDS, placeIn, SECONDS } from "./finish-fields";
import { messages } from "./messages";
import { type TimePenalty } from "./time-penalty";
import { agreed, type Clock, readClock, readElapsed } from "./times";

export { FINISH_FIELDS };

export interface FinishRow {
  index?: number;
  record: RecordOf<typeof FINISH_FIELDS>;
  problems: readonly Problem[];
  notes?: readonly Note[];
  strays?: readonly Stray[];
}

/** A time of day, or why it can't be read. That matters only where it is needed. */
export type TypedClock = Clock | InputError | undefined;

/** What the race committee recorded for one boat in one race. */
export interface Finish {
  entry: Entry;
  /** Where her row is in its table, if she has one. */
  row?: number;
  /** Whether she has a time, a place, a code or points, readable or not. */
  recorded: boolean;
  /** The start of her class, her own start, and her finish. */
  gun: TypedClock;
  start: TypedClock;
  finish: TypedClock;
  /** As it was typed, in seconds, and what is doubtful in that. */
  elapsed?: number;
  doubt?: Note;
  /** How a bare number in Elapsed was read. It is doubtful unless the race's other times are like it. */
  readAsDays?: Note;
  /** Her order over the line, among all the classes that share it. */
  place?: number;
  laps?: number;
  timePenalty?: TimePenalty;
  codes?: Codes;
  points?: number;
  /** Her rating in this race alone, and the basis that it was locked for. */
  rating?: Cell;
  lockedFor?: string;
  /** Under a progressive handicap: the rating that the earlier races leave her with, and the one that she began with. */
  carried?: { rating: number; starting: number };
  /** Why her code or an elapsed time can't be read. */
  unread?: InputError;
  problems: readonly Problem[];
  /** What is doubtful in how her row was read. */
  notes: Note[];
}

/** Excel takes a typed 35:45 as hours and minutes, so whole minutes from this many seconds are suspect. */
const SUSPECT_HOURS = 10 * 3600;
const RESULT_KEYS = ["finish", "elapsed", "seconds", "code", "points", "place"];

function hasResult({ record, problems }: FinishRow): boolean {
  const typed =
    record.finish ?? record.elapsed ?? record.seconds ?? record.code ?? record.points ?? record.place;
  return (
    (typed ?? findCodes(record.start)) !== undefined || problems.some(({ key }) => RESULT_KEYS.includes(key))
  );
}

/** For a boat with no result of her own, a code in another column, such as Status, can mean only one thing. */
function codeElsewhere(row: FinishRow): Cell {
  const [stray, another] = row.strays?.filter(({ key }) => key === "code") ?? [];
  return stray && !another && !hasResult(row) ? (stray.value as Cell) : undefined;
}

export function isRecorded(row: FinishRow): boolean {
  return hasResult(row) || codeElsewhere(row) !== undefined;
}

/** How these rows write their numbers and dates. `unit` is the one in the header of Elapsed. */
export function contextOf(rows: readonly Pick<FinishRow, "record">[], unit: Unit | undefined): Context {
  return {
    unit,
    decimalMark: once(() => decimalMarkOf(rows.flatMap(({ record }) => [record.rating, record.seconds]))),
    dateOrder: once(() => dateOrderOf(rows.flatMap(({ record }) => [record.start, record.finish]))),
  };
}

export function clockIn(name: string, cell: Cell, context: Context): TypedClock {
  return cell === undefined ? undefined : attempt(() => readClock(name, cell, context));
}

/** The time of day that is needed now. */
export function clockOf(reading: TypedClock): Clock | undefined {
  if (reading instanceof InputError) throw reading;
  return reading;
}

/** Excel's own times have endless decimals, and are nearly all under a day. 1.04 is somebody's hours and minutes. */
function isBareNumber(cell: Cell): boolean {
  const days =
    typeof cell === "number"
      ? cell
      : /^\d+[.,]\d{3,}$/.test(String(cell)) && parseFloat(String(cell).replace(",", "."));
  return days !== false && (days >= 1 || round(days, 4) === days);
}

/** Whether an unused column only repeats her code, as one of printed results does. */
export function repeatsCode({ key, cell }: Stray, codes: Codes | undefined): boolean {
  return (
    key === "code" && codes !== undefined && cellText(cell).toUpperCase().includes(codes.text.slice(0, 3))
  );
}

/** A code may stand in place of any time. */
function readTyped(
  finish: Finish,
  { start, finish: clock, elapsed, seconds, place }: FinishRow["record"],
  code: Cell,
  club?: ClubCodes,
): void {
  const { context } = finish.entry;
  const found = [
    readCodes(code, club),
    ...[clock, elapsed, seconds, start, place].map((cell) => findCodes(cell, club)),
  ];
  finish.codes = found.find(Boolean);
  const other = found.find((codes) => codes && codes.text !== finish.codes!.text);
  if (other) finish.notes.push(messages.twoCodes(finish.codes!.text, other.text));
  if (seconds !== undefined && !findCodes(seconds, club))
    finish.elapsed = readField(SECONDS, seconds, { decimalMark: context.decimalMark });
  if (elapsed === undefined || findCodes(elapsed, club)) return;
  const time = context.unit ? readField(SECONDS, elapsed, context) : readElapsed("Elapsed", elapsed);
  if (!context.unit && typeof elapsed === "number" && time! >= SUSPECT_HOURS && time! % 60 === 0)
    finish.doubt = messages.maybeMinutes(time!);
  else if (!context.unit && isBareNumber(elapsed))
    finish.readAsDays = messages.readAs("Elapsed", elapsed, time!);
  finish.elapsed = agreed(finish.elapsed, time);
}

/** Her Place matters only where she has no time. Words there may be the user's own, such as her home port. */
function readPlace(finish: Finish, cell: Cell, club?: ClubCodes): void {
  if (cell === undefined || findCodes(cell, club)) return;
  finish.place = placeIn(cell);
  if (finish.place || leavesOrder(finish.codes)) return;
  const text = cellText(cell);
  if (!isTimed(finish) && /\d/.test(text)) throw new InputError(messages.notAPlace(cell));
  if (mentionsCode(text)) finish.notes.push(tableMessages.strayCell("Place", cell, "Code"));
  else if (!isTimed(finish)) finish.notes.push(messages.placeNotRead(cell));
}

export function isTimed({ finish, elapsed }: Finish): boolean {
  return (finish ?? elapsed) !== undefined;
}

export function goesByPlace(finish: Finish): boolean {
  return finish.place !== undefined && !isTimed(finish);
}

/** Whether a cell of this column could change her result. */
function matters(key: string, finish: Finish): boolean {
  if (key === "place") return !isTimed(finish) && !leavesOrder(finish.codes);
  return !["laps", "timePenalty"].includes(key) || (isTimed(finish) && !leavesOrder(finish.codes));
}

/** Reads the row of an entry's finish. Without a row she has nothing recorded. */
export function finishOf(
  entry: Entry,
  row: FinishRow = { record: {}, problems: [] },
  gun?: TypedClock,
  club?: ClubCodes,
): Finish {
  const { record, problems } = row;
  const finish: Finish = {
    entry,
    row: row.index,
    recorded: isRecorded(row) || findCodes(record.start, club) !== undefined,
    gun,
    start: findCodes(record.start, club) ? undefined : clockIn("Start", record.start, entry.context),
    finish: findCodes(record.finish, club) ? undefined : clockIn("Finish", record.finish, entry.context),
    elapsed: undefined,
    place: undefined,
    laps: record.laps,
    timePenalty: record.timePenalty,
    codes: undefined,
    points: record.points,
    rating: undefined,
    lockedFor: undefined,
    problems,
    notes: [],
  };
  const outcome = attempt(() => {
    readTyped(finish, record, record.code ?? codeElsewhere(row), club);
    readPlace(finish, record.place, club);
  });
  if (outcome instanceof InputError) finish.unread = outcome;
  if (problems.length > 0) finish.problems = problems.filter(({ key }) => matters(key, finish));
  if (record.timePenalty?.doubt) finish.notes.push(record.timePenalty.doubt);
  const { notes = [] } = withoutStrays(
    row,
    (stray) =>
      !matters(stray.key, finish) || repeatsCode(stray, finish.recorded ? finish.codes : codeOnly(DNC)),
  );
  finish.notes.push(...notes);
  const misplaced =
    findCodes(record.class) ?? (record.boat?.endsWith(")") && findCodes(/\((.+)\)$/.exec(record.boat)?.[1]));
  if (misplaced && !finish.codes) finish.notes.push(messages.codeInName(misplaced.text));
  return finish;
}

/** Whether her rating was written by locking, and not typed by the scorer. */
export function isLocked({ rating, lockedFor }: Finish): boolean {
  return rating !== undefined && lockedFor !== undefined;
}
