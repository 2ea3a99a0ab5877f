import type { Value } from "../../../src/tables/cells";
import { t } from "../../../src/text/language";
import { SCENARIO_FIELDS } from "../../../src/whatif/change-tables";
import { quoted } from "../../../src/text/quoted";
import type { Subject } from "../../../src/whatif/profile";
import { withZeros } from "../../excel/narrowing";
import { rowsOfBoats } from "../../registers/formulas";
import type { OpenRegister } from "../../registers/open-register";
import { fieldColumn } from "../../sheets/fields";
import type { SheetPlan } from "../../sheets/plan";

const TABLE = "Scenarios";
const BAND_ROW = 2;
const HEADER_ROW = 3;
const TABLE_WIDTHS = [18, 20, 24];
const FIGURE_COLUMN = TABLE_WIDTHS.length + 1;
/** The comparison is formatted for this many columns after Figure and Unit, and this many rows. */
const ROOM = { columns: 12, rows: 200 };

/** One boat's scenarios as a table of changes, and side by side on its right. */
export function scenariosSheet(
  { ref, settingsReference }: OpenRegister,
  { profile }: Subject,
  boat: string,
  rows: Value[][],
): SheetPlan {
  const columns = Object.values(SCENARIO_FIELDS).map((field, at) => ({
    ...fieldColumn(field),
    width: TABLE_WIDTHS[at],
    align: "Left" as const,
  }));
  const given = [
    rowsOfBoats(profile.rule, ref, quoted(boat)),
    quoted(boat),
    withZeros(`{${TABLE}}[#All]`),
    settingsReference,
  ].filter(Boolean);
  const corner = { row: HEADER_ROW, column: FIGURE_COLUMN };
  const across = 2 + ROOM.columns;
  const ratings = profile.rule.ratings.length;
  const figures = { kind: "area", column: FIGURE_COLUMN + 2, columns: ROOM.columns } as const;
  const band = (title: string, length: number): string[][] => [
    Array.from({ length }, (_, at) => (at ? "" : title)),
  ];
  const advice = t`Rows with the same name are one scenario. Positive seconds per hour are a cost, and negative ones a gain. The register is left alone.`;
  return {
    name: t`Scenarios ${boat}`,
    freeze: { rows: HEADER_ROW + 1, columns: 0 },
    widths: {
      [FIGURE_COLUMN - 1]: 2,
      [FIGURE_COLUMN]: 21,
      [FIGURE_COLUMN + 1]: 6,
      ...Object.fromEntries(Array.from({ length: ROOM.columns }, (_, at) => [figures.column + at, 16])),
    },
    print: { landscape: true, titleRow: HEADER_ROW },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`Scenarios for ${boat}`]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[advice]] },
      { kind: "cells", row: BAND_ROW, column: 0, style: "band", values: band(t`Changes`, columns.length) },
      {
        kind: "cells",
        ...corner,
        row: BAND_ROW,
        style: "otherBand",
        values: band(t`Side by side, worked out for you`, across),
      },
      { kind: "table", name: TABLE, row: HEADER_ROW, column: 0, columns, rows },
      { kind: "area", ...corner, rows: 1, columns: across, style: "header", align: "Left", wrap: true },
      { kind: "area", ...corner, row: HEADER_ROW + 1, rows: ratings + 1, columns: across, style: "result" },
      { ...figures, row: HEADER_ROW + 1, rows: ROOM.rows, align: "Left" },
      { ...figures, row: HEADER_ROW + 1, rows: ratings, format: profile.decimals },
      { ...figures, row: HEADER_ROW + 1 + ratings, rows: 1, format: 1 },
      {
        kind: "cells",
        ...corner,
        values: [[{ formula: `=WHATIF_SCENARIOS(${given.join(",")})`, spills: true }]],
        result: { headers: ["Figure", "Unit", "Now"], rows: ROOM.rows, columns: across },
      },
    ],
  };
}
