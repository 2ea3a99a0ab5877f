// The sheets Results and Standings. Their columns come and go, so most of their look is conditional.
import { NOTES } from "../../src/tables/results";
import {
  regattaResultColumns,
  regattaResultsTable,
  regattaStandingsTable,
} from "../../src/scoring/regatta/tables";
import type { Value } from "../../src/tables/cells";
import { localHeading } from "../../src/tables/headings";
import { attempt, InputError } from "../../src/tables/input-error";
import type { Heading, ResultTable } from "../../src/tables/results";
import { currentLanguage, t } from "../../src/text/language";
import { quoted } from "../../src/text/quoted";
import { columnLetters } from "../../src/xlsx/address";
import { inPlaceOfText, widthFor } from "../sheets/columns";
import { IN_VIEW } from "../sheets/notes";
import type { AreaBlock, Block, Condition, Place, SheetPlan } from "../sheets/plan";
import { methodsIn, ratingFormat } from "./rating-format";
import {
  BELOW_TITLE,
  BOAT_ROWS,
  FINISH_ROWS,
  type NewRegatta,
  NOTES_LINES,
  regattaCall,
  sheet,
  title,
  TITLE_HEIGHT,
  TWO_LINES,
} from "./sheet-parts";

/** Where a result's formula is, and whether the line that tells of its notes is two rows or more above it. */
export interface Corner extends Place {
  hasLine: boolean;
}

interface Layout {
  formula: string;
  /** The columns that never move. */
  fixed: Heading[];
  /** The headers that may follow them, and the widths of the columns that are ready for those. */
  moving: string[];
  movingWidths: number[];
  /** How many rows are formatted. */
  rows: number;
  /** What it shows now, unless that is an error. */
  now?: ResultTable;
}

const USUAL_CORNER: Corner = { ...BELOW_TITLE, hasLine: true };
const SCORING: Heading = { header: "Scoring", format: "text" };
/** In characters. Together they leave Points in view beside the pane. */
const LEAST_WIDTHS: Record<string, number> = {
  Scoring: 12,
  Race: 9,
  Place: 5,
  Rank: 5,
  Sail: 10,
  Boat: 19,
  Points: 6,
};
const USUAL_WIDTH = 8;
/** Where room is short, long names get this share of what they need, and so smaller letters. */
const SHARES = [1, 0.9, 0.8];
/** Room for (12.5 RDGa). */
const SCORE_WIDTH = 11;
const WORKING_WIDTH = 110;
const MOST_RACES = 60;
/** The full words would push Points out of view. */
const SHORT_FINNISH: Record<string, string> = { Sail: "Purjenro", Rating: "Luku", Elapsed: "Aika" };
/** The same as Corrected, for formulas. */
const HIDDEN = "Corrected (s)";
const PROGRESSIVE = ["Sailed to", "Next rating"];
const OTHER_EXTRAS = ["Laps", "Time penalty", "Locked"];

function shownHeader(header: string): string {
  return (currentLanguage() === "fi" && SHORT_FINNISH[header]) || localHeading(header);
}

function presently(work: () => ResultTable): ResultTable | undefined {
  const table = attempt(work);
  return table instanceof InputError ? undefined : table;
}

function widthsOf({ fixed, now }: Layout): number[] {
  const cellsUnder = (header: string): Value[] => {
    const at = now?.columns.findIndex((column) => column.header === header) ?? -1;
    return now?.rows.map((row) => row[at]) ?? [];
  };
  const needs = fixed.map(({ header }) => widthFor(cellsUnder(header)));
  const tried = SHARES.map((share) =>
    fixed.map(({ header }, at) => {
      const longestWord = Math.max(
        ...shownHeader(header)
          .split(" ")
          .map(({ length }) => length),
      );
      const least = Math.max(LEAST_WIDTHS[header] ?? USUAL_WIDTH, longestWord + 1);
      return header === HIDDEN ? 0 : Math.max(least, Math.round(share * needs[at]));
    }),
  );
  const upToPoints = fixed.findIndex(({ header }) => header === "Points") + 1;
  const fits = (widths: number[]): boolean =>
    widths.slice(0, upToPoints).reduce((a, b) => a + b, 0) <= IN_VIEW;
  return tried.find(fits) ?? tried.at(-1)!;
}

/** The first row of each class has a line above it, and that of each race and scoring a darker one. */
function groupRules({ row, column }: Place, headers: readonly string[]): Condition[] {
  const cell = (header: string, down = 2): string =>
    `$${columnLetters(column + headers.indexOf(header))}${row + down}`;
  const differs = (header: string): string => `${cell(header)}<>${cell(header, 1)}`;
  const sections = [SCORING.header, "Race"].filter((header) => headers.includes(header));
  const [place] = ["Place", "Rank"].filter((header) => headers.includes(header));
  const isNamed = `${sections.map((header) => cell(header)).join("&")}<>""`;
  const section = `AND(${isNamed},OR(${sections.map(differs).join(",")}))`;
  return [
    // Classes that are scored together are mixed, and only one has a first place.
    { formula: `AND(${cell(place)}=1,${differs("Class")})`, style: "firstOfGroup" },
    ...(sections.length > 0 ? [{ formula: section, style: "firstOfSection" as const }] : []),
  ];
}

/** A test of whether a cell is under one of these headers, written for the first of the moving columns. */
function isUnder({ row, column }: Place, { fixed }: Layout, headers: readonly string[]): string {
  const header = `${columnLetters(column + fixed.length)}$${row + 1}`;
  return `OR(${headers.map((each) => `${header}=${quoted(each)}`).join(",")})`;
}

function headerBlocks(corner: Place, { fixed, moving, movingWidths }: Layout): AreaBlock[] {
  const line = { kind: "area", row: corner.row, column: corner.column, rows: 1 } as const;
  const first = (column: number): string => `${columnLetters(column)}${corner.row + 1}`;
  const after = corner.column + fixed.length;
  // A function's headers are English in every language, as formulas look for them.
  const translations = [...fixed.map(({ header }) => header), ...moving]
    .filter((header) => shownHeader(header) !== header)
    .map((header) => ({
      formula: `${first(corner.column)}=${quoted(header)}`,
      numberFormat: inPlaceOfText(shownHeader(header)),
    }));
  return [
    { ...line, columns: fixed.length, style: "header" },
    { ...line, columns: fixed.length + movingWidths.length, wrap: true, when: translations },
    {
      ...line,
      column: after,
      columns: movingWidths.length,
      when: [{ formula: `${first(after)}<>""`, style: "header" }],
    },
  ];
}

function resultSheet(
  name: string,
  advice: string,
  corner: Corner,
  layout: Layout,
  own: Block[],
  movingLook: Condition,
): SheetPlan {
  const { row, column, hasLine } = corner;
  const { formula, fixed, movingWidths, rows } = layout;
  const headers = fixed.map(({ header }) => header);
  const widths = [...widthsOf(layout), ...movingWidths];
  const body = { kind: "area", row: row + 1, column, rows } as const;
  const looks = fixed.flatMap(({ header, format }, at): AreaBlock[] => {
    const cells = { ...body, column: column + at, columns: 1 };
    if (format === "text") return [{ ...cells, shrink: true }];
    const style = ["Place", "Rank"].includes(header) ? "strong" : undefined;
    return [
      { ...cells, row, rows: 1, align: "Center" },
      { ...cells, format, style, align: "Center", shrink: true },
    ];
  });
  // Notes run on to the right, wherever they are.
  const moving = { ...body, column: column + fixed.length, columns: movingWidths.length };
  const secondNoteAt = hasLine ? { row: row - 1, column: column + 2 } : undefined;
  return sheet(
    name,
    advice,
    [
      title(),
      ...headerBlocks(corner, layout),
      ...looks,
      { ...body, columns: widths.length, when: groupRules(corner, headers).map(withinResult(corner)) },
      { ...moving, align: "Left", when: [movingLook] },
      ...own,
      {
        kind: "cells",
        row,
        column,
        values: [[{ formula, spills: true }]],
        result: { headers, rows, columns: widths.length, secondNoteAt },
      },
    ],
    {
      widths: Object.fromEntries(widths.map((width, at) => [column + at, width || SCORE_WIDTH])),
      hiddenColumns: headers.includes(HIDDEN) ? [column + headers.indexOf(HIDDEN)] : [],
      heights: { 0: TITLE_HEIGHT, [row]: TWO_LINES },
      freeze: { rows: row + 1, columns: column + headers.indexOf("Boat") + 1 },
    },
  );
}

/** The same look, but only as far as the result has columns. */
function withinResult({ row, column }: Place): (condition: Condition) => Condition {
  return (condition) => ({
    ...condition,
    formula: `AND(${columnLetters(column)}$${row + 1}<>"",${condition.formula})`,
  });
}

/** Each scoring repeats the boats, and the season may have only begun. */
function rowsFor({ input }: NewRegatta, usual: number, now?: ResultTable): number {
  return Math.max(input.scorings ? 2 * usual : usual, 2 * (now?.rows.length ?? 0));
}

export function resultsSheet(regatta: NewRegatta, corner = USUAL_CORNER): SheetPlan {
  const { input } = regatta;
  const now = presently(() => regattaResultsTable(input));
  const extras = now?.columns.filter(({ header }) => OTHER_EXTRAS.includes(header)).length ?? 0;
  const moving = [...OTHER_EXTRAS, ...PROGRESSIVE, "Working", NOTES.header];
  const layout: Layout = {
    formula: regattaCall("REGATTA_RESULTS", regatta, "$B$3"),
    fixed: [...(input.scorings ? [SCORING] : []), ...regattaResultColumns().slice(0, -1)],
    moving,
    movingWidths: moving.map((_, at) => (at === extras + PROGRESSIVE.length ? WORKING_WIDTH : 15)),
    rows: rowsFor(regatta, FINISH_ROWS, now),
    now,
  };
  const numberFormat = ratingFormat(methodsIn(input));
  const rating = corner.column + layout.fixed.findIndex(({ header }) => header === "Rating");
  const hint = { title: t`Race`, message: t`Type a race's number to see it alone. Blank shows all races.` };
  const cell = { kind: "area", rows: 1, columns: 1 } as const;
  return resultSheet(
    t`Results`,
    t`Worked out for you. To change a result, correct its finish.`,
    corner,
    layout,
    [
      { ...cell, row: 1, column: 0, name: NOTES_LINES.results },
      { kind: "cells", row: 2, column: 0, style: "strong", shrink: true, values: [[t`Show race`]] },
      { ...cell, row: 2, column: 1, style: "input", align: "Center", shrink: true, validation: { hint } },
      { ...cell, row: corner.row + 1, column: rating, rows: layout.rows, numberFormat },
    ],
    { formula: isUnder(corner, layout, PROGRESSIVE), numberFormat: ratingFormat() },
  );
}

export function standingsSheet(regatta: NewRegatta, corner = USUAL_CORNER): SheetPlan {
  const now = presently(() => regattaStandingsTable(regatta.input));
  const names = ["Sail", "Boat", "Class"].map((header): Heading => ({ header, format: "text" }));
  const moving = ["Total", "Nett", NOTES.header];
  const layout: Layout = {
    formula: regattaCall("REGATTA_STANDINGS", regatta),
    fixed: [...(regatta.input.scorings ? [SCORING] : []), { header: "Rank", format: 0 }, ...names],
    moving,
    movingWidths: Array(Math.max(MOST_RACES, now?.columns.length ?? 0) + moving.length).fill(SCORE_WIDTH),
    rows: rowsFor(regatta, BOAT_ROWS, now),
    now,
  };
  return resultSheet(
    t`Standings`,
    t`Worked out for you. A discarded score is in brackets.`,
    corner,
    layout,
    [{ kind: "area", row: 1, column: 0, rows: 1, columns: 1, name: NOTES_LINES.standings }],
    { formula: isUnder(corner, layout, ["Nett"]), style: "strong" },
  );
}
