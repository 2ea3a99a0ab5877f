import type { Cell } from "../../tables/cells";
import { dateField, type Field, flagField, textField } from "../../tables/fields";
import { phrase } from "../../text/language";
import { ENTRY_FIELDS } from "../entries";
import { FINISH_FIELDS } from "../finishes";
import { METHOD_SETTINGS } from "../methods/settings";
import { COUNTING_FIELDS } from "../series/counting";
import { RACE_NAME } from "../series/race-names";
import { SETTING_FIELDS } from "../settings";

/** A blank cell keeps the regatta's setting. */
export const RACE_FIELDS = {
  race: {
    ...RACE_NAME,
    help: phrase("The race's number or name. Further rows of one race give a class its own start."),
  },
  class: textField({
    header: "Class",
    help: phrase("Blank for all boats, or the class that this row is for."),
  }),
  date: dateField({ header: "Date", help: phrase("The day of the start.") }),
  start: {
    ...SETTING_FIELDS.start,
    help: phrase("The starting time, such as 18:30. In a pursuit race, the slowest boat's."),
  },
  method: { ...SETTING_FIELDS.method, help: phrase("Blank keeps the regatta's method.") },
  wind: SETTING_FIELDS.wind,
  distance: SETTING_FIELDS.distance,
  course: SETTING_FIELDS.course,
  pursuit: SETTING_FIELDS.pursuit,
  abandoned: SETTING_FIELDS.abandoned,
};

/** With the columns that a scorer may add to the races. */
export const ALL_RACE_FIELDS = {
  ...RACE_FIELDS,
  duration: SETTING_FIELDS.duration,
  ...METHOD_SETTINGS,
  ...COUNTING_FIELDS,
  comment: textField({ header: "Comment", help: phrase("A few words to publish with the race's results.") }),
};

export const REGATTA_FINISH_FIELDS = {
  race: { ...RACE_NAME, help: phrase("The race's number or name, as in the races table.") },
  sail: {
    ...FINISH_FIELDS.sail,
    help: phrase("Her sail number. The number alone will do when only one boat has it."),
  },
  finish: FINISH_FIELDS.finish,
  elapsed: FINISH_FIELDS.elapsed,
  code: FINISH_FIELDS.code,
  points: FINISH_FIELDS.points,
  start: FINISH_FIELDS.start,
  rating: {
    ...FINISH_FIELDS.rating,
    help: phrase("Her rating in this race alone."),
  },
};

const RESULT_FIELDS = Object.fromEntries(
  Object.entries(FINISH_FIELDS).filter(([key]) => !(key in ENTRY_FIELDS || key in REGATTA_FINISH_FIELDS)),
) as Omit<typeof FINISH_FIELDS, keyof typeof ENTRY_FIELDS | keyof typeof REGATTA_FINISH_FIELDS>;

/** With the columns that a scorer may add to the finishes, and the one that a regatta of format 1 has. */
export const ALL_FINISH_FIELDS = {
  ...REGATTA_FINISH_FIELDS,
  ...RESULT_FIELDS,
  class: textField({
    header: "Class",
    help: phrase("Only where boats of two classes have the same sail number."),
  }),
  enteredAs: textField({
    header: "Entered as",
    help: phrase("Her name in the entries, filled in for you. It is only for the eye."),
  }),
  lockedFor: textField({
    header: "Locked for",
    help: phrase("Filled in by locking: the method and wind that the rating belongs to."),
  }),
};

/** A scoring's row may also have a column for any setting. */
export const SCORING_FIELDS = {
  scoring: textField({
    header: "Scoring",
    aliases: ["Scoring name", "Name"],
    help: phrase("A name for this way of scoring the finishes, such as IRC or Spring series."),
  }),
  class: textField({
    header: "Class",
    aliases: ["Classes"],
    help: phrase("Blank for all boats, or the classes that it is for, with commas between them."),
  }),
  races: {
    header: "Races",
    aliases: ["Race"],
    kind: "text",
    help: phrase("Blank for all races, or some of them: 1-6, or 7-, or 1, 3, 5."),
    parse: (cell) => (cell === 0 ? undefined : cell),
  } as Field<Cell>,
  column: textField({
    header: "Rating column",
    help: phrase("The header of the entries under which its ratings are typed. Blank is Rating."),
  }),
  carries: flagField({
    header: "Carry handicaps",
    help: phrase("Every race moves a progressive handicap. With no, only this scoring's own races do."),
  }),
};
