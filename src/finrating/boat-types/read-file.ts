import type { Grid } from "../../tables/cells";
import { decodeText, isWorkbookFile } from "../../tables/decode";
import { MAX_TITLE_ROWS } from "../../tables/limits";
import type { Note } from "../../text/notes";
import { readSheet } from "../../xlsx/files";
import { type FoundTypes, typesInGrid, typesInText } from "./import";
import { isTypesTable } from "./table";

function holdsTypes(grid: Grid): boolean {
  return grid.slice(0, MAX_TITLE_ROWS + 1).some(isTypesTable);
}

/** Reads a text file, or a workbook's sheet: the one that is named, or the only one that has types. */
export async function typesInFile(bytes: Uint8Array, sheet?: string): Promise<FoundTypes> {
  const doubts: Note[] = [];
  const warn = (doubt: Note): void => void doubts.push(doubt);
  const found = isWorkbookFile(bytes)
    ? typesInGrid(await readSheet(bytes, { holds: holdsTypes, sheet, warn }))
    : typesInText(decodeText(bytes, warn));
  return { ...found, warnings: [...doubts, ...found.warnings] };
}
