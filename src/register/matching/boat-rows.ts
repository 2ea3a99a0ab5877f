import { type Cell, cellText, isBlankOrZero, isErrorCell } from "../../tables/cells";
import { findOtherRows, type OtherRow, type RowKind } from "../../tables/other-rows";
import type { HeaderRows } from "./header-rows";
import type { Match } from "./match-columns";
import type { Source } from "./source";

export type Reason = RowKind | "title" | "nameless";
/** What a row with nothing but a name may be. */
export type LoneKind = "boat" | "heading" | "remark";

export interface RowLayout {
  source: Source;
  rows: HeaderRows;
  matches: readonly Match[];
  /** What the user has said of rows that have only a name. */
  lone: ReadonlyMap<number, LoneKind>;
}

/** Which rows of a source are boats. Each is counted from 0. */
export interface BoatRows {
  boats: { row: number; heading?: string }[];
  /** The rest, but for the headers and the empty rows. */
  others: { row: number; text: string; reason: Reason }[];
  /** Those of either that have only a name, which may be a heading or a boat that is yet to be measured. */
  doubtful: { row: number; text: string; kind: LoneKind }[];
}

type Cells = readonly Cell[];

/** Formulas with nothing to work on leave zeros and errors. */
function isFilled(cell: Cell): boolean {
  return !isBlankOrZero(cell) && !isErrorCell(cell);
}

/** Where boats lie across, a merged heading comes in each of its cells. */
function unmerged(cells: Cells): Cells {
  const filled = cells.filter(isFilled);
  const isMerged = filled.length > 2 && filled.every((cell) => cell === filled[0]);
  return isMerged ? cells.map((cell, at) => (at === cells.findIndex(isFilled) ? cell : "")) : cells;
}

export function findBoatRows({ source, rows: { first, last }, matches, lone }: RowLayout): BoatRows {
  const grid = source.cells.map(unmerged);
  // A sheet may have headings as well as a Division column.
  const columns = new Map(
    matches.flatMap(({ key, column }) => (key && key !== "division" ? [[key, column] as const] : [])),
  );
  const names = ["boat", "sail"].flatMap((key) => columns.get(key)?.index ?? []);
  const headers = source.cells.slice(first, last + 1);
  const rest = findOtherRows(grid[last] ?? [], grid.slice(last + 1), columns);

  function reasonOf(cells: Cells, row: number, other?: OtherRow): Reason | undefined {
    if (row < first) return "title";
    if (headers.some((header) => cells.every((cell, at) => !isFilled(cell) || cell === header[at])))
      return "header";
    if (other) return other.kind;
    if (names.length === 0 || names.some((at) => !isBlankOrZero(cells[at]))) return undefined;
    return cells.filter(isFilled).length === 1 ? "remark" : "nameless";
  }

  const found: BoatRows = { boats: [], others: [], doubtful: [] };
  let heading: string | undefined;
  grid.forEach((cells, row) => {
    const filled = cells.filter(isFilled).map(cellText);
    if ((row >= first && row <= last) || filled.length === 0) return;
    const [text, other] = [filled.join(", "), rest.all.get(row - last - 1)];
    let reason = reasonOf(cells, row, other);
    if (filled.length === 1 && (reason === undefined || (other?.guessed && reason === other.kind))) {
      const kind = lone.get(row) ?? (reason as LoneKind | undefined) ?? "boat";
      found.doubtful.push({ row, text, kind });
      reason = kind === "boat" ? undefined : kind;
    }
    if (reason === "heading") heading = other?.text ?? text;
    if (reason) found.others.push({ row, reason, text });
    else found.boats.push({ row, heading });
  });
  return found;
}
