import { ICommandService } from "@univerjs/core";
import { book, services } from "../grid/univer";

/** The mutations that change what cells hold. A formula's new result is no change to Excel. */
const EDITS = /^sheet\.mutation\.(set-range-values|remove-rows|insert-row|move-range|reorder-range)$/;
const DATA_CHANGED = { messageCategory: 65_536, messageType: 10, targetId: "Workbook" };
const ACTIVATED = { ...DATA_CHANGED, messageType: 11 };

/** `send` is the line to the pane's office.js, and `wanted` has the events of `worksheets` that it has asked for. */
export const changeEvents: { send?(entry: object): void; wanted: Set<"changed" | "activated"> } = {
  wanted: new Set(),
};

/** An event says only which sheet has changed, or has come to the front. */
export function watchEdits(): void {
  let front: string | undefined;
  // The sandbox's own work may turn to a sheet and straight back.
  const tellOfFront = (): void => {
    const worksheetId = book().getActiveSheet().getSheetId();
    if (worksheetId !== front && changeEvents.wanted.has("activated"))
      changeEvents.send?.({ ...ACTIVATED, message: JSON.stringify({ worksheetId }) });
    front = worksheetId;
  };
  services.get(ICommandService).onCommandExecuted(({ id, params }, options) => {
    if (id === "sheet.operation.set-worksheet-active") queueMicrotask(tellOfFront);
    const { subUnitId: worksheetId } = (params ?? {}) as { subUnitId?: string };
    if (!changeEvents.wanted.has("changed") || !EDITS.test(id) || options?.fromFormula || !worksheetId)
      return;
    const message = JSON.stringify({ worksheetId, source: "Local", changeType: "Unknown" });
    changeEvents.send?.({ ...DATA_CHANGED, message });
  });
}
