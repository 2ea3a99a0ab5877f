// What the scorer types after a boat: 4210, 19.42.10 SCP 30, DNF, 4210 L3, 4210 +2:00, #4.
import { type ClubCodes, type Codes, findCodes } from "../../../src/scoring/codes";
import { readClock } from "../../../src/scoring/times";
import { attempt, InputError } from "../../../src/tables/input-error";
import { finnishName } from "../../../src/text/glossary";

export interface TypedTime {
  /** Left out, it is worked out from the start and the other finishes. */
  hours?: number;
  /** Past the hour. */
  seconds: number;
  /** Whether 7:42:10 may be in the evening. */
  mayBePm?: boolean;
  /** A time with its date, which is kept as it was typed. */
  dated?: string;
}

export interface TypedResult {
  time?: TypedTime;
  codes?: Codes;
  points?: number;
  timePenalty?: string;
  laps?: number;
  /** "tie" is that of the boat before. */
  place?: number | "tie";
}

export interface Vocabulary {
  codes?: ClubCodes;
  /** What a small number by itself is, if anything. */
  bare?: "laps" | "place";
}

const GAP = String.raw`[:.,;'/ -]`;
const END = String.raw`(?: ?(?<half>[ap])\.?m\.?)?(?=$|[ ,;+]|\p{L})[ ,;]*`;
const TIMES = [
  String.raw`(?<h>\d{1,3}):(?<m>\d\d):(?<s>\d\d[.,]\d{1,3})`,
  String.raw`(?<h>\d{1,3})${GAP}(?<m>\d\d)${GAP}?(?<s>\d\d)`,
  String.raw`(?<h>\d{1,2})(?<m>\d\d)[:.]?(?<s>\d\d)`,
  String.raw`(?<m>\d{1,3})${GAP}(?<s>\d\d)`,
  String.raw`(?<m>\d\d)(?<s>\d\d)`,
].map((form) => new RegExp(`^${form}${END}`, "iu"));
const DATED = /^\d{1,4}[-./]\d{1,2}[-./]\d{1,4}[ T]\d{1,2}[:.]\d\d(?:[:.]\d\d)?/;

/** ZFP 4210 has a time, and RDG 10.50 has points. */
const TIME_LAST = /^(\p{L}.*) (\d{4,6}|\d+:[\d:]+|\d+\.\d\d\.\d\d)$/u;

const LAP = `(?:l|x|laps?|${finnishName("Laps")[0]}|kierros\\p{L}*)`;
const word = (form: string): RegExp => new RegExp(`(?:^| )(?:${form})(?= |$)`, "iu");
const LAPS = word(String.raw`${LAP} ?(\d{1,2})|(\d{1,2}) ?${LAP}`);
const PLACE = word(String.raw`#(\d{1,3})|(=)`);
const TIME_PENALTY = word(String.raw`\+?(\d{1,3}(?:[.,]\d+)? ?%)|\+(\d{1,2}(?:[:.]\d\d){1,2})`);
const BARE = /^(\d{1,3})(?: |$)/;
const WITH_POINTS = /^(\p{L}+) (\d{1,3}(?:[.,]\d+)?)$/u;

const numberOf = (text: string): number => Number(text.replace(",", "."));

/** The time that a text starts with, and what follows it. */
function leadingTime(text: string): [TypedTime, string] | undefined {
  const [dated] = DATED.exec(text) ?? [];
  const clock = dated && attempt(() => readClock("Finish", dated));
  if (clock && !(clock instanceof InputError))
    return [{ hours: 0, seconds: clock.seconds, dated }, text.slice(dated.length).trim()];
  const found = TIMES.map((form) => form.exec(text)).find(Boolean);
  if (!found) return undefined;
  const { half, ...digits } = found.groups!;
  // Nobody writes am or pm after minutes and seconds.
  const { h, m, s } = half && !digits.h ? { h: digits.m, m: digits.s, s: "0" } : digits;
  if (numberOf(s) >= 60 || (h && +m >= 60) || (half && +h > 12)) return undefined;
  const hours = half ? (+h % 12) + (/p/i.test(half) ? 12 : 0) : h ? +h : undefined;
  const time = { hours, seconds: +m * 60 + numberOf(s), mayBePm: !half && /^([1-9]|1[01])$/.test(h ?? "") };
  return [time, text.slice(found[0].length)];
}

/** Everything but the time. */
function readRest(text: string, { codes: club, bare }: Vocabulary): TypedResult | undefined {
  const result: TypedResult = {};
  let rest = text;
  const take = (form: RegExp): string | undefined => {
    const found = form.exec(rest);
    if (found) rest = rest.replace(form, " ").replace(/ +/g, " ").trim();
    return found?.slice(1).find(Boolean);
  };
  const [laps, place] = [take(LAPS), take(PLACE)];
  // The per cent of SCP 30% is the code's own.
  const timePenalty = findCodes(rest, club) ? undefined : take(TIME_PENALTY);
  if (laps) result.laps = +laps;
  if (place) result.place = place === "=" ? "tie" : +place;
  if (timePenalty) result.timePenalty = /%/.test(timePenalty) ? timePenalty : timePenalty.replace(/\./g, ":");
  const number = bare && !result[bare] && take(BARE);
  if (number) result[bare] = +number;
  if (result.laps === 0 || result.place === 0) return undefined;
  if (!rest) return result;
  const codes = findCodes(rest, club);
  if (codes) return { ...result, codes };
  const [, name, points] = WITH_POINTS.exec(rest) ?? [];
  const given = findCodes(name, club);
  return given && { ...result, codes: given, points: numberOf(points) };
}

/** Undefined for a text that is not wholly understood. */
export function readTypedResult(typed: string, vocabulary: Vocabulary = {}): TypedResult | undefined {
  const text = typed.replace(/[,;] /g, " ").replace(/[ ,;]+$/, "");
  const timeFirst = (words: string): TypedResult | undefined => {
    const [time, after] = leadingTime(words) ?? [];
    const rest = time && readRest(after!, vocabulary);
    return rest && { ...rest, time };
  };
  return timeFirst(text.replace(TIME_LAST, "$2 $1")) ?? readRest(text, vocabulary);
}
