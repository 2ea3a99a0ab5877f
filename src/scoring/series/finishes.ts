// A series from one table of finishes: times or places, from which each race is scored first.
import { type Grid, isBlankOrZero } from "../../tables/cells";
import { findHeader } from "../../tables/header-rows";
import { matchHeader } from "../../tables/headers";
import { attempt, InputError } from "../../tables/input-error";
import { readLayout, readTable } from "../../tables/read-table";
import { isKind, type Note } from "../../text/notes";
import { messages as codeMessages } from "../code-messages";
import { FINISH_FIELDS } from "../finishes";
import { messages as raceMessages } from "../messages";
import { openRaceOf, readSailing } from "../race/read";
import { openRatings } from "../ratings";
import type { ScoringSettings } from "../settings";
import { type CountedRace, COUNTING_FIELDS, countingOf } from "./counting";
import { type ScoredRace, scoreRaces } from "./engine";
import { inRace, messages } from "./messages";
import { RESULT_FIELDS, type Shown } from "./results";
import type { Series } from "./series";
import { legsOf, type RaceRows, splitRaces } from "./split-races";

const FINISH_KEYS = ["finish", "elapsed", "seconds", "place"] as const;
const COUNTED_FIELDS = { ...FINISH_FIELDS, ...COUNTING_FIELDS };

function hasColumn(grid: Grid, keys: readonly string[]): boolean {
  const { headers = [] } = findHeader(grid, COUNTED_FIELDS) ?? {};
  return headers.some((header) => keys.includes(matchHeader(COUNTED_FIELDS, header)?.key ?? ""));
}

/** Whether a table has finishing times or places, and not, for most of them, the points that come from them. */
export function hasFinishes(grid: Grid): boolean {
  if (!hasColumn(grid, FINISH_KEYS)) return false;
  const finishers = readTable(grid, FINISH_FIELDS).rows.filter(
    ({ record }) => !record.code && FINISH_KEYS.some((key) => !isBlankOrZero(record[key])),
  );
  const scored = finishers.filter(
    ({ record, problems }) => record.points !== undefined || problems.some(({ key }) => key === "points"),
  );
  return 2 * scored.length < finishers.length;
}

function countingIn({ name, grid }: RaceRows): CountedRace["countingFor"] {
  if (!hasColumn(grid, Object.keys(COUNTING_FIELDS))) return undefined;
  return countingOf(name, readTable(grid, COUNTED_FIELDS).rows);
}

/** The series says these itself, as it knows all who entered. */
function isOfRaceAlone(note: Note): boolean {
  return (
    note.severity !== "fault" && isKind(note, raceMessages.averagedLater, ...Object.values(codeMessages))
  );
}

/** Scores each race of a table of finishes, all with the same settings. Throws an InputError if they don't suit one. */
export function scoreFinishes(
  finishes: Grid,
  settings: ScoringSettings,
  ratingsGrid?: Grid,
  legs: readonly RaceRows[] = [],
): { races: ScoredRace[]; series: Series; shown: Shown } {
  readLayout(finishes, RESULT_FIELDS, ["race"]);
  const ratings = openRatings(ratingsGrid);
  const planned = splitRaces(finishes).map((rows) => {
    const { name, grid } = rows;
    if (!name) throw new InputError(messages.rowsWithoutRace());
    const sailings = attempt(() => [
      readSailing(grid, openRaceOf(grid, settings, legsOf(legs, name)), ratings),
    ]);
    return { name, sailings, countingFor: countingIn(rows) };
  });
  const sailings = planned.flatMap((race) => (race.sailings instanceof InputError ? [] : race.sailings));
  const entries = sailings.flatMap((sailing) => sailing.finishes.map(({ entry }) => entry));
  const { races, standings } = scoreRaces({
    entries: [],
    races: planned,
    settings,
    orderedByName: true,
    follows: (note) => !isOfRaceAlone(note),
  });
  const series = standings();
  for (const { name, failure, classFailures } of races) {
    if (failure && !isKind(failure, messages.everyBoat)) throw new InputError(inRace(name, failure));
    if (failure) series.notes.push(inRace(name, messages.spoiled(failure)));
    series.notes.push(...classFailures.map((note) => inRace(name, note)));
  }
  return {
    races,
    series,
    shown: { boat: entries.some(({ boat }) => boat), class: entries.some((entry) => entry.class) },
  };
}
