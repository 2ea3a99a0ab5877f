import { type Cell, cellText } from "../tables/cells";
import { checkRange, choiceField, type Context, numberField, type RecordOf } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { phrase } from "../text/language";
import type { ClubCodes } from "./club-codes";
import { messages } from "./messages";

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
  nobodyFinished: choiceField({
    header: "Nobody finished",
    choices: { "not scored": ["abandoned", "no", "false"], counts: ["count", "scored", "yes", "true"] },
    help: phrase("A race that no boat finished is not scored (the default), or counts."),
  }),
};

export type PointsSettings = RecordOf<typeof POINTS_FIELDS> & { codes?: ClubCodes };
