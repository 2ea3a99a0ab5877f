import { withAliases } from "../text/aliases";

/** A cell as it is read. An error cell is its text, such as "#N/A"; a blank may be null, "" or 0. */
export type Cell = string | number | boolean | null | undefined;
export type Grid = readonly (readonly Cell[])[];

/** A cell as it is written: "" is empty, as Excel shows a returned null as 0. */
export type Value = string | number;

const ERRORS = new Set(
  withAliases([
    ..."#N/A #VALUE! #REF! #DIV/0! #NUM! #NULL! #NAME? #SPILL! #CALC! #BUSY!".split(" "),
    ..."#FIELD! #BLOCKED! #CONNECT! #UNKNOWN! #GETTING_DATA".split(" "),
  ]),
);

/** Anything but Latin text with single spaces inside it, which is what nearly every cell holds. */
const UNTIDY = /[^ -~¡-¬®-ÿ]|^ | $| {2}/;
const FULL_WIDTH_OFFSET = 0xfee0;

/** The text of a cell, without stray or invisible characters, and with full-width ones as the usual ones. */
export function cellText(cell: Cell): string {
  if (cell === null || cell === undefined) return "";
  const text = String(cell);
  if (!UNTIDY.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|\p{Cc}\[[\d;]{1,12}m/gu, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[\s\p{Cc}]+/gu, " ")
    .normalize()
    .trim();
}

export function isBlank(cell: Cell): boolean {
  return cell === null || cell === undefined || cell === "" || (typeof cell === "string" && !cellText(cell));
}

/** A 0 that can't be taken for a blank. Files and our own sheets hand over a typed 0 so. */
export const TRUE_ZERO = "0";

/** Some versions of Excel deliver a blank cell as 0. */
export function isBlankOrZero(cell: Cell): boolean {
  return cell === 0 || isBlank(cell);
}

/** For a cell in which 0 means nothing. A look-up of a blank cell gives one, which our sheets hand over as text. */
export function isZero(cell: Cell): boolean {
  return cell === 0 || cell === TRUE_ZERO;
}

export function isErrorCell(cell: Cell): boolean {
  return typeof cell === "string" && cell[0] === "#" && ERRORS.has(cell);
}

/** What is left of a header or a choice when case, accents, spacing and punctuation are ignored. */
export function matchKey(cell: Cell): string {
  return cellText(cell)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** What a function gets of cells that the pane has read, if its formula has them in `withZeros`. */
export function zerosAsText(cells: Grid): Grid {
  return cells.map((row) => (row.includes(0) ? row.map((cell) => (cell === 0 ? TRUE_ZERO : cell)) : row));
}
