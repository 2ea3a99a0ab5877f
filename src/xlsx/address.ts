// The pane loads this at its start, so what needs the formula library is in references.ts.

/** A rectangle of cells, counted from 0, with both ends included. */
export interface Area {
  startRow: number;
  startColumn: number;
  endRow: number;
  endColumn: number;
}

/** The letters of a column, counted from 0. */
export function columnLetters(column: number): string {
  return (
    (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

export function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function cellArea(row: number, column: number): Area {
  return { startRow: row, startColumn: column, endRow: row, endColumn: column };
}

export function cellCount({ startRow, startColumn, endRow, endColumn }: Area): number {
  return (endRow - startRow + 1) * (endColumn - startColumn + 1);
}

/** B2:C9, or B2 for one cell. */
export function areaAddress(area: Area): string {
  const first = cellAddress(area.startRow, area.startColumn);
  return cellCount(area) === 1 ? first : `${first}:${cellAddress(area.endRow, area.endColumn)}`;
}

/** A number for each position, which grows row by row from the left. */
export function positionKey(row: number, column: number): number {
  return row * 16_384 + column;
}
