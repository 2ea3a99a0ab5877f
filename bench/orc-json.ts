import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { mergeCertificates } from "../src/certificates/merge";
import { readCertificates } from "../src/orc/read";
import { ROOT } from "../test/e2e/support/server";
import { orcAnswer } from "./made-up/certificates";
import { type Finding, megabytes, shown, timeSideBySide } from "./measure";

/** Real certificates are kept beside the checkout, as they are not ours to publish. */
export const REAL_FLEET = path.join(ROOT, "../shared/data/orc/FIN-2026.json");

/** The rows that an import writes to a new sheet: read, checked, rated, and rid of repeats. */
export function importedRows(bytes: Uint8Array): unknown[] {
  return mergeCertificates([], readCertificates(bytes).certificates).newRows;
}

function againstBareParse(source: string, bytes: Uint8Array): Finding {
  const [ours, bare] = timeSideBySide(
    [() => importedRows(bytes), () => JSON.parse(new TextDecoder().decode(bytes))],
    31,
    10,
  );
  return {
    name: `ORC JSON to table, against a bare decode and parse (${source})`,
    figure: ours / bare,
    unit: "×",
    atMost: 1.5,
    detail: `${shown(ours)} ms against ${shown(bare)} ms, ${importedRows(bytes).length} rows from ${megabytes(bytes.length)}`,
  };
}

export function orcJson(): Finding[] {
  return [
    againstBareParse("made up", orcAnswer(300)),
    ...(existsSync(REAL_FLEET) ? [againstBareParse("Finland, 2026", readFileSync(REAL_FLEET))] : []),
  ];
}
