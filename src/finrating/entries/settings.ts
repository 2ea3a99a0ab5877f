import { type Cell, cellText, type Grid } from "../../tables/cells";
import { type Day, yearOf } from "../../tables/dates";
import {
  choiceField,
  dateField,
  type Field,
  flagField,
  numberField,
  type RecordOf,
} from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { readSettings } from "../../tables/settings";
import { phrase } from "../../text/language";
import { messages } from "./messages";

/** §6.6: what classes go by, with the plausible range of a limit. */
export const CLASS_BASES = {
  FinRating: { min: 0.3, max: 2.5, decimals: 4 },
  CDL: { min: 3, max: 50, decimals: 3 },
};
const MOST_CLASSES = 12;

/** Takes "0.9; 0.95", "0.9,0.95" and "0,9 0,95". */
function readLimits(cell: Cell): number[] | undefined {
  if (cell === 0) return undefined;
  const text = cellText(cell);
  const parts = text.split(text.includes(".") ? /[;,/ ]+/ : /,? [;/ ]*|[;/] ?/).filter(Boolean);
  const limits = parts.map((part) => Number(part.replace(",", ".")));
  if (limits.some(Number.isNaN) || new Set(limits).size < limits.length || limits.length >= MOST_CLASSES)
    throw new InputError(messages.badLimits(cell));
  return limits.sort((a, b) => a - b);
}

const classLimits: Field<number[]> = {
  header: "Class limits",
  kind: "other",
  help: phrase("The highest number of each class but the fastest, such as 0.9; 0.95."),
  parse: readLimits,
};

/** §6.3 d: the methods that an event may use only if every boat has a certificate, with their other names. */
export const CERTIFICATE_METHODS = { "ORC ToT": [], "ORC ToD": [], "ORC PCS": ["PCS"] };

export const ENTRY_SETTINGS = {
  firstStart: dateField({
    header: "First start",
    help: phrase("The date and time of the first start, such as 2026-06-13 11:00."),
  }),
  method: choiceField({
    header: "Method",
    choices: { "FinRating ToT": [], "FinRating ToD": [], ...CERTIFICATE_METHODS },
    help: phrase("The default is FinRating ToT. The ORC methods need a certificate for every boat."),
  }),
  dhAllowed: flagField({
    header: "DH allowed",
    help: phrase("Whether the race allows double-handed certificates. The default is no."),
  }),
  nsAllowed: flagField({
    header: "Non-spinnaker allowed",
    aliases: ["NS allowed"],
    help: phrase("Whether the race allows non-spinnaker certificates. The default is no."),
  }),
  classBy: choiceField({
    header: "Class by",
    choices: { FinRating: ["base"], CDL: [] },
    help: phrase("The number that decides a boat's class. The default is the base FinRating."),
  }),
  classLimits,
  classes: numberField({
    header: "Classes",
    min: 1,
    max: MOST_CLASSES,
    whole: true,
    help: phrase("Without Class limits: how many classes to make at the natural gaps."),
  }),
};

export const EVENT_SETTINGS = {
  ...ENTRY_SETTINGS,
  year: numberField({
    header: "Year",
    min: 1990,
    max: 2199,
    whole: true,
    help: phrase("The season, where there is no First start."),
  }),
};
export type EventSettings = RecordOf<typeof EVENT_SETTINGS>;

/** Refuses settings that contradict each other, and fills in the year. */
export function checkedEvent(settings: EventSettings): EventSettings {
  const { firstStart, year, classBy = "FinRating", classLimits: limits = [] } = settings;
  const { min, max } = CLASS_BASES[classBy];
  if (limits.some((limit) => limit < min || limit > max))
    throw new InputError(messages.limitsOutOfRange(classBy, min, max));
  if (!firstStart) return settings;
  if (year && year !== yearOf(firstStart)) throw new InputError(messages.yearsDiffer());
  return { ...settings, year: yearOf(firstStart) };
}

export function readEvent(settings: Grid | undefined): EventSettings {
  return checkedEvent(readSettings(settings, EVENT_SETTINGS));
}

/** §3.1: the entry list is published at least this long before the first start. */
const PUBLISHING_HOURS = 6;

export function publishingDeadline(firstStart: Day): Day {
  return firstStart - PUBLISHING_HOURS / 24;
}
