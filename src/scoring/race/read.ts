import type { Grid } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { readTable } from "../../tables/read-table";
import { entriesOf } from "../entries";
import { clockIn, contextOf, FINISH_FIELDS, finishOf } from "../finishes";
import { messages } from "../messages";
import { openRatings, type Ratings } from "../ratings";
import { readScoringSettings } from "../settings";
import { openRace, type Race, type Sailing } from "./open";

/** Refuses a race's table that names no boats. `timed` also refuses one that has no column of times. */
export function checkFinishColumns(columns: ReadonlyMap<string, unknown>, timed: boolean): void {
  if (!["sail", "boat", "ref"].some((key) => columns.has(key)))
    throw new InputError(tableMessages.missingColumn("Sail"));
  if (timed && !["finish", "elapsed", "seconds"].some((key) => columns.has(key)))
    throw new InputError(messages.noTimeColumn());
}

/** Reads the table of one race, in which each row is both an entry and her finish. */
export function readSailing(table: Grid, race: Race, ratings: Ratings | undefined, timed = true): Sailing {
  const { rows: all, columns } = readTable(table, FINISH_FIELDS);
  checkFinishColumns(columns, timed);
  const rows = all.filter(({ empty }) => !empty);
  const { start } = race.settings;
  const context = contextOf([{ record: { start } }, ...rows], columns.get("elapsed")?.unit);
  const gun = clockIn("Start", start, context);
  const entries = entriesOf(rows, ratings, context);
  return { race, finishes: entries.map((entry, at) => finishOf(entry, rows[at], gun)) };
}

/** The ranges that a function of one race is given. */
export type RaceTables = [boats: Grid, settings: Grid, ratings?: Grid, legs?: Grid];

export function readRace(
  [boats, settings, ratings, legs]: RaceTables,
  timed = true,
  open = openRace,
): Sailing {
  const race = open(readScoringSettings(settings), legs);
  return readSailing(boats, race, openRatings(ratings), timed);
}
