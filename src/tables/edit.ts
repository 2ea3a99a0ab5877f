import { type Cell, type Grid, isBlankOrZero, type Value } from "./cells";
import type { Fields } from "./fields";
import { readLayout } from "./read-table";
import { localName } from "../text/language";

type Cells = (Value | null)[];

/** Changes to a table. Rows count from the first below the header, and a null leaves its cell alone. */
export interface Edit {
  newColumns: { header: string }[];
  changes: { row: number; values: Cells }[];
  newRows: Cells[];
}

export interface DraftRow<Key> {
  isNew: boolean;
  /** Undefined for an empty cell. */
  get(key: Key): Cell;
  set(key: Key, value: Value): void;
}

export interface DraftTable<Key> {
  /** The table's own rows, then those added. */
  rows: DraftRow<Key>[];
  add(): DraftRow<Key>;
  /** Undefined if nothing has changed. */
  edit(): Edit | undefined;
}

/** A table to change by field, wherever the user has put its columns. One that she has deleted comes back. */
export function draftTable<F extends Fields>(grid: Grid, fields: F): DraftTable<keyof F & string> {
  type Key = keyof F & string;
  const { columns, headerRow } = readLayout(grid, fields);
  const body = grid.slice(headerRow + 1);
  const written: Map<Key, Value>[] = [];

  function draftRow(cells?: readonly Cell[]): DraftRow<Key> {
    const own = new Map<Key, Value>();
    written.push(own);
    const get = (key: Key): Cell => {
      const cell = own.get(key) ?? cells?.[columns.get(key)?.index ?? -1];
      return isBlankOrZero(cell) ? undefined : cell;
    };
    return {
      isNew: !cells,
      get,
      set: (key, value) => void (value !== (get(key) ?? "") && own.set(key, value)),
    };
  }

  function edit(): Edit | undefined {
    const used = new Set(written.flatMap((own) => [...own.keys()]));
    if (used.size === 0) return undefined;
    const missing = [...used].filter((key) => !columns.has(key));
    const keyAt = new Map([...columns].map(([key, { index }]) => [index, key]));
    const keys = [...grid[headerRow].map((_, at) => keyAt.get(at)), ...missing];
    const cellsOf = (own: Map<Key, Value>): Cells => keys.map((key) => (key && own.get(key)) ?? null);
    return {
      newColumns: missing.map((key) => ({ header: localName(fields[key].header) })),
      changes: written
        .slice(0, body.length)
        .flatMap((own, row) => (own.size > 0 ? [{ row, values: cellsOf(own) }] : [])),
      newRows: written.slice(body.length).map(cellsOf),
    };
  }

  const rows = body.map((cells) => draftRow(cells));
  return { rows, add: () => rows[rows.push(draftRow()) - 1], edit };
}
