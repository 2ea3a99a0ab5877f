import { fleetTable } from "../../src/register/tables";
import type { Grid } from "../../src/tables/cells";
import type { Day } from "../../src/tables/dates";
import { type Heading, NOTES, pickColumns } from "../../src/tables/results";
import { t, translate } from "../../src/text/language";
import type { RegisterKind } from "./kind";
import { settingsBlocks, spillBlocks, spillWidths } from "../sheets/fields";
import type { Block, SheetPlan } from "../sheets/plan";
import { type RegisterColumn, registerColumns, registerRows } from "./register-table";

const BAND_ROW = 1;
const HEADER_ROW = 2;
/** In points. */
const THREE_LINES = 46;
const TITLE_HEIGHT = 24;
/** Results are formatted for this many boats more than there are at first. */
const ROOM_TO_GROW = 500;
/** In characters. Together, the frozen columns take about 450 pixels. */
const FROZEN_WIDTHS = { all: 62, boat: 17, rating: 7 };

function fleetFormula({ fleetFunction, names }: RegisterKind, columns?: string): string {
  return `=${fleetFunction}({${names.table}}[#All],{${names.settings}}${columns ? `,"${columns}"` : ""})`;
}

/** Each group's name above its first column, in a colour that reaches its last. */
function bandBlocks(columns: readonly RegisterColumn[], left: number): Block[] {
  const starts = columns.flatMap(({ group }, at) => (group === columns[at - 1]?.group ? [] : at));
  return starts.flatMap((start, at): Block[] => {
    const place = { row: BAND_ROW, column: left + start };
    const width = (starts[at + 1] ?? columns.length) - start;
    return [
      { kind: "area", ...place, rows: 1, columns: width, style: at % 2 ? "otherBand" : "band" },
      { kind: "cells", ...place, values: [[columns[start].group]] },
    ];
  });
}

/** The name, the ratings and the notes, level with the table's rows. Notes wrap within their own column. */
function resultBlocks(kind: RegisterKind, headings: readonly Heading[], rows: number): Block[] {
  const formula = fleetFormula(kind, headings.map(({ header }) => header).join(", "));
  const body = { kind: "area", row: HEADER_ROW + 1, rows } as const;
  const hint = {
    title: t`Worked out for you`,
    message: t`Type in the table on the right. Anything typed here hides the ratings until it is deleted.`,
  };
  return [
    { kind: "area", row: BAND_ROW, column: 0, rows: 1, columns: headings.length, style: "otherBand" },
    { kind: "cells", row: BAND_ROW, column: 0, values: [[t`Ratings, worked out for you`]] },
    ...spillBlocks({ row: HEADER_ROW, column: 0 }, formula, headings, rows),
    { ...body, column: 0, columns: headings.length, style: "result", validation: { hint } },
    { ...body, column: 0, columns: headings.length, style: "ruled" },
    {
      ...body,
      row: HEADER_ROW,
      rows: rows + 1,
      column: 1,
      columns: headings.length - 2,
      style: "strong",
      align: "Center",
    },
    { ...body, column: headings.length - 1, columns: 1, wrap: true },
  ];
}

function frozenWidths(ratings: number): Record<number, number> {
  const { all, boat, rating } = FROZEN_WIDTHS;
  return { ...[boat, ...Array<number>(ratings).fill(rating), all - boat - ratings * rating] };
}

function registerSheet(
  kind: RegisterKind,
  [headers = [], ...boats]: Grid,
  shown: readonly Heading[],
): SheetPlan {
  const columns = registerColumns(kind.rule.fields, headers);
  const left = shown.length;
  const advice = t`To add a boat, type in the first row under the table. The settings have a sheet of their own.`;
  return {
    name: translate(kind.sheets.register),
    freeze: { rows: HEADER_ROW + 1, columns: left },
    widths: frozenWidths(kind.rule.ratings.length),
    heights: { 0: TITLE_HEIGHT, [HEADER_ROW]: THREE_LINES },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`${kind.rule.name} register`]] },
      { kind: "cells", row: 0, column: left, style: "remark", values: [[advice]] },
      ...resultBlocks(kind, shown, boats.length + ROOM_TO_GROW),
      ...bandBlocks(columns, left),
      {
        kind: "table",
        name: kind.names.table,
        row: HEADER_ROW,
        column: left,
        columns,
        rows: registerRows(columns, boats),
      },
      { kind: "area", row: HEADER_ROW, column: 0, rows: 1, columns: left + columns.length, wrap: true },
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

function fleetSheet(kind: RegisterKind, headings: readonly Heading[], boats: number): SheetPlan {
  const place = { row: HEADER_ROW, column: 0 };
  const remark = t`Every step of every rating. Change the register, not this sheet.`;
  return {
    name: translate(kind.sheets.fleet),
    freeze: { rows: HEADER_ROW + 1, columns: 1 },
    widths: spillWidths(place, headings),
    heights: { 0: TITLE_HEIGHT },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`${kind.rule.name} fleet`]] },
      { kind: "cells", row: 0, column: 1, style: "remark", values: [[remark]] },
      ...spillBlocks(place, fleetFormula(kind), headings, boats + ROOM_TO_GROW),
    ],
  };
}

/** The register, its settings, and the sheet of every step. `rows` starts with a header row. */
export function registerSheets(kind: RegisterKind, rows: Grid, today: Day): SheetPlan[] {
  const { rule } = kind;
  const fleet = fleetTable(rule, [Object.values(rule.fields).map(({ header }) => header)], undefined);
  const shown = pickColumns(fleet, [["Boat", ...rule.ratings, NOTES.header]]).columns;
  return [
    registerSheet(kind, rows, shown),
    settingsSheet(kind, today),
    fleetSheet(kind, fleet.columns, rows.length),
  ];
}
