import { SECONDS_PER_DAY } from "../tables/dates";
import { InputError } from "../tables/input-error";
import { once } from "../tables/once";
import type { Entrant } from "./race/entrants";
import type { Finisher, StartOf } from "./finishes";
import type { Race } from "./race/open";
import type { Delays } from "./race/places";
import { missedBy, pursuitDelays, pursuitTimes } from "./race/pursuit";
import { messages } from "./race-messages";
import { type Clock, readClock } from "./times";

/** When each boat starts and, in a pursuit race, what follows from that. */
export interface Starts {
  startOf: StartOf;
  /** For a pursuit race: the delays by which the finishers are placed, or why they are placed by time on time. */
  pursuit(finishers: readonly Finisher[]): { delays?: Delays; fellBack?: string };
}

function absolute({ day = 0, seconds }: Clock): number {
  return day * SECONDS_PER_DAY + seconds;
}

export function startsOf(race: Race, entrants: readonly Entrant[]): Starts {
  const { start, pursuit } = race.settings;
  const gun = once(() => (start === undefined ? undefined : readClock("Start", start, entrants[0]?.context)));
  if (!pursuit) return { startOf: gun, pursuit: () => ({}) };

  const rated = entrants.filter(({ handicap }) => handicap);
  if (rated.some(({ handicap }) => handicap!.curve && !handicap!.rating))
    throw new InputError(messages.noPursuit());
  const calculated = once(() => {
    const times = pursuitTimes(
      race,
      rated.map(({ handicap }) => handicap!.rating ?? 1),
    );
    const delays = pursuitDelays(times);
    return new Map(rated.map(({ index }, at) => [index, { time: times[at], delay: delays[at] }]));
  });
  const delayOf = ({ index }: Entrant): number => calculated().get(index)?.delay ?? 0;
  // A missing distance is a fault of the race, and not of each boat.
  if (rated.some(({ record }) => record.start === undefined) || race.wind) calculated();

  /** Seconds from the start of the race's day, or from a date long past if every start has a date. */
  function startedAt(boat: Finisher): number {
    if (boat.record.start === undefined) return (gun()?.seconds ?? 0) + delayOf(boat);
    const own = readClock("Start", boat.record.start, boat.context);
    const first = gun();
    if (!first) return absolute(own);
    return own.seconds + (own.seconds < first.seconds ? SECONDS_PER_DAY : 0);
  }

  return {
    startOf: (entrant) => {
      const first = gun();
      return first && { ...first, orDay: undefined, seconds: first.seconds + delayOf(entrant) };
    },
    pursuit(finishers) {
      const starts = finishers.map(startedAt);
      const origin = gun()?.seconds ?? starts.reduce((a, b) => Math.min(a, b), Infinity);
      const delays = new Map(finishers.map((boat, at) => [boat, starts[at] - origin]));
      if (!race.wind || finishers.length === 0) return { delays };
      // FinRating §6.5. Of boats that finish together, any that is too far off decides it.
      const finishOf = (boat: Finisher): number => delays.get(boat)! + boat.elapsed!;
      const earliest = finishers.reduce((least, boat) => Math.min(least, finishOf(boat)), Infinity);
      const shares = finishers
        .filter((boat) => finishOf(boat) === earliest)
        .map((boat) => missedBy(boat.elapsed!, calculated().get(boat.index)!.time) ?? 0);
      const share = Math.max(...shares);
      return share ? { fellBack: messages.fellBack(share) } : { delays };
    },
  };
}
