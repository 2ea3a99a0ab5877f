import { WINDS } from "../../orc/certificate";
import type { Field } from "../../tables/fields";
import { matchHeader } from "../../tables/headers";
import { InputError } from "../../tables/input-error";
import { TYPE_FIELDS, type TypeKey } from "./fields";
import { messages } from "./messages";

/** A table copied from a PDF has only spaces between its columns, and nothing at all for an empty cell. */

const MOST_HEADER_WORDS = 3;
const NUMBER = /^\d[\d\u00a0\u202f]*([.,]\d+)?$/;
const DASH = /^[-–—]+$/;
/** §1.2 gives a FinRating four decimals, which tells it from the number in a name such as "First 31.7". */
const RATING = /^[0-2][.,]\d{3,4}$/;

function wordsOf(line: string): string[] {
  return line.split(/[ \t]+/).filter(Boolean);
}

function keyOf(header: string): TypeKey | undefined {
  return matchHeader(TYPE_FIELDS, header)?.key as TypeKey | undefined;
}

export function isRatingHeader(header: string): boolean {
  return WINDS.some((wind) => wind === keyOf(header));
}

/** Run together, "I SP" or "S L" would spell another header, so only these words join their neighbours. */
function isOneHeader(words: readonly string[]): boolean {
  return words.every((word) => word.length > 1) && keyOf(words.join(" ")) !== undefined;
}

/** Cuts a header line into headers, keeping "Crew weight" and "LOA (m)" whole. */
export function spacedHeaders(line: string): string[] {
  const words = wordsOf(line);
  const headers: string[] = [];
  while (words.length > 0) {
    let count = MOST_HEADER_WORDS;
    while (count > 1 && !isOneHeader(words.slice(0, count))) count--;
    const header = words.splice(0, count);
    if (/^[([]/.test(words[0] ?? "")) header.push(...words.splice(0, 1));
    headers.push(header.join(" "));
  }
  // Where a propeller's words end and the remarks start can't be told, so both are kept as remarks.
  if (headers.slice(-2).map(keyOf).join() === "propeller,remarks") headers.splice(-2, 1);
  return headers;
}

function fieldOf(header: string): Field | undefined {
  const key = keyOf(header);
  return key && TYPE_FIELDS[key];
}

function fits(word: string, header: string): boolean {
  if (DASH.test(word) || fieldOf(header)?.kind !== "number") return true;
  return (isRatingHeader(header) ? RATING : NUMBER).test(word);
}

/** Whether a number at the meeting of figures and remarks could belong to either. */
function blursIntoRemarks(figure: string, header: string, remarks: readonly string[]): boolean {
  if (remarks.length === 0) return false;
  return NUMBER.test(remarks[0]) || (/^\d+$/.test(figure) && Boolean(fieldOf(header)?.decimals));
}

/** Cuts a line into a name, one word for each column, and any remarks. It must fit in exactly one way. */
export function spacedCells(line: string, headers: readonly string[]): string[] {
  const words = wordsOf(line);
  const hasRemarks = keyOf(headers[headers.length - 1]) === "remarks";
  const columns = headers.slice(1, hasRemarks ? -1 : undefined);
  const last = columns.length - 1;
  const readings: string[][] = [];
  for (let start = 1; start + columns.length <= words.length && !RATING.test(words[start - 1]); start++) {
    const figures = words.slice(start, start + columns.length);
    const remarks = words.slice(start + columns.length);
    if (remarks.length > 0 && !hasRemarks) continue;
    if (!figures.every((word, at) => fits(word, columns[at]))) continue;
    if (blursIntoRemarks(figures[last], columns[last], remarks)) continue;
    readings.push([words.slice(0, start).join(" "), ...figures, remarks.join(" ")]);
  }
  if (readings.length === 1) return readings[0];
  throw new InputError(messages.runTogether(columns.length));
}
