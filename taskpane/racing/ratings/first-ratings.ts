// A boat that has raced may yet get her first rating for some scoring. It holds for all her races, and is then fixed too.
import { refKey } from "../../../src/orc/identity";
import type { Entry } from "../../../src/scoring/entries";
import { ratingField } from "../../../src/scoring/methods/method";
import type { CopyRow } from "../../../src/scoring/regatta/copy";
import { classTest, looksUp } from "../../../src/scoring/regatta/members";
import type { Regatta } from "../../../src/scoring/regatta/open";
import { isMark, RATING, type RatingColumn, ratingIn } from "../../../src/scoring/regatta/rating-columns";
import type { Scoring } from "../../../src/scoring/regatta/scorings";
import { type Entered, holdsRating, isFixed } from "../../../src/scoring/regatta/terms";
import { isBlank, isBlankOrZero } from "../../../src/tables/cells";
import { readField } from "../../../src/tables/fields";
import { attempt, InputError } from "../../../src/tables/input-error";
import { remember } from "../../../src/tables/remember";
import { type Held, listingOf, picked } from "./copy-rows";

export function rowsOf({ terms }: Entered): CopyRow[] {
  return terms.flatMap(({ row }) => row ?? []);
}

/** Gives the scorings that are for a boat's class. */
export function scoringFinder(regatta: Regatta): (boat: Entered) => Scoring[] {
  const testOf = remember((scoring: Scoring) => classTest(regatta, scoring));
  return ({ terms }) =>
    regatta.scorings.filter((scoring) => terms.some(({ entry }) => testOf(scoring)(entry)));
}

function usersOf({ scorings }: Regatta, column: RatingColumn): Scoring[] {
  return scorings.filter((scoring) => (scoring.column ?? RATING).key === column.key);
}

/** Why some scoring can't use what is typed for her in this column. */
export function refusalOf(regatta: Regatta, boat: Entered, column: RatingColumn): InputError | undefined {
  const cell = ratingIn(boat.typed.record, column);
  return usersOf(regatta, column)
    .map(({ settings: { method } }) => {
      if (!isMark(cell, method) || !method?.rating || method.hasCurves) return undefined;
      return attempt(() => readField(ratingField(method.rating!, column.header), cell, regatta.context));
    })
    .find((found) => found instanceof InputError);
}

/** Her typed ratings in those of these columns where her rows have none. One that can't be read waits to be corrected. */
export function firstRatings(regatta: Regatta, boat: Entered, columns: readonly RatingColumn[]): Held {
  const isSound = (column: RatingColumn): boolean => {
    const cell = ratingIn(boat.typed.record, column);
    // A formula gives 0 for a rating that it has yet to find.
    const says =
      Number(cell) === 0
        ? usersOf(regatta, column).some(({ settings }) => isMark(cell, settings.method))
        : !isBlankOrZero(cell);
    return says && !refusalOf(regatta, boat, column);
  };
  const first = columns.filter((column) => !holdsRating(rowsOf(boat), column) && isSound(column));
  return picked(
    boat.typed.record,
    first.map(({ key }) => key),
  );
}

/** A dash in each column where others race with a rating and she has none. One that she gets later waits for an update. */
export function absences({ entered, ratingColumns }: Regatta, boat: Entered): Held {
  const isTyped = ({ typed }: Entered, column: RatingColumn): boolean =>
    !isBlank(ratingIn(typed.record, column)) || !!typed.problems?.some(({ key }) => key === column.key);
  const missed = ratingColumns.filter(
    (column) =>
      !isTyped(boat, column) &&
      !holdsRating(rowsOf(boat), column) &&
      entered.some((other) => isTyped(other, column)),
  );
  return Object.fromEntries(missed.map(({ key }) => [key, "-"]));
}

function lacksPolar({ record }: CopyRow, scorings: readonly Scoring[]): boolean {
  return !!record.ref && !record.polar && scorings.some(({ settings }) => settings.method?.rule === "ORC");
}

function lacksListing(boat: Entered, scorings: readonly Scoring[]): boolean {
  return isFixed(boat.terms[0]) && scorings.some(looksUp) && !holdsRating(rowsOf(boat), RATING);
}

/** Whether one of her scorings needs something of the source that her rows have never had. */
export function awaitsListing(boat: Entered, scorings: readonly Scoring[]): boolean {
  return lacksListing(boat, scorings) || rowsOf(boat).some((row) => lacksPolar(row, scorings));
}

/** What the source `now` has for one of her rows: her first ratings, or the rest of the very certificate that it holds. */
export function firstListing(boat: Entered, row: CopyRow, now: Entry, scorings: readonly Scoring[]): Held {
  const listing = listingOf(now);
  if (lacksListing(boat, scorings)) return listing;
  const isSame = lacksPolar(row, scorings) && refKey(listing.ref) === refKey(row.record.ref);
  return isSame ? picked(listing, ["numbers", "polar"]) : {};
}
