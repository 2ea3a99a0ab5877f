import type { RegattaInput } from "../../src/scoring/regatta/open";
import { regattaResultColumns } from "../../src/scoring/regatta/tables";
import { readScoringSettings } from "../../src/scoring/settings";
import { cellText, type Grid, type Value } from "../../src/tables/cells";
import { localName, t } from "../../src/text/language";
import { withRaceNumbers } from "./race-cells";
import { settingsBlocks, spillBlocks, spillWidths } from "../sheets/fields";
import type { AreaBlock, Block, SheetPlan, TableBlock } from "../sheets/plan";
import {
  regattaColumns,
  regattaFields,
  type RegattaTable,
  shownSettings,
  TYPED_TIMES,
} from "./regatta-columns";

export interface NewRegatta {
  name: string;
  /** The first contents of the tables, under any of their headers, and the settings. */
  input: RegattaInput;
  /** The ratings argument of the formulas; "" where ratings are typed. */
  ratings: string;
}

const TABLES: Record<RegattaTable, string> = {
  entries: "RegattaEntries",
  races: "RegattaRaces",
  finishes: "RegattaFinishes",
  legs: "RegattaLegs",
};
const SETTINGS = "RegattaSettings";
const NAME = "RegattaName";
const HEADER_ROW = 3;
/** In points. */
const TITLE_HEIGHT = 24;
const BELOW_TITLE = { row: HEADER_ROW, column: 0 };
/** How many finishes, and so results, are formatted in advance. */
const FINISH_ROWS = 2000;
const BOAT_ROWS = 300;
/** The standings' header is coloured for this many columns, as each race adds one. */
const STANDINGS_COLUMNS = 40;

function line(row: number, column: number, style: "title" | "heading" | "remark", text: string): Block {
  return { kind: "cells", row, column, style, values: [[text]] };
}

function sheet(name: string, advice: string, blocks: Block[], more: Partial<SheetPlan> = {}): SheetPlan {
  return {
    name,
    freeze: { rows: HEADER_ROW + 1, columns: 0 },
    heights: { 0: TITLE_HEIGHT },
    print: { landscape: true, titleRow: HEADER_ROW },
    ...more,
    blocks: [line(1, 0, "remark", advice), ...blocks],
  };
}

/** The name is typed once, on the entries, and the other sheets repeat it. */
const TITLE: Block = {
  kind: "cells",
  row: 0,
  column: 0,
  style: "title",
  values: [[{ formula: `={${NAME}}` }]],
};

function table(part: RegattaTable, [headers = [], ...body]: Grid = [], column = 0): TableBlock {
  const places = regattaFields(part).map(({ header }) => headers.indexOf(header));
  const rows = withRaceNumbers(headers, body).map((cells) => places.map((at) => (cells[at] ?? "") as Value));
  return { kind: "table", name: TABLES[part], row: HEADER_ROW, column, columns: regattaColumns(part), rows };
}

/** A time typed or pasted below a table is read by Excel before the table grows to give it its format. */
function roomForTimes({ columns }: TableBlock, rows: number): AreaBlock[] {
  return columns.flatMap(({ header }, column) =>
    TYPED_TIMES.map(localName).includes(header)
      ? [{ kind: "area", row: HEADER_ROW + 1, column, rows, columns: 1, format: "text" }]
      : [],
  );
}

function entriesSheet({ name, input, ratings }: NewRegatta): SheetPlan {
  const advice = ratings
    ? t`One row for each boat. Add a late entry under the last row. Leave Rating blank, and hers is looked up.`
    : t`One row for each boat, with her rating. Add a late entry under the last row.`;
  return sheet(t`Entries`, advice, [
    line(0, 0, "title", name),
    { kind: "area", row: 0, column: 0, rows: 1, columns: 1, name: NAME },
    table("entries", input.entries),
  ]);
}

function racesSheet({ input }: NewRegatta): SheetPlan {
  const races = table("races", input.races);
  const settings = races.columns.length + 1;
  const legs = settings + 4;
  const values = Object.fromEntries(input.settings.map(([name, value]) => [cellText(name), value as Value]));
  const fields = shownSettings(readScoringSettings(input.settings).method);
  const times = Object.values(fields).flatMap(({ header }, at): AreaBlock[] =>
    TYPED_TIMES.includes(header)
      ? [
          {
            kind: "area",
            row: HEADER_ROW + 1 + at,
            column: settings + 1,
            rows: 1,
            columns: 1,
            format: "text",
          },
        ]
      : [],
  );
  return sheet(
    t`Races`,
    t`One row for each race. A blank keeps the regatta's setting, on the right. Another row for the same race gives a class its own start.`,
    [
      TITLE,
      races,
      ...roomForTimes(races, BOAT_ROWS),
      line(HEADER_ROW - 1, settings, "heading", t`Settings`),
      ...settingsBlocks({ row: HEADER_ROW, column: settings }, SETTINGS, fields, values),
      ...times,
      line(HEADER_ROW - 1, legs, "remark", t`Legs, only for a constructed course under ORC PCS`),
      table("legs", input.legs, legs),
    ],
    { widths: { [settings - 1]: 2, [settings]: 14, [settings + 1]: 20, [settings + 2]: 140, [legs - 1]: 2 } },
  );
}

function finishesSheet({ input }: NewRegatta): SheetPlan {
  const finishes = table("finishes", input.finishes);
  return sheet(
    t`Finishes`,
    t`Type a finish time (19:42:10, 19.42.10 or 194210), an elapsed time, or a code such as DNF. A boat with none is DNC.`,
    [TITLE, finishes, ...roomForTimes(finishes, FINISH_ROWS)],
  );
}

function call(name: string, { ratings }: NewRegatta, ...more: string[]): string {
  const [entries, races, finishes, legs] = Object.values(TABLES).map((each) => `{${each}}[#All]`);
  return `=${name}(${[entries, races, finishes, `{${SETTINGS}}`, ratings || '""', legs, ...more].join(",")})`;
}

function resultsSheet(regatta: NewRegatta): SheetPlan {
  const columns = regattaResultColumns();
  const hint = { title: t`Race`, message: t`Type a race's number to see it alone. Blank shows all races.` };
  const at = (wanted: string): number => columns.findIndex(({ header }) => header === wanted);
  const body = { kind: "area", row: HEADER_ROW + 1, rows: FINISH_ROWS, columns: 1 } as const;
  return sheet(
    t`Results`,
    t`Worked out for you. To change a result, correct its finish.`,
    [
      TITLE,
      { kind: "cells", row: 2, column: 0, style: "strong", values: [[t`Show race`]] },
      {
        kind: "area",
        row: 2,
        column: 1,
        rows: 1,
        columns: 1,
        style: "input",
        align: "Center",
        validation: { hint },
      },
      ...spillBlocks(BELOW_TITLE, call("REGATTA_RESULTS", regatta, "$B$3"), columns, FINISH_ROWS),
      { ...body, column: at("Boat"), alert: "⚠" },
      { ...body, column: at("Place"), style: "strong" },
      { ...body, row: HEADER_ROW, column: at("Race"), align: "Center" },
      { ...body, row: HEADER_ROW, column: at("Rating"), align: "Center" },
    ],
    { widths: { ...spillWidths(BELOW_TITLE, columns), 0: 11, [at("Class")]: 8, [at("Code")]: 9 } },
  );
}

/** Rank, Sail, Boat and Class come first. The columns after them move as races are added, so they look alike. */
function standingsSheet(regatta: NewRegatta): SheetPlan {
  const widths = [7, 14, 22, 8];
  const all = { kind: "area", row: HEADER_ROW, rows: BOAT_ROWS } as const;
  return sheet(
    t`Standings`,
    t`Worked out for you. A discarded score is in brackets.`,
    [
      TITLE,
      { kind: "area", ...BELOW_TITLE, rows: 1, columns: STANDINGS_COLUMNS, style: "header" },
      { ...all, column: 2, columns: 1, alert: "⚠" },
      { ...all, column: 0, columns: 1, style: "strong", align: "Center" },
      ...spillBlocks(BELOW_TITLE, call("REGATTA_STANDINGS", regatta), [{ header: "Rank" }], 0),
      { ...all, column: widths.length, columns: STANDINGS_COLUMNS - widths.length, align: "Left" },
    ],
    { widths: { ...widths }, freeze: { rows: HEADER_ROW + 1, columns: 3 } },
  );
}

/** Three sheets to type in, and two that are worked out from them. */
export function regattaSheets(regatta: NewRegatta): SheetPlan[] {
  return [entriesSheet, racesSheet, finishesSheet, resultsSheet, standingsSheet].map((plan) => plan(regatta));
}
