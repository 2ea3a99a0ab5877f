import { round } from "../maths/rounding";
import type { Note } from "../text/notes";
import { messages } from "./code-messages";
import { PENALTY_PERCENT } from "./code-words";
import {
  type Code,
  type Codes,
  DNC,
  DNF,
  eachCode,
  inForce,
  leavesOrder,
  type Penalty,
  scoringOf,
} from "./codes";
import type { Entry } from "./entries";
import type { PointsSettings } from "./points";
import type { Addition, Counts, PointsRule } from "./standard-codes";

/** How one boat did in one race: all that her points follow from. */
export interface Result {
  entry: Entry;
  /** Whether the committee recorded anything for her. */
  recorded: boolean;
  /** Whether she is in the finishing order. */
  finished: boolean;
  codes?: Codes;
  /** Points that were typed. They win over all else. */
  given?: number;
  place?: number;
  /** What her place alone is worth. Tied boats share the points of their places (A7). */
  placePoints?: number;
  /** Whether her row is wrong, so that she can get no points. */
  failed: boolean;
  /** Whether her points are in a cell that can't be read, so that she can have no total. */
  unreadable?: boolean;
  /** Whether she has no points because nobody finished. */
  unscored?: boolean;
  notes: Note[];
}

/** What one race gives to the boats of one fleet. */
export interface Tariff {
  counts: Counts;
  /** Whether the race is not scored, as nobody finished (rules 35 and 90.3(a)). */
  unfinished: boolean;
  /** The worst points that were typed for a finisher whose place is not known. */
  lastTyped: number;
  /** A5.2, A5.3, or the club's own points for the code. */
  forCode(code: Code): number;
  /** Undefined where they are an average, or can't be known. */
  forResult(result: Result): number | undefined;
  /** Her points with any penalties that she has. */
  penalised(points: number, result: Result): number;
  /** What there is to say of typed points that are better than her place or her code would give. */
  doubtOf(result: Result): Note | undefined;
}

/** A non-finisher's own points, or else those of A5. */
export function pointsRuleOf(code: Code, { nonFinishers }: PointsSettings): PointsRule {
  const byStarters = nonFinishers === "starters + 1" && !(code.like ?? code).absent;
  return code.points ?? { count: byStarters ? "starters" : "entries", plus: 1 };
}

export function additionOf(
  { code, stated }: Penalty,
  { penalty = PENALTY_PERCENT }: PointsSettings,
): Addition {
  return stated ?? code.adds ?? { percent: penalty };
}

/** Typed points always count. A row that is wrong, or has only a penalty or redress, may be a finisher's. */
function makesARace({ finished, given, unreadable = false, recorded, failed, codes }: Result): boolean {
  return finished || given !== undefined || unreadable || ((recorded || failed) && !leavesOrder(codes));
}

/** `boats` has each entered boat's results in the race: one as a rule, and none if she stayed away. */
export function tariffOf(boats: Iterable<readonly Result[]>, settings: PointsSettings): Tariff {
  const counts = { entries: 0, starters: 0, finishers: 0 };
  let unfinished = settings.nobodyFinished !== "counts";
  let lastTyped = 0;
  for (const results of boats) {
    counts.entries++;
    if (results.some(isStarter)) counts.starters++;
    if (
      results.some(({ finished, codes }) => finished && !codes?.main?.absent) &&
      !results.some(isNonFinisher)
    )
      counts.finishers++;
    unfinished &&= !results.some(makesARace);
    for (const { finished, codes, placePoints, given = 0 } of results)
      if (finished && !codes && !placePoints) lastTyped = Math.max(lastTyped, given);
  }
  counts.entries = settings.entries ?? counts.entries;

  function forCode(code: Code): number {
    const { count, plus } = pointsRuleOf(code.isOwn ? code : inForce(code, settings.codes), settings);
    return (count ? counts[count] : 0) + plus;
  }

  /** Rule 44.3(c): a share is rounded to the nearest tenth, and she never scores worse than DNF. */
  function penalised(points: number, { codes, place }: Result): number {
    if (!codes?.penalties.length) return points;
    const dnf = forCode(DNF);
    let sum = place && !codes.main && codes.penalties.some(({ code }) => code.ignoresTies) ? place : points;
    for (const penalty of codes.penalties) {
      const { points: added, percent = 0, of } = additionOf(penalty, settings);
      sum += added ?? round((percent / 100) * (of ? counts[of] : dnf), penalty.code.wholePoints ? 0 : 1);
    }
    const limit = codes.penalties.some(({ code }) => code.unlimited) ? Infinity : dnf;
    return Math.max(points, Math.min(limit, round(sum, 6)));
  }

  function forResult(result: Result): number | undefined {
    const { codes, given, placePoints } = result;
    if (result.failed || scoringOf(result) === "nothing") return undefined;
    if (given !== undefined || !codes) return given ?? placePoints;
    if (codes.main) return isNonFinisher(result) ? penalised(forCode(codes.main), result) : undefined;
    return placePoints && penalised(placePoints, result);
  }

  function doubtOf(result: Result): Note | undefined {
    const { codes, given, placePoints, failed } = result;
    if (given === undefined || !codes || failed) return undefined;
    if (!isNonFinisher(result)) {
      // In a table of points, the figure could as well be her place.
      if (!placePoints && codes.penalties.some(({ stated }) => stated?.points))
        return messages.includesPenalty(given, codes.text);
      const penalty = given < (placePoints ?? 0) && eachCode(codes).find(({ punishes }) => punishes);
      return penalty ? messages.betterThanPlace(penalty.name, given, placePoints!) : undefined;
    }
    const { name, punishes, absent } = codes.main!;
    const due = forCode(codes.main!);
    if (given >= due) return undefined;
    // A race that was scored alone may have had fewer entries than the series, but no fewer starters.
    if (given < (punishes ? counts.starters + 1 : absent ? 0 : counts.finishers))
      return messages.betterThanCode(name, given, due);
    return punishes ? messages.belowCode(name, given, due) : undefined;
  }
  return { counts, unfinished, lastTyped, forCode, forResult, penalised, doubtOf };
}

export function isStarter({ recorded, failed, codes }: Result): boolean {
  return (recorded || failed) && !codes?.main?.absent;
}

/** Whether her row shows that the race was held. A duty may be typed weeks ahead. */
export function showsRace({ recorded, codes }: Result): boolean {
  return recorded && (!codes?.main?.absent || codes.main.name === DNC.name);
}

export function isNonFinisher(result: Pick<Result, "codes">): boolean {
  return scoringOf(result) === "non-finisher";
}

/** States our default for her code, where that gave her points. */
export function defaultNote({ codes, given }: Result): Note | undefined {
  return codes?.main?.byDefault && given === undefined ? messages.byDefault(codes.main.name) : undefined;
}
