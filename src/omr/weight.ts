import { interpolate } from "../maths/interpolation";
import { addYears, type Day } from "../tables/dates";
import { InputError } from "../tables/input-error";
import { messages } from "./messages";

/** §6.6 prints MAX, where §6.5 says that crew weight is capped. */
export type CrewWeight = "capped" | "as printed";

/** Weights in kg, and the rated length in m. */
export interface Weights {
  wm: number;
  rl: number;
  we?: number;
  wcd?: number;
  nc?: number;
  weighed?: Day;
}

export interface WeightSettings {
  ratingDate?: Day;
  crewWeight?: CrewWeight;
}

export interface RatedWeight {
  wp: number;
  tcw: number;
  cwa: number;
  /** The part of RW that is crew. */
  crew: number;
  rw: number;
}

/** §6.4: a weight that is older than this many years is cut by this share. */
export const YEARS_VALID = 10;
export const WEIGHT_PENALTY = -0.15;

/** §6.5: kg of gear for each of the crew. */
export const CREW_GEAR = 4;

/** §6.5: at each rated length, the share of a boat's weight that may count as crew. Between them it is linear. */
export const CREW_SHARE = [
  [6.7, 0.3],
  [12.2, 0.1],
] as const;

/** §6.4: the day after the tenth anniversary of the weighing. */
export function penaltyStart(weighed: Day): Day {
  return addYears(weighed, YEARS_VALID) + 1;
}

/** §6.4 to §6.6 */
export function ratedWeight(
  { wm, rl, we = 0, wcd = 0, nc = 0, weighed }: Weights,
  { ratingDate, crewWeight = "capped" }: WeightSettings,
): RatedWeight {
  const wp = weighed && ratingDate && ratingDate >= penaltyStart(weighed) ? WEIGHT_PENALTY * wm : 0;
  const tcw = wcd + nc * CREW_GEAR;
  const cwa = interpolate(CREW_SHARE, rl) * wm;
  const crew = crewWeight === "capped" ? Math.min(tcw, cwa) : Math.max(tcw, cwa);
  return { wp, tcw, cwa, crew, rw: wm + wp + we + crew };
}

/** RW for a cell of its own, which has no room for a note that the penalty went unchecked. */
export function checkedRatedWeight(weights: Weights, settings: WeightSettings): number {
  if (weights.weighed && !settings.ratingDate) throw new InputError(messages.needs("Weighed", "Rating date"));
  return ratedWeight(weights, settings).rw;
}
