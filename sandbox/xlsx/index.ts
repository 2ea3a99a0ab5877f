// Opening and saving .xlsx. The page loads this only when it is first needed.
import { isFunction } from "@borgar/fx";
import { IFunctionService } from "@univerjs/engine-formula";
import { isErrorCell } from "../../src/tables/cells";
import { shown } from "../../src/tables/messages";
import { tokensOf } from "../../src/xlsx/formulas";
import { Losses } from "../../src/xlsx/losses";
import { type Opened, readWorkbook } from "../../src/xlsx/read/workbook";
import type { Content, Sheet, SheetCell } from "../../src/xlsx/workbook";
import { writeWorkbook } from "../../src/xlsx/write/workbook";
import { addInFunctions } from "../functions/register";
import { valueAt } from "../grid/cells";
import { type Contents, showContents } from "../grid/contents";
import { sheetCalled } from "../grid/sheets";
import { services } from "../grid/univer";
import { adaptFormulas, keepSavedResult, placeOf, resultCells } from "./adapt-formulas";
import { workbookFromGrid } from "./from-grid";
import { workbookToGrid } from "./to-grid";

/** These give another result each time. */
const VOLATILE = /^(RAND|RANDBETWEEN|RANDARRAY|NOW|TODAY)$/;

export interface Opening {
  /** Shows the workbook in the grid, and tells what was not kept. */
  show(): Promise<string[]>;
}

function calls({ formula = "" }: SheetCell, isWanted: (name: string) => boolean): boolean {
  return tokensOf(formula).some((token) => isFunction(token) && isWanted(token.value.toUpperCase()));
}

/** The last digits of a power or a root differ from program to program. */
function agree(saved: Content, now: Content): boolean {
  if (typeof saved !== "number" || typeof now !== "number")
    return saved === now || (saved === 0 && now === "");
  return Math.abs(saved - now) <= 1e-9 * Math.max(1, Math.abs(saved));
}

interface Change {
  sheet: Sheet;
  cell: SheetCell;
  saved: Content;
  now: Content;
}

/** Each formula whose result in the grid is not the one that was saved with it, by the first value that differs. */
function changedResults({ workbook, awaitsCalculation }: Opened): Change[] {
  return workbook.sheets.flatMap((sheet) => {
    const onGrid = sheetCalled(sheet.name);
    return sheet.cells.flatMap((cell) => {
      if (cell.formula === undefined || (awaitsCalculation && !cell.value)) return [];
      for (const { row, column, value: saved, isError } of resultCells(sheet, cell)) {
        const now = valueAt(onGrid, row, column);
        if (saved !== undefined && !isError && !agree(saved, now)) return { sheet, cell, saved, now };
      }
      return [];
    });
  });
}

async function show(opened: Opened): Promise<string[]> {
  const { workbook, losses } = opened;
  const functions = services.get(IFunctionService);
  adaptFormulas(workbook, (name) => functions.hasExecutor(name), losses);
  await showContents(workbookToGrid(workbook));

  // An error from one of our own functions is an answer, which an old result must not hide.
  let changed = changedResults(opened);
  const failed = changed.filter(({ now }) => isErrorCell(now));
  if (failed.length > 0 && !failed.some(({ cell }) => calls(cell, (name) => addInFunctions.has(name)))) {
    for (const { sheet, cell } of failed) keepSavedResult(sheet, cell, losses);
    await showContents(workbookToGrid(workbook));
    changed = changedResults(opened);
  }
  for (const { sheet, cell, saved, now } of changed) {
    if (calls(cell, (name) => VOLATILE.test(name))) continue;
    losses.add("otherResults", `${placeOf(sheet, cell)} (${shown(saved)} → ${shown(now)})`);
  }
  return losses.describe();
}

/** Reads a file, and leaves the grid alone. Throws an InputError if it is no workbook that can be read. */
export async function readFile(bytes: Uint8Array): Promise<Opening> {
  const opened = await readWorkbook(bytes);
  return { show: () => show(opened) };
}

/** An .xlsx file's bytes, and what they lack. */
export function writeFile(contents: Contents): { bytes: Uint8Array; losses: string[] } {
  const losses = new Losses();
  const bytes = writeWorkbook(workbookFromGrid(contents, losses), addInFunctions, losses);
  return { bytes, losses: losses.describe() };
}
