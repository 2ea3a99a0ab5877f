import { ratingName } from "../../certificates/finrating";
import { WIND_FIELD } from "../../finrating/source";
import { round } from "../../maths/rounding";
import { ROW_LABELS } from "../../orc/allowances";
import { type Wind, WINDS } from "../../orc/certificate";
import type { Cell, Grid } from "../../tables/cells";
import { choiceField, readField } from "../../tables/fields";
import { NOTES, type ResultTable, tabulate } from "../../tables/results";
import { phrase, t } from "../../text/language";
import type { Note } from "../../text/notes";
import { compare, type Comparison, type Condition, favoured, missingRatings, ratingCost } from "./compare";
import { findSides } from "./sides";

const SHOW_FIELD = choiceField({
  header: "Show",
  choices: { conditions: [], ratings: [] },
  help: phrase("Which table: conditions, by wind speed and angle, or the three ratings."),
});

/** One row for each wind speed and point of sail. The first carries the notes. */
export function conditionsTable(comparison: Comparison): ResultTable {
  const verdict = (each: Condition): string | undefined =>
    each.gain === 0 ? t`Neither` : favoured(comparison, each)?.name;
  return tabulate<Condition & { notes: Note[] }>(
    [
      { header: "Wind (kt)", format: 0, value: ({ windSpeed }) => windSpeed },
      { header: "Angle", format: "text", value: ({ row }) => ROW_LABELS[row] },
      { header: "Speed (kt)", format: 2, value: ({ speed }) => round(speed, 2) },
      { header: "Other speed (kt)", format: 2, value: ({ otherSpeed }) => round(otherSpeed, 2) },
      { header: "Difference (kt)", format: 2, value: (each) => round(each.otherSpeed - each.speed, 2) },
      { header: "Other gains (s/h)", format: 0, value: ({ gain }) => gain },
      { header: "Favoured", format: "text", value: verdict },
      NOTES,
    ],
    comparison.conditions.map((each, at) => ({ ...each, notes: at === 0 ? comparison.notes : [] })),
  );
}

/** The three FinRatings of both, and what the other's cost her. */
export function ratingsTable(comparison: Comparison): ResultTable {
  const { boat, other } = comparison;
  return tabulate<{ wind: Wind; notes: Note[] }>(
    [
      { header: "Rating", format: "text", value: ({ wind }) => ratingName(wind) },
      { header: "Boat", format: 4, value: ({ wind }) => boat.ratings[wind].tot },
      { header: "Other", format: 4, value: ({ wind }) => other.ratings[wind].tot },
      { header: "Seconds per hour", format: 1, value: ({ wind }) => ratingCost(comparison, wind) },
      NOTES,
    ],
    WINDS.map((wind) => {
      const own = [boat, other].flatMap((side) => missingRatings(side, [wind]));
      return { wind, notes: wind === comparison.wind ? comparison.notes : own };
    }),
  );
}

/** What FINRATING_COMPARE spills. */
export function compareTable(
  certificates: Grid,
  boat: Cell,
  other: Grid,
  wind?: Cell,
  show?: Cell,
): ResultTable {
  const { sides, warnings } = findSides(certificates, boat, other);
  const comparison = compare(sides[0], sides[1], readField(WIND_FIELD, wind));
  comparison.notes.push(...warnings);
  return (readField(SHOW_FIELD, show) === "ratings" ? ratingsTable : conditionsTable)(comparison);
}
