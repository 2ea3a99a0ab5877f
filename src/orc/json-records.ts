import type { Cell } from "../tables/cells";
import { InputError } from "../tables/input-error";
import { messages } from "./messages";

export type Json = Record<string, unknown>;

export function isJson(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A value where one number or text belongs. A list or an object is never looked into, as it may be of any depth. */
export function asCell(value: unknown): Cell {
  if (Array.isArray(value)) return "[…]";
  return isJson(value) ? "{…}" : (value as Cell);
}

/** Whether a text starts as JSON does, perhaps after a comment. */
export function startsAsJson(text: string): boolean {
  return /^\s*(\/\/.*\s+)?(\{|\[\s*([{["\]\d]|null|$))/.test(text);
}

/** Whether the text ends inside a string or with a bracket still open. */
function isCutOff(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === "\\") at++;
    else if (letter === '"') inString = !inString;
    else if (!inString && "{[".includes(letter)) depth++;
    else if (!inString && "}]".includes(letter)) depth--;
  }
  return inString || depth > 0;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      // ORC's service has sent raw control characters inside strings, and a web page indents with no-break spaces.
      return JSON.parse(text.replace(/[\p{Cc}\u00a0]/gu, " "));
    } catch {
      throw new InputError(isCutOff(text) ? messages.cutOff() : messages.damagedJson());
    }
  }
}

/** The service's answer, or a list of records, or one record, taken out of it. */
function recordsOf(json: unknown): unknown[] {
  if (isJson(json) && "rms" in json) return [json.rms ?? []].flat();
  const records = [json].flat();
  const isRecord = (record: unknown): boolean =>
    isJson(record) && ["RefNo", "Allowances", "FIN_FinRating_TOT"].some((key) => key in record);
  if (records.length > 0 && !records.some(isRecord)) throw new InputError(messages.otherJson());
  return records;
}

const ANSWER_START = /^\s*\{\s*"rms"\s*:\s*\[/;
const PIECE_LENGTH = 100_000;

/** The records of a piece of a list, or undefined if it was not cut between two of them. */
function parsePiece(piece: string): unknown[] | undefined {
  try {
    return JSON.parse(`[${piece}]`);
  } catch {
    return undefined;
  }
}

/**
 * The records of a text, in order. The service's answer is parsed a piece at a time, so that a large one takes
 * little memory and can be paused. What is left when a piece won't parse is parsed whole.
 */
export function* jsonRecords(text: string): Generator<unknown> {
  const opening = ANSWER_START.exec(text)?.[0] ?? "";
  const between = /\}\s*,\s*(?=\{)/g;
  let from = opening.length;
  while (opening) {
    between.lastIndex = from + PIECE_LENGTH;
    const cut = between.exec(text);
    const records = cut && parsePiece(text.slice(from, cut.index + 1));
    if (!records) break;
    from = between.lastIndex;
    yield* records;
  }
  yield* recordsOf(parse(opening + text.slice(from)));
}
