import { round } from "../maths/rounding";
import type { Measurement } from "./measurements";
import type { Subject } from "./profile";
import { trial, type Trial } from "./subject";

export interface Point extends Trial {
  value: number;
  /** The state of each of the rule's thresholds; none where she has no rating. */
  states: unknown[];
}

/** Her rating at each value of one measurement. A value is a whole number of measuring steps: its index. */
export interface Curve {
  first: number;
  last: number;
  /** The index at or below a value. */
  indexOf(value: number): number;
  at(index: number): Point;
}

export function statesOf({ profile }: Subject, { result, record }: Trial): unknown[] {
  return result ? profile.thresholds.map((threshold) => threshold.state(result, record)) : [];
}

export function curveOf(subject: Subject, { key, step, decimals, min, max }: Measurement): Curve {
  const points = new Map<number, Point>();
  function pointAt(index: number): Point {
    const value = round(index * step, decimals);
    const tried = trial(subject, { [key]: value });
    return { ...tried, value, states: statesOf(subject, tried) };
  }
  const indexOf = (value: number): number => Math.floor(round(value / step, 6));
  return {
    first: -indexOf(-min) || 0,
    last: indexOf(max),
    indexOf,
    at: (index) => points.get(index) ?? points.set(index, pointAt(index)).get(index)!,
  };
}

/** Whether two points are on the same side of every threshold. */
export function onSameSide(a: Point, b: Point): boolean {
  return a.states.length === b.states.length && a.states.every((state, at) => state === b.states[at]);
}
