import type { Grid } from "../../tables/cells";
import { transposed } from "../../tables/upright";
import { t } from "../../text/language";
import { columnLetters } from "../../xlsx/address";

/** The cells to bring, with a row for each boat, and where they start on their sheet, from 0. */
export interface Source {
  name: string;
  cells: Grid;
  row: number;
  column: number;
  /** Each boat is a column on the user's sheet, so the rows of `cells` are its columns. */
  across?: boolean;
}

/** The same cells, with rows read as columns. */
export function turned(source: Source): Source {
  return { ...source, cells: transposed(source.cells), across: !source.across };
}

function place({ row, column }: Source, index: number, isColumn: boolean): string {
  return isColumn ? columnLetters(column + index) : String(row + index + 1);
}

/** Where a column of `cells` is on the user's sheet: its letters, or its number where it is a row there. */
export function columnPlace(source: Source, index: number): string {
  return place(source, index, !source.across);
}

export function rowPlace(source: Source, index: number): string {
  return place(source, index, Boolean(source.across));
}

/** "Column F", or "Row 6" where the boats lie across. */
export function columnName(source: Source, index: number): string {
  const at = columnPlace(source, index);
  return source.across ? t`Row ${at}` : t`Column ${at}`;
}

export function rowName(source: Source, index: number): string {
  const at = rowPlace(source, index);
  return source.across ? t`Column ${at}` : t`Row ${at}`;
}

/** A cell's address on the user's sheet. */
export function cellAddress(source: Source, row: number, column: number): string {
  const parts = [columnPlace(source, column), rowPlace(source, row)];
  return (source.across ? parts.reverse() : parts).join("");
}
