import { type ExcelError, refuse } from "./errors";

/** How an add-in's functions have been seen to fail in Excel. */
export type FunctionFault = "unregistered" | "unspilled" | "busy" | "busy after an error";

export const NO_FAULTS = {
  writeBatchesUntilFailure: 0,
  writeBatchesUntilEditing: 0,
  batchesUntilEditing: 0,
  writeBatchesUntilUnfocused: 0,
  cellEditMode: false,
  /** Another workbook is in front. */
  unfocused: false,
  functions: undefined as FunctionFault | undefined,
};

/** What a test has made go wrong. */
export const faults = { ...NO_FAULTS };

/** Comes first in each call that Microsoft lists as failing when the active workbook switches. */
export function checkFocus(code: ExcelError["code"] = "GeneralException"): void {
  if (faults.unfocused) refuse(code);
}
