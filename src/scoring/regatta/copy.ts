import type { ListedCertificate } from "../../certificates/table";
import { blankCertificate, type Certificate, WINDS } from "../../orc/certificate";
import { unpackAllowances, unpackNumbers } from "../../orc/packed";
import { CERTIFICATE_FIELDS } from "../../orc/table";
import { nameKey } from "../../register/find-boat";
import { cellText, type Grid } from "../../tables/cells";
import { type Field, type RecordOf, textField } from "../../tables/fields";
import { groupBy } from "../../tables/groups";
import { attempt, InputError } from "../../tables/input-error";
import { once } from "../../tables/once";
import { findHeaderRow } from "../../tables/header-rows";
import { readTable, type Row } from "../../tables/read-table";
import { FROM_RACE, isCopy } from "../../tables/regatta-copy";
import { sailKey } from "../../tables/sail-numbers";
import { withoutStrays } from "../../tables/stray-columns";
import { finnishName } from "../../text/glossary";
import { localName, phrase } from "../../text/language";
import { classKey } from "../classes";
import { ENTRY_FIELDS } from "../entries";
import { type Listed, listedIn, RATING_COLUMN_FIELDS, RATING_FIELDS } from "../ratings";
import { messages } from "./messages";
import { isRatingKey, RATING, type RatingColumn, ratingColumn } from "./rating-columns";

/** A blank cell may arrive as the number 0, so the copy has a rating of 0 as text. */
function zeroIsBlank<T>(field: Field<T>): Field<T> {
  return { ...field, parse: (cell, context) => (cell === 0 ? undefined : field.parse(cell, context)) };
}

/** What a boat is entered with. */
export const ENTERED_FIELDS = {
  sail: ENTRY_FIELDS.sail,
  boat: ENTRY_FIELDS.boat,
  from: FROM_RACE,
  class: ENTRY_FIELDS.class,
  rating: zeroIsBlank({
    ...ENTRY_FIELDS.rating,
    header: "Typed rating",
    help: phrase("The Rating that she had in the entries. It is used before any other in this row."),
  }),
  spinnaker: ENTRY_FIELDS.spinnaker,
  enteredIn: textField({
    header: "Entered in",
    help: phrase("The class that tells her from another boat with the same sail number and name."),
  }),
};

/** What the source of the ratings has for her. A copy has only the columns that its source can fill. */
export const LISTING_FIELDS = {
  base: CERTIFICATE_FIELDS.base,
  light: CERTIFICATE_FIELDS.light,
  heavy: CERTIFICATE_FIELDS.heavy,
  ...Object.fromEntries(
    Object.entries(RATING_COLUMN_FIELDS).map(([key, field]) => [key, zeroIsBlank(field)]),
  ),
  ref: CERTIFICATE_FIELDS.ref,
  tableType: textField({ header: "Table type", help: phrase("The boat type whose numbers she has.") }),
  provisional: RATING_FIELDS.provisional,
  ratingDate: RATING_FIELDS.ratingDate,
  penaltyFrom: RATING_FIELDS.penaltyFrom,
  numbers: textField({ header: "ORC numbers", help: phrase("The single numbers on her certificate.") }),
  polar: textField({ header: "Polar", help: phrase("Her time allowances, for Polar Curve Scoring.") }),
  doubt: RATING_FIELDS.doubt,
  warning: textField({
    header: "Warning",
    help: phrase("What must be put right in the table that her rating comes from. The results repeat it."),
  }),
  notes: RATING_FIELDS.notes,
};

/** The columns of a regatta's own copy of its ratings. */
export const COPY_FIELDS = { ...ENTERED_FIELDS, ...LISTING_FIELDS };

/** The copy holds the entries' column IRC under "Typed rating: IRC", apart from what a source may call IRC. */
const TYPED = new RegExp(
  `^(?:${ENTERED_FIELDS.rating.header}|${finnishName(ENTERED_FIELDS.rating.header)}): ?(.+)$`,
  "i",
);

function typedColumnsIn(grid: Grid): (RatingColumn & { held: string })[] {
  return (grid[findHeaderRow(grid, COPY_FIELDS)] ?? []).flatMap((cell) => {
    const [held, header] = TYPED.exec(cellText(cell)) ?? [];
    return held ? { ...ratingColumn(header), held } : [];
  });
}

/** A copy's fields, with one for each rating column that it holds, and for each of these that it is to hold. */
export function fieldsOfCopy(grid: Grid, wanted: readonly RatingColumn[] = []): typeof COPY_FIELDS {
  const { rating } = ENTERED_FIELDS;
  const added = wanted.map(({ key, header }) => ({ key, held: `${localName(rating.header)}: ${header}` }));
  const typed = [...added, ...typedColumnsIn(grid)].map(({ key, held }) => [
    key,
    { ...rating, header: held, resembles: [] },
  ]);
  return typed.length > 0 ? { ...COPY_FIELDS, ...Object.fromEntries(typed) } : COPY_FIELDS;
}

/** The same for all the rows of one boat. */
export function copiedBoatKey({ sail, boat, enteredIn }: RecordOf<typeof COPY_FIELDS>): string {
  return `${sailKey(sail)} ${nameKey(boat)} ${classKey(enteredIn)}`;
}

/** Any of these gives a boat a rating. */
export const RATED_KEYS: readonly string[] = [
  ...WINDS,
  ...Object.keys(RATING_COLUMN_FIELDS),
  "numbers",
  "polar",
];

export function hasRating(record: object): boolean {
  return RATED_KEYS.some((key) => (record as Record<string, unknown>)[key] !== undefined);
}

export interface CopyRow extends Row<typeof COPY_FIELDS> {
  /** Undefined where ratings are only typed. */
  listed?: Listed;
}

export interface Copy {
  headerRow: number;
  /** Whether it has ratings from a source, and not only typed ones. */
  hasListings: boolean;
  /** The rating columns that it holds, besides Rating. */
  columns: RatingColumn[];
  /** Each boat's rows, as they are listed. */
  boats: CopyRow[][];
}

/** Her FinRatings, and what ORC's methods need. The long cells are read only for those. */
function certificateIn({ index, record, problems }: Row<typeof COPY_FIELDS>): ListedCertificate {
  const { sail = "", boat = "", ref = "" } = record;
  const blank = { ...blankCertificate(), sail, boat, ref };
  const read = once((): Certificate | InputError =>
    attempt(() => ({
      ...blank,
      numbers: unpackNumbers(record.numbers),
      allowances: unpackAllowances(record.polar),
    })),
  );
  const [base, light, heavy] = WINDS.map((wind) => ({
    tot: record[wind],
    missing: problems.find(({ key }) => key === wind)?.note,
  }));
  return {
    index,
    identity: blank,
    ratings: { base, light, heavy },
    get certificate() {
      const found = read();
      return found instanceof InputError ? blank : found;
    },
    get problems() {
      const found = read();
      return found instanceof InputError ? [found.note] : [];
    },
  };
}

/** Undefined if the ratings are not a copy. */
export function openCopy(grid: Grid = []): Copy | undefined {
  if (!isCopy(grid[findHeaderRow(grid, COPY_FIELDS)])) return undefined;
  const { headerRow, columns, rows } = readTable(grid, fieldsOfCopy(grid), ["sail"]);
  const has = (key: string): boolean => (columns as Map<string, unknown>).has(key);
  const hasListings = RATED_KEYS.some(has);
  const hasCertificates = [...WINDS, "numbers", "polar"].some(has);
  const copied = rows
    .filter(({ empty }) => !empty)
    .map((row): CopyRow => {
      if (!row.record.sail && !row.record.boat) throw new InputError(messages.unnamedCopy());
      const listed = hasListings
        ? listedIn(row, has, hasCertificates ? certificateIn(row) : undefined)
        : undefined;
      return { ...withoutStrays(row, ({ key }) => isRatingKey(key) && key !== RATING.key), listed };
    });
  const boats = groupBy(copied, ({ record }) => copiedBoatKey(record));
  return { headerRow, hasListings, columns: typedColumnsIn(grid), boats: [...boats.values()] };
}
