import { cellText } from "../../tables/cells";
import {
  choiceField,
  choiceFinder,
  type Field,
  flagField,
  numberField,
  type RecordOf,
} from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { phrase } from "../../text/language";
import { PROGRESSIVE_SETTINGS } from "../progressive/settings";
import { messages } from "./messages";

/** FinRating's light and heavy are ORC's low and high. */
const WINDS = {
  base: [],
  light: ["low"],
  medium: [],
  heavy: ["high"],
};
export type WindRange = keyof typeof WINDS;

function windField(): Field<WindRange | number> {
  const help = phrase(
    "FinRating: base, light or heavy. ORC's triple number: low, medium or high. Polar Curve Scoring: the committee's wind in knots, or blank for the implied wind.",
  );
  const find = choiceFinder(WINDS);
  const knots = numberField({ header: "Wind", help, unit: "kt", min: 2, max: 60 });
  return {
    ...knots,
    kind: "choice",
    unit: undefined,
    choices: ["base", "light", "heavy", "low", "medium", "high"],
    parse(cell, context) {
      const range = find(cell);
      if (!range && !/\d/.test(cellText(cell))) throw new InputError(messages.badWind(cell));
      return range ?? knots.parse(cell, context);
    },
  };
}

/** The settings that only some methods read. */
export const METHOD_SETTINGS = {
  wind: windField(),
  course: choiceField({
    header: "Course",
    choices: {
      "windward/leeward": ["WL", "inshore"],
      "all purpose": ["CR", "AP"],
      coastal: ["OC", "offshore", "long distance"],
      constructed: [],
    },
    help: phrase("For the ORC methods. A constructed course is made of the legs."),
  }),
  orcNumber: choiceField({
    header: "ORC number",
    choices: { APH: [], Inshore: [], Offshore: [], "Mostly upwind": [], "Mostly downwind": [], GPH: [] },
    help: phrase("For ORC ToT and ToD: the published number to use. Blank takes the one for the course."),
  }),
  spinnaker: flagField({
    header: "Spinnaker",
    aliases: ["Spin"],
    help: phrase("Under PHRF, no takes the non-spinnaker rating. Blank is yes."),
  }),
  phrfA: numberField({
    header: "PHRF A",
    min: 100,
    max: 2000,
    help: phrase("PHRF time on time is elapsed × A / (B + rating). Blank is 650."),
  }),
  phrfB: numberField({
    header: "PHRF B",
    min: 301,
    max: 2000,
    help: phrase("PHRF time on time is elapsed × A / (B + rating). Blank is 550."),
  }),
  scratchTod: numberField({
    header: "Scratch ToD",
    unit: "s/NM",
    min: 100,
    max: 3000,
    help: phrase("The allowance from which ORC's time on distance is counted. Blank is the fastest boat's."),
  }),
  startRounding: choiceField({
    header: "Start rounding",
    choices: { second: ["seconds"], minute: ["minutes", "min"] },
    help: phrase("In a pursuit race: minute starts every boat on a whole minute. Blank is second."),
  }),
  ...PROGRESSIVE_SETTINGS,
};

export type MethodSettings = RecordOf<typeof METHOD_SETTINGS>;
