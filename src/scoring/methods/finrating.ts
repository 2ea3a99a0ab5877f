import type { Wind } from "../../orc/certificate";
import { InputError } from "../../tables/input-error";
import { phrase, t } from "../../text/language";
import { messages } from "./messages";
import { type Method, PACE_OF_ONE, TIME_ON_TIME } from "./method";
import type { MethodSettings } from "./settings";

function windOf(method: Method, { wind = "base" }: MethodSettings): Wind {
  if (typeof wind === "number" || wind === "medium")
    throw new InputError(messages.wrongWind(method.name, "base, light, heavy"));
  if (method.byDistance && wind !== "base") throw new InputError(messages.baseOnly());
  return wind;
}

function inWind(wind: Wind): Partial<Method> {
  return {
    basis: `FinRating ${wind}`,
    fromCertificate({ ratings }, notes) {
      const { tot, missing } = ratings[wind];
      if (!tot) throw new InputError(messages.noRating("FinRating", notes || missing?.text()));
      return tot;
    },
    pace(rating) {
      if (wind !== "base") throw new InputError(messages.baseOnly());
      return PACE_OF_ONE / rating;
    },
    describe() {
      const winds = { base: t`base`, light: t`light (up to 8 kt)`, heavy: t`heavy (16 kt and more)` };
      return [t`Wind range: ${winds[wind]}.`];
    },
  };
}

/** §6.3, in whole seconds. §6.5 falls back on it. */
export const FINRATING_TOT: Method = {
  ...TIME_ON_TIME,
  name: "FinRating ToT",
  aliases: ["FinRating", "FinRating time on time"],
  rule: "FinRating",
  alwaysRounds: true,
  pursuitFallback: TIME_ON_TIME.correction,
  ratedBy: ["wind"],
  listedSettings: ["wind"],
  winds: {
    base: phrase("Base"),
    light: phrase("Light (up to 8 kt)"),
    heavy: phrase("Heavy (16 kt and more)"),
  },
  forRace: (settings) => inWind(windOf(FINRATING_TOT, settings)),
};

/** §6.4 */
export const FINRATING_TOD: Method = {
  ...FINRATING_TOT,
  name: "FinRating ToD",
  aliases: ["FinRating time on distance"],
  byDistance: true,
  correction: (rating, distance) => ({ factor: 1, offset: PACE_OF_ONE * (1 - 1 / rating) * distance }),
  formula: () => t`elapsed + ${PACE_OF_ONE} × (1 − 1 / rating) × distance`,
  winds: undefined,
  forRace: (settings) => inWind(windOf(FINRATING_TOD, settings)),
};
