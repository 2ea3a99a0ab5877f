// What one race does to the ratings of one fleet.
import { attempt, unlessRefused } from "../../tables/input-error";
import { t } from "../../text/language";
import { scoringOf } from "../codes";
import type { Entry } from "../entries";
import { handicapOf } from "./handicap";
import type { Race } from "./open";
import type { Scored, Timed } from "./scored";
import { FEWEST_FINISHERS, figure } from "../progressive/system";

/** The rating that she is entered with, if she has one apart from her finishes. */
export function enteredRating(race: Race, entry: Entry): number | undefined {
  // A guest's number finds another boat's rating.
  if (entry.guest && entry.typed.rating === undefined) return undefined;
  const found = attempt(() => handicapOf(race, entry, entry.typed.rating, []));
  return unlessRefused(found)?.rating;
}

/** The rating with which a rated boat began the series. */
export function startingRating(race: Race, { entry, finish, rating }: Scored): number {
  if (finish.carried) return finish.carried.starting;
  return (finish.rating === undefined ? undefined : enteredRating(race, entry)) ?? rating!;
}

/** Her time says nothing of her speed if it earned her redress. A penalty leaves it as it was sailed. */
function counts({ boat }: Timed): boolean {
  return scoringOf(boat) !== "average";
}

/** Gives every rated boat of a fleet her next rating. `order` has its timed finishers. */
export function awardProgress(race: Race, fleet: readonly Scored[], order: readonly Timed[]): void {
  const { progressive, method, settings } = race;
  if (!progressive) return;
  const counted = order.filter(counts);
  const areEnough = counted.length >= FEWEST_FINISHERS;
  const unchanged = (): string =>
    areEnough
      ? t`She has no time that counts, so her rating stays.`
      : t`Fewer than ${FEWEST_FINISHERS} boats have a time that counts, so no rating changes.`;
  for (const boat of fleet)
    if (boat.rating !== undefined) boat.progress = { next: boat.rating, working: unchanged };
  if (!areEnough) return;

  const factorOf = (rating: number): number => method.correction(rating, 0, 0).factor;
  const performers = counted.map(({ boat, scaled }) => ({
    rating: factorOf(boat.rating!),
    starting: factorOf(startingRating(race, boat)),
    elapsed: scaled,
  }));
  progressive.move(performers, settings).forEach(({ sailedTo, next, working }, at) => {
    const [{ boat }, { rating }] = [counted[at], performers[at]];
    const asFactor = (): string[] =>
      rating === boat.rating ? [] : [t`Her rating as a factor: ${figure(rating)}.`];
    boat.progress = {
      sailedTo: method.ratingFor!(sailedTo),
      next: method.ratingFor!(next),
      working: () => [...asFactor(), ...working()].join(" "),
    };
  });
}
