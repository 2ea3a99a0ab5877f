import { type BandTable, lookUp } from "./bands";

/** Part II, rig: I over the standard I of a masthead rig, and the adjustment in s/NM. */
// prettier-ignore
const MAST_HEIGHT: BandTable = {
  decimals: 3,
  below: +15,
  bands: [
    [0.911, +12], [0.931, +9], [0.951, +6], [0.971, +3], [0.991, 0],
    [1.011, -3], [1.031, -6], [1.051, -9], [1.071, -12], [1.091, -15], [1.111, -18],
  ],
  onwards: { every: 0.02, by: -3 },
};

export function rigAdjustment(mastRatio: number): number {
  return lookUp(MAST_HEIGHT, mastRatio);
}
