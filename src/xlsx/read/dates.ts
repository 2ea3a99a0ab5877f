// A cell holds a date as a number, which only its format tells from any other.
import { getFormatDateInfo, isDateFormat, isValidFormat } from "numfmt";
import type { SheetCell } from "../workbook";

/** A smaller number of days is a length of time, whatever its format. */
const EARLIEST_DATE = 1000;

type Shown = "date" | "datetime" | "time" | "number";
const known = new Map<string, Shown>();

function classify(format: string): Shown {
  if (!isValidFormat(format) || !isDateFormat(format)) return "number";
  const { year, month, day, hours } = getFormatDateInfo(format);
  if (!year && !month && !day) return "time";
  return hours ? "datetime" : "date";
}

export function shownAs({ style: { format } = {} }: SheetCell): Shown {
  if (!format) return "number";
  if (!known.has(format)) known.set(format, classify(format));
  return known.get(format)!;
}

/** Whether the cell holds a day of the calendar, even if it shows only the time on that day. */
export function isDated(cell: SheetCell): cell is SheetCell & { value: number } {
  return typeof cell.value === "number" && cell.value >= EARLIEST_DATE && shownAs(cell) !== "number";
}
