import { type Cell, cellText, type Grid, isBlankOrZero, matchKey } from "../../tables/cells";
import { matchHeader } from "../../tables/headers";
import { attempt, InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { type Layout, missingColumn, readTable } from "../../tables/read-table";
import { remember } from "../../tables/remember";
import { type Stray, withoutStrays } from "../../tables/stray-columns";
import { isKind, type Note } from "../../text/notes";
import { findCodes } from "../codes";
import { entriesOf, ENTRY_FIELDS } from "../entries";
import { clockIn, contextOf, type Finish, FINISH_FIELDS, finishOf } from "../finishes";
import { messages } from "../messages";
import { LEVEL } from "../methods/list";
import type { Method } from "../methods/method";
import { openRatings, type Ratings } from "../ratings";
import { readScoringSettings, type ScoringSettings, SETTING_FIELDS } from "../settings";
import { openRace, planRace, type Race, type Sailing } from "./open";

/** Refuses a race's table that names no boats. `timed` also refuses one that has no column of times or places. */
export function checkFinishColumns(layout: Layout<typeof FINISH_FIELDS>, timed: boolean): void {
  const has = (...keys: (keyof typeof FINISH_FIELDS)[]): boolean =>
    keys.some((key) => layout.columns.has(key));
  if (!has("sail", "boat", "ref")) throw missingColumn(FINISH_FIELDS, layout, "sail");
  if (!timed || has("finish", "elapsed", "seconds", "place")) return;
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
};

function coursesNote(table: Grid, headers: readonly Cell[], finishers: readonly Finish[]): Note | undefined {
  const header = headers.find((cell, at) => {
    const cells = matchHeader(COURSE_FIELDS, cell) ? finishers.map(({ row }) => table[row!][at]) : [];
    return new Set(cells.filter((each) => !isBlankOrZero(each)).map(matchKey)).size > 1;
  });
  return header ? messages.severalCourses(header) : undefined;
}

/** Under PY, a column headed PY is the rating, and so on. */
const fieldsFor = remember((ratingHeaders: Method["ratingHeaders"]) =>
  ratingHeaders
    ? { ...FINISH_FIELDS, rating: { ...FINISH_FIELDS.rating, aliases: ratingHeaders } }
    : FINISH_FIELDS,
);

function checkRatingColumns(fields: typeof FINISH_FIELDS, headers: readonly Cell[]): void {
  const found = headers.filter((header) => matchHeader(fields, header)?.key === "rating");
  if (found.length > 1 && !found.some((header) => matchHeader(FINISH_FIELDS, header)))
    throw new InputError(messages.severalRatings(found.map(cellText)));
}

/** Opens the race in a table. One that has only places needs no Method, and no Distance. */
export function openRaceOf(table: Grid, settings: ScoringSettings, legs?: Grid): Race {
  const race = attempt(() => openRace(settings, legs));
  if (!(race instanceof InputError)) return race;
  const read = attempt(() => readTable(table, FINISH_FIELDS));
  if (read instanceof InputError || !read.columns.has("place")) throw race;
  const times = read.rows.flatMap(({ record }) => [record.finish, record.elapsed, record.seconds]);
  if (times.some((cell) => cell !== undefined && !findCodes(cell, settings.codes))) throw race;
  return planRace({ method: LEVEL, ...settings }, legs);
}

/** Reads the table of one race, in which each row is both an entry and her finish. */
export function readSailing(table: Grid, race: Race, ratings: Ratings | undefined, timed = true): Sailing {
  const fields = fieldsFor(race.method.ratingHeaders);
  const { rows: all, ...layout } = readTable(table, fields);
  checkFinishColumns(layout, timed);
  checkRatingColumns(fields, layout.headers);
  const rows = all.filter(({ empty }) => !empty);
  const { start, scoreBy } = race.settings;
  const context = contextOf([{ record: { start } }, ...rows], layout.columns.get("elapsed")?.unit);
  const gun = clockIn("Start", start, context);
  // What is doubtful in her row goes with her finish, which knows what of it can matter.
  const entries = entriesOf(
    rows.map(({ index, record, problems }) => ({
      index,
      record,
      problems: problems.filter(({ key }) => key in ENTRY_FIELDS),
    })),
    ratings,
    context,
  );
  const isIdle = ({ key }: Stray): boolean =>
    (key === "class" && scoreBy === "overall") || (key === "rating" && !race.method.rating);
  const finishes = entries.map((entry, at) =>
    finishOf(entry, withoutStrays(rows[at], isIdle), gun, race.settings.codes),
  );
  // Her row's Rating is for this race, so that one in a later race replaces her progressive rating.
  for (const finish of race.progressive ? finishes : []) {
    finish.rating = finish.entry.typed.rating;
    finish.entry.typed = { ...finish.entry.typed, rating: undefined };
  }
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
  open = (read: ScoringSettings, course?: Grid): Race =>
    timed ? openRaceOf(boats, read, course) : openRace(read, course),
): Sailing {
  const race = open(readScoringSettings(settings), legs);
  return readSailing(boats, race, openRatings(ratings), timed);
}
