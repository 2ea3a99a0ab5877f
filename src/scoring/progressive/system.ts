import { round } from "../../maths/rounding";
import type { Figures } from "./settings";

/** A finisher, as a progressive handicap sees her. Ratings are time on time factors. */
export interface Performer {
  /** H: her rating in this race. */
  rating: number;
  /** The rating with which she began the series. */
  starting: number;
  /** E: her seconds, over the same laps as the others and without any penalty. */
  elapsed: number;
}

/** What a race does to her rating, before rounding. */
export interface Move {
  sailedTo: number;
  next: number;
  working(): string[];
}

/** A way of moving ratings after each race. */
export interface System {
  name: string;
  /** The keys of its own settings. */
  figures: readonly (keyof Figures)[];
  /** One move for each finisher of a fleet, in the same order. */
  move(fleet: readonly Performer[], figures: Figures): Move[];
  /** What published results say of it. */
  describe(figures: Figures): string;
}

/** With fewer finishers than this, nothing changes. */
export const FEWEST_FINISHERS = 3;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** ΣH / Σ(1/E): the corrected time that all would share, were each on the rating that she sailed to. */
export function commonTime(fleet: readonly Performer[]): number {
  return sum(fleet.map(({ rating }) => rating)) / sum(fleet.map(({ elapsed }) => 1 / elapsed));
}

export function figure(value: number, decimals = 4): string {
  return String(round(value, decimals));
}

export function percent(share: number): string {
  return `${figure(100 * share, 2)} %`;
}

/** A time over her own, in seconds, as the working shows it. */
export function quotient(time: number, { elapsed }: Performer): string {
  return `${figure(time, 1)} / ${figure(elapsed, 1)} = ${figure(time / elapsed)}`;
}

/** A move of a share of the way from her rating to another, and its arithmetic. */
export function towards(rating: number, target: number, share: number): { value: number; sum(): string } {
  const value = rating + share * (target - rating);
  return {
    value,
    sum: () =>
      `${figure(rating)} + ${percent(share)} × (${figure(target)} − ${figure(rating)}) = ${figure(value, 5)}`,
  };
}
