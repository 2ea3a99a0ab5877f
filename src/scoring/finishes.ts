import { type Cell, isErrorCell } from "../tables/cells";
import { SECONDS_PER_DAY } from "../tables/dates";
import { numberField, readField } from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { codeOnly, type Codes, findCodes, isNonFinishing, readCodes } from "./codes";
import type { Entrant } from "./race/entrants";
import { messages } from "./race-messages";
import { type Clock, readClock, readElapsed, timeBetween } from "./times";

/** An entrant with what the race committee recorded for her. */
export interface Finisher extends Entrant {
  codes?: Codes;
  /** In seconds. */
  elapsed?: number;
}

const SECONDS = numberField({
  header: "Elapsed (s)",
  help: "",
  unit: "s",
  min: 1,
  max: 100 * SECONDS_PER_DAY,
});
/** Excel takes a typed 35:45 as hours and minutes, so whole minutes from this many seconds are suspect. */
const SUSPECT_HOURS = 10 * 3600;

/** When a boat starts who has no Start of her own. */
export type StartOf = (entrant: Entrant) => Clock | undefined;

function isTime(cell: Cell): boolean {
  return cell !== undefined && !findCodes(cell) && !isErrorCell(cell);
}

function givenElapsed({ record: { elapsed, seconds }, context }: Entrant, notes: string[]): number[] {
  const times: (number | undefined)[] = [];
  if (isTime(seconds)) times.push(readField(SECONDS, seconds, { decimalMark: context.decimalMark }));
  if (isTime(elapsed) && context.unit) times.push(readField(SECONDS, elapsed, context));
  else if (isTime(elapsed)) {
    const time = readElapsed("Elapsed", elapsed);
    if (typeof elapsed === "number" && time >= SUSPECT_HOURS && time % 60 === 0)
      notes.push(messages.maybeMinutes(time));
    times.push(time);
  }
  return times.filter((time) => time !== undefined);
}

function clockedElapsed(entrant: Entrant, startOf: StartOf, severalDays: boolean, notes: string[]): number {
  const { record, context } = entrant;
  const finish = readClock("Finish", record.finish, context);
  const start = record.start === undefined ? startOf(entrant) : readClock("Start", record.start, context);
  if (!start) throw new InputError(tableMessages.missing("Start"));
  if (severalDays && start.day === undefined && start.orDay === undefined)
    throw new InputError(messages.startNeedsDate());
  const elapsed = timeBetween(start, finish, notes);
  if (severalDays && finish.day === undefined && finish.orDay === undefined)
    notes.push(messages.finishNeedsDate());
  return elapsed;
}

function elapsedOf(
  entrant: Entrant,
  startOf: StartOf,
  severalDays: boolean,
  notes: string[],
): number | undefined {
  const times = givenElapsed(entrant, notes);
  if (isTime(entrant.record.finish)) {
    const clocked = attempt(() =>
      clockedElapsed(entrant, startOf, severalDays, times.length > 0 ? [] : notes),
    );
    if (!(clocked instanceof InputError)) times.push(clocked);
    else if (times.length === 0) throw clocked;
    else if (entrant.record.start !== undefined) notes.push(clocked.message);
  }
  // Clock times without dates can't show whole days.
  const other = times.find((time) => Math.abs(time - times[0]) % SECONDS_PER_DAY > 1);
  if (other) throw new InputError(messages.timesDisagree(times[0], other));
  return times[0];
}

function spansDays(entrants: readonly Entrant[]): boolean {
  const days = entrants.map(({ record: { finish }, context }) => {
    const clock = isTime(finish) ? attempt(() => readClock("Finish", finish, context)) : undefined;
    return clock instanceof InputError ? undefined : clock?.day;
  });
  return new Set(days.filter(Boolean)).size > 1;
}

/** Each boat's codes and elapsed time. A boat with neither did not come to the start. */
export function readFinishes(entrants: readonly Entrant[], startOf: StartOf): Finisher[] {
  const severalDays = spansDays(entrants);
  return entrants.map((entrant) => {
    const { code, finish, elapsed, seconds, points } = entrant.record;
    const boat: Finisher = { ...entrant, notes: [...entrant.notes] };
    const outcome = attempt(() => {
      boat.codes = readCodes(code) ?? findCodes(finish) ?? findCodes(elapsed) ?? findCodes(seconds);
      boat.elapsed = elapsedOf(entrant, startOf, severalDays, boat.notes);
    });
    if (outcome instanceof InputError) {
      boat.notes.unshift(outcome.message);
      // The time of a boat that did not finish decides nothing.
      boat.failed ||= !isNonFinishing(boat.codes?.main);
    }
    if (!boat.failed && !boat.codes && boat.elapsed === undefined && !points) boat.codes = codeOnly("DNC");
    return boat;
  });
}
