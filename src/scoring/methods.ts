import { round } from "../maths/rounding";
import { type Field, numberField } from "../tables/fields";
import { type Race, usesScratch } from "./race/open";

/** Corrected time = elapsed time × factor + offset, in seconds. */
export interface Correction {
  factor: number;
  offset: number;
}

/** FinRating §6.4: the seconds per mile of a boat whose rating is 1. ORC's time on time has the same. */
export const PACE_OF_ONE = 600;
/** The usual constants of PHRF's time on time. The regulation has none. */
export const PHRF_A = 650;
export const PHRF_B = 550;

const rating = { header: "Rating", help: "" };
const FACTOR = numberField({ ...rating, min: 0.2, max: 3 });
const PHRF = numberField({ ...rating, min: -300, max: 500, zero: true });
const ALLOWANCE = numberField({ ...rating, min: 100, max: 3000 });

/** What a rating looks like under the race's method. */
export function ratingField(race: Race): Field<number> {
  if (race.method.startsWith("PHRF")) return PHRF;
  return usesScratch(race) ? ALLOWANCE : FACTOR;
}

/** `scratch` is the lowest allowance in the fleet, from which ORC's time on distance is counted. */
export function correctionOf(
  race: Race,
  rating: number,
  scratch = race.settings.scratchTod ?? 0,
): Correction {
  const {
    method,
    distance = 0,
    settings: { phrfA = PHRF_A, phrfB = PHRF_B },
  } = race;
  if (usesScratch(race)) return { factor: 1, offset: -(rating - scratch) * distance };
  switch (method) {
    case "Level":
      return { factor: 1, offset: 0 };
    case "FinRating ToD":
      return { factor: 1, offset: PACE_OF_ONE * (1 - 1 / rating) * distance };
    case "PHRF ToD":
      return { factor: 1, offset: -rating * distance };
    case "PHRF ToT":
      return { factor: phrfA / (phrfB + rating), offset: 0 };
    default:
      return { factor: rating, offset: 0 };
  }
}

/** FinRating §6.3 and ORC count in whole seconds, whatever the setting. */
export function alwaysRounds({ method }: Race): boolean {
  return method.startsWith("FinRating") || method.startsWith("ORC");
}

/** Corrected seconds before any rounding of the result. */
export function exactTime(race: Race, elapsed: number, { factor, offset }: Correction): number {
  return round((alwaysRounds(race) ? round(elapsed) : elapsed) * factor + offset, 7);
}

/** Corrected seconds, rounded once, half up. */
export function correctedTime(race: Race, elapsed: number, correction: Correction): number {
  const exact = exactTime(race, elapsed, correction);
  return race.settings.rounding === "none" && !alwaysRounds(race) ? exact : round(exact);
}
