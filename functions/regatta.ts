import type { RegattaInput } from "../src/scoring/regatta/open";
import { regattaResultsTable, regattaStandingsTable } from "../src/scoring/regatta/tables";
import { asCell, asGrid, spill } from "./support/call";

function inputOf(...ranges: unknown[]): RegattaInput {
  const [entries, races, finishes, settings, ratings, legs, scorings] = ranges.map(asGrid);
  return { entries, races, finishes, settings, ratings, legs, scorings };
}

/**
 * Scores every race of a regatta, the latest on top.
 * @customfunction REGATTA_RESULTS
 * @param entries The entries, with their header row: Sail, and any of Boat, Class, Type, Ref, Rating, Spinnaker.
 * @param races The races, with their header row: Race, and any of Class, Date, Start, Method, Wind, Distance, Course, Pursuit, Abandoned, Race weight, Discardable.
 * @param finishes The finishes, with their header row: Race, Sail, and any of Finish, Elapsed, Place, Code, Points, Start, Rating, Laps, Time penalty, Class.
 * @param settings Two columns, name and value: Method, Discards and so on.
 * @param [ratings] The regatta's own table of ratings, the certificates table or a FLEET result.
 * @param [legs] The legs of constructed courses, with a Race column.
 * @param [race] One race to show. The default is all.
 * @param [scorings] One row for each way to score the finishes, under a header row: Scoring, and any of Class, Races, Rating column and the settings.
 * @returns A header row, any warnings, then one row for each boat in each race.
 */
export function regattaResults(
  entries: unknown[][],
  races: unknown[][],
  finishes: unknown[][],
  settings: unknown[][],
  ratings?: unknown[][],
  legs?: unknown[][],
  race?: unknown,
  scorings?: unknown[][],
): unknown[][] {
  return spill(() =>
    regattaResultsTable(
      inputOf(entries, races, finishes, settings, ratings, legs, scorings),
      asCell("Race", race),
    ),
  );
}

/**
 * The standings of a regatta under Appendix A, straight from its finishes.
 * @customfunction REGATTA_STANDINGS
 * @param entries The entries, with their header row.
 * @param races The races, with their header row.
 * @param finishes The finishes, with their header row.
 * @param settings Two columns, name and value: Method, Discards and so on.
 * @param [ratings] The regatta's own table of ratings, the certificates table or a FLEET result.
 * @param [legs] The legs of constructed courses, with a Race column.
 * @param [scorings] One row for each way to score the finishes, under a header row: Scoring, and any of Class, Races, Rating column and the settings.
 * @returns A header row, any warnings, then one row for each boat.
 */
export function regattaStandings(
  entries: unknown[][],
  races: unknown[][],
  finishes: unknown[][],
  settings: unknown[][],
  ratings?: unknown[][],
  legs?: unknown[][],
  scorings?: unknown[][],
): unknown[][] {
  return spill(() =>
    regattaStandingsTable(inputOf(entries, races, finishes, settings, ratings, legs, scorings)),
  );
}
