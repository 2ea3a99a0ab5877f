import { type Cell, cellText, isBlankOrZero } from "../tables/cells";
import { InputError } from "../tables/input-error";
import { withAliases } from "../text/aliases";
import { messages } from "./messages";

export interface Code {
  name: string;
  aliases?: readonly string[];
  /**
   * A non-finisher leaves the finishing order, and scores by A5. A penalty adds to her points, and moves nobody else
   * (rule 44.3(c)). An average is redress under A9. Given points must be typed. An abandoned race scores nothing.
   */
  scores: "non-finisher" | "penalty" | "average" | "given" | "nothing";
  /** Whether she never came to the starting area. */
  absent?: boolean;
  neverDiscarded?: boolean;
  /** Whether her average is of the earlier races alone. */
  earlierRaces?: boolean;
}

export const DNC: Code = { name: "DNC", scores: "non-finisher", absent: true };
export const DNF: Code = { name: "DNF", scores: "non-finisher" };
export const ABN: Code = { name: "ABN", aliases: ["ABD"], scores: "nothing" };

/** A10, and a code for an abandoned race. */
export const CODES: readonly Code[] = [
  DNC,
  { name: "DNS", scores: "non-finisher" },
  { name: "OCS", scores: "non-finisher" },
  { name: "UFD", scores: "non-finisher" },
  { name: "BFD", scores: "non-finisher" },
  { name: "NSC", scores: "non-finisher" },
  DNF,
  { name: "RET", aliases: ["RAF"], scores: "non-finisher" },
  { name: "DSQ", scores: "non-finisher" },
  { name: "DNE", scores: "non-finisher", neverDiscarded: true },
  { name: "ZFP", scores: "penalty" },
  { name: "SCP", scores: "penalty" },
  { name: "RDG", scores: "average" },
  { name: "RDGa", scores: "average" },
  { name: "RDGb", scores: "average", earlierRaces: true },
  { name: "DPI", scores: "given" },
  ABN,
];
export const CODE_NAMES = CODES.map(({ name }) => name);

const SPELLINGS = new Map(
  CODES.flatMap((code) => [code.name, ...(code.aliases ?? [])].map((word) => [word.toUpperCase(), code])),
);

/** What one cell gives a boat: any penalties, and at most one other code. */
export interface Codes {
  /** As results show them. */
  text: string;
  main?: Code;
  /** Each one's per cent of the DNF score, where it is stated, as in "SCP 30". */
  penalties: (number | undefined)[];
}

/** How a boat's codes score, apart from any penalties. */
export function scoringOf({ codes }: { codes?: Codes }): Code["scores"] | undefined {
  return codes?.main?.scores;
}

/** Whether she is out of the finishing order, whatever time or place she has. */
export function leavesOrder(codes: Codes | undefined): boolean {
  return ["non-finisher", "nothing"].includes(codes?.main?.scores ?? "");
}

/** The codes that a club defines, or redefines, in its settings. */
export type ClubCodes = readonly Code[];

function codeSpelt(word: string, club: ClubCodes): Code | undefined {
  return club.find(({ name }) => name.toUpperCase() === word) ?? SPELLINGS.get(word);
}

/** The codes in a cell, in any case, or undefined if it holds anything else. */
export function findCodes(cell: Cell, club: ClubCodes = []): Codes | undefined {
  if (typeof cell !== "string" || (cell >= "0" && cell < ":")) return undefined;
  const text = cellText(cell).toUpperCase();
  const plain = codeSpelt(text, club);
  if (plain && plain.scores !== "penalty") return codeOnly(plain);
  if (text.length > 40 || !/^[A-Z][A-Z\d%.,+/() ]*$/.test(text)) return undefined;
  const codes: Codes = { text: "", penalties: [] };
  for (const [, word, share] of text.matchAll(/([A-Z]+)[ (]*(\d+(?:[.,]\d+)?)?/g)) {
    const code = codeSpelt(word, club);
    if (code?.scores === "penalty") codes.penalties.push(share ? Number(share.replace(",", ".")) : undefined);
    else if (!code || share || codes.main) return undefined;
    else codes.main = code;
    codes.text = `${codes.text} ${code.name}${share ? ` ${share}%` : ""}`.trim();
  }
  return codes;
}

/** Codes that we don't score, but which no column of the user's own would hold. */
const CLUB_CODES = ["TLE", "OOD", "DGM", "DND", "STP"];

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
  const isCode = (word: string): boolean => findCodes(word) !== undefined || CLUB_CODES.includes(word);
  return [text.replace(/[()[\]\d.,]/g, ""), ...words].some(isCode) || IN_WORDS.test(text);
}

/** The codes in a Code cell. It throws an InputError for one that it doesn't know. */
export function readCodes(cell: Cell, club?: ClubCodes): Codes | undefined {
  if (isBlankOrZero(cell)) return undefined;
  const codes = findCodes(cell, club);
  if (!codes) throw new InputError(messages.unknownCode(cell, CODE_NAMES));
  return codes;
}

export function codeOnly(main: Code): Codes {
  return { text: main.name, main, penalties: [] };
}
