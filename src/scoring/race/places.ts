import { round } from "../../maths/rounding";
import { allowanceAtWind, impliedWind } from "../../orc/polar/wind";
import type { Finisher } from "../finishes";
import { correctedTime, type Correction, correctionOf, exactTime } from "../methods";
import { type Race, usesScratch } from "./open";
import { messages } from "../race-messages";

/** Where a boat stands among those that she is compared with. Times are in seconds. */
export interface Standing {
  place: number;
  /** A7: tied boats share the points of their places. */
  points: number;
  corrected: number;
  behind: number;
  /** How much sooner she had to finish to beat the boat ahead. */
  toGain?: number;
  rating?: number;
  impliedWind?: number;
  scoringWind?: number;
  notes: string[];
}

/** In a pursuit race a boat's time is counted from the first start, and not corrected. */
export type Delays = ReadonlyMap<Finisher, number>;

/** Shares of the fleet's usual elapsed time. In 500 club races, under 1 % of winners were further ahead. */
const FAR_AHEAD = 0.3;
const FAR_BEHIND = 1;
const SHORTEST_RACE = 120;
const FASTEST_KNOTS = 45;

interface Timed extends Pick<Standing, "corrected" | "rating" | "impliedWind" | "scoringWind"> {
  boat: Finisher;
  elapsed: number;
  correction: Correction;
}

function correct(
  race: Race,
  finishers: readonly Finisher[],
  fleet: readonly Finisher[],
  delays?: Delays,
): Timed[] {
  const implied = finishers.map(
    ({ handicap, elapsed }) => handicap!.curve && impliedWind(handicap!.curve, elapsed! / race.distance!),
  );
  const { wind } = race.settings;
  const scoringWind =
    usesScratch(race) && race.polar
      ? typeof wind === "number"
        ? wind
        : implied.reduce<number>((a, b) => Math.max(a, b ?? 0), 0)
      : undefined;
  const ratingOf = ({ handicap }: Finisher): number | undefined =>
    handicap?.curve ? allowanceAtWind(handicap.curve, scoringWind!) : handicap?.rating;
  const scratch =
    race.settings.scratchTod ??
    (usesScratch(race)
      ? fleet.reduce((least, boat) => Math.min(least, ratingOf(boat) ?? least), Infinity)
      : 0);
  return finishers.map((boat, at) => {
    const [rating, elapsed] = [ratingOf(boat), boat.elapsed!];
    const correction = delays
      ? { factor: 1, offset: delays.get(boat)! }
      : correctionOf(race, rating ?? 1, scratch);
    return {
      boat,
      elapsed,
      correction,
      corrected: correctedTime(race, elapsed, correction),
      rating,
      impliedWind: implied[at],
      scoringWind,
    };
  });
}

/** The fewest whole seconds off her time that bring her corrected time under the target. */
function secondsToBeat(race: Race, { elapsed, correction, corrected }: Timed, target: number): number {
  let seconds = Math.max(1, Math.floor((corrected - target - 1) / correction.factor));
  while (correctedTime(race, elapsed - seconds, correction) >= target) seconds++;
  return seconds;
}

/** A check for times that are far from the rest, given the finishers in order. */
function plausibility({ distance = 0 }: Race, order: readonly Timed[]): (boat: Timed) => string[] {
  const [lower, upper] = [(order.length - 1) >> 1, order.length >> 1];
  const times = order.map(({ elapsed }) => elapsed).sort((a, b) => a - b);
  return ({ elapsed, corrected }) => {
    if (corrected <= 0) return [messages.noCorrected()];
    if (elapsed < SHORTEST_RACE || (3600 * distance) / elapsed > FASTEST_KNOTS) return [messages.tooQuick()];
    if (order[upper].corrected - corrected > FAR_AHEAD * times[upper]) return [messages.muchFaster()];
    return corrected - order[lower].corrected > FAR_BEHIND * times[lower] ? [messages.muchSlower()] : [];
  };
}

/** Places the finishers of one class, or of the whole race. `fleet` has its other boats too. */
export function placeBoats(
  race: Race,
  finishers: readonly Finisher[],
  fleet: readonly Finisher[],
  delays?: Delays,
): Map<Finisher, Standing> {
  const standings = new Map<Finisher, Standing>();
  if (finishers.length === 0) return standings;
  const order = correct(race, finishers, fleet, delays).sort((a, b) => a.corrected - b.corrected);
  const doubts = plausibility(race, order);
  for (let first = 0, next = 1; first < order.length; first = next++) {
    while (order[next]?.corrected === order[first].corrected) next++;
    const tied = order.slice(first, next);
    const byRounding =
      new Set(tied.map(({ elapsed, correction }) => exactTime(race, elapsed, correction))).size > 1;
    for (const timed of tied) {
      const { boat, corrected, rating, impliedWind: wind, scoringWind } = timed;
      standings.set(boat, {
        place: first + 1,
        points: (first + 1 + next) / 2,
        corrected,
        behind: round(corrected - order[0].corrected, 7),
        toGain: first > 0 ? secondsToBeat(race, timed, order[first - 1].corrected) : undefined,
        rating,
        impliedWind: wind,
        scoringWind,
        notes: [...doubts(timed), ...(byRounding ? [messages.roundedTie()] : [])],
      });
    }
  }
  return standings;
}
