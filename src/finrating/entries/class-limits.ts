import { exceeds, round } from "../../maths/rounding";

/** Limits ascend, and each is an inclusive upper bound. Band 0 is the lowest; the last has no limit. */
export function bandOf(value: number, limits: readonly number[]): number {
  return limits.filter((limit) => exceeds(value, limit)).length;
}

/** The middle of a gap, in as few decimals as keep it in the gap's middle half. */
function limitBetween(low: number, high: number, decimals: number): number {
  const middle = (low + high) / 2;
  for (let places = 0; places <= decimals; places++) {
    const limit = round(middle, places);
    if (Math.abs(limit - middle) <= (high - low) / 4) return limit;
  }
  return low;
}

/**
 * Limits for a number of classes, at the widest gaps between neighbours. A gap that would leave a boat alone in her
 * class is taken last. Equal values are never parted, so there may be fewer classes than asked for.
 */
export function naturalLimits(values: readonly number[], classes: number, decimals: number): number[] {
  const sorted = [...values].sort((a, b) => a - b);
  const width = (cut: number): number => round(sorted[cut] - sorted[cut - 1], 9);
  const gaps = [...sorted.keys()].filter((at) => at > 0 && width(at) > 0).sort((a, b) => width(b) - width(a));
  const cuts: number[] = [];
  const leavesCompany = (cut: number): boolean =>
    [0, sorted.length, ...cuts].every((edge) => Math.abs(cut - edge) > 1);
  while (cuts.length < classes - 1 && gaps.length > 0) {
    cuts.push(...gaps.splice(Math.max(0, gaps.findIndex(leavesCompany)), 1));
  }
  return cuts.sort((a, b) => a - b).map((cut) => limitBetween(sorted[cut - 1], sorted[cut], decimals));
}
