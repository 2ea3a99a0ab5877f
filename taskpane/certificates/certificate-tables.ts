import { isCertificatesTable } from "../../src/certificates/table";
import { findTables, type TableRef } from "../excel/tables";
import { SAMPLE_FLEET } from "./sheet";

/** The workbook's tables of certificates, the active sheet's first, with the made-up boats kept apart. */
export async function findCertificateTables(): Promise<{ real: TableRef[]; samples: TableRef[] }> {
  const tables = await findTables(isCertificatesTable);
  const isSample = ({ name }: TableRef): boolean => name.startsWith(SAMPLE_FLEET.table);
  return { real: tables.filter((table) => !isSample(table)), samples: tables.filter(isSample) };
}
