// The sections of a publication: those of a series, or a race by itself.
import { codeKey } from "../scoring/code-key";
import { ABN, codeOnly, type Codes } from "../scoring/codes";
import { scoresOf } from "../scoring/series/ranking";
import type { Score } from "../scoring/series/scores";
import { type Series, standingsOf } from "../scoring/series/series";
import type { ScoringSettings } from "../scoring/settings";
import type { Result } from "../scoring/tariff";
import { groupBy } from "../tables/groups";
import { forPublishing } from "../text/language";
import type { Section } from "./publication";
import { methodLines, type PublishedRace, raceSection, type RaceShowing } from "./race-section";
import { countingLines, standingsSection } from "./standings-section";
import { classHeading, sharedLines } from "./tables";
import { raceHeading } from "./titles";

export interface SeriesShowing extends Omit<RaceShowing, "scoreOf"> {
  /** The one race to show beside the standings. Without it, all are shown. */
  race?: string;
}

function keyOf(used: readonly (Codes | undefined)[], settings: ScoringSettings): Section["key"] {
  return codeKey(used, settings).map(({ code, name, scores }) => ({
    code,
    meaning: name ? `${name}. ${scores}` : scores,
  }));
}

function codesIn(series: Series, races: readonly PublishedRace[]): (Codes | undefined)[] {
  return [
    ...standingsOf(series)
      .flatMap(({ scores }) => scores)
      .map((score) => (score === "abandoned" ? codeOnly(ABN) : score?.codes)),
    ...races.flatMap(({ results }) => results.map(({ codes }) => codes)),
  ];
}

/** How a race counts, by class where they differ. */
function countingOf({ races, fleets }: Series, race: string): string[] {
  const at = races.indexOf(race);
  const racing = fleets.filter(({ standings }) => standings.some(({ scores }) => scores[at]));
  const { shared, own } = sharedLines(racing.map((fleet) => countingLines(fleet, at)));
  const ofClasses = racing.flatMap(({ name }, index) =>
    own[index].length > 0 ? `${classHeading(name, racing.length)}. ${own[index].join(" ")}` : [],
  );
  return [shared.join(" "), ...ofClasses].filter(Boolean);
}

/** A line for all the races of which the same is said. */
function methodsOf(races: readonly PublishedRace[]): string[] {
  const alike = groupBy(races, (race) => [...methodLines(race), race.comment ?? ""].join(" ").trim());
  return [...alike].map(([line, same]) => `${same.map(raceHeading).join("; ")}. ${line}`);
}

/** The standings, then all races or one. A race that isn't shown still has its method stated, as it counts. */
export function seriesSections(
  series: Series,
  settings: ScoringSettings,
  races: readonly PublishedRace[],
  { race: only, wanted, ...showing }: SeriesShowing,
): Section[] {
  return forPublishing(() => {
    const scores = new Map<Result | undefined, Score>(
      standingsOf(series)
        .flatMap(scoresOf)
        .map((score) => [score.result, score]),
    );
    const shown = races.filter(({ name }) => only === undefined || name === only);
    const standings = standingsSection(series, settings, races, { ...showing, wanted });
    const footnotes = methodsOf(races.filter((race) => !shown.includes(race)));
    return [
      { ...standings, footnotes, key: keyOf(codesIn(series, shown), settings) },
      ...shown.map((race) => {
        const section = raceSection(race, { ...showing, scoreOf: (result) => scores.get(result) });
        return { ...section, lines: [...section.lines, ...countingOf(series, race.name)] };
      }),
    ];
  });
}

/** A race that is in no series. */
export function loneRaceSection(race: PublishedRace, showing: RaceShowing): Section {
  const used = race.results.map(({ codes }) => codes);
  return forPublishing(() => ({
    ...raceSection(race, showing),
    key: keyOf(used, race.sailings[0].race.settings),
  }));
}
