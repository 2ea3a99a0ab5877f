import type { Cell } from "../tables/cells";

export type BoatRecord = Readonly<Record<string, unknown>>;

/** What to put into a boat's cells, by field key. Undefined empties a cell. */
export type Changes = Readonly<Record<string, Cell>>;

export function blanks(keys: readonly string[]): Changes {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

export function without(record: BoatRecord, isDecided: (key: string) => boolean): BoatRecord {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !isDecided(key)));
}
