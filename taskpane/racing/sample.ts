import { round } from "../../src/maths/rounding";
import { allowanceAtWind } from "../../src/orc/polar/wind";
import type { Value } from "../../src/tables/cells";
import type { Fields } from "../../src/tables/fields";
import { durationText } from "../../src/tables/display";
import { attempt, InputError } from "../../src/tables/input-error";
import { ENTRY_FIELDS, boatLabel } from "../../src/scoring/entries";
import { type Method, PACE_OF_ONE, paceOf } from "../../src/scoring/methods/method";
import { type Entrant, entrantsOf } from "../../src/scoring/race/entrants";
import { planRace, type Race } from "../../src/scoring/race/open";
import { readScoringSettings } from "../../src/scoring/settings";
import { RACE_FIELDS, REGATTA_FINISH_FIELDS } from "../../src/scoring/regatta/fields";
import { readRegatta, type RegattaInput } from "../../src/scoring/regatta/open";
import { sailingsOf } from "../../src/scoring/regatta/sailings";

/** Every boat, rating and time here is made up. `speed` is a time-on-time factor. */
const BOATS = [
  { sail: "901", boat: "Avocet", speed: 1.062 },
  { sail: "912", boat: "Bittern", speed: 1.018 },
  { sail: "923", boat: "Curlew", speed: 0.987 },
  { sail: "934", boat: "Dunlin", speed: 0.954 },
  { sail: "945", boat: "Eider", speed: 0.931 },
  { sail: "956", boat: "Fulmar", speed: 0.896 },
];

/** `pace` is how much longer than her rating says a boat takes on that day. `coded` counts from the last entry. */
const RACES = [
  { race: "1", hour: 11, distance: 6.2, pace: 1.08 },
  { race: "2", hour: 14, distance: 5.4, pace: 1, code: "DNF", coded: 1 },
  { race: "3", hour: 17, distance: 7.1, pace: 1.04, code: "OCS", coded: 2 },
];
const KNOTS = 12;
/** The worst-sailed boat takes this much longer than the best. */
const SPREAD = 0.08;
const GOLDEN_RATIO = 0.618034;

function gridOf<F extends Fields>(fields: F, rows: readonly { [K in keyof F]?: Value }[]): Value[][] {
  const keys = Object.keys(fields);
  return [keys.map((key) => fields[key].header), ...rows.map((row) => keys.map((key) => row[key] ?? ""))];
}

/** The rating of a boat of this speed, found by halving the range that ratings have. */
function sampleRating(method: Method, speed: number): number | undefined {
  if (!method.rating || method.hasCurves) return undefined;
  const rated = planRace({ method }).method;
  let { min = 0, max = 0 } = method.rating;
  while (max - min > 1e-6) {
    const middle = (min + max) / 2;
    if (paceOf(rated, middle) > PACE_OF_ONE / speed === (method.fasterBoatsRate === "higher")) min = middle;
    else max = middle;
  }
  return round(min, method.rating.decimals);
}

/** Made-up entries with ratings of their own. Polar Curve Scoring needs certificates, so it gets none. */
export function sampleEntries(method: Method): Value[][] {
  const rows = BOATS.map(({ sail, boat, speed }) => ({ sail, boat, rating: sampleRating(method, speed) }));
  return gridOf(ENTRY_FIELDS, rows);
}

/** The seconds per mile at which she sails to her rating. */
function ratedPace({ method, distance = 1 }: Race, { handicap }: Entrant): number {
  const rating = handicap?.rating ?? (handicap?.curve && allowanceAtWind(handicap.curve, KNOTS));
  if (rating === undefined) return PACE_OF_ONE;
  const { factor, offset } = method.correction(rating, distance, PACE_OF_ONE);
  return (PACE_OF_ONE - offset / distance) / factor;
}

/** Three made-up races for these entries, in which each boat sails within a few per cent of her rating. */
export function sampleRegatta(given: Pick<RegattaInput, "entries" | "settings" | "ratings">): {
  races: Value[][];
  finishes: Value[][];
} {
  const { method, course, pursuit } = readScoringSettings(given.settings);
  const needsCourse = method?.hasCurves && (!course || course === "constructed");
  const races = gridOf(
    RACE_FIELDS,
    RACES.map(({ race, hour, distance }) => ({
      race,
      distance,
      start: durationText(hour * 3600),
      course: needsCourse ? "windward/leeward" : undefined,
      pursuit: pursuit ? "no" : undefined,
    })),
  );
  const regatta = readRegatta({ ...given, races, finishes: gridOf(REGATTA_FINISH_FIELDS, []) });
  const sailings = attempt(() => sailingsOf(regatta, regatta.races[0]));
  const [first] = sailings instanceof InputError ? [] : sailings;
  const paces = first ? entrantsOf(first).map((boat) => ratedPace(first.race, boat)) : [];
  const finishes = RACES.flatMap(({ race, hour, distance, pace, code, coded }, day) =>
    regatta.entries.map(boatLabel).map((sail, at, { length }) => {
      if (length > 2 && length - at === coded) return { race, sail, code };
      const form = 1 + SPREAD * (((at + 1) * (day + 1) * GOLDEN_RATIO) % 1);
      const elapsed = round((paces[at] ?? PACE_OF_ONE) * distance * pace * form);
      return { race, sail, finish: durationText(hour * 3600 + elapsed) };
    }),
  );
  return { races, finishes: gridOf(REGATTA_FINISH_FIELDS, finishes) };
}
