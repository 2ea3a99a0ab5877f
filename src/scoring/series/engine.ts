import { attempt, InputError } from "../../tables/input-error";
import { once } from "../../tables/once";
import { distinct, type Note, worstFirst } from "../../text/notes";
import { byClass } from "../classes";
import type { Sailing } from "../race/open";
import type { Scored } from "../race/places";
import { lacksPoints } from "../race/points";
import { type ScoredSailing, scoreSailing } from "../race/score";
import type { CountedRace } from "./counting";
import { messages } from "./messages";
import { scoreSeries, type Series, type SeriesInput } from "./series";

export interface PlannedRace extends CountedRace {
  /** None before it is sailed; or why it can't be scored. */
  sailings: readonly Sailing[] | InputError;
}

export interface ScoredRace extends CountedRace {
  sailings: ScoredSailing[];
  /** The boats of all its sailings, by class and then by place. */
  results: Scored[];
  /** Why it can't be scored. It then counts for nobody, and spoils no other race. */
  failure?: Note;
}

/** When every boat with a time has the same fault, such as no Start, it is the race's. */
function checked(sailing: ScoredSailing): ScoredSailing {
  if (sailing.scored.some(({ place }) => place)) return sailing;
  const faults = sailing.scored.filter(lacksPoints).flatMap(({ notes }) => worstFirst(notes).slice(0, 1));
  if (faults.length > 1 && distinct(faults).length === 1) throw new InputError(messages.everyBoat(faults[0]));
  return sailing;
}

function scoreRace({ sailings: planned, ...counted }: PlannedRace): ScoredRace {
  const sailings =
    planned instanceof InputError
      ? planned
      : attempt(() => planned.map((each) => checked(scoreSailing(each))));
  if (sailings instanceof InputError)
    return { ...counted, sailings: [], results: [], failure: sailings.note };
  if (sailings.length === 1) return { ...counted, sailings, results: sailings[0].scored };
  const results = byClass(sailings.flatMap(({ scored }) => scored)).flat();
  // Boats that sailed under different settings have no places overall.
  if (sailings.filter(({ race }) => !race.settings.abandoned).length > 1)
    for (const boat of results) boat.overall = undefined;
  return { ...counted, sailings, results };
}

/** The scoring engine: entries, races and finishes in; scored races out, and the standings once they are asked for. */
export function scoreRaces(planned: Omit<SeriesInput, "races"> & { races: readonly PlannedRace[] }): {
  races: ScoredRace[];
  standings(): Series;
} {
  const races = planned.races.map(scoreRace);
  return { races, standings: once(() => scoreSeries({ ...planned, races })) };
}
