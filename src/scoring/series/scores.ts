import { round } from "../../maths/rounding";
import { compareText } from "../../tables/order";
import type { Note } from "../../text/notes";
import { type Code, codeOnly, type Codes, DNC, DNF, scoringOf } from "../codes";
import { ownPoints, type PointsSettings } from "../points";
import { isNonFinisher, type Result, tariffOf } from "../tariff";
import { messages } from "./messages";

/** More than any score has, and few enough to drop floating-point noise. */
const POINT_DECIMALS = 6;

/** One boat's score in one race of the series. */
export interface Score {
  race: string;
  points: number;
  codes?: Codes;
  /** What it was worked out from. A boat with no row in the race has none. */
  result?: Result;
  /** Whether it is an average of A9. Until that is worked out, it has the points of a DNF. */
  average?: boolean;
  discarded?: boolean;
  /** Then `points` only holds her place, and she has no total. */
  unreadable?: boolean;
}

/** Gives a boat's score from her results in a race: DNC without one, and the worst of several. */
export type Scorer = (results: readonly Result[], notes: Note[]) => Score;

export function sumOf(points: readonly number[]): number {
  return round(
    points.reduce((sum, value) => sum + value, 0),
    POINT_DECIMALS,
  );
}

function isKept({ codes }: Pick<Score, "codes">): boolean {
  return codes?.main?.neverDiscarded === true;
}

function worstFirst(a: Score, b: Score): number {
  return (
    Number(b.unreadable ?? false) - Number(a.unreadable ?? false) ||
    Number(isKept(b)) - Number(isKept(a)) ||
    b.points - a.points ||
    compareText(b.codes?.text ?? "", a.codes?.text ?? "")
  );
}

/** `boats` has each entered boat's results in the race. */
export function scorerOf(
  race: string,
  boats: readonly (readonly Result[])[],
  settings: PointsSettings,
): Scorer {
  const tariff = tariffOf(boats, settings);
  // Points that were worked out elsewhere may be for more boats than the series has.
  let last = 0;
  for (const results of boats) {
    for (const { finished, codes, placePoints, given = 0 } of results)
      if (finished && !codes && !placePoints) last = Math.max(last, given);
  }

  function coded(code: Code, notes: Note[], codes = codeOnly(code)): Score {
    const points = tariff.forCode(code);
    if (points < last && !ownPoints(settings, code)) notes.push(messages.beatsFinisher(race, code.name));
    return { race, points, codes };
  }

  function scoreOf(result: Result, notes: Note[]): Score {
    // A wrong row scores as DNC, but not to escape a code that can't be discarded.
    const codes = result.failed && !isKept(result) ? undefined : result.codes;
    if (result.unreadable) return { race, points: tariff.forCode(DNC), codes, unreadable: true };
    if (isNonFinisher({ codes }) && (result.failed || result.given === undefined))
      return coded(codes!.main!, notes, codes);
    const points = tariff.forResult(result);
    if (points !== undefined) return { race, points: round(points, POINT_DECIMALS), codes };
    const average = scoringOf({ codes }) === "average";
    if (!average) notes.push(codes ? messages.needsPoints(race, codes.text) : messages.noScore(race));
    return codes ? { race, points: tariff.forCode(DNF), codes, average } : coded(DNC, []);
  }

  return (results, notes) => {
    if (results.length === 0) return coded(DNC, notes);
    if (results.length > 1) notes.push(messages.twice(race));
    const said = results.length > 1 ? [] : notes;
    return results.map((result) => Object.assign(scoreOf(result, said), { result })).sort(worstFirst)[0];
  };
}

/** A9: her average, to the nearest tenth, in (a) all the other races or (b) the earlier ones. */
export function fillAverages(scores: readonly Score[], notes: Note[]): void {
  scores.forEach((score, at) => {
    if (!score.average) return;
    const others = (score.codes!.main!.earlierRaces ? scores.slice(0, at) : scores).filter(
      ({ average }) => !average,
    );
    if (others.length === 0) notes.push(messages.noAverage(score.race));
    else score.points = round(sumOf(others.map(({ points }) => points)) / others.length, 1);
  });
}

/** A2.1: her worst scores are excluded, the earliest first among equals. DNE never is (rule 90.3(b)). */
export function discardWorst(scores: readonly Score[], discards: number): void {
  const worst = scores.filter((score) => !isKept(score)).sort((a, b) => b.points - a.points);
  for (const score of worst.slice(0, discards)) score.discarded = true;
}
