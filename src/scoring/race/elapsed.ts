import { attempt, InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import type { Note } from "../../text/notes";
import { type Finish, clockOf, type TypedClock } from "../finishes";
import { messages } from "../messages";
import { agreed, type Clock, timeBetween } from "../times";

/** Whether the finishes have more than one date. */
export function spansDays(finishes: readonly Finish[]): boolean {
  let first: number | undefined;
  return finishes.some(({ finish }) => {
    const day = finish instanceof InputError ? undefined : finish?.day;
    return day !== undefined && day !== (first ??= day);
  });
}

function isUndated({ day, orDay }: Clock): boolean {
  return day === undefined && orDay === undefined;
}

function clocked(from: TypedClock, to: TypedClock, severalDays: boolean, notes: Note[]): number {
  const finish = clockOf(to)!;
  const start = clockOf(from);
  if (!start) throw new InputError(tableMessages.missing("Start"));
  if (severalDays && isUndated(start)) throw new InputError(messages.startNeedsDate());
  const elapsed = timeBetween(start, finish, notes);
  if (severalDays && isUndated(finish)) notes.push(messages.finishNeedsDate());
  return elapsed;
}

/** Her elapsed seconds, from `gun` unless she has a start of her own. Throws an InputError if they are in doubt. */
export function elapsedOf(
  record: Finish,
  gun: TypedClock,
  severalDays: boolean,
  notes: Note[],
): number | undefined {
  const { start, finish, elapsed, doubt, unread } = record;
  if (doubt) notes.push(doubt);
  if (unread) throw unread;
  if (elapsed === undefined) return finish && clocked(start ?? gun, finish, severalDays, notes);
  const byClock = finish && attempt(() => clocked(start ?? gun, finish, severalDays, []));
  if (!(byClock instanceof InputError)) return agreed(elapsed, byClock);
  if (start) notes.push(byClock.note);
  return elapsed;
}
