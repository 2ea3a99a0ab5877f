import { soundCertificate } from "../../certificates/table";
import { round } from "../../maths/rounding";
import { constructedCurve, fixedWindTod, type Leg, readLegs, standardCurve } from "../../orc/polar/course";
import { type Grid, isBlankOrZero } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { t } from "../../text/language";
import { distinct } from "../../text/notes";
import { messages } from "./messages";
import { type Method, PACE_OF_ONE, TIME_ON_TIME } from "./method";
import { ORC_TOD } from "./orc";
import type { MethodSettings } from "./settings";

const STANDARD_COURSES = { "windward/leeward": "WL", "all purpose": "CR", coastal: "OC" } as const;

function windLines({ wind }: MethodSettings, implied: readonly string[]): string[] {
  if (typeof wind === "number") return [t`Wind: ${round(wind, 2)} kt, set by the race committee.`];
  return implied.length > 0 ? [t`Wind: ${implied.join(", ")}, the highest implied wind.`] : [];
}

/** A short code that changes when a leg does. */
function checksum(legs: readonly Leg[]): number {
  const rows = legs.map((leg) => [leg.distance, leg.bearing, leg.windDirection, leg.windSpeed].join());
  return [...rows.sort().join(";")].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 999_983, 0);
}

/** With a wind speed for each leg, a boat has one number for the course, and it is raced time on time. */
function inFixedWinds(legs: readonly Leg[]): Partial<Method> {
  return {
    ...TIME_ON_TIME,
    byDistance: false,
    fromScratch: false,
    hasCurves: false,
    pace: undefined,
    ratedBy: [],
    fromCertificate: (listed) =>
      round(PACE_OF_ONE / fixedWindTod(soundCertificate(listed).allowances, legs), 4),
    describe: () => [t`Course: ${t`constructed`}.`, t`Wind: as given for each leg.`],
  };
}

function constructed(settings: MethodSettings, grid: Grid | undefined): Partial<Method> {
  if (!grid?.slice(1).some((row) => !row.every(isBlankOrZero)))
    throw new InputError(
      settings.course ? messages.needsLegs() : messages.needsSetting(ORC_PCS.name, "Course"),
    );
  const legs = readLegs(grid);
  const withWind = legs.filter(({ windSpeed }) => windSpeed).length;
  if (withWind > 0 && withWind < legs.length) throw new InputError(messages.someLegWinds());
  return {
    basis: `ORC PCS legs ${checksum(legs)}`,
    distance: legs.reduce((sum, leg) => sum + leg.distance, 0),
    warnings: distinct(legs.flatMap(({ notes = [] }) => notes)),
    fromCertificate: (listed) => constructedCurve(soundCertificate(listed).allowances, legs),
    describe: (implied) => [t`Course: ${t`constructed`}.`, ...windLines(settings, implied)],
    ...(withWind > 0 && inFixedWinds(legs)),
  };
}

/** Polar Curve Scoring: time on distance, by each boat's allowance in the scoring wind. */
export const ORC_PCS: Method = {
  ...ORC_TOD,
  name: "ORC PCS",
  aliases: ["PCS", "Polar Curve Scoring"],
  needsCertificates: true,
  hasCurves: true,
  winds: undefined,
  forRace(settings, legs) {
    const { course, wind = "base" } = settings;
    if (typeof wind !== "number" && wind !== "base") throw new InputError(messages.windInKnots());
    if (!course || course === "constructed") return constructed(settings, legs);
    return {
      basis: `ORC PCS ${course}`,
      fromCertificate: (listed) =>
        standardCurve(soundCertificate(listed).allowances, STANDARD_COURSES[course]),
      describe: (implied) => [t`Course: ${course}.`, ...windLines(settings, implied)],
    };
  },
};
