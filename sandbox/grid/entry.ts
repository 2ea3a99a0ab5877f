import { numfmt } from "@univerjs/core";

export type Value = string | number | boolean;

/** What a cell holds once Excel has read what was entered, with the number format that this implies. */
export type Entry = { formula: string } | { value: Value; format?: string };

/** Univer takes 4.8.2026 for 8 April. An American Excel leaves it as text, which the add-in reads day first. */
const DOTTED_DATE = /^\s*\d{1,2}\.\d{1,2}\./;

/** Reads a value as Excel does in an American locale: as if it had been typed. */
export function interpret(input: Value, cellFormat: string): Entry {
  if (typeof input !== "string") return { value: input };
  if (input.startsWith("'")) return { value: input.slice(1) };
  if (cellFormat === "@" || input.trim() === "" || DOTTED_DATE.test(input)) return { value: input };
  const parsed = numfmt.parseValue(input.trim());
  if (parsed) return { value: parsed.v as Value, format: parsed.z };
  if (/^=./s.test(input)) return { formula: input };
  if (/^[+-]./s.test(input)) return { formula: `=${input}` };
  return { value: input };
}
