import { translate } from "../text/language";
import { type Curve, onSameSide, type Point } from "./curve";
import type { Subject, Threshold } from "./profile";

/** Two values, one measuring step apart, on either side of a step or cliff of the rule. */
export interface Crossing {
  /** Of the higher value. */
  index: number;
  below: Point;
  above: Point;
  /** None where she has a rating on one side only. */
  thresholds: Threshold[];
}

/** A threshold that is crossed and crossed back between two of these samples is not seen. */
const SAMPLES = 32;

/** A rating in whole seconds stands still between the rule's steps. */
export function isBanded({ profile }: Subject): boolean {
  return profile.decimals === 0;
}

/** `count` indexes, evenly spread; fewer where there aren't so many. */
export function spread(from: number, to: number, count: number): number[] {
  const indexes = Array.from(
    { length: count },
    (_, at) => from + Math.round(((to - from) * at) / (count - 1)),
  );
  return [...new Set(indexes)];
}

/** The thresholds that lie between two points. */
export function thresholdsBetween(subject: Subject, a: unknown[], b: unknown[]): Threshold[] {
  if (a.length !== b.length) return [];
  const thresholds = subject.profile.thresholds.filter((_, at) => a[at] !== b[at]);
  // Bands are independent. Of OMR's thresholds, the later ones follow from the first.
  return isBanded(subject) ? thresholds : thresholds.slice(0, 1);
}

export function namesOf(thresholds: readonly Threshold[], part: "label" | "clause" = "label"): string {
  return thresholds.map((threshold) => translate(threshold[part])).join(", ");
}

/** Every crossing from one index to another, in rising order. */
export function crossingsOf(subject: Subject, curve: Curve, from: number, to: number): Crossing[] {
  function between(low: number, high: number): Crossing[] {
    const [below, above] = [curve.at(low), curve.at(high)];
    if (onSameSide(below, above)) return [];
    if (high === low + 1)
      return [
        { index: high, below, above, thresholds: thresholdsBetween(subject, below.states, above.states) },
      ];
    const middle = Math.floor((low + high) / 2);
    return [...between(low, middle), ...between(middle, high)];
  }
  const samples = spread(from, to, SAMPLES);
  return samples.slice(1).flatMap((high, at) => between(samples[at], high));
}

/** The crossings within half of today's value, on each side of it, nearest first. `reach` is that half, in steps. */
export function crossingsNear(
  subject: Subject,
  curve: Curve,
  value: number,
): { today: number; reach: number; down: Crossing[]; up: Crossing[] } {
  const today = curve.indexOf(value);
  const reach = Math.max(10, Math.ceil(Math.abs(today) / 2));
  return {
    today,
    reach,
    down: crossingsOf(subject, curve, Math.max(curve.first, today - reach), today).reverse(),
    up: crossingsOf(subject, curve, today, Math.min(curve.last, today + reach)),
  };
}
