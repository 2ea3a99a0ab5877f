// Our functions and the pane count dates from 1900, so a sheet with dates says when its workbook doesn't.
import { t } from "../../src/text/language";
import { quoted } from "../../src/text/quoted";
import { firstEmptyRow, isAdvice, WARNING_SIGN, warnIn } from "./heading";
import type { Block, Content, Look, SheetPlan } from "./plan";

/** DATE(2000,1,1) in the 1900 system: 100 × 365 days, 25 leap days with Excel's 29 February 1900, and 1. */
export const NEW_YEAR_2000 = 36_526;

/** The warning, and a blank row that keeps it from being read as a header. */
const ROWS_ABOVE_TABLE = 2;

function warning(): string {
  return `${WARNING_SIGN} ${t`Dates here may be four years out: this workbook uses the 1904 date system. Scratchsheet's pane says what to do.`}`;
}

function warningOr(otherwise: string): string {
  return `IF(DATE(2000,1,1)=${NEW_YEAR_2000},${otherwise},${quoted(warning())})`;
}

function hasDates({ blocks, datesInText }: SheetPlan): boolean {
  const looks = blocks.flatMap((block): Look[] => (block.kind === "table" ? block.columns : [block]));
  return datesInText === true || looks.some(({ format }) => format === "date" || format === "datetime");
}

/** Whether the sheet is typed in or calculates, unlike a certificate or a published list. */
function isLive({ blocks }: SheetPlan): boolean {
  return blocks.some(
    (block) =>
      block.kind === "table" ||
      (block.kind === "area" && block.style === "input") ||
      (block.kind === "cells" && block.values.some((row) => row.some((cell) => typeof cell === "object"))),
  );
}

/** The row may have been a narrow gap, and gets the usual height. */
function inRow(plan: SheetPlan, row: number, content: Content): SheetPlan {
  const heights = { ...plan.heights };
  delete heights[row];
  const line: Block = { kind: "cells", row, column: 0, style: "warning", values: [[content]] };
  return { ...plan, heights, blocks: [...plan.blocks, line] };
}

/** A look's condition names a cell of its own row, as `$C2`. */
function blockMovedDown(block: Block): Block {
  const row = block.row + ROWS_ABOVE_TABLE;
  if (block.kind !== "area") return { ...block, row };
  const moved = (formula: string): string =>
    formula.replace(/(\$[A-Z]+)(\d+)/g, (_, column, line) => `${column}${Number(line) + ROWS_ABOVE_TABLE}`);
  return { ...block, row, when: block.when?.map((each) => ({ ...each, formula: moved(each.formula) })) };
}

/** For a sheet that is one table from its first row, and so has no cell whose formula could point to the wrong one. */
function movedDown(plan: SheetPlan): SheetPlan {
  const { blocks, freeze, print } = plan;
  return {
    ...plan,
    blocks: blocks.map(blockMovedDown),
    freeze: freeze && { ...freeze, rows: freeze.rows + ROWS_ABOVE_TABLE },
    print: print?.titleRow === undefined ? print : { ...print, titleRow: print.titleRow + ROWS_ABOVE_TABLE },
  };
}

/**
 * A live sheet gets a formula, which warns for as long as the workbook counts from 1904. A sheet of values stays
 * free of formulas, and a bare table at A1, so they get the warning only if the workbook `is1904` as they are made.
 */
export function withDateWarning(plan: SheetPlan, is1904: boolean): SheetPlan {
  if (!hasDates(plan)) return plan;
  const row = firstEmptyRow(plan.blocks);
  if (!isLive(plan)) {
    const text = t`Dates here may be four years out: this sheet was made in the 1904 date system.`;
    return is1904 ? inRow(plan, row, `${WARNING_SIGN} ${text}`) : plan;
  }
  const advice = plan.blocks.find(isAdvice);
  if (advice) return warnIn(plan, advice, warningOr);
  const alone = { formula: `=${warningOr('""')}` };
  if (Number.isFinite(row)) return inRow(plan, row, alone);
  const isOneTable = plan.blocks.filter(({ kind }) => kind !== "area").length === 1;
  return is1904 && isOneTable ? inRow(movedDown(plan), 0, alone) : plan;
}
