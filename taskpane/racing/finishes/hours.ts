// Works out the hour of a time from the start and the other finishes. All times are seconds after midnight.
import { SECONDS_PER_DAY as DAY } from "../../../src/tables/dates";
import type { TypedTime } from "./typed-result";

const HOUR = 3600;
/** Boats are entered in finishing order, more or less: a step back counts as this many forward. */
const BACKWARDS = 3;
/** After a longer step than this, another hour is likely enough to be pointed out. */
const SURE_STEP = 20 * 60;
/** A whole time that is further than this from the other finishes is more likely a slip. */
const FAR = 3 * HOUR;

export interface Bearings {
  /** Hers. An elapsed time has 0. */
  start?: number;
  /** The finishes that hers is likely to follow. */
  after: readonly number[];
  /** How long the first boat took in the race before. */
  usual?: number;
  /** Elapsed times don't go round at midnight. */
  isElapsed?: boolean;
}

export interface Understood {
  seconds: number;
  /** "hour": another hour is possible. "far": it is before the start, or far from the rest. */
  doubt?: "hour" | "far";
}

/** Undefined for a time that no clock shows, and where nothing tells the hour. */
export function understand(time: TypedTime, bearings: Bearings): Understood | undefined {
  const { start, after, usual, isElapsed } = bearings;
  const onClock = (seconds: number): number => (isElapsed ? seconds : ((seconds % DAY) + DAY) % DAY);
  const step = (from: number, to: number): number => onClock(to - from + DAY / 2) - DAY / 2;
  const cost = (from: number, to: number): number => Math.max(step(from, to), -BACKWARDS * step(from, to));
  const isEarly = (seconds: number): boolean =>
    start !== undefined && step(start, seconds) <= 0 && step(start, seconds) > -FAR;
  const least = (options: number[], by: (option: number) => number): number =>
    options.reduce((best, option) => (by(option) < by(best) ? option : best));

  if (time.dated) return { seconds: time.seconds };
  if (time.hours !== undefined || time.seconds >= HOUR) {
    if (!isElapsed && (time.hours ?? 24) > 23) return undefined;
    const typed = (time.hours ?? 0) * HOUR + time.seconds;
    const distance = (seconds: number): number =>
      after.length > 0
        ? Math.min(...after.map((other) => Math.abs(step(other, seconds))))
        : onClock(seconds - (start ?? seconds)) / 4;
    const evening = typed + DAY / 2;
    const isPm = time.mayBePm && !isElapsed && distance(evening) < Math.min(distance(typed), FAR / 2);
    const seconds = isPm ? evening : typed;
    return {
      seconds,
      doubt: isEarly(seconds) || distance(seconds) > FAR ? "far" : isPm ? "hour" : undefined,
    };
  }

  /** This time in the hours around another, but never before her start. */
  const around = (from: number): number[] => {
    const options = [-1, 0, 1].map((hours) =>
      onClock((Math.floor(from / HOUR) + hours) * HOUR + time.seconds),
    );
    const possible = options.filter((option) => !isEarly(option));
    return possible.length > 0 ? possible : around(start!);
  };
  if (after.length === 0) {
    if (start === undefined) return undefined;
    const expected = start + (usual ?? 0);
    return { seconds: least(around(expected), (option) => Math.abs(step(expected, option))), doubt: "hour" };
  }
  const costOf = (option: number): number => Math.min(...after.map((from) => cost(from, option)));
  const readings = after.map((from) => least(around(from), (option) => cost(from, option)));
  const seconds = least(readings, costOf);
  const isSure = costOf(seconds) <= SURE_STEP && readings.every((reading) => reading === seconds);
  return { seconds, doubt: isSure ? undefined : "hour" };
}
