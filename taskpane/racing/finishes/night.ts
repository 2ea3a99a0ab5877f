// One race, as the scorer who enters its finishes needs it.
import { type ClubCodes, findCodes } from "../../../src/scoring/codes";
import type { Entry } from "../../../src/scoring/entries";
import { clockIn, isRecorded } from "../../../src/scoring/finishes";
import {
  hasResults,
  type ListedRace,
  type Regatta,
  type RegattaFinishRow,
} from "../../../src/scoring/regatta/open";
import { classKey } from "../../../src/scoring/classes";
import { raceKey } from "../../../src/scoring/series/race-names";
import { onDate, readElapsed } from "../../../src/scoring/times";
import type { Cell, Value } from "../../../src/tables/cells";
import { SECONDS_PER_DAY as DAY } from "../../../src/tables/dates";
import { attempt, unlessRefused } from "../../../src/tables/input-error";
import { compareText } from "../../../src/tables/order";
import { cellReader, type Cells } from "./changes";

/** What is written down for each boat: the column that her result goes in. */
export type Kind = "finish" | "elapsed" | "place";

const NAMING = ["race", "sail", "boat", "class"];
export const RESULT_KEYS = ["finish", "elapsed", "seconds", "place", "laps", "code", "points", "timePenalty"];

export interface NightBoat {
  entry: Entry;
  /** What a Sail cell holds to name her. */
  label: string;
  /** Her rows that have a result; or else the one that waits for it, if there is one. */
  rows: Cells[];
  isOut: boolean;
  /** In seconds. The start and the finish are times of day. */
  start?: number;
  finish?: number;
  elapsed?: number;
  place?: number;
}

/** A time that was taken as a boat crossed. It is a row of the finishes that names no boat yet. */
export interface Stamp {
  cells: Cells;
  seconds: number;
}

export interface Night {
  regatta: Regatta;
  race: ListedRace;
  /** What a Race cell holds to name it. */
  raceCell: Value;
  /** By sail number. */
  boats: NightBoat[];
  /** In the order taken. */
  stamps: Stamp[];
  /** What its finishes have been entered as, or are likely to be. */
  kind: Kind;
  hasLaps: boolean;
  takesLaps: boolean;
  /** How long the first boat took in the race before. */
  usual?: number;
  codes: ClubCodes;
}

function clockSeconds({ context }: Regatta, cell: Cell): number | undefined {
  return unlessRefused(clockIn("Finish", cell, context))?.seconds;
}

/** The start of a class: that of its own row, then that of the row for all boats, then the regatta's. */
export function startOf(
  { settings, context }: Regatta,
  { rows }: ListedRace,
  key: string,
): number | undefined {
  const [all, own] = ["", key].map(
    (each) => rows.find(({ record }) => classKey(record.class) === each)?.record,
  );
  const { start, date } = { ...settings, ...all, ...own };
  return onDate(unlessRefused(clockIn("Start", start, context)), date)?.seconds;
}

function boatsOf(regatta: Regatta, race: ListedRace): NightBoat[] {
  const read = cellReader("finishes", regatta.input.finishes);
  const entries = new Map(race.entries.map((entry) => [entry.key, entry]));
  return [...entries.values()]
    .sort((a, b) => compareText(a.order, b.order))
    .map((entry) => {
      const all = race.finishes.get(entry.key) ?? [];
      const results = all.filter(isRecorded);
      const { finish, elapsed, place } = results[0]?.record ?? {};
      const own = clockSeconds(regatta, all.find(({ record }) => record.start)?.record.start);
      return {
        entry,
        label: regatta.labelOf(entry),
        rows: (results.length > 0 ? results : all.slice(0, 1)).map(({ index }) =>
          read(index, [...NAMING, ...RESULT_KEYS]),
        ),
        isOut: results.length === 0,
        start: own ?? startOf(regatta, race, entry.classKey),
        finish: clockSeconds(regatta, finish),
        elapsed: elapsed ? unlessRefused(attempt(() => readElapsed("Elapsed", elapsed))) : undefined,
        place: Number(place) || undefined,
      };
    });
}

function stampsOf(regatta: Regatta, { name }: ListedRace): Stamp[] {
  const read = cellReader("finishes", regatta.input.finishes);
  const isStamp = ({ record: { race, sail, boat, finish } }: RegattaFinishRow): unknown =>
    finish && !sail && !boat && raceKey(regatta.nameOf(race)) === raceKey(name);
  const stamps = regatta.finishTable.rows.filter(isStamp).flatMap(({ index, record }) => {
    const [cells, seconds] = [read(index, ["race", "sail", "finish"]), clockSeconds(regatta, record.finish)];
    return seconds === undefined || cells.sail ? [] : { cells, seconds };
  });
  // The rows may have been sorted, and a bunch may cross at midnight.
  const turn = ({ seconds }: Stamp): number => (seconds - stamps[0].seconds + 1.5 * DAY) % DAY;
  return [...stamps].sort((a, b) => turn(a) - turn(b));
}

function kindOf(boats: readonly NightBoat[]): Kind | undefined {
  return (["finish", "elapsed", "place"] as const).find((kind) =>
    boats.some((boat) => boat[kind] !== undefined),
  );
}

/** Whether any of the ways in which it is scored corrects times. */
function needsTimes({ scorings }: Regatta, { rows }: ListedRace): boolean {
  return scorings.some(({ settings }) =>
    rows.some(({ record }) => (record.method ?? settings.method)?.rating !== undefined),
  );
}

function quickest(boats: readonly NightBoat[]): number | undefined {
  const times = boats.map(({ start = NaN, finish = NaN, elapsed }) => elapsed ?? finish - start);
  const [least] = times.filter((time) => time > 0).sort((a, b) => a - b);
  return least;
}

export function openNight(regatta: Regatta, race: ListedRace): Night {
  const boats = boatsOf(regatta, race);
  const before = regatta.races.slice(0, regatta.races.indexOf(race)).filter(hasResults).pop();
  const earlier = before ? boatsOf(regatta, before) : [];
  const { race: raceCell } = cellReader("races", regatta.input.races)(race.rows[0].index, ["race"]);
  const timed = kindOf(earlier) === "elapsed" ? "elapsed" : "finish";
  return {
    regatta,
    race,
    // A date goes by its name, as the finishes' Race is not formatted for dates.
    raceCell: /^[1-9]\d{0,3}$/.test(String(raceCell)) ? Number(raceCell) : race.name,
    boats,
    stamps: stampsOf(regatta, race),
    kind: kindOf(boats) ?? (needsTimes(regatta, race) ? timed : "place"),
    hasLaps: boats.some(({ rows }) => rows[0]?.laps),
    takesLaps: regatta.finishTable.columns.has("laps"),
    usual: quickest(earlier),
    codes: regatta.scorings.flatMap(({ settings }) => settings.codes ?? []),
  };
}

/** Whether a cell of a time or a place holds a code instead. */
export function isCode({ codes }: Night, cell: Cell): boolean {
  return findCodes(cell, codes) !== undefined;
}
