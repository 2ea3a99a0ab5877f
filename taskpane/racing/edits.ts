import type { Cell, Value } from "../../src/tables/cells";
import type { Fields } from "../../src/tables/fields";
import type { Layout } from "../../src/tables/read-table";
import { localName } from "../../src/text/language";
import { readEntrants } from "../../src/scoring/race/entrants";
import { raceKey } from "../../src/scoring/series/race-order";
import { ALL_FINISH_FIELDS } from "../../src/scoring/regatta/fields";
import type { RegattaInput } from "../../src/scoring/regatta/input";
import { basisOf } from "../../src/scoring/regatta/locks";
import { findRace, openRegatta, type Regatta } from "../../src/scoring/regatta/open";
import { partsOf } from "../../src/scoring/regatta/parts";

/** Changes to a table. Rows count from the first below its header, and a null leaves its cell alone. */
export interface Edit {
  newColumns?: { header: string }[];
  changes?: { row: number; values: (Value | null)[] }[];
  newRows?: (Value | null)[][];
}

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

/** One more than the highest number, written as that race is: R4 after R3. */
function nextName({ races }: Regatta): string {
  const numbered = races.filter(({ name }) => /^\d+$/.test(raceKey(name)));
  const highest = Math.max(0, ...numbered.map(({ name }) => Number(raceKey(name))));
  const last = numbered.find(({ name }) => Number(raceKey(name)) === highest);
  return last ? last.name.replace(/\d+/, String(highest + 1)) : String(races.length + 1);
}

/** The name that `addRaceEdits` gives the new race. */
export function nextRaceName(input: RegattaInput): string {
  return nextName(openRegatta(input));
}

/** The next race, with a row for each class that had one last time, and an empty finish for each entry. */
export function addRaceEdits(input: RegattaInput): { races: Edit; finishes: Edit } {
  const before = openRegatta(input);
  const race = nextName(before);
  const classes = before.races.at(-1)?.rows.map(({ record }) => record.class) ?? [undefined];
  const raceRows = [...new Set(classes)].map((name) =>
    rowOf(placesOf(before.raceLayout), { race, class: name }),
  );
  // Finishes may have been typed or imported before their race was added.
  const after = openRegatta({ ...input, races: [["Race"], [race]] });
  const waiting = after.entries.filter(({ key }) => !after.races[0].finishes.has(key));
  const labels = new Map(waiting.map(({ key, label }) => [key, label]));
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
export function lockEdits(input: RegattaInput, name: Cell): { finishes: Edit } {
  const regatta = openRegatta(input);
  const listed = findRace(regatta, name);
  const { headerRow, columns } = regatta.finishTable;
  const places = placesOf(regatta.finishTable);
  const missing = (["rating", "lockedFor"] as const).filter((key) => !columns.has(key));
  missing.forEach((key, at) => places.set(key, input.finishes[headerRow].length + at));
  const edit: Required<Edit> = { newColumns: [], changes: [], newRows: [] };
  for (const { race, finishes, lines } of partsOf(regatta, listed)) {
    for (const { index, lock, failed } of readEntrants(finishes, race)) {
      const { entry, row, cells } = lines[index - 1];
      // A boat that is entered twice may have two ratings.
      const isDoubtful = failed && regatta.entries.filter(({ key }) => key === entry.key).length > 1;
      if (lock === undefined || isDoubtful || cells.rating !== undefined) continue;
      const locked = { rating: lock, lockedFor: basisOf(race) };
      if (row) edit.changes.push({ row: row.index - headerRow - 1, values: rowOf(places, locked) });
      else edit.newRows.push(rowOf(places, { race: listed.name, sail: entry.label, ...locked }));
    }
  }
  if (edit.changes.length + edit.newRows.length > 0)
    edit.newColumns = missing.map((key) => ({ header: localName(ALL_FINISH_FIELDS[key].header) }));
  return { finishes: edit };
}

/** Clears the ratings that locking wrote. Those that the scorer typed stay. */
export function unlockEdits(input: RegattaInput, name: Cell): { finishes: Edit } {
  const regatta = openRegatta(input);
  const key = raceKey(findRace(regatta, name).name);
  const { headerRow, rows } = regatta.finishTable;
  const values = rowOf(placesOf(regatta.finishTable), { rating: "", lockedFor: "" });
  const locked = rows.filter(({ cells }) => cells.lockedFor && raceKey(regatta.nameOf(cells.race)) === key);
  return { finishes: { changes: locked.map(({ index }) => ({ row: index - headerRow - 1, values })) } };
}
