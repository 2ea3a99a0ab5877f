import { seriesTable } from "../src/scoring/series/table";
import { asGrid, spill } from "./support/call";

/**
 * Series standings under Appendix A, with discards and tie-breaks.
 * @customfunction SERIES_RESULTS
 * @param results One row for each boat in each race, under the headers Race, Sail, Points or Place, and Code. Boat, Class, Race weight and Discardable are optional.
 * @param [settings] Two columns, name and value: Discards, Qualify, Entries, Non-finishers, Score by, DNF points and so on.
 * @param [columns] The headers of the result columns that you want, as a range or as one text with commas. The default is all.
 * @returns A header row, then the boats by class and rank. Discarded scores are in brackets.
 */
export function seriesResults(
  results: unknown[][],
  settings?: unknown[][],
  columns?: unknown[][],
): unknown[][] {
  return spill(() => seriesTable(asGrid(results), asGrid(settings)), columns);
}
