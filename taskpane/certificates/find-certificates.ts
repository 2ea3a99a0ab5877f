import type { Found } from "../../src/orc/certificate";
import { readCertificateText, readingCertificates } from "../../src/orc/read";
import { readCertificateSheet } from "../../src/orc/read-sheet";
import { cellText } from "../../src/tables/cells";
import { isWorkbookFile } from "../../src/tables/decode";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { type Note, placed } from "../../src/text/notes";
import { type ChosenFile, fileTitle, readFile } from "../components/chosen-file";
import type { Watch } from "../excel/batches";
import { download, type Query } from "./orc-service";
import { withPauses } from "./with-pauses";

export interface Pasted {
  text: string;
  boat: string;
  sail: string;
}

export async function findAtOrc(query: Query, watch: Watch): Promise<Found> {
  const bytes = await download(query, watch);
  try {
    return await withPauses(readingCertificates(bytes), watch);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${t`ORC's answer could not be read.`} ${error.message}`);
  }
}

function inFile(file: ChosenFile, note: Note): Note {
  return placed(note, {}, (sentence) => `${fileTitle(file)}: ${sentence}`);
}

async function findInFile(file: ChosenFile, watch: Watch): Promise<Found | InputError> {
  try {
    return await readFile(file, (bytes, sheet) =>
      isWorkbookFile(bytes)
        ? readCertificateSheet(bytes, sheet)
        : withPauses(readingCertificates(bytes), watch),
    );
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A file that can't be read is reported, and doesn't stop the others. */
export async function findInFiles(
  files: readonly ChosenFile[],
  { signal, onProgress }: Watch = {},
): Promise<Found> {
  const read: Found[] = [];
  const failures: Note[] = [];
  for (const [index, file] of files.entries()) {
    const result = await findInFile(file, { signal });
    signal?.throwIfAborted();
    if (result instanceof InputError) failures.push(inFile(file, result.note));
    else read.push({ ...result, warnings: result.warnings.map((note) => inFile(file, note)) });
    onProgress?.((index + 1) / files.length);
  }
  if (read.length === 0) throw new InputError(failures.map((note) => note.text()).join("\n\n"));
  return {
    certificates: read.flatMap(({ certificates }) => certificates),
    skipped: read.flatMap(({ skipped }) => skipped),
    warnings: [...failures, ...read.flatMap(({ warnings }) => warnings)],
  };
}

/** A table names no boat, so what the user typed does. */
export function findInText({ text, boat, sail }: Pasted): Found {
  const found = readCertificateText(text);
  if (found.certificates.length !== 1) return found;
  const [read] = found.certificates;
  const certificate = { ...read, boat: cellText(boat) || read.boat, sail: cellText(sail) || read.sail };
  if (!certificate.sail && !certificate.ref)
    throw new InputError(t`Type the boat's sail number, so that formulas can find her.`);
  return { ...found, certificates: [certificate] };
}
