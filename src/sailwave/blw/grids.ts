import type { Grid, Value } from "../../tables/cells";

/** A row's values by header. */
export type Line = Map<string, Value | undefined>;

export function lineOf(values: Record<string, Value | undefined>): Line {
  return new Map(Object.entries(values));
}

/** A table with the columns that it must have, and every other that holds something. */
export function gridOf(lines: readonly Line[], always: readonly string[]): Grid {
  const headers = [...new Set([...always, ...lines.flatMap((line) => [...line.keys()])])].filter(
    (header) => always.includes(header) || lines.some((line) => (line.get(header) ?? "") !== ""),
  );
  return [headers, ...lines.map((line) => headers.map((header) => line.get(header) ?? ""))];
}
