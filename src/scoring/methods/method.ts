import type { ListedCertificate } from "../../certificates/table";
import { round } from "../../maths/rounding";
import type { Curve } from "../../orc/polar/wind";
import type { Grid } from "../../tables/cells";
import { type Field, type NumberRange, numberField } from "../../tables/fields";
import { t } from "../../text/language";
import type { Note } from "../../text/notes";
import type { MethodSettings, WindRange } from "./settings";

/** Corrected time = elapsed time × factor + offset, in seconds. */
export interface Correction {
  factor: number;
  offset: number;
}

/** A way of correcting times. A single-number method needs only the first four members. */
export interface Method {
  name: string;
  /** What a rating looks like. Level racing has none. */
  rating?: Field<number>;
  fasterBoatsRate: "higher" | "lower";
  /** `scratch` is the allowance of the fastest boat. */
  correction(rating: number, distance: number, scratch: number): Correction;

  /** The correction in words, by which a sailor can check her time. */
  formula?(): string;
  /** Under time on time: the rating that gives a factor, rounded as a progressive handicap is. */
  ratingFor?(factor: number): number;

  aliases?: readonly string[];
  /** The rule whose certificates or register hold its ratings. */
  rule?: "FinRating" | "ORC" | "OMR" | "PHRF";
  byDistance?: boolean;
  /** Whether each boat's allowance is counted from the fastest boat's. */
  fromScratch?: boolean;
  /** Whether it counts in whole seconds, whatever the setting Rounding says. */
  alwaysRounds?: boolean;
  /** The seconds per mile that a rating stands for, where its factor doesn't tell. */
  pace?(rating: number): number;
  /** How a pursuit race is scored if its first finisher is far off her calculated time. */
  pursuitFallback?: Method["correction"];

  /** Where a table of ratings has hers: in the first of these columns that it has. The default is Rating. */
  columns?: readonly string[];
  nonSpinColumn?: string;
  /** What a table that has no Rating column may call it. */
  ratingHeaders?: readonly string[];
  /** `notes` are those in her row. It throws an InputError if she has no rating. */
  fromCertificate?(certificate: ListedCertificate, notes: string): number | Curve;
  needsCertificates?: boolean;
  /** Whether a boat has a course curve, and no number until the wind is known. */
  hasCurves?: boolean;
  /** A warning for a typed rating that is in range, but unlikely. */
  doubt?(rating: number): Note | undefined;

  /** The settings that choose among a boat's ratings, and its names for the wind ranges that it has. */
  ratedBy?: readonly (keyof MethodSettings)[];
  winds?: Partial<Record<WindRange, string>>;
  /** The settings of its own that a new regatta's sheet lists. */
  listedSettings?: readonly (keyof MethodSettings)[];
  /** What one race's settings change in it. It throws an InputError for a setting that doesn't suit it. */
  forRace?(settings: MethodSettings, legs?: Grid): Partial<Method>;
  /** What its ratings are ratings for, if not its name. Locks keep it in the workbook, so it is never translated. */
  basis?: string;
  /** The length of the course that its legs make. */
  distance?: number;
  warnings?: readonly Note[];
  /** What published results say of it. `impliedWinds` has each class's scoring wind. */
  describe?(impliedWinds: readonly string[]): string[];
}

/** FinRating §6.4: the seconds per mile of a boat whose rating is 1. ORC's time on time has the same. */
export const PACE_OF_ONE = 600;

export function ratingField(range: Partial<NumberRange>, header = "Rating"): Field<number> {
  return numberField({ help: "", ...(range as NumberRange), header });
}

/** Elapsed × rating. */
export const TIME_ON_TIME = {
  rating: ratingField({ min: 0.2, max: 3, decimals: 4 }),
  fasterBoatsRate: "higher",
  correction: (rating: number): Correction => ({ factor: rating, offset: 0 }),
  formula: (): string => t`elapsed × rating`,
  ratingFor: (factor: number): number => round(factor, 3),
} as const;

export function paceOf(method: Method, rating: number): number {
  return method.pace?.(rating) ?? PACE_OF_ONE / method.correction(rating, 0, 0).factor;
}

export function basisOf({ basis, name }: Method): string {
  return basis ?? name;
}
