import { round } from "../../maths/rounding";
import { ratingDecimals } from "../../scoring/entrant-columns";
import { ratingField } from "../../scoring/methods";
import { usesScratch } from "../../scoring/race/open";
import { type Scored, scoreRace } from "../../scoring/race/table";
import { type Sailed, withRating } from "./retype";

/** Her place; in a tie, the last of the places that are shared. */
export function outrightPlace({ place, placePoints }: Scored): number {
  return place ? 2 * placePoints! - place : Infinity;
}

/** The rating nearest to hers that takes this place or a better one outright. Undefined if no rating does. */
export function ratingFor(sailed: Sailed, own: Scored, place: number): number | undefined {
  const { race } = sailed;
  const scale = 10 ** (ratingDecimals(race) ?? 0);
  const { min, max } = ratingField(race);
  const reaches = (steps: number): boolean => {
    const { finishes } = withRating(sailed, own, steps / scale);
    return outrightPlace(scoreRace(finishes, race).find(({ index }) => index === own.index)!) <= place;
  };
  // An allowance in seconds per mile helps her as it grows, and a factor as it shrinks.
  const grows = race.method.startsWith("PHRF") || usesScratch(race);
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
