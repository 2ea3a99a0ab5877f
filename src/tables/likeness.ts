// Which fields an unknown header may have been meant for.
import { distance } from "fastest-levenshtein";
import { withAliases } from "../text/aliases";
import { finnishName } from "../text/glossary";
import { cellText, matchKey } from "./cells";
import type { Field, Fields } from "./fields";
import { splitHeader, wordsOf } from "./header-text";
import { spellingsOf } from "./headers";

export interface Likeness {
  key: string;
  /** Whether the header alone shows it. Otherwise a cell must also hold what the field's would. */
  close: boolean;
}

/** Words that make a column the user's own: "Old rating", "Imported RW". */
const OWN_WORDS = new Set(
  withAliases(
    "my imported expect expected old previous prev former last next original proposed target trial".split(
      " ",
    ),
  ),
);
/** So does the number of a step, as the open workbook's working has. */
const NUMBERED_STEP = /^(step|vaihe) \d+:/i;
/** Headers that are a letter from ours, and are known to mean something else. */
const OWN_HEADERS = new Set(
  "lwl dwl wl id no nr pos age yr year gph cdl irc orc pn tel fee fax ph mail email rank date note notes".split(
    " ",
  ),
);
/** Words that add nothing to a name. */
const FILLERS = new Set(withAliases(["name", "no", "number", "nr", "id", "the", "of", "final"]));

/** The slips that part two words. Two swapped letters are one. */
function slips(a: string, b: string): number {
  if (Math.abs(a.length - b.length) > 2) return Infinity;
  const at = [...a].findIndex((letter, place) => letter !== b[place]);
  const swapped = at < 0 || at + 1 >= a.length ? a : a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2);
  return Math.min(distance(a, b), 1 + distance(swapped, b));
}

/** In English the last word says what a thing is: a racing class is a class, and a boat type is no boat. */
function contains(words: readonly string[], name: readonly string[], { kind }: Field): boolean {
  const isAt = (start: number): boolean => name.every((word, next) => words[start + next] === word);
  const says = (word: string): boolean => !FILLERS.has(word) && !/^\d/.test(word);
  return words.some(
    (_, start) => isAt(start) && (kind !== "text" || !words.slice(start + name.length).some(says)),
  );
}

/** How a header is like a field's, the likeliest first. The first two need no cell to show it. */
const WAYS = ["same", "misspelt", "synonym", "contained", "slip", "other slip", "none"] as const;
type Way = (typeof WAYS)[number];

function likenessToName(key: string, words: readonly string[], name: string, field: Field): Way {
  const own = matchKey(name);
  const count = slips(key, own);
  if (count === 0) return "same";
  if (own.length >= 5 && count <= (own.length >= 12 && key[0] === own[0] ? 2 : 1)) return "misspelt";
  if (contains(words, wordsOf(name), field)) return "contained";
  if (field.kind === "text") return count === 1 && own.length > 3 ? "slip" : "none";
  const isCutOrRunOn =
    Math.min(key.length, own.length) > 3 &&
    (own.startsWith(key) || key.startsWith(own)) &&
    !name.includes(" ");
  // Any two letters are one slip from a single one.
  const isSlip = (count === 1 && (own.length > 1 || key === own + own)) || (count === 2 && own.length >= 8);
  if (!isSlip && !isCutOrRunOn) return "none";
  return key[0] === own[0] ? "slip" : "other slip";
}

function likenessTo(key: string, words: readonly string[], field: Field): number {
  const ways = [...spellingsOf(field), finnishName(field.header)].map((name) =>
    likenessToName(key, words, name, field),
  );
  if (field.resembles?.some((name) => matchKey(name) === key))
    ways.push(field.kind === "number" ? "synonym" : "same");
  if (matchKey(field.label) === key) ways.push("slip");
  return Math.min(...ways.map((way) => WAYS.indexOf(way)));
}

/** Whether a header says that its column is the user's own. */
export function isOwnHeader(header: string): boolean {
  return NUMBERED_STEP.test(header) || wordsOf(header).some((word) => OWN_WORDS.has(word));
}

const MOST_KEPT = 2000;
const kept = new WeakMap<Fields, Map<string, Likeness[]>>();

function compare(fields: Fields, header: string): Likeness[] {
  const { name } = splitHeader(header.replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, "$1 $2"));
  const [key, words] = [matchKey(name), wordsOf(name)];
  if (!key || OWN_HEADERS.has(key) || isOwnHeader(header)) return [];
  return Object.entries(fields)
    .map(([fieldKey, field]) => ({ key: fieldKey, score: likenessTo(key, words, field) }))
    .filter(({ score }) => WAYS[score] !== "none")
    .sort((a, b) => a.score - b.score)
    .map((like) => ({ key: like.key, close: like.score <= WAYS.indexOf("misspelt") }));
}

/** The fields whose headers this one resembles, the likeliest first. */
export function likenessesOf(fields: Fields, cell: string): Likeness[] {
  if (!kept.has(fields) || kept.get(fields)!.size > MOST_KEPT) kept.set(fields, new Map());
  const known = kept.get(fields)!;
  if (!known.has(cell)) known.set(cell, compare(fields, cellText(cell)));
  return known.get(cell)!;
}
