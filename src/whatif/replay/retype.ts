import { boatName } from "../../register/find-boat";
import { FINISH_FIELDS } from "../../scoring/race/entrants";
import { lockOf, listedHandicap } from "../../scoring/race/handicap";
import { openRace, type Race, type Scored, scoreRace } from "../../scoring/race/table";
import { SETTING_FIELDS } from "../../scoring/settings";
import type { Cell, Grid } from "../../tables/cells";
import { readField } from "../../tables/fields";
import { attempt, InputError } from "../../tables/input-error";
import { openTable } from "../../tables/read-table";
import { t } from "../../text/language";

/** A race as `scoreRace` takes it. */
export interface Sailed {
  finishes: Grid;
  race: Race;
}

/** A copy of the finishes with these cells, by row, typed into one column. The column is added if it is missing. */
function retyped(finishes: Grid, key: "rating" | "sail", cells: ReadonlyMap<number, Cell>): Grid {
  const { headerRow, columns } = openTable(finishes, FINISH_FIELDS);
  const column = columns.get(key)?.index ?? finishes[headerRow].length;
  const typed = new Map(cells).set(headerRow, FINISH_FIELDS[key].header);
  return finishes.map((row, at) =>
    typed.has(at) ? Object.assign([...row], { [column]: typed.get(at) }) : row,
  );
}

/** Her sail number is typed in full too: with a rating and a bare number she would be a guest, and lose her class. */
export function withRating({ finishes, race }: Sailed, { index, sail }: Scored, rating: number): Sailed {
  const rated = retyped(finishes, "rating", new Map([[index, lockOf({ rating })]]));
  return { race, finishes: retyped(rated, "sail", new Map([[index, sail]])) };
}

function inWind(race: Race, wind: Cell): Race {
  const { method, polar, settings, ratings } = race;
  const changed = { ...settings, wind: readField(SETTING_FIELDS.wind, wind) };
  if (race.wind || race.orcNumber) return openRace(changed, ratings);
  if (!polar || polar.fixedWind)
    throw new InputError(t`Under ${method}, this race has no other wind to try.`);
  openRace({ ...changed, course: "all purpose", distance: 1 });
  return { ...race, settings: changed };
}

/**
 * The race under another wind. A locked or typed rating is a number for the wind that was used, so every boat is
 * looked up afresh. `notes` are by row, for the boats whose listed rating is not the one that they were scored with.
 */
export function withWind(
  { finishes, race }: Sailed,
  before: readonly Scored[],
  wind: Cell,
): Sailed & { notes?: Map<number, string> } {
  const other = inWind(race, wind);
  if (race.polar || (other.wind === race.wind && other.orcNumber === race.orcNumber))
    return { finishes, race: other };
  const cleared = retyped(finishes, "rating", new Map(before.map(({ index }) => [index, ""])));
  const after = new Map(scoreRace(cleared, other).map((boat) => [boat.index, boat]));
  const notes = new Map<number, string>();
  const lacking = before.filter(({ index, place, record, rating, sail, class: division }) => {
    if (!place) return false;
    const [entry, now] = [attempt(() => race.ratings?.find(record)), after.get(index)!];
    if (entry instanceof InputError || !entry?.certificate || !now.place || now.class !== division)
      return true;
    const listed = attempt(() => listedHandicap(race, entry, true));
    if (!(listed instanceof InputError) && listed.rating === rating) return false;
    notes.set(index, t`She was scored with ${rating!}, which is not her rating as it is listed now.`);
    // Another rating under another sail number is another boat's.
    return now.sail !== sail;
  });
  if (lacking.length === 0) return { finishes: cleared, race: other, notes };
  const names =
    lacking
      .slice(0, 3)
      .map(({ sail, boat }) => boatName({ sail, boat: boat || undefined }))
      .join(", ") + (lacking.length > 3 ? "…" : "");
  throw new InputError(
    t`Another wind needs every finisher's number for it, from the certificates or an entry list. There is none for ${names}.`,
  );
}
