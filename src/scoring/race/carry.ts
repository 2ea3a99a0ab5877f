// Takes each boat's progressive rating from one race to the next.
import { nameKey } from "../../register/find-boat";
import { once } from "../../tables/once";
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

export function openLedger(): Ledger {
  const byName = new Map<string, Held[]>();

  function find(entry: Entry): Held | undefined {
    const held = byName.get(nameOf(entry)) ?? [];
    const fitting = entry.latest ? held : held.filter((each) => isSame(entry, each.entry));
    return fitting.length > 1 ? fitting.find((each) => each.entry.classKey === entry.classKey) : fitting[0];
  }

  function carried(race: Race, finish: Finish, held: Held | undefined): Finish {
    if (!held) return finish;
    const { entry, rating } = finish;
    // A new rating in the entries is where she starts again.
    const entered = held.entry === entry ? undefined : enteredRating(race, entry);
    if (entered !== undefined && entered !== enteredRating(race, held.entry)) return finish;
    const isRepeated =
      rating && rating === held.typed && Number(String(rating).replace(",", ".")) !== held.carried.rating;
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
          const others = (byName.get(nameOf(entry)) ?? []).filter((each) => each !== earlier);
          const now = { rating: progress.next, starting: startingRating(race, boat) };
          byName.set(nameOf(entry), [...others, { entry, carried: now, typed: finish.rating }]);
        }
    },
    carry(sailing) {
      const { race, finishes } = sailing;
      if (!race.progressive) return sailing;
      const absent = once(() => {
        const present = new Set(finishes.map(({ entry }) => find(entry)));
        const others = [...byName.values()].flat().filter((held) => !present.has(held));
        return sailFinder(others, ({ entry }) => entry.sail);
      });
      /** A boat with no rating at all may be the 123 that an earlier race called FIN-123. */
      function retyped({ entry, rating }: Finish): Held | undefined {
        if (rating || entry.latest || enteredRating(race, entry) !== undefined) return undefined;
        const [only, another] = absent()(entry.sail).filter((held) => sharesClass(entry, held.entry));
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
