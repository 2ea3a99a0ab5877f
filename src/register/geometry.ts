// Lengths that no sail can have together, whatever her rule. Those that are merely unusual are in proportions.ts.
import { exceeds } from "../maths/rounding";
import type { Note } from "../text/notes";
import { messages } from "./messages";

/** What must hold between some of a sail's lengths. */
export interface Shape {
  names: readonly string[];
  /** Given their headers and values, in the order of `names`. */
  check(headers: string[], lengths: number[]): Note | undefined;
}

/** Cloth stretches and tapes sag, so a length may be this share over what is possible. */
const TOLERANCE = 0.02;

function isOver(length: number, most: number, tolerance = TOLERANCE): boolean {
  return exceeds(length, most * (1 + tolerance));
}

/** A perpendicular is the shortest way from its corner, and so no longer than either side that meets there. */
export function perpendicular(name: string, ...sides: string[]): Shape[] {
  return sides.map((side) => ({
    names: [name, side],
    check: ([a, b], [length, most]) => (isOver(length, most) ? messages.longPerpendicular(a, b) : undefined),
  }));
}

/** No side is longer than the other two together. */
export function triangle(a: string, b: string, c: string, tolerance?: number): Shape {
  return {
    names: [a, b, c],
    check(headers, lengths) {
      const longest = Math.max(...lengths);
      const others = lengths[0] + lengths[1] + lengths[2] - longest;
      return isOver(longest, others, tolerance) ? messages.noTriangle(...headers) : undefined;
    },
  };
}

/** A length that is at most this share of the others together. A hollow counts as a round. */
export function atMost(name: string, share: number, ...others: string[]): Shape {
  return {
    names: [name, ...others],
    check: ([own, ...rest], [length, ...lengths]) =>
      isOver(Math.abs(length), share * lengths.reduce((sum, each) => sum + each))
        ? messages.tooLongFor(own, rest)
        : undefined,
  };
}

/** A note for each shape that the given lengths break. One slip breaks several, so no length is named twice. */
export function impossibleShapes(
  shapes: readonly Shape[],
  lengths: Readonly<Record<string, number | undefined>>,
  prefix = "",
): Note[] {
  const named: string[] = [];
  return shapes.flatMap(({ names, check }) => {
    if (names.some((name) => !lengths[name] || named.includes(name))) return [];
    const note = check(
      names.map((name) => prefix + name),
      names.map((name) => lengths[name]!),
    );
    if (note) named.push(...names);
    return note ?? [];
  });
}
