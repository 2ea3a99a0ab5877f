// The parts of a publication: the standings, and a race.
import { discardsFor } from "../scoring/discards";
import { entrantColumns } from "../scoring/entrant-columns";
import { type Race, raceColumns, type Scored } from "../scoring/race/table";
import { messages as seriesMessages } from "../scoring/series/messages";
import type { Series } from "../scoring/series/series";
import { seriesColumns } from "../scoring/series/table";
import type { ScoringSettings } from "../scoring/settings";
import { type Day, isoDate } from "../tables/dates";
import { display } from "../tables/display";
import { type ResultTable, tabulate } from "../tables/results";
import { t } from "../text/language";
import { classTables } from "./class-tables";
import type { Part } from "./publication";

/** Whether a column is to be shown, by the header that it has in the result. */
export type Wanted = (header: string) => boolean;

interface RaceResult {
  race?: Race;
  scored: readonly Scored[];
  /** How it was scored. */
  lines: readonly string[];
}

/** They help the scorer, but a notice board is clearer without them. */
const WORKING_COLUMNS = ["Corrected (s)", "To gain a place"];

/** "Race 3" for a race that is only numbered. */
export function raceTitle(name: string): string {
  return /^\d+\p{L}?$/u.test(name) ? t`Race ${name}` : name;
}

export function statusLine(final: boolean, day: Day): string {
  const date = isoDate(day);
  return final ? t`Final results, published ${date}.` : t`Provisional results, published ${date}.`;
}

/** How a tie was broken is for the sailors to read, and nothing for the scorer to mend. */
export function tieBreaks(): string[] {
  return [seriesMessages.bestScores(), seriesMessages.lastRace()];
}

/** Class stays even when it is not wanted, to head each class's table. */
function tablesOf(
  whole: ResultTable,
  { scoreBy }: ScoringSettings,
  isWanted: (at: number) => boolean,
): Part["tables"] {
  const hidden = whole.columns.filter((_, at) => !isWanted(at)).map(({ header }) => header);
  return classTables(whole, scoreBy !== "overall", hidden);
}

export function standingsPart(
  { races, standings }: Series,
  sailed: number,
  settings: ScoringSettings,
  wanted: Wanted = () => true,
): Part {
  const discards = discardsFor(settings.discards, sailed);
  const counts = t`Races sailed: ${sailed}. Discards: ${discards}.`;
  const headers = races.map((name) => (/^\d+$/.test(name) ? t`R${name}` : name));
  const inResult = seriesColumns(races);
  return {
    heading: t`Standings`,
    lines: [
      discards > 0 ? `${counts} ${t`A score in brackets is discarded.`}` : counts,
      ...tieBreaks().flatMap((how) => {
        const tied = standings.filter(({ notes }) => notes.includes(how));
        return tied.length > 0 ? `${tied.map(({ sail }) => sail).join(", ")}: ${how}` : [];
      }),
    ],
    tables: tablesOf(tabulate(seriesColumns(headers), standings), settings, (at) =>
      wanted(inResult[at].header),
    ),
  };
}

/** Ratings have their rule's decimals, as on a certificate, unless that would round one of them. */
function raceTable({ race, scored }: RaceResult): ResultTable {
  const format = race && entrantColumns(race).find(({ header }) => header === "Rating")?.format;
  const exact = scored.every(({ rating = 0 }) => Number(display(rating, format)) === rating);
  const columns = raceColumns(true).map((column) =>
    column.header === "Rating" && exact ? { ...column, format } : column,
  );
  return tabulate(columns, scored);
}

export function isForSailors(header: string): boolean {
  return !WORKING_COLUMNS.includes(header);
}

export function racePart(
  heading: string,
  result: RaceResult,
  settings: ScoringSettings,
  wanted: Wanted = isForSailors,
): Part {
  const table = raceTable(result);
  return {
    heading,
    lines: [result.lines.join(" ")],
    tables: tablesOf(table, settings, (at) => wanted(table.columns[at].header)),
  };
}
