import { type Boat, BOAT_FIELDS, type BoatKey } from "../../../src/finrating/sail-check/fields";
import { CHECK_COLUMNS, VERDICTS } from "../../../src/finrating/sail-check/table";
import type { Cell, Value } from "../../../src/tables/cells";
import { matchHeader } from "../../../src/tables/headers";
import { fieldHeader } from "../../../src/tables/field-text";
import { t, translate } from "../../../src/text/language";
import { type NamedTable, wholeTable } from "../../excel/narrowing";
import { fieldColumn, spillBlocks } from "../../sheets/fields";
import type { Block, SheetPlan } from "../../sheets/plan";
import { measuredTypes } from "../table-parts";

const TABLE = "SailMeasurements";
const KEYS = Object.keys(BOAT_FIELDS) as BoatKey[];
const SPILL = { row: 2, column: 0 };
/** Enough for some hundred boats. */
const ROWS = 4000;
const VERDICT_COLUMN = CHECK_COLUMNS.findIndex(({ header }) => header === "Verdict");

export function isMeasurementsTable(headers: readonly Cell[]): boolean {
  const keys = headers.map((header) => matchHeader(BOAT_FIELDS, header)?.key);
  return ["boat", "mqw", "hlp"].every((key) => keys.includes(key));
}

function cellOf(value: Boat[BoatKey]): Value {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return value ?? "";
}

export function measurementsSheet(boats: readonly Boat[]): SheetPlan {
  const columns = KEYS.map((key) => ({
    ...fieldColumn(BOAT_FIELDS[key]),
    ...(BOAT_FIELDS[key].kind === "text" && { width: key === "sail" ? 15 : 20 }),
  }));
  const rows = boats.map((boat) => KEYS.map((key) => cellOf(boat[key])));
  return {
    name: t`Sail measurements`,
    freeze: { rows: 1, columns: 1 },
    blocks: [{ kind: "table", name: TABLE, row: 0, column: 0, columns, rows }],
  };
}

/** How a plan refers to the table of `measurementsSheet`. */
export function newMeasurements(): NamedTable {
  return { name: `{${TABLE}}`, headers: Object.values(BOAT_FIELDS).map(fieldHeader) };
}

export function checkSheet(boats: NamedTable, types?: NamedTable): SheetPlan {
  const formula = `=FINRATING_SAIL_CHECK(${wholeTable(boats)}${types ? `,${measuredTypes(types, boats)}` : ""})`;
  const body = { kind: "area", row: SPILL.row + 1, rows: ROWS, columns: 1 } as const;
  const alerts = [VERDICTS.fail, VERDICTS.certificate, VERDICTS.open]
    // The verdicts follow the language of whoever opens the workbook.
    .flatMap((verdict) => [verdict, translate(verdict, "fi")])
    .map((alert): Block => ({ ...body, column: VERDICT_COLUMN, alert }));
  const basis = types
    ? t`Limits come from the table ${types.name} and chapter 4.`
    : t`Limits are chapter 4's defaults, without a table of boat types.`;
  return {
    name: t`Sail check`,
    widths: Object.fromEntries([18, 27, 11, 11, 11, 24, 12, 70].entries()),
    heights: { 0: 24 },
    freeze: { rows: SPILL.row + 1, columns: 1 },
    print: { landscape: true, titleRow: SPILL.row },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`FinRating sail check`]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[basis]] },
      ...spillBlocks(SPILL, formula, CHECK_COLUMNS, ROWS),
      ...alerts,
    ],
  };
}
