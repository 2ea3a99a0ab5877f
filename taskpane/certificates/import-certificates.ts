import { type Merge, mergingCertificates } from "../../src/certificates/merge";
import type { Certificate } from "../../src/orc/certificate";
import { mapping } from "../../src/tables/pausable";
import type { Watch } from "../excel/batches";
import { createSheets } from "../excel/create-sheets";
import { editTable } from "../excel/edit-table";
import { readTableCells, showTable, type TableRef } from "../excel/tables";
import { certificateColumns, CERTIFICATES, certificatesSheet } from "./sheet";
import { withPauses } from "./with-pauses";

export interface Imported {
  sheet: string;
  table: string;
  merge: Merge;
}

/** Merging into nothing drops repeated and superseded certificates, as any later import would. */
async function intoNewSheet(certificates: readonly Certificate[], watch: Watch): Promise<Imported> {
  const merge = await withPauses(mergingCertificates([], certificates), watch);
  const rows = await withPauses(
    mapping(merge.newRows, (row) => row.map((cell) => cell ?? "")),
    watch,
  );
  const { sheets, names } = await createSheets(
    [certificatesSheet({ columns: merge.newColumns, rows })],
    watch,
  );
  return { sheet: sheets[0], table: names[CERTIFICATES.table], merge };
}

async function intoTable(
  certificates: readonly Certificate[],
  table: TableRef,
  watch: Watch,
): Promise<Imported> {
  const merge = await withPauses(mergingCertificates(await readTableCells(table), certificates), watch);
  const { changes, newRows } = merge;
  await showTable(table);
  await editTable(table, { changes, newRows, newColumns: certificateColumns(merge.newColumns) }, watch);
  return { sheet: table.sheet, table: table.name, merge };
}

/** Updates a table in place, or makes a new sheet when given none. */
export function importCertificates(
  certificates: readonly Certificate[],
  table: TableRef | undefined,
  watch: Watch,
): Promise<Imported> {
  return table ? intoTable(certificates, table, watch) : intoNewSheet(certificates, watch);
}
