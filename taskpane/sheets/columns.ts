import { columnWidth } from "../../src/tables/appearance";
import type { Value } from "../../src/tables/cells";
import { type Heading, NOTES } from "../../src/tables/results";
import { localName } from "../../src/text/language";
import type { TableBlock, TableColumn } from "./plan";

/** A value in the words of its cell's drop-down list, if it is one of them in English. */
export function localChoice(list: readonly string[] | undefined, value: Value): Value {
  return typeof value === "string" && list?.includes(localName(value)) ? localName(value) : value;
}

/** A table's rows, with their choices in the user's language. */
export function localRows({ columns, rows }: TableBlock): Value[][] {
  const lists = columns.map(({ validation: { rule } = {} }) =>
    typeof rule === "object" && "list" in rule ? rule.list : undefined,
  );
  return lists.some(Boolean)
    ? rows.map((row) => row.map((value, at) => localChoice(lists[at], value)))
    : rows;
}

/** A result's columns as those of a table of values. */
export function resultColumns(headings: readonly Heading[]): TableColumn[] {
  return headings.map(({ header, format }) => ({
    header,
    // A column that the user adds takes the last one's format, and would show her formulas as text.
    format: header === NOTES.header ? undefined : format,
    width: columnWidth(header, format),
  }));
}

/** A number format that shows these words in place of a cell's text. Formulas still read the text. */
export function inPlaceOfText(words: string): string {
  return `General;-General;General;"${words}"`;
}

/** Most letters are narrower than the digits that a column is measured in. */
const LETTER_WIDTH = 0.9;
const WIDEST_TEXT = 40;

/** In characters: room for the longest of some names. */
export function widthFor(cells: readonly Value[], widest = WIDEST_TEXT): number {
  const longest = cells.reduce<number>(
    (most, cell) => Math.max(most, typeof cell === "string" ? cell.length : 0),
    0,
  );
  return Math.min(widest, Math.ceil(longest * LETTER_WIDTH) + 1);
}
