import { resultHeaders } from "../../src/register/by-row";
import { fleetColumns } from "../../src/register/tables";
import type { Cell, Grid } from "../../src/tables/cells";
import type { Day } from "../../src/tables/dates";
import { t, translate } from "../../src/text/language";
import type { NamedTable } from "../excel/narrowing";
import { settingsBlocks, spillBlocks, spillWidths } from "../sheets/fields";
import type { Block, SheetPlan } from "../sheets/plan";
import { foldedAtFirst } from "./folds";
import { lineCall } from "./formulas";
import { caveatsCall, headingBlocks, registerHeading } from "./heading";
import type { RegisterKind } from "./kind";
import { lineBlocks, type Room } from "./lines";
import { type RegisterColumn, registerColumns, registerRows, resultColumns } from "./register-table";

const BAND_ROW = 1;
const HEADER_ROW = 2;
/** In points. */
const THREE_LINES = 46;
const TITLE_HEIGHT = 24;
const TWO_LINES = 32;
/** In characters. */
const NAME_WIDTH = 19;
export const FLEET_ROOM: Room = { spare: 500, warning: { row: 1, column: 1 }, across: 7 };

/** From a column on, each group's name above its first column, in a colour that reaches its last. */
function bandBlocks(columns: readonly RegisterColumn[], from: number): Block[] {
  const starts = columns.flatMap(({ group }, at) =>
    at === from || (at > from && group !== columns[at - 1].group) ? at : [],
  );
  return starts.flatMap((start, at): Block[] => {
    const place = { row: BAND_ROW, column: start };
    const width = (starts[at + 1] ?? columns.length) - start;
    const isNamed = columns.slice(0, start).some(({ group }) => group === columns[start].group);
    return [
      { kind: "area", ...place, rows: 1, columns: width, style: at % 2 ? "otherBand" : "band" },
      { kind: "cells", ...place, values: [[isNamed ? "" : columns[start].group]] },
    ];
  });
}

/** Marks the name and the results in each row that the heading gives as listed twice, such as " 5 (Aava)". */
function twiceMarks(boats: number, columns: number): Block {
  const when = [
    {
      formula: `ISNUMBER(FIND(" "&ROW(A${HEADER_ROW + 2})&" (",$A$${BAND_ROW + 1}))`,
      style: "stamp" as const,
    },
  ];
  return { kind: "area", row: HEADER_ROW + 1, column: 0, rows: boats + FLEET_ROOM.spare, columns, when };
}

function registerLayout(
  kind: RegisterKind,
  headers: readonly Cell[],
): { table: NamedTable; columns: RegisterColumn[] } {
  const results = resultHeaders(kind.rule);
  const [name, ...inputs] = registerColumns(kind.rule.fields, headers, results);
  const table = {
    name: `{${kind.names.table}}`,
    headers: [name.header, ...results, ...inputs.map(({ header }) => header)],
  };
  const calculated = resultColumns(kind, table, 1, `{${kind.names.settings}}`);
  return { table, columns: [{ ...name, width: NAME_WIDTH }, ...calculated, ...inputs] };
}

/** One table: the name and the ratings, which stay in view, and then the notes and the measurements. */
function registerSheet(
  kind: RegisterKind,
  { table, columns }: ReturnType<typeof registerLayout>,
  boats: Grid,
): SheetPlan {
  const settings = `{${kind.names.settings}}`;
  const results = 1 + resultHeaders(kind.rule).length;
  const warning = kind.warning?.(table, settings);
  const rows = registerRows(columns, boats);
  const hiddenColumns = foldedAtFirst(kind, table.headers, rows);
  const advice =
    hiddenColumns.length > 0
      ? t`To add a boat, type in the first row under the table. Rare sails are folded away: the pane's register page shows them.`
      : t`To add a boat, type in the first row under the table. The settings have a sheet of their own.`;
  const [top, body] = [
    { row: HEADER_ROW, column: 0 },
    { row: HEADER_ROW + 1, rows: Math.max(1, boats.length) },
  ];
  return {
    name: translate(kind.sheets.register),
    freeze: { rows: HEADER_ROW + 1, columns: 1 + kind.rule.ratings.length },
    hiddenColumns,
    heights: { 0: TWO_LINES, [BAND_ROW]: TWO_LINES, [HEADER_ROW]: THREE_LINES },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`${kind.rule.name} register`]] },
      { kind: "cells", row: 0, column: results, style: "remark", values: [[advice]] },
      ...(warning
        ? headingBlocks({ row: 0, column: results - 1 }, [warning], undefined, { wrap: true })
        : []),
      ...headingBlocks({ row: BAND_ROW, column: 0 }, [], registerHeading(kind, table, settings), {
        wrap: true,
        across: results,
      }),
      ...bandBlocks(columns, results),
      { kind: "table", name: kind.names.table, ...top, columns, rows },
      { kind: "area", ...top, rows: 1, columns: columns.length, wrap: true },
      { kind: "area", ...body, column: 1, columns: kind.rule.ratings.length, style: "strong" },
      twiceMarks(boats.length, results),
    ],
  };
}

function settingsSheet({ rule, sheets, names, presets }: RegisterKind, today: Day): SheetPlan {
  return {
    name: translate(sheets.settings),
    widths: { 0: 24, 1: 24, 2: 70 },
    heights: {
      0: TITLE_HEIGHT,
      ...Object.fromEntries(
        Object.keys(rule.settingFields).map((_, at) => [HEADER_ROW + 1 + at, THREE_LINES]),
      ),
    },
    gridlines: false,
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`${rule.name} settings`]] },
      ...settingsBlocks({ row: HEADER_ROW, column: 0 }, names.settings, rule.settingFields, presets(today)),
    ],
  };
}

function fleetSheet(kind: RegisterKind, table: NamedTable, boats: number): SheetPlan {
  const [place, headings] = [{ row: HEADER_ROW, column: 0 }, fleetColumns(kind.rule)];
  const [name, register, settings] = [kind.fleetFunction, table.name, `{${kind.names.settings}}`];
  const caveats = caveatsCall(kind, table, settings);
  const remark = t`Every step of every rating. Change the register, not this sheet.`;
  return {
    name: translate(kind.sheets.fleet),
    freeze: { rows: HEADER_ROW + 1, columns: 1 },
    widths: spillWidths(place, headings),
    heights: { 0: TITLE_HEIGHT, [FLEET_ROOM.warning.row]: TWO_LINES },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`${kind.rule.name} fleet`]] },
      { kind: "cells", row: 0, column: 1, style: "remark", values: [[remark]] },
      ...spillBlocks(place, `=${lineCall(name, register, settings)}`, headings, boats + FLEET_ROOM.spare),
      ...lineBlocks({ name, register, settings, place, boats, isLevel: true, room: FLEET_ROOM, caveats }),
    ],
  };
}

/** The register, its settings, and the sheet of every step. `rows` starts with a header row. */
export function registerSheets(kind: RegisterKind, rows: Grid, today: Day): SheetPlan[] {
  const [headers = [], ...boats] = rows;
  const layout = registerLayout(kind, headers);
  return [
    registerSheet(kind, layout, boats),
    settingsSheet(kind, today),
    fleetSheet(kind, layout.table, rows.length),
  ];
}
