import { readEntrants } from "../scoring/race/entrants";
import { openRace } from "../scoring/race/table";
import { openRatings } from "../scoring/ratings";
import { type RegattaInput, scoreRegatta } from "../scoring/regatta/regatta";
import { sailwaveEntries, sailwaveResults } from "./tables";
import { readScoringSettings } from "../scoring/settings";
import { toCsv } from "../tables/csv";
import { InputError } from "../tables/input-error";
import { t } from "../text/language";
import { raceTitle } from "../publish/regatta";

export interface SailwaveFile {
  text: string;
  /** What the file lacks. */
  warnings: string[];
}

/** Every entry, with her rating under the regatta's own method and wind. */
export function entriesFile(input: RegattaInput): SailwaveFile {
  const settings = readScoringSettings(input.settings);
  if (settings.method === "ORC PCS")
    throw new InputError(t`Under ORC PCS a boat has no single rating. Make the file of results instead.`);
  // No rating depends on the distance, which only the races may have.
  const race = openRace({ ...settings, distance: 1 }, openRatings(input.ratings));
  const boats = readEntrants(input.entries, race);
  if (boats.length === 0) throw new InputError(t`The regatta has no entries yet.`);
  const unrated = boats.filter(({ handicap }) => !handicap).map(({ sail, boat }) => sail || boat);
  return {
    text: toCsv(sailwaveEntries(boats.map((boat) => ({ ...boat, rating: boat.handicap?.rating })))),
    warnings: unrated.length > 0 ? [t`These boats have no rating: ${unrated.join(", ")}.`] : [],
  };
}

/** Every boat's time or code in every race. Sailwave knows races by number only, so named ones are counted. */
export function resultsFile(input: RegattaInput): SailwaveFile {
  const { races } = scoreRegatta(input);
  const numbered = races.every(({ name }) => /^[1-9]\d*$/.test(name));
  const warnings = races.flatMap(({ name, failure }) =>
    failure ? t`${raceTitle(name)} is left out. ${failure}` : [],
  );
  const results = races.flatMap(({ name, scored, failure }, at) =>
    (failure ? [] : scored)
      .filter(({ code }) => code !== "ABN")
      .map((boat) => ({ ...boat, raceNo: numbered ? Number(name) : at + 1 })),
  );
  if (results.length === 0) throw new InputError([t`The regatta has no results yet.`, ...warnings].join(" "));
  return { text: toCsv(sailwaveResults(results)), warnings };
}
