import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { pause, type Watch } from "./batches";

/** A write failed, and so did the attempt to take it back. */
class UndoError extends Error {
  constructor(readonly failure: unknown) {
    super("A failed write could not be undone");
  }
}

function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Excel refuses the whole of a request while a cell is being edited. */
export function isCellEditing(error: unknown): boolean {
  return codeOf(error) === "InvalidOperationInCellEditMode";
}

/** The name of webpack's error for a part of the pane that is gone from the site, or could not be fetched. */
export const MISSING_FILE = "ChunkLoadError";

export function isMissingFile(error: unknown): boolean {
  return (error as Error | undefined)?.name === MISSING_FILE;
}

const PAUSE_MS = 1000;
const MOST_TRIES = 120;

/** Excel refuses to delete a sheet while another workbook has the focus, so this waits for the user's return. */
async function whenFocused(undo: () => Promise<void>, watch?: Watch): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await undo();
    } catch (error) {
      if (codeOf(error) !== "InvalidSelection" || tries === MOST_TRIES) throw error;
      watch?.onWaiting?.(t`Click a cell in this workbook, so that the unfinished sheets can be removed.`);
      await pause(PAUSE_MS);
    }
  }
}

/** Runs a write. If it fails or is cancelled, `undo` puts the workbook back as it was. */
export async function undoOnFailure<T>(
  write: () => Promise<T>,
  undo: () => Promise<void>,
  watch?: Watch,
): Promise<T> {
  try {
    return await write();
  } catch (failure) {
    if (isCellEditing(failure))
      watch?.onWaiting?.(t`A cell is being edited. Press Enter or Esc in the sheet.`);
    await whenFocused(undo, watch).catch(() => {
      throw new UndoError(failure);
    });
    throw failure;
  }
}

export function isCancellation(error: unknown): boolean {
  return (error as Error | undefined)?.name === "AbortError";
}

function cause(error: unknown): string {
  if (error instanceof InputError) return error.message;
  if (isCancellation(error)) return t`Cancelled.`;
  if (isMissingFile(error))
    return t`A part of Scratchsheet could not be loaded. It may have been updated since you opened it. Check your connection, and reload the pane.`;
  const reason = ((error as Error | undefined)?.message ?? String(error)).replace(/\.$/, "");
  switch (codeOf(error)) {
    case "InvalidOperationInCellEditMode":
      return t`A cell is being edited. Press Enter or Esc in the sheet, then try again.`;
    case "AccessDenied":
      return t`The sheet or workbook is protected or read-only. Choose Review, Unprotect, then try again.`;
    case "InsertDeleteConflict":
      return t`The table has no room to grow. Clear its filter and move what is below it, then try again.`;
    case "FilteredRangeConflict":
      return t`The table is filtered. Choose Data, Clear, then try again.`;
    case "InvalidSelection":
      return t`Select one block of cells, not several and not a chart, then try again.`;
    case "ItemAlreadyExists":
      return t`A name that the new sheet needs has just been taken. Try again.`;
    case "ItemNotFound":
      return t`A sheet or table has been renamed or deleted. Open this page again.`;
    case "GeneralException":
      return t`That did not work: ${reason}. Try again, and stay in this workbook until it is done.`;
    default:
      return t`That did not work: ${reason}. Try again.`;
  }
}

/** What to tell the user about any failure: the cause and the next step. */
export function describeError(error: unknown): string {
  if (!(error instanceof UndoError)) return cause(error);
  return `${cause(error.failure)} ${t`Part of the change was written and could not be taken back. Check the sheet.`}`;
}
