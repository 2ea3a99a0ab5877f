import { isRecorded } from "../../../src/scoring/finishes";
import { messages } from "../../../src/scoring/regatta/messages";
import { dateOf, hasResults, type ListedRace, type Regatta } from "../../../src/scoring/regatta/open";
import type { Day } from "../../../src/tables/dates";
import { isKind } from "../../../src/text/notes";

function resultsIn({ finishes }: ListedRace): number {
  return [...finishes.values()].filter((rows) => rows.some(isRecorded)).length;
}

/** The race whose finishes are due: the one after the last with results, unless that is still being entered. */
export function currentRace({ races }: Regatta, today: Day): ListedRace | undefined {
  const daysAgo = (race: ListedRace): number => today - Math.floor(dateOf(race) ?? NaN);
  const [last, before] = races.filter(hasResults).reverse();
  const ahead = races
    .slice(races.indexOf(last) + 1)
    .filter(({ rows }) => !rows.every(({ record }) => record.abandoned));
  const next = ahead.find((race) => daysAgo(race) === 0) ?? ahead[0];
  if (!last || !next) return next ?? last ?? races.at(-1);
  const hasStamps = last.warnings.some((note) => isKind(note, messages.noSail));
  if (hasStamps || daysAgo(next) < 0) return last;
  if (daysAgo(next) === 0 && daysAgo(last) > 0) return next;
  return 2 * resultsIn(last) < (before ? resultsIn(before) : last.entries.length) ? last : next;
}
