import type { RegattaInput } from "../../src/scoring/regatta/open";
import type { TableEdit } from "../../src/tables/edit";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { findCalls, type FoundCall, readArgument, tableIn } from "../excel/arguments";
import type { Watch } from "../excel/batches";
import { editTables } from "../excel/edit-table";
import { fromAnySheet } from "../excel/formulas";
import { findTables, readTableCells, type TableRef } from "../excel/tables";
import { withRaceNumbers } from "./race-cells";
import { readRatings } from "./read-ratings";

/** In the order of the formulas' arguments. */
const PARTS = ["entries", "races", "finishes"] as const;
type Part = (typeof PARTS)[number];

/** A regatta is known by the formula of its results or of its standings. */
export interface FoundRegatta {
  /** That of its finishes table, which stays the same through any renaming. */
  id: string;
  name: string;
  call: FoundCall;
  tables: Partial<Record<Part, TableRef>>;
}

/** A regatta as it stood when it was read. */
export interface OpenRegatta {
  name: string;
  input: RegattaInput;
  tables: Record<Part, TableRef>;
  /** How a formula on any sheet refers to the settings. */
  settingsReference: string;
  /** A line for each class that has a limit. */
  classLimits: string[];
}

/** The workbook's regattas, the one that the active sheet belongs to first. */
export async function findRegattas(): Promise<FoundRegatta[]> {
  const [{ calls, active }, all] = await Promise.all([
    findCalls(["REGATTA_RESULTS", "REGATTA_STANDINGS"]),
    findTables(() => true),
  ]);
  const found = calls.map((call): FoundRegatta => {
    const [entries, races, finishes] = PARTS.map((_, at) => tableIn(call.arguments[at], all));
    const id = finishes?.id ?? `${call.title}|${call.arguments.slice(0, PARTS.length)}`;
    return { id, name: call.title || call.sheet, call, tables: { entries, races, finishes } };
  });
  const isActive = ({ call, tables }: FoundRegatta): number =>
    Number([call, ...Object.values(tables)].some((part) => part?.sheet === active));
  return found
    .sort((a, b) => isActive(b) - isActive(a))
    .filter(({ id }, at) => found.findIndex((other) => other.id === id) === at);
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
  const [cells, settings, { ratings, classLimits }, legs] = await Promise.all([
    Promise.all([entries, races, finishes].map((ref) => readTableCells(ref))),
    readArgument(settingsAt, call.sheet),
    readRatings(ratingsAt, call.sheet),
    readArgument(legsAt, call.sheet),
  ]);
  return {
    name,
    input: { entries: cells[0], races: cells[1], finishes: cells[2], settings, ratings, legs },
    tables: { entries, races, finishes },
    settingsReference: fromAnySheet(settingsAt, call.sheet),
    classLimits,
  };
}

/** The regatta as it is now. An edit is worked out from this, as she may have typed since the pane read it. */
export async function reopenRegatta({ name, tables }: OpenRegatta): Promise<OpenRegatta> {
  const found = (await findRegattas()).find(({ id }) => id === tables.finishes.id);
  if (!found) throw new InputError(t`The sheets of "${name}" are no longer in this workbook.`);
  return openRegatta(found);
}

export type RegattaEdits = Partial<Record<Part, TableEdit>>;

/** Changes a regatta's tables: all of them, or none if anything fails or the user cancels. */
export function editRegatta({ tables }: OpenRegatta, edits: RegattaEdits, watch?: Watch): Promise<void> {
  const wanted = PARTS.filter((part) => edits[part]).map((part) => {
    const [ref, edit] = [tables[part], edits[part]!];
    return { ref, edit: { ...edit, newRows: withRaceNumbers(ref.headers, edit.newRows ?? []) } };
  });
  return editTables(wanted, watch);
}
