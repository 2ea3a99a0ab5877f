// The sections of a publication: the standings, and a race.
import { byClass } from "../scoring/classes";
import { boatLabel } from "../scoring/entries";
import { raceColumns } from "../scoring/race/table";
import { longest } from "../scoring/series/competitors";
import type { ScoredRace } from "../scoring/series/engine";
import { messages as seriesMessages } from "../scoring/series/messages";
import { type Fleet, type Series, standingsOf } from "../scoring/series/series";
import { seriesColumns } from "../scoring/series/table";
import type { ScoringSettings } from "../scoring/settings";
import { type Day, isoDate } from "../tables/dates";
import { display } from "../tables/display";
import { t } from "../text/language";
import { classTables } from "./class-tables";
import type { Section } from "./publication";

/** Whether a column is to be shown, by the header that it has in the result. */
export type Wanted = (header: string) => boolean;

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

function countsLine({ sailed, discards }: Fleet): string {
  const counts = t`Races sailed: ${sailed}. Discards: ${discards}.`;
  return discards > 0 ? `${counts} ${t`A score in brackets is discarded.`}` : counts;
}

/** Classes that have sailed different numbers of races each have their own count, above their table. */
export function standingsSection(
  series: Series,
  { scoreBy }: ScoringSettings,
  wanted: Wanted = () => true,
): Section {
  const { races, fleets } = series;
  const isShared = fleets.every(({ sailed }) => sailed === fleets[0].sailed);
  const inResult = seriesColumns(races);
  const columns = seriesColumns(races.map((name) => (/^\d+$/.test(name) ? t`R${name}` : name)));
  const ties = (["bestScores", "lastRace"] as const).flatMap((how) => {
    const tied = standingsOf(series).filter(({ tieBreak }) => tieBreak === how);
    return tied.length > 0 ? `${tied.map(boatLabel).join(", ")}: ${seriesMessages[how]().text()}` : [];
  });
  return {
    heading: t`Standings`,
    lines: [...(isShared ? fleets.slice(0, 1).map(countsLine) : []), ...ties],
    tables: classTables(
      columns.filter((_, at) => wanted(inResult[at].header)),
      fleets.map((fleet) => ({
        name: fleet.name,
        rows: fleet.standings,
        lines: isShared ? [] : [countsLine(fleet)],
      })),
      scoreBy !== "overall",
    ),
  };
}

export function isForSailors(header: string): boolean {
  return !WORKING_COLUMNS.includes(header);
}

/** `lines` say how it was scored. */
export function raceSection(
  heading: string,
  { sailings: [{ race }], results }: Pick<ScoredRace, "sailings" | "results">,
  lines: readonly string[],
  wanted: Wanted = isForSailors,
): Section {
  // Ratings have their rule's decimals, as on a certificate, unless that would round one of them.
  const format = race.method.rating?.decimals;
  const exact = results.every(({ rating = 0 }) => Number(display(rating, format)) === rating);
  const columns = raceColumns(true)
    .filter(({ header }) => wanted(header))
    .map((column) => (column.header === "Rating" && exact ? { ...column, format } : column));
  const apart = race.settings.scoreBy !== "overall";
  const classes = apart
    ? byClass(results).map((rows) => ({ name: longest(rows.map(({ entry }) => entry.class)), rows }))
    : [{ name: "", rows: results }];
  return { heading, lines: [lines.join(" ")], tables: classTables(columns, classes, apart) };
}
