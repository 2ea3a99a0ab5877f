// Changes a formula on a sheet that the user has had for a while, and adds to it without covering anything.
import { isBlank } from "../../src/tables/cells";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { cellAddress } from "../../src/xlsx/address";
import type { Area, Block, CellsBlock, Place } from "../sheets/plan";
import { runSteps, type Watch } from "./batches";
import { undoOnFailure } from "./errors";
import type { PlacedFormula } from "./find-formulas";
import { markFormat } from "./format-version";
import { applyLook, applyValidation } from "./formatting";
import { highlight } from "./highlight";
import { literal } from "./literal";
import { readBack } from "./read-back";
import { areaOf, readArea } from "./read-range";
import { checkSheetIsWritable } from "./writable";

/** Where our sheets have their titles and settings, with room for rows and columns that the user inserts. */
const SHEET_TOP = { row: 0, column: 0, rows: 30, columns: 60 };

/** A test of whether a cell near the top of a sheet is empty. */
export async function emptyCellTest(name: string): Promise<(place: Place) => boolean> {
  return Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const tops = [
      await readArea(context, sheet, SHEET_TOP),
      await readArea(context, sheet, SHEET_TOP, "formulas"),
    ];
    return ({ row, column }) => tops.every((cells) => isBlank(cells[row]?.[column]));
  });
}

function areaOfBlock(block: Block): Area {
  if (block.kind === "area") return block;
  const rows = block.kind === "cells" ? block.values : [];
  return { row: block.row, column: block.column, rows: rows.length, columns: rows[0].length };
}

function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

/** A block's contents for the cells that are empty, and null for the others. */
async function inEmptyCells(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  block: CellsBlock,
): Promise<unknown[][]> {
  const present = await readArea(context, sheet, areaOfBlock(block), "formulas");
  return block.values.map((cells, row) =>
    cells.map((cell, column) => {
      if (!isBlank(present[row][column])) return null;
      return typeof cell === "object" ? cell.formula : literal(cell);
    }),
  );
}

/** Refuses to change a spill that another formula takes whole, as in A3#. The usual `refusal` is for one that shrinks. */
export async function checkSpillIsUnused(
  { sheet: home, row, column }: PlacedFormula,
  refusal?: (sheet: string, spill: string) => string,
): Promise<void> {
  const address = cellAddress(row, column);
  await Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name");
    await context.sync();
    const isUsedOn = async (sheet: Excel.Worksheet): Promise<boolean> => {
      const cells = await readArea(
        context,
        sheet,
        await areaOf(context, sheet.getUsedRange(true)),
        "formulas",
      );
      const wanted = sheet.name === home ? `${address}#` : `${home}!${address}#`.replace(/[$']/g, "");
      return cells.some((line) =>
        line.some((cell) => /^=.*#/.test(String(cell)) && String(cell).replace(/[$']/g, "").includes(wanted)),
      );
    };
    for (const sheet of worksheets.items) {
      if (!(await isUsedOn(sheet))) continue;
      throw new InputError(
        refusal?.(sheet.name, `${address}#`) ??
          t`A formula on the sheet "${sheet.name}" uses ${address}# of "${home}", which would then be only the header row. Give it whole columns instead, then try again.`,
      );
    }
  });
}

/** Puts a formula in a call's place, and the blocks' contents in those of their cells that are empty: all or nothing. */
export async function rewriteSheet(
  call: PlacedFormula,
  formula: string,
  added: readonly Block[],
  watch?: Watch,
): Promise<void> {
  const wasEmpty = await emptyCellTest(call.sheet);
  const own = { ...call, rows: 1, columns: 1 };
  /** What each write covered, the latest first. */
  const restores: [Area, unknown[][]][] = [];
  const write = (): Promise<void> =>
    Excel.run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(call.sheet);
      await checkSheetIsWritable(context, sheet);
      const [[present]] = await readArea(context, sheet, own, "formulas");
      if (present !== call.formula)
        throw new InputError(t`The sheet "${call.sheet}" has changed meanwhile. Try again.`);
      const fill = (block: CellsBlock) => async (): Promise<void> => {
        const [area, contents] = [areaOfBlock(block), await inEmptyCells(context, sheet, block)];
        restores.unshift([area, contents.map((cells) => cells.map((cell) => (cell === null ? null : "")))]);
        rangeAt(sheet, area).formulas = contents;
      };
      const replace = (): void => {
        restores.unshift([own, [[call.formula]]]);
        rangeAt(sheet, own).formulas = [[formula]];
      };
      const cells = added.filter((block) => block.kind === "cells");
      await runSteps(context, [replace, ...cells.map(fill), () => markFormat(context)], watch);
      for (const block of added.filter(wasEmpty)) {
        const area = areaOfBlock(block);
        if (block.kind !== "table") applyLook(rangeAt(sheet, area), block, area.rows);
        if (block.kind === "area") highlight(rangeAt(sheet, area), block);
        if (block.kind === "area" && block.validation)
          applyValidation(rangeAt(sheet, area), block.validation);
      }
      // The sheet works without its looks.
      await context.sync().catch(() => undefined);
    });
  const undo = (): Promise<void> =>
    Excel.run({ delayForCellEdit: true }, async (context) => {
      for (const [area, contents] of restores)
        rangeAt(context.workbook.worksheets.getItem(call.sheet), area).formulas = contents;
      await context.sync();
    });
  await undoOnFailure(write, undo, watch);
  await readBack([call], watch);
}
