import { DECLARATION_FIELDS, EVENT_COLUMNS, EVENT_DATE } from "../../src/omr/event";
import { OMR } from "../../src/omr/rule";
import type { Day } from "../../src/tables/dates";
import { pickColumns, tabulate } from "../../src/tables/results";
import { fieldHeader } from "../../src/tables/field-text";
import { t } from "../../src/text/language";
import { columnLetters } from "../../src/xlsx/address";
import { tablePart } from "../../src/xlsx/table-references";
import { MOST_CELLS_IN_A_CALL } from "../excel/call-limit";
import { type NamedTable, withZeros } from "../excel/narrowing";
import { headerOf, rowsOfBoats } from "../registers/formulas";
import { caveatsCall, firstWarning, headingBlocks } from "../registers/heading";
import type { Identity } from "../registers/identity";
import type { OpenRegister } from "../registers/open-register";
import { fieldColumn, fieldValidation, spillBlocks, spillWidths } from "../sheets/fields";
import type { Block, Place, SheetPlan } from "../sheets/plan";
import { dateWarnings } from "./event-date";
import { OMR_REGISTER } from "./kind";

const TABLE = "OmrDeclarations";
/** The rating, and the figures that a blank keeps, are in view beside the declarations. */
const SHOWN = "OMR, Change, Register NC, Register WCD, Register WE, Crew check, Boat, Sail, Notes";
/** In characters: of the declarations' columns, and of the first results. The second of those holds the date too. */
const WIDTHS = [19, 10, 7, 9, 8, 10, 14];
const RESULT_WIDTHS = [8, 11, 9, 9, 9];
const BAND_ROW = 2;
const HEADER_ROW = 3;
/** Results are formatted for this many late entries. */
const ROOM_TO_GROW = 200;

/** The cells in which declarations name their boats. */
export function declaredBoats(table: NamedTable): string {
  const headers = ["boat", "sail"].flatMap((key) => headerOf(OMR, table, key) ?? []);
  return tablePart(table.name, "Data", headers);
}

/** The event's date, with its label at the place. */
export function dateBlocks({ row, column }: Place, date: Day | ""): Block[] {
  const cell = { row, column: column + 1 };
  return [
    { kind: "cells", row, column, style: "strong", align: "Right", values: [[fieldHeader(EVENT_DATE)]] },
    {
      kind: "area",
      ...cell,
      rows: 1,
      columns: 1,
      style: "input",
      format: "date",
      align: "Left",
      validation: fieldValidation(EVENT_DATE),
    },
    { kind: "cells", ...cell, values: [[date]] },
  ];
}

export function dateReference({ row, column }: Place): string {
  return `$${columnLetters(column + 1)}$${row + 1}`;
}

/** How many boats' rows of the register and of the declarations fit one call. */
export function mostDeclarations({ cells, settings }: OpenRegister): number {
  const perBoat = cells[0].length + Object.keys(DECLARATION_FIELDS).length;
  // Besides the settings, there are the choice of columns and the date, and both header rows.
  return Math.floor((MOST_CELLS_IN_A_CALL - settings.flat().length - 2) / perBoat) - 1;
}

/** One event's declarations, with the ratings that they give level with them on the right. */
export function eventSheet(
  event: string,
  boats: readonly Identity[],
  { ref, settingsReference }: OpenRegister,
  date: Day | "" = "",
): SheetPlan {
  const columns = Object.values(DECLARATION_FIELDS).map((field, at) => ({
    ...fieldColumn(field),
    width: WIDTHS[at],
    wrap: field === DECLARATION_FIELDS.aboard || undefined,
  }));
  const rows = boats.map(({ boat, sail }) => [boat, sail, ...columns.slice(2).map(() => "")]);
  const headings = pickColumns(tabulate(EVENT_COLUMNS, []), [[SHOWN]]).columns;
  const place = { row: HEADER_ROW, column: columns.length + 1 };
  const datePlace = { row: 0, column: place.column };
  const declared = declaredBoats({ name: `{${TABLE}}`, headers: columns.map(({ header }) => header) });
  const given = [
    rowsOfBoats(OMR, ref, declared),
    withZeros(`{${TABLE}}[#All]`),
    settingsReference,
    `"${SHOWN}"`,
    dateReference(datePlace),
  ];
  const formula = `=OMR_EVENT(${given.join(",")})`;
  const caveats = caveatsCall(OMR_REGISTER, ref, settingsReference);
  const doubt = firstWarning(dateWarnings(dateReference(datePlace), date, settingsReference));
  const room = rows.length + ROOM_TO_GROW;
  const [rating, check] = ["OMR", "Crew check"].map(
    (wanted) => place.column + headings.findIndex(({ header }) => header === wanted),
  );
  const advice = t`Type each boat's declaration. An empty cell keeps the register's figure, and a WE of 0 leaves it all ashore. Add a late entry under the last row.`;
  return {
    name: event,
    freeze: { rows: HEADER_ROW + 1, columns: 1 },
    widths: {
      [columns.length]: 1,
      ...spillWidths(place, headings),
      ...Object.fromEntries(RESULT_WIDTHS.map((width, at) => [place.column + at, width])),
    },
    heights: { 0: 24, [BAND_ROW]: 46, [HEADER_ROW]: 46 },
    print: { landscape: true, titleRow: HEADER_ROW },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[event]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[advice]] },
      ...dateBlocks(datePlace, date),
      ...headingBlocks({ row: BAND_ROW, column: 0 }, [], `TRIM(${doubt}&" "&${caveats})`, {
        across: columns.length,
        wrap: true,
      }),
      {
        kind: "cells",
        ...place,
        row: BAND_ROW,
        style: "otherBand",
        across: headings.length,
        values: [[t`Event ratings, worked out for you`]],
      },
      { kind: "table", name: TABLE, row: HEADER_ROW, column: 0, columns, rows },
      ...spillBlocks(place, formula, headings, room),
      {
        kind: "area",
        row: HEADER_ROW,
        column: 0,
        rows: 1,
        columns: place.column + headings.length,
        wrap: true,
      },
      { kind: "area", row: HEADER_ROW + 1, column: rating, rows: room, columns: 1, style: "strong" },
      {
        kind: "area",
        row: HEADER_ROW + 1,
        column: check,
        rows: room,
        columns: 1,
        align: "Center",
        alert: "UNDER",
      },
    ],
  };
}
