import { t } from "../../../src/text/language";
import type { ResultTable } from "../../../src/tables/results";
import type { Comparison } from "../../../src/whatif/compare/compare";
import { ratingsTable } from "../../../src/whatif/compare/tables";

/** What the pane and the sheet both say. */
export const wording = {
  favoured: () =>
    t`Favoured means after handicap: where a boat's speed beats what her FinRating charges for, she wins on corrected time. The slower boat can be the favoured one.`,
  predicted: () => t`The speeds are ORC's predictions, with both boats sailed equally well.`,
  cost: ({ boat, other }: Comparison) =>
    t`Seconds per hour is how much more corrected time ${other.name} is charged than ${boat.name} for each hour of racing. A negative number is less.`,
  gain: ({ boat, other }: Comparison) =>
    t`Seconds of corrected time that ${other.name} gains on ${boat.name} for each hour of racing. Where it is negative, ${boat.name} is favoured.`,
  speed: ({ boat, other }: Comparison) =>
    t`Knots by which ${other.name} is faster than ${boat.name}, before handicap. Beat and Run are speeds made good.`,
};

/** The three FinRatings under the boats' names, without the notes. */
export function namedRatings(comparison: Comparison): ResultTable {
  const { columns, rows } = ratingsTable(comparison);
  const headers = [columns[0].header, comparison.boat.name, comparison.other.name, t`Seconds per hour`];
  return {
    columns: headers.map((header, at) => ({ ...columns[at], header })),
    rows: rows.map((row) => row.slice(0, headers.length)),
  };
}
