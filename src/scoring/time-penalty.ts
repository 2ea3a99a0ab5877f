import { round } from "../maths/rounding";
import { type Cell, cellText } from "../tables/cells";
import { SECONDS_PER_DAY } from "../tables/dates";
import { durationText } from "../tables/display";
import { attempt, InputError } from "../tables/input-error";
import { readQuantity } from "../tables/numbers";
import { convert, type Unit } from "../tables/units";
import type { Note } from "../text/notes";
import { messages } from "./messages";

/** What is added to her elapsed time: a per cent of it, or seconds. */
export interface TimePenalty {
  percent?: number;
  seconds?: number;
  /** How a doubtful cell was read. */
  doubt?: Note;
}

const CLOCK = /^(?:(\d{1,2}):(?=\d\d:))?(\d{1,3}):([0-5]\d)$/;
/** With one point, it would be a decimal. */
const DOTTED = /^(\d+)\.(\d\d)\.(\d\d)$/;
/** Excel takes a typed 0:30 as 30 minutes. Up to this many, whole minutes were probably meant as such. */
const MOST_PLAIN_MINUTES = 10;

/** Excel delivers 5% as 0.05, 0:02:00 as two minutes of a day, and 2:00 as two hours of one. */
function fromDays(days: number): TimePenalty {
  const seconds = round(days * SECONDS_PER_DAY, 2);
  const asMinutes = seconds / 60;
  if (days < 1 && round(days, 3) === round(days, 9)) {
    const percent = round(100 * days, 1);
    // 25% and 6:00 are the same number. Nobody gives a penalty of 1:12, which is 5%.
    if (asMinutes % 5 === 0) throw new InputError(messages.percentOrTime(percent, asMinutes));
    return { percent };
  }
  if (!Number.isInteger(asMinutes) || asMinutes <= MOST_PLAIN_MINUTES) return { seconds };
  return asMinutes < 60
    ? { seconds, doubt: messages.penaltyReadAs(seconds, `${asMinutes} s`) }
    : { seconds: asMinutes, doubt: messages.penaltyReadAs(asMinutes, `${asMinutes} min`) };
}

/** Reads `5%`, `2:00`, `0:02:00` or `2 min`. `column` is the unit in the header. */
export function readTimePenalty(cell: Cell, column?: Unit): TimePenalty | undefined {
  const text = cellText(cell).replace(/^'?\+? ?/, "");
  const [, hours = 0, minutes, rest] = CLOCK.exec(text.replace(DOTTED, "$1:$2:$3")) ?? [];
  if (minutes) {
    const seconds = 3600 * +hours + 60 * +minutes + +rest;
    return seconds > 0 ? { seconds } : undefined;
  }
  const given = attempt(() => readQuantity("Time penalty", typeof cell === "number" ? cell : text));
  if (given instanceof InputError || given.value < 0) throw new InputError(messages.badTimePenalty(cell));
  const { value, unit = value >= 1 ? column : undefined } = given;
  if (value === 0) return undefined;
  // From 1 on, only a typed time of 24:00 or more has endless decimals.
  if (!unit && (value < 1 || round(value, 2) !== value)) return fromDays(value);
  if (unit === "%" && value <= 100) return { percent: value };
  const seconds = unit && convert(value, unit, "s");
  if (!seconds) throw new InputError(messages.badTimePenalty(cell));
  return { seconds };
}

/** As results show it, and as it can be read back. */
export function timePenaltyText({ percent, seconds = 0 }: TimePenalty): string {
  return percent ? `${percent}%` : durationText(seconds);
}
