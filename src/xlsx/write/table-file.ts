import { columnWidth, numberFormat } from "../../tables/appearance";
import type { Value } from "../../tables/cells";
import type { Heading, ResultTable } from "../../tables/results";
import {
  blankSheet,
  PIXELS_PER_DIGIT,
  type Sheet,
  type SheetCell,
  type Style,
  workbookOf,
} from "../workbook";
import { writeWorkbook } from "./workbook";

const HEADER: Style = { bold: true, color: "#FFFFFF", fill: "#17365D" };
/** The room that Excel leaves around a cell's text. */
const PADDING_PIXELS = 5;
/** In characters. Letters are wider than the digits that widths are counted in. */
const TEXT_MARGIN = 3;
const WIDEST_TEXT = 40;
/** In characters: a wider table would be too small to read on one page's width. */
const WIDEST_PAGE = 260;

/** A column of figures lines up on the right, with any text among them, such as a discard. Places stand apart. */
function alignmentOf({ format }: Heading, values: readonly Value[], at: number): Style["horizontal"] {
  const isFigure = (value: Value): boolean => typeof value === "number" || /^\(\d/.test(value);
  if (format === "text" || (format === undefined && !values.some(isFigure))) return undefined;
  return at === 0 ? "center" : "right";
}

function widthOf({ header, format }: Heading, values: readonly Value[]): number {
  const longest = values.reduce<number>(
    (most, value) => Math.max(most, typeof value === "string" ? value.length : 0),
    0,
  );
  return Math.max(columnWidth(header, format), Math.min(longest + TEXT_MARGIN, WIDEST_TEXT));
}

/** A workbook that shows a result under a frozen header, with numbers, dates and times as such, and text as text. */
export function tableFile({ columns, rows }: ResultTable, sheetName: string): Uint8Array {
  const looks = columns.map((column, at) => {
    const values = rows.map((row) => row[at]);
    const format = column.format === undefined ? undefined : numberFormat(column.format);
    const style: Style = { format, horizontal: alignmentOf(column, values, at) };
    return { style, width: widthOf(column, values) };
  });
  const cells: SheetCell[] = columns.map(({ header }, column) => ({
    row: 0,
    column,
    value: header,
    style: { ...HEADER, horizontal: looks[column].style.horizontal },
  }));
  for (const [at, values] of rows.entries()) {
    for (const [column, value] of values.entries()) {
      const isNumberInText = typeof value === "number" && columns[column].format === "text";
      if (value !== "")
        cells.push({ row: at + 1, column, value, style: isNumberInText ? undefined : looks[column].style });
    }
  }
  const fitsPage = looks.reduce((sum, { width }) => sum + width, 0) <= WIDEST_PAGE;
  const sheet: Sheet = {
    ...blankSheet(sheetName),
    cells,
    columns: looks.map(({ width }, at) => ({
      start: at,
      end: at,
      size: width * PIXELS_PER_DIGIT + PADDING_PIXELS,
    })),
    frozen: { rows: 1, columns: 0 },
    page: { orientation: "landscape", fit: fitsPage ? { wide: 1, tall: 0 } : undefined },
  };
  return writeWorkbook(workbookOf([sheet]));
}
