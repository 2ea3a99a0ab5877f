// What the register's page hands to its script, which rates each boat again from it.
import { groupBy } from "../../tables/groups";
import type { Value } from "../../tables/cells";
import type { Phrasebook } from "../../text/language";
import type { RegisterPublication } from "./publication";

/** The ids of the page's parts. */
export const PARTS = { data: "data", list: "list", find: "find", boat: "boat" };

export interface PageData {
  rule: string;
  settings: unknown;
  phrases?: Phrasebook;
  /** The fields that any boat has, the commonest first, so that most rows end early. */
  keys: string[];
  rows: unknown[][];
  extraHeaders: string[];
  extras: Value[][];
  /** By a boat's place, the notes that her record can't bring back: those about how her row was read. */
  doubts: Record<number, string[]>;
  /** The places of the boats that have a cell that can't be read, and so no rating. */
  unread: number[];
}

export function pageData(
  { rule, settings, boats, extraHeaders }: RegisterPublication,
  phrases?: Phrasebook,
): PageData {
  const used = boats.flatMap(({ record }) => Object.keys(record).filter((key) => record[key] !== undefined));
  const keys = [...groupBy(used, (key) => key)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([key]) => key);
  const rows = boats.map(({ record }) => {
    const row = keys.map((key) => record[key]);
    while (row.length > 0 && row.at(-1) === undefined) row.pop();
    return row;
  });
  const doubts = boats.flatMap(({ doubts, problems }, at) => {
    const notes = [...doubts, ...problems.map(({ note }) => note)];
    return notes.length > 0 ? [[at, notes.map((note) => note.text())]] : [];
  });
  return {
    rule: rule.name,
    settings,
    phrases,
    keys,
    rows,
    extraHeaders,
    extras: extraHeaders.length > 0 ? boats.map(({ extras }) => extras) : [],
    doubts: Object.fromEntries(doubts),
    unread: boats.flatMap(({ problems }, at) => (problems.length > 0 ? at : [])),
  };
}

/** The record of the boat in that place. */
export function recordIn({ keys, rows }: PageData, at: number): Record<string, unknown> {
  return Object.fromEntries(
    rows[at].flatMap((value, place) => (value === null ? [] : [[keys[place], value]])),
  );
}
