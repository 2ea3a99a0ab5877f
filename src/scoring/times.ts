import { round } from "../maths/rounding";
import { type Cell, cellText } from "../tables/cells";
import { type Day, readDate, SECONDS_PER_DAY } from "../tables/dates";
import type { Context } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { MAX_VALUE_LENGTH } from "../tables/limits";
import type { Note } from "../text/notes";
import { messages } from "./messages";

/** A time of day, with its date if one was given. */
export interface Clock {
  seconds: number;
  day?: Day;
  /** A whole number such as 45900 is 4:59:00 or a date's midnight. The other end of the race decides. */
  orDay?: Day;
  /** How a doubtful cell was read. */
  doubt?: Note;
}

/** A larger number in Elapsed is not days, but seconds or digits run together. */
const LONGEST_RACE_DAYS = 20;
/** 2000 to 2099, as Excel counts days. */
const DATES = { first: 36_526, last: 73_050 };
/** An elapsed time such as 5:30 is as likely to be hours as minutes. From 10:00 on, it is minutes. */
const LEAST_BARE_MINUTES = 10;

/** Nearly every cell has this form, so it is tried first. */
const USUAL_CLOCK = /^([01]?\d|2[0-3]):([0-5]\d):([0-5]\d)$/;
const CLOCK = /^(\d{1,2})(?:([:. ])(\d\d)(?:\2(\d\d))?)? ?(?:([ap])\.?m\.?)?$/;
const WITH_FRACTION = /^(.*:\d\d:\d\d)[.,](\d+)$/;
/** An Excel time or date-time that was saved as a plain number. */
const SERIAL = /^(0[.,]\d{3,}|\d{5}[.,]\d+)$/;

/** Excel's fractions of a day are not exact, but no timekeeper reads closer than this. */
function toSeconds(days: number): number {
  return round(days * SECONDS_PER_DAY, 2);
}

function secondsOf(hours: number, minutes: number, seconds: number): number | undefined {
  return minutes < 60 && seconds < 60 ? hours * 3600 + minutes * 60 + seconds : undefined;
}

/** 133600 or 1336. */
function runTogether(digits: string): number | undefined {
  const six = digits.length <= 4 ? `${digits.padStart(4, "0")}00` : digits.padStart(6, "0");
  const [hours, minutes, seconds] = [0, 2, 4].map((at) => Number(six.slice(at, at + 2)));
  return six.length === 6 && hours < 24 ? secondsOf(hours, minutes, seconds) : undefined;
}

/** Whether a number in a column of times could be a date. */
export function isRaceDate(days: number): boolean {
  return days >= DATES.first && days <= DATES.last;
}

function dated(serial: number): Clock {
  const total = toSeconds(serial);
  const day = Math.floor(total / SECONDS_PER_DAY);
  return { day, seconds: round(total - day * SECONDS_PER_DAY, 2) };
}

/** A start on the race's date, unless it has one of its own. A date with a time of day is a start in itself. */
export function onDate(start: Clock | undefined, date: Day | undefined): Clock | undefined {
  if (!date || start?.day !== undefined) return start;
  if (start) return dated(Math.floor(date) + start.seconds / SECONDS_PER_DAY);
  return Number.isInteger(date) ? undefined : dated(date);
}

function clockFromNumber(name: string, value: number): Clock | undefined {
  const isDate = isRaceDate(value);
  // 13.36 is somebody's clock time, and not thirteen days. 25:10:00 is tomorrow's.
  if (value > 0 && (value < 1 || (value < 2 && round(value, 2) !== value)))
    return { seconds: toSeconds(value) };
  if (!Number.isInteger(value) || value < 100) return isDate ? dated(value) : undefined;
  const seconds = runTogether(String(value));
  if (seconds === undefined) return isDate ? dated(value) : undefined;
  // Excel drops the zeros of 001830, which leaves 1830.
  if (value < 10_000) return { seconds, doubt: messages.readAs(name, value, seconds) };
  return { seconds, orDay: isDate ? value : undefined };
}

function splitFraction(cell: Cell): [text: string, fraction: number] {
  const text = cellText(cell).toLowerCase().replace(/^'/, "");
  const [, whole = text, fraction = "0"] = WITH_FRACTION.exec(text) ?? [];
  return [whole, Number(`0.${fraction}`)];
}

function clockFromText(name: string, cell: Cell, context: Context): Clock | undefined {
  const usual = USUAL_CLOCK.exec(String(cell));
  if (usual) return { seconds: +usual[1] * 3600 + +usual[2] * 60 + +usual[3] };
  const [text, fraction] = splitFraction(cell);
  if (SERIAL.test(text)) return clockFromNumber(name, Number(text.replace(",", ".")));
  const [, hourText, separator, minutes = 0, secondText = 0, half] = CLOCK.exec(text) ?? [];
  let seconds: number | undefined;
  if (/^\d{3,6}$/.test(text)) seconds = runTogether(text);
  else if (half && +hourText <= 12)
    seconds = secondsOf((+hourText % 12) + (half === "p" ? 12 : 0), +minutes, +secondText);
  else if (separator && !half && +hourText <= 24) seconds = secondsOf(+hourText, +minutes, +secondText);
  else if (/\d[ t].*\d[:.]\d\d/.test(text)) return dated(readDate(name, cell, context.dateOrder));
  return seconds === undefined ? undefined : { seconds: seconds + fraction };
}

/** Reads an Excel time or date-time, `13:36:00`, `13.36.00`, `133600`, `18:30` or `6:30 pm`. */
export function readClock(name: string, cell: Cell, context: Context = {}): Clock {
  let clock: Clock | undefined;
  if (typeof cell === "number") clock = clockFromNumber(name, cell);
  else if (String(cell).length <= MAX_VALUE_LENGTH) clock = clockFromText(name, cell, context);
  if (!clock) throw new InputError(messages.notAClock(name, cell));
  return clock;
}

function elapsedFromText(name: string, cell: Cell): number | undefined {
  const [text, fraction] = splitFraction(cell);
  if (/^\d{1,2}[.,]\d{3,}$/.test(text)) return readElapsed(name, Number(text.replace(",", ".")));
  if (/^\d{6}$/.test(text)) return runTogether(text);
  if (!/^\d{1,3}((:\d\d){1,3}|(\.\d\d){1,3})$/.test(text)) return undefined;
  const parts = text.split(/[:.]/).map(Number);
  if (parts.length === 2) {
    if (parts[0] < LEAST_BARE_MINUTES) throw new InputError(messages.hoursOrMinutes(name, cell));
    return parts[1] < 60 ? parts[0] * 60 + parts[1] : undefined;
  }
  const [seconds, minutes, hours, days] = parts.reverse();
  const time =
    days !== undefined && hours > 23 ? undefined : secondsOf((days ?? 0) * 24 + hours, minutes, seconds);
  return time && time + fraction;
}

/** Reads an Excel duration, `35:45`, `1:04:12` or `1:04:12:09`, as seconds. */
export function readElapsed(name: string, cell: Cell): number {
  let seconds: number | undefined;
  if (typeof cell === "number") seconds = cell <= LONGEST_RACE_DAYS ? toSeconds(cell) : undefined;
  else if (String(cell).length <= MAX_VALUE_LENGTH) seconds = elapsedFromText(name, cell);
  if (!seconds || seconds < 0) throw new InputError(messages.notAnElapsed(name, cell));
  return seconds;
}

function near(day: Day | undefined, other: Day | undefined): boolean {
  return day !== undefined && other !== undefined && Math.abs(day - other) <= LONGEST_RACE_DAYS;
}

/** Seconds from start to finish. Without dates, a finish that is earlier in the day is on the next day. */
export function timeBetween(start: Clock, finish: Clock, notes: Note[]): number {
  const from = near(start.orDay, finish.day) ? { day: start.orDay, seconds: 0 } : start;
  const to = near(finish.orDay, start.day) ? { day: finish.orDay, seconds: 0 } : finish;
  const bothDated = from.day !== undefined && to.day !== undefined;
  let seconds = to.seconds - from.seconds + (bothDated ? (to.day! - from.day!) * SECONDS_PER_DAY : 0);
  if (seconds < 0 && !bothDated) {
    seconds += SECONDS_PER_DAY;
    notes.push(messages.nextDay());
  }
  if (seconds <= 0) throw new InputError(messages.notAfterStart());
  for (const { doubt } of [start, finish]) if (doubt) notes.push(doubt);
  return round(seconds, 2);
}

/** One elapsed time of two that were given. Clock times without dates can't show whole days, so those may differ. */
export function agreed(time: number | undefined, other: number | undefined): number | undefined {
  if (time && other && Math.abs(time - other) % SECONDS_PER_DAY > 1)
    throw new InputError(messages.timesDisagree(time, other));
  return time ?? other;
}
