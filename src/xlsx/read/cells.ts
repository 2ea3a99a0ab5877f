import { fromCol } from "@borgar/fx";
import type { Worksheet as Given } from "@jsfkit/types" with { "resolution-mode": "import" };
import { positionKey } from "../address";
import { shownFormula } from "../formulas";
import { parseArea } from "../references";
import type { SheetCell } from "../workbook";
import type { Styles } from "./styles";

function markSpills(cells: ReadonlyMap<number, SheetCell>): void {
  for (const anchor of cells.values()) {
    if (!anchor.spill) continue;
    const { startRow, startColumn, endRow, endColumn } = anchor.spill;
    for (let row = startRow; row <= endRow; row++) {
      for (let column = startColumn; column <= endColumn; column++) {
        const cell = cells.get(positionKey(row, column));
        if (cell && cell !== anchor && cell.formula === undefined) cell.isSpilled = true;
      }
    }
  }
}

/** The cells of a sheet's slices. It empties the slices as it goes, so that a large sheet is never held twice. */
export function takeCells(slices: readonly Given[], styles: Styles): SheetCell[] {
  const cells = new Map<number, SheetCell>();
  for (const slice of slices) {
    for (const [address, { v: value, f: formula, F: spill, s: style, t: type }] of Object.entries(
      slice.cells,
    )) {
      const digits = address.search(/\d/);
      const cell: SheetCell = {
        row: Number(address.slice(digits)) - 1,
        column: fromCol(address.slice(0, digits)),
      };
      const key = positionKey(cell.row, cell.column);
      if (!(key >= 0) || Number.isNaN(value)) throw new SyntaxError(`Cell ${address} can't be read.`);
      if (cells.has(key)) continue;
      if (value !== undefined && value !== null) cell.value = value;
      if (type === "e") cell.isError = true;
      if (typeof formula === "string") cell.formula = shownFormula(formula);
      if (formula && spill) cell.spill = parseArea(spill);
      if (style && styles.ofCells[style]) cell.style = styles.ofCells[style];
      cells.set(key, cell);
    }
    slice.cells = {};
  }
  markSpills(cells);
  return [...cells.values()].sort((a, b) => a.row - b.row || a.column - b.column);
}
