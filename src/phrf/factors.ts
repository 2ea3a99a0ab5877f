/** The rig in feet, by Part I's abbreviations. */
export interface Rig {
  i: number;
  j: number;
  p: number;
  e: number;
}

/** Part I */
const KEEL_FACTORS = { fin: 1, scheel: 1.15, wing: 1.33, bulb: 1.33 } as const;
export type Keel = keyof typeof KEEL_FACTORS;

/** Part I: pounds of sea water in a cubic foot, the SA/D from which C is counted, and the base rating's genoa. */
const SEA_WATER = 64;
const USUAL_SAD = 21;
const BASE_GENOA = 1.48;

/** LP up to this is a multiple of J, and from this it is a percentage of J. Between them it is feet. */
export const LP_AS_MULTIPLE = 2.5;
export const LP_AS_PERCENTAGE = 70;

export function lpInFeet(lp: number, j: number): number {
  if (lp <= LP_AS_MULTIPLE) return lp * j;
  return lp >= LP_AS_PERCENTAGE ? (lp / 100) * j : lp;
}

/** Part I: SA. */
export function sailArea({ i, j, p, e }: Rig): number {
  return 0.5 * (i * j + p * e);
}

/** Part I: SA/D, with the displacement in pounds. */
export function sailAreaToDisplacement(rig: Rig, displ: number): number {
  return sailArea(rig) / (displ / SEA_WATER) ** (2 / 3);
}

/** Part I: C. */
export function distanceFromUsual(sad: number): number {
  return Math.abs(sad - USUAL_SAD);
}

/** Part I: SACF, her sail area over that of the base rating. LP is in feet. */
export function sailAreaCorrection({ i, j, p, e }: Rig, lp: number, js = j): number {
  const forestay = Math.hypot(i, j);
  return (lp * forestay + p * e) / (BASE_GENOA * js * forestay + p * e);
}

/** Part I: RMR. */
export function rightingMomentRatio(
  { i, j, p, e }: Rig,
  displ: number,
  draft: number,
  keel: Keel = "fin",
): number {
  return 0.3 * ((displ * draft) / (p ** 2 * e + i ** 2 * j)) * KEEL_FACTORS[keel];
}

/** Part I: SLIM is 95 % of the forestay. */
export function luffLimit(i: number, j: number): number {
  return 0.95 * Math.hypot(i, j);
}

/** Part II, non-spinnaker: M/G. */
export function mainToSpinnaker(
  { isp, jc, py = 0, ey = 0, ...rig }: Rig & { isp?: number; jc?: number; py?: number; ey?: number },
  displ: number,
): number {
  const sad = sailAreaToDisplacement(rig, displ);
  const areas = (rig.p * rig.e + 0.6 * py * ey) / ((isp ?? rig.i) * (jc ?? rig.j));
  return areas + (sad + distanceFromUsual(sad) - USUAL_SAD) / 45;
}
