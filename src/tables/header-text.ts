// What a header says besides its name: a unit, or a remark.
import { withAliases } from "../text/aliases";
import { type Cell, cellText, matchKey } from "./cells";
import { findUnit, type Unit } from "./units";

/** What a header says of its column's unit. */
export interface Units {
  unit?: Unit;
  /** What stands where a unit would, but is none that we know, or more than one. */
  unknownUnit?: string;
}

export interface HeaderText extends Units {
  name: string;
  /** What is in its brackets, or the unit after its name. */
  remark?: string;
}

export const LONGEST_HEADER = 100;

/** How a time or a date is written, such as hh:mm:ss, or a dash for no unit. */
export const FORM = /^([-–—]+|[dhkmpsvy]+([-:./ ][dhkmpsvy]+)+)$/i;
const YEAR = /^(19|20)\d\d$/;
const BRACKETS = /[([{]([^()[\]{}]*)[)\]}]/g;
/** The longest unit, "seconds per nautical mile", has four words. */
const MOST_UNIT_WORDS = 4;
/** Units that we don't convert, as they differ by country or no boat is measured in them. */
const OTHER_UNITS =
  /^(tons?|stones?|st|cwt|oz|ounces?|g|grams?|yds?|yards?|dm|sq|square|mph|x\d*|k|10+|thousands?|000s?)$/;
/** What people remark of a measurement. */
const REMARKS = new Set(
  withAliases(
    `measured weighed declared actual official rated current approx estimated est max min total optional required dry
    empty light lightship new old certificate cert base standard if any as by of the and or at on from with without incl
    excl only all per see note bare loaded racing wet net gross`.split(/\s+/),
  ),
);

export function wordsOf(text: string): string[] {
  return text
    .split(/[^\p{L}\p{N}]+/u)
    .map(matchKey)
    .filter(Boolean);
}

/** A unit as a row of units has it: `kg`, `(kg)` or `in lbs`. */
export function unitAlone(text: string): Unit | undefined {
  const bare = text.replace(/^[([{]|[)\]}*]+$/g, "");
  return findUnit(bare.replace(/^in (?=\S)/i, ""));
}

/** The units among a remark's words, and its other words. */
function unitsAmong(remark: string): { units: Unit[]; others: string[] } {
  const whole = unitAlone(remark);
  if (whole || FORM.test(remark)) return { units: whole ? [whole] : [], others: [] };
  const words = remark.toLowerCase().match(/[^\s,;:&+=-]+/g) ?? [];
  const [units, others]: [Unit[], string[]] = [[], []];
  for (let at = 0, length = 0; at < words.length; at += Math.max(1, length)) {
    const unitOf = (count: number): Unit | undefined => findUnit(words.slice(at, at + count).join(" "));
    for (length = Math.min(MOST_UNIT_WORDS, words.length - at); length > 0 && !unitOf(length);) length--;
    // Before another word, these are plain English.
    const isEnglish = length === 1 && /^(in|min|second|foot)$/.test(words[at]) && at + 1 < words.length;
    // In "with 50 lb of chain", it is the unit of something else.
    const isAmount = /^\d+([.,]\d+)?$/.test(words[at - 1] ?? "") && !YEAR.test(words[at - 1]);
    if (length === 0 || isEnglish) others.push(...wordsOf(words[at]));
    else if (!isAmount) units.push(unitOf(length)!);
  }
  return { units, others };
}

/** `isWord` tells further words that are surely no units. */
function unitsOf(remarks: readonly string[], isWord?: (word: string) => boolean): Units {
  const read = remarks.map(unitsAmong);
  const units = [...new Set(read.flatMap((remark) => remark.units))];
  const isStrange = (word: string): boolean => /^\p{L}/u.test(word) && !REMARKS.has(word) && !isWord?.(word);
  // A strange word may be a unit if it stands alone or after "in", or is short and not somebody's name.
  const mayBeUnit = ({ others }: (typeof read)[number]): boolean =>
    others.some(
      (word, at) =>
        isStrange(word) &&
        (others.length === 1 ||
          others[at - 1] === "in" ||
          (word.length <= 3 && !REMARKS.has(others[at - 1]))),
    );
  const isUnknown =
    units.length > 1 ||
    read.some(({ others }) => others.some((word) => OTHER_UNITS.test(word))) ||
    (units.length === 0 && read.some(mayBeUnit));
  return isUnknown ? { unknownUnit: remarks.join(", ") } : { unit: units[0] };
}

/** "MSASp m2", "WM in lbs" or "LOA_ft" as a name and its unit. */
function withoutBareUnit(text: string): [name: string, unit?: string] {
  for (const { index, 0: gap } of text.matchAll(/[ ,_:/–-]+|(?=[#%'"]$)/g)) {
    const rest = text.slice(index + gap.length);
    if (index > 0 && unitAlone(rest)) return [text.slice(0, index), rest];
  }
  return [text];
}

/** A header's name, apart from its brackets. With `bare`, a unit after the name needs none. */
export function splitHeader(cell: Cell, bare = true, isWord?: (word: string) => boolean): HeaderText {
  const text = cellText(cell).slice(0, LONGEST_HEADER);
  const outside = cellText(text.replace(BRACKETS, " "));
  if (!outside) return { name: text };
  const [name, unit] = bare ? withoutBareUnit(outside) : [outside];
  const remarks = [...(unit ? [unit] : []), ...[...text.matchAll(BRACKETS)].map(([, inside]) => inside)];
  return remarks.length > 0 ? { name, remark: remarks.join(", "), ...unitsOf(remarks, isWord) } : { name };
}
