import { certificateDetails } from "../../../src/certificates/find";
import { type ListedCertificate, readCertificatesTable } from "../../../src/certificates/table";
import { verdictOf } from "../../../src/finrating/entries/eligibility";
import { type EntryList, entryList, type RatedEntry } from "../../../src/finrating/entries/entry-list";
import { ENTRY_FIELDS } from "../../../src/finrating/entries/fields";
import { ENTRY_SETTINGS } from "../../../src/finrating/entries/settings";
import { isTypesTable } from "../../../src/finrating/boat-types/table";
import { STANDARD_FAMILY } from "../../../src/orc/certificate";
import type { Cell, Grid, Value } from "../../../src/tables/cells";
import { indexBy } from "../../../src/tables/groups";
import { matchHeader } from "../../../src/tables/headers";
import { InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { findCertificateTables } from "../../certificates/certificate-tables";
import { readArgument } from "../../excel/arguments";
import { argumentsOf, fromAnySheet } from "../../excel/formulas";
import { wholeTable } from "../../excel/narrowing";
import { formulasBeside, writeReferenceRow } from "../../excel/references";
import { sourceOf, tableOf } from "../../excel/sources";
import { currentTable, findTables, readTableCells, type TableRef } from "../../excel/tables";
import { entryRow } from "./typed-entries";

export interface Sources {
  lists: TableRef[];
  certificates?: TableRef;
  types?: TableRef;
  /** The entry that each certificate would make, by its label. */
  offered: Map<string, Value[]>;
}

function isEntriesTable(headers: Cell[]): boolean {
  const keys = headers.map((header) => matchHeader(ENTRY_FIELDS, header)?.key);
  return keys.includes("sail") && keys.includes("notified");
}

/** Two certificates of one boat and family are offered each by its Ref, with what tells them apart. */
function offers(certificates: Grid): Map<string, Value[]> {
  const rows = readCertificatesTable(certificates).filter((row) => row !== undefined);
  const labelOf = ({ identity: { boat, sail, family } }: ListedCertificate): string =>
    [boat, sail, family !== STANDARD_FAMILY && family].filter(Boolean).join(", ");
  const alike = indexBy(rows, labelOf);
  return new Map(
    rows
      .filter(({ identity }) => identity.sail || identity.boat)
      .map((row) => {
        const { sail, boat, family, ref } = row.identity;
        const special = family === STANDARD_FAMILY ? "" : family;
        const cells = { sail, boat, family: special === "NS" ? "non-spinnaker" : special };
        return ref && alike(labelOf(row)).length > 1
          ? [`${labelOf(row)}, ${certificateDetails(row)}`, entryRow({ ...cells, ref })]
          : [labelOf(row), entryRow(cells)];
      }),
  );
}

/** The entries table of each entry list. One on the active sheet comes first. */
export function findEntryLists(): Promise<TableRef[]> {
  return findTables(isEntriesTable);
}

/** The workbook's entry lists, and the tables that a new one would use. The sample fleet comes last. */
export async function findSources(): Promise<Sources> {
  const { real, samples } = await findCertificateTables();
  const [certificates] = [...real, ...samples];
  const [types] = await findTables(isTypesTable);
  const offered = certificates ? offers(await readTableCells(certificates)) : new Map<string, Value[]>();
  return { lists: await findEntryLists(), certificates, types, offered };
}

export interface OpenList {
  list: EntryList;
  /** Its entries, as they are typed. */
  entries: Grid;
  /** The same list, divided at the natural gaps whatever its settings say. */
  suggest(classes: number): EntryList;
  saveLimits(limits: readonly number[]): Promise<void>;
}

/** The arguments of `entryList`. A table that the list doesn't use is empty. */
export interface ListCells {
  entries: Grid;
  settings: Grid;
  certificates: Grid;
  types: Grid;
}

/** The arguments of the list's formula that `entryList` takes, as any sheet would write them. */
async function listFormula(shown: TableRef): Promise<{ references: string[]; sheet: string }> {
  const ref = await currentTable(shown);
  const found = (await formulasBeside(ref))
    .map((formula) => argumentsOf(formula, "FINRATING_ENTRIES"))
    .find(Boolean);
  if (!found) throw new InputError(t`The sheet "${ref.sheet}" has lost its FINRATING_ENTRIES formula.`);
  return { references: found.slice(0, 4).map((each) => fromAnySheet(each, ref.sheet)), sheet: ref.sheet };
}

async function readCells(references: readonly string[], sheet: string): Promise<ListCells> {
  const [entries, settings = [], certificates = [], types = []] = await Promise.all(
    references.map((each) => readArgument(each, sheet)),
  );
  return { entries, settings, certificates, types };
}

/** An entry list's cells, with the whole of each table that it draws on. */
export async function readEntryList(ref: TableRef): Promise<ListCells> {
  const { references, sheet } = await listFormula(ref);
  const widened = references.map((reference, at) => {
    const table = at >= 2 && tableOf(sourceOf(reference));
    return table ? wholeTable(table) : reference;
  });
  return readCells(widened, sheet);
}

/** Reads just what the sheet's formula reads, so that the pane and the sheet agree. */
export async function openList(shown: TableRef): Promise<OpenList> {
  const { references, sheet } = await listFormula(shown);
  const { entries, settings, certificates, types } = await readCells(references, sheet);
  const keys = settings.map(([name]) => matchHeader(ENTRY_SETTINGS, name)?.key);
  const others = settings.filter((_, at) => keys[at] !== "classLimits" && keys[at] !== "classes");
  return {
    list: entryList(entries, settings, certificates, types),
    entries,
    suggest: (classes) =>
      entryList(entries, [...others, [ENTRY_SETTINGS.classes.header, classes]], certificates, types),
    async saveLimits(limits) {
      const row = keys.indexOf("classLimits");
      if (row < 0) throw new InputError(t`Add a row named Class limits to the settings.`);
      await writeReferenceRow(references[1], row, [null, limits.join("; ")]);
    },
  };
}

/** A list's entries, and those of them that are not plainly eligible. */
export function boatsOf({ rows }: EntryList): { boats: RatedEntry[]; flagged: RatedEntry[] } {
  const boats = rows.filter((row) => row !== undefined);
  return { boats, flagged: boats.filter(({ flags }) => verdictOf(flags) !== "yes") };
}
