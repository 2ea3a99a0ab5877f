// A regatta's or a race's Method, Wind and Course are meant for one rule, and must not spoil a scoring under another.
import { attempt, InputError } from "../../tables/input-error";
import { isKind } from "../../text/notes";
import { messages } from "../methods/messages";
import type { Method } from "../methods/method";
import type { MethodSettings } from "../methods/settings";

/** The settings that mean different things under different rules. */
export const RULE_KEYS = ["wind", "course"] as const;

const REFUSALS = [messages.wrongWind, messages.windInKnots, messages.baseOnly, messages.wrongCourse];

export function isRatedBy(method: Method, key: string): boolean {
  return method.ratedBy?.some((own) => own === key) ?? false;
}

export function isProgressive({ progressive = "none" }: MethodSettings): boolean {
  return progressive !== "none";
}

function suits(method: Method, key: keyof MethodSettings, settings: MethodSettings): boolean {
  if (!isRatedBy(method, key)) return false;
  const outcome = attempt(() => method.forRace?.({ [key]: settings[key] }));
  return !(outcome instanceof InputError && isKind(outcome.note, ...REFUSALS));
}

/** These settings without those that the method has no use for. */
export function suitedTo<S extends MethodSettings>(method: Method, settings: S): S {
  const suited = { ...settings };
  for (const key of RULE_KEYS) if (key in suited && !suits(method, key, settings)) delete suited[key];
  if (isProgressive(suited) && (method.byDistance || !method.ratingFor)) delete suited.progressive;
  return suited;
}

/**
 * Whether a race's Method takes the place of a scoring's: if they read the same ratings, or if the scoring is the
 * regatta's `usual` one, which it would be without a table of scorings.
 */
export function replaces(race: Method, own: Method, isUsual: boolean): boolean {
  return (
    isUsual ||
    race === own ||
    (race.rule !== undefined && race.rule === own.rule && race.hasCurves === own.hasCurves)
  );
}
