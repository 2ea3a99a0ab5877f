// Certificates on a workbook's sheet.
import type { Grid } from "../tables/cells";
import { attempt, InputError } from "../tables/input-error";
import type { Note } from "../text/notes";
import { readSheet } from "../xlsx/files";
import { readAllowanceGrid } from "./allowance-grid";
import type { Found } from "./certificate";
import { messages } from "./messages";
import { findOwnHeader, readColumns } from "./read";
import { findOrcHeader } from "./read-columns";
import { readPasted } from "./read-pasted";

/** Far more than a whole certificate has. */
const MOST_ALLOWANCE_ROWS = 1000;

/** Whether cells have ORC's columns, ours, or one boat's table of allowances. */
export function holdsCertificates(grid: Grid): boolean {
  if (findOrcHeader(grid) >= 0 || findOwnHeader(grid) >= 0) return true;
  return grid.length <= MOST_ALLOWANCE_ROWS && Boolean(attempt(() => readAllowanceGrid(grid)));
}

export function readCertificateGrid(grid: Grid): Found {
  const found = readColumns(grid, true) ?? readPasted(grid);
  if (!found) throw new InputError(messages.wrongKind());
  return found;
}

/** Reads the sheet that is named, or the only one that holds certificates. */
export async function readCertificateSheet(bytes: Uint8Array, sheet?: string): Promise<Found> {
  const doubts: Note[] = [];
  const grid = await readSheet(bytes, {
    holds: holdsCertificates,
    sheet,
    warn: (doubt) => doubts.push(doubt),
  });
  const found = readCertificateGrid(grid);
  return { ...found, warnings: [...doubts, ...found.warnings] };
}
