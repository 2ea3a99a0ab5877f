import {
  regattaResultColumns,
  regattaResultsTable,
  regattaStandingsTable,
} from "../../src/scoring/regatta/tables";
import { attempt, unlessRefused } from "../../src/tables/input-error";
import { type Heading, NOTES, type ResultTable } from "../../src/tables/results";
import { t } from "../../src/text/language";
import { widthFor } from "../sheets/columns";
import type { SheetPlan } from "../sheets/plan";
import { methodsIn, ratingFormat } from "./rating-format";
import { cellsUnder, type Corner, isUnder, type Layout, resultSheet, SCORING } from "./result-layout";
import {
  BELOW_TITLE,
  BOAT_ROWS,
  FINISH_ROWS,
  type NewRegatta,
  NOTES_LINES,
  regattaCall,
} from "./sheet-parts";

const USUAL_CORNER: Corner = { ...BELOW_TITLE, hasLine: true };
/** In characters. A score may be as long as (12.5 RDGa). */
const WIDTHS = { score: 11, extra: 15, working: 130, widest: 250 };
const MOST_RACES = 60;
const PROGRESSIVE = ["Sailed to", "Next rating"];
const OTHER_EXTRAS = ["Laps", "Time penalty", "Locked"];

/** Each scoring repeats the boats, and the season may have only begun. */
function rowsFor({ input }: NewRegatta, usual: number, now?: ResultTable): number {
  return Math.max(input.scorings ? 2 * usual : usual, 2 * (now?.rows.length ?? 0));
}

export function resultsSheet(regatta: NewRegatta, corner = USUAL_CORNER): SheetPlan {
  const { input } = regatta;
  const now = unlessRefused(attempt(() => regattaResultsTable(input)));
  const extras = now?.columns.filter(({ header }) => OTHER_EXTRAS.includes(header)).length ?? 0;
  const working = Math.max(WIDTHS.working, widthFor(cellsUnder(now, "Working"), WIDTHS.widest));
  const moving = [...OTHER_EXTRAS, ...PROGRESSIVE, "Working", NOTES.header];
  const layout: Layout = {
    formula: regattaCall("REGATTA_RESULTS", regatta, "$B$3"),
    fixed: [...(input.scorings ? [SCORING] : []), ...regattaResultColumns().slice(0, -1)],
    moving,
    movingWidths: moving.map((_, at) => (at === extras + PROGRESSIVE.length ? working : WIDTHS.extra)),
    rows: rowsFor(regatta, FINISH_ROWS, now),
    now,
    boats: unlessRefused(attempt(() => regattaStandingsTable(input))),
  };
  const numberFormat = ratingFormat(methodsIn(input), cellsUnder(now, "Rating"));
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
    { formula: isUnder(corner, layout, PROGRESSIVE), numberFormat },
  );
}

export function standingsSheet(regatta: NewRegatta, corner = USUAL_CORNER): SheetPlan {
  const now = unlessRefused(attempt(() => regattaStandingsTable(regatta.input)));
  const names = ["Sail", "Boat", "Class"].map((header): Heading => ({ header, format: "text" }));
  const moving = ["Total", "Nett", NOTES.header];
  const layout: Layout = {
    formula: regattaCall("REGATTA_STANDINGS", regatta),
    fixed: [...(regatta.input.scorings ? [SCORING] : []), { header: "Rank", format: 0 }, ...names],
    moving,
    movingWidths: Array(Math.max(MOST_RACES, now?.columns.length ?? 0) + moving.length).fill(WIDTHS.score),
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
