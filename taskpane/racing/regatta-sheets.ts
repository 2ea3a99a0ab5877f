import { COPY_FIELDS } from "../../src/scoring/regatta/copy";
import { regattaResultColumns } from "../../src/scoring/regatta/tables";
import { isSettingName, readScoringSettings, SETTING_FIELDS } from "../../src/scoring/settings";
import { type Grid, isBlank, type Value } from "../../src/tables/cells";
import { type Fields, textField } from "../../src/tables/fields";
import { matchHeader } from "../../src/tables/headers";
import { phrase, t } from "../../src/text/language";
import { withZeros } from "../excel/narrowing";
import { settingsBlocks, spillBlocks, spillWidths } from "../sheets/fields";
import { withNotesOf } from "../sheets/notes";
import type { AreaBlock, Block, Content, SheetPlan, TableColumn } from "../sheets/plan";
import { finishesSheet } from "./finishes/sheet";
import { sourceFormula } from "./ratings/sources";
import { shownSettings, TABLE_FIELDS, TYPED_TIMES } from "./regatta-columns";
import {
  BELOW_TITLE,
  BOAT_ROWS,
  FINISH_ROWS,
  HEADER_ROW,
  line,
  NAME,
  NAMES,
  type NewRegatta,
  NOTES_LINES,
  roomForTimes,
  sheet,
  STANDINGS_COLUMNS,
  table,
  title,
  TITLE_HEIGHT,
  TWO_LINES,
} from "./sheet-parts";

function entriesSheet({ name, input, source }: NewRegatta): SheetPlan {
  const advice = source
    ? t`One row for each boat. Add a late entry under the last row. Leave Rating blank, and hers is looked up.`
    : t`One row for each boat, with her rating. Add a late entry under the last row.`;
  return sheet(t`Entries`, advice, [
    title(name),
    { kind: "area", row: 0, column: 0, rows: 1, columns: 1, name: NAME },
    line(
      2,
      0,
      "remark",
      t`Once a race has results, a new Class or Rating waits until you choose Update ratings in the pane.`,
    ),
    table(NAMES.entries, TABLE_FIELDS.entries, input.entries),
  ]);
}

function racesSheet({ input }: NewRegatta): SheetPlan {
  const races = table(NAMES.races, TABLE_FIELDS.races, input.races);
  return sheet(
    t`Races`,
    t`One row for each race. A blank keeps the regatta's setting. Another row for the same race gives a class its own start.`,
    [title(), races, ...roomForTimes(races, BOAT_ROWS)],
  );
}

const CLUB_CODE = phrase("The points for this code of the club's own.");

/** The settings that the method usually needs, and any other that has a value. */
export function settingsSheet(settings: Grid, heading?: Content): SheetPlan {
  const given = settings.flatMap(([name, value]) => {
    if (!isSettingName(name) || isBlank(value)) return [];
    const key = matchHeader(SETTING_FIELDS, name)?.key ?? String(name);
    const field = (SETTING_FIELDS as Fields)[key] ?? textField({ header: key, help: CLUB_CODE });
    return [{ key, field, value: value as Value }];
  });
  const fields: Fields = {
    ...shownSettings(readScoringSettings(settings).method),
    ...Object.fromEntries(given.map(({ key, field }) => [key, field])),
  };
  const values = Object.fromEntries(given.map(({ field, value }) => [field.header, value]));
  const times = Object.values(fields).flatMap(({ header }, at): AreaBlock[] =>
    TYPED_TIMES.includes(header) && typeof values[header] !== "number"
      ? [{ kind: "area", row: HEADER_ROW + 1 + at, column: 1, rows: 1, columns: 1, format: "text" }]
      : [],
  );
  const heights = Object.keys(fields).map((_, at) => [HEADER_ROW + 1 + at, TWO_LINES]);
  return sheet(
    t`Settings`,
    t`They hold for every race, sailed ones too, unless the race has its own. Type any other setting into a spare row.`,
    [title(heading), ...times, ...settingsBlocks(BELOW_TITLE, NAMES.settings, fields, values)],
    {
      widths: { 0: 18, 1: 20, 2: 100 },
      heights: { 0: TITLE_HEIGHT, ...Object.fromEntries(heights) },
      gridlines: false,
    },
  );
}

export function ratingsSheet(copy: Grid, source?: string, heading?: Content): SheetPlan {
  const fields = copy[0].map((header) => (COPY_FIELDS as Fields)[matchHeader(COPY_FIELDS, header)!.key]);
  const from: Block[] = source
    ? [{ kind: "cells", row: 2, column: 0, style: "remark", values: [[{ formula: sourceFormula(source) }]] }]
    : [];
  const ratings = table(NAMES.ratings, fields, copy);
  const message = t`Typing or deleting here changes races that have been sailed. Choose Update ratings in the pane instead.`;
  const columns = ratings.columns.map((column, at): TableColumn => ({
    ...column,
    ...(["number", "date"].includes(fields[at].kind) && { align: "Center" }),
    validation: { hint: { title: t`Filled in for you`, message } },
  }));
  return sheet(
    t`Ratings`,
    t`The ratings and classes that the races are scored with. Keep every row: a boat's older ones serve her earlier races.`,
    [title(heading), ...from, { ...ratings, columns }],
  );
}

export function legsSheet(legs?: Grid, heading?: Content): SheetPlan {
  return sheet(
    t`Legs`,
    t`Only for a constructed course under ORC PCS. A leg with no Race serves every race that has none of its own.`,
    [title(heading), table(NAMES.legs, TABLE_FIELDS.legs, legs)],
  );
}

export function scoringsSheet(scorings: Grid, heading?: Content): SheetPlan {
  return sheet(
    t`Scorings`,
    t`One row for each way that the same finishes are scored. A blank keeps the regatta's setting. Any setting can be a column.`,
    [title(heading), table(NAMES.scorings, TABLE_FIELDS.scorings, scorings)],
  );
}

/** Only Polar Curve Scoring takes legs. */
export function hasPolars(copy: Grid = []): boolean {
  return copy[0]?.some((header) => matchHeader(COPY_FIELDS, header)?.key === "polar");
}

function call(name: string, { input }: NewRegatta, ...more: string[]): string {
  const [entries, races, finishes, , ratings, legs, scorings] = Object.values(NAMES).map(
    (each) => `{${each}}[#All]`,
  );
  const tables = [entries, races, finishes, `{${NAMES.settings}}`, ratings].map(withZeros);
  tables.push(hasPolars(input.ratings) ? withZeros(legs) : '""');
  const last = input.scorings ? [withZeros(scorings)] : [];
  return `=${name}(${[...tables, ...more, ...last].join(",")})`;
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
      title(),
      { kind: "area", row: 1, column: 0, rows: 1, columns: 1, name: NOTES_LINES.results },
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
      title(),
      { kind: "area", row: 1, column: 0, rows: 1, columns: 1, name: NOTES_LINES.standings },
      { kind: "area", ...BELOW_TITLE, rows: 1, columns: STANDINGS_COLUMNS, style: "header" },
      { ...all, column: 0, columns: 1, style: "strong", align: "Center" },
      {
        kind: "cells",
        ...BELOW_TITLE,
        values: [[{ formula: call("REGATTA_STANDINGS", regatta), spills: true }]],
        result: { headers: ["Rank", "Sail", "Boat", "Class"], rows: BOAT_ROWS, columns: STANDINGS_COLUMNS },
      },
      { ...all, column: widths.length, columns: STANDINGS_COLUMNS - widths.length, align: "Left" },
    ],
    { widths: { ...widths }, freeze: { rows: HEADER_ROW + 1, columns: 3 } },
  );
}

/** Three sheets to type in, two that are worked out from them, and those that are seldom needed. */
export function regattaSheets(regatta: NewRegatta): SheetPlan[] {
  const { settings, ratings = [], legs, scorings } = regatta.input;
  // A slip is seen on the sheet where it is made. The results may be showing one race only; the standings have all.
  const typedIn = (plan: SheetPlan): SheetPlan =>
    withNotesOf(plan, [
      { reference: `{${NOTES_LINES.results}}`, opening: t`See the results.`, row: t`Results row` },
      { reference: `{${NOTES_LINES.standings}}`, opening: t`See the standings.`, row: t`Standings row` },
    ]);
  return [
    ...[entriesSheet, racesSheet, finishesSheet].map((plan) => typedIn(plan(regatta))),
    resultsSheet(regatta),
    standingsSheet(regatta),
    typedIn(settingsSheet(settings)),
    ...(scorings ? [typedIn(scoringsSheet(scorings))] : []),
    ratingsSheet(ratings, regatta.source),
    ...(hasPolars(ratings) ? [typedIn(legsSheet(legs))] : []),
  ];
}
