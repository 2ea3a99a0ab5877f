// The columns in which ratings are typed: Rating, and any other header of the entries that a scoring names.
import { type Cell, isBlank, matchKey } from "../../tables/cells";
import { type Field, type Fields, isNotApplicable } from "../../tables/fields";
import { matchHeader } from "../../tables/headers";
import { ENTRY_FIELDS } from "../entries";
import type { Method } from "../methods/method";

export interface RatingColumn {
  /** Its key in a record of the entries, of the finishes and of the ratings' copy. */
  key: string;
  header: string;
}

/** The one column whose blank cell looks a boat up in the ratings. */
export const RATING: RatingColumn = { key: "rating", header: ENTRY_FIELDS.rating.header };

export function ratingColumn(header: string): RatingColumn {
  return { key: `${RATING.key} ${matchKey(header)}`, header };
}

export function isRatingKey(key: string): boolean {
  return key === RATING.key || key.startsWith(`${RATING.key} `);
}

export function ratingIn(record: object | undefined, { key }: RatingColumn): Cell {
  return (record as Record<string, Cell> | undefined)?.[key];
}

/** The key of the field that has just this header. "Rating (IRC)" is not Rating. */
export function fieldCalled(fields: Fields, header: string): string | undefined {
  const match = matchHeader(fields, header);
  return match && Number.isInteger(match.rank) && !match.unit ? match.key : undefined;
}

/** A table's fields, with one for each rating column whose header is not taken. */
export function withRatingColumns<F extends Fields>(fields: F, columns: readonly RatingColumn[]): F {
  const { kind, zero, fits, help, parse } = ENTRY_FIELDS.rating;
  const added = columns
    .filter(({ header }) => !fieldCalled(fields, header))
    .map(({ key, header }): [string, Field] => [key, { header, kind, zero, fits, help, parse }]);
  return added.length > 0 ? { ...fields, ...Object.fromEntries(added) } : fields;
}

const REFUSALS = /^(no?|false|ei?)$/i;

/** Whether a cell puts a boat in a scoring. One that can't be read does, so that the results say what is wrong with it. */
export function isMark(cell: Cell, method: Method | undefined): boolean {
  if (isBlank(cell) || isNotApplicable(cell) || REFUSALS.test(String(cell).trim())) return false;
  return Number(cell) !== 0 || Boolean(method?.rating?.zero);
}
