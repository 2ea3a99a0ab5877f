import { round } from "../../maths/rounding";
import { SECONDS_PER_DAY } from "../../tables/dates";
import { display } from "../../tables/display";
import { InputError } from "../../tables/input-error";
import { type Column, type Format, NOTES, type ResultTable, tabulate } from "../../tables/results";
import { t } from "../../text/language";
import { clockOf } from "../finishes";
import { messages } from "../messages";
import type { Clock } from "../times";
import { describeStarts } from "./describe";
import { bySail, type Entrant, entrantsOf } from "./entrants";
import type { Race, Sailing } from "./open";
import { delayAfter, PURSUIT_TOLERANCE, type Slot, slotsOf } from "./pursuit";
import { type RaceTables, readRace } from "./read";
import { entrantColumns } from "./table";

/** A boat without a rating has no times. */
export interface Starter extends Entrant, Partial<Slot> {
  /** The seconds from the first start to her calculated finish. */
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
function withOwnStart(starter: Starter & Slot, gun?: Clock): Starter {
  const {
    finish: { start },
    notes,
  } = starter;
  if (!start || !gun) return starter;
  if (start instanceof InputError)
    return { ...starter, delay: undefined, due: undefined, notes: [...notes, start.note] };
  const delay = delayAfter(gun, start);
  if (delay === starter.delay % SECONDS_PER_DAY) return starter;
  const note = messages.ownStart(display((gun.seconds + starter.delay) / SECONDS_PER_DAY, "clock"));
  return { ...starter, delay, due: delay + round(starter.calculated), notes: [...notes, note] };
}

export function planPursuit(sailing: Sailing): Pursuit {
  const { race, finishes } = sailing;
  const entrants = entrantsOf(sailing);
  const slots = slotsOf(race, entrants);
  // Classes with different starts have no one gun to count from.
  const guns = finishes.map(({ gun }) => clockOf(gun));
  const gun = guns.every((each) => each?.seconds === guns[0]?.seconds) ? guns[0] : undefined;
  const due = round([...slots.values()].reduce((most, { calculated }) => Math.max(most, calculated), 0));
  const starters = entrants
    .map((boat): Starter =>
      boat.handicap ? withOwnStart({ ...boat, ...slots.get(boat.index)!, due }, gun) : boat,
    )
    .sort((a, b) => (a.delay ?? Number.MAX_VALUE) - (b.delay ?? Number.MAX_VALUE) || bySail(a, b));
  const doubt = gun ? gun.doubt : messages.noGun();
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
  const due = starters.find(({ finish, due }) => !finish.start && due)?.due ?? starters[0]?.due;
  const finish =
    gun && due && display((gun.day ?? 0) + (gun.seconds + due) / SECONDS_PER_DAY, clockFormat(pursuit));
  const limits = race.method.pursuitFallback
    ? t`Each boat's earliest and latest finish are ±10 % of her calculated time. If the first boat home is outside her limits, the race is scored time on time (FinRating §6.5).`
    : t`Each boat's earliest and latest finish are ±10 % of her calculated time.`;
  return [...(finish ? [t`Calculated finish: ${finish}.`] : []), ...describeStarts(race), limits];
}

export function pursuitStartsTable(...tables: RaceTables): ResultTable {
  return pursuitTable(planPursuit(readRace(tables, false)));
}
