import { type Grid, isBlankOrZero } from "../src/tables/cells";
import { attempt, InputError } from "../src/tables/input-error";
import { findHeaderRow } from "../src/tables/header-rows";
import { readLayout, readTable } from "../src/tables/read-table";
import { isKind } from "../src/text/notes";
import { FINISH_FIELDS } from "../src/scoring/finishes";
import { messages as raceMessages } from "../src/scoring/messages";
import { openRace } from "../src/scoring/race/open";
import { readSailing } from "../src/scoring/race/read";
import { openRatings } from "../src/scoring/ratings";
import type { ScoringSettings } from "../src/scoring/settings";
import { type ScoredRace, scoreRaces } from "../src/scoring/series/engine";
import { inRace, messages } from "../src/scoring/series/messages";
import { RESULT_FIELDS, type Shown } from "../src/scoring/series/results";
import type { Series } from "../src/scoring/series/series";
import { legsOf, type RaceRows, splitRaces } from "../src/scoring/series/split-races";

/** Whether a table has finishing times, and not the points that come from them. */
export function hasTimes(grid: Grid): boolean {
  if (findHeaderRow(grid, FINISH_FIELDS) < 0) return false;
  const timed = readTable(grid, FINISH_FIELDS)
    .rows.map(({ record }) => record)
    .filter(
      ({ finish, elapsed, seconds, code }) => !code && ![finish, elapsed, seconds].every(isBlankOrZero),
    );
  return timed.length > 0 && timed.every(({ points }) => points === undefined);
}

/** Scores each race of a table of finishes, all with the same settings. Throws an InputError if they don't suit one. */
export function scoreFinishes(
  finishes: Grid,
  settings: ScoringSettings,
  ratingsGrid: Grid | undefined,
  legs: readonly RaceRows[],
): { races: ScoredRace[]; series: Series; shown: Shown } {
  readLayout(finishes, RESULT_FIELDS, ["race"]);
  const ratings = openRatings(ratingsGrid);
  const planned = splitRaces(finishes).map(({ name, grid }) => {
    if (!name) throw new InputError(messages.rowsWithoutRace());
    const sailings = attempt(() => [readSailing(grid, openRace(settings, legsOf(legs, name)), ratings)]);
    return { name, sailings };
  });
  const sailings = planned.flatMap((race) => (race.sailings instanceof InputError ? [] : race.sailings));
  const entries = sailings.flatMap((sailing) => sailing.finishes.map(({ entry }) => entry));
  const { races, standings } = scoreRaces({
    entries: [],
    races: planned,
    settings,
    orderedByName: true,
    follows: (note) => !isKind(note, raceMessages.averagedLater),
  });
  const series = standings();
  for (const { name, failure } of races) {
    if (failure && !isKind(failure, messages.everyBoat)) throw new InputError(inRace(name, failure));
    if (failure) series.notes.push(inRace(name, messages.spoiled(failure)));
  }
  return {
    races,
    series,
    shown: { boat: entries.some(({ boat }) => boat), class: entries.some((entry) => entry.class) },
  };
}
