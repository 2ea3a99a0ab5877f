import { ENTRY_FIELDS } from "../../src/scoring/entries";
import { COPY_FIELDS } from "../../src/scoring/regatta/copy";
import { SCORING_FIELDS } from "../../src/scoring/regatta/fields";
import type { RegattaInput } from "../../src/scoring/regatta/open";
import { readScoringSettings, settingNamed } from "../../src/scoring/settings";
import { type Grid, isBlank, matchKey, type Value } from "../../src/tables/cells";
import type { Fields } from "../../src/tables/fields";
import { matchHeader } from "../../src/tables/headers";
import { t, translate } from "../../src/text/language";
import { settingsBlocks } from "../sheets/fields";
import { type OtherLine, withNotesOf } from "../sheets/notes";
import type { AreaBlock, Block, Content, SheetPlan, TableBlock, TableColumn } from "../sheets/plan";
import { finishesSheet } from "./finishes/sheet";
import { methodsIn, ratingFormat } from "./rating-format";
import { sourceFormula } from "./ratings/sources";
import { ratingColumn, shownSettings, TABLE_FIELDS, TYPED_TIMES } from "./regatta-columns";
import { resultsSheet, standingsSheet } from "./result-sheets";
import {
  BELOW_TITLE,
  BOAT_ROWS,
  hasPolars,
  HEADER_ROW,
  line,
  NAME,
  NAMES,
  type NewRegatta,
  NOTES_LINES,
  roomForTimes,
  sheet,
  table,
  title,
  TITLE_HEIGHT,
  TWO_LINES,
} from "./sheet-parts";

/** A table that is wider than the window keeps the columns that name its rows in view. */
function frozen(columns: number): Partial<SheetPlan> {
  return { freeze: { rows: HEADER_ROW + 1, columns } };
}

/** The columns that scorings take their ratings from stand beside Class, where they are in view. */
function entriesTable(input: RegattaInput): TableBlock {
  const entries = table(NAMES.entries, TABLE_FIELDS.entries, input.entries);
  const [headers = [], ...scorings] = input.scorings ?? [];
  const namedAt = headers.findIndex((header) => matchHeader(SCORING_FIELDS, header)?.key === "column");
  const named = scorings.map((row) => matchKey(row[namedAt]));
  const all = [...entries.columns.keys()];
  const rated = all
    .slice(TABLE_FIELDS.entries.length)
    .filter((at) => named.includes(matchKey(entries.columns[at].header)));
  const order = all.filter((at) => !rated.includes(at));
  order.splice(TABLE_FIELDS.entries.indexOf(ENTRY_FIELDS.class) + 1, 0, ...rated);
  const columns = order.map((at): TableColumn => {
    const [column, cells] = [entries.columns[at], entries.rows.map((row) => row[at])];
    if (rated.includes(at)) return { ...ratingColumn(column.header), numberFormat: ratingFormat([], cells) };
    return column.numberFormat ? { ...column, numberFormat: ratingFormat(methodsIn(input), cells) } : column;
  });
  return { ...entries, columns, rows: entries.rows.map((row) => order.map((at) => row[at])) };
}

function entriesSheet({ name, input, source }: NewRegatta): SheetPlan {
  const advice = source
    ? t`One row for each boat. Add a late entry under the last row. Leave Rating blank, and hers is looked up.`
    : t`One row for each boat, with her rating. Add a late entry under the last row.`;
  return sheet(
    t`Entries`,
    advice,
    [
      title(name),
      { kind: "area", row: 0, column: 0, rows: 1, columns: 1, name: NAME },
      line(
        2,
        0,
        "remark",
        t`Once a race has results, a new Class or Rating waits until you choose Update ratings in the pane.`,
      ),
      entriesTable(input),
    ],
    frozen(2),
  );
}

function racesSheet({ input }: NewRegatta): SheetPlan {
  const races = table(NAMES.races, TABLE_FIELDS.races, input.races);
  return sheet(
    t`Races`,
    t`One row for each race. A blank keeps the regatta's setting. Another row for the same race gives a class its own start.`,
    [title(), races, ...roomForTimes(races, BOAT_ROWS)],
    frozen(2),
  );
}

const SPARE_SETTINGS = 8;
const HELP_WIDTH = 74;
const VALUE_WIDTH = 30;

/** The settings that the method usually needs, and any other that has a value. */
export function settingsSheet(settings: Grid, heading?: Content): SheetPlan {
  const given = settings.flatMap(([name, value]) => {
    const setting = settingNamed(name);
    return setting && !isBlank(value) ? [{ ...setting, value: value as Value }] : [];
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
  const spareRow = HEADER_ROW + 1 + Object.keys(fields).length;
  const heights = Object.values(fields).map(({ header, help }, at) => {
    // A narrow cell loses more of each line to whole words.
    const lines = [
      translate(help).length / HELP_WIDTH,
      String(values[header] ?? "").length / (VALUE_WIDTH - 5),
    ];
    return [HEADER_ROW + 1 + at, (TWO_LINES / 2) * Math.ceil(Math.max(2, ...lines))];
  });
  const codes = line(
    spareRow,
    2,
    "remark",
    t`For a code of the club's own, type a name such as RC points, and a value such as average, finishers + 2 or 5.`,
  );
  return sheet(
    t`Settings`,
    t`They hold for every race, sailed ones too, unless the race has its own. Type any other setting into a spare row.`,
    [
      title(heading),
      ...times,
      ...settingsBlocks(BELOW_TITLE, NAMES.settings, fields, values, SPARE_SETTINGS),
      { ...codes, wrap: true },
    ],
    {
      widths: { 0: 20, 1: VALUE_WIDTH, 2: HELP_WIDTH },
      heights: { 0: TITLE_HEIGHT, ...Object.fromEntries(heights), [spareRow]: TWO_LINES },
      gridlines: false,
    },
  );
}

export function ratingsSheet(copy: Grid, source?: string, heading?: Content): SheetPlan {
  const fields = copy[0].flatMap(
    (header) => (COPY_FIELDS as Fields)[matchHeader(COPY_FIELDS, header)?.key ?? ""] ?? [],
  );
  const from: Block[] = source
    ? [{ kind: "cells", row: 2, column: 0, style: "remark", values: [[{ formula: sourceFormula(source) }]] }]
    : [];
  const ratings = table(NAMES.ratings, fields, copy);
  const message = t`Typing or deleting here changes races that have been sailed. Choose Update ratings in the pane instead.`;
  const columns = ratings.columns.map((column, at): TableColumn => ({
    ...column,
    ...(column.numberFormat && {
      numberFormat: ratingFormat(
        [],
        ratings.rows.map((row) => row[at]),
      ),
    }),
    ...(["number", "date"].includes(fields[at]?.kind) && { align: "Center" }),
    validation: { hint: { title: t`Filled in for you`, message } },
  }));
  return sheet(
    t`Ratings`,
    t`The ratings and classes that the races are scored with. Keep every row: a boat's older ones serve her earlier races.`,
    [title(heading), ...from, { ...ratings, columns }],
    frozen(2),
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

/** How a sheet that is typed in repeats the line of the results or the standings. */
export function otherLine(part: keyof typeof NOTES_LINES, reference: string): OtherLine {
  return part === "results"
    ? { reference, opening: t`See the results.`, row: t`Results row` }
    : { reference, opening: t`See the standings.`, row: t`Standings row` };
}

/** Three sheets to type in, two that are worked out from them, and those that are seldom needed. */
export function regattaSheets(regatta: NewRegatta): SheetPlan[] {
  const { settings, ratings = [], legs, scorings } = regatta.input;
  // A slip is seen on the sheet where it is made. The results may be showing one race only; the standings have all.
  const typedIn = (plan: SheetPlan): SheetPlan =>
    withNotesOf(
      plan,
      (["results", "standings"] as const).map((part) => otherLine(part, `{${NOTES_LINES[part]}}`)),
    );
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
