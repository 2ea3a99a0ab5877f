import { round } from "../maths/rounding";
import type { Note } from "../text/notes";
import { messages } from "./messages";

/** Two columns, the ratio between their figures if both are given, and the range in which real boats have it. */
export type Proportion = readonly [
  a: string,
  b: string,
  ratio: number | undefined,
  least: number,
  most: number,
];

export function over(a: number | undefined, b: number | undefined, power = 1): number | undefined {
  return a && b && a / b ** power;
}

/** A note for each pair of figures that are plausible alone, but not together. */
export function outOfProportion(proportions: readonly Proportion[]): Note[] {
  return proportions
    .filter(([, , ratio, least, most]) => ratio && (round(ratio, 6) < least || round(ratio, 6) > most))
    .map(([a, b]) => messages.outOfProportion(a, b));
}
