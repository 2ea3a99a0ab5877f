import { locate, type TableRef } from "./tables";
import { checkSheetIsWritable } from "./writable";

/** Which of these columns of a table are hidden. */
export function hiddenAmong(ref: TableRef, columns: readonly number[]): Promise<number[]> {
  return Excel.run(async (context) => {
    const { sheet, body } = await locate(context, ref);
    const ranges = columns.map((at) =>
      sheet.getRangeByIndexes(0, body.column + at, 1, 1).load("columnHidden"),
    );
    await context.sync();
    return columns.filter((_, at) => ranges[at].columnHidden);
  });
}

export function hideColumns(ref: TableRef, columns: readonly number[], isHidden: boolean): Promise<void> {
  return Excel.run(async (context) => {
    const { sheet, body } = await locate(context, ref);
    await checkSheetIsWritable(context, sheet);
    for (const at of columns) sheet.getRangeByIndexes(0, body.column + at, 1, 1).columnHidden = isHidden;
    await context.sync();
  });
}
