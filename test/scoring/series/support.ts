import "../../support/functions";
import { seriesResults } from "../../../functions/series";
import { recordsOf } from "../../support/tables";

/** Each boat's results, race by race, as "1 | DNF | 4 RDG | -". `races` adds columns to the rows of each race. */
export function resultsOf(boats: Record<string, string>, races: Record<string, unknown[]> = {}) {
  const rows = Object.entries(boats).flatMap(([sail, results]) =>
    results.split(" | ").flatMap((result, at) => {
      const [, points, code] = /^([\d.]*) ?(.*)$/.exec(result)!;
      const more = Object.values(races).map((cells) => cells[at] ?? "");
      return result === "-" ? [] : [[at + 1, sail, points, code, ...more]];
    }),
  );
  return [["Race", "Sail", "Points", "Code", ...Object.keys(races)], ...rows];
}

/** SERIES_RESULTS, by sail number, in the order of the standings. */
export function standingsOf(boats: Record<string, string>, settings = {}, races = {}) {
  const rows = recordsOf(seriesResults(resultsOf(boats, races), Object.entries(settings)));
  return Object.fromEntries(rows.map((row) => [row.Sail, row]));
}
