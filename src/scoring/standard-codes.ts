import { phrase } from "../text/language";

/** How many boats entered the series, came to the start, and finished. */
export interface Counts {
  entries: number;
  starters: number;
  finishers: number;
}

/** A count plus a number, or the number alone. */
export interface PointsRule {
  count?: keyof Counts;
  plus: number;
}

/** What a penalty adds: points, or a per cent of a count or else of the DNF score. */
export interface Addition {
  points?: number;
  percent?: number;
  of?: keyof Counts;
}

/** Which of her other scores an average is of. */
export type Averaged = "all" | "earlier" | "counted" | "starts";

/** Where a code's points come from. */
export interface Rule {
  /**
   * A non-finisher's come from the boats in the race. A penalty adds to those of her place (rule 44.3(c)). An average is
   * of her other scores (A9). Given points must be typed. An abandoned race scores nothing.
   */
  scores: "non-finisher" | "penalty" | "average" | "given" | "nothing";
  /** Without them, a non-finisher scores by A5. */
  points?: PointsRule;
  /** Without it, a penalty adds what the setting Penalty says. */
  adds?: Addition;
  averageOf?: Averaged;
}

export interface Traits {
  /** Its name in words. */
  title?: string;
  /** Whether she never came to the starting area, and so is no starter. */
  absent?: boolean;
  neverDiscarded?: boolean;
  /** Whether she stays in the finishing order, so that nobody moves up (A6.2). */
  keepsPlace?: boolean;
  /** Whether a per cent or an average is rounded to a whole point, and not to a tenth. */
  wholePoints?: boolean;
  /** Whether a penalty adds to her place itself, and not to the points that she shares in a tie. */
  ignoresTies?: boolean;
  /** Whether a penalty may make her score worse than DNF. */
  unlimited?: boolean;
}

export interface Code extends Rule, Traits {
  name: string;
  aliases?: readonly string[];
  /** Whether it punishes her, so that it should never make her score better. */
  punishes?: boolean;
  /** Whether she came, but stayed behind the line. */
  neverStarted?: boolean;
  /** Whether the racing rules leave its points to the club, so that ours are only a default. */
  byDefault?: boolean;
  /** Whether a setting defines it, and the code whose points it takes. */
  isOwn?: boolean;
  like?: Code;
}

const OUT = { scores: "non-finisher" } as const;
const PUT_OUT = { ...OUT, punishes: true };
const PENALTY = { scores: "penalty", keepsPlace: true, punishes: true } as const;
const REDRESS = { scores: "average", averageOf: "all", keepsPlace: true } as const;

export const DNC: Code = { name: "DNC", title: phrase("Did not come to the start"), ...OUT, absent: true };
export const DNF: Code = { name: "DNF", title: phrase("Did not finish"), ...OUT };
export const ABN: Code = {
  name: "ABN",
  aliases: ["ABD"],
  title: phrase("Race abandoned"),
  scores: "nothing",
};

/** A10, two codes that most clubs add, and one for an abandoned race. */
export const CODES: readonly Code[] = [
  DNC,
  { name: "DNS", title: phrase("Did not start"), ...OUT, neverStarted: true },
  { name: "OCS", title: phrase("Over the line at the start"), ...PUT_OUT },
  { name: "UFD", title: phrase("Disqualified under the U flag"), ...PUT_OUT },
  { name: "BFD", title: phrase("Disqualified under the black flag"), ...PUT_OUT },
  { name: "NSC", title: phrase("Did not sail the course"), ...PUT_OUT },
  DNF,
  { name: "RET", aliases: ["RAF"], title: phrase("Retired from the race"), ...OUT },
  { name: "DSQ", title: phrase("Disqualified"), ...PUT_OUT },
  { name: "DNE", title: phrase("Disqualified"), ...PUT_OUT, neverDiscarded: true },
  { name: "ZFP", title: phrase("Penalty under the Z flag"), ...PENALTY },
  { name: "SCP", title: phrase("Scoring penalty"), ...PENALTY },
  { name: "RDG", title: phrase("Redress given"), ...REDRESS },
  { name: "RDGa", title: phrase("Redress given"), ...REDRESS },
  { name: "RDGb", title: phrase("Redress given"), ...REDRESS, averageOf: "earlier" },
  { name: "DPI", title: phrase("Discretionary penalty"), ...PENALTY, scores: "given" },
  {
    name: "TLE",
    title: phrase("Time limit expired"),
    ...OUT,
    points: { count: "finishers", plus: 1 },
    byDefault: true,
  },
  {
    name: "OOD",
    title: phrase("On duty"),
    scores: "average",
    averageOf: "counted",
    absent: true,
    byDefault: true,
  },
  ABN,
];
export const CODE_NAMES = CODES.map(({ name }) => name);

/** Abbreviations that we don't score unless they are defined, but which no column of the user's own would hold. */
export const OTHER_CODE_NAMES = ["DGM", "DND", "STP"];

/** Each code under its name and its aliases, in capitals. */
export function bySpelling(codes: readonly Code[]): Map<string, Code> {
  return new Map(
    codes.flatMap((code) => [code.name, ...(code.aliases ?? [])].map((word) => [word.toUpperCase(), code])),
  );
}

const STANDARD = bySpelling(CODES);

export function standardCode(word: string): Code | undefined {
  return STANDARD.get(word.toUpperCase());
}
