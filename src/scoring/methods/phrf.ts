import { round } from "../../maths/rounding";
import { t } from "../../text/language";
import { messages } from "./messages";
import { type Method, ratingField } from "./method";
import type { MethodSettings } from "./settings";

/** The usual constants of PHRF's time on time. The regulation has none. */
export const PHRF_A = 650;
export const PHRF_B = 550;

function timeOnTime(a: number, b: number): Pick<Method, "correction" | "ratingFor" | "formula" | "describe"> {
  return {
    correction: (rating) => ({ factor: a / (b + rating), offset: 0 }),
    formula: () => t`elapsed × ${a} / (${b} + rating)`,
    ratingFor: (factor) => round(a / factor - b),
    describe: () => [t`Factor: ${a} / (${b} + rating).`],
  };
}

function phrfRace({ spinnaker = true, phrfB = PHRF_B }: MethodSettings): Partial<Method> {
  return { basis: spinnaker ? "PHRF" : "PHRF non-spinnaker", pace: (rating) => phrfB + rating };
}

export const PHRF_TOD: Method = {
  name: "PHRF ToD",
  aliases: ["PHRF time on distance"],
  rule: "PHRF",
  rating: ratingField({ min: -300, max: 500, zero: true }),
  fasterBoatsRate: "lower",
  byDistance: true,
  correction: (rating, distance) => ({ factor: 1, offset: -rating * distance }),
  formula: () => t`elapsed − rating × distance`,
  nonSpinColumn: "Non-spin rating",
  // Such a number is likelier to be another rule's factor.
  doubt: (rating) =>
    rating > 0 && rating < 3 && !Number.isInteger(2 * rating) ? messages.notPhrf(rating) : undefined,
  ratedBy: ["spinnaker"],
  listedSettings: ["phrfA", "phrfB"],
  forRace: phrfRace,
};

export const PHRF_TOT: Method = {
  ...PHRF_TOD,
  ...timeOnTime(PHRF_A, PHRF_B),
  name: "PHRF ToT",
  aliases: ["PHRF time on time"],
  byDistance: false,
  forRace: (settings) => ({
    ...phrfRace(settings),
    ...timeOnTime(settings.phrfA ?? PHRF_A, settings.phrfB ?? PHRF_B),
  }),
};
