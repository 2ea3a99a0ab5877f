import { attempt, InputError, unlessRefused } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { byClass } from "../classes";
import { ABN, codeOnly, DNC, leavesOrder } from "../codes";
import { goesByPlace, type TypedClock } from "../finishes";
import { messages } from "../messages";
import { awardProgress } from "./progress";
import { haveOneOrder, notePlaces } from "./by-place";
import { noteBlankStarts, noteMisspeltClasses, noteOtherCourses, noteTimesInDays } from "./doubts";
import { elapsedOf, spansDays } from "./elapsed";
import { bySail, type Entrant, entrantsOf } from "./entrants";
import { noteBlankLaps } from "./laps";
import type { Race, Sailing } from "./open";
import { awardTimes, finishingOrder, placesOf, type Scored } from "./places";
import { awardPoints } from "./points";
import { pursuitStarts } from "./pursuit";

export interface ScoredSailing {
  race: Race;
  /** By class, then by place. */
  scored: Scored[];
  /** Why a pursuit race was scored by corrected time, if it was. */
  fellBack?: Note;
}

/** Her codes and elapsed time. A boat with neither did not come to the start. */
function timed({ settings }: Race, entrant: Entrant, gun: TypedClock, severalDays: boolean): Scored {
  const { index, entry, finish, handicap, notes } = entrant;
  const time = attempt(() => elapsedOf(finish, gun, severalDays, notes));
  if (time instanceof InputError) notes.unshift(time.note);
  const elapsed = unlessRefused(time);
  // The time of a boat that did not finish decides nothing.
  const failed = entrant.failed || (time instanceof InputError && !leavesOrder(finish.codes));
  const stayedAway = !failed && !finish.codes && (elapsed ?? finish.place ?? finish.points) === undefined;
  const codes = settings.abandoned ? codeOnly(ABN) : stayedAway ? codeOnly(DNC) : finish.codes;
  const canBePlaced = elapsed === undefined ? goesByPlace(finish) : handicap !== undefined;
  const finished = !failed && !leavesOrder(codes) && canBePlaced;
  const { recorded, points: given } = finish;
  return {
    index,
    entry,
    finish,
    handicap,
    failed,
    notes,
    recorded,
    finished,
    codes,
    given,
    startedAt: unlessRefused(finish.start ?? gun),
    finishedAt: unlessRefused(finish.finish),
    elapsed,
    rating: handicap?.rating,
  };
}

/** By place, then by points. Sail numbers settle the rest. */
function byResult(a: Scored, b: Scored): number {
  const last = Number.MAX_VALUE;
  return (
    (a.place ?? last) - (b.place ?? last) ||
    (a.points ?? last) - (b.points ?? last) ||
    bySail(a, b) ||
    (a.elapsed ?? 0) - (b.elapsed ?? 0)
  );
}

/** Scores one sailing by Appendix A. Throws an InputError for a fault of the whole race. */
export function scoreSailing(sailing: Sailing): ScoredSailing {
  const { settings, method } = sailing.race;
  const entrants = entrantsOf(sailing);
  const pursuit = settings.pursuit ? pursuitStarts(sailing.race, entrants) : undefined;
  const severalDays = spansDays(sailing.finishes);
  const boats = entrants.map((boat) =>
    timed(sailing.race, boat, pursuit?.gunOf(boat) ?? boat.finish.gun, severalDays),
  );
  noteTimesInDays(boats);
  const finishers = boats.filter(({ finished, elapsed }) => finished && elapsed !== undefined);
  const { delays = [], fellBack } = pursuit?.judge(finishers) ?? {};
  delays.forEach((delay, at) => (finishers[at].delay = delay));
  const race = fellBack
    ? { ...sailing.race, method: { ...method, correction: method.pursuitFallback! } }
    : sailing.race;

  const overall = finishingOrder(race, boats);
  const fleets = settings.scoreBy === "overall" ? [boats] : byClass(boats);
  if (fleets.length > 1 && haveOneOrder(boats))
    for (const { boat, place } of placesOf(race, boats, overall)) boat.overall = place;
  const results = fleets.map((fleet) => {
    const order = fleets.length === 1 ? overall : finishingOrder(race, fleet);
    awardTimes(race, order);
    for (const { boat, place, points } of placesOf(race, fleet, order)) {
      boat.place = place;
      boat.placePoints = points;
      if (fleets.length === 1) boat.overall = place;
    }
    for (const { notes, finished, entry } of fleet) {
      if (fellBack && finished) notes.push(fellBack);
      if (fleets.length > 1 && !entry.class) notes.push(messages.noClass());
    }
    noteBlankStarts(fleet);
    noteBlankLaps(fleet);
    notePlaces(race, fleet, fleets.length > 1);
    awardPoints(race, fleet);
    awardProgress(race, fleet, order);
    return order
      .map(({ boat }) => boat)
      .concat(fleet.filter(({ corrected }) => corrected === undefined))
      .sort(byResult);
  });
  noteMisspeltClasses(fleets);
  noteOtherCourses(sailing, results);
  return { race: sailing.race, scored: ([] as Scored[]).concat(...results), fellBack };
}
