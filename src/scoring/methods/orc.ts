import { soundCertificate } from "../../certificates/table";
import { NUMBER_FIELDS, type SingleNumber } from "../../orc/fields";
import { InputError } from "../../tables/input-error";
import { phrase, t } from "../../text/language";
import { messages } from "./messages";
import { type Method, ratingField, TIME_ON_TIME } from "./method";
import type { MethodSettings } from "./settings";

/** The single numbers that the setting `ORC number` can name, by the start of their keys. */
const NUMBERS = {
  APH: "allPurpose",
  Inshore: "inshore",
  Offshore: "offshore",
  "Mostly upwind": "upwind",
  "Mostly downwind": "downwind",
} as const;
const COURSE_NUMBERS = { "windward/leeward": "Inshore", "all purpose": "APH", coastal: "Offshore" } as const;
const TRIPLE = { light: "Low", medium: "Medium", heavy: "High" } as const;

function numberOf(
  method: Method,
  { wind = "base", course = "all purpose", orcNumber }: MethodSettings,
): SingleNumber {
  if (typeof wind === "number") throw new InputError(messages.wrongWind(method.name, "low, medium, high"));
  if (course === "constructed") throw new InputError(messages.wrongCourse(method.name));
  const name = orcNumber ?? COURSE_NUMBERS[course];
  const kind = method.byDistance ? "Tod" : "Tot";
  if (wind === "base") {
    if (name === "GPH" && kind === "Tot") throw new InputError(messages.noSuchNumber(`${name} ToT`));
    return name === "GPH" ? "gph" : `${NUMBERS[name]}${kind}`;
  }
  // A certificate has two triple numbers: for windward/leeward, and for every other course.
  if (name === "Inshore") return `inshore${TRIPLE[wind]}${kind}`;
  if (name === "APH" || name === "Offshore") return `offshore${TRIPLE[wind]}${kind}`;
  throw new InputError(messages.noSuchNumber(`${name} ${TRIPLE[wind].toLowerCase()}`));
}

function withNumber(key: SingleNumber): Partial<Method> {
  const { header } = NUMBER_FIELDS[key];
  return {
    basis: `ORC ${header}`,
    fromCertificate(listed) {
      const rating = soundCertificate(listed).numbers[key];
      if (!rating) throw new InputError(messages.noRating(header));
      return rating;
    },
    describe: () => [t`ORC number: ${header}.`],
  };
}

export const ORC_TOT: Method = {
  ...TIME_ON_TIME,
  name: "ORC ToT",
  aliases: ["ORC time on time"],
  rule: "ORC",
  alwaysRounds: true,
  ratedBy: ["wind", "course"],
  listedSettings: ["wind", "course", "orcNumber"],
  winds: {
    base: phrase("Single number"),
    light: phrase("Low"),
    medium: phrase("Medium"),
    heavy: phrase("High"),
  },
  forRace: (settings) => withNumber(numberOf(ORC_TOT, settings)),
};

export const ORC_TOD: Method = {
  ...ORC_TOT,
  name: "ORC ToD",
  aliases: ["ORC time on distance"],
  rating: ratingField({ min: 100, max: 3000, decimals: 1 }),
  fasterBoatsRate: "lower",
  byDistance: true,
  fromScratch: true,
  correction: (rating, distance, scratch) => ({ factor: 1, offset: -(rating - scratch) * distance }),
  formula: () => t`elapsed − (rating − scratch rating) × distance`,
  pace: (rating) => rating,
  forRace: (settings) => withNumber(numberOf(ORC_TOD, settings)),
};
