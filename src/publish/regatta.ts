import { RACE_FIELDS } from "../scoring/regatta/fields";
import {
  type RegattaInput,
  type ScoredRace,
  type ScoredRegatta,
  scoreRegatta,
} from "../scoring/regatta/regatta";
import { lacksPoints } from "../scoring/regatta/score";
import { raceKey } from "../scoring/series/race-order";
import { readScoringSettings } from "../scoring/settings";
import { type Day, isoDate } from "../tables/dates";
import { InputError } from "../tables/input-error";
import { readTable } from "../tables/read-table";
import { t } from "../text/language";
import { racePart, raceTitle, standingsPart, statusLine, tieBreaks } from "./parts";
import type { Publication } from "./publication";

export { raceTitle };

export interface Publishing {
  name: string;
  input: RegattaInput;
  classLimits: readonly string[];
}

export interface Choice {
  /** The one race to show beside the standings. Without it, all are shown. */
  race?: string;
  final: boolean;
  date: Day;
}

function hasResults({ scored, failure }: ScoredRace): boolean {
  return !failure && scored.length > 0;
}

export function racesWithResults({ races }: ScoredRegatta): ScoredRace[] {
  return races.filter(hasResults);
}

/** What the scorer should see before anybody else sees the results, the gravest first. */
export function notesToCheck({ races, standings, warnings }: ScoredRegatta): string[] {
  const results = races.flatMap(({ name, scored }) =>
    scored.map((boat) => ({ ...boat, race: raceTitle(name) })),
  );
  const said = [...new Set(results.flatMap(({ notes }) => notes)), ...tieBreaks()];
  return [
    ...warnings.map(({ race, text }) => (race ? `${raceTitle(race)}: ${text}` : text)),
    ...results
      .filter((result) => result.notes.length > 0 && !lacksPoints(result))
      .map(({ race, sail, notes }) => `${race}, ${sail}: ${notes.join(" ")}`),
    ...standings.standings.flatMap(({ sail, notes }) =>
      notes.filter((note) => !said.some((each) => note.includes(each))).map((note) => `${sail}: ${note}`),
    ),
  ];
}

function raceHeading(input: RegattaInput, name: string): string {
  const { rows } = readTable(input.races, RACE_FIELDS);
  const dated = rows.find(({ record: { race = "", date } }) => date && raceKey(race) === raceKey(name));
  return dated ? `${raceTitle(name)}, ${isoDate(dated.record.date!)}` : raceTitle(name);
}

/** The standings, then all races or one. A race that isn't shown still has its method stated, as it counts. */
export function publicationOf({ name, input, classLimits }: Publishing, choice: Choice): Publication {
  const scored = scoreRegatta(input);
  const races = racesWithResults(scored);
  const shown = races.filter((race) => choice.race === undefined || race.name === choice.race);
  if (shown.length === 0)
    throw new InputError(t`There are no results to publish yet. Enter some finishes first.`);
  const settings = readScoringSettings(input.settings);
  const sailed = scored.races.filter((race) => race.scored.some(({ code }) => code !== "ABN")).length;
  const standings = standingsPart(scored.standings, sailed, settings);
  for (const race of scored.races) {
    if (race.failure) standings.lines.push(t`${raceTitle(race.name)} has not been scored yet.`);
  }
  for (const race of races) {
    if (!shown.includes(race))
      standings.lines.push(`${raceHeading(input, race.name)}. ${race.lines.join(" ")}`);
  }
  return {
    title: name,
    status: statusLine(choice.final, choice.date),
    lines: [...classLimits],
    parts: [standings, ...shown.map((race) => racePart(raceHeading(input, race.name), race, settings))],
  };
}
