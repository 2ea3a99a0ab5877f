/** Far above the error of a few floating-point operations, and far below any measurement's last digit. */
const RELATIVE_NOISE = 1e-13;

/** Looking one up is much quicker than raising ten to a power. */
const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];

/** Rounds the decimal value, halves away from zero: 1.0005 gives 1.001, although its binary value is lower. */
export function round(value: number, decimals = 0): number {
  const scale = SCALES[decimals] ?? 10 ** decimals;
  const units = Math.floor(Math.abs(value) * scale * (1 + RELATIVE_NOISE) + 0.5);
  return units === 0 ? 0 : (Math.sign(value) * units) / scale;
}

/** a ≥ b on the decimal values, so that a measurement exactly on a limit counts as on it. */
export function atLeast(a: number, b: number): boolean {
  return a >= b - Math.max(Math.abs(a), Math.abs(b)) * RELATIVE_NOISE;
}

/** a > b on the decimal values. */
export function exceeds(a: number, b: number): boolean {
  return !atLeast(b, a);
}
