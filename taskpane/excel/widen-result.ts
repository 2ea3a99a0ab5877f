// Changes a formula whose result gains a first column, so that references to its other columns keep their data.
import { isBlank } from "../../src/tables/cells";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import type { Watch } from "./batches";
import { undoOnFailure } from "./errors";
import type { PlacedFormula } from "./find-formulas";
import { readArea } from "./read-range";
import { checkSheetIsWritable } from "./writable";

export interface Rewriting {
  call: PlacedFormula;
  /** It is given the formula as it stands once the cells have moved. */
  rewrite(formula: string): string;
  gainsColumn: boolean;
}

/** A title, its advice and an input stand in this many columns above a result. */
const HEADING_COLUMNS = 3;
const COLUMNS_READ = 100;

/** Whether the rows above it have only a heading. Anything else there may belong with the columns below. */
async function hasOnlyHeading(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  { row, column }: PlacedFormula,
): Promise<boolean> {
  if (row === 0) return false;
  const above = await readArea(
    context,
    sheet,
    { row: 0, column, rows: row, columns: COLUMNS_READ },
    "formulas",
  );
  return (
    above.some(([first]) => !isBlank(first)) &&
    above.every((cells) => cells.slice(HEADING_COLUMNS).every(isBlank))
  );
}

/** `moved` is told the formula just before it is written over. */
function write({ call, rewrite, gainsColumn }: Rewriting, moved: (formula: string) => void): Promise<void> {
  const { row, column } = call;
  return Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(call.sheet);
    if (gainsColumn) {
      const staysLeft = await hasOnlyHeading(context, sheet, call);
      sheet.getCell(row, column).getEntireColumn().insert("Right");
      if (staysLeft) sheet.getRangeByIndexes(0, column, row, 1).delete("Left");
    }
    const old = sheet.getCell(row, column + Number(gainsColumn)).load("formulas");
    await context.sync();
    const [[formula]] = old.formulas;
    moved(formula);
    if (gainsColumn) old.formulas = [[""]];
    sheet.getCell(row, column).formulas = [[rewrite(formula)]];
    await context.sync();
  });
}

/** A request may fail after any of its steps, so the sheet itself is asked which were done. */
function undo({ call, gainsColumn }: Rewriting, formula: string | undefined): Promise<void> {
  const { row, column } = call;
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const sheet = context.workbook.worksheets.getItem(call.sheet);
    if (formula) {
      sheet.getCell(row, column).formulas = [[""]];
      sheet.getCell(row, column + Number(gainsColumn)).formulas = [[formula]];
    }
    const cells = (
      await readArea(context, sheet, { row: 0, column, rows: row + 1, columns: 1 }, "formulas")
    ).flat();
    if (!gainsColumn || !isBlank(cells[row])) return;
    if (!cells.every(isBlank)) sheet.getRangeByIndexes(0, column, row, 1).insert("Right");
    sheet.getCell(row, column).getEntireColumn().delete("Left");
    await context.sync();
  });
}

/** Refuses, before anything is written, a formula that can't be changed. */
export function checkRewritable(calls: readonly PlacedFormula[]): Promise<void> {
  return Excel.run(async (context) => {
    for (const { sheet: name, row, column, formula } of calls) {
      const sheet = context.workbook.worksheets.getItem(name);
      await checkSheetIsWritable(context, sheet);
      const [[present]] = await readArea(context, sheet, { row, column, rows: 1, columns: 1 }, "formulas");
      if (present !== formula) throw new InputError(t`The sheet "${name}" has changed meanwhile. Try again.`);
    }
  });
}

/** Rewrites formulas, one to a sheet, and then does `last`: all of it, or none if anything fails. */
export async function rewriteResults(
  [first, ...rest]: readonly Rewriting[],
  last: () => Promise<void>,
  watch?: Watch,
): Promise<void> {
  if (!first) return last();
  watch?.signal?.throwIfAborted();
  let formula: string | undefined;
  await undoOnFailure(
    async () => {
      await write(first, (moved) => (formula = moved));
      await rewriteResults(rest, last, watch);
    },
    () => undo(first, formula),
    watch,
  );
}
