import { round } from "../maths/rounding";
import type { Note } from "../text/notes";
import { type Code, type Codes, DNF, scoringOf } from "./codes";
import type { Entry } from "./entries";
import { type Counts, ownPoints, type PointsSettings } from "./points";

/** Rule 44.3(c) */
const PENALTY_PERCENT = 20;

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
  /** What her place alone is worth. Tied boats share the points of their places (A7). */
  placePoints?: number;
  /** Whether her row is wrong, so that she can get no points. */
  failed: boolean;
  /** Whether her points are in a cell that can't be read, so that she can have no total. */
  unreadable?: boolean;
  notes: Note[];
}

/** What one race gives to the boats of one fleet. */
export interface Tariff {
  counts: Counts;
  /** A5.2, A5.3, or the club's own points for the code. */
  forCode(code: Code): number;
  /** Undefined where they are an average, or can't be known. */
  forResult(result: Result): number | undefined;
}

/** `boats` has each entered boat's results in the race: one as a rule, and none if she stayed away. */
export function tariffOf(boats: Iterable<readonly Result[]>, settings: PointsSettings): Tariff {
  const counts = { entries: 0, starters: 0, finishers: 0 };
  for (const results of boats) {
    counts.entries++;
    if (results.some(({ recorded, failed, codes }) => (recorded || failed) && !codes?.main?.absent))
      counts.starters++;
    if (results.some(({ finished }) => finished) && !results.some(isNonFinisher)) counts.finishers++;
  }
  counts.entries = settings.entries ?? counts.entries;

  function forCode(code: Code): number {
    const byStarters = settings.nonFinishers === "starters + 1" && !code.absent;
    const { count, plus } = ownPoints(settings, code) ?? {
      count: byStarters ? "starters" : "entries",
      plus: 1,
    };
    return (count ? counts[count] : 0) + plus;
  }

  /** Rule 44.3(c): each is a share of the DNF score to the nearest tenth, and she never scores worse than DNF. */
  function penalised(points: number, { penalties }: Codes): number {
    const [dnf, usual = PENALTY_PERCENT] = [forCode(DNF), settings.penalty];
    const added = penalties.reduce<number>((sum, share = usual) => sum + round((share / 100) * dnf, 1), 0);
    return Math.max(points, Math.min(dnf, round(points + added, 6)));
  }

  function forResult(result: Result): number | undefined {
    const { codes, given, placePoints } = result;
    if (result.failed || scoringOf(result) === "nothing") return undefined;
    if (given !== undefined || !codes) return given ?? placePoints;
    if (codes.main) return isNonFinisher(result) ? forCode(codes.main) : undefined;
    return placePoints && penalised(placePoints, codes);
  }
  return { counts, forCode, forResult };
}

export function isNonFinisher(result: Pick<Result, "codes">): boolean {
  return scoringOf(result) === "non-finisher";
}
