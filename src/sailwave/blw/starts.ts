// The races table: a start for all boats, or one for each class.
import { raceKey } from "../../scoring/series/race-names";
import { groupBy } from "../../tables/groups";
import type { Boat } from "./boats";
import { type Line, lineOf } from "./grids";
import type { BlwRace } from "./races";

function commonest(values: readonly (string | undefined)[]): string | undefined {
  const groups = [...groupBy(values.filter(Boolean), (value) => value).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}

/** The start that most of these boats were timed from, or else the one that the race has for them. */
function startOf(boats: readonly Boat[], race: number): string | undefined {
  return (
    commonest(boats.map(({ finishes }) => finishes[race]?.start)) ??
    commonest(boats.flatMap(({ members }) => members.map(({ competitor }) => competitor.results[race].start)))
  );
}

/** Each class's start in the race at a position. */
export function startsOf(
  classes: ReadonlyMap<string, Boat[]>,
  race: number,
): Map<string, string | undefined> {
  const starts = new Map([...classes].map(([name, boats]) => [name, startOf(boats, race)]));
  const [only, another] = new Set([...starts.values()].filter(Boolean));
  return another ? starts : new Map([["", only]]);
}

/** Races go by number, as Sailwave's names need be neither unique nor in order. A name is kept as the comment. */
export function raceLines(race: BlwRace, starts: ReturnType<typeof startsOf>, abandoned: boolean): Line[] {
  const { number, name, date, dateText } = race;
  const comment = [raceKey(name) === raceKey(String(number)) ? "" : name, date ? "" : dateText];
  return [...starts].map(([className, start], at) =>
    lineOf({
      Race: number,
      Class: className,
      Date: date,
      Start: start,
      Abandoned: abandoned ? "yes" : "",
      Comment: at === 0 ? comment.filter(Boolean).join(", ") : "",
    }),
  );
}
