import { WINDS } from "../../../src/orc/certificate";
import { NUMBER_FIELDS } from "../../../src/orc/fields";
import { packAllowances, packNumbers } from "../../../src/orc/packed";
import { asksSameBoat } from "../../../src/register/identity/messages";
import type { Entry } from "../../../src/scoring/entries";
import { type Listed, RATING_COLUMNS } from "../../../src/scoring/ratings";
import { COPY_FIELDS, LISTING_FIELDS } from "../../../src/scoring/regatta/copy";
import type { Grid, Value } from "../../../src/tables/cells";
import type { DraftRow } from "../../../src/tables/edit";
import type { Field, Fields, RecordOf } from "../../../src/tables/fields";
import { matchHeader } from "../../../src/tables/headers";
import { InputError } from "../../../src/tables/input-error";
import { findHeaderRow } from "../../../src/tables/header-rows";
import { sailFinder } from "../../../src/tables/sail-numbers";
import { localName } from "../../../src/text/language";
import { inWords, needsAction } from "../../../src/text/notes";

/** One row of a regatta's copy of its ratings, or a part of one. A key with no value clears its cell. */
export type Held = RecordOf<typeof COPY_FIELDS>;

export const LISTING_KEYS = Object.keys(LISTING_FIELDS);

export function valueIn(held: object, key: string): unknown {
  return (held as Record<string, unknown>)[key];
}

export function picked(held: object, keys: readonly string[]): Held {
  return Object.fromEntries(keys.map((key) => [key, valueIn(held, key)]));
}

/** The columns of a new copy: those of every copy, and those that this source can fill. */
export function copyFields(source: Grid = []): Field[] {
  const fields: Fields = { ...LISTING_FIELDS, gph: NUMBER_FIELDS.gph };
  const found = new Set(source[findHeaderRow(source, fields)]?.map((cell) => matchHeader(fields, cell)?.key));
  const hasCertificates = WINDS.some((wind) => found.has(wind));
  const isWanted = (key: string): boolean => {
    if (key === "numbers" || key === "polar") return found.has("gph");
    // These columns are added when a boat first has one.
    if (key === "doubt" || key === "warning" || key === "tableType") return false;
    if (key === "notes") return source.length > 0;
    return found.has(key) || (hasCertificates && key === "ref");
  };
  const { sail, boat, from, class: division, rating, spinnaker } = COPY_FIELDS;
  const listing = LISTING_KEYS.filter(isWanted).map((key) => (COPY_FIELDS as Fields)[key]);
  const long = listing.findIndex(({ header }) => header === COPY_FIELDS.numbers.header);
  const typed = found.has("Non-spin rating") ? [rating, spinnaker] : [rating];
  // The long cells stand last, where they push nothing out of sight.
  const [short, last] = [listing.slice(0, long < 0 ? -1 : long), listing.slice(long < 0 ? -1 : long)];
  return [sail, boat, from, division, ...short, ...typed, ...last];
}

function certificateCells({ certificate: row }: Listed): Held {
  if (!row) return {};
  if (row.problems.length > 0) return { notes: row.problems[0].text() };
  const { ref, numbers, allowances } = row.certificate;
  return {
    ...Object.fromEntries(WINDS.map((wind) => [wind, row.ratings[wind].tot])),
    ref: ref || undefined,
    numbers: packNumbers(numbers) || undefined,
    polar: packAllowances(allowances) || undefined,
  };
}

/** All that the source has for an entry; or, in Notes, why it has nothing. */
export function listingOf({ listed, guest }: Entry): Held {
  if (!listed || listed instanceof InputError) return picked({ notes: listed?.message }, LISTING_KEYS);
  const { provisional, ratingDate, penaltyFrom, notes, tableType } = listed;
  // Same boat, in the regatta's entries, answers a doubt. A warning must be put right at the source.
  const [doubt, warning] = [true, false].map((isAsked) => {
    const said = listed.doubts.filter((note) => needsAction(note) && asksSameBoat(note) === isAsked);
    return (!guest && inWords(said)) || undefined;
  });
  const given = {
    provisional: provisional || undefined,
    ratingDate,
    penaltyFrom,
    notes,
    doubt,
    warning,
    tableType,
  };
  return picked({ ...picked(listed, RATING_COLUMNS), ...given, ...certificateCells(listed) }, LISTING_KEYS);
}

/** Whether a typed sail number is the bare number of a whole one. */
export function isShortFor(typed = "", whole = ""): boolean {
  return /^\d/.test(typed) && sailFinder([whole], String)(typed).length > 0;
}

/** A bare number is copied as the source writes it. Any other stays as it was typed, as she is found by it. */
export function identityOf({ sail, boat, typed }: Entry): Held {
  return {
    sail: (isShortFor(typed.sail, sail) ? sail : (typed.sail ?? sail)) || undefined,
    boat: boat || undefined,
  };
}

/** What is typed in her entry. A 0 is a rating only where there is none to look up, as it may be a blank. */
export function typedCells({ typed, listed }: Entry): Held {
  const rating = typed.rating === 0 ? (listed ? undefined : "0") : typed.rating;
  return { rating, spinnaker: typed.spinnaker };
}

/** The class that the source gives her. A guest takes none from the boat whose number she shares. */
export function listedClass({ listed, guest }: Entry): string | undefined {
  return guest || listed instanceof InputError ? undefined : listed?.class;
}

/** As a cell holds it. A rating of 0 is text, as an empty cell may reach a function as the number. */
export function cellOf(value: unknown): Value {
  if (typeof value === "boolean") return localName(value ? "yes" : "no");
  return value === 0 ? "0" : ((value ?? "") as Value);
}

export function writeRow(row: DraftRow<keyof typeof COPY_FIELDS>, held: Held): void {
  for (const [key, value] of Object.entries(held)) row.set(key as keyof typeof COPY_FIELDS, cellOf(value));
}
