import { DECLARATION_FIELDS, EVENT_COLUMNS } from "../../src/omr/event";
import { pickColumns, tabulate } from "../../src/tables/results";
import { t } from "../../src/text/language";
import type { Identity } from "../registers/identity";
import type { OpenRegister } from "../registers/open-register";
import { fieldColumn, spillBlocks, spillWidths } from "../sheets/fields";
import type { SheetPlan } from "../sheets/plan";

const TABLE = "OmrDeclarations";
const SHOWN = "Boat, Sail, OMR, Change, Crew check, Notes";
const BAND_ROW = 2;
const HEADER_ROW = 3;
/** Results are formatted for this many late entries. */
const ROOM_TO_GROW = 200;

/** One event's declarations, with the ratings that they give level with them on the right. */
export function eventSheet(
  event: string,
  boats: readonly Identity[],
  { ref, settingsReference }: OpenRegister,
): SheetPlan {
  const columns = Object.values(DECLARATION_FIELDS).map(fieldColumn);
  const rows = boats.map(({ boat, sail }) => [boat, sail, ...columns.slice(2).map(() => "")]);
  const headings = pickColumns(tabulate(EVENT_COLUMNS, []), [[SHOWN]]).columns;
  const place = { row: HEADER_ROW, column: columns.length + 1 };
  const formula = `=OMR_EVENT(${ref.name}[#All],{${TABLE}}[#All],${settingsReference},"${SHOWN}")`;
  const room = rows.length + ROOM_TO_GROW;
  const rating = place.column + headings.findIndex(({ header }) => header === "OMR");
  const advice = t`Type each boat's declaration. An empty cell keeps the register's figure. Add a late entry under the last row.`;
  return {
    name: event,
    freeze: { rows: HEADER_ROW + 1, columns: 1 },
    widths: { [columns.length]: 2, ...spillWidths(place, headings) },
    print: { landscape: true, titleRow: HEADER_ROW },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[event]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[advice]] },
      {
        kind: "cells",
        row: BAND_ROW,
        column: 0,
        style: "band",
        values: [columns.map((_, at) => (at ? "" : t`Declarations`))],
      },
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
      { kind: "area", row: HEADER_ROW + 1, column: rating, rows: room, columns: 1, style: "strong" },
      {
        kind: "area",
        row: HEADER_ROW + 1,
        column: rating + 2,
        rows: room,
        columns: 1,
        align: "Center",
        alert: "UNDER",
      },
    ],
  };
}
