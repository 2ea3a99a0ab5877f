import { type Cell, type Grid, isBlankOrZero } from "../../tables/cells";
import { sortedGroups } from "../../tables/groups";
import { findHeaderRow } from "../../tables/header-rows";
import { bodyOf, readLayout } from "../../tables/read-table";
import { raceKey, raceNamer } from "./race-names";
import { RESULT_FIELDS } from "./results";

export interface RaceRows {
  /** Empty for the rows that name no race. */
  name: string;
  /** The table's titles and header, and the race's rows. */
  grid: Grid;
}

/** Cuts a table by its Race column, in the races' order. Without that column, it is one race with no name. */
export function splitRaces(grid: Grid, namer = raceNamer): RaceRows[] {
  const layout = findHeaderRow(grid, RESULT_FIELDS) < 0 ? undefined : readLayout(grid, RESULT_FIELDS);
  const column = layout?.columns.get("race");
  if (!layout || !column) return [{ name: "", grid }];
  const { body, others } = bodyOf(grid, layout);
  const cellOf = (at: number): Cell => body[at][column.index];
  const records = [...body.keys()].filter(
    (at) => !others.has(at) && body[at].some((cell, index) => index !== column.index && !isBlankOrZero(cell)),
  );
  const nameOf = namer(records.map(cellOf));
  // Each race keeps the headings over its rows, which may be their classes.
  const withHeading = (at: number, place: number, same: readonly number[]): Grid => {
    const rows = [body[at]];
    for (let above = at - 1; above > (same[place - 1] ?? -1); above--) {
      const other = others.all.get(above);
      if (other?.kind === "heading" || other?.guessed) return [body[above], ...rows];
    }
    return rows;
  };
  return sortedGroups(records, (at) => raceKey(nameOf(cellOf(at)))).map((same) => ({
    name: nameOf(cellOf(same[0])),
    grid: [
      ...grid.slice(0, layout.firstRow),
      ...(others.all.size > 0 ? same.flatMap(withHeading) : same.map((at) => body[at])),
    ],
  }));
}

export function rowsOfRace(races: readonly RaceRows[], wanted: Cell): RaceRows | undefined {
  const key = raceKey(raceNamer([wanted])(wanted));
  return races.find(({ name }) => raceKey(name) === key);
}

/** A race's own legs, or else those that name no race. */
export function legsOf(legs: readonly RaceRows[], race: string): Grid | undefined {
  return (
    rowsOfRace(legs, race) ??
    rowsOfRace(legs, "") ??
    (!race && legs.length === 1 ? legs[0] : undefined)
  )?.grid;
}
