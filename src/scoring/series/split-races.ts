import { type Cell, type Grid, isBlankOrZero } from "../../tables/cells";
import { sortedGroups } from "../../tables/groups";
import { findHeaderRow, readLayout, recordRows } from "../../tables/read-table";
import { raceKey, raceNamer } from "./race-names";
import { RESULT_FIELDS } from "./results";

export interface RaceRows {
  /** Empty for the rows that name no race. */
  name: string;
  /** The header row, and the race's rows. */
  grid: Grid;
}

/** Cuts a table by its Race column, in the races' order. Without that column, it is one race with no name. */
export function splitRaces(grid: Grid, namer = raceNamer): RaceRows[] {
  const layout = findHeaderRow(grid, RESULT_FIELDS) < 0 ? undefined : readLayout(grid, RESULT_FIELDS);
  const column = layout?.columns.get("race");
  if (!layout || !column) return [{ name: "", grid }];
  const rows = recordRows(grid, layout).filter((row) =>
    row.some((cell, at) => at !== column.index && !isBlankOrZero(cell)),
  );
  const nameOf = namer(rows.map((row) => row[column.index]));
  const raceOf = (row: readonly Cell[]): string => nameOf(row[column.index]);
  return sortedGroups(rows, (row) => raceKey(raceOf(row))).map((same) => ({
    name: raceOf(same[0]),
    grid: [...grid.slice(layout.headerRow, layout.firstRow), ...same],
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
