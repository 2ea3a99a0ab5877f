import { round } from "../../maths/rounding";
import { compareText } from "../../tables/order";
import { type Note, noteKey } from "../../text/notes";
import { type Code, codeOnly, type Codes, DNC, DNF, inForce, scoringOf } from "../codes";
import type { PointsSettings } from "../points";
import { defaultNote, isNonFinisher, type Result, type Tariff } from "../tariff";
import type { Counting } from "./counting";
import { inRace, messages } from "./messages";

/** More than any score has, and few enough to drop floating-point noise. */
const POINT_DECIMALS = 6;

/** One boat's score in one race of the series. */
export interface Score {
  race: string;
  /** As the series counts them: those of the race, times its weight. */
  points: number;
  racePoints: number;
  weight: number;
  /** Whether its race or its code keeps it from being discarded. */
  kept: boolean;
  codes?: Codes;
  /** What it was worked out from. A boat with no row in the race has none. */
  result?: Result;
  /** Whether it is an average of A9. Until that is worked out, it has the points of a DNF. */
  average?: boolean;
  /** Adds her penalties to that average. */
  penalise?(points: number): number;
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

export function weighted(points: number, weight: number): number {
  return weight === 1 ? points : round(points * weight, POINT_DECIMALS);
}

export function scorerOf(race: string, tariff: Tariff, settings: PointsSettings, counting: Counting): Scorer {
  const { weight = 1, discardable = true } = counting;
  const absent = codeOnly(inForce(DNC, settings.codes));

  function scored(racePoints: number, codes: Codes | undefined): Score {
    const kept = !discardable || isKept({ codes });
    return { race, points: weighted(racePoints, weight), racePoints, weight, kept, codes, result: undefined };
  }

  function coded(code: Code, notes: Note[], codes: Codes, result?: Result): Score {
    const points = tariff.forCode(code);
    // Points that were worked out elsewhere may be for more boats than the series has.
    if (points < tariff.lastTyped && !code.points) notes.push(messages.beatsFinisher(race, code.name));
    return scored(result ? tariff.penalised(points, result) : points, codes);
  }

  function scoreOf(result: Result, notes: Note[]): Score {
    // A wrong row scores as DNC, but not to escape a code that can't be discarded.
    const typed = result.failed && !isKept(result) ? undefined : result.codes;
    const codes = typed?.main === DNC ? absent : typed;
    if (result.unreadable) return { ...scored(tariff.forCode(DNC), codes), unreadable: true };
    if (codes) {
      const [doubt, stated] = [tariff.doubtOf(result), result.failed ? undefined : defaultNote(result)];
      if (doubt) notes.push(inRace(race, doubt));
      if (stated && !notes.some((note) => noteKey(note) === noteKey(stated))) notes.push(stated);
    }
    if (isNonFinisher({ codes }) && (result.failed || result.given === undefined))
      return coded(codes!.main!, notes, codes!, result);
    const points = tariff.forResult(result);
    if (points !== undefined) return scored(round(points, POINT_DECIMALS), codes);
    const average = scoringOf({ codes }) === "average";
    if (!average) notes.push(codes ? messages.needsPoints(race, codes.text) : messages.noScore(race));
    if (!codes) return coded(absent.main!, [], absent);
    return {
      ...scored(tariff.forCode(DNF), codes),
      average,
      penalise: (mean) => tariff.penalised(mean, result),
    };
  }

  function withResult(result: Result, notes: Note[]): Score {
    const score = scoreOf(result, notes);
    score.result = result;
    return score;
  }

  return (results, notes) => {
    if (results.length === 0) return coded(absent.main!, notes, absent);
    if (results.length === 1) return withResult(results[0], notes);
    notes.push(messages.twice(race));
    return results.map((result) => withResult(result, [])).sort(worstFirst)[0];
  };
}

/** A2.1: her worst scores, the earliest first among equals. DNE is never one (rule 90.3(b)). */
export function worstOf(scores: readonly Score[], discards: number): Score[] {
  if (discards === 0) return [];
  return scores
    .filter(({ kept }) => !kept)
    .sort((a, b) => b.points - a.points)
    .slice(0, discards);
}
