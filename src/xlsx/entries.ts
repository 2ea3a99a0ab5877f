// The look of the workbooks that we write from nothing, and how their cells are put on a sheet.
import { numberFormat } from "../tables/appearance";
import type { Format } from "../tables/results";
import { calculate } from "./calculate";
import {
  type Content,
  type DefinedName,
  PIXELS_PER_DIGIT,
  type Sheet,
  type SheetCell,
  type Span,
  type Style,
  type Workbook,
  workbookOf,
} from "./workbook";

/** What goes in a cell. Only `formula` is ever calculated, so a user's text stays text. */
export interface Entry {
  value?: Content;
  formula?: string;
  style?: Style;
}

const RULE = { line: "thin", color: "#BFC9D4" };

export const TITLE: Style = { bold: true, size: 14, color: "#17365D" };
export const BOLD: Style = { bold: true };
export const SOFT: Style = { color: "#595959" };
export const WRAPPED: Style = { wrap: true, vertical: "top" };
export const WARNING: Style = { color: "#B00020" };
export const HEADER: Style = {
  bold: true,
  color: "#FFFFFF",
  fill: "#17365D",
  wrap: true,
  vertical: "bottom",
};
export const STEP_HEADER: Style = { ...HEADER, fill: "#4D5C69" };
export const BAND: Style = { bold: true, color: "#17365D", fill: "#DCE6F1" };
/** A cell that is meant to be typed in. */
export const INPUT: Style = {
  fill: "#FFF9DB",
  borders: { left: RULE, right: RULE, top: RULE, bottom: RULE },
};

/** A 0 means that she has none, and is shown as a dash. */
export function figureStyle(format: Format | undefined, more?: Style): Style {
  if (format === undefined || format === "text") return { ...more };
  const code = numberFormat(format);
  return { format: `${code};${format === "date" ? "" : `-${code}`};"–"`, horizontal: "right", ...more };
}

export function cellsOf(rows: readonly (readonly (Entry | undefined)[])[]): SheetCell[] {
  return rows.flatMap((entries, row) =>
    entries.flatMap((entry, column) =>
      entry
        ? { row, column, ...entry, value: entry.value === "" ? undefined : entry.value, isPlain: true }
        : [],
    ),
  );
}

export function headerRow(headers: readonly string[]): Entry[] {
  return headers.map((value) => ({ value, style: HEADER }));
}

/** From widths in characters. */
export function columnsOf(widths: readonly number[]): Span[] {
  return widths.map((width, at) => ({ start: at, end: at, size: width * PIXELS_PER_DIGIT + 5 }));
}

/** How a formula on another sheet starts a reference to this one. */
export function onSheet(name: string): string {
  return `'${name}'!`;
}

/** With its formulas' results, and in a font that every computer has, or has a twin of, so that its pages print alike everywhere. */
export function portableWorkbook(sheets: Sheet[], names: DefinedName[] = []): Workbook {
  const workbook = { ...workbookOf(sheets), font: { name: "Arial", size: 10 }, names };
  calculate(workbook);
  return workbook;
}
