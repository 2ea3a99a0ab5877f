import { type Cell, cellText, type Grid, isBlank, matchKey, type Value } from "../../tables/cells";
import type { Fields } from "../../tables/fields";
import { openTable, readLayout } from "../../tables/read-table";
import { sailKey } from "../../tables/sail-numbers";
import type { Brought, BroughtBoat } from "./read-boats";

/** A null leaves its cell alone. */
type Write = (Value | null)[];

export interface Update {
  boat: BroughtBoat;
  /** Her row in the register, from 0 below the header. */
  row: number;
  values: Write;
  changes: { header: string; key?: string; from: Cell; to: Value }[];
}

/** What filling a register would do. */
export interface Merge {
  newColumns: { header: string; key?: string }[];
  added: { boat: BroughtBoat; values: Write }[];
  updated: Update[];
  unchanged: number;
}

interface Identity {
  name: string;
  sail: string;
}

/** A column of the register, and what a boat brings to it. */
interface Target {
  header: string;
  key?: string;
  index: number;
  value(boat: BroughtBoat): Value | undefined;
}

function identity(name: Cell, sail: Cell): Identity {
  return { name: matchKey(name), sail: sailKey(sail) };
}

function identical(a: Identity, b: Identity): boolean {
  return a.name === b.name && a.sail === b.sail && Boolean(a.name || a.sail);
}

/** One of name and sail number agrees, and the other is missing on one side. */
function compatible(a: Identity, b: Identity): boolean {
  const both = (["name", "sail"] as const).filter((part) => a[part] && b[part]);
  return both.length > 0 && both.every((part) => a[part] === b[part]);
}

/** Each boat's row in the register. No row goes to two boats, and a boat that fits two rows only loosely gets neither. */
function findRows(boats: readonly Identity[], register: readonly Identity[]): (number | undefined)[] {
  const free = new Set(register.keys());
  const claim = (row: number | undefined): number | undefined =>
    row !== undefined && free.delete(row) ? row : undefined;
  const exact = boats.map((boat) => claim([...free].find((row) => identical(boat, register[row]))));
  return boats.map((boat, at) => {
    if (exact[at] !== undefined) return exact[at];
    const rows = [...free].filter((row) => compatible(boat, register[row]));
    return rows.length === 1 ? claim(rows[0]) : undefined;
  });
}

function rowsOf(register: Grid, { boats }: Brought, fields: Fields): (number | undefined)[] {
  const { columns } = readLayout(register, fields);
  const cellOf = (row: readonly Cell[], key: string): Cell => row[columns.get(key)?.index ?? -1];
  return findRows(
    boats.map(({ cells }) => identity(cells.boat, cells.sail)),
    register.slice(1).map((row) => identity(cellOf(row, "boat"), cellOf(row, "sail"))),
  );
}

/** What the register already has of each boat, by field key and in the fields' own units. */
export function heldCells(register: Grid, brought: Brought, fields: Fields): Record<string, Cell>[] {
  const { columns, readRow } = openTable(register, fields);
  return rowsOf(register, brought, fields).map((row) => {
    if (row === undefined) return {};
    const { record, problems } = readRow(row + 1);
    const unread = problems.map(({ key }) => [key, register[row + 1][columns.get(key)!.index]]);
    return { ...record, ...Object.fromEntries(unread) };
  });
}

/** The columns that get something. One that the register lacks has the index -1. */
function targetsOf(
  register: Grid,
  { keys, ownHeaders, boats }: Brought,
  fields: Fields,
  calculated: readonly Cell[],
): Target[] {
  const { columns } = readLayout(register, fields);
  const forFields = keys.map((key): Target => {
    const { header, unit, spellOut } = fields[key];
    const column = columns.get(key);
    const otherUnit = (unit ?? spellOut) && column?.unit && column.unit !== unit;
    const spelled = spellOut ?? ((value: number): string => `${value} ${unit}`);
    return {
      header,
      key,
      index: column?.index ?? -1,
      value: ({ cells }) => (otherUnit && typeof cells[key] === "number" ? spelled(cells[key]) : cells[key]),
    };
  });
  const forOwn = ownHeaders.map((name): Target => {
    // The user's own Notes must not be written over the register's.
    const header = calculated.map(matchKey).includes(matchKey(name)) ? `${name} #2` : name;
    return {
      header,
      index: register[0].findIndex((cell) => matchKey(cell) === matchKey(header)),
      value: ({ own }) => (own[name] === "" ? undefined : own[name]),
    };
  });
  return [...forFields, ...forOwn].filter(
    ({ index, value }) => index >= 0 || boats.some((boat) => !isBlank(value(boat))),
  );
}

/** The same boat is updated, and the others are added. A blank in the source never empties a cell. */
export function mergeBoats(
  register: Grid,
  brought: Brought,
  fields: Fields,
  calculated: readonly Cell[] = [],
): Merge {
  const [headers, ...rows] = register;
  const targets = targetsOf(register, brought, fields, calculated);
  const missing = targets.filter(({ index }) => index < 0);
  missing.forEach((target, at) => (target.index = headers.length + at));
  const found = rowsOf(register, brought, fields);

  const merge: Merge = {
    newColumns: missing.map(({ header, key }) => ({ header, key })),
    added: [],
    updated: [],
    unchanged: 0,
  };
  brought.boats.forEach((boat, at) => {
    const row = found[at];
    const values: Write = Array(headers.length + missing.length).fill(null);
    const changes: Update["changes"] = [];
    for (const { header, key, index, value } of targets) {
      const [from, to] = [row === undefined ? "" : rows[row][index], value(boat)];
      if (to === undefined || cellText(from) === cellText(to)) continue;
      values[index] = to;
      changes.push({ header, key, from, to });
    }
    if (row === undefined) merge.added.push({ boat, values });
    else if (changes.length > 0) merge.updated.push({ boat, row, values, changes });
    else merge.unchanged++;
  });
  return merge;
}
