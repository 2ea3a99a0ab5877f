import { refKey } from "../../../src/orc/identity";
import { nameKey } from "../../../src/register/find-boat";
import { type Entry, entryOf } from "../../../src/scoring/entries";
import { openRatings } from "../../../src/scoring/ratings";
import { COPY_FIELDS, type CopyRow, RATED_KEYS } from "../../../src/scoring/regatta/copy";
import { FIRST } from "../../../src/scoring/regatta/from-race";
import { hasResults, type Regatta } from "../../../src/scoring/regatta/open";
import { type Entered, isFixed } from "../../../src/scoring/regatta/terms";
import { cellText, type Grid } from "../../../src/tables/cells";
import { type DraftRow, draftTable, type TableEdit } from "../../../src/tables/edit";
import { groupBy } from "../../../src/tables/groups";
import { InputError } from "../../../src/tables/input-error";
import { sailKey } from "../../../src/tables/sail-numbers";
import { localName, t } from "../../../src/text/language";
import {
  hasRating,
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
  return !!ref && !!held.ref && refKey(ref) !== refKey(held.ref);
}

/** Whether she has raced with ratings that the source may now confirm as hers, or cast doubt on. */
function awaitsSettling(boat: Entered): boolean {
  return isFixed(boat.terms[0]) && boat.typed.record.sameBoat !== false && isInQuestion(boat);
}

/** Whether `copyEdit` has a use for the source, which can be long to read. */
export function needsSource({ entered }: Regatta): boolean {
  return entered.some((boat) => awaitsCopy(boat) || awaitsSettling(boat));
}

/** The cells that make a row final: from now on it holds her class and typed rating, whatever the entries say. */
export function fixedCells({ terms: [{ entry }] }: Entered, held: Held): Held {
  return { from: localName(FIRST), class: entry.typed.class ?? held.class, ...typedCells(entry) };
}

/**
 * Whether her row must become final: at the regatta's first results, or for a late entry once she is in a race. An
 * entry is typed a cell at a time, so she is left open while she lacks a rating, or the class that others have.
 */
function isDue({ settings, entries, races, copy }: Regatta, { typed, terms }: Entered, held: Held): boolean {
  const sailed = races.filter(hasResults);
  const isLate = copy!.boats.some(([{ record }]) => record.from);
  const hasRaced = sailed.some(({ finishes }) => !isLate || finishes.has(terms[0].entry.key));
  const isRated =
    hasRating(held) || /\d/.test(cellText(held.rating)) || settings.method?.rating === undefined;
  const isClassed = held.class !== undefined || entries.every((other) => !other.class);
  return hasRaced && isRated && isClassed && !typed.problems?.length;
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
  { terms }: Entered,
  now: Entry,
  rowOf: (row: CopyRow) => DraftRow<keyof typeof COPY_FIELDS>,
): void {
  const listing = listingOf(now);
  const rows = terms.map(({ row }) => row!);
  const same = rows.filter(({ record }) =>
    RATED_KEYS.every((key) => valueIn(record, key) === valueIn(listing, key)),
  );
  if (!hasRating(listing) || same.length === 0) return;
  for (const row of same) writeRow(rowOf(row), picked(listing, ["doubt", "warning", "notes"]));
  for (const row of now.boat ? rows : []) rowOf(row).set("boat", now.boat);
}

/**
 * Gives each new entry a row in the regatta's copy of its ratings, and makes rows final once they are raced with.
 * It never changes a final row's ratings or class. Undefined if there is nothing to do.
 */
export function copyEdit(regatta: Regatta, source?: Grid): TableEdit | undefined {
  const { copy, entered, context, input } = regatta;
  if (!copy) return undefined;
  const ratings = openRatings(source);
  const table = draftTable(input.ratings!, COPY_FIELDS);
  const rowOf = ({ index }: CopyRow): (typeof table.rows)[number] => table.rows[index - copy.headerRow - 1];
  const inUse = new Set(entered.flatMap(({ terms }) => terms.map(({ row }) => row)));
  // The row of a mistyped or withdrawn entry is used again, unless it has been raced with.
  const spare = copy.boats.flat().filter((row) => !inUse.has(row) && !row.record.from);
  const keyOf = ({ sail, boat }: Held): string => `${sailKey(sail)} ${nameKey(boat)}`;
  const sameKeyed = groupBy(entered, ({ terms }) => terms[0].entry.key);
  // A boat that is entered twice may have two ratings. The results say so.
  const boats = entered.filter(({ terms }) => sameKeyed.get(terms[0].entry.key)!.length === 1);
  for (const boat of boats) if (isFixed(boat.terms[0])) followSail(boat, rowOf);
  for (const boat of ratings ? boats.filter(awaitsSettling) : [])
    settle(boat, entryOf(boat.typed, ratings, context), rowOf);

  const open = boats
    .filter(({ terms }) => !isFixed(terms[0]))
    .map((boat) => {
      const [{ row, entry }] = boat.terms;
      const copied =
        ratings && awaitsCopy(boat) ? copiedCells(entryOf(boat.typed, ratings, context)) : undefined;
      const held = { ...identityOf(entry), ...row?.record, ...copied };
      const fixed = { ...identityOf(entry), ...copied, ...fixedCells(boat, held) };
      return { row, held, cells: isDue(regatta, boat, { ...held, ...fixed }) ? fixed : copied };
    });
  const taken = copy.boats
    .flat()
    .filter((row) => !spare.includes(row) && !open.some((each) => each.row === row));
  const sameNamed = groupBy([...taken.map(({ record }) => record), ...open.map(({ held }) => held)], keyOf);
  for (const { row, held, cells } of open) {
    if (!cells || sameNamed.get(keyOf(held))!.length > 1 || !(held.sail || held.boat)) continue;
    const at = spare.findIndex(({ record }) => keyOf(record) === keyOf(held));
    const place = row ?? (ratings ? spare.splice(Math.max(0, at), 1)[0] : undefined);
    writeRow(place ? rowOf(place) : table.add(), cells);
  }
  return table.edit();
}
