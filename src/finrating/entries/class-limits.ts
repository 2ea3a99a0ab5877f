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

/** How far a limit may lie from an even split, as a share of an even class: 26 boats become at worst 10 and 16. */
const LEEWAY = 1 / 4;

/**
 * Limits for a number of classes of like size. Each lies in the widest gap between neighbours that is near an even
 * split, or else in the nearest gap. Equal values are never parted, so there may be fewer classes than asked for.
 */
export function naturalLimits(values: readonly number[], classes: number, decimals: number): number[] {
  const sorted = [...values].sort((a, b) => a - b);
  const even = sorted.length / classes;
  const width = (cut: number): number => round(sorted[cut] - sorted[cut - 1], 9);
  const gaps = [...sorted.keys()].filter((at) => at > 0 && width(at) > 0);
  const cuts: number[] = [];
  while (cuts.length < classes - 1 && gaps.length > 0) {
    const away = (cut: number): number => Math.abs(cut - even * (cuts.length + 1));
    const beyond = (cut: number): number => Math.max(0, away(cut) - even * LEEWAY);
    gaps.sort((a, b) => beyond(a) - beyond(b) || width(b) - width(a) || away(a) - away(b) || a - b);
    cuts.push(gaps.shift()!);
  }
  return cuts.sort((a, b) => a - b).map((cut) => limitBetween(sorted[cut - 1], sorted[cut], decimals));
}
