import { allowanceAtWind, type Curve } from "../../orc/polar/wind";
import { type Cell, cellText, type Value } from "../../tables/cells";
import { readField } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import type { Note } from "../../text/notes";
import type { Entry } from "../entries";
import { messages } from "../messages";
import type { Race } from "./open";

/** A single number; or a course curve, which has a number once the wind is known. Level racing has neither. */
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

function lockedCurve(race: Race, cell: Cell): Handicap | undefined {
  const points = cellText(cell)
    .split("; ")
    .map((point) => /^(\d+) kt: (\d+(?:\.\d+)?)$/.exec(point));
  if (points.length < 3 || points.includes(null)) return undefined;
  const [windSpeeds, allowances] = [1, 2].map((part) => points.map((point) => Number(point![part])));
  return withCurve(race, { windSpeeds, allowances });
}

/** Her handicap in the table of ratings. Throws an InputError if she has none. */
export function listedHandicap(race: Race, { listed, typed }: Entry): Handicap {
  const { method, settings } = race;
  if (listed instanceof InputError) throw listed;
  if (listed?.certificate && method.fromCertificate) {
    const found = method.fromCertificate(listed.certificate, listed.notes ?? "");
    return typeof found === "number" ? { rating: readField(method.rating!, found) } : withCurve(race, found);
  }
  if (method.needsCertificates) throw new InputError(messages.needsCertificates(method.name));
  if (!listed) throw new InputError(tableMessages.missing("Rating"));
  const nonSpin = (typed.spinnaker ?? settings.spinnaker) === false && method.nonSpinColumn;
  return { rating: listed.rating(nonSpin ? [nonSpin] : (method.columns ?? ["Rating"]), method.rating!) };
}

/** The handicap in her Rating cell, or else the listed one. Throws an InputError if she has neither. */
export function handicapOf(race: Race, entry: Entry, cell: Cell, notes: Note[]): Handicap {
  const { method } = race;
  if (!method.rating) {
    if (entry.listed instanceof InputError) notes.push(entry.listed.note);
    return {};
  }
  if (method.hasCurves) return lockedCurve(race, cell) ?? listedHandicap(race, entry);
  // A 0 may be a blank, so it is a rating only where there is no table of ratings.
  const rating = cell === 0 && entry.listed ? undefined : readField(method.rating, cell, entry.context);
  if (rating === undefined) return listedHandicap(race, entry);
  const doubt = cell === 0 ? messages.zeroRating() : method.doubt?.(rating);
  if (doubt) notes.push(doubt);
  return { rating };
}
