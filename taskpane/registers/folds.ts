// Folding hides a group's columns, and does nothing else: they are read and rated as before.
import { type Cell, type Grid, isBlankOrZero } from "../../src/tables/cells";
import { matchHeader } from "../../src/tables/headers";
import type { RegisterKind } from "./kind";

/** A group that fewer than this share of the boats have starts folded. */
const FEW = 0.25;

export interface Fold {
  /** In English; translate it to show it. */
  group: string;
  /** Among the table's. */
  columns: number[];
  /** How many have something in them. */
  boats: number;
}

export function foldsOf({ rule, foldable = [] }: RegisterKind, headers: readonly Cell[], rows: Grid): Fold[] {
  const groups = headers.map((header) => rule.fields[matchHeader(rule.fields, header)?.key ?? ""]?.group);
  return foldable.flatMap((group) => {
    const columns = groups.flatMap((each, at) => (each === group ? at : []));
    const boats = rows.filter((row) => columns.some((at) => !isBlankOrZero(row[at]))).length;
    return columns.length > 0 ? { group, columns, boats } : [];
  });
}

export function foldedAtFirst(kind: RegisterKind, headers: readonly Cell[], rows: Grid): number[] {
  return foldsOf(kind, headers, rows).flatMap(({ columns, boats }) =>
    boats < FEW * Math.max(1, rows.length) ? columns : [],
  );
}
