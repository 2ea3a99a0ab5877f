import { type Cell, cellText } from "../tables/cells";
import {
  checkRange,
  choiceField,
  choiceFinder,
  type Context,
  type Field,
  numberField,
  type RecordOf,
} from "../tables/fields";
import { InputError } from "../tables/input-error";
import { phrase } from "../text/language";
import { type Code, CODES } from "./codes";
import { messages } from "./messages";

/** How many boats entered the series, came to the start, and finished. */
export interface Counts {
  entries: number;
  starters: number;
  finishers: number;
}

/** A count plus a number, or the number alone. */
export interface PointsRule {
  count?: keyof Counts;
  plus: number;
}

const findCount = choiceFinder<keyof Counts>({ entries: [], starters: [], finishers: [] });

function codePointsField({ name, aliases = [] }: Code): Field<PointsRule> {
  const header = `${name} points`;
  const help = phrase(
    'The points for this code: a number, or "entries + 1", "starters + 2", "finishers + 1" and so on.',
  );
  const number = numberField({ header, help, min: 0, max: 100_000, zero: "certain" });
  return {
    header,
    help,
    aliases: [name, ...aliases.map((alias) => `${alias} points`)],
    kind: "other",
    parse(cell, context) {
      const text = cellText(cell).toLowerCase();
      const [, word, plus = 0] = /^(\p{L}+)(?: ?\+ ?(\d{1,3}))?$/u.exec(text) ?? [];
      const count = findCount(word);
      if (count) return { count, plus: Number(plus) };
      if (/[a-z]/.test(text)) throw new InputError(messages.badCodePoints(header, cell));
      const points = number.parse(cell, context);
      return points === undefined ? undefined : { plus: points };
    },
  };
}

const PENALTY_RANGE = { min: 0, max: 100, zero: "certain" } as const;
const PENALTY = numberField({
  header: "Penalty",
  ...PENALTY_RANGE,
  help: phrase("What ZFP and SCP add, in per cent of the DNF score. Blank is 20."),
});

/** In per cent. Excel delivers a cell of 30 % as 0.3, and one of 100 % as 1. */
function readPenalty(cell: Cell, context: Context): number | undefined {
  const value = PENALTY.parse(cell, context);
  const hasSign = cellText(cell).includes("%");
  if (value === 1 && !hasSign) throw new InputError(messages.ambiguousPenalty());
  return value && checkRange("Penalty", value < 1 || hasSign ? 100 * value : value, PENALTY_RANGE);
}

export const POINTS_FIELDS = {
  entries: numberField({
    header: "Entries",
    min: 1,
    max: 100_000,
    whole: true,
    help: phrase("The number of boats entered in the series. Blank counts the boats in each class."),
  }),
  nonFinishers: choiceField({
    header: "Non-finishers",
    aliases: ["A5.3"],
    choices: {
      "entries + 1": ["entries", "A5.2", "no", "false"],
      "starters + 1": ["starters", "A5.3", "yes", "true"],
    },
    help: phrase("entries + 1 (the default) is A5.2. starters + 1 is A5.3, for every code but DNC."),
  }),
  penalty: { ...PENALTY, parse: readPenalty },
  ...Object.fromEntries(
    CODES.filter(({ scores }) => scores === "non-finisher").map((code) => [code.name, codePointsField(code)]),
  ),
};

export type PointsSettings = RecordOf<typeof POINTS_FIELDS>;

/** The club's own points for a code. Each is kept under its code's name. */
export function ownPoints(settings: PointsSettings, { name }: Code): PointsRule | undefined {
  return (settings as Partial<Record<string, PointsRule>>)[name];
}
