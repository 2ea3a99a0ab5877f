import { messages as raceMessages } from "../../scoring/messages";
import { findOwn } from "../../scoring/race/allowances";
import type { Race, Sailing } from "../../scoring/race/open";
import type { Scored } from "../../scoring/race/places";
import { scoreSailing } from "../../scoring/race/score";
import { type Cell, isBlankOrZero } from "../../tables/cells";
import { readField } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { messages } from "./messages";
import { outrightPlace, ratingFor } from "./needed";
import { withRating, withWind } from "./trial";

/** One boat's result as it was scored, and as it would have been. */
export interface Replayed {
  before: Scored;
  after: Scored;
  notes: Note[];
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

function checkReplayable({ method, settings }: Race): void {
  if (settings.abandoned) throw new InputError(messages.abandoned());
  if (!method.rating) throw new InputError(messages.level());
  if (settings.pursuit) throw new InputError(messages.pursuit());
}

function neededBy(sailing: Sailing, own: Scored): Pick<Replayed, "toGain" | "toWin" | "notes"> {
  if (!own.place) return { notes: [messages.noPlace()] };
  if (outrightPlace(own) === 1 || sailing.race.method.hasCurves) return { notes: [] };
  const toWin = ratingFor(sailing, own, 1);
  const toGain = own.place > 2 ? ratingFor(sailing, own, own.place - 1) : toWin;
  return { toGain, toWin, notes: toWin === undefined ? [messages.cannotWin()] : [] };
}

/**
 * Scores a race again with the same times: with a trial rating for one boat, another wind for all, or both.
 * `boat` is her name or sail number, or her position among the finishes.
 */
export function replayRace(
  sailing: Sailing,
  boat: Cell | { index: number },
  rating?: Cell,
  wind?: Cell,
): Replay {
  checkReplayable(sailing.race);
  const { method } = sailing.race;
  if (method.hasCurves && !isBlankOrZero(rating)) throw new InputError(messages.noSingleRating());
  const trial = readField(method.rating!, rating);
  const before = scoreSailing(sailing).scored;
  const { index } = boat && typeof boat === "object" ? boat : findOwn(before, boat);
  const isOwn = (other: Scored): boolean => other.index === index;

  const windy: ReturnType<typeof withWind> = isBlankOrZero(wind) ? sailing : withWind(sailing, before, wind);
  const untried = scoreSailing(windy).scored.find(isOwn)!;
  const tried = trial === undefined ? windy : withRating(windy, untried, trial);
  const earlier = new Map(before.map((each) => [each.index, each]));
  const boats = scoreSailing(tried).scored.map((after): Replayed => {
    const { notes, ...needed } = isOwn(after) ? neededBy(windy, untried) : { notes: [] as Note[] };
    if (isOwn(after) && rating === 0 && trial === 0) notes.push(raceMessages.zeroRating());
    const stale = windy.notes?.get(after.index);
    const all = [...after.notes, ...(stale ? [stale] : []), ...notes];
    return { before: earlier.get(after.index)!, after, ...needed, notes: all };
  });
  return { race: tried.race, boats, own: boats.find(({ after }) => isOwn(after))! };
}
