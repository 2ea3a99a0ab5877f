import { type Cell, cellText, matchKey } from "../../tables/cells";

/** What tells one boat from another, as far as a table knows it. */
export interface Known {
  sail?: string;
  boat?: string;
  type?: string;
  country?: string;
}

/** How a list or a message names a boat: "Aava (FIN-123)". */
export function boatName({ boat, sail }: { boat?: unknown; sail?: unknown }): string {
  return boat && sail ? `${boat} (${sail})` : String(boat || sail || "");
}

/** A name of punctuation alone, such as "--", is still a name. */
export function nameKey(name: Cell): string {
  return matchKey(name) || cellText(name);
}

/** Whether one text is the other with its two neighbouring characters swapped. */
export function isSwap(a: string, b: string): boolean {
  const at = firstDifference(a, b);
  return at + 1 < a.length && b === a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2);
}

function firstDifference(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

/** Whether two texts differ by no more than a character that is wrong, missing, added or swapped. */
export function withinOneSlip(a: string, b: string): boolean {
  const at = firstDifference(a, b);
  const [restOfA, restOfB] = [a.slice(at + 1), b.slice(at + 1)];
  return restOfA === restOfB || restOfA === b.slice(at) || restOfB === a.slice(at) || isSwap(a, b);
}

/** Letters that have no accent to take off, and the ways of writing ä and ö without one. */
const PLAIN: Record<string, string> = {
  ...{ ø: "o", œ: "o", oe: "o", æ: "a", ae: "a", ue: "u" },
  ...{ ß: "ss", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" },
};
const UNPLAIN = new RegExp(Object.keys(PLAIN).join("|"), "g");
/** They stand for "&", which is dropped as punctuation. */
const CONJUNCTIONS = ["and", "ja", "och"];
const ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
const MOST_WORDS = 12;
/** In a shorter name, one letter is more than a slip: Sari is not Sara. */
const SHORTEST_WITH_A_SLIP = 5;
/** With words added too, it takes a longer one: Sara is not Cara Mia. */
const SHORTEST_AMONG_OTHER_WORDS = 6;
/** Some lists cut a long name off. This much of it is enough. */
const SHORTEST_CUT_OFF = 12;

/** Its words in plain letters, with "Aava II" as "aava" and "2". */
function wordsOf(name: string): string[] {
  return (name.match(/[\p{L}\p{M}'’]+|\p{N}+/gu) ?? [])
    .slice(0, MOST_WORDS)
    .map((word) => matchKey(word).replace(UNPLAIN, (letter) => PLAIN[letter]))
    .filter((word) => word && !CONJUNCTIONS.includes(word))
    .map((word, at) => String((at && ROMAN.indexOf(word) + 1) || word));
}

/** Whether the words of `part` are in `whole`: all of them in any order, or in a row but for a slip. */
function isPartOf(part: readonly string[], whole: readonly string[]): boolean {
  const key = part.join("");
  if (!/\p{L}/u.test(key)) return key === whole.join("");
  if (part.every((word) => whole.includes(word))) return true;
  if (key.length >= SHORTEST_CUT_OFF && whole.join("").startsWith(key)) return true;
  const runs = whole.flatMap((_, from) =>
    whole.slice(from).map((_, more) => whole.slice(from, from + more + 1)),
  );
  return runs.some((run) => {
    const other = run.join("");
    const shortest = run.length === whole.length ? SHORTEST_WITH_A_SLIP : SHORTEST_AMONG_OTHER_WORDS;
    return other === key || (Math.max(key.length, other.length) >= shortest && withinOneSlip(key, other));
  });
}

/** Whether two names, or two types, differ only in case, accents, punctuation, added words or one slip. */
export function namesAgree(a: string, b: string): boolean {
  if (nameKey(a) === nameKey(b)) return true;
  const [ours, theirs] = [a, b].map(wordsOf);
  if (ours.length === 0 || theirs.length === 0) return false;
  // Aava II and Aava III are an owner's old boat and new one, often with one sail number.
  const [ourDigits, theirDigits] = [ours, theirs].map((words) => words.join("").replace(/\D/g, ""));
  if (!ourDigits.includes(theirDigits) && !theirDigits.includes(ourDigits)) return false;
  return isPartOf(ours, theirs) || isPartOf(theirs, ours);
}
