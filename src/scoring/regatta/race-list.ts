// A scoring's Races: 1-6, or 7-, or 1, 3, 5, or the races' names.
import { type Cell, cellText } from "../../tables/cells";
import { attempt, InputError } from "../../tables/input-error";
import { withAliases } from "../../text/aliases";
import type { Note } from "../../text/notes";
import { raceKey } from "../series/race-names";
import { positionOf } from "./from-race";
import { messages } from "./scoring-messages";

const THROUGH = new RegExp(`[-–—−]|\\.\\.+|…| (?:${withAliases(["to"]).join("|")})(?: |$)`, "gi");
const OPEN_ENDED = /^([-–—−…]|\.\.)|([-–—−…]|\.\.)$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d/;

interface Races {
  /** In the order sailed. */
  names: readonly string[];
  nameOf(cell: Cell): string;
}

/** The 3 of "R3", "3b" and "3 Midsummer". A date has none. */
function numberOf(name: string): number {
  return ISO_DATE.test(name) ? NaN : parseInt(raceKey(name), 10);
}

function isNumber(name: string): boolean {
  return /^\d+$/.test(raceKey(name));
}

function nameIn({ nameOf }: Races, cell: Cell): string {
  const name = attempt(() => nameOf(cell));
  return name instanceof InputError ? cellText(cell) : name;
}

/** The race of that name, or else those that have that number. */
function called(races: Races, cell: Cell): string[] {
  const name = nameIn(races, cell);
  if (OPEN_ENDED.test(name)) return [];
  const same = races.names.filter((other) => raceKey(other) === raceKey(name));
  if (same.length > 0 || !isNumber(name)) return same;
  return races.names.filter((other) => numberOf(other) === numberOf(name));
}

/** Either end may be blank, or a race that is yet to be added. Undefined if the ends are no races, or are in the wrong order. */
function between(races: Races, ends: readonly string[]): string[] | undefined {
  const { names } = races;
  const [first, last] = ends.map((end) => end && nameIn(races, end));
  if ([first, last].every((end) => !end || isNumber(end))) {
    const [from, to] = [first ? numberOf(first) : 0, last ? numberOf(last) : Infinity];
    return from > to ? undefined : names.filter((name) => numberOf(name) >= from && numberOf(name) <= to);
  }
  const [from, to] = [first ? positionOf(names, first) : 0, last ? positionOf(names, last) : names.length];
  if (from === undefined || to === undefined || from > to) return undefined;
  return names.slice(Math.max(0, from), last && called(races, last).length > 0 ? to + 1 : to);
}

/** A name may have dashes of its own, so each is tried as the one between the ends. */
function inRange(races: Races, text: string): string[] | undefined {
  for (const { index, 0: sign } of text.matchAll(THROUGH)) {
    const ends = [text.slice(0, index).trim(), text.slice(index + sign.length).trim()];
    const found = between(races, ends);
    if (found) return found;
  }
  return undefined;
}

/** The names of the races that a cell lists, and its doubts. Throws an InputError if it can't be told which are meant. */
export function racesIn(cell: Cell, races: Races): { names: Set<string>; notes: Note[] } {
  const whole = called(races, cell).filter((name) => !/[,;]/.test(cellText(cell)) || /[,;]/.test(name));
  if (whole.length > 0) return { names: new Set(whole), notes: [] };
  // Excel makes a date of 1-6, and in some countries a decimal of 1,3. Neither tells for certain what was typed.
  if (ISO_DATE.test(nameIn(races, cell)) && !races.names.some((name) => ISO_DATE.test(name)))
    throw new InputError(messages.racesAsDate());
  if (typeof cell === "number" && !Number.isInteger(cell))
    throw new InputError(messages.racesAsDecimal(cell));
  const notes: Note[] = [];
  const parts = cellText(cell).split(/ ?[,;] ?/);
  const names = parts.filter(Boolean).flatMap((part) => {
    const named = called(races, part);
    const isRange =
      named.length === 0 && part.search(THROUGH) >= 0 && !/^\d{4}-\d\d-\d\d$/.test(nameIn(races, part));
    const found = isRange ? inRange(races, part) : named;
    if (!found) throw new InputError(messages.badRaces(part));
    if (found.length === 0 && !isRange) notes.push(messages.unknownRace(part));
    return found;
  });
  if (names.length === 0 && notes.length === 0) notes.push(messages.noRacesYet(cell));
  return { names: new Set(names), notes };
}
