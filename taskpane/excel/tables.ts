import type { Cell, Grid } from "../../src/tables/cells";
import type { Area } from "../sheets/plan";
import { sendOptional } from "./batches";
import { areaOf, readArea } from "./read-range";

export interface TableRef {
  /** Stays the same when the table is renamed. */
  id: string;
  name: string;
  sheet: string;
  headers: Cell[];
}

/** Tables are known by their headers, so that a renamed one is still found. Those on the active sheet come first. */
export async function findTables(isWanted: (headers: Cell[]) => boolean): Promise<TableRef[]> {
  return Excel.run(async (context) => {
    const { tables } = context.workbook;
    const active = context.workbook.worksheets.getActiveWorksheet();
    tables.load("items/id,items/name,items/showHeaders");
    active.load("name");
    await context.sync();
    const parts = tables.items
      .filter(({ showHeaders }) => showHeaders)
      .map((table) => ({
        table,
        sheet: table.worksheet.load("name"),
        header: table.getHeaderRowRange().load("values"),
      }));
    await context.sync();
    return parts
      .map(({ table: { id, name }, sheet, header }) => ({
        id,
        name,
        sheet: sheet.name,
        headers: header.values[0],
      }))
      .filter(({ headers }) => isWanted(headers))
      .sort((a, b) => Number(b.sheet === active.name) - Number(a.sheet === active.name));
  });
}

/** A table under the names that it and its sheet have by now; as it was if it is gone. */
export async function currentTable(ref: TableRef): Promise<TableRef> {
  return (await findTables(() => true)).find(({ id }) => id === ref.id) ?? ref;
}

/** A table, its sheet, and where its rows are without the header and totals. */
export async function locate(
  context: Excel.RequestContext,
  { id }: TableRef,
): Promise<{ table: Excel.Table; sheet: Excel.Worksheet; body: Area }> {
  const table = context.workbook.tables.getItem(id);
  const { worksheet: sheet } = table;
  return { table, sheet, body: await areaOf(context, table.getDataBodyRange()) };
}

/** The row of its sheet that has a table's headers, from 0. */
export async function headerRowOf(ref: TableRef): Promise<number> {
  return Excel.run(async (context) => (await locate(context, ref)).body.row - 1);
}

/** The header row and the rows of a table. */
export async function readTableCells(
  ref: TableRef,
  property?: "values" | "formulas" | "text",
): Promise<Grid> {
  return Excel.run(async (context) => {
    const { sheet, body } = await locate(context, ref);
    return readArea(context, sheet, { ...body, row: body.row - 1, rows: body.rows + 1 }, property);
  });
}

/** Shows a table's sheet and, if given, selects a cell of a row. */
export async function showTable(ref: TableRef, row?: number, column = 0): Promise<void> {
  await Excel.run(async (context) => {
    const { sheet, body } = await locate(context, ref);
    await sendOptional(context, () => {
      sheet.activate();
      if (row !== undefined) sheet.getRangeByIndexes(body.row + row, body.column + column, 1, 1).select();
    });
  });
}

/** Shows a table after a write. That stands even if the table can't be found, and an error would have it repeated. */
export function showWritten(ref: TableRef, row?: number, column?: number): Promise<void> {
  return showTable(ref, row, column).catch(() => undefined);
}
