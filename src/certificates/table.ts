import { ALLOWANCE_ROWS, type Allowances, WIND_SPEEDS } from "../orc/allowances";
import { type Certificate, type Family, type Identity, type Wind, WINDS } from "../orc/certificate";
import { allowanceKey, SINGLE_NUMBERS } from "../orc/fields";
import { messages as orcMessages } from "../orc/messages";
import { withoutRepeats } from "../orc/notes-cell";
import { isMultihullFamily } from "../orc/records";
import {
  CERTIFICATE_FIELDS,
  type CertificateKey,
  certificateOf,
  isCertificatesTable,
  type CertificateFields,
  IDENTITY_KEYS,
  identityOf,
} from "../orc/table";
import type { Grid, Value } from "../tables/cells";
import type { Field } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { once } from "../tables/once";
import { openTable, type Row } from "../tables/read-table";
import type { Heading, ResultTable } from "../tables/results";
import { isKind, type Note, notesCell } from "../text/notes";
import { importCode } from "./import-code";
import { messages } from "./messages";
import { type Computed, predates, ratingInUse } from "./finrating";

export { CERTIFICATE_FIELDS, isCertificatesTable };

export const CERTIFICATE_KEYS = Object.keys(CERTIFICATE_FIELDS) as CertificateKey[];

/** The position of each column in the table that we write. */
export const COLUMN = Object.fromEntries(CERTIFICATE_KEYS.map((key, at) => [key, at])) as Record<
  CertificateKey,
  number
>;

export function headingOf({ header, kind, decimals }: Field): Heading {
  return { header, format: kind === "date" ? "datetime" : (decimals ?? "text") };
}

export const CERTIFICATE_HEADINGS: readonly Heading[] = Object.values(CERTIFICATE_FIELDS).map(headingOf);

const EMPTY_ROW: readonly Value[] = CERTIFICATE_KEYS.map(() => "");
const ROW_STARTS = ALLOWANCE_ROWS.map((row) => COLUMN[allowanceKey(row, WIND_SPEEDS[0])]);
const NUMBER_COLUMNS = SINGLE_NUMBERS.map((key) => COLUMN[key]);
const TOD_COLUMNS = { base: COLUMN.baseTod, light: COLUMN.lightTod, heavy: COLUMN.heavyTod };
const TEXTS = ["ref", "sail", "boat", "family", "type", "country", "bin"] as const;

function writeAllowances(cells: Value[], { windSpeeds, rows }: Allowances, notes: Note[]): void {
  const offsets = windSpeeds.map((speed) => (WIND_SPEEDS as readonly number[]).indexOf(speed));
  const lost = windSpeeds.filter((_, at) => offsets[at] < 0 && ALLOWANCE_ROWS.some((row) => rows[row]?.[at]));
  if (lost.length > 0) notes.push(orcMessages.otherWindSpeeds(lost));
  ALLOWANCE_ROWS.forEach((row, index) => {
    const values = rows[row] ?? [];
    for (let at = 0; at < values.length; at++) {
      if (offsets[at] >= 0) cells[ROW_STARTS[index] + offsets[at]] = values[at] ?? "";
    }
  });
}

function writeRatings(cells: Value[], { family, published, allowances }: Certificate, notes: Note[]): void {
  const isMultihull = isMultihullFamily(family) || notes.some((note) => isKind(note, orcMessages.multihull));
  let source = "";
  for (const wind of WINDS) {
    const { tot, missing } = ratingInUse(published[wind], allowances, wind);
    cells[COLUMN[wind]] = tot ?? "";
    cells[TOD_COLUMNS[wind]] = published[wind].tod ?? "";
    const from = published[wind].tot ? "published" : "computed";
    if (tot) source = source && source !== from ? "mixed" : from;
    else if (missing && !isMultihull && !predates(allowances, wind)) notes.push(missing);
  }
  cells[COLUMN.source] = source;
}

/** One certificate's cells, in the order of the headings, and the notes that are in its Notes cell. */
export function notedRow(certificate: Certificate): { cells: Value[]; notes: Note[] } {
  const cells = EMPTY_ROW.slice();
  const notes = [...certificate.notes];
  for (const key of TEXTS) cells[COLUMN[key]] = certificate[key];
  cells[COLUMN.issued] = certificate.issued ?? "";
  cells[COLUMN.vppYear] = certificate.vppYear ?? "";
  SINGLE_NUMBERS.forEach((key, index) => (cells[NUMBER_COLUMNS[index]] = certificate.numbers[key] ?? ""));
  writeRatings(cells, certificate, notes);
  writeAllowances(cells, certificate.allowances, notes);
  const told = withoutRepeats(notes);
  const text = notesCell(told);
  cells[COLUMN.notes] = text;
  cells[COLUMN.importCode] = importCode(certificate, text);
  return { cells, notes: told };
}

export function certificateRow(certificate: Certificate): Value[] {
  return notedRow(certificate).cells;
}

export function certificatesTable(certificates: readonly Certificate[]): ResultTable {
  return { columns: CERTIFICATE_HEADINGS, rows: certificates.map(certificateRow) };
}

/** One row of a worksheet's certificates table. */
export interface ListedCertificate {
  /** The row's position in the grid, from 0. */
  index: number;
  /** Enough to find her by. The rest is read when it is first used, as a look-up needs just one row of hundreds. */
  identity: Identity & { family: Family };
  certificate: Certificate;
  /** The numbers to race with: those in the row's FinRating cells, or else the computed ones. None in a bad row. */
  ratings: Record<Wind, Computed>;
  /** What is wrong with the row's cells. */
  problems: Note[];
  /** What is doubtful in how the row was read. They belong with whatever is worked out from it. */
  notes?: Note[];
}

/** Her certificate, unless a cell of its row is wrong. */
export function soundCertificate({ certificate, problems }: ListedCertificate): Certificate {
  if (problems.length > 0) throw new InputError(problems[0]);
  return certificate;
}

function contentsOf({
  record,
  problems: bad,
  notes,
}: Row<CertificateFields>): Omit<ListedCertificate, "index" | "identity"> {
  const certificate = certificateOf(record);
  // No rating depends on Source, and an entry list has other words in it.
  const problems = bad.filter(({ key }) => key !== "source").map(({ note }) => note);
  const rate = (wind: Wind): Computed =>
    problems.length > 0
      ? { missing: problems[0] }
      : ratingInUse(
          { tod: certificate.published[wind].tod, tot: record[wind] },
          certificate.allowances,
          wind,
        );
  return {
    certificate,
    problems,
    notes,
    ratings: { base: rate("base"), light: rate("light"), heavy: rate("heavy") },
  };
}

/** Reads the table back: one entry for each row below the header, and undefined for an empty row. */
export function readCertificatesTable(grid: Grid): (ListedCertificate | undefined)[] {
  const { headerRow, indexes, readRow } = openTable(grid, CERTIFICATE_FIELDS);
  if (!isCertificatesTable(grid[headerRow])) throw new InputError(messages.notCertificates());
  return indexes.map((index) => {
    const { record, empty } = readRow(index, IDENTITY_KEYS);
    if (empty) return undefined;
    const contents = once(() => contentsOf(readRow(index)));
    return {
      index,
      identity: identityOf(record),
      get certificate() {
        return contents().certificate;
      },
      get problems() {
        return contents().problems;
      },
      get notes() {
        return contents().notes;
      },
      get ratings() {
        return contents().ratings;
      },
    };
  });
}
