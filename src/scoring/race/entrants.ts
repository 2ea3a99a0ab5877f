import { NAME_FIELDS } from "../../register/fields";
import { nameKey } from "../../register/find-boat";
import type { Cell, Grid, Value } from "../../tables/cells";
import { dateOrderOf } from "../../tables/dates";
import { type Context, type Field, numberField, type RecordOf, textField } from "../../tables/fields";
import { indexBy } from "../../tables/index-by";
import { attempt, InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { decimalMarkOf } from "../../tables/numbers";
import { once } from "../../tables/once";
import { readTable, type Row } from "../../tables/read-table";
import { sailFinder, sailKey } from "../../tables/sail-numbers";
import { phrase } from "../../text/language";
import { CODES } from "../codes";
import { type Handicap, listedHandicap, lockOf, typedHandicap } from "./handicap";
import type { Race } from "./open";
import { messages } from "../race-messages";
import type { RatedEntry } from "../ratings";
import { SETTING_FIELDS, timeField } from "../settings";

const RATING: Field<Cell> = {
  header: "Rating",
  kind: "other",
  help: phrase("Her rating under the race's method. Blank looks her up in the ratings."),
  parse: (cell) => cell,
};

export const FINISH_FIELDS = {
  sail: NAME_FIELDS.sail,
  boat: NAME_FIELDS.boat,
  class: textField({ header: "Class", help: phrase("Places and points are given within each class.") }),
  ref: textField({
    header: "Ref",
    help: phrase("Her certificate's reference number, where her sail number is not enough."),
  }),
  rating: RATING,
  spinnaker: SETTING_FIELDS.spinnaker,
  start: timeField({
    header: "Start",
    aliases: ["Start time"],
    help: phrase("Only if she started at another time than the race."),
  }),
  finish: timeField({
    header: "Finish",
    aliases: ["Finish time"],
    help: phrase("The time of day, such as 13:36:00, 13.36.00 or 133600; or a code, such as DNF."),
  }),
  elapsed: timeField({
    header: "Elapsed",
    aliases: ["Elapsed time"],
    help: phrase("In place of Finish: 35:45, 1:04:12, or 1:04:12:09 with days."),
  }),
  seconds: timeField({
    header: "Elapsed (s)",
    aliases: ["Elapsed (sec)", "Elapsed (seconds)"],
    help: phrase("The elapsed time in seconds."),
  }),
  code: {
    ...timeField({ header: "Code", help: phrase("A scoring code. SCP 30 is a penalty of 30 %.") }),
    choices: CODES,
  },
  points: numberField({
    header: "Points",
    min: 0.01,
    max: 100_000,
    help: phrase("Only for redress, a discretionary penalty, or points of your own."),
  }),
};

/** One row of a race's table, with the boat that it names. */
export interface Entrant {
  /** The row's position in the grid, from 0. */
  index: number;
  record: RecordOf<typeof FINISH_FIELDS>;
  context: Context;
  sail: string;
  boat: string;
  /** "" when the race has no classes. */
  class: string;
  /** The same for all rows of one boat. */
  key: string;
  /** Undefined when she has none. The notes then say why. */
  handicap?: Handicap;
  /** The Rating cell that would keep her handicap as it is. */
  lock?: Value;
  /** Whether her rating says that it is provisional. */
  provisional: boolean;
  /** Whether the row itself is wrong, so that she can get no points. */
  failed: boolean;
  notes: string[];
}

type FinishRow = Row<typeof FINISH_FIELDS>;

function looksLikeFactor(rating: number): boolean {
  return rating > 0 && rating < 3 && !Number.isInteger(2 * rating);
}

function handicapOf(
  race: Race,
  { record }: FinishRow,
  context: Context,
  found: RatedEntry | InputError | undefined,
  notes: string[],
): Handicap {
  if (race.method === "Level") {
    if (found instanceof InputError) notes.push(found.message);
    return {};
  }
  // A 0 may be a blank, so it is a PHRF rating only where there is no table of ratings.
  const typed = record.rating === 0 && found ? undefined : typedHandicap(race, record.rating, context);
  if (typed && record.rating === 0) notes.push(messages.zeroRating());
  if (typed?.rating && race.method.startsWith("PHRF") && looksLikeFactor(typed.rating))
    notes.push(messages.notPhrf(typed.rating));
  if (typed) return typed;
  if (found instanceof InputError) throw found;
  return listedHandicap(race, found, record.spinnaker ?? race.settings.spinnaker ?? true);
}

function entrantOf(race: Race, row: FinishRow, context: Context): Entrant {
  const { index, record, problems } = row;
  const notes = problems.map(({ message }) => message);
  const isNamed = Boolean(record.sail ?? record.boat ?? record.ref);
  if (!isNamed) notes.push(tableMessages.missing("Sail"));
  const found = isNamed ? race.ratings && attempt(() => race.ratings!.find(record)) : undefined;
  const listed = found instanceof InputError ? undefined : found;
  // A boat with a rating of her own may be a guest, whose bare number is also a listed boat's.
  const entry =
    record.rating && record.sail && sailKey(record.sail) !== sailKey(listed?.sail) ? undefined : listed;
  const result = attempt(() => handicapOf(race, row, context, found, notes));
  const handicap = result instanceof InputError ? undefined : result;
  if (result instanceof InputError) notes.push(result.message);
  // Two certificates of one boat are one entry.
  const named =
    sailKey(entry?.sail ?? record.sail) || `name ${nameKey(entry?.boat ?? record.boat ?? record.ref)}`;
  return {
    index,
    record,
    context,
    sail: entry?.sail ?? record.sail ?? "",
    boat: record.boat ?? entry?.boat ?? "",
    class: record.class ?? entry?.class ?? "",
    key: isNamed ? `${named} ${entry ? nameKey(entry.boat) : ""}` : `row ${index}`,
    handicap,
    lock: handicap && lockOf(handicap),
    provisional: !record.rating && /provisional|alustav/i.test(entry?.notes ?? ""),
    failed: problems.length > 0 || !isNamed,
    notes: [...new Set(notes)],
  };
}

function markRepeats(entrants: Entrant[]): void {
  const rowsOf = indexBy(entrants, ({ key }) => key);
  const withLetters = sailFinder(
    entrants.filter(({ sail }) => /\p{L}/u.test(sail)),
    ({ sail }) => sail,
  );
  for (const entrant of entrants) {
    if (rowsOf(entrant.key).length > 1) {
      entrant.failed = true;
      entrant.notes.unshift(messages.enteredTwice());
    } else if (/^\d+$/.test(entrant.sail) && !entrant.boat) {
      const [other] = withLetters(entrant.sail)
        .map(({ sail }) => sail)
        .sort();
      if (other) entrant.notes.push(messages.maybeTwice(other));
    }
  }
}

/** Refuses a race's table that names no boats. `timed` also refuses one that has no column of times. */
export function checkFinishColumns(columns: ReadonlyMap<string, unknown>, timed: boolean): void {
  if (!["sail", "boat", "ref"].some((key) => columns.has(key)))
    throw new InputError(tableMessages.missingColumn("Sail"));
  if (timed && !["finish", "elapsed", "seconds"].some((key) => columns.has(key)))
    throw new InputError(messages.noTimeColumn());
}

/** The boats of a race's table, each with her handicap. `timed` refuses a table that has no column of times. */
export function readEntrants(table: Grid, race: Race, timed = false): Entrant[] {
  const { rows: all, columns } = readTable(table, FINISH_FIELDS);
  checkFinishColumns(columns, timed);
  const rows = all.filter(({ empty }) => !empty);
  const context = {
    unit: columns.get("elapsed")?.unit,
    decimalMark: once(() => decimalMarkOf(rows.flatMap(({ record }) => [record.rating, record.seconds]))),
    dateOrder: once(() =>
      dateOrderOf([race.settings.start, ...rows.flatMap(({ record }) => [record.start, record.finish])]),
    ),
  };
  const entrants = rows.map((row) => entrantOf(race, row, context));
  markRepeats(entrants);
  return entrants;
}
