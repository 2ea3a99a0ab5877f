import { cellText } from "../tables/cells";
import { groupBy } from "../tables/groups";
import { inNaturalOrder } from "../tables/order";

/** A first minus, or one before a decimal; a number, with a dash that opens a range; a letter, with a last minus; any other sign. */
const MEANING = /^- ?(?=\d)| -(?=\d+[.,]\d)|\d+(?:[.,/]\d+)*(?: ?-(?= ?\d|$))?|\p{L}(?:-$)?|[\p{N}+<>≤≥]/gu;

/** Spelling doesn't part two classes: ORC-1 is orc 1. Signs and decimals do: ORC 1+, -1.0, 1.0- and First 31.7. */
export function classKey(name: string | undefined): string {
  if (!name) return "";
  const text = cellText(name).normalize("NFKD").toLowerCase().replace(/[–—−]/g, "-");
  return (text.match(MEANING) ?? []).join("").replace(/ /g, "").replace(/,/g, ".");
}

/** The boats of each class, in the classes' natural order. Those without one come first. */
export function byClass<T extends { entry: { classKey: string } }>(boats: readonly T[]): T[][] {
  const classes = groupBy(boats, ({ entry }) => entry.classKey);
  return inNaturalOrder(classes, ([key]) => key).map(([, members]) => members);
}
