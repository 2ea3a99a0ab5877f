// The columns that say who a boat is: her sail number, name and class, and what else the entries know of her.
import { type Entry, ENTRY_FIELDS } from "../scoring/entries";
import { RACE_NAME } from "../scoring/series/race-names";
import { FINISH_FIELDS } from "../scoring/finishes";
import { type Cell, cellText, type Grid, isBlank, isErrorCell, isZero, matchKey } from "../tables/cells";
import { localDisplay } from "../tables/display";
import { findHeader } from "../tables/header-rows";
import { matchHeader } from "../tables/headers";
import { withAliases } from "../text/aliases";
import { finnishName } from "../text/glossary";
import type { PublishedColumn, Wanted } from "./publication";

/** Only these very spellings are published unasked, as "Helm (phone)" must never be. */
const USUAL: Record<string, string[]> = {
  Helm: ["Helm name", "Helmsman", "Skipper"],
  Club: [],
  Type: withAliases(["Boat type"], "boat types"),
};

/** The results have these already, or in a better form. */
const { sail, boat, class: division, rating, sameBoat, start, finish, elapsed, code, points } = FINISH_FIELDS;
const IN_RESULTS = {
  sail,
  boat,
  division,
  rating,
  sameBoat,
  start,
  finish,
  elapsed,
  code,
  points,
  race: RACE_NAME,
};

/** A column of the entries that can be published. */
export interface EntryColumn {
  header: string;
  /** The same for the same column in any regatta, and for a usual one in either language. */
  key: string;
  /** Whether it is published unless the scorer says no. */
  isUsual: boolean;
  textOf(entry: Entry): string;
}

function textIn(cell: Cell): string {
  if (isBlank(cell) || isZero(cell) || isErrorCell(cell)) return "";
  return typeof cell === "number" ? localDisplay(cell) : cellText(cell);
}

function usualName(header: string): string | undefined {
  return Object.keys(USUAL).find((name) =>
    [name, finnishName(name), ...USUAL[name]].map(matchKey).includes(matchKey(header)),
  );
}

/** `gridOf` is for a table that was cut into races, so that an entry's row is one of her race's grid. */
export function entryColumns(entries: Grid, gridOf: (entry: Entry) => Grid = () => entries): EntryColumn[] {
  const columns = (findHeader(entries, ENTRY_FIELDS)?.headers ?? []).flatMap((cell, at) => {
    const header = textIn(cell);
    if (!header || matchHeader(IN_RESULTS, header)?.rank === 0) return [];
    const usual = usualName(header);
    return {
      header,
      key: matchKey(usual ?? header) || header,
      isUsual: usual !== undefined,
      textOf: (entry: Entry) => textIn(gridOf(entry)[entry.row ?? -1]?.[at]),
    };
  });
  return columns.filter(({ key }, at) => columns.findIndex((other) => other.key === key) === at);
}

/** Which columns a publication has. */
export interface Showing {
  /** Those of the entries. */
  columns?: readonly EntryColumn[];
  /** Those of the results. The default is all that a sailor needs. */
  wanted?: Wanted;
}

interface Named {
  sail: string;
  boat: string;
  class: string;
  entry?: Entry;
}

/** Her name heads her row, or her sail number where no boat has a name. */
export function boatColumns<R>(
  rows: readonly R[],
  namesOf: (row: R) => Named,
  { columns = [], wanted = () => true }: Showing,
  withClass: boolean,
): PublishedColumn<R>[] {
  const hasNames = wanted("Boat") && rows.some((row) => namesOf(row).boat);
  const names: PublishedColumn<R>[] = [
    { header: "Sail", role: hasNames ? "about" : "name", value: (row) => namesOf(row).sail },
    { header: "Boat", role: "name", value: (row) => namesOf(row).boat },
    { header: "Class", role: "about", value: (row) => (withClass ? namesOf(row).class : "") },
  ];
  const further = columns.map(({ header, isUsual, textOf }): PublishedColumn<R> => ({
    header,
    role: isUsual ? "about" : "own",
    value(row) {
      const { entry } = namesOf(row);
      return entry && textOf(entry);
    },
  }));
  return [...names.filter(({ header }) => wanted(header)), ...further].map((column) => ({
    ...column,
    format: "text",
  }));
}
