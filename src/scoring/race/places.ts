import { round } from "../../maths/rounding";
import { allowanceAtWind, impliedWind } from "../../orc/polar/wind";
import type { Note } from "../../text/notes";
import { messages } from "../messages";
import { ranksOf } from "./by-place";
import { adjusted, lapScale } from "./laps";
import { correctedTime, exactTime, type Race } from "./open";
import type { Scored, Timed } from "./scored";

export type { Scored };

/** Shares of the fleet's usual elapsed time. In 500 club races, under 1 % of winners were further ahead. */
const FAR_AHEAD = 0.3;
const FAR_BEHIND = 1;
const SHORTEST_RACE = 120;
const FASTEST_KNOTS = 45;

/** The committee's wind, or else the highest that a finisher's time implies. */
function scoringWindOf({ settings: { wind }, distance }: Race, finishers: readonly Scored[]): number {
  const scaleOf = lapScale(finishers);
  for (const boat of finishers)
    boat.impliedWind = impliedWind(boat.handicap!.curve!, (boat.elapsed! * scaleOf(boat)) / distance!);
  return typeof wind === "number"
    ? wind
    : finishers.reduce((most, boat) => Math.max(most, boat.impliedWind!), 0);
}

/** The timed finishers among these boats, by corrected time. Tied boats have the same place. */
export function finishingOrder(race: Race, fleet: readonly Scored[]): Timed[] {
  const { method, settings, distance = 0 } = race;
  const finishers = fleet.filter(({ finished, elapsed }) => finished && elapsed !== undefined);
  if (finishers.length === 0) return [];
  const scaleOf = lapScale(finishers);
  const scoringWind = method.hasCurves ? scoringWindOf(race, finishers) : undefined;
  const ratingOf = ({ handicap }: Scored): number | undefined =>
    handicap?.curve ? allowanceAtWind(handicap.curve, scoringWind!) : handicap?.rating;
  const scratch = method.fromScratch
    ? (settings.scratchTod ??
      fleet.reduce((least, boat) => Math.min(least, ratingOf(boat) ?? least), Infinity))
    : 0;
  const order = finishers
    .map((boat): Timed => {
      const rating = ratingOf(boat);
      const elapsed = boat.elapsed!;
      const scale = scaleOf(boat);
      const handicap =
        boat.delay === undefined
          ? method.correction(rating ?? 1, distance, scratch)
          : { factor: 1, offset: boat.delay };
      const correction = adjusted(handicap, boat, scale);
      const corrected = correctedTime(race, elapsed, correction);
      return {
        boat,
        elapsed,
        scaled: elapsed * scale,
        correction,
        corrected,
        rating,
        scoringWind,
        scratch,
        place: 0,
      };
    })
    .sort((a, b) => a.corrected - b.corrected);
  order.forEach((timed, at) => {
    timed.place = at > 0 && order[at - 1].corrected === timed.corrected ? order[at - 1].place : at + 1;
  });
  return order;
}

/** The fewest whole seconds off her time that bring her corrected time under the target. */
function secondsToBeat(race: Race, { elapsed, correction, corrected }: Timed, target: number): number {
  let seconds = Math.max(1, Math.floor((corrected - target - 1) / correction.factor));
  while (correctedTime(race, elapsed - seconds, correction) >= target) seconds++;
  return seconds;
}

/** A check for times that are far from the rest. */
function plausibility({ distance = 0 }: Race, order: readonly Timed[]): (boat: Timed) => Note | undefined {
  const [lower, upper] = [(order.length - 1) >> 1, order.length >> 1];
  const times = new Float64Array(order.map(({ scaled }) => scaled)).sort();
  return ({ elapsed, scaled, corrected }) => {
    if (corrected <= 0) return messages.noCorrected();
    if (elapsed < SHORTEST_RACE || (3600 * distance) / scaled > FASTEST_KNOTS) return messages.tooQuick();
    if (order[upper].corrected - corrected > FAR_AHEAD * times[upper]) return messages.muchFaster();
    return corrected - order[lower].corrected > FAR_BEHIND * times[lower] ? messages.muchSlower() : undefined;
  };
}

/** Each of a fleet's finishers with her place, and the points that it is worth. Tied boats share theirs (A7). */
export function placesOf(
  race: Race,
  fleet: readonly Scored[],
  order: readonly Timed[],
): { boat: Scored; place: number; points: number }[] {
  const places: ReturnType<typeof placesOf> = [];
  for (const tie of ranksOf(race, fleet, order)) {
    const place = places.length + 1;
    for (const boat of tie) places.push({ boat, place, points: place + (tie.length - 1) / 2 });
  }
  return places;
}

/** Gives the timed finishers of one fleet their corrected times, and the gaps between them. */
export function awardTimes(race: Race, order: readonly Timed[]): void {
  const doubtOf = plausibility(race, order);
  const exact = ({ elapsed, correction }: Timed): number => exactTime(race, elapsed, correction);
  for (let first = 0, next = 1; first < order.length; first = next++) {
    const ahead = first > 0 ? order[first - 1].corrected : 0;
    let byRounding = false;
    for (; next < order.length && order[next].place === first + 1; next++)
      byRounding ||= exact(order[next]) !== exact(order[first]);
    for (let at = first; at < next; at++) {
      const timed = order[at];
      const { boat } = timed;
      boat.rating = timed.rating;
      boat.scoringWind = timed.scoringWind;
      if (race.method.fromScratch) boat.scratch = timed.scratch;
      boat.corrected = timed.corrected;
      boat.behind = round(timed.corrected - order[0].corrected, 7);
      if (first > 0) boat.toGain = () => secondsToBeat(race, timed, ahead);
      const doubt = doubtOf(timed);
      if (doubt) boat.notes.push(doubt);
      if (byRounding) boat.notes.push(messages.roundedTie());
    }
  }
}
