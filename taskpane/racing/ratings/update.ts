import { boatName } from "../../../src/register/find-boat";
import { type Entry, entryOf } from "../../../src/scoring/entries";
import { openRatings, type Ratings } from "../../../src/scoring/ratings";
import { hasRating } from "../../../src/scoring/regatta/copy";
import { FIRST, fromRace } from "../../../src/scoring/regatta/from-race";
import { dateOf, hasResults, type Regatta } from "../../../src/scoring/regatta/open";
import { RATING } from "../../../src/scoring/regatta/rating-columns";
import { type Entered, holdsRating, isFixed, type Term, termIn } from "../../../src/scoring/regatta/terms";
import { nextRaceName } from "../../../src/scoring/series/race-names";
import type { Grid } from "../../../src/tables/cells";
import type { Day } from "../../../src/tables/dates";
import type { TableEdit } from "../../../src/tables/edit";
import { remember } from "../../../src/tables/remember";
import { localName, t } from "../../../src/text/language";
import { changeLines, differences } from "./change-lines";
import { fixedCells, isReadable } from "./copy-edits";
import {
  type Held,
  identityOf,
  isShortFor,
  LISTING_KEYS,
  listedClass,
  listingOf,
  picked,
  typedCells,
  writeRow,
} from "./copy-rows";
import { draftCopy } from "./draft-copy";
import { refusalOf, rowsOf } from "./first-ratings";

/** What the source and the entries now say of one boat, where that is not what she races with. */
export interface Change {
  /** No two are alike. */
  label: string;
  /** Each difference, in words. */
  lines: string[];
  boat: Entered;
  /** What each of her rows from that race on is to hold. OMR rates each for its own date. */
  wanted: Held[];
  /** The later race from which she has these ratings already, if she has. */
  holdsFrom?: string;
}

export interface Changes {
  changes: Change[];
  /** The boats that the source no longer rates, or whose typed rating is impossible. `byRef`: she is entered by a Ref, which a reissue would have replaced. */
  unrated: { label: string; cause: string; byRef: boolean; isRefused?: boolean }[];
}

/** The position of the race after the last one that has results. It may be one that is yet to be added. */
export function nextRace({ races }: Regatta): number {
  return races.map(hasResults).lastIndexOf(true) + 1;
}

export function raceNameAt({ races }: Regatta, position: number): string {
  return races[position]?.name ?? nextRaceName(races.map(({ name }) => name));
}

/** A race's date; and for one that has none, a day that it can't be before. */
export function dayOf({ races }: Regatta, position: number): { date?: Day; earliest: Day } {
  const earlier = races.slice(0, position).map((race) => dateOf(race) ?? 0);
  return { date: races[position] && dateOf(races[position]), earliest: Math.max(0, ...earlier) };
}

/** Her terms from a race on. */
function termsFrom(boat: Entered, position: number): Term[] {
  return boat.terms.slice(boat.terms.indexOf(termIn(boat, position)));
}

/** Her entry as the source and the entries have it now, and the row that it would make. */
function lookUp(
  { context, ratingColumns }: Regatta,
  boat: Entered,
  ratings?: Ratings,
): { now: Entry; wanted: Held } {
  const [{ record, problems = [] }, latest] = [boat.typed, boat.terms[boat.terms.length - 1]];
  const held = latest.row!.record;
  // Her whole sail number still finds her when a bare one has come to fit several boats.
  const sail = !record.rating && isShortFor(record.sail, held.sail) ? held.sail : record.sail;
  const now = entryOf({ record: { ...record, sail } }, ratings, context);
  const listing = listingOf(now);
  const listed = hasRating(listing)
    ? { ...listing, class: listedClass(now) }
    : { ...picked(held, LISTING_KEYS), class: hasRating(held) ? held.class : undefined };
  const kept = ratingColumns
    .filter((column) => holdsRating(rowsOf(boat), column) && !problems.some(({ key }) => key === column.key))
    .map(({ key }) => key);
  // Until her row is final, the entries are used as they are typed, and it has only what the source gives.
  const typed = isFixed(latest) && {
    ...typedCells(now),
    ...picked(record, kept),
    class: now.typed.class ?? listed.class,
  };
  return { now, wanted: { ...listed, ...typed } };
}

/** Her sail number and name, with her class if another entry has the same. */
function nameIn({ entries }: Regatta, entry: Entry): string {
  const isShared = entries.some((other) => other.key !== entry.key && boatName(other) === boatName(entry));
  return isShared ? `${boatName(entry)} (${entry.class})` : boatName(entry);
}

/** Whether a row that she needs from this race on is missing, or names a race that is not there. */
function isBroken([first, ...later]: readonly Term[], position: number): boolean {
  return first.from > position || later.some(({ from }) => from === Infinity);
}

/**
 * What would change from this race on. `sourceFor` gives the source's ratings for the race at a position. Without
 * any, only what is typed in the entries can change.
 */
export function findChanges(
  regatta: Regatta,
  sourceFor: (position: number) => Grid | undefined,
  position: number,
): Changes {
  const open = remember(openRatings);
  const ratingsFor = remember((from: number) => open(sourceFor(from)));
  const linesOf = changeLines(regatta);
  const found: Changes = { changes: [], unrated: [] };
  for (const boat of regatta.entered) {
    const terms = termsFrom(boat, position);
    const last = terms.length - 1;
    if (!terms[last].row || !isReadable(boat.typed, regatta.ratingColumns)) continue;
    const looked = terms.map(({ from }) => lookUp(regatta, boat, ratingsFor(Math.max(from, position))));
    const [label, listing] = [nameIn(regatta, terms[last].entry), listingOf(looked[0].now)];
    const [refusal] = [RATING, ...regatta.ratingColumns].flatMap((column) =>
      holdsRating(rowsOf(boat), column) ? (refusalOf(regatta, boat, column) ?? []) : [],
    );
    if (refusal) {
      found.unrated.push({ label, cause: refusal.message, byRef: false, isRefused: true });
      continue;
    }
    if (looked[0].now.listed && hasRating(terms[last].row.record) && !hasRating(listing))
      found.unrated.push({ label, cause: listing.notes ?? "", byRef: boat.typed.record.ref !== undefined });
    const differs = terms.map(
      ({ row }, at) => differences(regatta, row!.record, looked[at].wanted).length > 0,
    );
    const [at, broken] = [differs.indexOf(true), isBroken(terms, position)];
    if ((at < 0 && !broken) || found.changes.some((other) => other.label === label)) continue;
    found.changes.push({
      label,
      boat,
      wanted: looked.map(({ wanted }) => wanted),
      lines:
        at < 0
          ? [t`Her rows in the ratings are put in order.`]
          : linesOf(terms[at], looked[at].now, looked[at].wanted, Math.max(position, terms[at].from)),
      holdsFrom: differs[last] || broken ? undefined : terms[differs.lastIndexOf(true) + 1].row!.record.from,
    });
  }
  return found;
}

/** Gives these boats their new ratings from a race on. Their rows for earlier races stay. */
export function updateEdit(
  regatta: Regatta,
  changes: readonly Change[],
  position: number,
): TableEdit | undefined {
  const { fields, table, rowOf } = draftCopy(regatta);
  // A new row keeps what is in a column that no scoring uses just now.
  const lasting = ["sail", "boat", "enteredIn", ...regatta.copy!.columns.map(({ key }) => key)];
  const from =
    position === 0
      ? localName(FIRST)
      : fromRace(
          regatta.races.map(({ name }) => name),
          position,
        );
  for (const { boat, wanted } of changes) {
    const terms = termsFrom(boat, position);
    const [current] = terms;
    const held = current.row!.record;
    terms.slice(1).forEach((term, at) => writeRow(rowOf(term.row!), wanted[at + 1]));
    // A row whose race is not there is given this one.
    const stray = terms.slice(1).find((term) => term.from === Infinity);
    if (current.from >= position || position === 0) {
      writeRow(rowOf(current.row!), { ...wanted[0], ...(current.from > position && { from }) });
      if (stray) writeRow(rowOf(stray.row!), picked({}, Object.keys(fields)));
    } else if (isFixed(current)) {
      writeRow(stray ? rowOf(stray.row!) : table.add(), { ...picked(held, lasting), ...wanted[0], from });
    } else {
      const identity = identityOf(current.entry);
      writeRow(rowOf(current.row!), { ...identity, ...fixedCells(regatta, boat, held) });
      writeRow(table.add(), {
        ...picked(held, lasting),
        ...wanted[0],
        ...fixedCells(regatta, boat, wanted[0]),
        ...identity,
        from,
      });
    }
  }
  return table.edit();
}
