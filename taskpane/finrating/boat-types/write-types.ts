import {
  TYPE_FIELDS,
  TYPE_KEYS,
  type TypeKey,
  type TypeRecord,
} from "../../../src/finrating/boat-types/fields";
import type { FoundTypes } from "../../../src/finrating/boat-types/import";
import { mergeTypes } from "../../../src/finrating/boat-types/merge";
import { messages } from "../../../src/finrating/boat-types/messages";
import { fieldHeader } from "../../../src/tables/field-text";
import { phrase, t, translate } from "../../../src/text/language";
import type { Note } from "../../../src/text/notes";
import type { Growth } from "../../components/growth-warning";
import type { Watch } from "../../excel/batches";
import { createSheets } from "../../excel/create-sheets";
import { editTable } from "../../excel/edit-table";
import type { NamedTable } from "../../excel/narrowing";
import { readTableCells, showTable, type TableRef } from "../../excel/tables";
import { fieldColumn } from "../../sheets/fields";
import type { SheetPlan, TableColumn } from "../../sheets/plan";

const NAMES = { sheet: phrase("Boat types"), table: "BoatTypes" };

export interface Written {
  table: NamedTable;
  message: string;
  warnings: Note[];
}

function typeColumn(key: TypeKey): TableColumn {
  const column = fieldColumn(TYPE_FIELDS[key]);
  // A column that the user adds takes the last one's format, and would show her formulas as text.
  if (key === "remarks") return { ...column, width: 40, format: undefined };
  return key === "type" ? { ...column, width: 26 } : column;
}

function headersOf(keys: readonly TypeKey[]): string[] {
  return keys.map((key) => fieldHeader(TYPE_FIELDS[key]));
}

function typesSheet(types: readonly TypeRecord[]): SheetPlan {
  const rows = types.map((record) => TYPE_KEYS.map((key) => record[key] ?? ""));
  return {
    name: translate(NAMES.sheet),
    freeze: { rows: 1, columns: 1 },
    print: { landscape: true, titleRow: 0 },
    blocks: [
      { kind: "table", name: NAMES.table, row: 0, column: 0, columns: TYPE_KEYS.map(typeColumn), rows },
    ],
  };
}

async function intoTable(found: FoundTypes, table: TableRef, watch: Watch): Promise<Written> {
  const { changes, newRows, newColumns, kept, keptRatings } = mergeTypes(await readTableCells(table), found);
  await showTable(table);
  await editTable(table, { changes, newRows, newColumns: newColumns.map(typeColumn) }, watch);
  const warnings = keptRatings.map((key) => messages.keptColumn(TYPE_FIELDS[key].header));
  if (kept.length > 0) warnings.push(messages.keptTypes(kept));
  return {
    table: { ...table, headers: [...table.headers, ...headersOf(newColumns)] },
    message: t`Types added: ${newRows.length}. Updated: ${changes.length}.`,
    warnings,
  };
}

/** Updates a table in place, or makes a new sheet when given none. */
export async function writeTypes(
  found: FoundTypes,
  table: TableRef | undefined,
  watch: Watch,
): Promise<Written> {
  if (table) return intoTable(found, table, watch);
  const { sheets, names } = await createSheets([typesSheet(found.types)], watch);
  const message = t`Types written to the sheet "${sheets[0]}": ${found.types.length}.`;
  return { table: { name: names[NAMES.table], headers: headersOf(TYPE_KEYS) }, message, warnings: [] };
}

/** What writing these would add to a table. */
export function growthBy(found: FoundTypes): Growth {
  return {
    most: { rows: found.types.length, headers: headersOf(TYPE_KEYS) },
    exact(cells) {
      const { newRows, newColumns } = mergeTypes(cells, found);
      return { rows: newRows.length, headers: headersOf(newColumns) };
    },
  };
}
