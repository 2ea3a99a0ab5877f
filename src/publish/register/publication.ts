// What is published of a register. The page and the workbook are made from this alone, so neither can tell more.
import { type Rated, type RatedBoat, rateRecord, rateRegister } from "../../register/rate";
import type { AnyRule } from "../../register/rule";
import { caveatsOf } from "../../register/tables";
import { type Cell, cellText, type Grid, isBlank, type Value } from "../../tables/cells";
import type { Day } from "../../tables/dates";
import { readLayout, upright } from "../../tables/read-table";
import type { Note } from "../../text/notes";

/** Her record is in the rule's own units, and has no personal field. Her notes are about her rating alone. */
export interface PublishedBoat extends Rated {
  /** What was typed in each cell that could not be read, by its field's key. She has no rating while there is one. */
  unread: Record<string, string>;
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
  /** What is true of every boat. */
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
}

function published(
  rule: AnyRule,
  boat: RatedBoat,
  settings: unknown,
  cellOf: (key: string) => Cell,
): Omit<PublishedBoat, "extras"> {
  const record = Object.fromEntries(
    Object.entries(boat.record).filter(([key]) => !rule.fields[key].personal),
  );
  const problems = boat.problems.filter(({ key }) => !rule.incidental.includes(key));
  const unread = Object.fromEntries(problems.map(({ key }) => [key, cellText(cellOf(key))]));
  return { ...rateRecord(rule, record, settings, problems), unread };
}

export function registerPublication(
  rule: AnyRule,
  register: Grid,
  settingsGrid: Grid | undefined,
  { title, day, wanted }: RegisterChoices,
): RegisterPublication {
  const grid = upright(register, rule.fields);
  const { headers, columns } = readLayout(grid, rule.fields);
  const isPublic = new Set(
    [...columns].flatMap(([key, { index }]) => (rule.fields[key].personal ? [] : index)),
  );
  const extras = [...headers.keys()].filter(
    (at) => !isPublic.has(at) && !isBlank(headers[at]) && wanted(cellText(headers[at])),
  );
  const settings = rule.readSettings(settingsGrid);
  const boats = rateRegister(rule, grid, settings).flatMap((boat): PublishedBoat[] => {
    if (!boat) return [];
    const cells = grid[boat.index];
    const cellOf = (key: string): Cell => cells[columns.get(key)!.index];
    return [{ ...published(rule, boat, settings, cellOf), extras: extras.map((at) => cellText(cells[at])) }];
  });
  const extraHeaders = extras.map((at) => cellText(headers[at]));
  return { rule, title, day, settings, caveats: caveatsOf(rule, settings, boats), extraHeaders, boats };
}
