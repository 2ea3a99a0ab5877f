import { NUMBER_FIELDS } from "../../orc/fields";
import { cellText, matchKey } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import type { Race } from "../race/open";
import { messages } from "./messages";
import type { FinishRow } from "./open";

/** A short mark that changes when the text does. */
function checksum(text: string): string {
  return String([...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 999_983, 0));
}

/**
 * What a rating in this race is a rating for. Races with the same basis can use the same number.
 * It is kept in the workbook, so it is never translated.
 */
export function basisOf({ method, wind, orcNumber, polar, settings }: Race): string {
  if (wind) return `FinRating ${wind}`;
  if (orcNumber) return `ORC ${NUMBER_FIELDS[orcNumber].header}`;
  if (polar?.course) return `ORC PCS ${settings.course}`;
  if (polar) {
    const legs = polar.legs.map((leg) =>
      [leg.distance, leg.bearing, leg.windDirection, leg.windSpeed].join(),
    );
    return `ORC PCS legs ${checksum(legs.sort().join(";"))}`;
  }
  if (method.startsWith("PHRF")) return settings.spinnaker === false ? "PHRF non-spinnaker" : "PHRF";
  return method;
}

/** Whether the Rating of this row was written by locking, and not typed by the scorer. */
export function isLocked(cells: FinishRow["cells"]): boolean {
  return cells.rating !== undefined && cells.lockedFor !== undefined;
}

/** Refuses a rating that was locked under another method, wind or course, as it would give a wrong result. */
export function checkLock(race: Race, cells: FinishRow["cells"]): void {
  if (!isLocked(cells) || race.method === "Level" || race.settings.abandoned) return;
  const basis = basisOf(race);
  if (matchKey(cells.lockedFor) !== matchKey(basis))
    throw new InputError(messages.staleLock(cellText(cells.lockedFor), basis));
}
