// A typed line: some of a boat's number or name, then her result. Both may have spaces and digits.
import { withinOneSlip } from "../../../src/register/identity/names";
import { cellText } from "../../../src/tables/cells";
import { numberPart } from "../../../src/tables/sail-numbers";
import type { Kind, Night, NightBoat } from "./night";
import { readTypedResult, type TypedResult, type Vocabulary } from "./typed-result";

export interface Match {
  /** The boats that a text fits: those that it names in full, then those still out, then the rest. */
  boats: NightBoat[];
  /** How many of them it names in full. */
  whole: number;
}

export interface Line extends Match {
  query: string;
  /** What follows the boat, and what that means, if it is understood. */
  rest: string;
  result?: TypedResult;
}

export type Matcher = (query: string) => Match;

/** Small letters and digits. A gap counts only between digits, so that 12 34 is not 1234. */
function searchKey(...texts: string[]): string {
  return texts
    .join(" ")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/(\d)[^\p{L}\d]+(?=\d)/gu, "$1\n")
    .replace(/[^\p{L}\d\n]/gu, "");
}

export function matcherOf({ boats, regatta }: Night): Matcher {
  const keyed = boats.map((boat) => {
    const { sail, boat: name, class: group } = boat.entry;
    const numbers = [sail, numberPart(sail)].filter(Boolean);
    const pairs = numbers.flatMap((number) => [[number], [number, name], [name, number], [number, group]]);
    return {
      boat,
      wholes: [[name], [boat.label], [name, group], ...pairs].map((texts) => searchKey(...texts)),
      parts: [searchKey(sail, name), searchKey(sail, group)],
    };
  });
  return (query) => {
    const key = searchKey(query);
    const found = regatta.findEntry(query);
    const named = keyed.filter(({ wholes }) => key && wholes.includes(key));
    // 123 is the boat that has just that number, if there is one, and FIN-123 only otherwise.
    const hers = keyed.filter(({ boat }) => "key" in found && boat.entry.key === found.key);
    const whole = hers.length > 0 && (named.length === 0 || named.includes(hers[0])) ? hers : named;
    const partly = keyed.filter(
      (each) =>
        !whole.includes(each) &&
        (named.includes(each) || (key && each.parts.some((part) => part.includes(key)))),
    );
    const outFirst = (some: typeof keyed): NightBoat[] =>
      some.map(({ boat }) => boat).sort((a, b) => Number(b.isOut) - Number(a.isOut));
    return { boats: [...outFirst(whole), ...outFirst(partly)], whole: whole.length };
  };
}

/** The boat that is meant beyond doubt, if any: the only one that fits, or the only one that is named in full. */
export function certainBoat({ boats, whole }: Match): NightBoat | undefined {
  return whole === 1 || boats.length === 1 ? boats[0] : undefined;
}

export function vocabularyOf({ codes, takesLaps }: Night, kind: Kind): Vocabulary {
  return { codes, bare: kind === "place" ? "place" : takesLaps ? "laps" : undefined };
}

/** Every way to cut a line in two, the shortest boat first. A sign after a space belongs to the result: +2:00. */
function cuts(text: string): { query: string; rest: string }[] {
  const gaps = [...text.matchAll(/[ ,;]+|[-+/.:]|(?=[#=])/g)].filter(
    ({ 0: gap, index }) => index > 0 && !(gap && /[ ,;]/.test(text[index - 1])),
  );
  return [
    ...gaps.map(({ 0: gap, index }) => ({
      query: text.slice(0, index),
      rest: text.slice(index + gap.length),
    })),
    { query: text, rest: "" },
  ].filter(({ query }, at) => at === 0 || !/ [#=]|=$/.test(query));
}

function isCoded({ result }: Line): boolean {
  return result?.codes !== undefined && !result.time;
}

/** In "FIN 4455" the digits are a number that nobody has, and no time. In "Aava Blue 4210" the name goes on. */
function isCutShort({ query, rest, result, boats, whole }: Line): boolean {
  if (/^\p{L}/u.test(rest)) return !result;
  const isCountry = boats.some(({ entry }) => searchKey(entry.sail.replace(/\d.*/, "")) === searchKey(query));
  return !whole && isCountry && /^\d/.test(rest);
}

export function readLine(typed: string, match: Matcher, vocabulary: Vocabulary): Line {
  const lines = cuts(cellText(typed).replace(/[-+/.:,; ]+$/, "")).map((cut): Line => ({
    ...cut,
    ...match(cut.query),
    result: readTypedResult(cut.rest, vocabulary),
  }));
  const fitting = lines.filter(({ boats }) => boats.length > 0);
  const read = fitting.filter(({ result }) => result);
  // The boat takes as much as fits, but "12 ret" has retired, even if she is called Retro.
  const best =
    read.filter((line) => line.whole > 0 || isCoded(line) || !read.some(isCoded)).pop() ?? fitting.pop();
  if (best && !isCutShort(best)) return best;
  const unknown = lines.find((line) => line.result && line !== best) ?? lines[lines.length - 1];
  // A code that is half typed is no more of her name.
  return best && !best.result && !unknown.rest ? best : { ...unknown, boats: [], whole: 0 };
}

/** The boats whose numbers are one slip from this one. */
export function nearBoats({ boats }: Night, query: string): NightBoat[] {
  const number = numberPart(query);
  return boats.filter(({ entry }) => number.length > 2 && withinOneSlip(number, numberPart(entry.sail)));
}
