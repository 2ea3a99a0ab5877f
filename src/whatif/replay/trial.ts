import { boatName } from "../../register/find-boat";
import { basisOf } from "../../scoring/methods/method";
import { listedHandicap, lockOf } from "../../scoring/race/handicap";
import { openRace, type Race, type Sailing } from "../../scoring/race/open";
import type { Scored } from "../../scoring/race/places";
import { scoreSailing } from "../../scoring/race/score";
import { SETTING_FIELDS } from "../../scoring/settings";
import type { Cell } from "../../tables/cells";
import { readField } from "../../tables/fields";
import { attempt, InputError } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { messages } from "./messages";

/** The sailing with a trial rating for one boat. */
export function withRating({ race, finishes }: Sailing, { index }: Scored, rating: number): Sailing {
  return {
    race,
    finishes: finishes.map((finish, at) =>
      at === index ? { ...finish, rating: lockOf({ rating }) } : finish,
    ),
  };
}

function inWind({ method, settings, legs }: Race, wind: Cell): Race {
  const changed = { ...settings, wind: readField(SETTING_FIELDS.wind, wind) };
  if (!method.ratedBy?.includes("wind")) throw new InputError(messages.noOtherWind(method.name));
  return openRace(changed, legs);
}

/**
 * The sailing under another wind. A locked or typed rating is a number for the wind that was used, so every boat is
 * looked up afresh. `notes` are by index, for the boats whose listed rating is not the one that they were scored with.
 */
export function withWind(
  { race, finishes }: Sailing,
  before: readonly Scored[],
  wind: Cell,
): Sailing & { notes?: Map<number, Note> } {
  const other = inWind(race, wind);
  if (basisOf(other.method) === basisOf(race.method)) return { race: other, finishes };
  const afresh = finishes.map(({ entry, ...finish }) => ({
    ...finish,
    rating: undefined,
    entry: { ...entry, typed: { ...entry.typed, rating: undefined } },
  }));
  const placed = new Set(
    scoreSailing({ race: other, finishes: afresh }).scored.flatMap(({ index, place }) =>
      place ? index : [],
    ),
  );
  const notes = new Map<number, Note>();
  const lacking = before.filter(({ index, place, rating, entry }) => {
    if (!place) return false;
    if (entry.listed instanceof InputError || !entry.listed?.certificate || !placed.has(index)) return true;
    const listed = attempt(() => listedHandicap(race, entry));
    if (!(listed instanceof InputError) && listed.rating === rating) return false;
    notes.set(index, messages.staleRating(rating!));
    // Another rating under another sail number is another boat's.
    return entry.guest;
  });
  if (lacking.length === 0) return { race: other, finishes: afresh, notes };
  const names = lacking.slice(0, 3).map(({ entry }) => boatName(entry));
  throw new InputError(messages.needsNumbers(names.join(", ") + (lacking.length > 3 ? "…" : "")));
}
