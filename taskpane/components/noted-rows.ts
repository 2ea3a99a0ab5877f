import type { Value } from "../../src/tables/cells";
import { type Heading, NOTES, type ResultTable } from "../../src/tables/results";
import { INFORMATION_SIGN } from "../../src/text/notes";

/** A row without its Notes cell, and the two parts of that cell. */
export interface NotedRow {
  values: Value[];
  action: string;
  information: string;
}

/** The rows of `shown`, which is `english` in the user's language. Those that need action come first, and are counted. */
export function notedRows(
  english: ResultTable,
  shown: ResultTable,
  keepOrder: boolean,
): { columns: Heading[]; rows: NotedRow[]; urgent: number } {
  const at = english.columns.findIndex(({ header }) => header === NOTES.header);
  const isKept = (_: unknown, column: number): boolean => column !== at;
  const rows = shown.rows.map((values): NotedRow => {
    const [action, ...information] = String(values[at] ?? "").split(INFORMATION_SIGN);
    return { values: values.filter(isKept), action: action.trim(), information: information.join("").trim() };
  });
  const urgent = rows.filter(({ action }) => action);
  return {
    columns: shown.columns.filter(isKept),
    rows: keepOrder ? rows : [...urgent, ...rows.filter(({ action }) => !action)],
    urgent: urgent.length,
  };
}
