import { useCallback, useEffect, useState } from "react";
import { type ListedCertificate, readCertificatesTable } from "../../../src/certificates/table";
import { inNaturalOrder } from "../../../src/tables/order";
import { findCertificateTables } from "../../certificates/certificate-tables";
import { describeError } from "../../excel/errors";
import { readTableCells } from "../../excel/tables";

export interface Choice {
  /** Stays the same when the table is sorted and read again. */
  id: string;
  label: string;
  listed: ListedCertificate;
}

export interface Certificates {
  /** One for each certificates table, the made-up boats last. */
  groups: { table: string; choices: Choice[] }[];
  failure?: string;
}

function choicesOf(table: string, rows: readonly (ListedCertificate | undefined)[]): Choice[] {
  const seen = new Map<string, number>();
  const choices = rows
    .filter((row) => row !== undefined)
    .map((listed) => {
      const { boat, sail, ref, family } = listed.identity;
      const label = [boat, sail, family === "ORC" ? "" : family].filter(Boolean).join(", ") || ref;
      const count = (seen.get(label) ?? 0) + 1;
      seen.set(label, count);
      const id = JSON.stringify([table, label, ref || count]);
      return { id, label: count > 1 ? `${label} (${ref || count})` : label, listed };
    });
  return inNaturalOrder(choices, ({ label }) => label);
}

async function read(): Promise<Certificates> {
  try {
    const { real, samples } = await findCertificateTables();
    const groups: Certificates["groups"] = [];
    for (const table of [...real, ...samples]) {
      const choices = choicesOf(table.id, readCertificatesTable(await readTableCells(table)));
      if (choices.length > 0) groups.push({ table: table.name, choices });
    }
    return { groups };
  } catch (error) {
    return { groups: [], failure: describeError(error) };
  }
}

/** The workbook's certificates, or undefined until they have been read, and a way to read them again. */
export function useCertificates(): [Certificates | undefined, () => Promise<void>] {
  const [certificates, setCertificates] = useState<Certificates>();
  const reload = useCallback(() => read().then(setCertificates), []);
  useEffect(() => void reload(), [reload]);
  return [certificates, reload];
}
