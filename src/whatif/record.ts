import type { Cell } from "../tables/cells";
import { type Field, numberField } from "../tables/fields";
import { phrase } from "../text/language";

export type BoatRecord = Readonly<Record<string, unknown>>;

/** What to put into a boat's cells, by field key. Undefined empties a cell. */
export type Changes = Readonly<Record<string, Cell>>;

export function blanks(keys: readonly string[]): Changes {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

export function without(record: BoatRecord, isDecided: (key: string) => boolean): BoatRecord {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !isDecided(key)));
}

/** The field of a sail's size, with the range and the words of the measurement that stands for it. */
export function sizeField(
  { group, label, unit, min = 0, max = 0, decimals }: Field,
  header: string,
): Field<number> {
  const help = phrase("The sail's other measurements follow it.");
  return numberField({ header, group, label, help, unit, min, max, decimals });
}
