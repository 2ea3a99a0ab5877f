// What only the whole fleet shows to be doubtful.
import { withinOneSlip } from "../../register/identity/names";
import { once } from "../../tables/once";
import { needsAction } from "../../text/notes";
import type { Entry } from "../entries";
import { messages } from "../messages";
import type { Sailing } from "./open";
import type { Scored } from "./places";

/** The usual corrected times of two classes on one course are within this factor of each other. */
const SAME_COURSE = 1.5;
/** Fewer finishers than this have no usual time. */
const FEWEST_FINISHERS = 2;

/** Where most of a class were timed from a Start of their own, a blank one was probably forgotten. */
export function noteBlankStarts(fleet: readonly Scored[]): void {
  const clocked = fleet.filter(({ finished, finish }) => finished && finish.finish);
  const blank = clocked.filter(({ finish }) => !finish.start);
  if (2 * blank.length < clocked.length) for (const { notes } of blank) notes.push(messages.usesRaceStart());
}

/** A boat that is alone in a class whose name is a slip from another's would win it. */
export function noteMisspeltClasses(fleets: readonly (readonly Scored[])[]): void {
  const isWord = (name: string): boolean => /^\p{L}\p{Ll}{3,}$/u.test(name);
  for (const [{ entry, notes }, another] of fleets.length > 1 ? fleets : []) {
    // "Class A" and "B-luokka" are a letter from their neighbours on purpose, so only single words count.
    if (another || !isWord(entry.class)) continue;
    const isMeant = ({ classKey: key }: Entry): boolean => isWord(key) && withinOneSlip(key, entry.classKey);
    const meant = fleets.find((fleet) => fleet.length > 1 && isMeant(fleet[0].entry));
    if (meant) notes.push(messages.misspeltClass(entry.class, meant[0].entry.class));
  }
}

/** A bare number is read as days, which is right only if the other boats took about as long. */
export function noteTimesInDays(boats: readonly Scored[]): void {
  const usual = once(() => new Float64Array(boats.flatMap(({ elapsed }) => elapsed ?? [])).sort());
  for (const { finish, elapsed, notes } of boats) {
    if (!finish.readAsDays || !elapsed) continue;
    const middle = [(usual().length - 1) >> 1, usual().length >> 1].map((at) => usual()[at]);
    const isAlike = usual().length > 1 && middle.every((time) => time > elapsed / 2 && time < 2 * elapsed);
    if (!isAlike) notes.push(finish.readAsDays);
  }
}

/** An overall place means little where the classes sailed different courses. Each fleet is in the order of its places. */
export function noteOtherCourses({ overallNote }: Sailing, fleets: readonly (readonly Scored[])[]): void {
  if (!overallNote && fleets.length < 2) return;
  const finishers = fleets.map((fleet) => fleet.filter(({ corrected }) => corrected !== undefined));
  const usual = finishers.flatMap((fleet) =>
    fleet.length < FEWEST_FINISHERS ? [] : fleet[(fleet.length - 1) >> 1].corrected!,
  );
  const note =
    overallNote ??
    (Math.max(...usual) > SAME_COURSE * Math.min(...usual) ? messages.unlikeClasses() : undefined);
  if (!note) return;
  // Information that holds for a whole class is said once, beside its winner.
  for (const { place, notes } of finishers.flat()) if (needsAction(note) || place === 1) notes.push(note);
}
