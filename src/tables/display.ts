import { round } from "../maths/rounding";
import { localFigures } from "../text/language";
import type { Value } from "./cells";
import { isoDate, isoDateTime, SECONDS_PER_DAY } from "./dates";
import type { Format } from "./results";

function twoDigits(value: number): string {
  return String(value).padStart(2, "0");
}

/** Seconds as h:mm:ss. The hours may pass 24. */
export function durationText(seconds: number): string {
  const whole = round(Math.abs(seconds));
  const text = `${Math.floor(whole / 3600)}:${twoDigits(Math.floor(whole / 60) % 60)}:${twoDigits(whole % 60)}`;
  return seconds < 0 && whole > 0 ? `-${text}` : text;
}

/** A value as its cell would show it, with dates in ISO order. */
export function display(value: Value, format?: Format): string {
  if (typeof value === "string") return value;
  if (typeof format === "number") return round(value, format).toFixed(format);
  switch (format) {
    case "signed":
      return `${round(value) > 0 ? "+" : ""}${round(value)}`;
    case "date":
      return isoDate(value);
    case "datetime":
      return isoDateTime(value);
    case "clock":
      return isoDateTime(value).slice(11);
    case "duration":
      return durationText(value * SECONDS_PER_DAY);
    default:
      return String(Number(value.toPrecision(12)));
  }
}

/** A value as it is published: with the language's decimal mark, dates and times. No reader is given this. */
export function localDisplay(value: Value, format?: Format): string {
  return typeof value === "string" ? value : localFigures(display(value, format));
}

/** For a printed sheet. Excel shows a number by the computer's region, so one that the language writes otherwise is text. */
export function printedValue(value: Value, format?: Format): Value {
  const local = localDisplay(value, format);
  return local === display(value, format) ? value : local;
}
