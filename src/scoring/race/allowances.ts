import { round } from "../../maths/rounding";
import { boatFinder, boatName } from "../../register/find-boat";
import type { Cell } from "../../tables/cells";
import { SECONDS_PER_DAY } from "../../tables/dates";
import { InputError } from "../../tables/input-error";
import { type Column, NOTES, type ResultTable, tabulate } from "../../tables/results";
import { t } from "../../text/language";
import { inWords } from "../../text/notes";
import { messages } from "../messages";
import { awaitsWind, bySail, type Entrant, entrantsOf } from "./entrants";
import { planRace, type Race, type Sailing } from "./open";
import { type RaceTables, readRace } from "./read";
import { entrantColumns } from "./table";

const HOURS = [0.5, 1, 1.5, 2, 3, 4, 6];
const MILES = [1, 2, 5, 10, 15, 20, 30];

export interface Rival extends Entrant {
  /** The seconds that she may finish behind for each hour or mile, and still tie. Negative if she must be ahead. */
  rate?: number;
}

/** Time on time counts by the hours of one's own elapsed time, which is the one that a crew knows. */
function rateBetween({ method }: Race, own: Entrant, rival: Entrant): number {
  const [mine, hers] = [own, rival].map(({ handicap }) => method.correction(handicap!.rating ?? 1, 1, 0));
  return method.byDistance ? mine.offset - hers.offset : 3600 * (mine.factor / hers.factor - 1);
}

function direction({ rate }: Rival): string | undefined {
  if (rate === undefined) return undefined;
  if (rate === 0) return t`Level`;
  return rate > 0 ? t`You give` : t`You get`;
}

/** Without a sign, as Excel can't show a negative time. */
function over(header: string, amount: number): Column<Rival> {
  return {
    header,
    format: "duration",
    value: ({ rate = NaN }) => round(Math.abs(rate) * amount) / SECONDS_PER_DAY,
  };
}

/** Her rate, and what it comes to over some hours or miles. */
export function rateColumns({ method: { byDistance }, distance }: Race): Column<Rival>[] {
  const header = byDistance ? "Seconds per mile" : "Seconds per hour";
  const rate: Column<Rival> = { header, format: 1, value: ({ rate = NaN }) => round(rate, 1) };
  if (!byDistance) return [rate, ...HOURS.map((hours) => over(`${hours * 60} min`, hours))];
  const thisRace = distance ? [over("This race", distance)] : [];
  return [rate, ...thisRace, ...MILES.map((miles) => over(`${miles} NM`, miles))];
}

/** The boat with this name or sail number. Throws an InputError unless there is just one, and she has a rating. */
export function findOwn<E extends Entrant>(entrants: readonly E[], boat: Cell): E {
  const { entrant, record } = boatFinder(entrants.map((entrant) => ({ entrant, record: entrant.entry })))(
    boat,
  );
  if (!entrant.handicap) throw new InputError(`${boatName(record)}: ${inWords(entrant.notes)}`);
  return entrant;
}

/** The time that one boat gives or gets from each of the others, the fastest rival first. */
export function allowancesOf(sailing: Sailing, boat: Cell): { own: Entrant; rivals: Rival[] } {
  const entrants = entrantsOf(sailing);
  if (entrants.some(awaitsWind)) throw new InputError(messages.needsWind());
  const own = findOwn(entrants, boat);
  const rivals = entrants
    .filter((entrant) => entrant !== own)
    .map((rival): Rival => ({
      ...rival,
      rate: rival.handicap && round(rateBetween(sailing.race, own, rival), 9),
    }))
    .sort((a, b) => (a.rate ?? Number.MAX_VALUE) - (b.rate ?? Number.MAX_VALUE) || bySail(a, b));
  return { own, rivals };
}

/** The allowance for a mile is wanted before the course is set, so Distance may be missing. */
export function allowancesTable(boat: Cell, ...tables: RaceTables): ResultTable {
  const sailing = readRace(tables, false, planRace);
  const [{ race }, { rivals }] = [sailing, allowancesOf(sailing, boat)];
  const allowance: Column<Rival> = { header: "Allowance", format: "text", value: direction };
  return tabulate([...entrantColumns(race), allowance, ...rateColumns(race), NOTES], rivals);
}
