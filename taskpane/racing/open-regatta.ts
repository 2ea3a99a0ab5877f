import type { RegattaInput } from "../../src/scoring/regatta/open";
import { type Grid, zerosAsText } from "../../src/tables/cells";
import type { TableEdit } from "../../src/tables/edit";
import { groupBy } from "../../src/tables/groups";
import { InputError } from "../../src/tables/input-error";
import { isCopy } from "../../src/tables/regatta-copy";
import { t } from "../../src/text/language";
import { findCalls, type FoundCall, readArgument, tableIn } from "../excel/arguments";
import type { Watch } from "../excel/batches";
import { editTables } from "../excel/edit-table";
import { fromAnySheet } from "../excel/formulas";
import { withoutZeros } from "../excel/narrowing";
import { sourceOf } from "../excel/sources";
import { findTables, readTableCells, type TableRef } from "../excel/tables";
import { withRaceNumbers } from "./race-cells";
import { readRatingsArgument } from "./ratings/read-argument";
import { columnCalled } from "./regatta-columns";

/** In the order of the formulas' arguments. */
const PARTS = ["entries", "races", "finishes"] as const;
type Part = (typeof PARTS)[number];
export const ARGUMENTS = { settings: 3, ratings: 4, legs: 5 } as const;
export const FUNCTIONS = ["REGATTA_RESULTS", "REGATTA_STANDINGS"];

/** Where a function takes the scorings. REGATTA_RESULTS has its race before them. */
export function scoringsAt(name: string): number {
  return ARGUMENTS.legs + (name === "REGATTA_RESULTS" ? 2 : 1);
}

/** Not every regatta has its own copy of the ratings, or a table of scorings. */
type Tables = Record<Part, TableRef> & { ratings?: TableRef; scorings?: TableRef };

/** A regatta is known by the formula of its results or of its standings. */
export interface FoundRegatta {
  /** That of its finishes table, which stays the same through any renaming. */
  id: string;
  name: string;
  call: FoundCall;
  tables: Partial<Tables>;
}

/** A regatta as it stood when it was read. */
export interface OpenRegatta {
  name: string;
  input: RegattaInput;
  tables: Tables;
  /** How a formula on any sheet refers to the settings. */
  settingsReference: string;
  /** A line for each class that has a limit, where an entry list stands in the formula. */
  classLimits?: string[];
  /** Why its copy of the ratings could not be written. */
  unkept?: string;
}

/** The workbook's regattas, the one that the active sheet belongs to first. */
export async function findRegattas(): Promise<FoundRegatta[]> {
  const [{ calls, active }, all] = await Promise.all([findCalls(FUNCTIONS), findTables(() => true)]);
  const found = calls.map((call): FoundRegatta => {
    const [entries, races, finishes] = PARTS.map((_, at) => tableIn(call.arguments[at], all));
    const listed = tableIn(call.arguments[ARGUMENTS.ratings], all);
    const ratings = listed && isCopy(listed.headers) ? listed : undefined;
    const scorings = tableIn(call.arguments[scoringsAt(call.name)], all);
    const id = finishes?.id ?? `${call.title}|${call.arguments.slice(0, PARTS.length)}`;
    return {
      id,
      name: call.title || call.sheet,
      call,
      tables: { entries, races, finishes, ratings, scorings },
    };
  });
  const isActive = ({ call, tables }: FoundRegatta): number =>
    Number([call, ...Object.values(tables)].some((part) => part?.sheet === active));
  found.sort((a, b) => isActive(b) - isActive(a));
  // A formula of the user's own may have been left without the scorings.
  return [...groupBy(found, ({ id }) => id).values()].map(
    (same) => same.find(({ tables }) => tables.scorings) ?? same[0],
  );
}

/** Reads just what the regatta's formula reads, so that the pane and the sheets agree. */
export async function openRegatta({ name, call, tables }: FoundRegatta): Promise<OpenRegatta> {
  const { entries, races, finishes } = tables;
  if (!entries || !races || !finishes) {
    throw new InputError(
      t`The formula on the sheet "${call.sheet}" must start with three whole tables: entries, races and finishes. Has one been deleted?`,
    );
  }
  const [settingsAt = "", ratingsAt, legsAt] = call.arguments.slice(PARTS.length);
  const scoringsArgument = call.arguments[scoringsAt(call.name)];
  const readPart = async (ref: TableRef, at: number): Promise<Grid> => {
    const cells = await readTableCells(ref);
    return sourceOf(call.arguments[at]).zeros ? zerosAsText(cells) : cells;
  };
  const [cells, settings, { ratings, classLimits }, legs, scorings] = await Promise.all([
    Promise.all([entries, races, finishes].map(readPart)),
    readArgument(settingsAt, call.sheet),
    readRatingsArgument(ratingsAt, call.sheet),
    readArgument(legsAt, call.sheet),
    scoringsArgument ? readArgument(scoringsArgument, call.sheet) : undefined,
  ]);
  return {
    name,
    input: { entries: cells[0], races: cells[1], finishes: cells[2], settings, ratings, legs, scorings },
    tables: { ...tables, entries, races, finishes },
    settingsReference: fromAnySheet(withoutZeros(settingsAt), call.sheet),
    classLimits,
  };
}

/** Its sheets and tables may have new names by now. */
export async function findAgain({ name, tables }: OpenRegatta): Promise<FoundRegatta> {
  const found = (await findRegattas()).find(({ id }) => id === tables.finishes.id);
  if (!found) throw new InputError(t`The sheets of "${name}" are no longer in this workbook.`);
  return found;
}

export type RegattaEdits = Partial<Record<keyof Tables, TableEdit>>;

/** Changes a regatta's tables: all of them, or none if anything fails or the user cancels. */
export function editRegatta({ tables }: OpenRegatta, edits: RegattaEdits, watch?: Watch): Promise<void> {
  const wanted = [...PARTS, ...(["ratings", "scorings"] as const)].flatMap((part) => {
    const [ref, edit] = [tables[part], edits[part]];
    if (!ref || !edit) return [];
    const newColumns = edit.newColumns?.map(({ header }) => columnCalled(header));
    return { ref, edit: { ...edit, newColumns, newRows: withRaceNumbers(ref.headers, edit.newRows ?? []) } };
  });
  return editTables(wanted, watch);
}
