import { raceTitle } from "../publish/sections";
import { ABN } from "../scoring/codes";
import { boatLabel } from "../scoring/entries";
import { finishOf } from "../scoring/finishes";
import { entrantsOf } from "../scoring/race/entrants";
import { planRace } from "../scoring/race/open";
import { readRegatta, type RegattaInput } from "../scoring/regatta/open";
import { scoreRegatta } from "../scoring/regatta/score";
import { toCsv } from "../tables/csv";
import { InputError } from "../tables/input-error";
import { t } from "../text/language";
import { sailwaveEntries, sailwaveResults } from "./tables";

export interface SailwaveFile {
  text: string;
  /** What the file lacks. */
  warnings: string[];
}

/** Every entry, with her rating under the regatta's own method and wind. */
export function entriesFile(input: RegattaInput): SailwaveFile {
  const { settings, entries } = readRegatta(input);
  if (settings.method?.hasCurves)
    throw new InputError(t`Under ORC PCS a boat has no single rating. Make the file of results instead.`);
  const boats = entrantsOf({ race: planRace(settings), finishes: entries.map((entry) => finishOf(entry)) });
  if (boats.length === 0) throw new InputError(t`The regatta has no entries yet.`);
  const unrated = boats.filter(({ handicap }) => !handicap).map(({ entry }) => boatLabel(entry));
  return {
    text: toCsv(
      sailwaveEntries(boats.map(({ entry, handicap }) => ({ ...entry, rating: handicap?.rating }))),
    ),
    warnings: unrated.length > 0 ? [t`These boats have no rating: ${unrated.join(", ")}.`] : [],
  };
}

/** Every boat's time or code in every race. Sailwave knows races by number only, so named ones are counted. */
export function resultsFile(input: RegattaInput): SailwaveFile {
  const { races } = scoreRegatta(input);
  const numbered = races.every(({ name }) => /^[1-9]\d*$/.test(name));
  const warnings = races.flatMap(({ name, failure }) =>
    failure ? t`${raceTitle(name)} is left out. ${failure.text()}` : [],
  );
  const results = races.flatMap(({ name, results: boats }, at) =>
    boats
      .filter(({ codes }) => codes?.main !== ABN)
      .map(({ entry, rating, elapsed, codes, place }) => {
        return {
          ...entry,
          rating,
          elapsed,
          code: codes?.text,
          place,
          raceNo: numbered ? Number(name) : at + 1,
        };
      }),
  );
  if (results.length === 0) throw new InputError([t`The regatta has no results yet.`, ...warnings].join(" "));
  return { text: toCsv(sailwaveResults(results)), warnings };
}
