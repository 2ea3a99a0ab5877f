// The ratings that Sailwave has for single races, and which of them follow from our own arithmetic.
import type { ScoredRegatta } from "../../scoring/regatta/score";
import { groupBy } from "../../tables/groups";
import { remember } from "../../tables/remember";
import { type Counterpart, resultFinder } from "./compare";
import type { Fleet } from "./fleets";
import { tookPart } from "./read";

export interface OwnRating {
  counterpart: Counterpart;
  /** The race's position. */
  race: number;
  rating: number;
}

/** Those that correct a time, and those of a fleet's next race. Sailwave leaves old ones lying in the others. */
export function ownRatings(counterparts: readonly Counterpart[]): OwnRating[] {
  const nextRaceOf = remember(({ competitors }: Fleet) =>
    Math.max(...competitors.map(({ results }) => results.map(tookPart).lastIndexOf(true) + 1)),
  );
  return counterparts
    .filter(({ fleet }) => fleet.method !== "Level")
    .flatMap((counterpart) =>
      counterpart.competitor.results.flatMap(({ rating, finish, elapsed, corrected, code }, race) => {
        const isTimed = (finish ?? elapsed) !== undefined && (!code || corrected);
        const isWanted = isTimed || race === nextRaceOf(counterpart.fleet);
        return rating && isWanted ? { counterpart, race, rating } : [];
      }),
    );
}

/** Those that she would have anyway: her entry's, or what her last race made of a progressive handicap. */
export function calculatedRatings(
  counterparts: readonly Counterpart[],
  given: readonly OwnRating[],
  scored: readonly ScoredRegatta[],
): Set<OwnRating> {
  const resultOf = resultFinder(scored);
  const byBoat = groupBy(given, ({ counterpart }) => counterpart);
  const calculated = new Set<OwnRating>();
  for (const counterpart of counterparts) {
    let carried = counterpart.rating;
    for (const race of counterpart.competitor.results.keys()) {
      const own = byBoat.get(counterpart)?.find((rating) => rating.race === race);
      if (own && own.rating === carried) calculated.add(own);
      if (counterpart.fleet.progressive)
        carried = resultOf(counterpart, race)?.progress?.next ?? own?.rating ?? carried;
    }
  }
  return calculated;
}
