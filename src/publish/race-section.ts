import { byClass } from "../scoring/classes";
import { boatLabel } from "../scoring/entries";
import { describeCorrection } from "../scoring/race/describe";
import type { Scored } from "../scoring/race/places";
import { longest } from "../scoring/series/competitors";
import type { ScoredRace } from "../scoring/series/engine";
import type { Score } from "../scoring/series/scores";
import type { Result } from "../scoring/tariff";
import type { Day } from "../tables/dates";
import { localFigures, t } from "../text/language";
import { boatColumns, type Showing } from "./entry-columns";
import type { PublishedColumn, Section } from "./publication";
import { figureColumns } from "./race-columns";
import { classHeading, evenDecimals, evenTables } from "./tables";
import { raceHeading, raceLabel } from "./titles";

/** They help the scorer, but a notice board is clearer without them. */
const SCORERS_COLUMNS = ["Corrected (s)", "To gain a place"];
export const MOST_POINT_DECIMALS = 3;

export interface PublishedRace extends Pick<ScoredRace, "name" | "sailings" | "results"> {
  date?: Day;
  comment?: string;
  /** How it was scored, in words. */
  description: readonly string[];
}

export interface RaceShowing extends Showing {
  /** Whether each next rating is worked out under the table. The default is the race's own setting. */
  working?: boolean;
  /** Her score in the standings, where the race is one of a series. */
  scoreOf?(result: Result): Score | undefined;
}

export function isForSailors(header: string): boolean {
  return !SCORERS_COLUMNS.includes(header);
}

/** Only the series knows an average, who entered, and whether the race counts at all. */
function pointsColumns(rows: readonly Scored[], { scoreOf }: RaceShowing): PublishedColumn<Scored>[] {
  const counts = !scoreOf || rows.some(scoreOf);
  const pointsOf = (boat: Scored): number | undefined => {
    const score = scoreOf?.(boat);
    if (score) return score.unreadable ? undefined : (score.racePoints ?? score.points);
    return counts ? boat.points : undefined;
  };
  const format = evenDecimals(rows.map(pointsOf), 0, MOST_POINT_DECIMALS);
  const codeOf = (boat: Scored): string => localFigures((scoreOf?.(boat)?.codes ?? boat.codes)?.text ?? "");
  return [
    { header: "Code", role: "code", format: "text", value: codeOf },
    { header: "Points", role: "points", format, value: pointsOf },
  ];
}

function workingOf({ entry, progress }: Scored): string[] {
  const working = progress?.sailedTo !== undefined && progress.working();
  return working ? [`${entry.boat || boatLabel(entry)}: ${working}`] : [];
}

/** Its method, and then its arithmetic. */
export function methodLines({ description, sailings }: PublishedRace): string[] {
  const corrections = new Set(sailings.flatMap(describeCorrection));
  return [description.join(" "), [...corrections].join(" ")].filter(Boolean);
}

export function raceSection(published: PublishedRace, showing: RaceShowing): Section {
  const { name, sailings, results, comment } = published;
  const { wanted = isForSailors } = showing;
  const apart = sailings[0].race.settings.scoreBy !== "overall";
  const figuresOf = figureColumns(sailings);
  const names = boatColumns(results, ({ entry }) => ({ ...entry, entry }), showing, !apart);
  const classes = (apart ? byClass(results) : [results]).filter((rows) => rows.length > 0);
  const groups = classes.map((rows) => {
    const { race } = sailings.find(({ scored }) => scored.includes(rows[0]))!;
    const only = (columns: PublishedColumn<Scored>[]): PublishedColumn<Scored>[] =>
      columns.filter(({ header }) => wanted(header) && (header !== "Overall" || classes.length > 1));
    const columns = [
      ...only([{ header: "Place", role: "rank", format: 0, value: ({ place }) => place }]),
      ...names,
      ...only([...figuresOf(rows, race), ...pointsColumns(rows, showing)]),
    ];
    return { rows, columns, hasWorking: showing.working ?? race.settings.showWorking };
  });
  const tables = evenTables(groups).map((table, at) => {
    const { rows, hasWorking } = groups[at];
    return {
      heading: classHeading(apart ? longest(rows.map(({ entry }) => entry.class)) : "", groups.length),
      lines: [],
      table,
      footnotes: hasWorking ? rows.flatMap(workingOf) : [],
    };
  });
  return {
    race: name,
    heading: name ? raceHeading(published) : t`Race`,
    label: raceLabel(name),
    comment,
    lines: methodLines(published),
    tables,
  };
}
