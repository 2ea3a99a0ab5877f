import type { RegattaInput } from "../scoring/regatta/open";
import {
  describeSailings,
  type RegattaRace,
  type ScoredRegatta,
  scoreScorings,
} from "../scoring/regatta/score";
import { InputError } from "../tables/input-error";
import { forPublishing, t } from "../text/language";
import { entryColumns } from "./entry-columns";
import type { Publication, Section, Status } from "./publication";
import { seriesSections, type SeriesShowing } from "./sections";
import { publishedTitle, statusLine } from "./titles";

export { notesToCheck } from "./notes-to-check";

export interface Publishing {
  name: string;
  input: RegattaInput;
  classLimits: readonly string[];
}

export interface Choice extends Status, SeriesShowing {
  /** The one scoring to publish. Without it, all are. */
  scoring?: string;
}

export function racesWithResults({ races }: ScoredRegatta): RegattaRace[] {
  return races.filter(({ results }) => results.length > 0);
}

function scoringSections(scored: ScoredRegatta, showing: SeriesShowing): Section[] {
  const races = racesWithResults(scored).map((race) => ({ ...race, description: describeSailings(race) }));
  if (races.length === 0) return [];
  const sections = seriesSections(scored.standings(), scored.settings, races, showing);
  for (const { name, failure } of scored.races)
    if (failure) sections[0].lines.push(t`${publishedTitle(name)} has not been scored yet.`);
  return sections.map((section) => ({ ...section, scoring: scored.scoring || undefined }));
}

/** The sections of every scoring that has results, with the usual columns of the entries unless others are given. */
export function regattaSections(
  input: RegattaInput,
  scorings: readonly ScoredRegatta[],
  { columns = entryColumns(input.entries).filter(({ isUsual }) => isUsual), ...showing }: SeriesShowing,
): Section[] {
  return forPublishing(() => scorings.flatMap((scored) => scoringSections(scored, { ...showing, columns })));
}

export function publicationOf(
  { name, input, classLimits }: Publishing,
  choice: Choice,
  all: readonly ScoredRegatta[] = scoreScorings(input),
): Publication {
  const scorings = all.filter(({ scoring }) => choice.scoring === undefined || scoring === choice.scoring);
  const sections = regattaSections(input, scorings, choice);
  if (!sections.some(({ race }) => race !== undefined))
    throw new InputError(t`There are no results to publish yet. Enter some finishes first.`);
  const { venue } = scorings[0].settings;
  return { title: name, venue, status: statusLine(choice), lines: [...classLimits], sections };
}
