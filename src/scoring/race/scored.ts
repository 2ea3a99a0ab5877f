import type { Correction } from "../methods/method";
import type { Result } from "../tariff";
import type { Clock } from "../times";
import type { Entrant } from "./entrants";

/** What one race does to her progressive handicap. */
export interface Progress {
  /** The rating that she sailed to. Only a finisher has one. */
  sailedTo?: number;
  next: number;
  /** The arithmetic that leads to her next rating, in words and figures. */
  working(): string;
}

/** A boat's result. She has a place only if she finished, and points unless her row is wrong. Times are in seconds. */
export interface Scored extends Entrant, Result {
  /** The start that her time is counted from, and her finish, where they are known. */
  startedAt?: Clock;
  finishedAt?: Clock;
  progress?: Progress;
  elapsed?: number;
  /** In a pursuit race her time is counted from the first start, which was this long before hers, and not corrected. */
  delay?: number;
  rating?: number;
  impliedWind?: number;
  scoringWind?: number;
  /** The rating that her allowance is counted from, under a method that has one. */
  scratch?: number;
  corrected?: number;
  behind?: number;
  /** How much sooner she had to finish to beat the boat ahead. Standings never ask. */
  toGain?(): number;
  place?: number;
  /** Her place among all classes. */
  overall?: number;
  points?: number;
}

/** A timed finisher in the order of one fleet, or of all. */
export interface Timed {
  boat: Scored;
  elapsed: number;
  /** Her elapsed time over the most laps that any of them sailed. */
  scaled: number;
  correction: Correction;
  corrected: number;
  rating?: number;
  scoringWind?: number;
  scratch: number;
  place: number;
}
