import { round } from "../../maths/rounding";
import { NUMBER_FIELDS } from "../../orc/fields";
import { constructedCurve, type Curve, fixedWindTod, standardCurve } from "../../orc/polar/course";
import { allowanceAtWind } from "../../orc/polar/wind";
import { type Cell, cellText, type Value } from "../../tables/cells";
import { type Context, readField } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { PACE_OF_ONE, ratingField } from "../methods";
import type { Race } from "./open";
import { messages } from "../race-messages";
import type { RatedEntry } from "../ratings";

/** A single number; or, under Polar Curve Scoring, her course curve, which has a number once the wind is known. */
export interface Handicap {
  rating?: number;
  curve?: Curve;
}

function withCurve({ settings: { wind } }: Race, curve: Curve): Handicap {
  return { curve, rating: typeof wind === "number" ? allowanceAtWind(curve, wind) : undefined };
}

/** The Rating cell that gives this handicap again. A PHRF 0 is text, as a blank may arrive as the number. */
export function lockOf({ rating, curve }: Handicap): Value | undefined {
  if (curve) return curve.windSpeeds.map((knots, at) => `${knots} kt: ${curve.allowances[at]}`).join("; ");
  return rating === 0 ? "0" : rating;
}

function curveFrom(cell: Cell): Curve | undefined {
  const points = cellText(cell)
    .split("; ")
    .map((point) => /^(\d+) kt: (\d+(?:\.\d+)?)$/.exec(point));
  if (points.length < 3 || points.includes(null)) return undefined;
  return {
    windSpeeds: points.map((point) => Number(point![1])),
    allowances: points.map((point) => Number(point![2])),
  };
}

/** The handicap in her own Rating cell, if it holds one that the method can use. */
export function typedHandicap(race: Race, cell: Cell, context: Context): Handicap | undefined {
  if (race.polar && !race.polar.fixedWind) {
    const curve = curveFrom(cell);
    return curve && withCurve(race, curve);
  }
  const rating = readField(ratingField(race), cell, context);
  return rating === undefined ? undefined : { rating };
}

function fromCertificate(race: Race, { certificate: listed }: RatedEntry): Handicap {
  const { method, orcNumber, polar } = race;
  if (!listed) throw new InputError(messages.needsCertificates(method));
  if (listed.problems.length > 0) throw new InputError(listed.problems[0]);
  const { numbers, allowances } = listed.certificate;
  if (!polar) {
    const rating = numbers[orcNumber!];
    if (!rating) throw new InputError(messages.noRating(NUMBER_FIELDS[orcNumber!].header, ""));
    return { rating };
  }
  if (polar.fixedWind) return { rating: round(PACE_OF_ONE / fixedWindTod(allowances, polar.legs), 4) };
  return withCurve(
    race,
    polar.course ? standardCurve(allowances, polar.course) : constructedCurve(allowances, polar.legs),
  );
}

/** Her handicap from the table of ratings. */
export function listedHandicap(race: Race, entry: RatedEntry | undefined, spinnaker: boolean): Handicap {
  const { method, wind } = race;
  if (!entry)
    throw new InputError(race.polar ? messages.needsCertificates(method) : tableMessages.missing("Rating"));
  const checked = (rating: number): Handicap => ({ rating: readField(ratingField(race), rating) });
  if (entry.certificate && wind) {
    const { tot, missing = "" } = entry.certificate.ratings[wind];
    if (!tot) throw new InputError(messages.noRating("FinRating", entry.notes || missing));
    return checked(tot);
  }
  if (race.polar || (entry.certificate && race.orcNumber)) return fromCertificate(race, entry);
  if (method.startsWith("PHRF")) return checked(entry.number(spinnaker ? "rating" : "nonSpin"));
  const handicap = checked(method === "OMR" ? entry.number("omr", "rating") : entry.number("rating"));
  if (!handicap.rating) throw new InputError(tableMessages.missing("Rating"));
  return handicap;
}
