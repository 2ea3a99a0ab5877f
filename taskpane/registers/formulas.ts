// The formulas by which sheets read a register, each within the cells that one call may have.
import type { AnyRule } from "../../src/register/rule";
import { type Cell } from "../../src/tables/cells";
import { matchHeader } from "../../src/tables/headers";
import { tablePart } from "../../src/xlsx/table-references";
import { tablesIn } from "../excel/formulas";
import { type NamedTable, onlyRows, wholeTable, withoutZeros, withZeros } from "../excel/narrowing";
import type { RegisterKind } from "./kind";

/** The header of the column that a field is read from. */
export function headerOf(
  { fields }: Pick<AnyRule, "fields">,
  { headers }: NamedTable,
  key: string,
): string | undefined {
  const ranked = headers.flatMap((header) => {
    const match = matchHeader(fields, header);
    return match?.key === key ? { header, rank: match.rank } : [];
  });
  return ranked.length > 0 ? String(ranked.sort((a, b) => a.rank - b.rank)[0].header) : undefined;
}

/** The runs of columns between the calculated ones, each from its first field to its last, the longest first. */
function inputRuns({ fields }: AnyRule, headers: readonly Cell[], calculated: readonly number[]): string[][] {
  const runs: string[][] = [[]];
  headers.forEach((header, at) => {
    if (calculated.includes(at)) runs.push([]);
    else if (matchHeader(fields, header)) runs[runs.length - 1].push(String(header));
  });
  return runs.filter((run) => run.length > 0).sort((a, b) => b.length - a.length);
}

/** A calculated column's formula. `settings` and `column` are written as its arguments are. */
export function boatFormula(
  { rule, boatFunction }: RegisterKind,
  { name, headers }: NamedTable,
  calculated: readonly number[],
  settings: string,
  column: string,
): string {
  const [main, other = ["", ""]] = inputRuns(rule, headers, calculated).map((run) => [
    tablePart(name, "Headers", run),
    withZeros(tablePart(name, "This Row", run)),
  ]);
  return `=${boatFunction}(${[...main, settings, column, ...other, tablePart(name, "Headers")].join(",")})`;
}

/** A register's Boat and Sail columns with their headers, as far as it has them. */
export function nameColumns(rule: AnyRule, register: NamedTable): string[] {
  const headers = ["boat", "sail"].flatMap((key) => headerOf(rule, register, key) ?? []);
  return headers.map((header) => tablePart(register.name, "All", [header]));
}

/** The register's header row and the rows of some boats. `boats` is a text in quotes, or a reference. */
export function rowsOfBoats(rule: AnyRule, register: NamedTable, boats: string): string {
  return onlyRows(withZeros(wholeTable(register)), "REGISTER_MATCH", [boats, ...nameColumns(rule, register)]);
}

/** Whether an argument is the whole of a table, or some rows of it. */
export function takesFrom(argument = "", { name }: { name: string }): boolean {
  return (tablesIn(argument)[0] ?? withoutZeros(argument).split("[")[0]).toLowerCase() === name.toLowerCase();
}

/** A call of a table function for one row of the register, or without one for only its result's headers. */
export function lineCall(
  name: string,
  register: string,
  settings: string,
  row?: string,
  ...afterRow: string[]
): string {
  const given = [
    tablePart(register, "Headers"),
    settings || '""',
    ...(row ? ['""', withZeros(row), ...afterRow] : []),
  ];
  return `${name}(${given.join(",")})`;
}
