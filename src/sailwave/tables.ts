import { round } from "../maths/rounding";
import { classKey } from "../scoring/classes";
import { findCodes } from "../scoring/codes";
import { FINISH_FIELDS } from "../scoring/finishes";
import { type Cell, cellText, type Grid, matchKey, type Value } from "../tables/cells";
import { isoDateTime, SECONDS_PER_DAY } from "../tables/dates";
import { display, durationText } from "../tables/display";
import { textField } from "../tables/fields";
import { groupBy } from "../tables/groups";
import { matchHeader } from "../tables/headers";
import { InputError } from "../tables/input-error";
import { messages } from "../tables/messages";
import { findHeaderRow } from "../tables/header-rows";
import { bodyOf, readLayout, readTable } from "../tables/read-table";
import { type Column, type ResultTable, tabulate } from "../tables/results";
import { sailKey } from "../tables/sail-numbers";
import { type Stray, withoutStrays } from "../tables/stray-columns";
import { needsAction, type Note, placed } from "../text/notes";
import { isRaceDate } from "../scoring/times";

const column = (header: string, ...aliases: string[]): ReturnType<typeof textField> =>
  textField({ header, aliases, help: "" });

/** Sailwave's columns, under our headers. */
const FIELDS = {
  race: column("Race", "RaceNo"),
  sail: column("Sail", "SailNo", "Sail number"),
  boat: column("Boat", "Boat name"),
  class: column("Class"),
  fleet: column("Fleet"),
  rating: column("Rating"),
  start: FINISH_FIELDS.start,
  finish: FINISH_FIELDS.finish,
  elapsed: FINISH_FIELDS.elapsed,
  laps: column("Laps"),
  timePenalty: column("Time penalty"),
  code: FINISH_FIELDS.code,
  place: column("Place"),
  points: column("Points"),
};
type Key = keyof typeof FIELDS;
type Line = (key: Key) => string;

function isSailwave(headers: readonly Cell[]): boolean {
  return headers.some((header) => ["sailno", "raceno", "fleet"].includes(matchKey(header)));
}

/** Whether cells have a header row with sail numbers. */
export function holdsSailwave(grid: Grid): boolean {
  const headers = grid[findHeaderRow(grid, FIELDS)] ?? [];
  const keys = headers.flatMap((header) => matchHeader(FIELDS, header)?.key ?? []);
  return keys.includes("sail") && keys.length > 1;
}

/** From this many days on, a number with two decimals is no Excel time, but 13.30 or 35.40 without its zero. */
const LEAST_DOTTED = { start: 1, finish: 1, elapsed: 10 };

/** A workbook holds a time as a number of days, where a CSV has its text. */
function timeText(key: keyof typeof LEAST_DOTTED, days: number): string {
  const isLarge = days >= LEAST_DOTTED[key];
  if (days <= 0 || (isLarge && Number.isInteger(days))) return display(days);
  if (isRaceDate(days)) return isoDateTime(days);
  if (isLarge && round(days, 2) === days) return days.toFixed(2);
  const [seconds, fraction] = String(round(days * SECONDS_PER_DAY, 2)).split(".");
  const time = durationText(Number(seconds));
  return (key === "elapsed" ? time : time.padStart(8, "0")) + (fraction ? `.${fraction}` : "");
}

function textOf(key: Key, cell: Cell): string {
  if (typeof cell !== "number") return cellText(cell);
  return key === "start" || key === "finish" || key === "elapsed" ? timeText(key, cell) : display(cell);
}

function readLines(
  grid: Grid,
): { lines: Line[]; has(key: Key): boolean; headers: readonly Cell[] } & ReturnType<typeof bodyOf> {
  const layout = readLayout(grid, FIELDS);
  const { columns, headers } = layout;
  if (!columns.has("sail") && !columns.has("boat")) throw new InputError(messages.missingColumn("SailNo"));
  // With both, Sailwave's Class is the boat's type, and its Fleet is whom she races against.
  const indexOf = (key: Key): number =>
    (key === "class" ? (columns.get("fleet") ?? columns.get(key)) : columns.get(key))?.index ?? -1;
  const { body, others } = bodyOf(grid, layout);
  const lines = body.map((row, at): Line => {
    const cell: Line = (key) => (others.has(at) ? "" : textOf(key, row[indexOf(key)]));
    // Printed results have her code in the place of her place.
    return (key) => (key === "code" && !cell(key) && findCodes(cell("place")) ? cell("place") : cell(key));
  });
  return { lines, has: (key) => indexOf(key) >= 0, headers, body, others };
}

/** A Sailwave table under our headers, with its other columns and its headings kept. Any other table is left as it is. */
export function fromSailwave(grid: Grid): Grid {
  const names = grid[findHeaderRow(grid, FIELDS)] ?? [];
  const keyOf = (header: Cell): string => matchHeader(FIELDS, header)?.key ?? "";
  if (!isSailwave(names) || !names.some((name) => ["sail", "boat"].includes(keyOf(name)))) return grid;
  const { lines, has, headers, body, others } = readLines(grid);
  const replaced = ["class", "fleet", "points", "sail", "race"];
  const width = body.reduce((widest, row) => Math.max(widest, row.length), headers.length);
  const kept = [...Array(width).keys()].filter((at) => !replaced.includes(keyOf(headers[at])));
  const added = (["race", "sail", "class"] as const).filter(has);
  const rows = lines.flatMap((line, row): Grid => {
    const other = others.all.get(row);
    if (other) return other.kind === "heading" || other.guessed ? [[`${other.text}:`]] : [];
    return [[...added.map(line), line("points"), ...kept.map((at) => body[row][at])]];
  });
  return [[...added.map((key) => FIELDS[key].header), "Points", ...kept.map((at) => headers[at])], ...rows];
}

const ENTRY_KEYS = ["sail", "boat", "class", "rating"] as const;
const FINISH_KEYS = ["sail", "boat", "class", "start", "finish", "elapsed", "code"] as const;
/** The finishes have these only where some boat is scored by them. */
const FURTHER_KEYS = ["place", "laps", "timePenalty"] as const;

/**
 * A Sailwave file as one entry for each boat and one finish for each result. An entry has the boat's last rating
 * in the file, and a finish has one only where it was different. Without RaceNo, the results are those of race 1.
 */
export function readSailwave(grid: Grid): { entries: Grid; finishes: Grid; notes: Note[] } {
  const { lines, has } = readLines(grid);
  const filled = lines.filter((line) => FINISH_KEYS.some(line));
  const boatOf = (line: Line): string =>
    `${sailKey(line("sail")) || matchKey(line("boat"))} ${classKey(line("class"))}`;
  const entries = new Map(
    [...groupBy(filled, boatOf)].map(([boat, rows]) => [
      boat,
      ENTRY_KEYS.map(
        (key) =>
          rows
            .map((line) => line(key))
            .filter(Boolean)
            .pop() ?? "",
      ),
    ]),
  );
  const further = FURTHER_KEYS.filter((key) =>
    filled.some(
      (line) =>
        line(key) && (key !== "place" || !(line("finish") || line("elapsed") || findCodes(line(key)))),
    ),
  );
  const finishes = filled
    .filter((line) => line("finish") || line("elapsed") || line("code") || line("points") || line("place"))
    .map((line) => [
      has("race") ? line("race") : "1",
      ...FINISH_KEYS.map(line),
      line("points"),
      line("rating") === entries.get(boatOf(line))![ENTRY_KEYS.indexOf("rating")] ? "" : line("rating"),
      ...further.map(line),
    ]);
  const headersOf = (keys: readonly Key[]): string[] => keys.map((key) => FIELDS[key].header);
  const notes = readTable(grid, FIELDS).rows.flatMap((row) => {
    const { sail, boat } = row.record;
    const isIdle = (stray: Stray): boolean =>
      !["code", "start", "finish", "elapsed", "points"].includes(stray.key);
    const name = sail ?? boat ?? "";
    return withoutStrays(row, isIdle)
      .notes.filter(needsAction)
      .map((note) => placed(note, { boat: name }, (words) => `${name}: ${words}`));
  });
  return {
    notes,
    entries: [headersOf(ENTRY_KEYS), ...entries.values()],
    finishes: [headersOf(["race", ...FINISH_KEYS, "points", "rating", ...further]), ...finishes],
  };
}

export interface SailwaveEntry {
  sail?: string;
  boat?: string;
  class?: string;
  /** The boat's type, such as J/80. Without one, her class stands in. */
  type?: string;
  rating?: Value;
}

export interface SailwaveResult extends SailwaveEntry {
  /** Sailwave numbers its races from 1. */
  raceNo: number;
  /** Seconds. */
  elapsed?: number;
  code?: string;
  place?: number;
}

const ENTRY_COLUMNS: readonly Column<SailwaveEntry>[] = [
  { header: "SailNo", format: "text", value: ({ sail }) => sail },
  { header: "Boat", format: "text", value: ({ boat }) => boat },
  { header: "Class", format: "text", value: (entry) => entry.type || entry.class },
  { header: "Fleet", format: "text", value: (entry) => entry.class },
  { header: "Rating", value: ({ rating }) => rating },
];

/** For Sailwave's "Import competitors". */
export function sailwaveEntries(entries: readonly SailwaveEntry[]): ResultTable {
  return tabulate(ENTRY_COLUMNS, entries);
}

/** For Sailwave's "Import race results". A boat with a time goes without her place, which Sailwave works out. */
export function sailwaveResults(results: readonly SailwaveResult[]): ResultTable {
  return tabulate<SailwaveResult>(
    [
      ...ENTRY_COLUMNS,
      { header: "RaceNo", value: ({ raceNo }) => raceNo },
      { header: "Elapsed", format: "text", value: ({ elapsed }) => (elapsed ? durationText(elapsed) : "") },
      { header: "Code", format: "text", value: ({ code }) => code },
      { header: "Place", value: ({ place, elapsed }) => (elapsed ? "" : place) },
    ],
    results,
  );
}
