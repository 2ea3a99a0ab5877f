import { round } from "../maths/rounding";
import { allowanceAt, allowanceName, type Allowances, OLD_WIND_SPEEDS } from "../orc/allowances";
import type { Rating, Wind } from "../orc/certificate";
import { CERTIFICATE_FIELDS } from "../orc/table";
import type { Note } from "../text/notes";
import { messages } from "./messages";

/** The points of sail that count: beat VMG, 60°, 90°, 120°, 150° and run VMG. */
const POINTS_OF_SAIL = ["Beat", "R60", "R90", "R120", "R150", "Run"] as const;

/** For each wind speed: its weight, and the weights of the points of sail within it, all in per cent. */
export const WEIGHTS = {
  /** §6.1.2: the base number is 600 / time on distance. */
  base: {
    constant: 600,
    winds: [
      { knots: 8, weight: 25, points: [40, 5, 5, 5, 5, 40] },
      { knots: 12, weight: 50, points: [30, 15, 10, 15, 15, 15] },
      { knots: 16, weight: 25, points: [20, 20, 15, 20, 15, 10] },
    ],
  },
  /** §6.2.1: the light-wind number is 1000 / time on distance. */
  light: {
    constant: 1000,
    winds: [
      { knots: 4, weight: 37.5, points: [40, 5, 5, 5, 5, 40] },
      { knots: 6, weight: 37.5, points: [40, 5, 5, 5, 5, 40] },
      { knots: 8, weight: 25, points: [40, 5, 5, 5, 5, 40] },
    ],
  },
  /** §6.2.2: the heavy-wind number is 500 / time on distance. */
  heavy: {
    constant: 500,
    winds: [
      { knots: 16, weight: 25, points: [20, 20, 15, 20, 15, 10] },
      { knots: 20, weight: 37.5, points: [20, 20, 15, 20, 15, 10] },
      { knots: 24, weight: 37.5, points: [20, 20, 15, 20, 15, 10] },
    ],
  },
} as const;

export function ratingName(wind: Wind): string {
  return CERTIFICATE_FIELDS[wind].header;
}

/** Time on time comes from the time on distance before that is rounded. */
export function ratingFromTod(tod: number, wind: Wind): Required<Rating> {
  return { tod: round(tod, 1), tot: round(WEIGHTS[wind].constant / tod, 4) };
}

/** Both numbers, or else the reason why there are none. */
export interface Computed extends Rating {
  missing?: Note;
}

/** The weighted mean of the allowances. A missing one is never interpolated or extrapolated. */
export function computeRating(allowances: Allowances, wind: Wind): Computed {
  if (!POINTS_OF_SAIL.some((row) => allowances.rows[row])) return { missing: messages.noAllowances() };
  let tod = 0;
  for (const { knots, weight, points } of WEIGHTS[wind].winds) {
    if (!allowances.windSpeeds.includes(knots))
      return { missing: messages.noWindSpeed(ratingName(wind), knots) };
    for (const [index, row] of POINTS_OF_SAIL.entries()) {
      const allowance = allowanceAt(allowances, row, knots);
      if (!allowance) return { missing: messages.noAllowance(ratingName(wind), allowanceName(row, knots)) };
      tod += (weight / 100) * (points[index] / 100) * allowance;
    }
  }
  return ratingFromTod(tod, wind);
}

/** Whether a certificate has all the wind speeds of its day, but not the 4 or 24 kt that this FinRating needs. */
export function predates({ windSpeeds, rows }: Allowances, wind: Wind): boolean {
  return (
    rows.Beat !== undefined &&
    !windSpeeds.includes(4) &&
    OLD_WIND_SPEEDS.every((speed) => windSpeeds.includes(speed)) &&
    WEIGHTS[wind].winds.some(({ knots }) => !windSpeeds.includes(knots))
  );
}

/** §3.1.1: a race is scored with the published number where there is one. */
export function ratingInUse(published: Rating, allowances: Allowances, wind: Wind): Computed {
  if (published.tod && published.tot) return published;
  const computed: Computed = published.tod
    ? ratingFromTod(published.tod, wind)
    : computeRating(allowances, wind);
  return { ...computed, tot: published.tot ?? computed.tot };
}
