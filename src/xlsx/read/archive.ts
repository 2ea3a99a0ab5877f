// An .xlsx file is a zip archive of XML parts. This opens one, or says what the file is instead.
import { gzipSync, unzipSync, type UnzipFileInfo } from "fflate";
import { checkFileSize, isWorkbookFile } from "../../tables/decode";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import type { Note } from "../../text/notes";
import { MAX_UNPACKED_BYTES } from "../limits";
import { messages } from "../messages";

const DIRECTORY_ENTRY = [0x50, 0x4b, 1, 2];
const CHECKSUM_OFFSET = 16;
const DIRECTORY_END = [0x50, 0x4b, 5, 6];
const DIRECTORY_END_LENGTH = 22;

export function refuse(note: Note): never {
  throw new InputError(note);
}

function* positionsOf(bytes: Uint8Array, wanted: readonly number[]): Generator<number> {
  for (let at = bytes.indexOf(wanted[0]); at >= 0; at = bytes.indexOf(wanted[0], at + 1)) {
    if (wanted.every((byte, offset) => bytes[at + offset] === byte)) yield at;
  }
}

/** Office's older container names its streams in UTF-16. It holds .xls, and also an encrypted .xlsx. */
function describeContainer(bytes: Uint8Array): Note {
  const has = (stream: string): boolean =>
    !positionsOf(
      bytes,
      [...stream].flatMap((letter) => [letter.charCodeAt(0), 0]),
    ).next().done;
  if (has("EncryptedPackage") || has("EncryptionInfo")) return messages.password();
  return has("WordDocument") || has("PowerPoint Document")
    ? messages.otherDocument()
    : messages.oldWorkbook();
}

function numberAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

/** fflate checks no checksum, but writes the same one at the end of a gzip file. */
function checksumOf(bytes: Uint8Array): number {
  const gzip = gzipSync(bytes, { level: 0, mtime: 0 });
  return numberAt(gzip, gzip.length - 8);
}

function decodeXml(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** Programs differ in the case and the slashes of a part's name. */
function keyOf(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

export class Archive {
  readonly #entries = new Map<string, UnzipFileInfo>();
  readonly #checksums: Set<number>;
  #unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    checkFileSize(bytes.length);
    if (bytes.length === 0) refuse(tableMessages.emptyFile());
    if (!isWorkbookFile(bytes)) refuse(messages.notAWorkbook());
    if (bytes[0] !== DIRECTORY_ENTRY[0]) refuse(describeContainer(bytes));
    try {
      unzipSync(bytes, { filter: (entry) => !this.#entries.set(keyOf(entry.name), entry) });
    } catch {
      const [end] = positionsOf(bytes.subarray(0, 4 - DIRECTORY_END_LENGTH).subarray(-1000), DIRECTORY_END);
      refuse(end === undefined ? messages.cutOff() : messages.damaged());
    }
    const entries = [...positionsOf(bytes, DIRECTORY_ENTRY)];
    this.#checksums = new Set(entries.map((at) => numberAt(bytes, at + CHECKSUM_OFFSET)));
    this.#refuseOtherKinds();
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  /** A part's text. It is refused by the size that the archive states, and never unpacked beyond that. */
  text(path: string): string {
    const { name, size, originalSize } = this.#entries.get(keyOf(path)) ?? refuse(messages.damaged());
    this.#unpacked += originalSize;
    if (this.#unpacked > MAX_UNPACKED_BYTES) refuse(messages.tooLarge(MAX_UNPACKED_BYTES / 1e6));
    // Packing never makes a part much larger, so this one's size is false.
    if (size > 1.1 * originalSize + 100) refuse(messages.damaged());
    const part = unzipSync(this.bytes, { filter: (entry) => entry.name === name })[name];
    return this.#checksums.has(checksumOf(part)) ? decodeXml(part) : refuse(messages.damaged());
  }

  #refuseOtherKinds(): void {
    if (this.has("mimetype")) {
      const isSpreadsheet = this.text("mimetype").includes("spreadsheet");
      refuse(isSpreadsheet ? messages.otherWorkbook(".ods") : messages.otherDocument());
    }
    if (this.has("xl/workbook.bin")) refuse(messages.otherWorkbook(".xlsb"));
    if (this.has("Index/Document.iwa")) refuse(messages.otherWorkbook(".numbers"));
    if (this.has("word/document.xml") || this.has("ppt/presentation.xml")) refuse(messages.otherDocument());
    if (!this.has("_rels/.rels"))
      refuse(this.has("xl/workbook.xml") ? messages.damaged() : messages.archive());
  }
}
