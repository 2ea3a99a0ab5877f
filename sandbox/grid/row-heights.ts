import { options } from "../options";
import { areaAt } from "./area";
import { calculated } from "./calculation";
import { usedArea } from "./cells";
import { factsOf, recordFacts } from "./sheets";
import { api, book } from "./univer";

/** Measuring is slow, and wrapped text is mostly in the headings and notes at the top of a sheet. */
const ROWS_TO_FIT = 100;

/** Makes the rows of the sheet in view tall enough for their wrapped text, unless their height was set. */
export function fitRowHeights(): void {
  if (!options.isDrawn) return;
  const sheet = book().getActiveSheet();
  const used = usedArea(sheet, true);
  if (!used) return;
  api.syncExecuteCommand("sheet.operation.mark-dirty-row-auto-height", {
    unitId: book().getId(),
    subUnitId: sheet.getSheetId(),
    id: "sandbox",
    ranges: [areaAt(0, 0, Math.min(ROWS_TO_FIT, used.endRow + 1), used.endColumn + 1)],
  });
}

/** Fits the rows of the sheet in view, the first time that it is seen. */
export function fitUnmeasuredRows(): void {
  const sheet = book().getActiveSheet();
  if (!factsOf(sheet).isUnmeasured) return;
  recordFacts(sheet, { isUnmeasured: undefined });
  fitRowHeights();
}

export function watchRowHeights(): void {
  api.addEvent(api.Event.ActiveSheetChanged, () => void calculated().then(fitUnmeasuredRows));
}
