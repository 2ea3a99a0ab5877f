import { compareTable } from "../src/whatif/compare/tables";
import { asCell, asGrid, spill } from "./support/call";

/**
 * Compares two ORC certificates: their speeds by wind and angle, and which wins after the FinRating handicap.
 * @customfunction FINRATING_COMPARE
 * @param certificates The certificates table, with its header row.
 * @param boat A sail number, reference number or name.
 * @param other Another boat, or a trial certificate's table of allowances with its wind speeds.
 * @param [wind] The FinRating to score with: base (the default), light or heavy.
 * @param [show] Which table: conditions (the default), or ratings for the three FinRatings.
 * @returns A header row and the comparison. Each difference is the other's figure less the boat's.
 */
export function finRatingCompare(
  certificates: unknown[][],
  boat: unknown,
  other: unknown[][],
  wind?: unknown,
  show?: unknown,
): unknown[][] {
  return spill(() =>
    compareTable(
      asGrid(certificates),
      asCell("Boat", boat),
      asGrid(other),
      asCell("Wind", wind),
      asCell("Show", show),
    ),
  );
}
