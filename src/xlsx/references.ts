import { addA1RangeBounds, parseA1Ref, stringifyA1Ref } from "@borgar/fx";
import type { Area } from "./address";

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
