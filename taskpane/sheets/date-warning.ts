// Our functions and the pane count dates from 1900, so a sheet with dates says when its workbook doesn't.
import { t } from "../../src/text/language";
import { quoted } from "../../src/text/quoted";
import type { Block, CellsBlock, Content, Formula, Look, SheetPlan } from "./plan";

/** DATE(2000,1,1) in the 1900 system: 100 × 365 days, 25 leap days with Excel's 29 February 1900, and 1. */
export const NEW_YEAR_2000 = 36_526;

const SIGN = "⚠";
/** Excel refuses a longer text in a formula. */
const LONGEST_TEXT = 255;
/** The warning, and a blank row that keeps it from being read as a header. */
const ROWS_ABOVE_TABLE = 2;

function warning(): string {
  return `${SIGN} ${t`Dates here may be four years out: this workbook uses the 1904 date system. Scratchsheet's pane says what to do.`}`;
}

function warningOr(text: string): Formula {
  return { formula: `=IF(DATE(2000,1,1)=${NEW_YEAR_2000},${quoted(text)},${quoted(warning())})` };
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

/** The line of advice beside or under the title. */
function isAdvice(block: Block): block is CellsBlock {
  if (block.kind !== "cells" || block.style !== "remark" || block.row > 1) return false;
  const [text, ...more] = block.values.flat();
  return typeof text === "string" && text.length <= LONGEST_TEXT && more.length === 0;
}

/** The row after a block's last. A table may grow without end. */
function endOf(block: Block): number {
  if (block.kind === "table") return Infinity;
  return block.row + (block.kind === "area" ? block.rows : block.values.length);
}

function firstEmptyRow(blocks: readonly Block[]): number {
  return [...blocks]
    .sort((a, b) => a.row - b.row)
    .reduce((row, block) => (block.row <= row ? Math.max(row, endOf(block)) : row), 0);
}

function inPlaceOfAdvice(plan: SheetPlan, advice: CellsBlock): SheetPlan {
  const { row, column, values } = advice;
  const blocks = plan.blocks.flatMap((block): Block[] =>
    block === advice
      ? [
          { ...advice, values: [[warningOr(String(values[0][0]))]] },
          { kind: "area", row, column, rows: 1, columns: 1, alert: SIGN },
        ]
      : [block],
  );
  return { ...plan, blocks };
}

/** The row may have been a narrow gap, and gets the usual height. */
function inRow(plan: SheetPlan, row: number, content: Content): SheetPlan {
  const heights = { ...plan.heights };
  delete heights[row];
  const line: Block = { kind: "cells", row, column: 0, style: "warning", values: [[content]] };
  return { ...plan, heights, blocks: [...plan.blocks, line] };
}

/** For a sheet that is one table from its first row, and so has no formula that could point to the wrong cell. */
function movedDown(plan: SheetPlan): SheetPlan {
  const { blocks, freeze, print } = plan;
  return {
    ...plan,
    blocks: blocks.map((block) => ({ ...block, row: block.row + ROWS_ABOVE_TABLE })),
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
    return is1904 ? inRow(plan, row, `${SIGN} ${text}`) : plan;
  }
  const advice = plan.blocks.find(isAdvice);
  if (advice) return inPlaceOfAdvice(plan, advice);
  if (Number.isFinite(row)) return inRow(plan, row, warningOr(""));
  return is1904 && plan.blocks.length === 1 ? inRow(movedDown(plan), 0, warningOr("")) : plan;
}
