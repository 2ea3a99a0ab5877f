// How each of Sailwave's fleets is scored here: its method, its settings, and what goes into each finish.
import { round } from "../../maths/rounding";
import { readClock, readElapsed, timeBetween } from "../../scoring/times";
import { matchKey } from "../../tables/cells";
import { attempt } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { clubCodes, type Finish } from "./codes";
import { messages } from "./messages";
import { type BlwCompetitor, type BlwFleet, type BlwResult, crossed, tookPart } from "./read";

export interface Handicap {
  method: "Level" | "ToT" | "PY";
  progressive?: string;
}

export interface Fleet extends BlwFleet, Handicap {
  /** Those of its settings that differ from our defaults, but for its handicap, by name. */
  settings: Map<string, string>;
  /** A competitor's finish in each race: undefined where a blank says as much. */
  finishesOf(competitor: BlwCompetitor): (Finish | undefined)[];
  /** The races that count for it although nobody took part, by position. */
  allAbsent: number[];
}

const LEVEL: Handicap = { method: "Level" };

/** Sailwave's rating systems that need no proof. */
const HANDICAPS = new Map<string, Handicap>([
  ["none", LEVEL],
  ["tcf", { method: "ToT" }],
  ["irc", { method: "ToT" }],
  ["py", { method: "PY" }],
  ["nhc1", { method: "ToT", progressive: "NHC1" }],
]);

const NOBODY_FINISHED = ["Nobody finished", "counts"] as const;

const FACTORS = { ToT: (rating: number) => rating, PY: (rating: number) => 1000 / rating };

function elapsedOf({ start, finish, elapsed }: BlwResult): number | undefined {
  const seconds = attempt(() =>
    elapsed ? readElapsed("", elapsed) : timeBetween(readClock("", start), readClock("", finish), []),
  );
  return typeof seconds === "number" ? seconds : undefined;
}

/** Many of Sailwave's systems are one of ours under another name, which its corrected times show. */
function provenHandicap({ competitors }: BlwFleet): Handicap | undefined {
  const times = competitors.flatMap(({ rating: usual, results }) =>
    results.flatMap((result) => {
      const { corrected, rating = usual } = result;
      const elapsed = elapsedOf(result);
      return corrected && rating && elapsed ? { corrected, rating, elapsed } : [];
    }),
  );
  const method = (["ToT", "PY"] as const).find((name) =>
    times.every(
      (time) => Math.abs(round(time.elapsed * FACTORS[name](time.rating), 0) - time.corrected) <= 1,
    ),
  );
  return method && times.length > 0 ? { method } : undefined;
}

/** Her place by Sailwave's corrected times, in the stead of a time that we can't correct. */
function placedBySailwave(result: BlwResult, others: readonly BlwResult[]): BlwResult {
  const { corrected, finish, elapsed, code, points } = result;
  if (!corrected) return result;
  const place = 1 + others.filter((other) => other.corrected && other.corrected < corrected).length;
  return { code, points, place, remark: finish ?? elapsed };
}

function fleetOf(fleet: BlwFleet, sailed: readonly boolean[], notes: Note[]): Fleet {
  const { name, system, competitors } = fleet;
  const all = competitors.flatMap(({ results }) => results);
  const columns = sailed.map((_, at) => competitors.map(({ results }) => results[at]));
  const known = HANDICAPS.get(matchKey(system.ratingSystem));
  const isUnrated = competitors.every(({ rating }) => !rating) && all.every(({ rating }) => !rating);
  const hasTimes = all.some(({ finish, elapsed }) => finish ?? elapsed);
  const handicap = isUnrated && !hasTimes && all.some(crossed) ? LEVEL : (known ?? provenHandicap(fleet));
  if (!handicap) notes.push(messages.otherHandicap(name, system.ratingSystem));
  else if (!known && handicap !== LEVEL)
    notes.push(messages.provenHandicap(name, system.ratingSystem, handicap.method));
  for (const feature of system.otherFeatures) notes.push(messages[feature]());

  const codes = clubCodes(system, new Set(all.flatMap(({ code }) => code?.toUpperCase() ?? [])), notes);
  const settings = new Map(codes.settings);
  const discards = (system.discards.match(/\d+/g) ?? []).map((count, at) => Math.min(Number(count), at + 1));
  if (discards.some(Boolean)) settings.set("Discards", discards.join(", "));
  const counted = columns.flatMap((results, at) =>
    sailed[at] && results.some(({ code }) => code) && !results.some(crossed) ? { results, at } : [],
  );
  if (counted.length > 0) settings.set(...NOBODY_FINISHED);
  return {
    ...fleet,
    ...(handicap ?? LEVEL),
    settings,
    allAbsent: counted.filter(({ results }) => !results.some(tookPart)).map(({ at }) => at),
    finishesOf: ({ results }) =>
      results.map((result, at) =>
        codes.finishOf(handicap ? result : placedBySailwave(result, columns[at]), columns[at]),
      ),
  };
}

/** `sailed` tells of each race whether Sailwave scores it. */
export function fleetsOf(fleets: readonly BlwFleet[], sailed: readonly boolean[], notes: Note[]): Fleet[] {
  const all = fleets.map((fleet) => fleetOf(fleet, sailed, notes));
  // A club that counts such a race for one fleet would for any.
  if (all.some(({ settings }) => settings.has(NOBODY_FINISHED[0])))
    for (const { settings } of all) settings.set(...NOBODY_FINISHED);
  return all;
}
