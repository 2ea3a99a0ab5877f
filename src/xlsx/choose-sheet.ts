import { type Grid, isBlank, matchKey } from "../tables/cells";
import { attempt, InputError } from "../tables/input-error";
import type { Note } from "../text/notes";
import { messages } from "./messages";

/**
 * Whether some cells hold the table that is wanted. Besides yes and no:
 * - "faulty": they have its columns, but its reader will refuse them, and say why;
 * - "spare": they could serve, but are unlikely, as a result or an empty form is, so they are offered only when nothing else is.
 */
export type Holding = boolean | "faulty" | "spare";

/** Which of a workbook's sheets to read. */
export interface SheetChoice {
  /** Whether these cells hold the table that is wanted. It may throw an InputError, which means no. */
  holds(grid: Grid): Holding;
  /** The sheet that the user named. */
  sheet?: string;
  /** Is told what is doubtful about the file. Without it, a doubtful file is refused. */
  warn?: (doubt: Note) => void;
  /** Is shown the name and the cells of every sheet. */
  inspect?: (sheet: string, cells: Grid) => void;
}

/** More than one sheet could be meant, so the user must choose. */
export class SeveralSheets extends InputError {
  constructor(readonly sheets: readonly string[]) {
    super(messages.severalSheets(sheets));
  }
}

export interface Candidate {
  name: string;
  isHidden: boolean;
  /** The whole sheet, and then each of its Excel tables alone. */
  grids: Grid[];
}

/** The part of a sheet that holds the table best. */
function bestGrid({ grids }: Candidate, holds: SheetChoice["holds"]): { grid: Grid; holding: Holding } {
  const tried = grids.map((grid) => ({ grid, holding: attempt(() => holds(grid)) }));
  for (const holding of [true, "spare", "faulty"] as const) {
    // Tables side by side repeat each other's headers, which is no fault of any of them.
    const own = holding === "faulty" && grids.length > 1 ? tried.slice(1) : tried;
    const found = own.find((each) => each.holding === holding);
    if (found) return { grid: found.grid, holding };
  }
  return { grid: grids[0], holding: false };
}

function sheetCalled<S extends Candidate>(sheets: readonly S[], wanted: string): S {
  const alike = sheets.filter(({ name }) => matchKey(name) === matchKey(wanted));
  const found = sheets.find(({ name }) => name === wanted) ?? (alike.length === 1 ? alike[0] : undefined);
  if (found) return found;
  const names = sheets.map(({ name }) => name);
  throw new InputError(messages.noSuchSheet(wanted, names));
}

/** A hidden sheet is offered only when no other is. */
function visibleFirst<S extends Candidate>(sheets: readonly S[]): readonly S[] {
  return sheets.some(({ isHidden }) => !isHidden) ? sheets.filter(({ isHidden }) => !isHidden) : sheets;
}

function onlyCandidate<S extends Candidate>(sheets: readonly S[], holds: SheetChoice["holds"]): S {
  const filled = sheets.filter(({ grids: [whole] }) => whole.some((row) => !row.every(isBlank)));
  if (filled.length === 0) throw new InputError(messages.noCells());
  const holdings = filled.map((sheet) => bestGrid(sheet, holds).holding);
  const meant = filled.filter((_, at) => holdings[at] && holdings[at] !== "spare");
  const holding = visibleFirst(meant.length > 0 ? meant : filled.filter((_, at) => holdings[at]));
  if (holding.length > 1) throw new SeveralSheets(holding.map(({ name }) => name));
  if (holding.length === 1) return holding[0];
  // The table's own reader says best what a lone sheet lacks.
  const shown = visibleFirst(filled);
  if (shown.length === 1) return shown[0];
  throw new InputError(messages.noSheetHolds(shown.map(({ name }) => name)));
}

/** The sheet that was named, or the only one that holds the table. It never guesses between two. */
export function chooseSheet<S extends Candidate>(
  sheets: readonly S[],
  { holds, sheet: wanted }: SheetChoice,
): { sheet: S; grid: Grid } {
  const sheet = wanted === undefined ? onlyCandidate(sheets, holds) : sheetCalled(sheets, wanted);
  return { sheet, grid: bestGrid(sheet, holds).grid };
}
