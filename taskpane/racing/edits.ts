import { ALL_FINISH_FIELDS, ALL_RACE_FIELDS } from "../../src/scoring/regatta/fields";
import {
  findRace,
  hasResults,
  type RegattaFinishRow,
  readRegatta,
  type Regatta,
  type RegattaInput,
} from "../../src/scoring/regatta/open";
import { nextRaceName, raceKey } from "../../src/scoring/series/race-names";
import type { Cell } from "../../src/tables/cells";
import { draftTable, type TableEdit } from "../../src/tables/edit";
import { MOST_CELLS_IN_A_CALL } from "../excel/call-limit";
import type { Rows } from "../excel/table-rows";
import { holdsOnly } from "./finishes/changes";

/** The rows of the finishes that name a race, whether it is in the races or not. */
function rowsFor({ finishTable, nameOf }: Regatta, race: string): RegattaFinishRow[] {
  const key = raceKey(race);
  return finishTable.rows.filter(({ record }) => raceKey(nameOf(record.race)) === key);
}

export interface NewRace {
  name: string;
  edits: { races?: TableEdit; finishes?: TableEdit };
}

/** The next race, with a row for each class that had one last time, and an empty finish for each entry. */
export function newRace(input: RegattaInput): NewRace {
  const before = readRegatta(input);
  const name = nextRaceName(before.races.map((race) => race.name));
  const races = draftTable(input.races, ALL_RACE_FIELDS);
  for (const division of new Set(before.races.at(-1)?.rows.map(({ record }) => record.class ?? "") ?? [""])) {
    const row = races.add();
    row.set("race", name);
    row.set("class", division);
  }
  // Finishes may have been typed or imported before their race was added.
  const labels = new Map(before.entries.map((entry) => [entry.key, before.labelOf(entry)]));
  for (const { record } of rowsFor(before, name)) {
    const entry = before.findEntry(record.sail, record);
    if ("key" in entry) labels.delete(entry.key);
  }
  const finishes = draftTable(input.finishes, ALL_FINISH_FIELDS);
  for (const sail of labels.values()) {
    const row = finishes.add();
    row.set("race", name);
    row.set("sail", sail);
  }
  return { name, edits: { races: races.edit(), finishes: finishes.edit() } };
}

/** From this many cells on, the finishes are on their way to the limit of Excel on the web. */
const CROWDED = MOST_CELLS_IN_A_CALL / 2;

/**
 * Where the finishes are crowded, the rows that Add a race made for boats that then did not come. They say nothing.
 * The last race with results keeps its own. Row 0 is the first below the header.
 */
export function spareRows(input: RegattaInput): number[] {
  const { finishes } = input;
  if (finishes.length * finishes[0].length < CROWDED) return [];
  const saysNothing = holdsOnly(finishes[0], ["race", "sail"]);
  return readRegatta(input)
    .races.filter(hasResults)
    .slice(0, -1)
    .flatMap((race) => [...race.finishes.values()].flat())
    .flatMap(({ index }) => (saysNothing(finishes[index]) ? index - 1 : []));
}

/** A race's first and last rows of the finishes, or else the one under the table; and the column to type in. */
export function rowsToShow(regatta: Regatta, race = ""): Rows {
  const rows = rowsFor(regatta, race).map(({ index }) => index - 1);
  const { columns } = regatta.finishTable;
  const end = regatta.input.finishes.length - 1;
  const column = (rows.length > 0 && columns.get("finish")) || columns.get("race")!;
  return { first: rows[0] ?? end, last: rows.at(-1) ?? end, column: column.index };
}

/** Clears the ratings that a regatta of format 1 locked into a race's finishes. Those that the scorer typed stay. */
export function unlockEdits(input: RegattaInput, name: Cell): { finishes?: TableEdit } {
  const regatta = readRegatta(input);
  const finishes = draftTable(input.finishes, ALL_FINISH_FIELDS);
  for (const { index, record } of rowsFor(regatta, findRace(regatta, name).name)) {
    const row = finishes.rows[index - regatta.finishTable.headerRow - 1];
    if (record.lockedFor) for (const key of ["rating", "lockedFor"] as const) row.set(key, "");
  }
  return { finishes: finishes.edit() };
}
