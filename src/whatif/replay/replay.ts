import { findOwn } from "../../scoring/race/allowances";
import { ratingField } from "../../scoring/methods";
import { usesScratch } from "../../scoring/race/open";
import { type Race, type Scored, scoreRace } from "../../scoring/race/table";
import { messages } from "../../scoring/race-messages";
import { type Cell, isBlankOrZero } from "../../tables/cells";
import { readField } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { t } from "../../text/language";
import { outrightPlace, ratingFor } from "./needed";
import { type Sailed, withRating, withWind } from "./retype";

/** One boat's result as it was scored, and as it would have been. */
export interface Replayed {
  before: Scored;
  after: Scored;
  notes: string[];
  /** For the owner's boat: the ratings that beat the boat ahead and the winner, in the wind that is tried. */
  toGain?: number;
  toWin?: number;
}

export interface Replay {
  race: Race;
  own: Replayed;
  /** By class, then by the new places. */
  boats: Replayed[];
}

/** Under Polar Curve Scoring a boat has a curve instead. */
export function hasSingleNumbers(race: Race): boolean {
  return !(race.polar && usesScratch(race));
}

function checkReplayable({ method, settings }: Race): void {
  if (settings.abandoned) throw new InputError(t`The race was abandoned.`);
  if (method === "Level") throw new InputError(t`A level race has no ratings to change.`);
  if (settings.pursuit)
    throw new InputError(
      t`A pursuit race can't be replayed, as other ratings would have changed the starts.`,
    );
}

function neededBy(sailed: Sailed, own: Scored): Pick<Replayed, "toGain" | "toWin" | "notes"> {
  if (!own.place) return { notes: [t`She has no place, so no rating changes her result.`] };
  if (outrightPlace(own) === 1 || !hasSingleNumbers(sailed.race)) return { notes: [] };
  const toWin = ratingFor(sailed, own, 1);
  const toGain = own.place > 2 ? ratingFor(sailed, own, own.place - 1) : toWin;
  return { toGain, toWin, notes: toWin === undefined ? [t`No rating would have won.`] : [] };
}

/**
 * Scores a race again with the same times: with a trial rating for one boat, another wind for all, or both.
 * `boat` is her name or sail number, or her row in the finishes.
 */
export function replayRace(
  sailed: Sailed,
  boat: Cell | { index: number },
  rating?: Cell,
  wind?: Cell,
): Replay {
  checkReplayable(sailed.race);
  if (!hasSingleNumbers(sailed.race) && !isBlankOrZero(rating))
    throw new InputError(t`Under Polar Curve Scoring a boat has no single rating. Try a wind in knots.`);
  const trial = readField(ratingField(sailed.race), rating);
  const before = scoreRace(sailed.finishes, sailed.race);
  const { index } = boat && typeof boat === "object" ? boat : findOwn(before, boat);
  const isOwn = (other: Scored): boolean => other.index === index;

  const windy: ReturnType<typeof withWind> = isBlankOrZero(wind) ? sailed : withWind(sailed, before, wind);
  const untried = scoreRace(windy.finishes, windy.race).find(isOwn)!;
  const { finishes, race } = trial === undefined ? windy : withRating(windy, untried, trial);
  const earlier = new Map(before.map((each) => [each.index, each]));
  const boats = scoreRace(finishes, race).map((after): Replayed => {
    const { notes, ...needed } = isOwn(after) ? neededBy(windy, untried) : { notes: [] as string[] };
    if (isOwn(after) && rating === 0 && trial === 0) notes.push(messages.zeroRating());
    const stale = windy.notes?.get(after.index);
    const all = [...after.notes, ...(stale ? [stale] : []), ...notes];
    return { before: earlier.get(after.index)!, after, ...needed, notes: all };
  });
  return { race, boats, own: boats.find(({ after }) => isOwn(after))! };
}
