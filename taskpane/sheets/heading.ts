// The line at the top of a sheet, which gives advice until there is something to warn of.
import { quoted } from "../../src/text/quoted";
import type { Block, CellsBlock, Content, SheetPlan } from "./plan";

export const WARNING_SIGN = "⚠";
/** Excel refuses a longer text in a formula. */
const LONGEST_TEXT = 255;

/** The line of advice beside or under the title. */
export function isAdvice(block: Block): block is CellsBlock {
  if (block.kind !== "cells" || block.style !== "remark" || block.row > 1) return false;
  const cells = block.values.flat();
  return cells.length === 1 && (typeof cells[0] === "object" || String(cells[0]).length <= LONGEST_TEXT);
}

/** The row after a block's last. A table may grow without end. */
export function endOf(block: Block): number {
  if (block.kind === "table") return Infinity;
  return block.row + (block.kind === "area" ? block.rows : block.values.length);
}

export function firstEmptyRow(blocks: readonly Block[]): number {
  return [...blocks]
    .sort((a, b) => a.row - b.row)
    .reduce((row, block) => (block.row <= row ? Math.max(row, endOf(block)) : row), 0);
}

function asExpression(content: Content): string {
  return typeof content === "object" ? content.formula.slice(1) : quoted(String(content));
}

/** Puts a formula in a line's place. `warningOr` is given what the line says otherwise, as part of a formula. */
export function warnIn(
  plan: SheetPlan,
  line: CellsBlock,
  warningOr: (otherwise: string) => string,
): SheetPlan {
  const { row, column, values } = line;
  const warning = { ...line, values: [[{ formula: `=${warningOr(asExpression(values[0][0]))}` }]] };
  const hasAlert = plan.blocks.some(
    (block) => block.kind === "area" && block.alert && block.row === row && block.column === column,
  );
  const alert: Block[] = hasAlert
    ? []
    : [{ kind: "area", row, column, rows: 1, columns: 1, alert: WARNING_SIGN }];
  return {
    ...plan,
    blocks: plan.blocks.flatMap((block) => (block === line ? [warning, ...alert] : [block])),
  };
}
