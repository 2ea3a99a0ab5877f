import { type Computed, ratingInUse } from "../../certificates/finrating";
import { round } from "../../maths/rounding";
import { ALLOWANCE_ROWS, allowanceAt, type AllowanceRow, isAngleRow } from "../../orc/allowances";
import { type Certificate, type Wind, WINDS } from "../../orc/certificate";
import { perHour } from "../../orc/polar/wind";
import { InputError } from "../../tables/input-error";
import { t } from "../../text/language";
import { type Note, placed } from "../../text/notes";
import { messages } from "../messages";

const HOUR = 3600;

/** One of the two certificates, with the FinRatings that she would race with. */
export interface Side {
  name: string;
  certificate: Certificate;
  ratings: Record<Wind, Computed>;
}

/** One point of sail, or one course, in one wind. */
export interface Condition {
  row: AllowanceRow;
  windSpeed: number;
  /** In knots, made good on a beat, a run or a course. */
  speed: number;
  otherSpeed: number;
  /** Whole seconds of corrected time by which the other wins, for each hour that she races. */
  gain?: number;
}

/** Every difference is the other's figure less the boat's. */
export interface Comparison {
  boat: Side;
  other: Side;
  /** The FinRating that the gains are scored with. */
  wind: Wind;
  conditions: Condition[];
  notes: Note[];
}

/** A certificate that is in no table, such as a trial. */
export function sideOf(certificate: Certificate, name: string): Side {
  const rate = (wind: Wind): Computed =>
    ratingInUse(certificate.published[wind], certificate.allowances, wind);
  return { name, certificate, ratings: { base: rate("base"), light: rate("light"), heavy: rate("heavy") } };
}

/** The seconds that the other's FinRating adds to each hour of racing, beyond what the boat's adds. */
export function ratingCost({ boat, other }: Comparison, wind: Wind): number | undefined {
  const [from, to] = [boat.ratings[wind].tot, other.ratings[wind].tot];
  return from && to ? round((to - from) * HOUR, 1) : undefined;
}

/** Who wins on corrected time: the one whose speed beats what her FinRating charges for. */
export function favoured({ boat, other }: Comparison, { gain }: Condition): Side | undefined {
  if (!gain) return undefined;
  return gain > 0 ? other : boat;
}

export function aboutSide(name: string, note: Note): Note {
  return placed(note, { boat: name }, (sentence) => `${name}: ${sentence}`);
}

/** Why a side lacks these FinRatings. */
export function missingRatings(side: Side, winds: readonly Wind[] = WINDS): Note[] {
  return winds.flatMap((wind) => {
    const { tot, missing } = side.ratings[wind];
    return !tot && missing ? [aboutSide(side.name, missing)] : [];
  });
}

function conditionsOf(boat: Side, other: Side, wind: Wind): Condition[] {
  const [rating, otherRating] = [boat, other].map(({ ratings }) => ratings[wind].tot);
  return boat.certificate.allowances.windSpeeds.flatMap((windSpeed) =>
    ALLOWANCE_ROWS.flatMap((row) => {
      const [pace, otherPace] = [boat, other].map(({ certificate }) =>
        allowanceAt(certificate.allowances, row, windSpeed),
      );
      if (isAngleRow(row) || !pace || !otherPace) return [];
      // The miles that take the other an hour take the boat pace / otherPace hours.
      const gain = rating && otherRating && round(HOUR * ((pace / otherPace) * rating - otherRating));
      return { row, windSpeed, speed: perHour(pace), otherSpeed: perHour(otherPace), gain };
    }),
  );
}

/** Compares the entries that both certificates tabulate. Nothing is interpolated. */
export function compare(boat: Side, other: Side, wind: Wind = "base"): Comparison {
  const conditions = conditionsOf(boat, other, wind);
  const notes = [boat, other].flatMap((side) => missingRatings(side, [wind]));
  const [year, otherYear] = [boat, other].map(({ certificate }) => certificate.vppYear);
  if (year && otherYear && year !== otherYear) notes.push(messages.otherYears(year, otherYear));
  if (conditions.length === 0)
    throw new InputError(t`${boat.name} and ${other.name} have no time allowances in common to compare.`);
  return { boat, other, wind, conditions, notes };
}
