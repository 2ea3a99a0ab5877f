import { boatName } from "../register/find-boat";
import { allowancesTable, findOwn } from "../scoring/race/allowances";
import { ratingDecimals } from "../scoring/entrant-columns";
import { readEntrants } from "../scoring/race/entrants";
import { isOnDistance } from "../scoring/race/open";
import { describeRace, openRace } from "../scoring/race/table";
import { openRatings } from "../scoring/ratings";
import { readScoringSettings } from "../scoring/settings";
import { classKey } from "../scoring/series/competitors";
import type { Cell, Grid, Value } from "../tables/cells";
import { display } from "../tables/display";
import { InputError } from "../tables/input-error";
import { pickColumns, type ResultTable } from "../tables/results";
import { t } from "../text/language";

export interface CardInput {
  entries: Grid;
  settings: Grid;
  boat: Cell;
  ratings?: Grid;
  /** Leaves out the boats of other classes. */
  ownClass?: boolean;
}

export interface Card {
  title: string;
  lines: string[];
  /** Those whom she gives time, those level with her, and those from whom she gets it; the nearest first. */
  tables: { heading: string; table: ResultTable }[];
  /** What to check before the card is trusted, such as a rival without a rating. */
  warnings: string[];
}

/** RACE_ALLOWANCES, arranged to be read at a glance. */
export function cockpitCard({ entries, settings, boat, ratings, ownClass }: CardInput): Card {
  const all = allowancesTable(entries, settings, boat, ratings);
  const given = readScoringSettings(settings);
  const race = openRace({ ...given, distance: given.distance ?? 1, pursuit: false }, openRatings(ratings));
  const entrants = readEntrants(entries, race);
  const own = findOwn(entrants, boat);
  const byMile = isOnDistance(race);
  const rateHeader = byMile ? "Seconds per mile" : "Seconds per hour";
  const headers = all.columns.map(({ header }) => header);
  const cell = (row: Value[], header: string): Value => row[headers.indexOf(header)];
  const isRival = (division: Value): boolean =>
    !ownClass || classKey({ class: String(division) }) === classKey(own);
  const rivals = all.rows.filter((row) => isRival(cell(row, "Class")));
  if (rivals.length === 0) throw new InputError(t`She has no rivals to put on the card.`);

  const shown = ["Boat", "Sail", "Rating", ...headers.slice(headers.indexOf(rateHeader), -1)];
  const part = (heading: string, direction: string, order = rivals): Card["tables"] => {
    const rows = order
      .filter((row) => cell(row, "Allowance") === direction)
      .map((row) => row.map((value, at) => (headers[at] === rateHeader ? Math.abs(Number(value)) : value)));
    return rows.length > 0 ? [{ heading, table: pickColumns({ ...all, rows }, [shown]) }] : [];
  };
  const nameOf = (each: { sail: Value; boat: Value }): string =>
    boatName({ sail: each.sail, boat: each.boat || undefined });
  const racing = entrants.filter((each) => isRival(each.class));
  const warnings = racing
    .filter(({ notes }) => notes.length > 0)
    .map((each) => `${nameOf(each)}: ${each.notes.join(" ")}`);
  const rating = own.handicap?.rating;
  return {
    title: t`Cockpit card: ${nameOf(own)}`,
    lines: [
      [
        ...(rating === undefined ? [] : [t`Your rating: ${display(rating, ratingDecimals(race))}.`]),
        ...describeRace({ ...race, distance: byMile ? given.distance : undefined }, []),
        ...(race.method.startsWith("PHRF") && given.spinnaker === false ? [t`Non-spinnaker ratings.`] : []),
        ...(racing.some(({ provisional }) => provisional) ? [t`The ratings are provisional.`] : []),
      ].join(" "),
      byMile
        ? t`Read the column for the length of the course. Times are h:mm:ss.`
        : t`Read the column for your own elapsed time. Times are h:mm:ss.`,
    ],
    tables: [
      ...part(t`You give: finish more than this ahead to beat her`, t`You give`),
      ...part(t`Level: finish ahead to beat her`, t`Level`),
      ...part(t`You get: finish less than this behind to beat her`, t`You get`, [...rivals].reverse()),
    ],
    warnings: [...new Set(warnings)],
  };
}
