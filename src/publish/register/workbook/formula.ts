// How the open workbook's formulas are written. `[key]` is the boat's cell for a field of the register, `{name}` is her
// cell for a step, and a Name_like_this is on the sheet of constants or of settings.
import type { Format } from "../../../tables/results";
import { quoted } from "../../../text/quoted";

/** A column of the working. */
export interface FormulaStep {
  name: string;
  /** In the workbook's language. */
  label: string;
  clause?: string;
  format?: Format;
  formula: string;
}

/** A reason why a boat has no rating, and the formula that is true when it holds. */
export type Refusal = readonly [condition: string, reason: string];

/** The answer of the first case that holds. */
export function firstOf(
  cases: readonly (readonly [condition: string, answer: string])[],
  otherwise: string,
): string {
  return cases.reduceRight((rest, [condition, answer]) => `IF(${condition},${answer},${rest})`, otherwise);
}

/** The first reason that holds. */
export function firstReason(refusals: readonly Refusal[], otherwise = '""'): string {
  return firstOf(
    refusals.map(([condition, reason]) => [condition, quoted(reason)]),
    otherwise,
  );
}

/** On the decimal values, so that a measurement exactly on a limit counts as on it. */
export function atLeast(a: string, b: string): string {
  return `ROUND(${a}-${b},9)>=0`;
}

/** A figure that is given outright wins. */
export function givenOr(key: string, formula: string): string {
  return `IF(N([${key}])>0,[${key}],${formula})`;
}
