import {
  isCertificatesTable,
  type ListedCertificate,
  readCertificatesTable,
} from "../certificates/table";
import { boatFinder as certificateFinder } from "../certificates/find";
import { NAME_FIELDS } from "../register/fields";
import { boatFinder } from "../register/find-boat";
import { type Grid, isBlankOrZero } from "../tables/cells";
import { numberField, textField } from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import { readTable, type Row } from "../tables/read-table";
import { messages } from "./race-messages";

const ANY = { help: "", min: -1000, max: 20_000, zero: true };

export const RATING_FIELDS = {
  ...NAME_FIELDS,
  class: textField({ header: "Class", help: "" }),
  omr: numberField({ header: "OMR", ...ANY, zero: false }),
  rating: numberField({ header: "Rating", ...ANY }),
  nonSpin: numberField({ header: "Non-spin rating", ...ANY }),
  notes: textField({ header: "Notes", help: "" }),
};

export type RatingColumn = "omr" | "rating" | "nonSpin";

/** One boat in a table of ratings. */
export interface RatedEntry {
  index: number;
  sail?: string;
  boat?: string;
  class?: string;
  notes: string;
  /** Where the table is one of certificates or FinRatings. */
  certificate?: ListedCertificate;
  /** Her number in the first of these columns that the table has. It throws an InputError if there is none. */
  number(...columns: RatingColumn[]): number;
}

export interface Ratings {
  /** Throws an InputError unless just one boat fits. */
  find(boat: { sail?: string; boat?: string; ref?: string }): RatedEntry;
}

/** The result of the first look-up that finds her, or else the first one's complaint. */
function firstFound<T>(...lookUps: (() => T)[]): T {
  let complaint: InputError | undefined;
  for (const lookUp of lookUps) {
    const found = attempt(lookUp);
    if (!(found instanceof InputError)) return found;
    complaint ??= found;
  }
  throw complaint;
}

/** Opens the certificates table, an entry list, or the result of OMR_FLEET, OMR_EVENT or PHRF_FLEET. */
export function openRatings(grid: Grid | undefined): Ratings | undefined {
  if (!grid || grid.every((row) => row.every(isBlankOrZero))) return undefined;
  const { headerRow, columns, rows } = readTable(grid, RATING_FIELDS);

  function entryOf(
    { index, record, problems }: Row<typeof RATING_FIELDS>,
    certificate?: ListedCertificate,
  ): RatedEntry {
    const { sail, boat, notes = "" } = record;
    const number = (...wanted: RatingColumn[]): number => {
      const column = wanted.find((key) => columns.has(key));
      if (!column) throw new InputError(messages.notRatings(RATING_FIELDS[wanted[0]].header));
      const value = record[column];
      // Empty cells may arrive as 0, and no boat rates 0 both with and without a spinnaker.
      if (value !== undefined && !(value === 0 && record.rating === 0 && record.nonSpin === 0)) return value;
      throw new InputError(messages.noRating(RATING_FIELDS[column].header, problems[0]?.message ?? notes));
    };
    return { index, sail, boat, class: record.class, notes, certificate, number };
  }

  if (isCertificatesTable(grid[headerRow])) {
    const find = certificateFinder(readCertificatesTable(grid));
    return {
      find({ sail, boat, ref }) {
        const certificate = find(ref ?? sail ?? boat);
        return entryOf(rows[certificate.index - headerRow - 1], certificate);
      },
    };
  }
  const find = boatFinder(rows.filter(({ empty }) => !empty));
  return {
    find: ({ sail, boat }) =>
      entryOf(
        firstFound(
          () => find(undefined, sail ?? boat),
          () => find(sail),
          () => find(boat, sail),
        ),
      ),
  };
}
