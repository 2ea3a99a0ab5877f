import { withAliases } from "../text/aliases";
import { type Cell, cellText } from "./cells";
import { InputError } from "./input-error";
import { MAX_VALUE_LENGTH } from "./limits";
import { messages } from "./messages";

/** A date as Excel counts it: days since 30 December 1899, with the time of day as the fraction. */
export type Day = number;
export type DateOrder = "day first" | "month first";

export const SECONDS_PER_DAY = 86_400;
/** 1 January 1904, which is day 0 in workbooks from old Macs. */
export const DAYS_TO_1904: Day = 1462;
const MILLISECONDS_PER_DAY = SECONDS_PER_DAY * 1000;
const UNIX_EPOCH: Day = 25_569;
/** 1950 to 2199: a smaller number is a year or a slip, not a date. */
export const EARLIEST: Day = 18_264;
export const LATEST: Day = 109_574;

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

const TIME_OF_DAY =
  /(?:t| klo |,? )(\d{1,2})[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)? ?([ap]m)? ?(?:z|utc|[+-]\d\d:?\d\d)?$/;
const YEAR_FIRST = /^(\d{4})([-/.]?)(\d{1,2})\2(\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})([-/. ]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(\d{1,2})(?:st|nd|rd|th|\.)?[-/ ]?(\p{L}{3,})[-/., ]*(\d{4}|\d\d)$/u;
const NAME_AND_DAY = /^(\p{L}{3,})\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})$/u;

/** The day with this calendar date, or undefined if the calendar has none. */
export function dayOf(year: number, month: number, day: number): Day | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() / MILLISECONDS_PER_DAY + UNIX_EPOCH : undefined;
}

/** The day of a moment, on this computer's calendar. */
export function localDay(moment: Date): Day {
  return dayOf(moment.getFullYear(), moment.getMonth() + 1, moment.getDate())!;
}

/** A moment on this computer's calendar and clock, to the minute. */
export function localTime(moment: Date): Day {
  return localDay(moment) + (moment.getHours() * 3600 + moment.getMinutes() * 60) / SECONDS_PER_DAY;
}

function toDate(day: Day): Date {
  return new Date(Math.round((day - UNIX_EPOCH) * SECONDS_PER_DAY) * 1000);
}

export function isoDate(day: Day): string {
  return toDate(day).toISOString().slice(0, 10);
}

export function isoDateTime(day: Day): string {
  return toDate(day).toISOString().slice(0, 19).replace("T", " ");
}

export function yearOf(day: Day): number {
  return toDate(day).getUTCFullYear();
}

/** The same date some years on. As in Excel's EDATE, 29 February becomes the 28th. */
export function addYears(day: Day, years: number): Day {
  const date = toDate(day);
  const [year, month] = [date.getUTCFullYear() + years, date.getUTCMonth() + 1];
  return dayOf(year, month, date.getUTCDate()) ?? dayOf(year, month, 28)!;
}

/** Excel's rule for two digits: 30 to 99 are in the 1900s. */
function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length === 4 ? year : year + (year < 30 ? 2000 : 1900);
}

function monthNumber(name: string): number {
  // The longest beginning decides, as November's Finnish name begins like March's English one.
  const fits = MONTHS.map(
    (month) => withAliases([month]).find((start) => name.startsWith(start))?.length ?? 0,
  );
  const longest = Math.max(...fits);
  return longest && fits.indexOf(longest) + 1;
}

/** The date and the time of day in a text. The time is NaN when no clock shows it. */
function splitTime(cell: Cell): [date: string, time: number] {
  const text = cellText(cell).toLowerCase().replace(/^'/, "");
  const match = TIME_OF_DAY.exec(text);
  if (!match) return [text, 0];
  const [, hourText, minutes, seconds = "0", half] = match;
  const hours = half ? (Number(hourText) % 12) + (half === "pm" ? 12 : 0) : Number(hourText);
  const valid = hours < 24 && Number(minutes) < 60 && Number(seconds) < 60;
  const time = (hours * 3600 + Number(minutes) * 60 + Number(seconds)) / SECONDS_PER_DAY;
  return [text.slice(0, match.index), valid ? time : NaN];
}

/** What a date may mean with the day first, and with the month first. Most forms leave no choice. */
function readings(text: string): [dayFirst?: Day, monthFirst?: Day] {
  const only = (day: Day | undefined): [Day?, Day?] => [day, day];
  let match = YEAR_FIRST.exec(text);
  if (match) return only(match[2] || text.length === 8 ? dayOf(+match[1], +match[3], +match[4]) : undefined);
  match = DAY_AND_NAME.exec(text);
  if (match) return only(dayOf(fullYear(match[3]), monthNumber(match[2]), +match[1]));
  match = NAME_AND_DAY.exec(text);
  if (match) return only(dayOf(+match[3], monthNumber(match[1]), +match[2]));
  match = YEAR_LAST.exec(text);
  if (!match) return [];
  const [, first, separator, second, year] = match;
  const dayFirst = dayOf(fullYear(year), +second, +first);
  return ". ".includes(separator) ? only(dayFirst) : [dayFirst, dayOf(fullYear(year), +first, +second)];
}

/**
 * Reads an Excel date, or an ISO, Finnish, US or Australian one, with any time of day.
 * `order` gives the order of the table's other dates, and is asked only when that decides the date.
 */
export function readDate(name: string, cell: Cell, order?: () => DateOrder | undefined): Day {
  let day = NaN;
  if (typeof cell === "number" && cell <= LATEST) {
    day = cell;
  } else if (String(cell).length <= MAX_VALUE_LENGTH) {
    const [text, time] = splitTime(cell);
    const [dayFirst, monthFirst] = readings(text);
    day = dayFirst ?? monthFirst ?? (/^\d{5}([.,]\d+)?$/.test(text) ? Number(text.replace(",", ".")) : NaN);
    if (dayFirst && monthFirst && dayFirst !== monthFirst) {
      const usual = order?.();
      if (!usual)
        throw new InputError(messages.ambiguousDate(name, cell, isoDate(dayFirst), isoDate(monthFirst)));
      if (usual === "month first") day = monthFirst;
    }
    day += time;
  }
  if (day >= EARLIEST && day <= LATEST) return day;
  throw new InputError(messages.notADate(name, cell));
}

/** The order that these dates show beyond doubt, as 25/03/2016 does, if they agree on one. */
export function dateOrderOf(cells: Iterable<Cell>): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const cell of cells) {
    if (typeof cell !== "string" || cell.length > MAX_VALUE_LENGTH) continue;
    const [dayFirst, monthFirst] = readings(splitTime(cell)[0]);
    if (dayFirst && !monthFirst) orders.add("day first");
    if (monthFirst && !dayFirst) orders.add("month first");
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}
