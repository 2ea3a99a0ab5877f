import { isCertificatesTable, type ListedCertificate, readCertificatesTable } from "../certificates/table";
import { certificateLookUp, isUndecided } from "../certificates/find";
import { openTypes, type TableBoat, typesAmong } from "../finrating/table-boats";
import { DOUBT, NAME_FIELDS } from "../register/fields";
import { onlyBoat, rollOfRows } from "../register/find-boat";
import { messages as identityMessages } from "../register/identity/messages";
import type { Asked } from "../register/identity/roll";
import { type Grid, isBlankOrZero } from "../tables/cells";
import {
  dateField,
  type Field,
  flagField,
  numberField,
  readField,
  type RecordOf,
  textField,
} from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { readTable, type Row } from "../tables/read-table";
import { withoutStrays } from "../tables/stray-columns";
import { phrase } from "../text/language";
import { actionIn, type Note } from "../text/notes";
import { messages } from "./messages";
import { METHODS, methodNamed } from "./methods/list";
import { messages as methodMessages } from "./methods/messages";

/** Every column in which some method finds its ratings. */
export const RATING_COLUMNS = [
  ...new Set(
    METHODS.flatMap(({ columns = ["Rating"], nonSpinColumn = [] }) => columns.concat(nonSpinColumn)),
  ),
];

/** A column that is named after a method shows that method's decimals. */
export const RATING_COLUMN_FIELDS = Object.fromEntries(
  RATING_COLUMNS.map((header) => {
    const decimals = methodNamed(header)?.rating?.decimals;
    return [header, numberField({ header, help: "", min: -1000, max: 20_000, zero: true, decimals })];
  }),
);

export const RATING_FIELDS = {
  ...NAME_FIELDS,
  class: textField({ header: "Class", help: "" }),
  ...RATING_COLUMN_FIELDS,
  provisional: flagField({ header: "Provisional", help: "" }),
  ratingDate: dateField({ header: "Rating date", help: phrase("The day for which she was rated.") }),
  penaltyFrom: dateField({
    header: "Penalty from",
    help: phrase("The day on which her ten-year weight penalty starts."),
  }),
  notes: textField({ header: "Notes", help: "" }),
  doubt: DOUBT,
};

/** Only a fleet's or an event's result has one of these columns. Any other table's Notes are the user's own words. */
const OUR_RESULTS = ["Overrides", "Crew check"];

/** One boat in a table of ratings. */
export interface Listed extends RecordOf<typeof RATING_FIELDS> {
  /** Where the table is one of certificates or FinRatings. */
  certificate?: ListedCertificate;
  /** The type whose numbers she has, where she has no certificate. */
  tableType?: string;
  /** Why these ratings may not be hers, or may have been misread. */
  doubts: readonly Note[];
  /** Her rating in the first of these columns that the table has. It throws an InputError if there is none. */
  rating(columns: readonly string[], field: Field<number>): number;
}

export interface Ratings {
  /** Throws an InputError unless just one boat fits. */
  find(boat: Asked & { ref?: string }): Listed;
}

/** A row of a table that `has` some of the rating columns. */
export function listedIn(
  { record, problems }: Pick<Row<typeof RATING_FIELDS>, "record" | "problems">,
  has: (column: string) => boolean,
  certificate?: ListedCertificate,
): Listed {
  const numbers = record as Partial<Record<string, number>>;
  // Empty cells may arrive as 0, and no boat rates 0 both with and without a spinnaker.
  const isBlank = (): boolean => RATING_COLUMNS.filter((column) => numbers[column] === 0).length > 1;
  const rating: Listed["rating"] = (wanted, field) => {
    const column = wanted.find(has);
    if (!column) throw new InputError(messages.notRatings(wanted[0]));
    const value = numbers[column] === 0 && isBlank() ? undefined : readField(field, numbers[column]);
    if (value !== undefined) return value;
    throw new InputError(methodMessages.noRating(column, problems[0]?.note.text() ?? record.notes));
  };
  return { ...record, certificate, doubts: [], rating };
}

/** A rating that she lacks is a fault if it is needed, so an unused column like it matters only where she has none. */
function doubtsIn(row: Row<typeof RATING_FIELDS>): Note[] {
  const isRated = RATING_COLUMNS.some((column) => column in row.record);
  return withoutStrays(row, ({ key }) =>
    RATING_COLUMNS.includes(key) ? isRated : !["class", "provisional", "penaltyFrom"].includes(key),
  ).notes;
}

function listedByType({ type, certificate, doubts }: TableBoat): Listed {
  return { ...listedIn({ record: {}, problems: [] }, () => false, certificate), tableType: type, doubts };
}

/** Opens the certificates table, the boat types, an entry list, or the result of OMR_FLEET, OMR_EVENT or PHRF_FLEET. */
export function openRatings(grid: Grid | undefined): Ratings | undefined {
  if (!grid || grid.every((row) => row.every(isBlankOrZero))) return undefined;
  const onlyTypes = openTypes(grid);
  if (onlyTypes) return { find: (asked) => listedByType(onlyTypes(asked)) };
  const { headerRow, headers, columns, rows } = readTable(grid, RATING_FIELDS);
  const isOurs = headers.some((header) => OUR_RESULTS.includes(String(header)));
  const has = (key: string): boolean => (columns as Map<string, unknown>).has(key);
  function listed(
    row: (typeof rows)[number],
    asked: Asked,
    doubts: Note[],
    certificate?: ListedCertificate,
  ): Listed {
    const { doubt } = row.record;
    const warning = isOurs && actionIn(row.record.notes);
    const handedOn = [
      ...(doubt && !asked.sameBoat ? [identityMessages.inEntryList(doubt)] : []),
      ...(warning ? [messages.inRegister(warning)] : []),
    ];
    return {
      ...listedIn(row, has, certificate),
      doubts: [...doubts, ...handedOn, ...(certificate?.notes ?? doubtsIn(row))],
    };
  }
  if (isCertificatesTable(grid[headerRow])) {
    const certificates = readCertificatesTable(grid).filter((row) => row !== undefined);
    const [lookUp, byType] = [certificateLookUp(certificates), typesAmong(grid, certificates)];
    return {
      find(asked) {
        const held = attempt(() => lookUp(asked));
        if (!(held instanceof InputError))
          return listed(rows[held.found.index - headerRow - 1], asked, held.doubts, held.found);
        if (!byType || !asked.type || asked.ref || isUndecided(held)) throw held;
        return listedByType(byType(asked));
      },
    };
  }
  const roll = rollOfRows(rows.filter(({ empty }) => !empty));
  return {
    find(asked) {
      const typed = asked.sail ?? asked.boat;
      if (!typed) throw new InputError(tableMessages.missing("Boat"));
      const row = onlyBoat(roll, asked, typed);
      return listed(row, asked, roll.doubts(asked, row));
    },
  };
}
