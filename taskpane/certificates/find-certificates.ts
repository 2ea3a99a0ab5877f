import { type Certificate, certificateName, type Found } from "../../src/orc/certificate";
import { readCertificateText, readingCertificates } from "../../src/orc/read";
import { readCertificateSheet } from "../../src/orc/read-sheet";
import { cellText } from "../../src/tables/cells";
import { isWorkbookFile } from "../../src/tables/decode";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { inWords, type Note, placed } from "../../src/text/notes";
import { type ChosenFile, fileTitle, readFile } from "../components/chosen-file";
import type { Watch } from "../excel/batches";
import { type Connection, download, NothingFound, nothingFound, type Query } from "./orc-service";
import { messages } from "./messages";
import { fitsSail } from "./sail-search";
import { withPauses } from "./with-pauses";

export interface Pasted {
  text: string;
  boat: string;
  sail: string;
}

function together(read: readonly Found[]): Found {
  return {
    certificates: read.flatMap(({ certificates }) => certificates),
    skipped: read.flatMap(({ skipped }) => skipped),
    warnings: read.flatMap(({ warnings }) => warnings),
  };
}

async function ask(query: Query, watch: Connection): Promise<Found> {
  const bytes = await download(query, watch);
  try {
    return await withPauses(readingCertificates(bytes), watch);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${t`ORC's answer could not be read.`} ${error.message}`);
  }
}

function issueOf(certificate: Certificate): string {
  return [certificateName(certificate), certificate.family, certificate.bin, certificate.issued].join();
}

/** Each family takes a request of its own. Her standard certificate is still offered if a later one fails. */
async function findBySail(number: string, connection: Connection): Promise<Found> {
  let found = together([]);
  for (const family of [undefined, "DH", "NS"] as const) {
    try {
      const { certificates, skipped, warnings } = await ask({ by: "sail", number, family }, connection);
      // The service may pay no heed to the family, and answer the same each time.
      const known = new Set([...found.certificates.map(issueOf), ...found.skipped.map(({ name }) => name)]);
      const hers = {
        certificates: certificates.filter((each) => fitsSail(number, each) && !known.has(issueOf(each))),
        skipped: skipped.filter(
          ({ name, identity }) => identity && fitsSail(number, identity) && !known.has(name),
        ),
        warnings,
      };
      found = together([found, hers]);
    } catch (error) {
      if (error instanceof NothingFound) continue;
      if (!family || !(error instanceof InputError)) throw error;
      found.warnings.push(messages.familyFailed(family, error.note));
    }
  }
  if (found.certificates.length + found.skipped.length > 0) return found;
  throw new InputError(`${nothingFound({ by: "sail", number })} ${inWords(found.warnings)}`.trim());
}

export function findAtOrc(query: Query, connection: Connection): Promise<Found> {
  return query.by === "sail" ? findBySail(query.number, connection) : ask(query, connection);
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
  return together([{ certificates: [], skipped: [], warnings: failures }, ...read]);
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
