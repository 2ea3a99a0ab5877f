// ORC's service wants a sail number as the certificate spells it. So we ask for its digits, and sift the answer.
import type { Identity } from "../../src/orc/certificate";
import { cellText, matchKey } from "../../src/tables/cells";

interface SailParts {
  letters: string;
  /** Without leading zeros. */
  digits: string;
  suffix: string;
}

/** Finland's national letter until 1993, which older boats still carry. */
const OLD_LETTERS = new Map([["l", "fin"]]);

function partsOf(sail: string): SailParts | undefined {
  const parts = cellText(sail).split(/(\d+)/);
  if (parts.length < 3) return undefined;
  const [digits, suffix] = parts.splice(-2);
  return {
    letters: matchKey(parts.join("")),
    digits: digits.replace(/^0+(?=\d)/, ""),
    suffix: matchKey(suffix),
  };
}

function nationOf({ letters }: SailParts): string | undefined {
  return /^[a-z]{3}$/.test(letters) ? letters : OLD_LETTERS.get(letters);
}

/** What to ask the service for, in which % stands for anything. */
export function sailPattern(typed: string): string {
  const parts = partsOf(typed);
  return parts ? `%${parts.digits}${parts.suffix && "%"}` : typed;
}

/** Whether a certificate has the typed number. Where its sail has no national letters, its country stands for them. */
export function fitsSail(typed: string, { sail, country }: Pick<Identity, "sail" | "country">): boolean {
  const [wanted, hers] = [partsOf(typed), partsOf(sail)];
  if (!wanted) return matchKey(sail) === matchKey(typed);
  if (!hers || hers.digits !== wanted.digits || hers.suffix !== wanted.suffix) return false;
  const [nation, herNation] = [nationOf(wanted), nationOf(hers) ?? matchKey(country)];
  return !nation || !herNation || nation === herNation;
}
