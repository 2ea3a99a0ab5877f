import { interpolate, type Point } from "../../maths/interpolation";
import { impliedLengthFactor, type RatedFigures, RATING_DECIMALS } from "../rating";

/** §11: a published rating stands for anything within half of its last decimal. The very edge is left out. */
const ROUNDING = 0.5 * 10 ** -RATING_DECIMALS - 1e-10;

/** What one published rating says of the length factor at its rated length: any from `low` to `high` gives it. */
export interface Evidence {
  rl: number;
  implied: number;
  low: number;
  high: number;
}

export function evidenceFrom(published: number, figures: RatedFigures): Evidence {
  return {
    rl: figures.rl,
    implied: impliedLengthFactor(published, figures),
    low: impliedLengthFactor(published - ROUNDING, figures),
    high: impliedLengthFactor(published + ROUNDING, figures),
  };
}

export function allows({ low, high }: Evidence, lengthFactor: number): boolean {
  return low <= lengthFactor && lengthFactor <= high;
}

/** Whether a length factor by rated length gives the boat its published rating. A constant has one point. */
export function reproduces(points: readonly Point[], boat: Evidence): boolean {
  return allows(boat, interpolate(points, boat.rl));
}
