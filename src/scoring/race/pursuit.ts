import { exceeds, round } from "../../maths/rounding";
import { SECONDS_PER_DAY } from "../../tables/dates";
import { InputError } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { clockOf, isTimed, type TypedClock } from "../finishes";
import { messages } from "../messages";
import { messages as methodMessages } from "../methods/messages";
import { paceOf } from "../methods/method";
import type { Clock } from "../times";
import { awaitsWind, type Entrant } from "./entrants";
import type { Race } from "./open";

/** FinRating §6.5: the first finisher may be this far off her calculated time. */
export const PURSUIT_TOLERANCE = 0.1;

/** A boat's calculated seconds, and how many whole seconds after the slowest boat she starts. */
export interface Slot {
  calculated: number;
  delay: number;
}

/** Over the distance, or so that the slowest takes the set duration. */
function calculatedTimes(
  { method, distance, settings: { duration } }: Race,
  ratings: readonly number[],
): number[] {
  if (duration && !method.byDistance) {
    const factors = ratings.map((rating) => method.correction(rating, 0, 0).factor);
    const slowest = factors.reduce((a, b) => Math.min(a, b), Infinity);
    return factors.map((factor) => (duration * slowest) / factor);
  }
  const paces = ratings.map((rating) => paceOf(method, rating));
  if (!distance) throw new InputError(methodMessages.needsSetting(method.name, "Distance / Duration"));
  return paces.map((pace) => pace * distance);
}

/** §6.5: the slowest boat starts first, and all are due to finish together. By index; an unrated boat has none. */
export function slotsOf(race: Race, entrants: readonly Entrant[]): Map<number, Slot> {
  if (entrants.some(awaitsWind)) throw new InputError(messages.noPursuit());
  const rated = entrants.filter(({ handicap }) => handicap);
  const times = calculatedTimes(
    race,
    rated.map(({ handicap }) => handicap!.rating ?? 1),
  );
  const longest = times.reduce((a, b) => Math.max(a, b), 0);
  const step = race.settings.startRounding === "minute" ? 60 : 1;
  return new Map(
    rated.map(({ index }, at) => [
      index,
      { calculated: times[at], delay: step * round((longest - times[at]) / step) },
    ]),
  );
}

/** How long after the gun a start is. One that is earlier in the day is on the next day. */
export function delayAfter(gun: Clock, { seconds }: Clock): number {
  return seconds - gun.seconds + (seconds < gun.seconds ? SECONDS_PER_DAY : 0);
}

/** The starts of a pursuit race that is being scored. */
export interface PursuitStarts {
  gunOf(boat: Entrant): TypedClock;
  /** The seconds from the first start to each finisher's; or why they are placed by corrected time instead. */
  judge(finishers: readonly (Entrant & { elapsed?: number })[]): { delays?: number[]; fellBack?: Note };
}

export function pursuitStarts(race: Race, entrants: readonly Entrant[]): PursuitStarts {
  const { pursuitFallback } = race.method;
  // Where nobody is timed, or every boat has a start of her own, the race needs no distance.
  const isCalculated =
    entrants.some(({ finish }) => isTimed(finish)) &&
    (pursuitFallback || entrants.some((boat) => awaitsWind(boat) || (boat.handicap && !boat.finish.start)));
  const slots = isCalculated ? slotsOf(race, entrants) : new Map<number, Slot>();
  const delayOf = ({ index }: Entrant): number => slots.get(index)?.delay ?? 0;

  /** Seconds from the gun; or without one, from a day long past. */
  function startedAt(boat: Entrant): number {
    const [gun, own] = [boat.finish.gun, boat.finish.start].map(clockOf);
    if (!own) return delayOf(boat);
    return gun ? delayAfter(gun, own) : (own.day ?? 0) * SECONDS_PER_DAY + own.seconds;
  }

  return {
    gunOf(boat) {
      const { gun } = boat.finish;
      return !gun || gun instanceof InputError
        ? gun
        : { ...gun, orDay: undefined, seconds: gun.seconds + delayOf(boat) };
    },
    judge(finishers) {
      const starts = finishers.map(startedAt);
      const origin = finishers[0]?.finish.gun ? 0 : starts.reduce((a, b) => Math.min(a, b), Infinity);
      const delays = starts.map((start) => start - origin);
      if (!pursuitFallback) return { delays };
      const homeAt = finishers.map(({ elapsed }, at) => delays[at] + elapsed!);
      const earliest = homeAt.reduce((a, b) => Math.min(a, b), Infinity);
      // Of boats that finish together, any that is too far off decides it.
      const share = finishers.reduce((worst, { index, elapsed }, at) => {
        const { calculated } = slots.get(index)!;
        return homeAt[at] === earliest
          ? Math.max(worst, Math.abs(elapsed! - calculated) / calculated)
          : worst;
      }, 0);
      return exceeds(share, PURSUIT_TOLERANCE) ? { fellBack: messages.fellBack(share) } : { delays };
    },
  };
}
