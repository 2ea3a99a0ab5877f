import { type Cell, cellText } from "../tables/cells";
import { SECONDS_PER_DAY } from "../tables/dates";
import { type Field, isNotApplicable, numberField, readField } from "../tables/fields";
import { phrase } from "../text/language";
import { CODE_NAMES, findCodes, mentionsCode } from "./codes";
import { ENTRY_FIELDS } from "./entries";
import { timeField } from "./settings";
import { readTimePenalty, type TimePenalty } from "./time-penalty";
import { readElapsed } from "./times";

export const SECONDS = numberField({
  header: "Elapsed (s)",
  help: "",
  unit: "s",
  min: 1,
  max: 100 * SECONDS_PER_DAY,
});

/** 3, 3rd, 3. or a tied 3=. */
export function placeIn(cell: Cell): number | undefined {
  const [, digits] = /^[=T]? ?(\d{1,5}(?:[.,]\d)?) ?(?:st|nd|rd|th|[.=T])?$/i.exec(cellText(cell)) ?? [];
  const place = Number(digits?.replace(",", "."));
  return place >= 1 ? place : undefined;
}

export const FINISH_FIELDS = {
  ...ENTRY_FIELDS,
  start: timeField({
    header: "Start",
    aliases: ["Start time"],
    resembles: ["Gun", "Gun time"],
    help: phrase("Only if she started at another time than the race."),
  }),
  finish: timeField({
    header: "Finish",
    aliases: ["Finish time"],
    help: phrase("The time of day, such as 13:36:00, 13.36.00 or 133600; or a code, such as DNF."),
  }),
  elapsed: timeField(
    {
      header: "Elapsed",
      aliases: ["Elapsed time"],
      help: phrase("In place of Finish: 35:45, 1:04:12, or 1:04:12:09 with days."),
    },
    readElapsed,
  ),
  seconds: timeField(
    {
      header: "Elapsed (s)",
      aliases: ["Elapsed (sec)", "Elapsed (seconds)"],
      help: phrase("The elapsed time in seconds."),
    },
    (_, cell) => readField(SECONDS, cell),
  ),
  code: {
    ...timeField({ header: "Code", help: phrase("A scoring code. SCP 30 is a penalty of 30 %.") }),
    choices: CODE_NAMES,
    resembles: ["Penalty", "Redress", ...CODE_NAMES],
    fits: (cell: Cell): boolean => findCodes(cell) !== undefined,
    isTelltale: mentionsCode,
  },
  points: numberField({
    header: "Points",
    min: 0,
    max: 100_000,
    zero: "likely",
    help: phrase("Only for redress, a discretionary penalty, or points of your own."),
  }),
  place: {
    ...timeField({
      header: "Place",
      resembles: ["Position"],
      help: phrase("Her order over the line, where she has no time. Classes may share one order."),
    }),
    fits: (cell: Cell): boolean => placeIn(cell) !== undefined,
  },
  laps: numberField({
    header: "Laps",
    min: 0.1,
    max: 1000,
    help: phrase("How many she sailed. Her time is scaled to the most laps in her class."),
  }),
  timePenalty: {
    header: "Time penalty",
    aliases: ["Penalty time"],
    kind: "other",
    help: phrase("Added to her elapsed time: 5%, or minutes and seconds such as 0:02:00."),
    parse: (cell, { unit }) => (isNotApplicable(cell) ? undefined : readTimePenalty(cell, unit)),
  } as Field<TimePenalty>,
};
