import { t } from "../text/language";
import type { Addition, Averaged, Counts, PointsRule, Rule } from "./standard-codes";

/** Rule 44.3(c) */
export const PENALTY_PERCENT = 20;

function countInWords({ count, plus }: PointsRule): string {
  const words: Record<keyof Counts, () => string> = {
    entries: () => t`the number of entries`,
    starters: () => t`the number of starters`,
    finishers: () => t`the number of finishers`,
  };
  if (!count) return plus === 1 ? t`1 point` : t`${plus} points`;
  return plus ? t`${words[count]()} plus ${plus}` : words[count]();
}

function additionInWords({ points, percent = PENALTY_PERCENT, of }: Addition): string {
  if (points !== undefined) return t`her place plus ${points}`;
  return {
    entries: () => t`her place plus ${percent} % of the entries`,
    starters: () => t`her place plus ${percent} % of the starters`,
    finishers: () => t`her place plus ${percent} % of the finishers`,
    DNF: () => t`her place plus ${percent} % of the DNF score`,
  }[of ?? "DNF"]();
}

const AVERAGES: Record<Averaged, () => string> = {
  all: () => t`the average of her other scores`,
  earlier: () => t`the average of her earlier scores`,
  counted: () => t`the average of her other scores that are not discarded`,
  starts: () => t`the average of her other scores as a starter`,
};

/** What a rule gives, as a part of a sentence. A non-finisher's must have its points. */
export function ruleInWords({ scores, points, adds = {}, averageOf = "all" }: Rule): string {
  return {
    "non-finisher": () => countInWords(points!),
    penalty: () => additionInWords(adds),
    average: AVERAGES[averageOf],
    given: () => t`the points that the committee gave`,
    nothing: () => t`no points for any boat`,
  }[scores]();
}
