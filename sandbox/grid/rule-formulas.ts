import type { IRange } from "@univerjs/core";
import { ConditionalFormattingFormulaService } from "@univerjs/sheets-conditional-formatting";
import {
  FormulaDependencyTree,
  FormulaDependencyTreeType,
  FormulaDependencyTreeVirtual,
} from "@univerjs/engine-formula";
import { options } from "../options";

/**
 * Univer takes the formula of a conditional format for a cell of its sheet. So whatever reads that cell is calculated
 * again with the format, which can be every formula there is, and in a circle.
 */
export function keepRulesOutOfCells(): void {
  for (const { prototype } of [FormulaDependencyTree, FormulaDependencyTreeVirtual]) {
    const { toRTreeItem, inRangeData } = prototype;
    prototype.toRTreeItem = function (this: FormulaDependencyTree) {
      return this.type === FormulaDependencyTreeType.OTHER_FORMULA ? [] : toRTreeItem.call(this);
    };
    prototype.inRangeData = function (this: FormulaDependencyTree, range) {
      return this.type !== FormulaDependencyTreeType.OTHER_FORMULA && inRangeData.call(this, range);
    };
  }
}

/** A rule is worked out for this many rows beyond those that have been shown. */
const ROWS_AHEAD = 110;

/** Whether a formula says the same in every column of a row: each of its columns has a dollar sign. */
function isRowWise(formula: string): boolean {
  const bare = formula.replace(/"[^"]*"/g, "");
  return !/(?<![$\w])[A-Z]{1,3}(\$?\d+\b|:)|COLUMN\(/i.test(bare);
}

/** Excel works out a conditional format for the cells in view. Univer does for all, which may be 100,000. */
export function workOutRulesAsShown(): void {
  const { prototype } = ConditionalFormattingFormulaService;
  const { registerFormulaWithRange: register, getFormulaResultWithCoords: resultAt } = prototype;
  const reaches = new Map<string, { range: IRange; rows: number; isRowWise: boolean }>();
  prototype.registerFormulaWithRange = function (unit, sheet, id, formula, ranges) {
    if (!options.isDrawn) return;
    if (ranges?.length !== 1) return register.call(this, unit, sheet, id, formula, ranges);
    const [range] = ranges;
    const rows = reaches.get(id + formula)?.rows ?? ROWS_AHEAD;
    reaches.set(id + formula, { range, rows, isRowWise: isRowWise(formula) });
    const endRow = Math.min(range.endRow, range.startRow + rows - 1);
    const endColumn = isRowWise(formula) ? range.startColumn : range.endColumn;
    register.call(this, unit, sheet, id, formula, [{ ...range, endRow, endColumn }]);
  };
  prototype.getFormulaResultWithCoords = function (unit, sheet, id, formula, row = 0, column = 0) {
    const reach = reaches.get(id + formula);
    if (reach && row >= reach.rows) {
      reach.rows = 2 * row + ROWS_AHEAD;
      this["_removeFormulaByCfId"](unit, sheet, id);
      this.registerFormulaWithRange(unit, sheet, id, formula, [reach.range]);
    }
    return resultAt.call(this, unit, sheet, id, formula, row, reach?.isRowWise ? 0 : column);
  };
}
