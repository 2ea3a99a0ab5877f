import { t, translate } from "../text/language";
import { ruleInWords } from "./code-words";
import { type Code, type Codes, codesInForce, eachCode } from "./codes";
import type { PointsSettings } from "./points";
import { additionOf, pointsRuleOf } from "./tariff";

/** A line of the key to the codes, in the present language. */
export interface KeyLine {
  code: string;
  /** Its name in words: "" for a club's code that was given none. */
  name: string;
  /** How it scores, in a sentence or a few. */
  scores: string;
}

function sentence(words: string): string {
  return `${words[0].toUpperCase()}${words.slice(1)}.`;
}

/** `isStated` tells that some boat has it with an amount, and `isBare` that some boat has it without. */
function scoresInWords(code: Code, settings: PointsSettings, isStated: boolean, isBare: boolean): string {
  const rule = { ...code, points: pointsRuleOf(code, settings), adds: additionOf({ code }, settings) };
  const { absent, neverDiscarded, scores } = code;
  const mayBeTyped = scores === "average" && code.punishes === undefined && !absent;
  const words = [
    isBare && sentence(ruleInWords(rule)),
    isBare && mayBeTyped && t`The committee may give other points.`,
    isStated && t`An amount after the code is added to her place; a per cent is of the DNF score.`,
    (isStated || scores === "penalty") && !code.unlimited && t`Never worse than DNF.`,
    absent && scores !== "non-finisher" && t`She is not counted as a starter.`,
    neverDiscarded && t`It can't be discarded.`,
  ];
  return words.filter(Boolean).join(" ");
}

/** Each code that is used, once, with how it scores under these settings. */
export function codeKey(used: Iterable<Codes | undefined>, settings: PointsSettings): KeyLine[] {
  const [bare, stated] = [new Set<string>(), new Set<string>()];
  for (const codes of used) {
    for (const code of eachCode(codes)) {
      const isStated = codes!.penalties.some((penalty) => penalty.code === code && penalty.stated);
      (isStated ? stated : bare).add(code.name);
    }
  }
  return codesInForce(settings.codes)
    .filter(({ name }) => bare.has(name) || stated.has(name))
    .map((code) => ({
      code: code.name,
      name: code.title && code.title !== code.name ? translate(code.title) : "",
      scores: scoresInWords(code, settings, stated.has(code.name), bare.has(code.name)),
    }));
}
