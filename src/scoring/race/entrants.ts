import { groupBy } from "../../tables/groups";
import { attempt, InputError } from "../../tables/input-error";
import { compareText } from "../../tables/order";
import { distinct, type Note } from "../../text/notes";
import type { Entry } from "../entries";
import { type Finish, goesByPlace, isLocked } from "../finishes";
import { messages } from "../messages";
import { type Handicap, handicapOf } from "./handicap";
import type { Race, Sailing } from "./open";

/** An entry in one race. */
export interface Entrant {
  /** Her position among the sailing's finishes. */
  index: number;
  entry: Entry;
  finish: Finish;
  /** Undefined when she has none. The notes then say why. */
  handicap?: Handicap;
  /** Whether her row is wrong, so that she can get no points. */
  failed: boolean;
  notes: Note[];
}

function entrantOf(race: Race, finish: Finish, index: number): Entrant {
  const { entry, carried } = finish;
  // A 0 may be a blank, which must not take her back to where she began.
  const rating = carried ? finish.rating || carried.rating : finish.rating;
  // A rating for this race takes the place of the entry's, even of one that can't be read.
  const problems = entry.problems
    .filter(({ key }) => key !== "rating" || rating === undefined)
    .concat(finish.problems);
  const notes = problems.map(({ note }) => note);
  const found = attempt(() => handicapOf(race, entry, rating ?? entry.typed.rating, notes));
  // A Place needs no rating.
  if (found instanceof InputError && !goesByPlace(finish)) notes.push(found.note);
  notes.push(...entry.notes, ...finish.notes);
  const handicap = found instanceof InputError ? undefined : found;
  return { index, entry, finish, handicap, failed: problems.length > 0, notes: distinct(notes) };
}

/** Each boat with her handicap. */
export function entrantsOf({ race, finishes }: Sailing): Entrant[] {
  const entrants = finishes.map((finish, index) => entrantOf(race, finish, index));
  for (const rows of groupBy(entrants, ({ entry }) => entry.key).values())
    for (const twice of rows.length > 1 ? rows : [])
      Object.assign(twice, { failed: true, notes: [messages.enteredTwice(), ...twice.notes] });
  return entrants;
}

export function bySail(a: Entrant, b: Entrant): number {
  return compareText(a.entry.order, b.entry.order);
}

/** Whether she has only a course curve, which gives no number until the wind is known. */
export function awaitsWind({ handicap }: Entrant): boolean {
  return handicap?.curve !== undefined && handicap.rating === undefined;
}

/** Whether she races on a listed rating that is provisional. */
export function isProvisional({ entry, finish }: Entrant): boolean {
  return entry.provisional && (finish.rating === undefined || isLocked(finish));
}
