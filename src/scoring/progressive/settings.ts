import { cellText } from "../../tables/cells";
import {
  checkRange,
  choiceField,
  type Field,
  flagField,
  numberField,
  type RecordOf,
} from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { phrase, t } from "../../text/language";

const PER_CENT = { min: 0, max: 100, zero: "certain" } as const;

/** A share, typed as 25%, 25, 0.25 or 1/4. Excel delivers a cell of 25 % as 0.25, and one of 100 % as 1. */
function shareField(header: string, help: string): Field<number> {
  const number = numberField({ header, help, ...PER_CENT });
  return {
    ...number,
    parse(cell, context) {
      const [, part, whole] = /^(\d+) ?\/ ?([1-9]\d*)$/.exec(cellText(cell)) ?? [];
      const value = part ? +part / +whole : number.parse(cell, context);
      const isShare = part !== undefined || cellText(cell).includes("%");
      if (value === 1 && !isShare)
        throw new InputError(t`${header} is 1, which may be 1 % or 100 %. Type 0.01 or 100.`);
      return value && checkRange(header, isShare || value < 1 ? 100 * value : value, PER_CENT) / 100;
    },
  };
}

function deviationsField(header: string, help: string): Field<number> {
  return numberField({ header, help, min: 1, max: 10 });
}

const FIGURE_FIELDS = {
  phsReference: shareField(
    "PHS reference",
    phrase("How far down the fleet the reference boat is, on corrected time. Blank is 45 %."),
  ),
  phsLimit: shareField(
    "PHS limit",
    phrase("How far from her rating the one that she sailed to may count. Blank is 6 %."),
  ),
  phsShare: shareField(
    "PHS share",
    phrase("How much of the way she moves to the rating that she sailed to. Blank is a third."),
  ),
  echoShare: shareField(
    "ECHO share",
    phrase(
      "How much of the way she moves to the rating that she sailed to. Blank is 25 %; regattas use 30 %.",
    ),
  ),
  nhcUp: shareField("NHC1 up", phrase("How much of the way a boat moves up. Blank is 30 %.")),
  nhcDown: shareField("NHC1 down", phrase("How much of the way a boat moves down. Blank is 15 %.")),
  nhcExtremeUp: shareField(
    "NHC1 extreme up",
    phrase("How much of the way an extreme result moves a boat up. Blank is 15 %."),
  ),
  nhcExtremeDown: shareField(
    "NHC1 extreme down",
    phrase("How much of the way an extreme result moves a boat down. Blank is 7.5 %."),
  ),
  nhcAbove: deviationsField(
    "NHC1 above",
    phrase("The standard deviations above the mean beyond which a result is extreme. Blank is 1.5."),
  ),
  nhcBelow: deviationsField(
    "NHC1 below",
    phrase("The standard deviations below the mean beyond which a result is extreme. Blank is 1."),
  ),
};

export type Figures = RecordOf<typeof FIGURE_FIELDS>;

export const PROGRESSIVE_SETTINGS = {
  progressive: choiceField({
    header: "Progressive",
    choices: { PHS: [], ECHO: [], NHC1: ["NHC"], none: ["no"] },
    help: phrase("Under time on time: PHS, ECHO or NHC1 moves each boat's rating after every race."),
  }),
  showWorking: flagField({
    header: "Show working",
    help: phrase("yes adds the arithmetic of each next rating to the results."),
  }),
  ...FIGURE_FIELDS,
};
