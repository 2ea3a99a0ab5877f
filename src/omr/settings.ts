import { interpolate, type Point } from "../maths/interpolation";
import { type Cell, cellText, type Grid, isBlankOrZero } from "../tables/cells";
import { choiceField, dateField, type Field, numberField, readField } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { readSettings } from "../tables/settings";
import { finnishName } from "../text/glossary";
import { phrase } from "../text/language";
import { messages } from "./messages";
import { RATED_FIELDS } from "./rated-fields";
import type { CrewWeight, WeightSettings } from "./weight";

/** One value for every boat, or values by rated length with straight lines between them. */
export type LengthFactor = number | readonly Point[];

export interface OmrSettings extends WeightSettings {
  lengthFactor?: LengthFactor;
}

const HEADER = "Length factor";
const FACTOR = numberField({
  header: HEADER,
  help: "",
  min: RATED_FIELDS.lf.min!,
  max: RATED_FIELDS.lf.max!,
});
/** A row of its own for one point of the curve: "Length factor at 8 m", or "Length factor (8)". */
const POINT_ROW = new RegExp(
  String.raw`^(?:length ?factor|${finnishName(HEADER)}|lf) ?(?:at|@)? ?\(?(?:rl ?=? ?)?(\d[\d.,]* ?m?)\)?$`,
  "i",
);

function readPoint(length: Cell, factor: Cell): Point {
  const [x, y] = [readField(RATED_FIELDS.rl, length), readField(FACTOR, factor)];
  if (!x || !y) throw new InputError(messages.badCurve(`${cellText(length)}: ${cellText(factor)}`));
  return [x, y];
}

function curveOf(points: Point[]): Point[] {
  const sorted = [...points].sort(([a], [b]) => a - b);
  const twice = sorted.find(([length], index) => length === sorted[index + 1]?.[0]);
  if (twice) throw new InputError(messages.repeatedLength(twice[0]));
  return sorted;
}

function readCurve(text: string): Point[] {
  const pairs = text.split(/[;\n]|,\s/).filter((pair) => pair.trim());
  return curveOf(
    pairs.map((pair) => {
      const parts = pair.split(/[:=]/);
      if (parts.length !== 2) throw new InputError(messages.badCurve(pair));
      return readPoint(parts[0], parts[1]);
    }),
  );
}

const lengthFactorField: Field<LengthFactor> = {
  header: HEADER,
  aliases: ["LF"],
  kind: "other",
  help: phrase(
    'A number, or values by rated length such as "6: 0.29; 12: 0.31". Until it is set, 0.3 is used and ratings are provisional.',
  ),
  parse: (cell, context) =>
    /[:=]/.test(String(cell)) ? readCurve(String(cell)) : FACTOR.parse(cell, context),
};

export const SETTING_FIELDS = {
  lengthFactor: lengthFactorField,
  ratingDate: dateField({
    header: "Rating date",
    help: phrase("The day for which boats are rated. It decides the ten-year weight penalty (§6.4)."),
  }),
  crewWeight: choiceField<CrewWeight>({
    header: "Crew weight",
    choices: { capped: ["min"], "as printed": ["max"] },
    help: phrase(
      "capped (the default) counts crew up to the allowance, as §6.5 says. as printed counts the larger of the two, as §6.6 prints.",
    ),
  }),
};

export function readOmrSettings(grid?: Grid): OmrSettings {
  const points: Point[] = [];
  const settings = readSettings(grid, SETTING_FIELDS, (name, value) => {
    const length = POINT_ROW.exec(cellText(name))?.[1];
    if (length && !isBlankOrZero(value)) points.push(readPoint(length, value));
    return length !== undefined;
  });
  if (points.length === 0) return settings;
  if (settings.lengthFactor) throw new InputError(messages.factorAndCurve());
  return { ...settings, lengthFactor: curveOf(points) };
}

export function lengthFactorAt(lengthFactor: LengthFactor, rl: number): number {
  return typeof lengthFactor === "number" ? lengthFactor : interpolate(lengthFactor, rl);
}

/** A curve as the setting takes it. */
export function lengthFactorText(points: readonly Point[]): string {
  return points.map(([length, factor]) => `${length}: ${factor}`).join("; ");
}

/** The reading of §6.6 that is not in use. */
export function otherCrewWeight({ crewWeight = "capped" }: OmrSettings): CrewWeight {
  return crewWeight === "capped" ? "as printed" : "capped";
}
