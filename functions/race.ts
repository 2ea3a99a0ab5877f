import { FINISH_FIELDS } from "../src/scoring/finishes";
import { correctedDuration, raceTable } from "../src/scoring/race/table";
import { readScoringSettings, SETTING_FIELDS } from "../src/scoring/settings";
import { asGrid, scalar, spill } from "./support/call";

/**
 * The methods that need one number for each boat.
 * @customenum {string}
 */
export enum RaceMethod {
  /** Elapsed × FinRating. */
  finRatingTot = "FinRating ToT",
  /** Elapsed + 600 × (1 − 1/FinRating) × distance. */
  finRatingTod = "FinRating ToD",
  /** Elapsed × OMR. */
  omr = "OMR",
  /** Elapsed × A / (B + rating). */
  phrfTot = "PHRF ToT",
  /** Elapsed − rating × distance. */
  phrfTod = "PHRF ToD",
  /** Elapsed × ToT. */
  orcTot = "ORC ToT",
  /** Elapsed − (ToD − Scratch ToD) × distance. */
  orcTod = "ORC ToD",
  /** Elapsed × rating, as under IRC. */
  tot = "ToT",
  /** Elapsed × 1000 / Portsmouth number. */
  py = "PY",
  /** No correction. */
  level = "Level",
}

/**
 * One boat's corrected time. Format the cell as [h]:mm:ss.
 * @customfunction RACE_CORRECTED
 * @param elapsed Her elapsed time, as an Excel time or as text such as "1:04:12".
 * @param rating Her rating under the method.
 * @param method Any method that needs one number for each boat, such as FinRating ToT, OMR or PHRF ToD.
 * @param [distance] The length of the course in nautical miles, for time on distance.
 * @param [settings] Two columns, name and value, such as PHRF A, PHRF B, Rounding and Scratch ToD.
 * @returns An Excel duration.
 */
export function raceCorrected(
  elapsed: unknown,
  rating: unknown,
  method: RaceMethod,
  distance?: unknown,
  settings?: unknown[][],
): number {
  return scalar(
    { ...SETTING_FIELDS, ...FINISH_FIELDS },
    { elapsed, method },
    { rating, distance },
    (given) => {
      const set = readScoringSettings(asGrid(settings));
      return correctedDuration(given.elapsed, given.rating, {
        ...set,
        method: given.method,
        distance: given.distance ?? set.distance,
      });
    },
  );
}

/**
 * Scores a race: corrected times, places and points, sorted by class and place.
 * @customfunction RACE_RESULTS
 * @param finishes A table with Sail, and Finish, Elapsed, Elapsed (s) or Place. It may have Boat, Class, Rating, Start, Laps, Time penalty, Code and Points.
 * @param settings Two columns, name and value: Method, and Start, Distance, Wind or Course as the method needs.
 * @param [ratings] For boats without a Rating: the certificates table, an entry list or a FLEET result.
 * @param [legs] For a constructed course: Distance, Bearing, Wind direction, and Wind speed if it is known.
 * @param [columns] The headers of the result columns that you want, as a range or as one text with commas. The default is all.
 * @returns A header row, then one row for each boat.
 */
export function raceResults(
  finishes: unknown[][],
  settings: unknown[][],
  ratings?: unknown[][],
  legs?: unknown[][],
  columns?: unknown[][],
): unknown[][] {
  return spill(() => raceTable(asGrid(finishes), asGrid(settings), asGrid(ratings), asGrid(legs)), columns);
}
