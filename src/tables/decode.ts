import type { Note } from "../text/notes";
import { InputError } from "./input-error";
import { MAX_FILE_BYTES } from "./limits";
import { messages } from "./messages";
import type { Pausable } from "./pausable";

/** Windows-1252 from 0x80 to 0x9F, which some versions of Node decode as control characters. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** Whether the file starts as a zip archive does, such as .xlsx and .ods, or as Office's older container does. */
export function isWorkbookFile(bytes: Uint8Array): boolean {
  return startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
}

/** Refuses a file by its size alone, so that it need not be read first. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError(messages.fileTooLarge(MAX_FILE_BYTES / 1e6));
}

/** UTF-16 shows itself by a byte-order mark, or by the zero half of each Latin letter. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, 200);
  const zeros = (parity: number): number =>
    head.filter((byte, index) => !byte && index % 2 === parity).length;
  if (zeros(1) > head.length / 3 && zeros(0) === 0) return "utf-16le";
  if (zeros(0) > head.length / 3 && zeros(1) === 0) return "utf-16be";
  return undefined;
}

type Warn = (doubt: Note) => void;

function refuse(doubt: Note): never {
  throw new InputError(doubt);
}

/** No Western word has these runs of accented letters, but Cyrillic, Greek or Chinese read as Windows-1252 does. */
const GARBLED = /(?![äöå]{4})[\u0080-\u009f¡-ÿ]{4}|(?:^|[^a-z¡-ÿ])(?![äöå]{3})[À-ÿ]{3}(?![a-z¡-ÿ])/i;

/** The number of the line at a position, and the cell there. */
function placeOf(text: string, at: number): [line: number, cell: string] {
  const before = /[^,;\t\r\n"]*$/.exec(text.slice(Math.max(0, at - 20), at))![0];
  const after = /^[^,;\t\r\n"]*/.exec(text.slice(at, at + 20))![0];
  return [text.slice(0, at).split(/\r\n?|\n/).length, before + after];
}

/** The text, and what is doubtful about it. */
function decode(bytes: Uint8Array, utf8?: string): [text: string, doubt?: Note] {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return [new TextDecoder(utf16).decode(bytes)];
  try {
    return [utf8 ?? new TextDecoder("utf-8", { fatal: true }).decode(bytes)];
  } catch {
    const lenient = new TextDecoder().decode(bytes);
    // Windows-1252 seldom makes valid UTF-8 by chance, so more good letters than bad ones mean damaged UTF-8.
    const count = (letters: RegExp): number => lenient.match(letters)?.length ?? 0;
    const mostlyValid = count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g);
    if (mostlyValid || startsWith(bytes, 0xef, 0xbb, 0xbf))
      return [lenient, messages.damagedLetter(...placeOf(lenient, lenient.indexOf("\ufffd")))];
    const latin = new TextDecoder("windows-1252").decode(bytes);
    const text = latin.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
    const garbled = latin.search(GARBLED);
    return [text, garbled < 0 ? undefined : messages.otherCodePage(...placeOf(text, garbled + 1))];
  }
}

/** Old DOS programs end a file with Ctrl-Z, and some others pad it with NULs. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** What is inside the fence of a Markdown code block, as text that was copied from a chat or a web page has. */
export function withoutFence(text: string): string {
  const opening = /^\s*```\w*[ \t]*[\r\n]+/.exec(text);
  if (!opening) return text;
  const closing = text.indexOf("\n```", opening[0].length);
  return text.slice(opening[0].length, closing < 0 ? undefined : closing + 1);
}

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252. Every reader starts here.
 * Letters that may have been misread are reported to `warn`; without it, the file is refused.
 * `utf8` is its text, if that has been decoded already.
 */
export function decodeText(bytes: Uint8Array, warn: Warn = refuse, utf8?: string): string {
  checkFileSize(bytes.length);
  if (isWorkbookFile(bytes)) throw new InputError(messages.workbookFile());
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46)) throw new InputError(messages.pdfFile());
  const [decoded, doubt] = decode(bytes, utf8);
  const text = withoutPadding(decoded);
  if (!/\S/.test(text)) throw new InputError(messages.emptyFile());
  const head = [...text.slice(0, 2000)];
  const controls = head.filter((letter) => letter < " " && !"\t\r\n\f\x1a\x1b".includes(letter)).length;
  if (controls > 1 + head.length / 50) throw new InputError(messages.binaryFile());
  if (doubt) warn(doubt);
  return withoutFence(text);
}

const PIECE_BYTES = 4_000_000;

/** Undefined unless the bytes are sound UTF-8. */
function* utf8InPieces(bytes: Uint8Array): Pausable<string | undefined> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const end = at + PIECE_BYTES;
    try {
      pieces.push(decoder.decode(bytes.subarray(at, end), { stream: end < bytes.length }));
    } catch {
      return undefined;
    }
    yield;
  }
  return pieces.join("");
}

/** As `decodeText`, with pauses in a large file. */
export function* decodingText(bytes: Uint8Array, warn?: Warn): Pausable<string> {
  checkFileSize(bytes.length);
  return decodeText(bytes, warn, bytes.length > PIECE_BYTES ? yield* utf8InPieces(bytes) : undefined);
}
