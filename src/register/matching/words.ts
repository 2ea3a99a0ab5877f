// The user's own words in a column of choices, such as "DB" for effective boards.
import { distance } from "fastest-levenshtein";
import { type Cell, cellText, type Grid, isErrorCell, matchKey } from "../../tables/cells";
import { type Field, readField } from "../../tables/fields";
import { groupBy } from "../../tables/groups";
import { attempt, InputError } from "../../tables/input-error";
import type { Hints } from "./vocabulary";

/** A word that its column can't read, and what it stands for. */
export interface Word {
  /** The key of the column's field. */
  key: string;
  text: string;
  /** How many boats have it. */
  count: number;
  /** One of the field's choices, or "" for a blank. Without it, the word is carried over as it is. */
  choice?: string;
  by?: "suggestion" | "memory" | "user";
}

const NUMBERS = new Map(
  Object.entries({ one: "1", single: "1", two: "2", twin: "2", dual: "2", three: "3" }),
);
const NEGATIONS = ["no", "non", "not", "without"];

/** The same for "O/B" and "ob". The point in a number counts. */
export function wordKey(cell: Cell): string {
  const key = matchKey(cell);
  return /\p{L}/u.test(key) ? key : cellText(cell);
}

/** The words and numbers of a text. A count of blades is one word, so that it isn't taken for a count of propellers. */
function partsOf(text: string): string[] {
  const joined = text.toLowerCase().replace(/\b(\p{L})[/.](?=\p{L}\b)/gu, "$1");
  return (joined.match(/\p{L}+|\d+/gu) ?? [])
    .map((part) => NUMBERS.get(part) ?? part)
    .join(" ")
    .replace(/(\d) (?:b|bl|bld|blade[sd]?)\b/g, "$1blade")
    .split(" ");
}

/** The same word, shortened, lengthened or misspelt. */
function isLike(typed: string, known: string): boolean {
  if (/\d/.test(typed + known)) return typed === known;
  return (
    typed === known ||
    (typed.length >= 3 && known.startsWith(typed)) ||
    (known.length >= 4 && typed.startsWith(known)) ||
    (known.length >= 5 && distance(typed, known) <= 1)
  );
}

/** The choice that the most of a text speaks for, if no other does as well. */
export function suggestChoice(
  { header, choices = [] }: Field,
  text: string,
  hints: Hints,
): string | undefined {
  const typed = partsOf(text);
  const fit = (spelling: string): number => {
    const known = partsOf(spelling);
    const isDenied = typed.some((part) => NEGATIONS.includes(part) && !known.includes(part));
    return !isDenied && known.every((word) => typed.some((part) => isLike(part, word))) ? known.length : 0;
  };
  const fits = choices.map((choice) =>
    Math.max(...[choice, ...(hints.words[header]?.[choice] ?? [])].map(fit)),
  );
  const best = choices.filter((_, at) => fits[at] > 0 && fits[at] === Math.max(...fits));
  return best.length === 1 ? best[0] : undefined;
}

/** Each different word in a column that its field can't read, with a suggestion where there is one. */
export function strangeWords(boats: Grid, index: number, key: string, field: Field, hints: Hints): Word[] {
  if (field.kind !== "choice") return [];
  const strange = boats
    .map((row) => row[index])
    .filter((cell) => !isErrorCell(cell) && attempt(() => readField(field, cell)) instanceof InputError);
  return [...groupBy(strange, wordKey).values()].map((cells) => {
    const text = cellText(cells[0]);
    const choice = suggestChoice(field, text, hints);
    return { key, text, count: cells.length, choice, by: choice === undefined ? undefined : "suggestion" };
  });
}
