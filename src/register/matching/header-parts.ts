import { type Cell, cellText } from "../../tables/cells";
import {
  type HeaderText,
  LONGEST_HEADER,
  splitHeader,
  unitAlone,
  type Units,
} from "../../tables/header-text";
import { isMeasured } from "../../tables/headers";
import { fieldsCalled, type Vocabulary } from "./vocabulary";

/** A header's name, with any remark that is no unit, and what it says of its unit. */
export type HeaderParts = Units & { name: string };

function namesMeasurement(vocabulary: Vocabulary, name: string): boolean {
  return fieldsCalled(vocabulary, name).some((key) => isMeasured(vocabulary.fields[key]));
}

/** "WM stone" or "WM in bags": a name, and then what may be a unit that we don't know. */
function withStrangeUnit(vocabulary: Vocabulary, text: string): HeaderText | undefined {
  const [, name, preposition, word] = /^(.+?)[ ,_]+(in )?(\p{L}+)$/iu.exec(text) ?? [];
  const isWord = (each: string): boolean => !preposition || vocabulary.isWord(each);
  const split = name ? splitHeader(`${name} (${word})`, false, isWord) : undefined;
  return split?.unknownUnit ? split : undefined;
}

export function headerParts(vocabulary: Vocabulary, cell: Cell, isHeading = false): HeaderParts {
  const text = cellText(cell).slice(0, LONGEST_HEADER);
  const outside = splitHeader(text, false).name;
  // The last word of "Jib foot" is no unit, and nor is the sign in "Crew #".
  const isWhole =
    fieldsCalled(vocabulary, outside).length > 0 &&
    !(/[#%'"]$/.test(outside) && namesMeasurement(vocabulary, outside));
  const split = splitHeader(text, !isWhole, vocabulary.isWord);
  const { name, remark, unit, unknownUnit } =
    (!isWhole && !split.remark && withStrangeUnit(vocabulary, text)) || split;
  if (remark === undefined) return { name };
  // In "Name (skipper)" it is part of the name, but the user may yet match any column to a measurement.
  if (unknownUnit)
    return { name: isHeading || namesMeasurement(vocabulary, name) ? name : text, unknownUnit };
  const rest = remark.split(", ").filter((part) => !unitAlone(part));
  return { name: rest.length > 0 ? `${name} (${rest.join(", ")})` : name, unit };
}

/** The units in a sentence such as "Lengths in feet, weights in lb". A title may have them in brackets too. */
export function unitsStated(text: string, isTitle = false): Units[] {
  const stated = [...text.matchAll(/\bin (?=((?:sq\.? |square )?\p{L}+[2²]?)(.?))/giu)].map(
    ([, word, after]): Units => {
      const { unit, unknownUnit } = splitHeader(`x (${word})`, false, () => true);
      // "in St Kilda" is no weight.
      return after === " " ? { unit } : { unit, unknownUnit };
    },
  );
  const bracketed = isTitle
    ? [...text.matchAll(/\(([^()]+)\)/g)].flatMap(([, words]) => words.split(/ and | & |, ?/))
    : [];
  return [...stated, ...bracketed.map((words): Units => ({ unit: unitAlone(words) }))].filter(
    ({ unit, unknownUnit }) => unit ?? unknownUnit,
  );
}
