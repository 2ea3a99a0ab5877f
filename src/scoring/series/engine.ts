import { attempt, InputError } from "../../tables/input-error";
import { once } from "../../tables/once";
import { distinct, type Note, worstFirst } from "../../text/notes";
import { byClass } from "../classes";
import { messages as raceMessages } from "../messages";
import { type Ledger, openLedger } from "../race/carry";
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
  /** The same for each class that alone can't be scored. Its boats are not among the results. */
  classFailures: Note[];
}

/** The fault that every boat with a time has, such as no Start. It is then theirs together. */
function commonFault(boats: readonly Scored[]): Note | undefined {
  if (boats.some(({ place }) => place)) return undefined;
  const faults = boats.filter(lacksPoints).flatMap(({ notes }) => worstFirst(notes).slice(0, 1));
  return faults.length > 1 && distinct(faults).length === 1 ? faults[0] : undefined;
}

/** Leaves out each class that has a common fault. Throws an InputError if the whole race has one. */
function checked(sailings: ScoredSailing[]): { sailings: ScoredSailing[]; classFailures: Note[] } {
  const fault = commonFault(([] as Scored[]).concat(...sailings.map(({ scored }) => scored)));
  if (fault) throw new InputError(messages.everyBoat(fault));
  const classFailures: Note[] = [];
  const sound = sailings.flatMap((sailing) => {
    if (sailing.race.settings.scoreBy === "overall" || !sailing.scored.some(lacksPoints)) return sailing;
    const scored = byClass(sailing.scored).flatMap((fleet) => {
      const cause = commonFault(fleet);
      if (cause) classFailures.push(raceMessages.classSpoiled(fleet[0].entry.class || "–", cause));
      return cause ? [] : fleet;
    });
    return scored.length > 0 ? { ...sailing, scored } : [];
  });
  return { sailings: sound, classFailures };
}

function scoreRace({ sailings: planned, ...race }: PlannedRace, ledger: Ledger): ScoredRace {
  const outcome = attempt(() => {
    if (planned instanceof InputError) throw planned;
    const scored = planned.map((each) => scoreSailing(ledger.carry(each)));
    // Where nobody can be placed no rating moves, but one that was typed for the race still holds after it.
    ledger.add(scored);
    return checked(scored);
  });
  if (outcome instanceof InputError)
    return { ...race, sailings: [], results: [], failure: outcome.note, classFailures: [] };
  const { sailings, classFailures } = outcome;
  const counted = { ...race, classFailures };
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
  const ledger = openLedger();
  const races = planned.races.map((race) => scoreRace(race, ledger));
  return { races, standings: once(() => scoreSeries({ ...planned, races })) };
}
