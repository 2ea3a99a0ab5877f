import { matchKey } from "../../tables/cells";
import { groupBy } from "../../tables/groups";
import { attempt, InputError } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { byClass } from "../classes";
import { ABN, codeOnly, DNC, scoringOf } from "../codes";
import type { TypedClock } from "../finishes";
import { messages } from "../messages";
import { isNonFinisher, type Tariff, tariffOf } from "../tariff";
import { noteBlankStarts, noteMisspeltClasses, noteOtherCourses, noteTimesInDays } from "./doubts";
import { elapsedOf, spansDays } from "./elapsed";
import { bySail, type Entrant, entrantsOf } from "./entrants";
import type { Race, Sailing } from "./open";
import { awardPlaces, finishingOrder, type Scored } from "./places";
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
  const elapsed = time instanceof InputError ? undefined : time;
  // The time of a boat that did not finish decides nothing.
  const failed = entrant.failed || (time instanceof InputError && !isNonFinisher(finish));
  const stayedAway = !failed && !finish.codes && elapsed === undefined && finish.points === undefined;
  const codes = settings.abandoned ? codeOnly(ABN) : stayedAway ? codeOnly(DNC) : finish.codes;
  const isOut = isNonFinisher({ codes }) || codes?.main === ABN;
  const finished = !failed && !isOut && handicap !== undefined && elapsed !== undefined;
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
    elapsed,
    rating: handicap?.rating,
  };
}

/** What there is to say of her points, or of why she has none. */
function pointsNote(boat: Scored, tariff: Tariff): Note | undefined {
  const { codes, given, failed } = boat;
  if (failed || codes?.main === ABN) return undefined;
  const main = codes?.main;
  if (given !== undefined) {
    const isExpected = main && (!isNonFinisher(boat) || given === tariff.forCode(main));
    return isExpected ? undefined : messages.typedPoints();
  }
  if (main?.scores === "given") return messages.needsPoints(main.name);
  if (main?.scores === "average") return messages.averagedLater();
  return codes && !main && boat.elapsed === undefined ? messages.needsTime(codes.text) : undefined;
}

/** Each boat's rows. One sail number under two names is two boats, as it is in the series. */
function boatsIn(fleet: readonly Scored[]): Scored[][] {
  const boats: Scored[][] = [];
  for (const rows of groupBy(fleet, ({ entry }) => entry.key).values()) {
    const named = rows.length > 1 ? groupBy(rows, ({ entry }) => matchKey(entry.boat)) : undefined;
    boats.push(...(named && named.size - Number(named.has("")) > 1 ? named.values() : [rows]));
  }
  return boats;
}

function awardPoints({ settings, method }: Race, fleet: readonly Scored[]): void {
  const tariff = tariffOf(boatsIn(fleet), settings);
  const { entries, finishers } = tariff.counts;
  if (entries < finishers) throw new InputError(messages.fewEntries(entries, finishers));
  for (const boat of fleet) {
    if (boat.place === 1) boat.notes.push(...(method.warnings ?? []));
    boat.points = tariff.forResult(boat);
    const note = pointsNote(boat, tariff);
    if (note) boat.notes.push(note);
  }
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
  const finishers = boats.filter(({ finished }) => finished);
  const { delays = [], fellBack } = pursuit?.judge(finishers) ?? {};
  delays.forEach((delay, at) => (finishers[at].delay = delay));
  const race = fellBack
    ? { ...sailing.race, method: { ...method, correction: method.pursuitFallback! } }
    : sailing.race;

  const overall = finishingOrder(race, boats);
  for (const { boat, place } of overall) boat.overall = place;
  const fleets = settings.scoreBy === "overall" ? [boats] : byClass(boats);
  const results = fleets.map((fleet) => {
    const order = fleets.length === 1 ? overall : finishingOrder(race, fleet);
    awardPlaces(race, order);
    for (const { notes, finished, entry } of fleet) {
      if (fellBack && finished) notes.push(fellBack);
      if (fleets.length > 1 && !entry.class) notes.push(messages.noClass());
    }
    noteBlankStarts(fleet);
    awardPoints(race, fleet);
    return order
      .map(({ boat }) => boat)
      .concat(fleet.filter(({ finished }) => !finished))
      .sort(byResult);
  });
  noteMisspeltClasses(fleets);
  noteOtherCourses(sailing, results);
  return { race: sailing.race, scored: ([] as Scored[]).concat(...results), fellBack };
}

/** Whether her row is wrong or her rating is missing. Redress that waits for the series' average is neither. */
export function lacksPoints(boat: Scored): boolean {
  return (
    boat.points === undefined && boat.codes?.main !== ABN && (boat.failed || scoringOf(boat) !== "average")
  );
}
