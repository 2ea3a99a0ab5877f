import { round } from "../maths/rounding";
import { localHeading } from "../tables/headings";
import { tabulate } from "../tables/results";
import { t } from "../text/language";
import type { PublishedColumn, PublishedTable } from "./publication";

/** Floating-point noise lies beyond this many decimals. */
const SIGNIFICANT = 7;

/** The decimals of a column: enough for every value in it, within these bounds. */
export function evenDecimals(values: readonly (number | undefined)[], least: number, most: number): number {
  let decimals = least;
  for (const value of values)
    while (value && decimals < most && round(value, decimals) !== round(value, SIGNIFICANT)) decimals++;
  return decimals;
}

/** The tables of several groups, all with the same columns: those that have something in them. */
export function evenTables<R>(
  groups: readonly { columns: readonly PublishedColumn<R>[]; rows: readonly R[] }[],
): PublishedTable[] {
  const cells = groups.map(({ columns, rows }) => tabulate(columns, rows).rows);
  const isUsed = groups[0]?.columns.map((_, at) => cells.some((rows) => rows.some((row) => row[at] !== "")));
  const used = <T>(items: readonly T[]): T[] => items.filter((_, at) => isUsed[at]);
  return groups.map(({ columns }, at) => ({
    columns: used(columns).map(({ header, format, role, race }) => ({ header, format, role, race })),
    rows: cells[at].map(used),
  }));
}

export function classHeading(name: string, classes: number): string | undefined {
  if (name) return `${localHeading("Class")}: ${name}`;
  return classes > 1 ? t`No class` : undefined;
}

/** Standings of more races than fit across, as several tables with like numbers of races. Each has the totals. */
export function inBlocks(table: PublishedTable, mostRaces: number): PublishedTable[] {
  const races = table.columns.filter(({ role }) => role === "score");
  const blocks = Math.ceil(races.length / mostRaces);
  if (blocks < 2) return [table];
  const size = Math.ceil(races.length / blocks);
  return Array.from({ length: blocks }, (_, block) => {
    const own = races.slice(block * size, (block + 1) * size);
    const isKept = table.columns.map((column) => column.role !== "score" || own.includes(column));
    const kept = <T>(items: readonly T[]): T[] => items.filter((_, at) => isKept[at]);
    return { columns: kept(table.columns), rows: table.rows.map(kept) };
  });
}

/** What is true of every class is said once, above them all. */
export function sharedLines(classes: readonly (readonly string[])[]): { shared: string[]; own: string[][] } {
  const shared = (classes[0] ?? []).filter((line) => classes.every((lines) => lines.includes(line)));
  return { shared, own: classes.map((lines) => lines.filter((line) => !shared.includes(line))) };
}
