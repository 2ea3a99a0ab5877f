import { type Cell, cellText } from "../../tables/cells";
import type { Day } from "../../tables/dates";
import { groupBy } from "../../tables/groups";
import { attempt, InputError } from "../../tables/input-error";
import { once } from "../../tables/once";
import { compareText } from "../../tables/order";
import { readTable, type Row } from "../../tables/read-table";
import { remember } from "../../tables/remember";
import { type Stray, withoutStrays } from "../../tables/stray-columns";
import { t } from "../../text/language";
import { type Note, placed } from "../../text/notes";
import { classKey } from "../classes";
import { ENTRY_FIELDS, type EntryRow, boatLabel } from "../entries";
import { contextOf, isRecorded } from "../finishes";
import { openRatings } from "../ratings";
import { raceKey, raceNamer } from "../series/race-names";
import { splitRaces } from "../series/split-races";
import { readScoringSettings } from "../settings";
import { type Copy, openCopy } from "./copy";
import { ALL_RACE_FIELDS } from "./fields";
import { entryFinder } from "./find-entry";
import { joinFinishes } from "./join-finishes";
import { type LineUp, lineUps } from "./line-ups";
import { messages } from "./messages";
import {
  isRatingKey,
  RATING,
  type RatingColumn,
  ratingColumn,
  ratingIn,
  withRatingColumns,
} from "./rating-columns";
import {
  type ListedRace,
  READ_FINISH_FIELDS,
  type Regatta,
  type RegattaFinishRow,
  type RegattaInput,
} from "./regatta";
import { columnsOf, readScorings, type Scoring } from "./scorings";
import { enteredOf } from "./terms";

export type { ListedRace, Regatta, RegattaFinishRow, RegattaInput };

/** Runs a reader, and makes its refusal say which of the regatta's tables is at fault. */
function inTable<T>(table: string, read: () => T): T {
  const result = attempt(read);
  if (result instanceof InputError)
    throw new InputError(placed(result.note, {}, (sentence) => `${table}: ${sentence}`));
  return result;
}

/** "Helm name" is like Name, which is one of Boat's headers. */
const PEOPLE = /helm|skipper|owner|crew|club|kippari|omistaja|seura/i;

/** A name or class that a formula has yet to give is only blank, and keeps no boat from her points. */
function lenient(row: Row<typeof ENTRY_FIELDS>, scorings: readonly Scoring[]): EntryRow {
  const isIdle = ({ key, header }: Stray): boolean => {
    if (key === "class") return scorings.every((each) => each.settings.scoreBy === "overall" && !each.class);
    if (key === RATING.key) return scorings.every(({ settings: { method } }) => !!method && !method.rating);
    return isRatingKey(key) || (key === "boat" && PEOPLE.test(header));
  };
  const { index, record, problems, notes, strays } = withoutStrays(row, isIdle);
  return {
    index,
    record,
    notes,
    strays,
    problems: problems.filter(({ key }) => !["sail", "boat", "class", "type"].includes(key)),
  };
}

/** Numbered races go by number. Named ones go by date if all have one, and otherwise as listed. */
function inOrder<R extends Pick<ListedRace, "name" | "rows">>(races: R[]): R[] {
  const keyOf = remember(({ name }: R) => raceKey(name));
  if (races.every((race) => /^\d/.test(keyOf(race))))
    return races.sort((a, b) => compareText(keyOf(a), keyOf(b)));
  const dayOf = ({ rows }: R): number => Math.min(...rows.map(({ record }) => record.date ?? Infinity));
  return races.every((race) => dayOf(race) < Infinity) ? races.sort((a, b) => dayOf(a) - dayOf(b)) : races;
}

function raceRowNotes({ record, notes }: ListedRace["rows"][number], { entries }: LineUp): Note[] {
  const key = classKey(record.class);
  const isKnown = !record.class || entries.some((entry) => entry.classKey === key);
  return isKnown ? notes : [...notes, messages.unknownClass(record.class!)];
}

/** A rating column that is renamed in the entries starts afresh, and would lose the changes that its copy holds. */
function lostColumns(copy: Copy | undefined, headers: readonly Cell[]): Note[] {
  const keys = new Set(headers.map((header) => ratingColumn(cellText(header)).key));
  const hasChanges = (column: RatingColumn): boolean =>
    copy!.boats.some((rows) => new Set(rows.map(({ record }) => ratingIn(record, column))).size > 1);
  return (copy?.columns ?? [])
    .filter((column) => !keys.has(column.key) && hasChanges(column))
    .map(({ header }) => messages.lostColumn(header));
}

/** Throws an InputError only for what spoils every race: the settings, or a table without its headers. */
export function readRegatta(input: RegattaInput): Regatta {
  const settings = readScoringSettings(input.settings);
  const scorings = inTable(t`Scorings`, () => readScorings(input.scorings, settings, input.entries));
  const ratingColumns = columnsOf(scorings);
  const copy = inTable(t`Ratings`, () => openCopy(input.ratings));
  const ratings = copy ?? inTable(t`Ratings`, () => openRatings(input.ratings));
  const entryTable = inTable(t`Entries`, () =>
    readTable(input.entries, withRatingColumns(ENTRY_FIELDS, ratingColumns), ["sail"]),
  );
  const raceTable = inTable(t`Races`, () => readTable(input.races, ALL_RACE_FIELDS, ["race"]));
  const finishTable = inTable(t`Finishes`, () =>
    readTable(input.finishes, withRatingColumns(READ_FINISH_FIELDS, ratingColumns), ["race", "sail"]),
  );
  const typed = entryTable.rows.filter(({ empty }) => !empty).map((row) => lenient(row, scorings));
  const timed = [...raceTable.rows, ...finishTable.rows];
  const { unit } = finishTable.columns.get("elapsed") ?? {};
  const context = contextOf([{ record: settings }, ...typed, ...timed], unit);
  const nameOf = raceNamer(timed.map(({ record }) => record.race));
  for (const row of raceTable.rows) row.problems = row.problems.filter(({ key }) => key !== "comment");
  const named = raceTable.rows.filter(({ record }) => record.race);
  const listed = inOrder(
    [...groupBy(named, ({ record }) => raceKey(nameOf(record.race))).values()].map((rows) => ({
      name: nameOf(rows[0].record.race),
      rows,
    })),
  );

  const names = listed.map(({ name }) => name);
  const entered = enteredOf(typed, ratings, names, context, ratingColumns);
  const boats = entered.filter(({ terms }) => boatLabel(terms[0].entry));
  // Her finishes have the sail number that was typed for her.
  for (const boat of entered)
    for (const { entry } of boat.terms) entry.sail = boat.typed.record.sail ?? entry.sail;
  const lineUp = lineUps(boats, settings);
  const { entries } = lineUp(names.length);
  const warnings = entered.flatMap((boat) => boat.warnings);
  // A boat with one row loses nothing by being copied again, but one with more would lose her earlier ratings.
  const used = new Set(entered.map(({ terms }) => terms[0].row));
  for (const rows of copy?.boats ?? [])
    if (rows.length > 1 && !rows.some((row) => used.has(row)))
      warnings.push(messages.strayRows(rows[0].record.sail ?? rows[0].record.boat!));
  warnings.push(...lostColumns(copy, entryTable.headers));
  if (boats.length < typed.length) warnings.push(messages.unnamedEntry());
  for (const [, again] of groupBy(entries, ({ key }) => key).values())
    if (again) warnings.push(messages.enteredTwice(boatLabel(again)));
  if (raceTable.rows.some(({ empty, record }) => !empty && !record.race))
    warnings.push(messages.unnamedRace());

  const races = listed.map((race, at): ListedRace => ({
    ...race,
    ...lineUp(at),
    finishes: new Map(),
    warnings: race.rows.flatMap((row) => raceRowNotes(row, lineUp(at))),
  }));
  const legs = once(() => splitRaces(input.legs ?? [], () => nameOf));
  const tables = { input, settings, context, copy, raceTable, finishTable, nameOf, legs, warnings };
  const sailCells = boats.map(
    ({ typed }) => input.entries[typed.index!][entryTable.columns.get("sail")!.index],
  );
  const finder = entryFinder(entries, sailCells, boats);
  const regatta = { ...tables, scorings, ratingColumns, entered, boats, entries, ...finder, races };
  joinFinishes(regatta);
  return regatta;
}

/** Whether anybody has a time, a code or points in it. */
export function hasResults({ finishes }: ListedRace): boolean {
  return [...finishes.values()].some((rows) => rows.some(isRecorded));
}

export function dateOf({ rows }: ListedRace): Day | undefined {
  return rows.find(({ record }) => record.date)?.record.date;
}

/** The race that a user names. Throws an InputError if there is none. */
export function findRace({ races, nameOf }: Regatta, name: Cell): ListedRace {
  const race = races.find((other) => raceKey(other.name) === raceKey(nameOf(name)));
  if (!race) throw new InputError(messages.noSuchRace(name));
  return race;
}
