import { typeKey } from "../../finrating/boat-types/table";
import { refKey } from "../../orc/identity";
import { nameKey, rollOfRows } from "../../register/find-boat";
import { messages as identityMessages } from "../../register/identity/messages";
import type { Asked } from "../../register/identity/roll";
import { type Cell, cellText, isBlankOrZero } from "../../tables/cells";
import { type Context, isNotApplicable } from "../../tables/fields";
import { groupBy } from "../../tables/groups";
import { InputError } from "../../tables/input-error";
import { compareText } from "../../tables/order";
import { localName, t } from "../../text/language";
import { type Note, placed } from "../../text/notes";
import { classKey } from "../classes";
import {
  boatLabel,
  entriesOf,
  type Entry,
  ENTRY_FIELDS,
  entryOf,
  type EntryRow,
  noteBareNumbers,
  tellClassesApart,
} from "../entries";
import type { Listed, Ratings } from "../ratings";
import { raceKey } from "../series/race-names";
import { type Copy, type CopyRow, ENTERED_FIELDS, hasRating } from "./copy";
import { positionOf } from "./from-race";
import { matchCopy } from "./match-copy";
import { messages } from "./messages";
import { isRatingKey, RATING, type RatingColumn, ratingIn } from "./rating-columns";

/** A boat's class and ratings from one race on. */
export interface Term {
  /** The race's position: the number of races for one that is yet to be added, and Infinity if it can't be told. */
  from: number;
  entry: Entry;
  /** Her row in the regatta's copy of its ratings, if she has one. */
  row?: CopyRow;
}

/** One row of the entries through the regatta. */
export interface Entered {
  typed: EntryRow;
  /** At least one, in order. The first also holds for any races before it. */
  terms: Term[];
  /** What the scorer must settle. */
  warnings: Note[];
}

export function termIn({ terms }: Entered, race: number): Term {
  return terms.reduce((held, term) => (term.from <= race ? term : held));
}

/** Whether her row in the copy is final, so that what is typed in the entries no longer counts. */
export function isFixed({ row }: Term): boolean {
  return row?.record.from !== undefined;
}

/**
 * Whether any of her rows has a rating in this column; under Rating, one from the source will do. Until one has, what is
 * typed in the entries is her first rating there, and holds for every race.
 */
export function holdsRating(rows: readonly (CopyRow | undefined)[], column: RatingColumn): boolean {
  const has = ({ record, problems }: CopyRow): boolean =>
    ratingIn(record, column) !== undefined ||
    problems.some(({ key }) => key === column.key) ||
    (column === RATING && hasRating(record));
  return rows.some((row) => row && has(row));
}

/** Whether she has the numbers of another type than the one that is typed for her. */
export function hasOtherType({ type }: EntryRow["record"], { tableType }: CopyRow["record"]): boolean {
  return !!type && !!tableType && typeKey(type) !== typeKey(tableType);
}

function ratingText(cell: Cell): string {
  return isBlankOrZero(cell) ? "" : String(Number(cellText(cell).replace(",", ".")) || cellText(cell));
}

/** The number 0 may be a blank or a rating. The text "0" is a rating. A dash says no more than a blank. */
function isSameRating(typed: Cell, held: Cell): boolean {
  return (
    ratingText(typed) === ratingText(held) ||
    (typed === 0 && held === "0") ||
    [typed, held].every((cell) => isBlankOrZero(cell) || isNotApplicable(cell))
  );
}

/** The headers under which the entries no longer say what her latest row does. `fixed` are the columns that she has held. */
function retyped(typed: EntryRow, term: Term, copy: Copy, fixed: readonly RatingColumn[]): string[] {
  const [{ record, problems = [] }, held] = [typed, term.row?.record];
  if (!held) return [];
  const isUnread = (key: string): boolean => isFixed(term) && problems.some((problem) => problem.key === key);
  const differs = {
    class: isFixed(term) && record.class !== undefined && classKey(record.class) !== classKey(held.class),
    type: isFixed(term) && hasOtherType(record, held),
    ref: copy.hasListings && !!record.ref && !!held.ref && refKey(record.ref) !== refKey(held.ref),
    spinnaker: isFixed(term) && record.spinnaker !== held.spinnaker,
  };
  const ratings = (isFixed(term) ? fixed : []).filter(
    (column) => isUnread(column.key) || !isSameRating(ratingIn(record, column), ratingIn(held, column)),
  );
  return [
    ...(Object.keys(differs) as (keyof typeof differs)[])
      .filter((key) => differs[key] || isUnread(key))
      .map((key) => localName(ENTRY_FIELDS[key].header)),
    ...ratings.map((column) => (column === RATING ? localName(column.header) : column.header)),
  ];
}

/** Her ratings in her row of the copy. A doubt that was copied with them stands until she is said to be the same boat. */
function listedInRow(asked: Asked, row: CopyRow | undefined, { boats }: Copy): Listed {
  if (!row?.listed) throw new InputError(messages.notCopied());
  const { record, listed } = row;
  const roll = rollOfRows(asked.sameBoat === false && !record.doubt ? boats.map(([first]) => first) : [row]);
  const isRated = hasRating(record);
  if (asked.sameBoat === false && isRated && !record.tableType && roll.fitting(asked).length === 0)
    throw new InputError(messages.refusedCopy());
  if (!isRated) return listed;
  const advice = (sentence: string): string =>
    `${sentence} ${t`If that changes her rating, choose Update ratings in the pane, from the first race.`}`;
  // A table boat is asked whether she is some certificate's holder, and no confirms the numbers that she has.
  const isAnswered = asked.sameBoat === !record.tableType;
  const copied = [
    ...(record.doubt && !isAnswered ? [identityMessages.copied(record.doubt)] : []),
    ...(record.warning ? [messages.copiedWarning(record.warning)] : []),
  ].map((note) => (record.from ? placed(note, {}, advice) : note));
  const own = record.doubt || asked.sameBoat ? [] : roll.doubts({ boat: asked.boat }, row);
  return { ...listed, doubts: [...own, ...copied] };
}

interface Copied {
  copy: Copy;
  races: string[];
  context: Context;
  columns: readonly RatingColumn[];
}

/** Her entry as a row of the copy has it. Until the row is fixed, what is typed in the entries comes first. */
function entryIn(
  typed: EntryRow,
  row: CopyRow | undefined,
  fixed: readonly RatingColumn[],
  { copy, context }: Copied,
): Entry {
  const { sail = typed.record.sail, boat, from, class: name, spinnaker } = row?.record ?? {};
  const named = { ...typed.record, sail, boat: typed.record.boat ?? boat };
  const isHeld = (key: string): boolean => !isRatingKey(key) || fixed.some((column) => column.key === key);
  const problems = [
    ...(typed.problems ?? []).filter(({ key }) => !from || !isHeld(key)),
    ...(row?.problems ?? []).filter(({ key }) => key in ENTERED_FIELDS || (isRatingKey(key) && isHeld(key))),
  ];
  const held = Object.fromEntries(fixed.map((column) => [column.key, ratingIn(row?.record, column)]));
  const record = from ? { ...named, class: name, spinnaker, ...held } : named;
  const notes = [...(typed.notes ?? []), ...(row?.notes ?? [])];
  const ratings: Ratings = { find: (asked) => listedInRow(asked, row, copy) };
  return entryOf(
    { record, problems, index: typed.index, notes },
    copy.hasListings ? ratings : undefined,
    context,
  );
}

function enteredIn(typed: EntryRow, rows: CopyRow[], copied: Copied): Entered {
  const { copy, races, columns } = copied;
  const fixed = [RATING, ...columns].filter((column) => holdsRating(rows, column));
  const all = (rows.length > 0 ? rows : [undefined]).map((row) => ({
    row,
    from: row?.record.from ? positionOf(races, row.record.from) : -1,
    entry: entryIn(typed, row, fixed, copied),
  }));
  const label = typed.record.sail ?? boatLabel(all[0].entry);
  const terms = all.map((term): Term => ({ ...term, from: term.from ?? Infinity }));
  const keyOf = ({ row }: Term): string => raceKey(row?.record.from ?? "");
  terms.sort((a, b) => a.from - b.from || compareText(keyOf(a), keyOf(b)));
  const latest = terms[terms.length - 1];
  for (const { entry } of terms) entry.latest = latest.entry;
  const changed = retyped(typed, latest, copy, fixed);
  const warnings = [
    ...(changed.length > 0 ? [messages.retyped(label, changed)] : []),
    ...(terms[0].from > 0 ? [messages.noFirstRow(label)] : []),
    ...terms.slice(1).flatMap((term, at) => {
      const from = term.row!.record.from ?? "";
      if (term.from === Infinity) return messages.unknownFrom(label, from);
      return term.from < 0 || keyOf(term) === keyOf(terms[at]) ? messages.copiedTwice(label) : [];
    }),
  ];
  return { typed, terms, warnings };
}

/** The ratings may have two boats with one sail number. Until they are copied, their names say that they are two. */
function tellUncopiedApart(entered: readonly Entered[]): void {
  const uncopied = entered.flatMap(({ terms: [{ row, entry }] }) => (!row && entry.listed ? entry : []));
  for (const same of groupBy(uncopied, ({ key }) => key).values())
    if (same.length > 1 && same.every(({ boat }) => boat))
      for (const entry of same) entry.key += nameKey(entry.boat);
}

/** Each entry with her terms. Without a copy she has one, from the ratings as they are now. */
export function enteredOf(
  rows: readonly EntryRow[],
  ratings: Copy | Ratings | undefined,
  races: string[],
  context: Context,
  columns: readonly RatingColumn[] = [],
): Entered[] {
  if (!ratings || "find" in ratings) {
    const entries = entriesOf(rows, ratings, context);
    return rows.map((typed, at) => ({ typed, terms: [{ from: -1, entry: entries[at] }], warnings: [] }));
  }
  const copied = matchCopy(
    ratings,
    rows.map(({ record }) => record),
  );
  const entered = rows.map((typed, at) =>
    enteredIn(typed, copied[at], { copy: ratings, races, context, columns }),
  );
  tellUncopiedApart(entered);
  tellClassesApart(entered.map(({ terms }) => terms.map(({ entry }) => entry)));
  noteBareNumbers(entered.flatMap(({ terms }) => terms.map(({ entry }) => entry)));
  return entered;
}
