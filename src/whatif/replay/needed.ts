import { round } from "../../maths/rounding";
import type { Sailing } from "../../scoring/race/open";
import type { Scored } from "../../scoring/race/places";
import { scoreSailing } from "../../scoring/race/score";
import { withRating } from "./trial";

/** Her place; in a tie, the last of the places that are shared. */
export function outrightPlace({ place, placePoints }: Scored): number {
  return place ? 2 * placePoints! - place : Infinity;
}

/** The rating nearest to hers that takes this place or a better one outright. Undefined if no rating does. */
export function ratingFor(sailing: Sailing, own: Scored, place: number): number | undefined {
  const { rating, fasterBoatsRate } = sailing.race.method;
  const { min, max, decimals = 0 } = rating!;
  const scale = 10 ** decimals;
  const reaches = (steps: number): boolean => {
    const { scored } = scoreSailing(withRating(sailing, own, steps / scale));
    return outrightPlace(scored.find(({ index }) => index === own.index)!) <= place;
  };
  // A slower boat's rating helps her.
  const grows = fasterBoatsRate === "lower";
  let enough = round((grows ? max! : min!) * scale);
  let short = (grows ? Math.floor : Math.ceil)(round(own.rating! * scale, 6));
  if (!reaches(enough)) return undefined;
  while (Math.abs(enough - short) > 1) {
    const middle = Math.floor((enough + short) / 2);
    if (reaches(middle)) enough = middle;
    else short = middle;
  }
  return enough / scale;
}
