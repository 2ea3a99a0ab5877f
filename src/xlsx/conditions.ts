// Excel's ready-made conditions as formulas, so that a conditional format has one form.
import { type Area, cellAddress } from "./address";
import { fixedAddress } from "./references";

type Condition = (cell: string, first: string, second: string, areas: readonly Area[]) => string;

const countOf = (cell: string, areas: readonly Area[]): string =>
  areas.map((area) => `COUNTIF(${fixedAddress(area)},${cell})`).join("+");

const CONDITIONS: Record<string, Condition | undefined> = {
  equal: (cell, value) => `${cell}=${value}`,
  notEqual: (cell, value) => `${cell}<>${value}`,
  lessThan: (cell, value) => `${cell}<${value}`,
  lessThanOrEqual: (cell, value) => `${cell}<=${value}`,
  greaterThan: (cell, value) => `${cell}>${value}`,
  greaterThanOrEqual: (cell, value) => `${cell}>=${value}`,
  between: (cell, low, high) => `AND(${cell}>=${low},${cell}<=${high})`,
  notBetween: (cell, low, high) => `OR(${cell}<${low},${cell}>${high})`,
  contains: (cell, text) => `ISNUMBER(SEARCH(${text},${cell}))`,
  notContains: (cell, text) => `ISERROR(SEARCH(${text},${cell}))`,
  beginsWith: (cell, text) => `LEFT(${cell},LEN(${text}))=${text}`,
  endsWith: (cell, text) => `RIGHT(${cell},LEN(${text}))=${text}`,
  blank: (cell) => `LEN(TRIM(${cell}))=0`,
  notBlank: (cell) => `LEN(TRIM(${cell}))>0`,
  error: (cell) => `ISERROR(${cell})`,
  notError: (cell) => `NOT(ISERROR(${cell}))`,
  duplicate: (cell, _, __, areas) => `${countOf(cell, areas)}>1`,
  unique: (cell, _, __, areas) => `${countOf(cell, areas)}=1`,
};

/** Undefined for a condition that has no formula here. The operands are formulas themselves. */
export function conditionFormula(
  condition: string,
  areas: readonly Area[],
  [first = "", second = ""]: readonly string[] = [],
): string | undefined {
  return CONDITIONS[condition]?.(cellAddress(areas[0].startRow, areas[0].startColumn), first, second, areas);
}
