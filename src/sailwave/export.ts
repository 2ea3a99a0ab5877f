import { raceTitle } from "../publish/titles";
import { ABN } from "../scoring/codes";
import { boatLabel } from "../scoring/entries";
import { finishOf } from "../scoring/finishes";
import { entrantsOf } from "../scoring/race/entrants";
import { planRace } from "../scoring/race/open";
import { readRegatta, type Regatta, type RegattaInput } from "../scoring/regatta/open";
import { type ScoredRegatta, scorersOf } from "../scoring/regatta/score";
import type { Scoring } from "../scoring/regatta/scorings";
import { underScoring } from "../scoring/regatta/under-scoring";
import { toCsv } from "../tables/csv";
import { InputError } from "../tables/input-error";
import { t } from "../text/language";
import { sailwaveEntries, sailwaveResults } from "./tables";

export interface SailwaveFile {
  text: string;
  /** What the file lacks. */
  warnings: string[];
}

/** The first, unless another has this name. */
export function scoringNamed({ scorings }: Regatta, wanted?: string): Scoring {
  return scorings.find(({ name }) => name === wanted) ?? scorings[0];
}

function scoredUnder(regatta: Regatta, scoring: Scoring): ScoredRegatta {
  const scored = scorersOf(regatta)[regatta.scorings.indexOf(scoring)]();
  if (scored.failure) throw new InputError(scored.failure);
  return scored;
}

/** Every entry of a scoring, with her rating under its method and wind. A progressive one is as it stands now. */
export function entriesFile(input: RegattaInput, scoringName?: string): SailwaveFile {
  const regatta = readRegatta(input);
  const scoring = scoringNamed(regatta, scoringName);
  const results = scoredUnder(regatta, scoring).races.flatMap((race) => race.results);
  const next = new Map(results.map(({ entry, progress }) => [entry.key, progress?.next]));
  const { settings, entries } = underScoring(regatta, scoring);
  if (settings.method?.hasCurves)
    throw new InputError(t`Under ORC PCS a boat has no single rating. Make the file of results instead.`);
  const boats = entrantsOf({ race: planRace(settings), finishes: entries.map((entry) => finishOf(entry)) });
  if (boats.length === 0) throw new InputError(t`The regatta has no entries yet.`);
  const unrated = boats.filter(({ handicap }) => !handicap).map(({ entry }) => boatLabel(entry));
  const rows = boats.map(({ entry, handicap }) => ({
    ...entry,
    type: entry.typed.type,
    rating: next.get(entry.key) ?? handicap?.rating,
  }));
  return {
    text: toCsv(sailwaveEntries(rows)),
    warnings: unrated.length > 0 ? [t`These boats have no rating: ${unrated.join(", ")}.`] : [],
  };
}

/** Every boat's time, place or code in each race of a scoring. Sailwave knows races by number, so named ones are counted. */
export function resultsFile(input: RegattaInput, scoringName?: string): SailwaveFile {
  const regatta = readRegatta(input);
  const { races } = scoredUnder(regatta, scoringNamed(regatta, scoringName));
  const numbered = races.every(({ name }) => /^[1-9]\d*$/.test(name));
  const warnings = races.flatMap(({ name, failure, results }) => {
    if (failure) return t`${raceTitle(name)} is left out. ${failure.text()}`;
    const penalised = results.filter(({ finish }) => finish.timePenalty).map(({ entry }) => boatLabel(entry));
    return penalised.length > 0
      ? t`${raceTitle(name)}: the file lacks the time penalty of ${penalised.join(", ")}.`
      : [];
  });
  const results = races.flatMap(({ name, results: boats }, at) =>
    boats
      .filter(({ codes }) => codes?.main !== ABN)
      .map(({ entry, rating, elapsed, codes, place, finish }) => ({
        ...entry,
        type: entry.typed.type,
        rating,
        elapsed,
        code: codes?.text,
        place,
        laps: finish.laps,
        raceNo: numbered ? Number(name) : at + 1,
      })),
  );
  if (results.length === 0) throw new InputError([t`The regatta has no results yet.`, ...warnings].join(" "));
  const { columns, rows } = sailwaveResults(results);
  const withLaps = {
    columns: [...columns, { header: "Laps" }],
    rows: rows.map((row, at) => [...row, results[at].laps ?? ""]),
  };
  return { text: toCsv(results.some(({ laps }) => laps) ? withLaps : { columns, rows }), warnings };
}
