import { refKey } from "../../../src/orc/identity";
import { nameKey } from "../../../src/register/find-boat";
import { type Entry, entryOf, type EntryRow } from "../../../src/scoring/entries";
import { openRatings } from "../../../src/scoring/ratings";
import {
  copiedBoatKey,
  type COPY_FIELDS,
  type CopyRow,
  hasRating,
  RATED_KEYS,
} from "../../../src/scoring/regatta/copy";
import { FIRST } from "../../../src/scoring/regatta/from-race";
import { hasResults, type Regatta } from "../../../src/scoring/regatta/open";
import { isMark, RATING, type RatingColumn, ratingIn } from "../../../src/scoring/regatta/rating-columns";
import type { Scoring } from "../../../src/scoring/regatta/scorings";
import { type Entered, hasOtherType, isFixed } from "../../../src/scoring/regatta/terms";
import { cellText, type Grid } from "../../../src/tables/cells";
import { type DraftRow, type TableEdit } from "../../../src/tables/edit";
import { groupBy } from "../../../src/tables/groups";
import { InputError } from "../../../src/tables/input-error";
import { sailKey } from "../../../src/tables/sail-numbers";
import { localName, t } from "../../../src/text/language";
import {
  type Held,
  identityOf,
  isShortFor,
  listedClass,
  listingOf,
  picked,
  typedCells,
  valueIn,
  writeRow,
} from "./copy-rows";
import { draftCopy } from "./draft-copy";
import { absences, awaitsListing, firstListing, firstRatings, rowsOf, scoringFinder } from "./first-ratings";

/** Whether her rows may no longer say rightly who she is: they have a doubt or a warning, or another name than her entry. */
function isInQuestion({ typed: { record }, terms }: Entered): boolean {
  const isRenamed = (held: Held): boolean => !!record.boat && nameKey(record.boat) !== nameKey(held.boat);
  return terms.some(
    ({ row }) => row?.listed && (row.record.doubt || row.record.warning || isRenamed(row.record)),
  );
}

/** Whether she has yet to get her ratings from the source: she is new, had none there, or may be another boat. */
function awaitsCopy(boat: Entered): boolean {
  const [first] = boat.terms;
  const [held, { ref, sameBoat }] = [first.row?.record, boat.typed.record];
  if (isFixed(first)) return false;
  if (!held || !hasRating(held) || sameBoat === false || isInQuestion(boat)) return true;
  if (hasOtherType(boat.typed.record, held)) return true;
  return !!ref && !!held.ref && refKey(ref) !== refKey(held.ref);
}

/** Whether she has raced with ratings that the source may now confirm as hers, or cast doubt on. */
function awaitsSettling(boat: Entered): boolean {
  return isFixed(boat.terms[0]) && boat.typed.record.sameBoat !== false && isInQuestion(boat);
}

/** Whether `copyEdit` has a use for the source, which can be long to read. */
export function needsSource(regatta: Regatta): boolean {
  const scoringsOf = scoringFinder(regatta);
  return regatta.entered.some(
    (boat) => awaitsCopy(boat) || awaitsSettling(boat) || awaitsListing(boat, scoringsOf(boat)),
  );
}

/** The cells that make a row final: from now on it holds her class and typed ratings, whatever the entries say. */
export function fixedCells(regatta: Regatta, boat: Entered, held: Held): Held {
  const [{ entry }] = boat.terms;
  const ratings = {
    ...typedCells(entry),
    ...absences(regatta, boat),
    ...firstRatings(regatta, boat, regatta.ratingColumns),
  };
  return { from: localName(FIRST), class: entry.typed.class ?? held.class, ...ratings };
}

/** Whether her entry can be read. A scoring's own column may have an error, which is that scoring's alone. */
export function isReadable({ problems = [] }: EntryRow, columns: readonly RatingColumn[]): boolean {
  return problems.every(({ key }) => columns.some((column) => column.key === key));
}

/**
 * Whether her row must become final: at the regatta's first results, or for a late entry once she is in a race. An
 * entry is typed a cell at a time, so she is left open while she lacks a rating, or the class that others have.
 */
function isDue(
  { entries, races, copy, ratingColumns }: Regatta,
  { typed, terms }: Entered,
  held: Held,
  scorings: readonly Scoring[],
): boolean {
  const sailed = races.filter(hasResults);
  const isLate = copy!.boats.some(([{ record }]) => record.from);
  const hasRaced = sailed.some(({ finishes }) => !isLate || finishes.has(terms[0].entry.key));
  const isRatedUnder = ({ settings: { method }, column }: Scoring): boolean =>
    column && column !== RATING ? isMark(ratingIn(held, column), method) : !method?.rating;
  const isRated = hasRating(held) || /\d/.test(cellText(held.rating)) || scorings.some(isRatedUnder);
  const isClassed = held.class !== undefined || entries.every((other) => !other.class);
  return hasRaced && isRated && isClassed && isReadable(typed, ratingColumns);
}

/** Whether only her class tells her from another entry. */
function hasTwin({ terms: [{ entry }] }: Entered, { entries }: Regatta): boolean {
  const isTwin = (other: Entry): boolean =>
    other.class !== "" &&
    other.classKey !== entry.classKey &&
    other.row !== entry.row &&
    sailKey(other.sail) === sailKey(entry.sail) &&
    (!other.boat || !entry.boat || nameKey(other.boat) === nameKey(entry.boat));
  return entry.class !== "" && entry.sail !== "" && entries.some(isTwin);
}

function copiedCells(found: Entry): Held {
  const cells = { ...identityOf(found), ...listingOf(found), class: listedClass(found) };
  if (!(found.listed instanceof InputError) || found.typed.rating !== undefined) return cells;
  return {
    ...cells,
    notes: `${cells.notes} ${t`Add her to the table that the ratings come from, or type her Rating in the entries.`}`,
  };
}

/** The rows of a boat that has raced follow a correction of her sail number. */
function followSail({ typed: { record }, terms }: Entered, rowOf: (row: CopyRow) => DraftRow<"sail">): void {
  const held = terms[0].row!.record.sail;
  if (!record.sail || sailKey(record.sail) === sailKey(held) || isShortFor(record.sail, held)) return;
  for (const { row } of terms) rowOf(row!).set("sail", record.sail);
}

/** Her rows that have just the ratings which the source gives her `now` take its doubt, or lose theirs, and her name. */
function settle(
  boat: Entered,
  now: Entry,
  rowOf: (row: CopyRow) => DraftRow<keyof typeof COPY_FIELDS>,
): void {
  const listing = listingOf(now);
  const rows = rowsOf(boat);
  const same = rows.filter(({ record }) =>
    RATED_KEYS.every((key) => valueIn(record, key) === valueIn(listing, key)),
  );
  if (!hasRating(listing) || same.length === 0) return;
  for (const row of same) writeRow(rowOf(row), picked(listing, ["doubt", "warning", "notes"]));
  for (const row of now.boat ? rows : []) rowOf(row).set("boat", now.boat);
}

/**
 * Gives each new entry a row in the regatta's copy of its ratings, and makes rows final once they are raced with.
 * It never changes a rating or a class that a final row has. Undefined if there is nothing to do.
 */
export function copyEdit(regatta: Regatta, source?: Grid): TableEdit | undefined {
  const { copy, entered, context, ratingColumns } = regatta;
  if (!copy) return undefined;
  const ratings = openRatings(source);
  const { table, rowOf } = draftCopy(regatta);
  const scoringsOf = scoringFinder(regatta);
  const inUse = new Set(entered.flatMap(({ terms }) => terms.map(({ row }) => row)));
  // The row of a mistyped or withdrawn entry is used again, unless it has been raced with.
  const spare = copy.boats.flat().filter((row) => !inUse.has(row) && !row.record.from);
  const sameKeyed = groupBy(entered, ({ terms }) => terms[0].entry.key);
  // A boat that is entered twice may have two ratings. The results say so.
  const boats = entered.filter(({ terms }) => sameKeyed.get(terms[0].entry.key)!.length === 1);
  for (const boat of boats.filter(({ terms }) => isFixed(terms[0]))) {
    followSail(boat, rowOf);
    const first = firstRatings(regatta, boat, [RATING, ...ratingColumns]);
    for (const row of rowsOf(boat)) writeRow(rowOf(row), first);
  }
  for (const boat of ratings ? boats.filter((each) => awaitsListing(each, scoringsOf(each))) : []) {
    const now = entryOf(boat.typed, ratings, context);
    for (const row of rowsOf(boat)) writeRow(rowOf(row), firstListing(boat, row, now, scoringsOf(boat)));
  }
  for (const boat of ratings ? boats.filter(awaitsSettling) : [])
    settle(boat, entryOf(boat.typed, ratings, context), rowOf);

  const open = boats
    .filter(({ terms }) => !isFixed(terms[0]))
    .map((boat) => {
      const [{ row, entry }] = boat.terms;
      const copied =
        ratings && awaitsCopy(boat) ? copiedCells(entryOf(boat.typed, ratings, context)) : undefined;
      const apart = hasTwin(boat, regatta) ? { enteredIn: entry.class } : undefined;
      const held = { ...identityOf(entry), ...row?.record, ...copied, ...apart };
      const fixed = { ...identityOf(entry), ...copied, ...fixedCells(regatta, boat, held) };
      const cells = isDue(regatta, boat, { ...held, ...fixed }, scoringsOf(boat)) ? fixed : copied;
      return { row, held, cells: cells || (row && apart) ? { ...cells, ...apart } : undefined };
    });
  const taken = copy.boats
    .flat()
    .filter((row) => !spare.includes(row) && !open.some((each) => each.row === row));
  const sameNamed = groupBy(
    [...taken.map(({ record }) => record), ...open.map(({ held }) => held)],
    copiedBoatKey,
  );
  for (const { row, held, cells } of open) {
    if (!cells || sameNamed.get(copiedBoatKey(held))!.length > 1 || !(held.sail || held.boat)) continue;
    const at = spare.findIndex(({ record }) => copiedBoatKey(record) === copiedBoatKey(held));
    const place = row ?? (ratings ? spare.splice(Math.max(0, at), 1)[0] : undefined);
    writeRow(place ? rowOf(place) : table.add(), cells);
  }
  return table.edit();
}

/** A scoring that was added in mid-season takes ratings for the sailed races until another race is added. This ends that. */
export function closingEdit(regatta: Regatta): TableEdit | undefined {
  if (!regatta.copy) return undefined;
  const { table, rowOf } = draftCopy(regatta);
  for (const boat of regatta.entered.filter(({ terms }) => isFixed(terms[0]))) {
    const dashes = absences(regatta, boat);
    for (const row of rowsOf(boat)) writeRow(rowOf(row), dashes);
  }
  return table.edit();
}
