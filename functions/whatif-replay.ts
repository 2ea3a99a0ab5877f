import { readRace } from "../src/scoring/race/read";
import { isBlankOrZero } from "../src/tables/cells";
import { largestSails, largestSailsTable } from "../src/whatif/largest-sails";
import { replayRace } from "../src/whatif/replay/replay";
import { replayTable } from "../src/whatif/replay/table";
import { asCell, asGrid, spill } from "./support/call";

/**
 * Scores a race again with a trial rating or another wind, and finds the rating that gains a place or wins.
 * @customfunction RACE_REPLAY
 * @param finishes The race's finishes, as for RACE_RESULTS.
 * @param settings The race's settings, as for RACE_RESULTS.
 * @param boat Your boat's sail number or name.
 * @param [rating] Her trial rating. Blank keeps her own.
 * @param [wind] Another wind for the whole fleet, such as light or heavy. Blank keeps the race's.
 * @param [ratings] The certificates table, an entry list or a FLEET result.
 * @param [legs] For a constructed course: Distance, Bearing, Wind direction, and Wind speed if it is known.
 * @returns A header row, then one row for each boat, in the new order.
 */
export function raceReplay(
  finishes: unknown[][],
  settings: unknown[][],
  boat: unknown,
  rating?: unknown,
  wind?: unknown,
  ratings?: unknown[][],
  legs?: unknown[][],
): unknown[][] {
  return spill(() => {
    const sailing = readRace([asGrid(finishes), asGrid(settings), asGrid(ratings), asGrid(legs)]);
    return replayTable(
      replayRace(sailing, asCell("Boat", boat), asCell("Rating", rating), asCell("Wind", wind)),
    );
  });
}

/**
 * The largest sails with which a FinRating table boat passes the sail check, to the centimetre.
 * @customfunction FINRATING_LARGEST_SAILS
 * @param boats A row for each boat, with their header row: her Type, and any measurements.
 * @param [limits] The table of boat types, whose entries override the default limits.
 * @returns A header row, then each sail's largest measurements and area.
 */
export function finratingLargestSails(boats: unknown[][], limits?: unknown[][]): unknown[][] {
  return spill(() => {
    const types = asGrid(limits);
    const given = types.some((row) => !row.every(isBlankOrZero));
    return largestSailsTable(largestSails(asGrid(boats), given ? types : undefined).flat());
  });
}
