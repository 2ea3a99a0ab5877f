// The codes in a cell.
import { type Cell, cellText, isBlankOrZero } from "../tables/cells";
import { InputError } from "../tables/input-error";
import { withAliases } from "../text/aliases";
import { type ClubCodes, resolveCodes } from "./club-codes";
import { messages } from "./code-messages";
import { type Addition, bySpelling, type Code, OTHER_CODE_NAMES } from "./standard-codes";

export type { ClubCodes } from "./club-codes";
export { ABN, type Code, CODE_NAMES, CODES, DNC, DNF } from "./standard-codes";

export interface Penalty {
  code: Code;
  /** What the cell says that it adds, as in "SCP 30" or "DPI +2". */
  stated?: Addition;
}

/** What one cell gives a boat: any penalties, and at most one other code. */
export interface Codes {
  /** As results show them. */
  text: string;
  main?: Code;
  penalties: Penalty[];
}

/** How a boat's codes score, apart from any penalties. */
export function scoringOf({ codes }: { codes?: Codes }): Code["scores"] | undefined {
  return codes?.main?.scores;
}

/** Whether she is out of the finishing order, whatever time or place she has. */
export function leavesOrder(codes: Codes | undefined): boolean {
  return codes?.main !== undefined && !codes.main.keepsPlace;
}

export function eachCode(codes: Codes | undefined): Code[] {
  return codes ? [...(codes.main ? [codes.main] : []), ...codes.penalties.map(({ code }) => code)] : [];
}

interface Book {
  codes: readonly Code[];
  spellings: Map<string, Code>;
  /** One code, with any amount after it, and what parts it from the next. */
  next: RegExp;
}

const NO_CODES: ClubCodes = [];
const books = new WeakMap<ClubCodes, Book>();
const LONGEST_CELL = 60;

function bookOf(club: ClubCodes = NO_CODES): Book {
  const known = books.get(club);
  if (known) return known;
  const codes = resolveCodes(club);
  const spellings = bySpelling(codes);
  // A name has no character that means anything in a pattern.
  const words = [...spellings.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word + (/\d$/.test(word) ? String.raw`(?!\d)` : ""));
  const amount = String.raw`(?:[ (]*(\+)? ?(\d+(?:[.,]\d+)?) ?(%)?)?`;
  const next = new RegExp(String.raw`(${words.join("|")})(?!\p{L})${amount}[%.,+/() ]*`, "guy");
  books.set(club, { codes, spellings, next });
  return books.get(club)!;
}

/** The standard codes as the club scores them, and then its own. */
export function codesInForce(club?: ClubCodes): readonly Code[] {
  return bookOf(club).codes;
}

/** A standard code as the club scores it. */
export function inForce({ name }: Code, club: ClubCodes | undefined): Code {
  return bookOf(club).spellings.get(name.toUpperCase())!;
}

/** A bare number is of the kind that the code adds. After DPI it could as well be her points, so it is not read. */
function statedBy(code: Code, [, , plus, number, percent]: RegExpMatchArray): Addition | undefined {
  const amount = Number(number.replace(",", "."));
  const canAdd = code.scores === "penalty" || (code.punishes && code.keepsPlace && (plus || percent));
  if (!canAdd) return undefined;
  return !percent && (plus || code.adds?.points !== undefined) ? { points: amount } : { percent: amount };
}

/** The codes in a cell, in any case, or undefined if it holds anything else. */
export function findCodes(cell: Cell, club?: ClubCodes): Codes | undefined {
  if (typeof cell !== "string" || (cell >= "0" && cell < ":")) return undefined;
  const text = cellText(cell).toUpperCase();
  const { spellings, next } = bookOf(club);
  const plain = spellings.get(text);
  if (plain && plain.scores !== "penalty") return codeOnly(plain);
  if (!text || text.length > LONGEST_CELL) return undefined;
  const codes: Codes = { text: "", penalties: [] };
  let read = 0;
  for (const match of text.matchAll(next)) {
    const code = spellings.get(match[1])!;
    const stated = match[3] ? statedBy(code, match) : undefined;
    if (stated || code.scores === "penalty") codes.penalties.push({ code, stated });
    else if (match[3] || codes.main) return undefined;
    else codes.main = code;
    const amount = stated && (stated.percent === undefined ? `+${stated.points}` : `${stated.percent}%`);
    codes.text = [codes.text, code.name, amount].filter(Boolean).join(" ");
    read += match[0].length;
  }
  return read === text.length ? codes : undefined;
}

/** How people write a code out. */
const WORDS = withAliases([
  "retired",
  "ret'?d",
  "rtd",
  "disq\\p{L}*",
  "disqualified",
  "dq",
  "abandoned",
  "redress",
  "did not (?:finish|start|compete|come)",
  "over (?:early|the line)",
  "false start",
]);
const IN_WORDS = new RegExp(String.raw`(^|\P{L})(${WORDS.join("|")})(?!\p{L})`, "iu");

/** Whether a text is a code, has one among its words, or spells one out: `dsq`, `DSQ after protest`, `Retired`. */
export function mentionsCode(text: string): boolean {
  const words = text.match(/^\p{L}{3}(?!\p{L})|\b[A-Z]{3}[ab]?\b/gu) ?? [];
  const isCode = (word: string): boolean => findCodes(word) !== undefined || OTHER_CODE_NAMES.includes(word);
  return [text.replace(/[()[\]\d.,]/g, ""), ...words].some(isCode) || IN_WORDS.test(text);
}

/** The codes in a Code cell. It throws an InputError for one that it doesn't know. */
export function readCodes(cell: Cell, club?: ClubCodes): Codes | undefined {
  if (isBlankOrZero(cell)) return undefined;
  const codes = findCodes(cell, club);
  if (codes) return codes;
  const names = codesInForce(club).map(({ name }) => name);
  const text = cellText(cell);
  throw new InputError(
    messages.unknown(cell, names, /^\p{L}{2,10}\d?$/u.test(text) ? text.toUpperCase() : "XYZ"),
  );
}

export function codeOnly(main: Code): Codes {
  return { text: main.name, main, penalties: [] };
}
