/** This many rows of a sheet are in view from its top. */
export const FIRST_SCREEN = 20;

/** The name of the active sheet, if it is longer than that, and its first cell is selected, as it is until somebody has worked there. */
export function unvisitedSheet(): Promise<string | undefined> {
  return Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    const selection = context.workbook.getSelectedRange();
    const used = sheet.getUsedRange(true);
    used.load("rowCount");
    sheet.load("name");
    selection.load("address");
    await context.sync();
    return used.rowCount > FIRST_SCREEN && selection.address.endsWith("!A1") ? sheet.name : undefined;
  });
}

/** Calls `react` when the user turns to such a sheet. Nothing depends on it, so failures are dropped. */
export function onUnvisitedSheet(react: (sheet: string) => Promise<void>): void {
  Excel.run({ delayForCellEdit: true }, async (context) => {
    context.workbook.worksheets.onActivated.add(() =>
      unvisitedSheet()
        .then((sheet) => (sheet === undefined ? undefined : react(sheet)))
        .catch(() => undefined),
    );
    await context.sync();
  }).catch(() => undefined);
}
