import type { Grid } from "../../src/tables/cells";
import { sendOptional } from "./batches";
import { readArea } from "./read-range";
import { locate, type TableRef } from "./tables";

/** Deletes the rows that `choose` picks from the table as it is now. Row 0 is the first below the header. One stays. */
export async function removeRows(ref: TableRef, choose: (cells: Grid) => number[]): Promise<void> {
  await Excel.run(async (context) => {
    const { sheet, body } = await locate(context, ref);
    const rows = choose(await readArea(context, sheet, { ...body, row: body.row - 1, rows: body.rows + 1 }));
    const doomed = new Set(rows.length === body.rows ? rows.slice(1) : rows);
    for (let last = body.rows - 1; last >= 0; last--) {
      if (!doomed.has(last)) continue;
      let count = 1;
      while (doomed.has(last - count)) count++;
      last -= count - 1;
      sheet.getRangeByIndexes(body.row + last, body.column, count, body.columns).delete("Up");
    }
    await context.sync();
  });
}

/** Some rows of a table, and the column to type in. */
export interface Rows {
  first: number;
  last: number;
  column: number;
}

/** Goes to the first of these rows, and brings the rest into view. `isWanted` has the last word. */
export async function showRows(ref: TableRef, rows: Rows, isWanted?: () => Promise<boolean>): Promise<void> {
  await Excel.run(async (context) => {
    const { sheet, body } = await locate(context, ref);
    if (isWanted && !(await isWanted())) return;
    await sendOptional(context, () => {
      sheet.activate();
      // Excel scrolls no further than it must to show the selection.
      for (const row of [rows.last, rows.first])
        sheet.getRangeByIndexes(body.row + row, body.column + rows.column, 1, 1).select();
    });
  });
}
