import type { Grid, Value } from "../../src/tables/cells";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { sendOptional } from "./batches";
import { splitAddress } from "./formulas";
import { literal } from "./literal";
import { withoutZeros } from "./narrowing";
import { areaOf, readArea } from "./read-range";
import { locate, type TableRef } from "./tables";
import { checkSheetIsWritable } from "./writable";

export const ROWS_IN_A_SHEET = 1_048_576;

/** The formulas on a table's sheet, in its header row and above. Those level with the header come first. */
export async function formulasBeside(ref: TableRef): Promise<string[]> {
  return Excel.run(async (context) => {
    const { sheet, body } = await locate(context, ref);
    const used = await areaOf(context, sheet.getUsedRange(true));
    const cells = await readArea(context, sheet, { ...used, rows: body.row - used.row }, "formulas");
    return cells
      .reverse()
      .flat()
      .filter((cell): cell is string => typeof cell === "string" && cell.startsWith("="));
  });
}

async function rangeOf(context: Excel.RequestContext, argument: string): Promise<Excel.Range | undefined> {
  const reference = withoutZeros(argument);
  const { worksheets, names, tables } = context.workbook;
  const address = splitAddress(reference);
  if (address?.sheet) return worksheets.getItem(address.sheet).getRange(address.cells);
  const [, name] = /^([\p{L}_][\p{L}\d_.]*)(?:\[#All\])?$/iu.exec(reference) ?? [];
  if (!name) return undefined;
  const [named, table] = [names.getItemOrNullObject(name), tables.getItemOrNullObject(name)];
  await context.sync();
  if (!table.isNullObject) return table.getDataBodyRange();
  if (named.isNullObject) return undefined;
  const range = named.getRangeOrNullObject();
  await context.sync();
  return range.isNullObject ? undefined : range;
}

/** The cells of a defined name, a table's body or an address with its sheet; undefined if there are none. */
export async function readReference(reference: string): Promise<Grid | undefined> {
  return Excel.run(async (context) => {
    const range = await rangeOf(context, reference);
    if (!range) return undefined;
    const area = await areaOf(context, range);
    if (area.rows < ROWS_IN_A_SHEET) return readArea(context, range.worksheet, area);
    // Whole columns are read as far as the first row that is sure to be spare.
    const used = await areaOf(context, range.worksheet.getUsedRange(true));
    return readArea(context, range.worksheet, {
      ...area,
      rows: Math.min(area.rows, used.row + used.rows + 1),
    });
  });
}

/** Writes the start of one row of a reference that has been read. A null leaves its cell alone. */
export async function writeReferenceRow(
  reference: string,
  row: number,
  values: (Value | null)[],
): Promise<void> {
  await Excel.run(async (context) => {
    const range = await rangeOf(context, reference);
    if (!range)
      throw new InputError(
        t`The cells of ${withoutZeros(reference)} have been deleted. Open this page again.`,
      );
    await checkSheetIsWritable(context, range.worksheet);
    const area = await areaOf(context, range);
    const cells = range.worksheet.getRangeByIndexes(area.row + row, area.column, 1, values.length);
    cells.values = [values.map(literal)];
    await context.sync();
  });
}

/** Goes to a reference's cells. */
export async function showReference(reference: string): Promise<void> {
  await Excel.run(async (context) => {
    const range = await rangeOf(context, reference);
    // A reference to a sheet that is gone fails here, where the user is told.
    await context.sync();
    await sendOptional(context, () => {
      range?.worksheet.activate();
      range?.getCell(0, 1).select();
    });
  });
}
