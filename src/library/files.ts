import { certificatesTable } from "../certificates/table";
import type { Found } from "../orc/certificate";
import { readCertificateText } from "../orc/read";
import { readCertificateSheet } from "../orc/read-sheet";
import { parseCsv } from "../tables/csv";
import { decodeText, isWorkbookFile } from "../tables/decode";
import { InputError } from "../tables/input-error";
import { messages } from "../tables/messages";
import { toGrid } from "../tables/results";
import { readSheet, SeveralSheets } from "../xlsx/files";
import { holdsAnyTable } from "./holds";
import type { Table } from "./tables";

export interface Certificates {
  table: Table;
  skipped: { name: string; reason: string }[];
  warnings: string[];
}

function isWorkbook(file: string | Uint8Array): file is Uint8Array {
  return typeof file !== "string" && isWorkbookFile(file);
}

/** `loader` is the function that takes a workbook. Messages that name a function are for programmers, in English. */
function textOf(file: string | Uint8Array, loader: string): string {
  if (typeof file === "string") return file.replace(/^\ufeff/, "");
  if (isWorkbookFile(file))
    throw new InputError(
      `${messages.workbookFile().text()} Read an .xlsx workbook with await ${loader}(file).`,
    );
  return decodeText(file);
}

function certificatesOf({ certificates, skipped, warnings }: Found): Certificates {
  return {
    table: toGrid(certificatesTable(certificates)),
    skipped: skipped.map(({ name, reason }) => ({ name, reason: reason.text() })),
    warnings: warnings.map((note) => note.text()),
  };
}

async function load<T>(
  file: string | Uint8Array,
  sheet: string | undefined,
  fromText: (file: string | Uint8Array) => T,
  fromWorkbook: (bytes: Uint8Array) => Promise<T>,
): Promise<T> {
  if (!isWorkbook(file)) {
    if (sheet === undefined) return fromText(file);
    throw new InputError(`The file is not a workbook, so it has no sheet "${sheet}".`);
  }
  try {
    return await fromWorkbook(file);
  } catch (error) {
    if (!(error instanceof SeveralSheets)) throw error;
    throw new InputError(`${error.message} Give the name of one as the second argument.`);
  }
}

/** The cells of a file with commas, semicolons or tabs between them. */
export function readCsv(file: string | Uint8Array): string[][] {
  return parseCsv(textOf(file, "loadTable"));
}

/** The certificates table, from ORC's JSON, CSV or .rms. */
export function readCertificates(file: string | Uint8Array): Certificates {
  return certificatesOf(readCertificateText(textOf(file, "loadCertificates")));
}

/** As `readCsv`, but also from .xlsx: the sheet that is named, or the only one that holds a table. */
export function loadTable(file: string | Uint8Array, sheet?: string): Promise<Table> {
  return load(
    file,
    sheet,
    readCsv,
    (bytes) => readSheet(bytes, { holds: holdsAnyTable, sheet }) as Promise<Table>,
  );
}

/** As `readCertificates`, but also from .xlsx: the sheet that is named, or the only one that holds certificates. */
export function loadCertificates(file: string | Uint8Array, sheet?: string): Promise<Certificates> {
  return load(file, sheet, readCertificates, async (bytes) =>
    certificatesOf(await readCertificateSheet(bytes, sheet)),
  );
}
