import { round } from "../../maths/rounding";
import type { Grid } from "../../tables/cells";
import { SECONDS_PER_DAY } from "../../tables/dates";
import { display } from "../../tables/display";
import { attempt, InputError } from "../../tables/input-error";
import { type Column, type Format, NOTES, type ResultTable, tabulate } from "../../tables/results";
import { t } from "../../text/language";
import { awaitsWind, bySail, entrantColumns } from "../entrant-columns";
import { type Entrant, readEntrants } from "./entrants";
import { openRace, type Race } from "./open";
import { PURSUIT_TOLERANCE, pursuitDelays, pursuitTimes } from "./pursuit";
import { messages } from "../race-messages";
import { openRatings } from "../ratings";
import { readScoringSettings } from "../settings";
import { type Clock, readClock } from "../times";

/** Times are in seconds. A boat without a rating has none. */
export interface Starter extends Entrant {
  /** From the first start to hers. */
  delay?: number;
  calculated?: number;
  /** From the first start to her calculated finish. */
  due?: number;
}

export interface Pursuit {
  race: Race;
  /** The slowest boat's start. */
  gun?: Clock;
  /** In starting order. */
  starters: Starter[];
}

/** A Start in her own row wins, as it does when the race is scored. */
function withOwnStart(
  starter: Required<Pick<Starter, "delay" | "calculated">> & Starter,
  gun?: Clock,
): Starter {
  const { record, context, notes } = starter;
  if (record.start === undefined || !gun) return starter;
  const own = attempt(() => readClock("Start", record.start, context));
  if (own instanceof InputError)
    return { ...starter, delay: undefined, due: undefined, notes: [...notes, own.message] };
  const delay = own.seconds - gun.seconds + (own.seconds < gun.seconds ? SECONDS_PER_DAY : 0);
  if (delay === starter.delay % SECONDS_PER_DAY) return starter;
  const rated = display((gun.seconds + starter.delay) / SECONDS_PER_DAY, "clock");
  const note = t`She has a Start of her own. By her rating it is ${rated}.`;
  return { ...starter, delay, due: delay + round(starter.calculated), notes: [...notes, note] };
}

/** §6.5: the slowest boat starts first, and all are due to finish together. */
export function planPursuit(entries: Grid, race: Race): Pursuit {
  const entrants = readEntrants(entries, race);
  if (entrants.some(awaitsWind)) throw new InputError(messages.noPursuit());
  const { start } = race.settings;
  const gun = start === undefined ? undefined : readClock("Start", start, entrants[0]?.context);
  const rated = entrants.filter(({ handicap }) => handicap);
  const times = pursuitTimes(
    race,
    rated.map(({ handicap }) => handicap!.rating ?? 1),
  );
  const delays = pursuitDelays(times);
  const due = round(times.reduce((a, b) => Math.max(a, b), 0));
  const starters = rated
    .map((boat, at) => withOwnStart({ ...boat, calculated: times[at], delay: delays[at], due }, gun))
    .concat(entrants.filter(({ handicap }) => !handicap))
    .sort((a, b) => (a.delay ?? Number.MAX_VALUE) - (b.delay ?? Number.MAX_VALUE) || bySail(a, b));
  const doubt = gun ? gun.doubt : t`Give the setting Start to get times of day.`;
  if (doubt) starters[0]?.notes.push(doubt);
  return { race, gun, starters };
}

/** §6.5: her first and last whole seconds within ±10 % of her calculated time, counted from the first start. */
function earliest({ delay = NaN, calculated = NaN }: Starter): number {
  return delay + Math.ceil(round(calculated * (1 - PURSUIT_TOLERANCE), 6));
}

function latest({ delay = NaN, calculated = NaN }: Starter): number {
  return delay + Math.floor(round(calculated * (1 + PURSUIT_TOLERANCE), 6));
}

/** A race of several days shows its dates, or without them counts its hours on past 24. */
function clockFormat({ gun, starters }: Pursuit): Format {
  if (!starters.some((boat) => latest(boat) >= SECONDS_PER_DAY)) return "clock";
  return gun?.day === undefined ? "duration" : "datetime";
}

export function pursuitTable(pursuit: Pursuit): ResultTable {
  const { race, gun, starters } = pursuit;
  const clock = (header: string, afterGun: (boat: Starter) => number | undefined): Column<Starter> => ({
    header,
    format: clockFormat(pursuit),
    value: (boat) => gun && (gun.day ?? 0) + (gun.seconds + (afterGun(boat) ?? NaN)) / SECONDS_PER_DAY,
  });
  const columns: Column<Starter>[] = [
    ...entrantColumns(race),
    clock("Start", ({ delay }) => delay),
    { header: "Delay", format: "duration", value: ({ delay = NaN }) => delay / SECONDS_PER_DAY },
    {
      header: "Calculated time",
      format: "duration",
      value: ({ calculated }) => calculated && round(calculated) / SECONDS_PER_DAY,
    },
    clock("Finish", ({ due }) => due),
    clock("Earliest finish", earliest),
    clock("Latest finish", latest),
    NOTES,
  ];
  return tabulate(columns, starters);
}

/** What the competitors must be told with their start times. */
export function describePursuit(pursuit: Pursuit): string[] {
  const { race, gun, starters } = pursuit;
  const due = starters.find(({ record, due }) => record.start === undefined && due)?.due ?? starters[0]?.due;
  const finish =
    gun && due && display((gun.day ?? 0) + (gun.seconds + due) / SECONDS_PER_DAY, clockFormat(pursuit));
  const limits = race.wind
    ? t`Each boat's earliest and latest finish are ±10 % of her calculated time. If the first boat home is outside her limits, the race is scored time on time (FinRating §6.5).`
    : t`Each boat's earliest and latest finish are ±10 % of her calculated time.`;
  return [...(finish ? [t`Calculated finish: ${finish}.`] : []), limits];
}

export function pursuitStartsTable(entries: Grid, settings: Grid, ratings?: Grid, legs?: Grid): ResultTable {
  return pursuitTable(
    planPursuit(entries, openRace(readScoringSettings(settings), openRatings(ratings), legs)),
  );
}
