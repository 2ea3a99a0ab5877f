import { round } from "../maths/rounding";

/** §10 */
export const SCALE = 0.93;
export const SAIL_AREA_EXPONENT = 0.4;
export const WEIGHT_EXPONENT = 0.325;
/** §11 */
export const RATING_DECIMALS = 3;

/** The specification never gives the length factor. This is the last value that we found published, in 2010. */
export const PROVISIONAL_LENGTH_FACTOR = 0.3;

/** Rated length in m, rated sail area in m², rated weight in kg, and the product of the drag and lift factors. */
export interface RatedFigures {
  rl: number;
  rsa: number;
  rw: number;
  drag?: number;
}

/** §10 */
export function unroundedRating({ rl, rsa, rw, drag = 1 }: RatedFigures, lengthFactor: number): number {
  return (drag * SCALE * rl ** lengthFactor * rsa ** SAIL_AREA_EXPONENT) / rw ** WEIGHT_EXPONENT;
}

/** §11: the rating is the only figure that is rounded. */
export function rating(figures: RatedFigures, lengthFactor = PROVISIONAL_LENGTH_FACTOR): number {
  return round(unroundedRating(figures, lengthFactor), RATING_DECIMALS);
}

/** §10 solved for the length factor, given a rating that was issued. */
export function impliedLengthFactor(omr: number, figures: RatedFigures): number {
  return Math.log(omr / unroundedRating(figures, 0)) / Math.log(figures.rl);
}

/** §11: what a change of rating adds to her corrected time, for each hour that she sails. */
export function secondsPerHour(before: number, after: number): number {
  return round((after - before) * 3600, 1);
}
