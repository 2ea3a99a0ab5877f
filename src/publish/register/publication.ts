// What is published of a register. The page and the workbook are made from this alone, so neither can tell more.
import { OMR } from "../../omr/rule";
import { type Rated, type RatedBoat, rateRecord, rateRegister } from "../../register/rate";
import type { AnyRule } from "../../register/rule";
import { caveatsOf } from "../../register/tables";
import { type Cell, cellText, type Grid, isBlank, isErrorCell, type Value } from "../../tables/cells";
import type { Day } from "../../tables/dates";
import { InputError } from "../../tables/input-error";
import { readLayout, upright } from "../../tables/read-table";
import { t } from "../../text/language";
import { declareNotes, fault, needsAction, type Note, warning } from "../../text/notes";

export const PAGE_FILE = "index.html";
export const WORKBOOK_FILE = "ratings.xlsx";
/** By this a page is known to be an earlier one of ours, which may be replaced. */
export const PAGE_MARK = 'data-register="Scratchsheet"';
/** The page's script, among the built add-in's files. */
export const SCRIPT_FILE = "register-page.js";

/** Only OMR is written out in ordinary formulas. */
export function hasOpenWorkbook(rule: AnyRule): boolean {
  return rule === OMR;
}

export function usualTitle({ name }: AnyRule): string {
  return t`${name} ratings`;
}

/** Her record is in the rule's own units, and has no personal field. Her notes are about her rating alone. */
export interface PublishedBoat extends Rated {
  /** The first of her notes, if her row in the register has a query. */
  doubts: Note[];
  /** Her text under each of `extraHeaders`. */
  extras: Value[];
}

export interface RegisterPublication {
  rule: AnyRule;
  title: string;
  /** When it was published. */
  day: Day;
  /** As the rule has read them. */
  settings: unknown;
  /** What puts every rating in doubt. */
  caveats: Note[];
  /** The personal and own columns that the user chose to publish. */
  extraHeaders: string[];
  /** In the register's order. */
  boats: PublishedBoat[];
}

export interface RegisterChoices {
  title: string;
  day: Day;
  /** Whether to publish a personal or own column. */
  wanted(header: string): boolean;
  /** The register's cells as the sheet shows them, in which a date of the user's own is a date and not its number. */
  shown?: Grid;
}

const messages = declareNotes("publishedRegister", {
  inDoubt: warning(() => t`The register has a query about her row, so her rating may change.`),
  unreadable: fault((header: string) => t`${header} can't be read in the register.`),
});

function textIn(cell: Cell): string {
  return isBlank(cell) || isErrorCell(cell) ? "" : cellText(cell);
}

function readPrivate(rule: AnyRule, grid: Grid): { header: string; at: number }[] {
  const { headers, headerRow, columns } = readLayout(grid, rule.fields);
  const open = [...columns].flatMap(([key, { index }]) => (rule.fields[key].personal ? [] : index));
  const rows = grid.slice(headerRow + 1);
  return headers
    .map((cell, at) => ({ header: textIn(cell), at }))
    .filter(({ header, at }) => header && !open.includes(at) && rows.some((row) => textIn(row[at])));
}

/** The headers of the columns that are published only on request: the personal ones and the user's own, unless empty. */
export function privateHeaders(rule: AnyRule, register: Grid): string[] {
  return [...new Set(readPrivate(rule, upright(register, rule.fields)).map(({ header }) => header))];
}

/** A note on how her row was read may quote what is private, so only that there is one is published. */
function rerated(rule: AnyRule, boat: RatedBoat, settings: unknown): Rated & { doubts: Note[] } {
  const record = Object.fromEntries(
    Object.entries(boat.record).filter(([key]) => !rule.fields[key].personal),
  );
  const problems = boat.problems
    .filter(({ key }) => !rule.incidental.includes(key))
    .map(({ key }) => ({ key, note: messages.unreadable(rule.fields[key].header) }));
  const rated = rateRecord(rule, record, settings, problems);
  const isOwn = ({ code }: Note): boolean => rated.notes.some((note) => note.code === code);
  const isIncidental = (note: Note): boolean =>
    boat.problems.some((problem) => problem.note.code === note.code);
  const doubts = boat.notes.some((note) => needsAction(note) && !isOwn(note) && !isIncidental(note))
    ? [messages.inDoubt()]
    : [];
  return { ...rated, doubts, notes: [...doubts, ...rated.notes] };
}

export function registerPublication(
  rule: AnyRule,
  register: Grid,
  settingsGrid: Grid | undefined,
  { title, day, wanted, shown = register }: RegisterChoices,
): RegisterPublication {
  const grid = upright(register, rule.fields);
  const texts = upright(shown, rule.fields);
  const extras = readPrivate(rule, grid).filter(({ header }) => wanted(header));
  const settings = rule.readSettings(settingsGrid);
  const boats = rateRegister(rule, grid, settings).flatMap((boat): PublishedBoat[] => {
    if (!boat) return [];
    const rated = rerated(rule, boat, settings);
    return [{ ...rated, extras: extras.map(({ at }) => textIn(texts[boat.index][at])) }];
  });
  if (boats.length === 0) throw new InputError(t`The register has no boats to publish.`);
  const extraHeaders = extras.map(({ header }) => header);
  return {
    rule,
    title,
    day,
    settings,
    caveats: caveatsOf(rule, settings, boats).filter(needsAction),
    extraHeaders,
    boats,
  };
}
