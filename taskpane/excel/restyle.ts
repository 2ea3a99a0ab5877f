import { WARNING_SIGN } from "../sheets/heading";
import type { Area, AreaBlock, Formula, Look, Place, SheetPlan } from "../sheets/plan";
import { sendOptional } from "./batches";
import { applyLook, setSizes, setView } from "./formatting";
import { highlight } from "./highlight";

/** A new look for a part of a sheet that exists. */
export interface Restyling extends Omit<SheetPlan, "blocks"> {
  /** Their conditional formats go first. */
  cleared?: readonly Area[];
  areas: readonly AreaBlock[];
  /** Lines that warn. Each goes only where there is such a line, or nothing. */
  lines?: readonly (Formula & Place & Look)[];
}

export function restyle(look: Restyling): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const sheet = context.workbook.worksheets.getItem(look.name);
    const rangeAt = ({ row, column, rows, columns }: Area): Excel.Range =>
      sheet.getRangeByIndexes(row, column, rows, columns);
    const plan = { ...look, blocks: [] };
    const lines = (look.lines ?? []).map((line) => ({
      line,
      cell: sheet.getCell(line.row, line.column).load("formulas"),
    }));
    await context.sync();
    for (const area of look.cleared ?? []) rangeAt(area).conditionalFormats.clearAll();
    for (const area of look.areas) {
      applyLook(rangeAt(area), area, area.rows);
      highlight(rangeAt(area), area);
    }
    for (const { line, cell } of lines) {
      const present = String(cell.formulas[0][0]);
      if (present === "") applyLook(cell, line, 1);
      if (present === "" || present.includes(WARNING_SIGN)) cell.formulas = [[line.formula]];
    }
    setSizes(sheet, plan);
    await context.sync();
    await sendOptional(context, () => setView(sheet, plan));
  });
}
