import { type Column, tabulate } from "../tables/results";
import { t } from "../text/language";
import type { ClassTable } from "./publication";

interface Group<R> {
  name: string;
  rows: readonly R[];
  lines?: string[];
}

/** A table for each class, all with the same columns: those that have something in them, but for the scorer's notes. */
export function classTables<R>(
  columns: readonly Column<R>[],
  classes: readonly Group<R>[],
  byClass: boolean,
): ClassTable[] {
  const unwanted = ["Notes", ...(byClass ? ["Class"] : []), ...(classes.length > 1 ? [] : ["Overall"])];
  const whole = tabulate(
    columns,
    classes.flatMap(({ rows }) => rows),
  );
  const kept = columns.filter(
    ({ header }, at) => !unwanted.includes(header) && whole.rows.some((row) => row[at] !== ""),
  );
  return classes
    .map(({ name, rows, lines }) => {
      const heading = name ? t`Class: ${name}` : classes.length > 1 ? t`No class` : undefined;
      const table = tabulate(kept, rows);
      return {
        heading,
        lines,
        table: { ...table, rows: table.rows.filter((row) => row.some((cell) => cell !== "")) },
      };
    })
    .filter(({ table }) => table.rows.length > 0);
}
