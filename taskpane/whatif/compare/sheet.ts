import { ratingName } from "../../../src/certificates/finrating";
import { certificateName } from "../../../src/orc/certificate";
import { t } from "../../../src/text/language";
import type { Note } from "../../../src/text/notes";
import type { Comparison } from "../../../src/whatif/compare/compare";
import { favouredTable, polarTable } from "../../../src/whatif/compare/summary";
import { conditionsTable } from "../../../src/whatif/compare/tables";
import type { SheetPlan } from "../../sheets/plan";
import { printableSheet } from "../../sheets/printable";
import { namedRatings, wording } from "./wording";

/** Values only, as a trial certificate is nowhere in the workbook for a formula to read. */
export function comparisonSheet(comparison: Comparison, windSpeed: number, notes: Note[]): SheetPlan {
  const { boat, other, wind } = comparison;
  const { columns, rows } = conditionsTable(comparison);
  const headers = [
    t`Wind (kt)`,
    t`Angle`,
    t`${boat.name} (kt)`,
    t`${other.name} (kt)`,
    t`Difference (kt)`,
    t`Gain (s/h)`,
    t`Favoured`,
  ];
  const conditions = {
    columns: headers.map((header, at) => ({ ...columns[at], header })),
    rows: rows.map((row) => row.slice(0, headers.length)),
  };
  const sources = [boat, other].map(
    ({ name, certificate }) => `${name}: ${certificateName(certificate) || t`a table of allowances`}`,
  );
  const scored = t`Corrected times use the ${ratingName(wind)}.`;
  return printableSheet({
    name: t`Comparison`,
    title: t`${boat.name} and ${other.name}`,
    lines: [...sources, wording.predicted()],
    notes,
    tables: [
      {
        part: { heading: t`FinRatings`, lines: [wording.cost(comparison)] },
        table: namedRatings(comparison),
      },
      {
        part: { heading: t`Who is favoured`, lines: [wording.favoured(), scored] },
        table: favouredTable(comparison),
      },
      { part: { heading: t`Boat speed`, lines: [] }, table: polarTable(comparison, windSpeed) },
      {
        part: {
          heading: t`By wind speed and angle`,
          lines: [wording.speed(comparison), wording.gain(comparison)],
        },
        table: conditions,
      },
    ].filter(({ table }) => table.rows.length > 0),
  });
}
