// The look of the sheets Results and Standings. Their columns come and go, so most of their look is conditional.
import type { Value } from "../../src/tables/cells";
import { localHeading } from "../../src/tables/headings";
import type { Heading, ResultTable } from "../../src/tables/results";
import { currentLanguage } from "../../src/text/language";
import { quoted } from "../../src/text/quoted";
import { columnLetters } from "../../src/xlsx/address";
import { inPlaceOfText, widthFor } from "../sheets/columns";
import { IN_VIEW } from "../sheets/notes";
import type { AreaBlock, Block, Condition, Place, SheetPlan } from "../sheets/plan";
import { sheet, title, TITLE_HEIGHT, TWO_LINES } from "./sheet-parts";

/** Where a result's formula is, and whether the line that tells of its notes is two rows or more above it. */
export interface Corner extends Place {
  hasLine: boolean;
}

export interface Layout {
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
  /** The boats that it is yet to show. */
  boats?: ResultTable;
}

export const SCORING: Heading = { header: "Scoring", format: "text" };
/** In characters. Together they leave Points in view beside the pane. */
const LEAST_WIDTHS: Record<string, number> = {
  Scoring: 12,
  Race: 9,
  Place: 7,
  Rank: 7,
  Sail: 10,
  Boat: 19,
  Points: 6,
};
/** Classes and late entries are typed after the sheet is made. Without Scoring there is room for long ones. */
const ROOM_FOR_LATER: Record<string, number> = { Boat: 23, Class: 17 };
const USUAL_WIDTH = 8;
/** Where room is short, long names get this share of what they need, and so smaller letters. */
const SHARES = [1, 0.9, 0.8];
/** The full words would not fit, or would push Points out of view. */
const SHORT_FINNISH: Record<string, string> = {
  Sail: "Purjenro",
  Rating: "Luku",
  Elapsed: "Aika",
  Notes: "Huom.",
};
/** The same as Corrected, for formulas. */
const HIDDEN = "Corrected (s)";

function shownHeader(header: string): string {
  return (currentLanguage() === "fi" && SHORT_FINNISH[header]) || localHeading(header);
}

export function cellsUnder(table: ResultTable | undefined, header: string): Value[] {
  const at = table?.columns.findIndex((column) => column.header === header) ?? -1;
  return table?.rows.map((row) => row[at]) ?? [];
}

function widthsOf({ fixed, now, boats }: Layout): number[] {
  const spare = fixed.includes(SCORING) ? {} : ROOM_FOR_LATER;
  const needs = fixed.map(({ header }) =>
    Math.max(widthFor([now, boats].flatMap((table) => cellsUnder(table, header))), spare[header] ?? 0),
  );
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
export function isUnder({ row, column }: Place, { fixed }: Layout, headers: readonly string[]): string {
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

export function resultSheet(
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
      widths: Object.fromEntries(widths.map((width, at) => [column + at, width || HIDDEN.length])),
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
