import { refKey } from "../../orc/identity";
import { nameKey, rollOfRows } from "../../register/find-boat";
import { messages as identityMessages } from "../../register/identity/messages";
import type { Asked } from "../../register/identity/roll";
import { type Cell, cellText, isBlankOrZero } from "../../tables/cells";
import type { Context } from "../../tables/fields";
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
import { type Copy, type CopyRow, ENTERED_FIELDS, matchCopy, RATED_KEYS } from "./copy";
import { positionOf } from "./from-race";
import { messages } from "./messages";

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

function ratingText(cell: Cell): string {
  return isBlankOrZero(cell) ? "" : String(Number(cellText(cell).replace(",", ".")) || cellText(cell));
}

/** The number 0 may be a blank or a rating. The text "0" is a rating. */
function isSameRating(typed: Cell, held: Cell): boolean {
  return ratingText(typed) === ratingText(held) || (typed === 0 && held === "0");
}

/** The headers under which the entries no longer say what her latest row does. */
function retyped({ record: typed, problems = [] }: EntryRow, term: Term, copy: Copy): string[] {
  const held = term.row?.record;
  if (!held) return [];
  const differs = {
    class: isFixed(term) && typed.class !== undefined && classKey(typed.class) !== classKey(held.class),
    ref: copy.hasListings && !!typed.ref && !!held.ref && refKey(typed.ref) !== refKey(held.ref),
    rating: isFixed(term) && !isSameRating(typed.rating, held.rating),
    spinnaker: isFixed(term) && typed.spinnaker !== held.spinnaker,
  };
  return (Object.keys(differs) as (keyof typeof differs)[])
    .filter((key) => differs[key] || (isFixed(term) && problems.some((problem) => problem.key === key)))
    .map((key) => localName(ENTRY_FIELDS[key].header));
}

/** Her ratings in her row of the copy. A doubt that was copied with them stands until she is said to be the same boat. */
function listedInRow(asked: Asked, row: CopyRow | undefined, { boats }: Copy): Listed {
  if (!row?.listed) throw new InputError(messages.notCopied());
  const { record, listed } = row;
  const roll = rollOfRows(asked.sameBoat === false && !record.doubt ? boats.map(([first]) => first) : [row]);
  const isRated = RATED_KEYS.some((key) => key in record);
  if (asked.sameBoat === false && isRated && roll.fitting(asked).length === 0)
    throw new InputError(messages.refusedCopy());
  if (!isRated) return listed;
  const advice = (sentence: string): string =>
    `${sentence} ${t`If that changes her rating, choose Update ratings in the pane, from the first race.`}`;
  const copied = [
    ...(record.doubt && !asked.sameBoat ? [identityMessages.copied(record.doubt)] : []),
    ...(record.warning ? [messages.copiedWarning(record.warning)] : []),
  ].map((note) => (record.from ? placed(note, {}, advice) : note));
  const own = record.doubt || asked.sameBoat ? [] : roll.doubts({ boat: asked.boat }, row);
  return { ...listed, doubts: [...own, ...copied] };
}

/** Her entry as a row of the copy has it. Until the row is fixed, what is typed in the entries comes first. */
function entryIn(typed: EntryRow, row: CopyRow | undefined, copy: Copy, context: Context): Entry {
  const { sail = typed.record.sail, boat, from, class: name, rating, spinnaker } = row?.record ?? {};
  const named = { ...typed.record, sail, boat: typed.record.boat ?? boat };
  const problems = row?.problems.filter(({ key }) => key in ENTERED_FIELDS) ?? [];
  const entered = from
    ? { record: { ...named, class: name, rating, spinnaker }, problems }
    : { record: named, problems: [...(typed.problems ?? []), ...problems] };
  const notes = [...(typed.notes ?? []), ...(row?.notes ?? [])];
  const ratings: Ratings = { find: (asked) => listedInRow(asked, row, copy) };
  return entryOf({ ...entered, index: typed.index, notes }, copy.hasListings ? ratings : undefined, context);
}

function enteredIn(typed: EntryRow, rows: CopyRow[], copy: Copy, races: string[], context: Context): Entered {
  const all = (rows.length > 0 ? rows : [undefined]).map((row) => ({
    row,
    from: row?.record.from ? positionOf(races, row.record.from) : -1,
    entry: entryIn(typed, row, copy, context),
  }));
  const label = typed.record.sail ?? boatLabel(all[0].entry);
  const terms = all.map((term): Term => ({ ...term, from: term.from ?? Infinity }));
  const keyOf = ({ row }: Term): string => raceKey(row?.record.from ?? "");
  terms.sort((a, b) => a.from - b.from || compareText(keyOf(a), keyOf(b)));
  const latest = terms[terms.length - 1];
  for (const { entry } of terms) entry.latest = latest.entry;
  const changed = retyped(typed, latest, copy);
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
): Entered[] {
  if (!ratings || "find" in ratings) {
    const entries = entriesOf(rows, ratings, context);
    return rows.map((typed, at) => ({ typed, terms: [{ from: -1, entry: entries[at] }], warnings: [] }));
  }
  const copied = matchCopy(
    ratings,
    rows.map(({ record }) => record),
  );
  const entered = rows.map((typed, at) => enteredIn(typed, copied[at], ratings, races, context));
  tellUncopiedApart(entered);
  tellClassesApart(entered.map(({ terms }) => terms.map(({ entry }) => entry)));
  noteBareNumbers(entered.flatMap(({ terms }) => terms.map(({ entry }) => entry)));
  return entered;
}
