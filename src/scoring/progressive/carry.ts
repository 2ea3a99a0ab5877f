// Takes each boat's progressive rating from one race to the next.
import { once } from "../../tables/once";
import { sailFinder } from "../../tables/sail-numbers";
import type { Entry } from "../entries";
import type { Finish } from "../finishes";
import { messages } from "../messages";
import type { Race, Sailing } from "../race/open";
import type { ScoredSailing } from "../race/score";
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

/** One number in two classes is two boats, unless a regatta has moved her from one to the other. */
function isSame(entry: Entry, earlier: Entry): boolean {
  return entry.classKey === earlier.classKey || !entry.classKey || !earlier.classKey;
}

export function openLedger(): Ledger {
  const byKey = new Map<string, Held[]>();

  function find(entry: Entry): Held | undefined {
    const held = byKey.get(entry.key) ?? [];
    const [only, another] = held.filter((each) => entry.latest ?? isSame(entry, each.entry));
    return another ? held.find((each) => each.entry.classKey === entry.classKey) : only;
  }

  function carried(race: Race, finish: Finish, held: Held | undefined): Finish {
    if (!held) return finish;
    const { entry, rating } = finish;
    // A new rating in the entries is where she starts again.
    const entered = held.entry === entry ? undefined : enteredRating(race, entry);
    if (entered !== undefined && entered !== enteredRating(race, held.entry)) return finish;
    const isRepeated = rating && rating === held.typed && Number(String(rating).replace(",", ".")) !== held.carried.rating;
    const notes = isRepeated ? [...finish.notes, messages.repeatedRating(held.carried.rating)] : finish.notes;
    return { ...finish, carried: held.carried, notes };
  }

  return {
    add(sailings) {
      for (const { race, scored } of sailings)
        for (const boat of race.progressive ? scored : []) {
          const { entry, finish, progress } = boat;
          if (!progress) continue;
          const earlier = find(entry);
          const others = (byKey.get(entry.key) ?? []).filter((each) => each !== earlier);
          const now = { rating: progress.next, starting: startingRating(race, boat) };
          byKey.set(entry.key, [...others, { entry, carried: now, typed: finish.rating }]);
        }
    },
    carry(sailing) {
      const { race, finishes } = sailing;
      if (!race.progressive) return sailing;
      const absent = once(() => {
        const present = new Set(finishes.map(({ entry }) => find(entry)));
        const others = [...byKey.values()].flat().filter((held) => !present.has(held));
        return sailFinder(others, ({ entry }) => entry.sail);
      });
      /** A boat with no rating at all may be the 123 that an earlier race called FIN-123. */
      function retyped({ entry, rating }: Finish): Held | undefined {
        if (rating || entry.latest || enteredRating(race, entry) !== undefined) return undefined;
        const [only, another] = absent()(entry.sail).filter((held) => isSame(entry, held.entry));
        return another ? undefined : only;
      }
      return {
        ...sailing,
        finishes: finishes.map((finish) => carried(race, finish, find(finish.entry) ?? retyped(finish))),
      };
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
