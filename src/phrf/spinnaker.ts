import { atLeast, exceeds } from "../maths/rounding";
import { type BandTable, lookUp } from "./bands";

/** The formula is printed as a division, which would reward a long luff. */
export type LuffExcess = "adds girth" | "as printed";
export type AsymTack = "bow" | "sprit" | "pole";

/** Table 3: rated G/JS, and the adjustment in s/NM. */
// prettier-ignore
export const TABLE_3: BandTable = {
  decimals: 3,
  below: 0,
  bands: [[1.801, -1], [1.851, -2], [1.901, -3], [1.951, -4], [2.001, -5], [2.051, -6], [2.101, -7]],
  onwards: { every: 0.05, by: -1 },
};

/** Part II: the most girth without penalty, as multiples of JS. The first is also the asymmetric's foot. */
const FREE_GIRTH = 1.8;
const FREE_MID_GIRTH = 1.75;
/** Part II, asymmetrical: AMG is at least this share of ASF. */
const LEAST_MID_GIRTH = 0.75;
/** Part II, asymmetrical: s/NM for a sail tacked at the bow, on a pennant of at most this many feet. */
const BOW_CREDIT = +9;
const LONGEST_PENNANT = 2;
/** Part II: from this LP, as a multiple of J, the whisker pole may be this share of LP. */
const LONG_POLE_JIB = 1.25;
const WHISKER_SHARE = 0.8;

/** Part II: a luff beyond SLIM is converted to girth. `luffRatio` is the luff over SLIM. */
export function ratedGirth(girthRatio: number, luffRatio = 1, reading: LuffExcess = "adds girth"): number {
  const excess = Math.max(1, luffRatio);
  return reading === "adds girth" ? girthRatio * excess : girthRatio / excess;
}

/** The G/JS of a symmetric spinnaker that is as far over its limit as the asymmetric's foot or mid-girth. */
export function asymmetricGirth(asf: number, amg: number, js: number): number {
  return Math.max(asf / js, ((amg / js) * FREE_GIRTH) / FREE_MID_GIRTH);
}

export function girthPenalty(rated: number): number {
  return lookUp(TABLE_3, rated);
}

export function isTooNarrow(asf: number, amg: number): boolean {
  return !atLeast(amg, LEAST_MID_GIRTH * asf);
}

/** Part II, asymmetrical: no credit on a pole or sprit, or with a symmetric spinnaker aboard too. */
export function bowCredit(tack: AsymTack | undefined, pennant = 0, alsoSymmetric = false): number {
  return tack === "bow" && atLeast(LONGEST_PENNANT, pennant) && !alsoSymmetric ? BOW_CREDIT : 0;
}

/** Part II: the longest SPL. */
export function poleLimit(js: number, g = 0): number {
  return Math.max(js, g / FREE_GIRTH);
}

/** Part II: the longest WPL. LP is in feet. */
export function whiskerLimit(lp: number, j: number, js = j): number {
  return exceeds(lp, LONG_POLE_JIB * j) ? Math.max(js, WHISKER_SHARE * lp) : js;
}
