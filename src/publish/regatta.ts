import { boatLabel } from "../scoring/entries";
import { lacksPoints } from "../scoring/race/points";
import type { RegattaInput } from "../scoring/regatta/open";
import {
  describeSailings,
  type RegattaRace,
  type ScoredRegatta,
  scoreRegatta,
} from "../scoring/regatta/score";
import { standingsOf } from "../scoring/series/series";
import { type Day, isoDate } from "../tables/dates";
import { groupBy } from "../tables/groups";
import { InputError } from "../tables/input-error";
import { t } from "../text/language";
import { type Note, noteKey, worstFirst } from "../text/notes";
import type { Publication } from "./publication";
import { raceSection, raceTitle, standingsSection, statusLine } from "./sections";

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

export function racesWithResults({ races }: ScoredRegatta): RegattaRace[] {
  return races.filter(({ results }) => results.length > 0);
}

const MOST_BOATS_IN_A_LINE = 4;

/** A note, with the race and the boat that it is about. */
interface Remark {
  note: Note;
  race?: string;
  boat?: string;
}

/** One line for all the boats of which the same is said. */
function lineOf(same: readonly Remark[]): string {
  const [{ note, race }] = same;
  const boats = [...new Set(same.flatMap(({ boat }) => boat ?? []))];
  const named = boats.length > MOST_BOATS_IN_A_LINE ? [t`${boats.length} boats`] : boats;
  const about = [...(race ? [raceTitle(race)] : []), ...named].join(", ");
  return about ? `${about}: ${note.text()}` : note.text();
}

/** What the scorer should put right or check before anybody else sees the results, the gravest first. */
export function notesToCheck({ races, standings, warnings }: ScoredRegatta): string[] {
  // A note that came into the standings from a race is listed with that race.
  const ofBoats = standingsOf(standings()).flatMap((boat) =>
    boat.notes.filter(({ about }) => !about?.race).map((note) => ({ note, boat: boatLabel(boat) })),
  );
  const said = new Set(ofBoats.map(({ note, boat }) => boat + noteKey(note)));
  const all: Remark[] = [
    ...[...warnings, ...standings().notes].map((note) => ({ note })),
    ...races.flatMap(({ name, warnings }) => warnings.map((note) => ({ note, race: name }))),
    ...ofBoats,
    ...races.flatMap(({ name, results }) =>
      results.flatMap((result) =>
        // Why she has no points is among the race's warnings.
        worstFirst(result.notes)
          .slice(lacksPoints(result) ? 1 : 0)
          .map((note) => ({ note, race: name, boat: boatLabel(result.entry) }))
          .filter(({ note, boat }) => !said.has(boat + noteKey(note))),
      ),
    ),
  ];
  const gravestFirst = (["fault", "warning"] as const).flatMap((severity) =>
    all.filter(({ note }) => note.severity === severity),
  );
  return [...groupBy(gravestFirst, ({ note, race }) => JSON.stringify([race, noteKey(note)])).values()].map(
    lineOf,
  );
}

function raceHeading({ name, date }: RegattaRace): string {
  return date ? `${raceTitle(name)}, ${isoDate(date)}` : raceTitle(name);
}

/** The standings, then all races or one. A race that isn't shown still has its method stated, as it counts. */
export function publicationOf({ name, input, classLimits }: Publishing, choice: Choice): Publication {
  const scored = scoreRegatta(input);
  const races = racesWithResults(scored);
  const shown = races.filter((race) => choice.race === undefined || race.name === choice.race);
  if (shown.length === 0)
    throw new InputError(t`There are no results to publish yet. Enter some finishes first.`);
  const standings = standingsSection(scored.standings(), scored.settings);
  for (const race of scored.races) {
    if (race.failure) standings.lines.push(t`${raceTitle(race.name)} has not been scored yet.`);
  }
  for (const race of races) {
    if (!shown.includes(race))
      standings.lines.push(`${raceHeading(race)}. ${describeSailings(race).join(" ")}`);
  }
  return {
    title: name,
    status: statusLine(choice.final, choice.date),
    lines: [...classLimits],
    sections: [
      standings,
      ...shown.map((race) => raceSection(raceHeading(race), race, describeSailings(race))),
    ],
  };
}
