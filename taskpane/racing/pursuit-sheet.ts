import { describeRace } from "../../src/scoring/race/describe";
import { describePursuit, type Pursuit, pursuitTable } from "../../src/scoring/race/pursuit-starts";
import { pickColumns } from "../../src/tables/results";
import { forPublishing, t } from "../../src/text/language";
import type { SheetPlan } from "../sheets/plan";
import { printableSheet } from "../sheets/printable";

/** Classes with their own start or course sail a pursuit of their own. */
export function classesOf({ starters }: Pursuit): string {
  return [...new Set(starters.map(({ entry }) => entry.class || t`No class`))].sort().join(", ");
}

function linesOf(pursuit: Pursuit): string[] {
  const method = describeRace({ race: pursuit.race, scored: pursuit.starters });
  return [method.join(" "), ...describePursuit(pursuit)];
}

/** Columns with nothing in them are left out. */
function notice(regatta: string, race: string, pursuits: readonly Pursuit[]): SheetPlan {
  const tables = pursuits.map(pursuitTable);
  const used = tables[0].columns
    .filter((_, at) => tables.some(({ rows }) => rows.some((row) => row[at] !== "")))
    .map(({ header }) => header);
  const several = pursuits.length > 1;
  return printableSheet({
    name: t`Pursuit starts`,
    title: t`${regatta}: starts of race ${race}`,
    lines: several ? [] : linesOf(pursuits[0]),
    tables: pursuits.map((pursuit, at) => ({
      part: several ? { heading: classesOf(pursuit), lines: linesOf(pursuit) } : undefined,
      table: pickColumns(tables[at], [used]),
    })),
  });
}

/** The notice of a pursuit race's start times. */
export function pursuitSheet(regatta: string, race: string, pursuits: readonly Pursuit[]): SheetPlan {
  return forPublishing(() => notice(regatta, race, pursuits));
}
