import { type Grid, isBlank } from "../../tables/cells";
import type { Holding } from "../../xlsx/choose-sheet";
import { readGrid } from "../../xlsx/files";
import { hasBoatsAcross, namesFields } from "./header-rows";
import type { Vocabulary } from "./vocabulary";

/** Whether there is room for a row of headers and a boat. */
export function hasTwoRows(grid: Grid): boolean {
  return grid.filter((row) => !row.every(isBlank)).length > 1;
}

/**
 * The cells of a CSV file, or of the workbook's sheet whose headers name fields. Where no sheet's do, any sheet
 * may be meant, as the user can match its columns by hand.
 */
export function readBoatsFile(bytes: Uint8Array, vocabulary: Vocabulary, sheet?: string): Promise<Grid> {
  const holds = (grid: Grid): Holding =>
    hasTwoRows(grid) && (namesFields(grid, vocabulary) || hasBoatsAcross(grid, vocabulary) || "spare");
  return readGrid(bytes, { holds, sheet });
}
