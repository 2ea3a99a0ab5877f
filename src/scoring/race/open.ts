import type { Wind } from "../../orc/certificate";
import type { SingleNumber } from "../../orc/fields";
import { type Leg, readLegs } from "../../orc/polar/course";
import { type Grid, isBlankOrZero } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { messages } from "../race-messages";
import type { Ratings } from "../ratings";
import { type Method, ORC_NUMBERS, type ScoringSettings } from "../settings";

/** A race whose settings have been checked against its method. */
export interface Race {
  settings: ScoringSettings;
  method: Method;
  ratings?: Ratings;
  /** In nautical miles. Every time-on-distance method has it. */
  distance?: number;
  /** Which FinRating. */
  wind?: Wind;
  /** Which of ORC's published numbers. */
  orcNumber?: SingleNumber;
  /** For Polar Curve Scoring: a certificate's course, or the legs; and whether each leg has its wind speed. */
  polar?: { course?: "WL" | "CR" | "OC"; legs: Leg[]; fixedWind: boolean };
}

const STANDARD_COURSES = { "windward/leeward": "WL", "all purpose": "CR", coastal: "OC" } as const;
const COURSE_NUMBERS = { "windward/leeward": "Inshore", "all purpose": "APH", coastal: "Offshore" } as const;
const TRIPLE = { light: "Low", medium: "Medium", heavy: "High" } as const;

function finRatingWind(method: Method, { wind = "base" }: ScoringSettings): Wind {
  if (typeof wind === "number" || wind === "medium")
    throw new InputError(messages.wrongWind(method, "base, light, heavy"));
  if (method === "FinRating ToD" && wind !== "base") throw new InputError(messages.baseOnly());
  return wind;
}

function orcNumberOf(
  method: Method,
  { wind = "base", course = "all purpose", orcNumber }: ScoringSettings,
): SingleNumber {
  if (typeof wind === "number") throw new InputError(messages.wrongWind(method, "low, medium, high"));
  if (course === "constructed") throw new InputError(messages.wrongCourse(method));
  const name = orcNumber ?? COURSE_NUMBERS[course];
  const kind = method === "ORC ToT" ? "Tot" : "Tod";
  if (wind === "base") {
    if (name === "GPH" && kind === "Tot") throw new InputError(messages.noSuchNumber(`${name} ToT`));
    return name === "GPH" ? "gph" : `${ORC_NUMBERS[name]}${kind}`;
  }
  // A certificate has two triple numbers: for windward/leeward, and for every other course.
  if (name === "Inshore") return `inshore${TRIPLE[wind]}${kind}`;
  if (name === "APH" || name === "Offshore") return `offshore${TRIPLE[wind]}${kind}`;
  throw new InputError(messages.noSuchNumber(`${name} ${TRIPLE[wind].toLowerCase()}`));
}

function polarOf(
  { course, wind = "base" }: ScoringSettings,
  grid: Grid | undefined,
): NonNullable<Race["polar"]> {
  if (typeof wind !== "number" && wind !== "base") throw new InputError(messages.windInKnots());
  if (course && course !== "constructed")
    return { course: STANDARD_COURSES[course], legs: [], fixedWind: false };
  if (!grid?.slice(1).some((row) => !row.every(isBlankOrZero))) {
    throw new InputError(course ? messages.needsLegs() : messages.needsSetting("ORC PCS", "Course"));
  }
  const legs = readLegs(grid);
  const withWind = legs.filter(({ windSpeed }) => windSpeed).length;
  if (withWind > 0 && withWind < legs.length) throw new InputError(messages.someLegWinds());
  return { legs, fixedWind: withWind > 0 };
}

/** Whether each boat's allowance is counted from the fastest boat's. */
export function usesScratch({ method, polar }: Race): boolean {
  return method === "ORC ToD" || (polar !== undefined && !polar.fixedWind);
}

export function isOnDistance(race: Race): boolean {
  return race.method.endsWith("ToD") || usesScratch(race);
}

/** Throws an InputError that names the setting which is missing, or which doesn't suit the method. */
export function openRace(settings: ScoringSettings, ratings?: Ratings, legs?: Grid): Race {
  const { method } = settings;
  if (!method) throw new InputError(tableMessages.missing("Method"));
  const race: Race = { settings, method, ratings, distance: settings.distance };
  if (method.startsWith("FinRating")) race.wind = finRatingWind(method, settings);
  if (method === "ORC ToT" || method === "ORC ToD") race.orcNumber = orcNumberOf(method, settings);
  if (method === "ORC PCS") {
    race.polar = polarOf(settings, legs);
    if (!race.polar.course) race.distance ??= race.polar.legs.reduce((sum, leg) => sum + leg.distance, 0);
  }
  if (isOnDistance(race) && !race.distance) throw new InputError(messages.needsSetting(method, "Distance"));
  return race;
}
