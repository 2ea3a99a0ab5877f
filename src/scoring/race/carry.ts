// Takes each boat's progressive rating from one race to the next.
import { nameKey } from "../../register/find-boat";
import { namesAgree } from "../../register/identity/names";
import { sailFinder, sailKey } from "../../tables/sail-numbers";
import type { Entry } from "../entries";
import type { Finish } from "../finishes";
import { messages } from "../messages";
import type { Race, Sailing } from "./open";
import type { ScoredSailing } from "./score";
import { enteredRating, startingRating } from "./progress";

/** Where her last race left her. */
interface Held {
  entry: Entry;
  carried: NonNullable<Finish["carried"]>;
  /** The rating that was typed for that race. */
  typed: Finish["rating"];
}

/** The ratings so far. Races are added in the order sailed, so a later one can't change an earlier. */
export interface Ledger {
  add(sailings: readonly ScoredSailing[]): void;
  /** The sailing with each boat on the rating that she has come to. */
  carry(sailing: Sailing): Sailing;
}

/** A regatta knows its boats through any change of class. In a table of finishes, each row must say who she is. */
function nameOf({ latest, key, sail, boat }: Entry): string {
  return latest ? key : sailKey(sail) || nameKey(boat);
}

/** One number in two classes is two boats. */
function sharesClass(entry: Entry, earlier: Entry): boolean {
  return entry.classKey === earlier.classKey || !entry.classKey || !earlier.classKey;
}

/** Her key grows in a race where another class has her number. Otherwise two keys are two boats. */
function isSame(entry: Entry, earlier: Entry): boolean {
  return (
    sharesClass(entry, earlier) && (entry.key.startsWith(earlier.key) || earlier.key.startsWith(entry.key))
  );
}

function mayBeSame(entry: Entry, earlier: Entry): boolean {
  return (
    sharesClass(entry, earlier) && (!entry.boat || !earlier.boat || namesAgree(entry.boat, earlier.boat))
  );
}

/** A new rating in the entries is where she starts again. So is one that can't be read, so that her result says why. */
function startsAgain(race: Race, entry: Entry, earlier: Entry): boolean {
  if (entry === earlier) return false;
  const entered = enteredRating(race, entry);
  return entered === undefined
    ? Boolean(entry.typed.rating) && entry.typed.rating !== earlier.typed.rating
    : entered !== enteredRating(race, earlier);
}

function carriedOn(race: Race, finish: Finish, held: Held | undefined): Finish {
  if (!held) return finish;
  const { entry, rating } = finish;
  if (startsAgain(race, entry, held.entry)) return finish;
  const isRepeated =
    rating && rating === held.typed && Number(String(rating).replace(",", ".")) !== held.carried.rating;
  const notes = isRepeated ? [...finish.notes, messages.repeatedRating(held.carried.rating)] : finish.notes;
  return { ...finish, carried: held.carried, notes };
}

export function openLedger(): Ledger {
  /** Each way in which a boat has been typed. All of hers share one record. */
  const byName = new Map<string, { as: Entry; held: Held }[]>();

  function note(as: Entry, held: Held): void {
    byName.set(nameOf(as), [...(byName.get(nameOf(as)) ?? []), { as, held }]);
  }

  function find(entry: Entry): Held | undefined {
    const known = byName.get(nameOf(entry)) ?? [];
    const fitting = entry.latest ? known : known.filter(({ as }) => isSame(entry, as));
    return (fitting.length > 1 ? fitting.find(({ as }) => as.classKey === entry.classKey) : fitting[0])?.held;
  }

  /** In a table of finishes, 123 may be the FIN-123 of an earlier race, if that boat is not in this one. */
  function noteRetyped({ race, finishes }: Sailing): void {
    const strangers = finishes.filter(
      ({ entry }) => !find(entry) && enteredRating(race, entry) === undefined,
    );
    if (strangers.length === 0) return;
    const absent = new Set([...byName.values()].flat().map(({ held }) => held));
    for (const { entry } of finishes) absent.delete(find(entry)!);
    const bySail = sailFinder([...absent], ({ entry }) => entry.sail);
    for (const { entry } of strangers) {
      const [only, another] = bySail(entry.sail).filter((held) => mayBeSame(entry, held.entry));
      if (only && !another && absent.delete(only)) note(entry, only);
    }
  }

  return {
    add(sailings) {
      for (const { race, scored } of sailings)
        for (const boat of race.progressive ? scored : []) {
          const { entry, finish, progress } = boat;
          if (!progress) continue;
          const carried = { rating: progress.next, starting: startingRating(race, boat) };
          const [earlier, now] = [find(entry), { entry, carried, typed: finish.rating }];
          if (earlier) Object.assign(earlier, now);
          else note(entry, now);
        }
    },
    carry(sailing) {
      const { race, finishes } = sailing;
      if (!race.progressive) return sailing;
      noteRetyped(sailing);
      return { ...sailing, finishes: finishes.map((finish) => carriedOn(race, finish, find(finish.entry))) };
    },
  };
}

/** A race's sailings with the ratings that these earlier races leave. */
export function carriedInto(
  sailings: readonly Sailing[],
  earlier: readonly { sailings: readonly ScoredSailing[] }[],
): Sailing[] {
  const ledger = openLedger();
  for (const race of earlier) ledger.add(race.sailings);
  return sailings.map(ledger.carry);
}
