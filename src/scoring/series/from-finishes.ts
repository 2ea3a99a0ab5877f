import { type Grid, isBlankOrZero } from "../../tables/cells";
import { attempt, InputError } from "../../tables/input-error";
import { findHeaderRow, readLayout, readTable } from "../../tables/read-table";
import { FINISH_FIELDS } from "../race/entrants";
import { openRace, type Race, type Scored, scoreRace } from "../race/table";
import { messages as raceMessages } from "../race-messages";
import { openRatings } from "../ratings";
import type { ScoringSettings } from "../settings";
import { messages } from "./messages";
import { RESULT_FIELDS } from "./results";
import type { RaceScore } from "./series";
import { legsOf, type RaceRows, splitRaces } from "./split-races";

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

/** Codes and penalties get their points from the series, as a race's rows don't tell how many boats entered. */
function scoreOf(race: string, boat: Scored): RaceScore {
  const { sail, codes, record, failed, placePoints } = boat;
  const notes = boat.notes.filter((note) => note !== raceMessages.averagedLater());
  const row = { race, sail, boat: boat.boat, class: boat.class, notes };
  if (failed) return { ...row, code: codes?.main === "DNE" ? codes : undefined };
  return { ...row, code: codes, points: record.points, placePoints };
}

interface ScoredFinishes {
  races: { name: string; race: Race; scored: Scored[] }[];
  scores: RaceScore[];
  /** Whether any boat has a name, and a class. */
  has: { boat: boolean; class: boolean };
}

/** Scores each race of a table of finishes, all with the same settings. */
export function scoreFinishes(
  finishes: Grid,
  settings: ScoringSettings,
  ratingsGrid: Grid | undefined,
  legs: readonly RaceRows[],
): ScoredFinishes {
  readLayout(finishes, RESULT_FIELDS, ["race"]);
  const ratings = openRatings(ratingsGrid);
  const races = splitRaces(finishes).map(({ name, grid }) => {
    if (!name) throw new InputError(messages.rowsWithoutRace());
    const result = attempt(() => {
      const race = openRace(settings, ratings, legsOf(legs, name));
      return { name, race, scored: scoreRace(grid, race) };
    });
    if (result instanceof InputError) throw new InputError(messages.inRace(name, result.message));
    return result;
  });
  const scores = races.flatMap(({ name, scored }) => scored.map((boat) => scoreOf(name, boat)));
  return {
    races,
    scores,
    has: { boat: scores.some(({ boat }) => boat), class: scores.some((score) => score.class) },
  };
}
