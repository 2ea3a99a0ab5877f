import type { Grid } from "../tables/cells";
import { parseCsv } from "../tables/csv";
import { decodingText, withoutFence } from "../tables/decode";
import { attempt, InputError } from "../tables/input-error";
import { MAX_TITLE_ROWS } from "../tables/limits";
import { withoutPauses, type Pausable } from "../tables/pausable";
import type { Note } from "../text/notes";
import type { Found } from "./certificate";
import { startsAsJson } from "./json-records";
import { messages } from "./messages";
import { findOrcHeader, readOrcColumns } from "./read-columns";
import { readingJson } from "./read-json";
import { readPasted, splitPasted } from "./read-pasted";
import { isScorerFile, readingScorerFile } from "./read-scorer";
import { readRecords } from "./records";
import { splitRms } from "./rms";
import { certificateOf, isCertificatesTable, readCertificateRows } from "./table";

/** Far more than a whole certificate has. */
const LONGEST_PASTE = 200_000;

/** The position of our own table's header among the first rows, or -1. */
export function findOwnHeader(rows: Grid): number {
  return rows.slice(0, MAX_TITLE_ROWS + 1).findIndex(isCertificatesTable);
}

function readOwnTable(rows: Grid, lineEnded: boolean): Found {
  if (!lineEnded && rows[rows.length - 1].length < rows[0].length) throw new InputError(messages.cutOff());
  return readRecords(
    readCertificateRows(rows).rows.filter(({ empty }) => !empty),
    ({ record }) => certificateOf(record),
    ({ record, problems, notes }) => {
      if (problems.length > 0) throw new InputError(problems[0].note);
      const certificate = certificateOf(record);
      return { ...certificate, notes: [...certificate.notes, ...notes] };
    },
  );
}

/** ORC's columns or ours, whichever has a header among the first rows. */
export function readColumns(rows: Grid, lineEnded: boolean): Found | undefined {
  const orcHeader = findOrcHeader(rows);
  if (orcHeader >= 0) {
    const texts = rows.slice(orcHeader).map((row) => row.map((cell) => String(cell ?? "")));
    return readOrcColumns(texts, lineEnded);
  }
  const ownHeader = findOwnHeader(rows);
  return ownHeader < 0 ? undefined : readOwnTable(rows.slice(ownHeader), lineEnded);
}

function readTables(text: string): Found | undefined {
  const lineEnded = /[\r\n]/.test(text.slice(text.trimEnd().length));
  const parsed = splitRms(text) ?? attempt(() => parseCsv(text));
  const rows = parsed instanceof InputError ? [] : parsed;
  const found = readColumns(rows, lineEnded);
  if (found) return found;
  const pasted = text.length <= LONGEST_PASTE ? readAllowanceText(text, rows) : undefined;
  if (!pasted && parsed instanceof InputError) throw parsed;
  return pasted;
}

/** Cells between tabs or commas keep their places when one is empty, so that reading is the fallback. */
function readAllowanceText(text: string, cells: readonly string[][]): Found | undefined {
  const spaced = attempt(() => readPasted(splitPasted(text)));
  if (!(spaced instanceof InputError)) return spaced ?? readPasted(cells);
  const delimited = readPasted(cells);
  if (!delimited) throw spaced;
  return delimited;
}

/** Reads ORC's JSON, CSV, .rms or .orcsc, our own CSV, or a copied table of allowances, whichever the text is. */
function* readingText(given: string): Pausable<Found> {
  const text = withoutFence(given);
  const start = text.trimStart();
  if (!start) throw new InputError(messages.emptyText());
  if (isScorerFile(start)) return yield* readingScorerFile(start);
  if (start[0] === "<") throw new InputError(messages.webPage());
  const found = startsAsJson(start) ? yield* readingJson(start) : readTables(text);
  if (!found) throw new InputError(messages.wrongKind());
  return found;
}

/** Whether a text is in one of ORC's forms that are no table: JSON, .rms or .orcsc. */
export function isOrcText(text: string): boolean {
  return startsAsJson(text) || isScorerFile(text) || splitRms(text) !== undefined;
}

export function readCertificateText(text: string): Found {
  return withoutPauses(readingText(text));
}

/** Reads a file or the web service's answer. Throws an InputError that names the cause and the next step. */
export function* readingCertificates(bytes: Uint8Array): Pausable<Found> {
  const doubts: Note[] = [];
  const text = yield* decodingText(bytes, (doubt) => doubts.push(doubt));
  yield;
  const found = yield* readingText(text);
  return { ...found, warnings: [...doubts, ...found.warnings] };
}

export function readCertificates(bytes: Uint8Array): Found {
  return withoutPauses(readingCertificates(bytes));
}
