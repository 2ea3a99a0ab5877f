import { messages } from "../scoring/series/messages";
import type { Standing } from "../scoring/series/ranking";
import { type Fleet, type Series, standingsOf } from "../scoring/series/series";
import type { ScoringSettings } from "../scoring/settings";
import { localDisplay } from "../tables/display";
import { t } from "../text/language";
import { isKind } from "../text/notes";
import { boatRaces, scoreText } from "./boat-races";
import { boatColumns, type Showing } from "./entry-columns";
import type { PublishedColumn, Section } from "./publication";
import { MOST_POINT_DECIMALS, type PublishedRace } from "./race-section";
import { classHeading, evenDecimals, evenTables, sharedLines } from "./tables";
import { publishedTitle, raceLabel } from "./titles";

interface Footnote {
  mark: string;
  isFor(standing: Standing): boolean;
  text(settings: ScoringSettings): string;
}

/** What explains a rank, or the lack of one. A mark means the same in every table. */
const FOOTNOTES: readonly Footnote[] = [
  { mark: "*", isFor: ({ tieBreak }) => tieBreak === "bestScores", text: () => messages.bestScores().text() },
  { mark: "†", isFor: ({ tieBreak }) => tieBreak === "lastRace", text: () => messages.lastRace().text() },
  {
    mark: "=",
    isFor: ({ notes }) => notes.some((note) => isKind(note, messages.unbroken)),
    text: () => messages.unbroken().text(),
  },
  {
    mark: "‡",
    isFor: ({ unqualified }) => Boolean(unqualified),
    text: ({ qualify = 0 }) =>
      t`Not ranked: she has started too few races. Races needed to qualify: ${qualify}.`,
  },
];

function rankCell(standing: Standing): string | number | undefined {
  const marks = FOOTNOTES.filter(({ isFor }) => isFor(standing)).map(({ mark }) => mark);
  return marks.length > 0 ? `${standing.rank ?? ""}${marks.join("")}` : standing.rank;
}

function countsLine({ sailed, discards }: Fleet): string {
  const counts = t`Races sailed: ${sailed}. Discards: ${discards}.`;
  return discards > 0 ? `${counts} ${t`A score in brackets is discarded.`}` : counts;
}

/** What is special in how a race counts for a fleet. */
export function countingLines({ races, standings }: Fleet, at: number): string[] {
  const { weight = 1, discardable = true, unfinished } = races[at] ?? {};
  if (unfinished) return [t`Nobody finished, so it is not scored.`];
  if (!standings.some(({ scores }) => typeof scores[at] === "object")) return [];
  return [
    ...(weight === 1 ? [] : [t`Its points are multiplied by ${weight} in the standings.`]),
    ...(discardable ? [] : [t`No boat may discard it.`]),
  ];
}

function fleetLines(fleet: Fleet, races: readonly string[]): string[] {
  const special = races.flatMap((name, at) => {
    const lines = countingLines(fleet, at);
    return lines.length > 0 ? `${publishedTitle(name)}: ${lines.join(" ")}` : [];
  });
  return [countsLine(fleet), ...special];
}

function pointsColumns(
  { races }: Series,
  fleet: Fleet,
  { wanted = () => true }: Showing,
): PublishedColumn<Standing>[] {
  const sums = fleet.standings.flatMap(({ total, nett }) => [total, nett]);
  const format = evenDecimals(sums, 0, MOST_POINT_DECIMALS);
  const scores = races.map((race, at): PublishedColumn<Standing> => {
    const { weight = 1 } = fleet.races[at] ?? {};
    const header = weight === 1 ? raceLabel(race) : `${raceLabel(race)} ×${localDisplay(weight)}`;
    return { header, role: "score", race, value: (standing) => scoreText(standing.scores[at]) };
  });
  const totals: PublishedColumn<Standing>[] = [
    { header: "Total", role: "figure", format, value: ({ total }) => total },
    { header: "Nett", role: "points", format, value: ({ nett }) => nett },
  ];
  return [...scores, ...totals].filter(({ race, header }) => wanted(race ?? header));
}

/** `sailed` are the races whose times are known. */
export function standingsSection(
  series: Series,
  settings: ScoringSettings,
  sailed: readonly PublishedRace[],
  showing: Showing,
): Section {
  const { races, fleets } = series;
  const rank: PublishedColumn<Standing> = { header: "Rank", role: "rank", format: 0, value: rankCell };
  const names = [
    ...(showing.wanted?.(rank.header) === false ? [] : [rank]),
    ...boatColumns(standingsOf(series), (standing) => standing, showing, settings.scoreBy === "overall"),
  ];
  const tables = evenTables(
    fleets.map((fleet) => ({
      columns: [...names, ...pointsColumns(series, fleet, showing)],
      rows: fleet.standings,
    })),
  );
  const { shared, own } = sharedLines(fleets.map((fleet) => fleetLines(fleet, races)));
  const racesOf = boatRaces(races, sailed);
  return {
    heading: t`Standings`,
    label: t`Standings`,
    lines: shared,
    tables: fleets.map(({ name, standings }, at) => ({
      heading: classHeading(name, fleets.length),
      lines: own[at],
      table: tables[at],
      footnotes: FOOTNOTES.filter(({ isFor }) => standings.some(isFor)).map(
        ({ mark, text }) => `${mark} ${text(settings)}`,
      ),
      boats: standings.map(racesOf),
    })),
  };
}
