import { round } from "../../maths/rounding";
import { boatFinder, boatName } from "../../register/find-boat";
import type { Cell, Grid } from "../../tables/cells";
import { SECONDS_PER_DAY } from "../../tables/dates";
import { attempt, InputError } from "../../tables/input-error";
import { type Column, NOTES, type ResultTable, tabulate } from "../../tables/results";
import { t } from "../../text/language";
import { awaitsWind, bySail, entrantColumns } from "../entrant-columns";
import { type Entrant, readEntrants } from "./entrants";
import { correctionOf } from "../methods";
import { isOnDistance, openRace, type Race } from "./open";
import { openRatings } from "../ratings";
import { readScoringSettings } from "../settings";

const HOURS = [0.5, 1, 1.5, 2, 3, 4, 6];
const MILES = [1, 2, 5, 10, 15, 20, 30];

interface Rival extends Entrant {
  /** The seconds that she may finish behind for each hour or mile, and still tie. Negative if she must be ahead. */
  rate?: number;
}

/** Time on time counts by the hours of one's own elapsed time, which is the one that a crew knows. */
function rateBetween(race: Race, own: Entrant, rival: Entrant): number {
  const [mine, hers] = [own, rival].map(({ handicap }) =>
    correctionOf({ ...race, distance: 1 }, handicap!.rating ?? 1),
  );
  return isOnDistance(race) ? mine.offset - hers.offset : 3600 * (mine.factor / hers.factor - 1);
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

function allowanceColumns(race: Race, distance?: number): Column<Rival>[] {
  const byMile = isOnDistance(race);
  const range = byMile
    ? MILES.map((miles) => over(`${miles} NM`, miles))
    : HOURS.map((hours) => over(`${hours * 60} min`, hours));
  return [
    ...entrantColumns(race),
    { header: "Allowance", format: "text", value: direction },
    {
      header: byMile ? "Seconds per mile" : "Seconds per hour",
      format: 1,
      value: ({ rate = NaN }) => round(rate, 1),
    },
    ...(byMile && distance ? [over("This race", distance)] : []),
    ...range,
    NOTES,
  ];
}

/** The boat with this name or sail number. Throws an InputError unless there is just one, and she has a rating. */
export function findOwn<E extends Entrant>(entrants: readonly E[], boat: Cell): E {
  const named = entrants.map((entrant) => ({
    entrant,
    record: { sail: entrant.sail || undefined, boat: entrant.boat || undefined },
  }));
  const { entrant, record } = boatFinder(named)(boat);
  if (!entrant.handicap) throw new InputError(`${boatName(record)}: ${entrant.notes.join(" ")}`);
  return entrant;
}

/** The time that one boat gives or gets from each of the others, the fastest rival first. */
export function allowancesTable(
  entries: Grid,
  settingsGrid: Grid,
  boat: Cell,
  ratingsGrid?: Grid,
  legs?: Grid,
): ResultTable {
  const [settings, ratings] = [readScoringSettings(settingsGrid), openRatings(ratingsGrid)];
  // The allowance per mile is wanted before the course is set, so Distance may be missing.
  const asSet = attempt(() => openRace(settings, ratings, legs));
  const race = asSet instanceof InputError ? openRace({ ...settings, distance: 1 }, ratings, legs) : asSet;
  const entrants = readEntrants(entries, race);
  if (entrants.some(awaitsWind))
    throw new InputError(t`Allowances under Polar Curve Scoring need the setting Wind, in knots.`);
  const own = findOwn(entrants, boat);
  const rivals = entrants
    .filter((entrant) => entrant !== own)
    .map((rival): Rival => ({ ...rival, rate: rival.handicap && round(rateBetween(race, own, rival), 9) }))
    .sort((a, b) => (a.rate ?? Number.MAX_VALUE) - (b.rate ?? Number.MAX_VALUE) || bySail(a, b));
  return tabulate(allowanceColumns(race, race === asSet ? race.distance : undefined), rivals);
}
