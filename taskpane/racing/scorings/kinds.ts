// The usual reasons for another scoring, each as a draft to start from.
import { LEVEL, METHODS, methodNamed } from "../../../src/scoring/methods/list";
import type { Method } from "../../../src/scoring/methods/method";
import { ORC_PCS } from "../../../src/scoring/methods/polar";
import { SYSTEMS } from "../../../src/scoring/progressive/systems";
import type { Regatta } from "../../../src/scoring/regatta/open";
import { phrase } from "../../../src/text/language";
import { hasPolars } from "../sheet-parts";
import { canCopy, type Draft, type RatingsFrom } from "./draft";
import { progressiveOf } from "./wording";

export interface Kind {
  label: string;
  /** Undefined where it doesn't suit the regatta. */
  start(regatta: Regatta): Partial<Draft> | undefined;
}

const TIME_ON_TIME = methodNamed("ToT")!;

/** ORC's methods need the certificates that the regatta's ratings were copied from. */
export function methodsFor({ input }: Regatta): Method[] {
  return METHODS.filter(({ needsCertificates }) => !needsCertificates || hasPolars(input.ratings));
}

/** Whether the regatta's ratings serve this method as they are. */
export function sharesRatings({ settings, input }: Regatta, method: Method): boolean {
  if (!method.rating || method === settings.method) return true;
  if (method.fromCertificate && hasPolars(input.ratings)) return true;
  return method.rule !== undefined && method.rule === settings.method?.rule;
}

export function usualRatings(regatta: Regatta, method: Method): RatingsFrom {
  return sharesRatings(regatta, method) ? "same" : "empty";
}

export const KINDS: readonly Kind[] = [
  {
    label: phrase("Polar Curve Scoring"),
    start: ({ input, settings }) =>
      hasPolars(input.ratings) && settings.method !== ORC_PCS
        ? { method: ORC_PCS, course: settings.course ? undefined : "windward/leeward" }
        : undefined,
  },
  {
    label: phrase("A progressive handicap, such as PHS"),
    start: (regatta) => ({
      method: TIME_ON_TIME,
      progressive: SYSTEMS[0].name,
      ratings: canCopy(regatta, TIME_ON_TIME) ? "copied" : "empty",
    }),
  },
  { label: phrase("Another handicap"), start: () => ({ method: TIME_ON_TIME, ratings: "empty" }) },
  { label: phrase("One-design"), start: () => ({ method: LEVEL }) },
  {
    label: phrase("Some of the races, such as a spring series"),
    start: ({ settings, races }) => ({
      progressive: progressiveOf(settings),
      races: races.length > 1 ? `${races[0].name}-${races[races.length - 1].name}` : "",
    }),
  },
];

export function draftOf(regatta: Regatta, kind: Kind): Draft {
  const method = regatta.settings.method ?? TIME_ON_TIME;
  const blank = { name: "", presentName: "", classes: [], races: "", marked: new Set<string>() };
  return { ...blank, method, ratings: "same", ...kind.start(regatta) };
}
