import { type Cell, type Grid, isBlankOrZero, matchKey } from "../../tables/cells";
import { textField } from "../../tables/fields";
import { matchHeader } from "../../tables/headers";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { type Layout, missingColumn, readTable } from "../../tables/read-table";
import { type Stray, withoutStrays } from "../../tables/stray-columns";
import { isKind, type Note } from "../../text/notes";
import { entriesOf } from "../entries";
import { clockIn, contextOf, type Finish, FINISH_FIELDS, finishOf } from "../finishes";
import { messages } from "../messages";
import { openRatings, type Ratings } from "../ratings";
import { readScoringSettings, SETTING_FIELDS } from "../settings";
import { openRace, type Race, type Sailing } from "./open";

/** Refuses a race's table that names no boats. `timed` also refuses one that has no column of times. */
export function checkFinishColumns(layout: Layout<typeof FINISH_FIELDS>, timed: boolean): void {
  const has = (...keys: (keyof typeof FINISH_FIELDS)[]): boolean =>
    keys.some((key) => layout.columns.has(key));
  if (!has("sail", "boat", "ref")) throw missingColumn(FINISH_FIELDS, layout, "sail");
  if (!timed || has("finish", "elapsed", "seconds")) return;
  const misspelt = [
    missingColumn(FINISH_FIELDS, layout, "finish"),
    missingColumn(FINISH_FIELDS, layout, "elapsed"),
  ];
  throw (
    misspelt.find(({ note }) => isKind(note, tableMessages.misspeltColumn)) ??
    new InputError(messages.noTimeColumn())
  );
}

/** A race has one course. A table may show that its boats sailed several, in columns that no rule here reads. */
const COURSE_FIELDS = {
  distance: SETTING_FIELDS.distance,
  course: SETTING_FIELDS.course,
  laps: textField({ header: "Laps", help: "" }),
};

function coursesNote(table: Grid, headers: readonly Cell[], finishers: readonly Finish[]): Note | undefined {
  const header = headers.find((cell, at) => {
    const cells = matchHeader(COURSE_FIELDS, cell) ? finishers.map(({ row }) => table[row!][at]) : [];
    return new Set(cells.filter((each) => !isBlankOrZero(each)).map(matchKey)).size > 1;
  });
  return header ? messages.severalCourses(header) : undefined;
}

/** Reads the table of one race, in which each row is both an entry and her finish. */
export function readSailing(table: Grid, race: Race, ratings: Ratings | undefined, timed = true): Sailing {
  const { rows: all, ...layout } = readTable(table, FINISH_FIELDS);
  checkFinishColumns(layout, timed);
  const rows = all.filter(({ empty }) => !empty);
  const { start, scoreBy } = race.settings;
  const context = contextOf([{ record: { start } }, ...rows], layout.columns.get("elapsed")?.unit);
  const gun = clockIn("Start", start, context);
  // What is doubtful in her row goes with her finish, which knows what of it can matter.
  const entries = entriesOf(
    rows.map(({ index, record, problems }) => ({ index, record, problems })),
    ratings,
    context,
  );
  const isIdle = ({ key }: Stray): boolean =>
    (key === "class" && scoreBy === "overall") || (key === "rating" && !race.method.rating);
  const finishes = entries.map((entry, at) =>
    finishOf(entry, withoutStrays(rows[at], isIdle), gun, race.settings.codes),
  );
  return {
    race,
    finishes,
    overallNote: coursesNote(
      table,
      layout.headers,
      finishes.filter(({ codes }) => !codes),
    ),
  };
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
