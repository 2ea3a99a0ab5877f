import { allowancesTable } from "../src/scoring/race/allowances";
import { pursuitStartsTable } from "../src/scoring/race/pursuit-starts";
import { asCell, asGrid, spill } from "./support/call";

/**
 * The start times of a pursuit race, with the calculated finish and its ±10 % limits. Format the times as hh:mm:ss.
 * @customfunction RACE_PURSUIT_STARTS
 * @param entries A table with Sail. It may have Boat, Class and Rating.
 * @param settings Two columns, name and value: Method, Start (the slowest boat's), Distance or Duration, and Start rounding.
 * @param [ratings] For boats without a Rating: the certificates table, an entry list or a FLEET result.
 * @param [legs] For a constructed course: Distance, Bearing, Wind direction, and Wind speed if it is known.
 * @returns A header row, then one row for each boat, in starting order.
 */
export function racePursuitStarts(
  entries: unknown[][],
  settings: unknown[][],
  ratings?: unknown[][],
  legs?: unknown[][],
): unknown[][] {
  return spill(() => pursuitStartsTable(asGrid(entries), asGrid(settings), asGrid(ratings), asGrid(legs)));
}

/**
 * The time that your boat gives or gets from each rival. Where you give time, you must finish that far ahead to tie.
 * @customfunction RACE_ALLOWANCES
 * @param entries A table with Sail. It may have Boat, Class and Rating.
 * @param settings Two columns, name and value: Method, and Distance, Wind or Course as the method needs.
 * @param boat Your boat's sail number or name.
 * @param [ratings] For boats without a Rating: the certificates table, an entry list or a FLEET result.
 * @param [legs] For a constructed course: Distance, Bearing, Wind direction, and Wind speed if it is known.
 * @returns A header row, then one row for each rival, the fastest first.
 */
export function raceAllowances(
  entries: unknown[][],
  settings: unknown[][],
  boat: unknown,
  ratings?: unknown[][],
  legs?: unknown[][],
): unknown[][] {
  return spill(() =>
    allowancesTable(asCell("Boat", boat), asGrid(entries), asGrid(settings), asGrid(ratings), asGrid(legs)),
  );
}
