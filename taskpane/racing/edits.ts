import type { Cell, Value } from "../../src/tables/cells";
import type { TableEdit } from "../../src/tables/edit";
import type { Fields } from "../../src/tables/fields";
import type { Layout } from "../../src/tables/read-table";
import { localName } from "../../src/text/language";
import { boatLabel } from "../../src/scoring/entries";
import { basisOf } from "../../src/scoring/methods/method";
import { entrantsOf } from "../../src/scoring/race/entrants";
import { lockOf } from "../../src/scoring/race/handicap";
import { raceKey } from "../../src/scoring/series/race-names";
import { ALL_FINISH_FIELDS } from "../../src/scoring/regatta/fields";
import {
  findRace,
  type RegattaFinishRow,
  readRegatta,
  type Regatta,
  type RegattaInput,
} from "../../src/scoring/regatta/open";
import { sailingsOf } from "../../src/scoring/regatta/sailings";

type Places<F extends Fields> = Map<keyof F, number>;

function placesOf<F extends Fields>({ columns }: Layout<F>): Places<F> {
  return new Map([...columns].map(([key, { index }]) => [key, index]));
}

/** Values in the columns where the table has them. */
function rowOf<F extends Fields>(places: Places<F>, cells: { [K in keyof F]?: Value }): (Value | null)[] {
  const row: (Value | null)[] = Array(Math.max(...places.values()) + 1).fill(null);
  for (const [key, index] of places) row[index] = cells[key] ?? null;
  return row;
}

/** The rows of the finishes that name a race, whether it is in the races or not. */
function rowsFor({ finishTable, nameOf }: Regatta, race: string): RegattaFinishRow[] {
  const key = raceKey(race);
  return finishTable.rows.filter(({ record }) => raceKey(nameOf(record.race)) === key);
}

/** One more than the highest number, written as that race is: R4 after R3. */
function nextName({ races }: Regatta): string {
  const numbered = races.filter(({ name }) => /^\d+$/.test(raceKey(name)));
  const highest = Math.max(0, ...numbered.map(({ name }) => Number(raceKey(name))));
  const last = numbered.find(({ name }) => Number(raceKey(name)) === highest);
  return last ? last.name.replace(/\d+/, String(highest + 1)) : String(races.length + 1);
}

/** The name that `addRaceEdits` gives the new race. */
export function nextRaceName(input: RegattaInput): string {
  return nextName(readRegatta(input));
}

/** The next race, with a row for each class that had one last time, and an empty finish for each entry. */
export function addRaceEdits(input: RegattaInput): { races: TableEdit; finishes: TableEdit } {
  const before = readRegatta(input);
  const race = nextName(before);
  const classes = before.races.at(-1)?.rows.map(({ record }) => record.class) ?? [undefined];
  const raceRows = [...new Set(classes)].map((name) =>
    rowOf(placesOf(before.raceTable), { race, class: name }),
  );
  // Finishes may have been typed or imported before their race was added.
  const labels = new Map(before.entries.map((entry) => [entry.key, boatLabel(entry)]));
  for (const { record } of rowsFor(before, race)) {
    const entry = before.findEntry(record.sail);
    if ("key" in entry) labels.delete(entry.key);
  }
  const places = placesOf(before.finishTable);
  return {
    races: { newRows: raceRows },
    finishes: { newRows: [...labels.values()].map((sail) => rowOf(places, { race, sail })) },
  };
}

/**
 * Writes each boat's present rating into her finish, with what it is a rating for. A rating that is there already
 * stays. Throws an InputError if the race's settings are wrong.
 */
export function lockEdits(input: RegattaInput, name: Cell): { finishes: TableEdit } {
  const regatta = readRegatta(input);
  const listed = findRace(regatta, name);
  const { headerRow, columns } = regatta.finishTable;
  const places = placesOf(regatta.finishTable);
  const missing = (["rating", "lockedFor"] as const).filter((key) => !columns.has(key));
  missing.forEach((key, at) => places.set(key, input.finishes[headerRow].length + at));
  const edit: Required<TableEdit> = { newColumns: [], changes: [], newRows: [] };
  for (const sailing of sailingsOf(regatta, listed)) {
    for (const { entry, finish, handicap, failed } of entrantsOf(sailing)) {
      const lock = handicap && lockOf(handicap);
      // A boat that is entered twice may have two ratings.
      const isDoubtful = failed && regatta.entries.filter(({ key }) => key === entry.key).length > 1;
      const isTyped = finish.rating !== undefined || finish.problems.some(({ key }) => key === "rating");
      if (lock === undefined || isDoubtful || isTyped) continue;
      const locked = { rating: lock, lockedFor: basisOf(sailing.race.method) };
      if (finish.row !== undefined)
        edit.changes.push({ row: finish.row - headerRow - 1, values: rowOf(places, locked) });
      else edit.newRows.push(rowOf(places, { race: listed.name, sail: boatLabel(entry), ...locked }));
    }
  }
  if (edit.changes.length + edit.newRows.length > 0)
    edit.newColumns = missing.map((key) => ({ header: localName(ALL_FINISH_FIELDS[key].header) }));
  return { finishes: edit };
}

/** Clears the ratings that locking wrote. Those that the scorer typed stay. */
export function unlockEdits(input: RegattaInput, name: Cell): { finishes: TableEdit } {
  const regatta = readRegatta(input);
  const { headerRow } = regatta.finishTable;
  const values = rowOf(placesOf(regatta.finishTable), { rating: "", lockedFor: "" });
  const locked = rowsFor(regatta, findRace(regatta, name).name).filter(({ record }) => record.lockedFor);
  return { finishes: { changes: locked.map(({ index }) => ({ row: index - headerRow - 1, values })) } };
}
