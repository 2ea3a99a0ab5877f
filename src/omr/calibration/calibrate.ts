import type { Point } from "../../maths/interpolation";
import type { Value } from "../../tables/cells";
import { attempt, InputError } from "../../tables/input-error";
import { NOTES, type ResultTable, tabulate } from "../../tables/results";
import { t } from "../../text/language";
import type { Note } from "../../text/notes";
import type { AuditedBoat } from "../audit";
import { fitConstant } from "./constant";
import { fitCurve } from "./curve";
import { type Evidence, reproduces } from "./evidence";
import { RATED_FIELDS } from "../rated-fields";
import { lengthFactorText, readOmrSettings, SETTING_FIELDS } from "../settings";
import { messages } from "./messages";

/** Fewer boats than this can agree by chance. */
const ENOUGH_BOATS = 5;

export interface NamedEvidence extends Evidence {
  name: string;
}

/** A length factor on offer. */
export interface Fit {
  /** By rated length. A constant has one point. */
  points: Point[];
  /** As the Length factor setting takes it. */
  setting: Value;
  reproduced: NamedEvidence[];
  missed: NamedEvidence[];
}

export interface Calibration {
  /** In order of rated length. */
  boats: NamedEvidence[];
  constant: Fit;
  /** Only when it reproduces more boats than the constant. */
  curve?: Fit;
  /** The boats that lack our rating or a published one, and so had no say. */
  unrated?: AuditedBoat[];
}

function isPlausible(lengthFactor: number): boolean {
  const { min = 0, max = Infinity } = RATED_FIELDS.lf;
  return lengthFactor >= min && lengthFactor <= max;
}

function judge(points: Point[], setting: Value, boats: NamedEvidence[]): Fit {
  return {
    points,
    setting,
    reproduced: boats.filter((boat) => reproduces(points, boat)),
    missed: boats.filter((boat) => !reproduces(points, boat)),
  };
}

function betterCurve(points: Point[], boats: NamedEvidence[], constant: Fit): Fit | undefined {
  const setting = lengthFactorText(points);
  const adopted = attempt(() => readOmrSettings([[SETTING_FIELDS.lengthFactor.header, setting]]));
  if (points.length === 0 || adopted instanceof InputError) return undefined;
  const curve = judge(points, setting, boats);
  return curve.missed.length < constant.missed.length ? curve : undefined;
}

/** Recovers the length factor, which §10 leaves out, from the published ratings. */
export function calibrate(audited: readonly (AuditedBoat | undefined)[]): Calibration {
  const boats = audited
    .flatMap((boat) => (boat?.counts && boat.evidence ? [{ ...boat.evidence, name: boat.name }] : []))
    .sort((a, b) => a.rl - b.rl);
  if (boats.length === 0)
    throw new InputError(t`Calibration needs a rated boat that has a Published OMR and no LF of its own.`);
  const plausible = boats.filter(({ implied }) => isPlausible(implied));
  if (plausible.length === 0)
    throw new InputError(
      t`No plausible length factor gives any of these ratings. Check the Published OMR column.`,
    );
  const value = fitConstant(plausible);
  const constant = judge([[0, value]], value, boats);
  const unrated = audited.flatMap((boat) => (boat && !boat.evidence ? [boat] : []));
  if (constant.missed.length === 0) return { boats, constant, unrated };
  return { boats, constant, unrated, curve: betterCurve(fitCurve(plausible), boats, constant) };
}

export function bestFit({ constant, curve }: Calibration): Fit {
  return curve ?? constant;
}

export function verdictNote({ boats, constant, curve }: Calibration): Note {
  if (constant.missed.length === 0)
    return boats.length < ENOUGH_BOATS ? messages.constantFitsFew() : messages.constantFits();
  if (!curve) return messages.neitherFits();
  return curve.missed.length === 0 ? messages.curveFits() : messages.curveFitsMore();
}

/** How many boats a fit reproduces, and which it doesn't. */
export function fitNotes({ reproduced, missed }: Fit): Note[] {
  const count = messages.reproduced(reproduced.length, reproduced.length + missed.length);
  return missed.length === 0 ? [count] : [count, messages.missed(missed.map(({ name }) => name))];
}

function unratedNotes({ unrated = [] }: Calibration): Note[] {
  return unrated.length === 0 ? [] : [messages.leftOut(unrated.length, unrated[0].name), ...unrated[0].notes];
}

interface Finding {
  item: string;
  value?: Value;
  fit?: Fit;
  notes: Note[];
}

function fitFinding(item: string, fit: Fit | undefined): Finding {
  return { item, value: fit?.setting, fit, notes: fit ? fitNotes(fit) : [messages.noCurve()] };
}

/** The verdict says which of the two fits every boat: constant, curve or neither. */
export function calibrationTable(calibration: Calibration): ResultTable {
  const { constant, curve } = calibration;
  const verdict = bestFit(calibration).missed.length > 0 ? "neither" : curve ? "curve" : "constant";
  return tabulate<Finding>(
    [
      { header: "Item", format: "text", value: ({ item }) => item },
      { header: "Value", value: ({ value }) => value },
      { header: "Reproduced", format: 0, value: ({ fit }) => fit?.reproduced.length },
      { header: "Not reproduced", format: 0, value: ({ fit }) => fit?.missed.length },
      NOTES,
    ],
    [
      { item: "Verdict", value: verdict, notes: [verdictNote(calibration), ...unratedNotes(calibration)] },
      fitFinding("Constant", constant),
      fitFinding("Curve", curve),
    ],
  );
}
