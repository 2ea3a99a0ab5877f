import Papa from "papaparse";
import { button, openView } from "./pane";
import type { Sandbox, Value } from "./sandbox";

/** Brings boats from a file, into the workbook's register or else a new one. `rows` starts with a header row. */
export async function bringBoats(sandbox: Sandbox, rule: "OMR" | "PHRF", rows: Value[][]) {
  await openView(sandbox, rule === "OMR" ? "Bring an OMR workbook" : "Bring a PHRF workbook");
  await sandbox.pane
    .locator("input[type=file]")
    .setInputFiles({ name: "boats.csv", mimeType: "text/csv", buffer: Buffer.from(Papa.unparse(rows)) });
  await button(sandbox, "Next").click();
  await button(sandbox, /^(Create|Fill) the register$/).click();
  await button(sandbox, "Bring more boats").waitFor();
  await sandbox.waitForCalculation();
}

/** Presses a button that adds sheets, and gives the name of the first. */
export async function makeSheet(sandbox: Sandbox, action: string | RegExp) {
  const { length } = await sandbox.sheetNames();
  await button(sandbox, action).click();
  await sandbox.page.waitForFunction((count) => window.sandbox.sheetNames().length > count, length);
  await button(sandbox, "Cancel").waitFor({ state: "detached" });
  return (await sandbox.sheetNames())[length];
}

/** The cells of a sheet that show an error or a warning. */
export async function troublesOn(sandbox: Sandbox, sheet: string) {
  return (await sandbox.read(sheet)).flat().filter((cell) => /^(#[A-Z/0]+[!?A]|⚠)/.test(String(cell)));
}
