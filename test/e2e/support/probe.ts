import path from "node:path";
import { openSandbox, type Sandbox, type SandboxOptions } from "./sandbox";

/** A tiny add-in whose functions report what they are given, for testing the sandbox itself. */
export const PROBE_ADDIN = path.join(__dirname, "probe-addin");

export function openProbe(options: SandboxOptions = {}): Promise<Sandbox> {
  return openSandbox({ isDrawn: true, ...options, addin: PROBE_ADDIN });
}

/** Adds a sheet holding the rows from A1, and makes them a table of the same name. */
export function addTableSheet(sandbox: Sandbox, name: string, rows: unknown[][]): Promise<void> {
  return sandbox.excelRun(
    async (context, table) => {
      const sheet = context.workbook.worksheets.add(table.name);
      const range = sheet.getRangeByIndexes(0, 0, table.rows.length, table.rows[0].length);
      range.values = table.rows;
      sheet.tables.add(range, true).name = table.name;
    },
    { name, rows },
  );
}
