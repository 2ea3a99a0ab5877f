import { addA1RangeBounds, parseA1Ref, stringifyA1Ref, toCol } from "@borgar/fx";

/** A rectangle of cells, counted from 0, with both ends included. */
export interface Area {
  startRow: number;
  startColumn: number;
  endRow: number;
  endColumn: number;
}

export function cellAddress(row: number, column: number): string {
  return `${toCol(column)}${row + 1}`;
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

/** 'Race 1'!$B$2:$C$9, or $3:$3 for whole rows. */
export function fixedAddress(area: Area, sheet?: string): string {
  const corners = { top: area.startRow, left: area.startColumn, bottom: area.endRow, right: area.endColumn };
  const range = { ...corners, $top: true, $left: true, $bottom: true, $right: true };
  return stringifyA1Ref({ context: sheet === undefined ? [] : [sheet], range });
}

/** Reads B2, $B$2:C9, B:C or 2:9. A sheet's name before it is ignored. */
export function parseArea(address: string): Area | undefined {
  const reference = parseA1Ref(address, { allowNamed: false });
  if (!reference || !("range" in reference)) return undefined;
  const { top, left, bottom, right } = addA1RangeBounds(reference.range);
  return { startRow: top!, startColumn: left!, endRow: bottom!, endColumn: right! };
}

/** The areas of a list with spaces between them. */
export function parseAreas(addresses: string): Area[] {
  return addresses.split(" ").flatMap((address) => parseArea(address) ?? []);
}

/** A number for each position, which grows row by row from the left. */
export function positionKey(row: number, column: number): number {
  return row * 16_384 + column;
}
