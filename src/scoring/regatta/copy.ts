import type { ListedCertificate } from "../../certificates/table";
import { blankCertificate, type Certificate, WINDS } from "../../orc/certificate";
import { refKey } from "../../orc/identity";
import { unpackAllowances, unpackNumbers } from "../../orc/packed";
import { CERTIFICATE_FIELDS } from "../../orc/table";
import { nameKey } from "../../register/find-boat";
import type { Grid } from "../../tables/cells";
import { type Field, type RecordOf, textField } from "../../tables/fields";
import { groupBy, indexBy } from "../../tables/groups";
import { attempt, InputError } from "../../tables/input-error";
import { once } from "../../tables/once";
import { findHeaderRow } from "../../tables/header-rows";
import { readTable, type Row } from "../../tables/read-table";
import { FROM_RACE, isCopy } from "../../tables/regatta-copy";
import { sailFinder, sailKey } from "../../tables/sail-numbers";
import { phrase } from "../../text/language";
import { ENTRY_FIELDS } from "../entries";
import { type Listed, listedIn, RATING_COLUMN_FIELDS, RATING_FIELDS } from "../ratings";
import { messages } from "./messages";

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

/** Any of these gives a boat a rating. */
export const RATED_KEYS: readonly string[] = [
  ...WINDS,
  ...Object.keys(RATING_COLUMN_FIELDS),
  "numbers",
  "polar",
];

export interface CopyRow extends Row<typeof COPY_FIELDS> {
  /** Undefined where ratings are only typed. */
  listed?: Listed;
}

export interface Copy {
  headerRow: number;
  /** Whether it has ratings from a source, and not only typed ones. */
  hasListings: boolean;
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
  const { headerRow, columns, rows } = readTable(grid, COPY_FIELDS, ["sail"]);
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
      return { ...row, listed };
    });
  const boats = groupBy(copied, ({ record }) => `${sailKey(record.sail)} ${nameKey(record.boat)}`);
  return { headerRow, hasListings, boats: [...boats.values()] };
}

/**
 * Each entry's rows in the copy. They are found by her sail number, or by her name or Ref if she has none. Rows that
 * are no other entry's are still hers when her name has been corrected; or her number, once she has raced with them.
 */
export function matchCopy({ boats }: Copy, entries: readonly RecordOf<typeof ENTRY_FIELDS>[]): CopyRow[][] {
  const bySail = sailFinder(boats, ([{ record }]) => record.sail);
  const byName = indexBy(boats, ([{ record }]) => nameKey(record.boat));
  const byRef = (ref?: string): CopyRow[][] =>
    boats.filter((rows) => ref && rows.some(({ record }) => refKey(record.ref) === refKey(ref)));
  const candidates = entries.map(({ sail, boat, ref }) =>
    sail ? bySail(sail) : boat ? byName(nameKey(boat)) : byRef(ref),
  );
  const only = (fits: CopyRow[][]): CopyRow[] | undefined => (fits.length === 1 ? fits[0] : undefined);
  const sure = entries.map(({ sail, boat, rating }, at) =>
    only(
      candidates[at].filter(([{ record }]) => {
        // A bare number fits a longer one, unless it is a guest's who brings her own rating.
        const isLoose = sail !== undefined && sailKey(sail) !== sailKey(record.sail);
        return (
          !(isLoose && (rating || /\p{L}/u.test(sail[0]))) &&
          (!boat || nameKey(boat) === nameKey(record.boat))
        );
      }),
    ),
  );
  const taken = new Set(sure);
  const free = (fits: CopyRow[][]): CopyRow[] | undefined => only(fits.filter((each) => !taken.has(each)));
  const namesakes = (at: number): CopyRow[][] =>
    byName(nameKey(entries[at].boat)).filter(([{ record }]) => record.from);
  return sure.map((rows, at) => rows ?? free(namesakes(at)) ?? free(candidates[at]) ?? []);
}
