import { round } from "../../maths/rounding";
import type { Grid } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import type { Subject } from "../profile";
import type { Changes } from "../record";
import { trial, type Trial } from "../subject";
import { itemsToday, namesOf, readItems } from "./items";
import { type Item, type Locker, PROPELLER } from "./locker";
import { messages } from "./messages";

export const MOST_COMBINATIONS = 5000;

export interface Combination extends Trial {
  /** The greatest size first. */
  items: Item[];
  /** The largest sail of each use, added up. */
  area: number;
  /** "equal" has the area and the rating of a best one, which carries at least as much. */
  standing: "today" | "best" | "equal" | "beaten";
  /** For a best one, how many are equal to it. */
  equals: number;
}

export interface Search {
  locker: Locker;
  /** In the order of the table. */
  items: Item[];
  today: Combination;
  /** From the most sail to the least. */
  combinations: Combination[];
}

/** The ways to carry the items of one kind. */
function waysOf(items: Item[], isNeeded: boolean): Item[][] {
  const always = items.filter(({ carry }) => carry === "always");
  if (items[0].kind === PROPELLER) {
    if (always.length > 1) throw new InputError(messages.onePropeller());
    return always.length > 0 ? [always] : items.map((item) => [item]);
  }
  const optional = items.filter(({ carry }) => carry !== "always");
  const ways = product(optional.map((item) => [[], [item]])).map((chosen) => [...always, ...chosen]);
  return ways.filter(({ length }) => length > 0 || !isNeeded);
}

/** One way from each list. They are counted before any is made. */
function product(lists: Item[][][]): Item[][] {
  if (lists.reduce((count, { length }) => count * length, 1) > MOST_COMBINATIONS)
    throw new InputError(messages.tooMany(MOST_COMBINATIONS));
  return lists.reduce((sofar, ways) => sofar.flatMap((some) => ways.map((way) => some.concat(way))), [[]]);
}

function realArea({ fixedArea }: Locker, items: readonly Item[]): number {
  const largest = new Map<string, number>();
  for (const { use, area } of items) largest.set(use, Math.max(area, largest.get(use) ?? 0));
  let sum = fixedArea;
  for (const area of largest.values()) sum += area;
  return round(sum, 2);
}

/** Gives equal changes one text, far faster than JSON does: a character for each key and each value. */
function changesKeyer(): (changes: Changes) => string {
  const codes = new Map<unknown, number>();
  const codeOf = (seen: unknown): number => codes.get(seen) ?? codes.set(seen, codes.size).size - 1;
  return (changes) => {
    const parts: number[] = [];
    for (const key in changes) parts.push(codeOf(key), codeOf(changes[key]));
    return String.fromCharCode(...parts);
  };
}

/** Rates every legal combination. One is beaten by another with no less sail, no worse a rating, and not both equal. */
export function searchInventory(subject: Subject, inventory: Grid): Search {
  const locker = subject.profile.locker(subject);
  const notes: Note[] = [];
  const items = readItems(locker, inventory, notes);
  const ways = [...new Set(items.map(({ kind }) => kind))].map((kind) =>
    waysOf(
      items.filter((item) => item.kind === kind),
      locker.needed.includes(kind),
    ),
  );
  const bare = { ...subject, record: locker.bare };
  // A smaller sail often changes nothing in the register, so many combinations share a trial.
  const keyOf = changesKeyer();
  const trials = new Map<string, Trial>();
  const combinations = product(ways).map((carried): Combination => {
    carried.sort((a, b) => b.size - a.size);
    const changes = locker.changesFor(carried);
    const key = keyOf(changes);
    if (!trials.has(key)) trials.set(key, trial(bare, changes));
    const { record, result, rating, cost, notes } = trials.get(key)!;
    if (!result) throw new InputError(messages.unrated(namesOf(carried), notes));
    const area = realArea(locker, carried);
    return { record, result, rating, cost, notes, items: carried, area, standing: "beaten", equals: 0 };
  });

  const factor = ({ result }: Trial): number => subject.profile.factorOf(result, subject.scoring, false);
  combinations.sort((a, b) => b.area - a.area || factor(a) - factor(b) || b.items.length - a.items.length);
  let best: Combination | undefined;
  for (const next of combinations) {
    if (!best || factor(next) < factor(best)) {
      best = next;
      next.standing = "best";
    } else if (next.area === best.area && next.rating === best.rating) {
      next.standing = "equal";
      best.equals++;
    }
  }
  const own = itemsToday(locker);
  const area = realArea(locker, own);
  const today: Combination = { ...subject, cost: 0, notes, items: own, area, standing: "today", equals: 0 };
  return { locker, items, today, combinations };
}
