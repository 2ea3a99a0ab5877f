import { exceeds, round } from "../../maths/rounding";
import { InputError } from "../../tables/input-error";
import { correctionOf, PACE_OF_ONE, PHRF_B } from "../methods";
import { isOnDistance, type Race, usesScratch } from "./open";
import { messages } from "../race-messages";

/** FinRating §6.5: the first finisher may be this far off her calculated time. */
export const PURSUIT_TOLERANCE = 0.1;

/** The seconds per mile that a rating stands for. */
function paceOf(race: Race, rating: number): number {
  if (race.method.startsWith("PHRF")) return (race.settings.phrfB ?? PHRF_B) + rating;
  if (race.method === "Level") return PACE_OF_ONE;
  return usesScratch(race) ? rating : PACE_OF_ONE / rating;
}

/** Each boat's calculated seconds: over the distance, or so that the slowest takes the set duration. */
export function pursuitTimes(race: Race, ratings: readonly number[]): number[] {
  const {
    method,
    distance,
    wind = "base",
    settings: { duration },
  } = race;
  if (duration && !isOnDistance(race)) {
    const factors = ratings.map((rating) => correctionOf(race, rating).factor);
    const slowest = factors.reduce((a, b) => Math.min(a, b), Infinity);
    return factors.map((factor) => (duration * slowest) / factor);
  }
  if (wind !== "base") throw new InputError(messages.baseOnly());
  if (!distance) throw new InputError(messages.needsSetting(method, "Distance / Duration"));
  return ratings.map((rating) => paceOf(race, rating) * distance);
}

/** How many whole seconds after the slowest boat each one starts, so that all are due to finish together. */
export function pursuitDelays(times: readonly number[]): number[] {
  const longest = times.reduce((a, b) => Math.max(a, b), 0);
  return times.map((time) => round(longest - time));
}

/** §6.5: by what share the first finisher missed her calculated time, if that is too much. */
export function missedBy(elapsed: number, calculated: number): number | undefined {
  const share = Math.abs(elapsed - calculated) / calculated;
  return exceeds(share, PURSUIT_TOLERANCE) ? share : undefined;
}
