import { boatName } from "../../../src/register/find-boat";
import { classKey } from "../../../src/scoring/classes";
import { type Entry, entryOf } from "../../../src/scoring/entries";
import { finishOf } from "../../../src/scoring/finishes";
import { basisOf } from "../../../src/scoring/methods/method";
import { entrantsOf } from "../../../src/scoring/race/entrants";
import { planRace } from "../../../src/scoring/race/open";
import { openRatings, type Ratings } from "../../../src/scoring/ratings";
import { COPY_FIELDS } from "../../../src/scoring/regatta/copy";
import { FIRST, fromRace } from "../../../src/scoring/regatta/from-race";
import { dateOf, hasResults, type Regatta } from "../../../src/scoring/regatta/open";
import { type Entered, isFixed, type Term, termIn } from "../../../src/scoring/regatta/terms";
import { nextRaceName } from "../../../src/scoring/series/race-names";
import type { Grid } from "../../../src/tables/cells";
import type { Day } from "../../../src/tables/dates";
import { display } from "../../../src/tables/display";
import { draftTable, type TableEdit } from "../../../src/tables/edit";
import type { Fields } from "../../../src/tables/fields";
import { attempt, InputError } from "../../../src/tables/input-error";
import { remember } from "../../../src/tables/remember";
import { localName, t } from "../../../src/text/language";
import { fixedCells } from "./copy-edits";
import {
  cellOf,
  hasRating,
  type Held,
  identityOf,
  isShortFor,
  LISTING_KEYS,
  listedClass,
  listingOf,
  picked,
  typedCells,
  valueIn,
  writeRow,
} from "./copy-rows";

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
  /** The boats that the source no longer rates. `byRef`: she is entered by a Ref, which a reissue would have replaced. */
  unrated: { label: string; cause: string; byRef: boolean }[];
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

/** Notes, doubts and the day for which she was rated, change nothing in a race. */
const COMPARED = Object.keys(COPY_FIELDS).filter(
  (key) => !["sail", "boat", "from", "notes", "doubt", "warning", "ratingDate"].includes(key),
);
const LONG = ["numbers", "polar"];

function differences(held: Held, wanted: Held): string[] {
  const text = (row: Held, key: string): string =>
    key === "class" ? classKey(row.class) : String(valueIn(row, key) ?? "");
  return COMPARED.filter((key) => text(held, key) !== text(wanted, key));
}

function ratingLine(regatta: Regatta, before: Entry, after: Entry): string[] {
  const line = attempt(() => {
    const race = planRace(regatta.settings);
    const [was, now] = [before, after].map((entry) => {
      const [{ handicap }] = entrantsOf({ race, finishes: [finishOf(entry)] });
      return display(handicap?.rating ?? "", race.method.rating?.decimals);
    });
    return was && now && was !== now ? [`${basisOf(race.method)}: ${was} → ${now}`] : [];
  });
  return line instanceof InputError ? [] : line;
}

function describe(regatta: Regatta, term: Term, now: Entry, wanted: Held): string[] {
  const held = term.row!.record;
  const keys = differences(held, wanted);
  const lines = keys
    .filter((key) => !LONG.includes(key))
    .map((key) => {
      const { header, kind, decimals } = (COPY_FIELDS as Fields)[key];
      const [was, is] = [held, wanted].map(
        (row) => display(cellOf(valueIn(row, key)), kind === "date" ? kind : decimals) || localName("none"),
      );
      return `${localName(header)}: ${was} → ${is}`;
    });
  if (!keys.some((key) => LONG.includes(key))) return lines;
  // The regatta's own number may be one of those in a long cell.
  const own = ratingLine(regatta, term.entry, now).filter(
    (line) => !lines.some((other) => other.endsWith(line.split(":")[1])),
  );
  return [...own, ...lines, t`Her ORC numbers and polar have changed.`];
}

/** Her terms from a race on. */
function termsFrom(boat: Entered, position: number): Term[] {
  return boat.terms.slice(boat.terms.indexOf(termIn(boat, position)));
}

/** Her entry as the source and the entries have it now, and the row that it would make. */
function lookUp(
  { context }: Regatta,
  { typed: { record }, terms }: Entered,
  ratings?: Ratings,
): { now: Entry; wanted: Held } {
  const latest = terms[terms.length - 1];
  const held = latest.row!.record;
  // Her whole sail number still finds her when a bare one has come to fit several boats.
  const sail = !record.rating && isShortFor(record.sail, held.sail) ? held.sail : record.sail;
  const now = entryOf({ record: { ...record, sail } }, ratings, context);
  const listing = listingOf(now);
  const listed = hasRating(listing)
    ? { ...listing, class: listedClass(now) }
    : { ...picked(held, LISTING_KEYS), class: hasRating(held) ? held.class : undefined };
  // Until her row is final, the entries are used as they are typed, and it has only what the source gives.
  const typed = isFixed(latest) && { ...typedCells(now), class: now.typed.class ?? listed.class };
  return { now, wanted: { ...listed, ...typed } };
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
  const found: Changes = { changes: [], unrated: [] };
  for (const boat of regatta.entered) {
    const terms = termsFrom(boat, position);
    const last = terms.length - 1;
    if (!terms[last].row || boat.typed.problems?.length) continue;
    const looked = terms.map(({ from }) => lookUp(regatta, boat, ratingsFor(Math.max(from, position))));
    const [label, listing] = [boatName(terms[last].entry), listingOf(looked[0].now)];
    if (looked[0].now.listed && hasRating(terms[last].row.record) && !hasRating(listing))
      found.unrated.push({ label, cause: listing.notes ?? "", byRef: boat.typed.record.ref !== undefined });
    const differs = terms.map(({ row }, at) => differences(row!.record, looked[at].wanted).length > 0);
    const [at, broken] = [differs.indexOf(true), isBroken(terms, position)];
    if ((at < 0 && !broken) || found.changes.some((other) => other.label === label)) continue;
    found.changes.push({
      label,
      boat,
      wanted: looked.map(({ wanted }) => wanted),
      lines:
        at < 0
          ? [t`Her rows in the ratings are put in order.`]
          : describe(regatta, terms[at], looked[at].now, looked[at].wanted),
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
  const table = draftTable(regatta.input.ratings!, COPY_FIELDS);
  const from =
    position === 0
      ? localName(FIRST)
      : fromRace(
          regatta.races.map(({ name }) => name),
          position,
        );
  const rowOf = ({ row }: Term): (typeof table.rows)[number] =>
    table.rows[row!.index - regatta.copy!.headerRow - 1];
  for (const { boat, wanted } of changes) {
    const terms = termsFrom(boat, position);
    const [current] = terms;
    const held = current.row!.record;
    terms.slice(1).forEach((term, at) => writeRow(rowOf(term), wanted[at + 1]));
    // A row whose race is not there is given this one.
    const stray = terms.slice(1).find((term) => term.from === Infinity);
    if (current.from >= position || position === 0) {
      writeRow(rowOf(current), { ...wanted[0], ...(current.from > position && { from }) });
      if (stray) writeRow(rowOf(stray), picked({}, Object.keys(COPY_FIELDS)));
    } else if (isFixed(current)) {
      writeRow(stray ? rowOf(stray) : table.add(), { ...wanted[0], ...picked(held, ["sail", "boat"]), from });
    } else {
      const identity = identityOf(current.entry);
      writeRow(rowOf(current), { ...identity, ...fixedCells(boat, held) });
      writeRow(table.add(), { ...wanted[0], ...fixedCells(boat, wanted[0]), ...identity, from });
    }
  }
  return table.edit();
}
