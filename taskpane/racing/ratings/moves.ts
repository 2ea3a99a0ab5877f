import { raceTitle } from "../../../src/publish/titles";
import { boatLabel } from "../../../src/scoring/entries";
import type { RegattaInput } from "../../../src/scoring/regatta/open";
import { type ScoredRegatta, scoreScorings } from "../../../src/scoring/regatta/score";
import { standingsOf } from "../../../src/scoring/series/series";
import { groupBy } from "../../../src/tables/groups";
import { t } from "../../../src/text/language";

/** A boat's place in one race, or her rank in the standings, before and after a change. */
export interface Move {
  where: string;
  boat: string;
  was: string;
  now: string;
}

interface Placing {
  where: string;
  sail: string;
  boat: string;
  place: string;
}

function inClass(place: string | number | undefined, division: string): string {
  return division ? `${place ?? "–"} (${division})` : String(place ?? "–");
}

function placingsUnder({ scoring, races, standings }: ScoredRegatta): Placing[] {
  const all = [
    ...races.flatMap(({ name, results }) =>
      results.map(({ entry, place, codes }) => ({
        ...entry,
        where: raceTitle(name),
        place: inClass(place ?? codes?.text, entry.class),
      })),
    ),
    ...standingsOf(standings())
      .filter(({ rank }) => rank)
      .map((boat) => ({ ...boat, where: t`Standings`, place: inClass(boat.rank, boat.class) })),
  ];
  return scoring ? all.map((placing) => ({ ...placing, where: `${scoring}: ${placing.where}` })) : all;
}

function placingsOf(input: RegattaInput): Map<string, Placing[]> {
  return groupBy(
    scoreScorings(input).flatMap(placingsUnder),
    ({ where, sail, boat }) => `${where}\n${sail}\n${boat}`,
  );
}

/** Every place and rank that differs, by scoring and then by race. */
export function movesBetween(before: RegattaInput, after: RegattaInput): Move[] {
  const [was, now] = [placingsOf(before), placingsOf(after)];
  const text = (placings: Placing[] = []): string => placings.map(({ place }) => place).join(", ") || "–";
  return [...new Map([...now, ...was])]
    .map(([key, [{ where, ...names }]]) => ({
      where,
      boat: names.boat || boatLabel(names),
      was: text(was.get(key)),
      now: text(now.get(key)),
    }))
    .filter((move) => move.was !== move.now);
}
