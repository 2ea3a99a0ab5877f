import { round } from "../../src/maths/rounding";
import { allowanceAtWind } from "../../src/orc/polar/wind";
import type { Value } from "../../src/tables/cells";
import type { Fields } from "../../src/tables/fields";
import { durationText } from "../../src/tables/display";
import { attempt, InputError } from "../../src/tables/input-error";
import { type Entrant, readEntrants } from "../../src/scoring/race/entrants";
import { correctionOf, PACE_OF_ONE, PHRF_B } from "../../src/scoring/methods";
import { type Race, usesScratch } from "../../src/scoring/race/open";
import { type Method, readScoringSettings } from "../../src/scoring/settings";
import { ENTRY_FIELDS, RACE_FIELDS, REGATTA_FINISH_FIELDS } from "../../src/scoring/regatta/fields";
import type { RegattaInput } from "../../src/scoring/regatta/input";
import { openRegatta } from "../../src/scoring/regatta/open";
import { partsOf } from "../../src/scoring/regatta/parts";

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

function sampleRating(method: Method, speed: number): number | undefined {
  if (method === "Level" || method === "ORC PCS") return undefined;
  if (method.startsWith("PHRF")) return 3 * round((650 / speed - PHRF_B) / 3);
  return method === "ORC ToD" ? round(PACE_OF_ONE / speed, 1) : speed;
}

/** Made-up entries with ratings of their own. Polar Curve Scoring needs certificates, so it gets none. */
export function sampleEntries(method: Method): Value[][] {
  const rows = BOATS.map(({ sail, boat, speed }) => ({ sail, boat, rating: sampleRating(method, speed) }));
  return gridOf(ENTRY_FIELDS, rows);
}

/** The seconds per mile at which she sails to her rating. */
function paceOf(race: Race, { handicap }: Entrant): number {
  const rating = handicap?.rating ?? (handicap?.curve && allowanceAtWind(handicap.curve, KNOTS));
  if (rating === undefined) return PACE_OF_ONE;
  if (usesScratch(race)) return rating;
  const { factor, offset } = correctionOf(race, rating);
  return (PACE_OF_ONE - offset / race.distance!) / factor;
}

/** Three made-up races for these entries, in which each boat sails within a few per cent of her rating. */
export function sampleRegatta(given: Pick<RegattaInput, "entries" | "settings" | "ratings">): {
  races: Value[][];
  finishes: Value[][];
} {
  const { method, course, pursuit } = readScoringSettings(given.settings);
  const needsCourse = method === "ORC PCS" && (!course || course === "constructed");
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
  const regatta = openRegatta({ ...given, races, finishes: gridOf(REGATTA_FINISH_FIELDS, []) });
  const parts = attempt(() => partsOf(regatta, regatta.races[0]));
  const [part] = parts instanceof InputError ? [] : parts;
  const paces = part ? readEntrants(part.finishes, part.race).map((boat) => paceOf(part.race, boat)) : [];
  const finishes = RACES.flatMap(({ race, hour, distance, pace, code, coded }, day) =>
    regatta.entries.map(({ label: sail }, at, { length }) => {
      if (length > 2 && length - at === coded) return { race, sail, code };
      const form = 1 + SPREAD * (((at + 1) * (day + 1) * GOLDEN_RATIO) % 1);
      const elapsed = round((paces[at] ?? PACE_OF_ONE) * distance * pace * form);
      return { race, sail, finish: durationText(hour * 3600 + elapsed) };
    }),
  );
  return { races, finishes: gridOf(REGATTA_FINISH_FIELDS, finishes) };
}
