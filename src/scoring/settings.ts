import { type Cell, type Grid, isBlankOrZero, isZero } from "../tables/cells";
import {
  choiceField,
  type Declaration,
  type Field,
  type Fields,
  flagField,
  isNotApplicable,
  numberField,
  type RecordOf,
  textField,
} from "../tables/fields";
import { matchHeader } from "../tables/headers";
import { attempt, InputError } from "../tables/input-error";
import { readSettings } from "../tables/settings";
import { phrase } from "../text/language";
import type { ClubCodes, Definition } from "./club-codes";
import { checkSpelling, clubCodeFields, CODE_FIELDS, isCodeKey } from "./code-settings";
import { codesInForce } from "./codes";
import { DISCARDS_FIELD } from "./discards";
import { METHODS, methodNamed } from "./methods/list";
import type { Method } from "./methods/method";
import { METHOD_SETTINGS } from "./methods/settings";
import { POINTS_FIELDS } from "./points";
import { readClock, readElapsed } from "./times";

const METHOD_NAME = choiceField({
  header: "Method",
  choices: Object.fromEntries(METHODS.map(({ name, aliases = [] }) => [name, aliases])),
  help: phrase("How elapsed times are corrected."),
});

/** A time that is read later, when it is known what goes with it. Until then it is its cell. */
export function timeField(
  declaration: Declaration,
  read: (name: string, cell: Cell) => unknown = readClock,
): Field<Cell> {
  return {
    ...declaration,
    kind: "other",
    fits: (cell) => !(attempt(() => read(declaration.header, cell)) instanceof InputError),
    parse: (cell) => (isZero(cell) || isNotApplicable(cell) ? undefined : cell),
  };
}

/** One block of settings serves a race and its series. */
export const SETTING_FIELDS = {
  method: {
    ...METHOD_NAME,
    parse: (cell, context) => methodNamed(METHOD_NAME.parse(cell, context)),
  } as Field<Method>,
  start: timeField({
    header: "Start",
    aliases: ["Start time"],
    help: phrase(
      "The starting time, with its date for a race of several days. In a pursuit race, the slowest boat's.",
    ),
  }),
  distance: numberField({
    header: "Distance",
    unit: "NM",
    min: 0.05,
    max: 30_000,
    decimals: 2,
    help: phrase("The length of the course, for time on distance and pursuit races."),
  }),
  ...METHOD_SETTINGS,
  rounding: choiceField({
    header: "Rounding",
    choices: { second: ["seconds"], none: [] },
    help: phrase("second (the default) or none. FinRating and ORC always round."),
  }),
  scoreBy: choiceField({
    header: "Score by",
    choices: { class: [], overall: ["fleet"] },
    help: phrase("Whether points are given within each class (the default) or overall."),
  }),
  pursuit: flagField({
    header: "Pursuit",
    help: phrase(
      "yes for a pursuit race: boats start at their own times, and are placed in finishing order.",
    ),
  }),
  duration: {
    header: "Duration",
    kind: "other",
    help: phrase("In a pursuit race under time on time: how long the slowest boat should take."),
    parse: (cell) => (isZero(cell) ? undefined : readElapsed("Duration", cell)),
  } as Field<number>,
  abandoned: flagField({ header: "Abandoned", help: phrase("yes for a race that counts for nobody.") }),
  discards: DISCARDS_FIELD,
  qualify: numberField({
    header: "Qualify",
    aliases: ["Races to qualify"],
    min: 1,
    max: 1000,
    whole: true,
    help: phrase("How many races a boat must start in order to be ranked. Blank ranks every boat."),
  }),
  ...POINTS_FIELDS,
  venue: textField({
    header: "Venue",
    help: phrase("Where the races are sailed, for the published results."),
  }),
};

const USUAL_FIELDS: Fields = { ...SETTING_FIELDS, ...CODE_FIELDS };

export type ScoringSettings = RecordOf<typeof SETTING_FIELDS> & { codes?: ClubCodes };

/** The settings, with one for each code of the club's own among these names. */
function fieldsFor(names: readonly Cell[]): Fields {
  const own = clubCodeFields(names, USUAL_FIELDS);
  return own.length > 0 ? { ...USUAL_FIELDS, ...Object.fromEntries(own) } : USUAL_FIELDS;
}

/** The setting that a header or a name stands for. It may define a code. */
export function settingNamed(name: Cell): { key: string; field: Field } | undefined {
  const fields = fieldsFor([name]);
  const key = matchHeader(fields, name)?.key;
  return key === undefined ? undefined : { key, field: fields[key] };
}

/** Whether a header or a name is that of a setting. */
export function isSettingName(name: Cell): boolean {
  return settingNamed(name) !== undefined;
}

/** The settings that hold where `own` come before `usual`. */
export function overlaid(usual: ScoringSettings, own: ScoringSettings): ScoringSettings {
  return { ...usual, ...own, codes: own.codes ? [...own.codes, ...(usual.codes ?? [])] : usual.codes };
}

/** Its codes may be like those of the `usual` settings, which it is to be laid over. */
export function readScoringSettings(grid: Grid = [], usual: ScoringSettings = {}): ScoringSettings {
  const fields = fieldsFor(grid.map((row) => row.find((cell) => !isBlankOrZero(cell))));
  const read = Object.entries(readSettings(grid, fields));
  const settings: ScoringSettings = Object.fromEntries(read.filter(([key]) => !isCodeKey(key)));
  const codes = read.filter(([key]) => isCodeKey(key)).map(([, definition]) => definition as Definition);
  if (codes.length === 0) return settings;
  codes.forEach(checkSpelling);
  settings.codes = codes;
  // A code that leads nowhere is refused here, and not when some boat gets it.
  codesInForce(overlaid(usual, settings).codes);
  return settings;
}
