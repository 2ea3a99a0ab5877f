// How a result's columns look on a sheet.
import { finnishName } from "../text/glossary";
import { type Format, NOTES } from "./results";

const NUMBER_FORMATS = {
  signed: "+0;-0;0",
  text: "@",
  date: "yyyy-mm-dd",
  datetime: "yyyy-mm-dd hh:mm",
  clock: "hh:mm:ss",
  duration: "[h]:mm:ss",
};

/** Excel's code for a format. */
export function numberFormat(format: Format): string {
  return typeof format === "number" ? (0).toFixed(format) : NUMBER_FORMATS[format];
}

const WIDTHS = { signed: 8, text: 12, date: 12, datetime: 17, clock: 10, duration: 10 };
const NAME_WIDTHS: Record<string, number> = { Boat: 22, [finnishName("Boat")]: 22, [NOTES.header]: 60 };
const NUMBER_WIDTH = 8;
/** Room for a table header's filter button. */
const BUTTON_WIDTH = 4;

export function headerWidth(header: string): number {
  return header.length + BUTTON_WIDTH;
}

/** In characters: wide enough for the header and for a usual value. */
export function columnWidth(header: string, format: Format | undefined): number {
  const content = NAME_WIDTHS[header] ?? (typeof format === "string" ? WIDTHS[format] : NUMBER_WIDTH);
  return Math.max(content, headerWidth(header));
}
