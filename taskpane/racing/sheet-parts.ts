// What all of a regatta's sheets are made of.
import { COPY_FIELDS } from "../../src/scoring/regatta/copy";
import type { RegattaInput } from "../../src/scoring/regatta/open";
import type { Grid, Value } from "../../src/tables/cells";
import type { Field } from "../../src/tables/fields";
import { matchHeader } from "../../src/tables/headers";
import { localName } from "../../src/text/language";
import { withZeros } from "../excel/narrowing";
import { widthFor } from "../sheets/columns";
import type { AreaBlock, Block, CellsBlock, Content, SheetPlan, TableBlock } from "../sheets/plan";
import { withRaceNumbers } from "./race-cells";
import { FURTHER_FIELDS, ownColumn, regattaColumn, TYPED_TIMES } from "./regatta-columns";

export interface NewRegatta {
  name: string;
  /** The first contents of the tables, under any of their headers, and the settings. */
  input: RegattaInput;
  /** The reference to the table that its ratings are copied from, unless they are typed. */
  source?: string;
}

export const NAMES = {
  entries: "RegattaEntries",
  races: "RegattaRaces",
  finishes: "RegattaFinishes",
  settings: "RegattaSettings",
  ratings: "RegattaRatings",
  legs: "RegattaLegs",
  scorings: "RegattaScorings",
};
export const NAME = "RegattaName";
/** The lines in the headings of the results and the standings that tell of their notes. */
export const NOTES_LINES = { results: "RegattaNotes", standings: "RegattaStandingsNotes" };
export const HEADER_ROW = 3;
/** In points. */
export const TITLE_HEIGHT = 24;
export const TWO_LINES = 31;
export const BELOW_TITLE = { row: HEADER_ROW, column: 0 };
/** How many finishes, and so results, are formatted in advance. */
export const FINISH_ROWS = 2000;
export const BOAT_ROWS = 300;

export function line(
  row: number,
  column: number,
  style: "title" | "heading" | "remark",
  text: string,
): CellsBlock {
  return { kind: "cells", row, column, style, values: [[text]] };
}

export function sheet(
  name: string,
  advice: string,
  blocks: Block[],
  more: Partial<SheetPlan> = {},
): SheetPlan {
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
const TITLE: Content = { formula: `={${NAME}}` };

export function title(content: Content = TITLE): Block {
  return { kind: "cells", row: 0, column: 0, style: "title", values: [[content]] };
}

/** A table with these fields' columns, filled from a grid that has any of them. The grid's other columns follow. */
export function table(
  name: string,
  fields: readonly Field[],
  [headers = [], ...body]: Grid = [],
): TableBlock {
  const [part] = Object.entries(NAMES).find(([, each]) => each === name) ?? [];
  const known = Object.fromEntries(
    [...(FURTHER_FIELDS[part ?? ""] ?? []), ...fields].map((field) => [field.header, field]),
  );
  const fieldsGiven = headers.map((header) => {
    const match = matchHeader(known, header);
    // "Rating (PHS)" is a column of its own.
    return match && Number.isInteger(match.rank) ? known[match.key] : undefined;
  });
  const places = fields.map((field) => fieldsGiven.indexOf(field));
  const others = [...headers.keys()].filter((at) => !places.includes(at));
  const rows = withRaceNumbers(headers, body).map((cells) =>
    [...places, ...others].map((at) => (cells[at] ?? "") as Value),
  );
  const columns = [
    ...fields.map(regattaColumn),
    ...others.map((at) => {
      const field = fieldsGiven[at];
      return field && fieldsGiven.indexOf(field) === at
        ? regattaColumn(field)
        : ownColumn(String(headers[at]));
    }),
  ].map((column, at) =>
    column.shrink
      ? { ...column, width: Math.max(column.width!, widthFor(rows.map((row) => row[at]))) }
      : column,
  );
  return { kind: "table", name, ...BELOW_TITLE, columns, rows };
}

/** A time typed or pasted below a table is read by Excel before the table grows to give it its format. */
export function roomForTimes({ columns }: TableBlock, rows: number): AreaBlock[] {
  return columns.flatMap(({ header }, column) =>
    TYPED_TIMES.map(localName).includes(header)
      ? [{ kind: "area", row: HEADER_ROW + 1, column, rows, columns: 1, format: "text" }]
      : [],
  );
}

/** Only Polar Curve Scoring takes legs. */
export function hasPolars(copy: Grid = []): boolean {
  return copy[0]?.some((header) => matchHeader(COPY_FIELDS, header)?.key === "polar");
}

/** The formula of a regatta's results or standings. */
export function regattaCall(name: string, { input }: NewRegatta, ...more: string[]): string {
  const [entries, races, finishes, , ratings, legs, scorings] = Object.values(NAMES).map(
    (each) => `{${each}}[#All]`,
  );
  const tables = [entries, races, finishes, `{${NAMES.settings}}`, ratings].map(withZeros);
  tables.push(hasPolars(input.ratings) ? withZeros(legs) : '""');
  const last = input.scorings ? [withZeros(scorings)] : [];
  return `=${name}(${[...tables, ...more, ...last].join(",")})`;
}
