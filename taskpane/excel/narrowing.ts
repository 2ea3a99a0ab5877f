// Parts of a table, as formulas that hand a function only what it reads. sources.ts reads them back.
import { type Cell } from "../../src/tables/cells";
import type { Field, Fields } from "../../src/tables/fields";
import { matchHeader } from "../../src/tables/headers";
import { quoted } from "../../src/text/quoted";
import { tablePart } from "../../src/xlsx/table-references";
import { wholeCall } from "./formulas";

/** Enough of a table to refer to its columns. In a plan, `name` may be a `{Name}`. */
export interface NamedTable {
  name: string;
  headers: readonly Cell[];
}

export function wholeTable({ name }: Pick<NamedTable, "name">): string {
  return `${name}[#All]`;
}

/**
 * Cells with each true zero as the text "0", and each blank as "". Some Excels hand a blank to a function as the
 * number 0. An error stays in its own cell. Excel works the reference out three times, so filter outside, not inside.
 */
export function withZeros(reference: string): string {
  return `IF(${reference}="","",IF(${reference}=0,"0",${reference}))`;
}

/** The reference inside an argument that `withZeros` wrote. Any other argument is given back as it is. */
export function withoutZeros(argument: string): string {
  const inner = wholeCall(wholeCall(argument)?.arguments[2] ?? "")?.arguments[2];
  const bare = (text: string): string => text.replace(/\s/g, "").toUpperCase();
  return inner && bare(withZeros(inner)) === bare(argument) ? inner : argument;
}

/** The columns of some fields, wherever they are moved to. One that the table lacks is awaited as `written`. */
export function onlyColumns<F extends Fields>(
  table: NamedTable,
  fields: F,
  keys: readonly (keyof F & string)[],
  written: (field: Field) => string,
): string {
  const headers = keys.flatMap((key) => {
    const present = table.headers.filter((header) => matchHeader(fields, header)?.key === key);
    return present.length > 0 ? present.map(String) : [written(fields[key])];
  });
  return `FILTER(${wholeTable(table)},ISNUMBER(MATCH(${table.name}[#Headers],{${headers.map(quoted).join(",")}},0)))`;
}

/** The rows for which a function of row-pickers.ts gives 1. */
export function onlyRows(cells: string, picker: string, pickerArguments: readonly string[]): string {
  return `FILTER(${cells},${picker}(${pickerArguments.join(",")}))`;
}

/** The shortest run of columns that has all of these fields that the table has. It is short enough to type. */
export function columnSpan<F extends Fields>(
  table: NamedTable,
  fields: F,
  keys: readonly (keyof F & string)[],
): string {
  const wanted = table.headers.filter((header) => keys.includes(matchHeader(fields, header)?.key ?? ""));
  if (wanted.length < 2) return wholeTable(table);
  return tablePart(table.name, "All", wanted.map(String));
}
