import { columnLetters } from "../../../src/xlsx/address";
import { openView } from "./pane";
import type { Sandbox } from "./sandbox";

type Files = Record<string, string | Uint8Array>;

/** The import view, worked as a user works it. */
export function importView(sandbox: Sandbox) {
  const { pane } = sandbox;
  const button = (name: string | RegExp) => pane.getByRole("button", { name, exact: true });
  const view = {
    button,
    /** Opens the view afresh, from wherever the pane is. */
    async open(source: "From ORC" | "Files" | "Paste") {
      await openView(sandbox, "Import ORC certificates");
      await pane.getByRole("tab", { name: source }).click();
    },
    async choose(files: Files) {
      await view.open("Files");
      const [chooser] = await Promise.all([
        pane.owner().page().waitForEvent("filechooser"),
        button("Choose files").click(),
      ]);
      await chooser.setFiles(
        Object.entries(files).map(([name, content]) => ({
          name,
          mimeType: "application/octet-stream",
          buffer: Buffer.from(content),
        })),
      );
      await button("Start over").or(pane.getByRole("alert")).waitFor();
    },
    start: () => button(/^Import \d+ certificates?$/).click(),
    /** Presses Cancel as soon as the progress bar has moved, when something has been written. */
    cancelOnProgress: () =>
      pane.locator("body").evaluate((body) => {
        const observer = new MutationObserver(() => {
          if (!body.querySelector("[role=progressbar][aria-valuenow]")) return;
          observer.disconnect();
          body.querySelector<HTMLElement>("[role=status] button")!.click();
        });
        observer.observe(body, { subtree: true, childList: true, attributes: true });
      }),
    failure: () => pane.getByRole("alert").innerText(),
    /** Imports what is ticked, and gives the counts or the failure. */
    async finish() {
      await view.start();
      return pane
        .getByText(/^\d+ added/)
        .or(pane.getByRole("alert"))
        .innerText();
    },
    async importFiles(files: Files) {
      await view.choose(files);
      return view.finish();
    },
    async rowsOf(name: string) {
      const rows = await pane.getByRole("table", { name }).locator("tbody tr").allInnerTexts();
      return rows.map((row) => row.split("\t"));
    },
    formula: () => pane.getByLabel("Try this formula").inputValue(),
  };
  return view;
}

/** Every sheet's contents, to compare before and after. */
export async function workbookOf(sandbox: Sandbox) {
  const sheets: Record<string, unknown> = {};
  for (const name of await sandbox.sheetNames()) sheets[name] = await sandbox.readFormulas(name);
  const tables: Record<string, unknown> = {};
  for (const name of await sandbox.tableNames()) tables[name] = await sandbox.readTable(name);
  return { sheets, tables };
}

/** Types a formula into the first sheet with the keyboard, and gives its result or what went wrong. */
export async function typeFormula(sandbox: Sandbox, formula: string) {
  await sandbox.write("Sheet1", "B2", [[formula]]);
  const [[result]] = await sandbox.read("Sheet1", "B2");
  if (typeof result === "number") return result;
  return `${await sandbox.readFormulas("Sheet1", "B2")} gave ${result}: ${await sandbox.cellNote("Sheet1", "B2")}`;
}

/** Adds a column Paid with "yes" for the first boat, sorts the boats from Z to A, and adds a row below them. */
export async function editTableByHand(sandbox: Sandbox) {
  const table = await sandbox.readTable("Certificates");
  await sandbox.excelRun(async (context) => {
    context.workbook.tables.getItem("Certificates").columns.add(undefined, undefined, "Paid");
    await context.sync();
  });
  await sandbox.write("Certificates", `${columnLetters(table[0].length)}2`, [["yes"]]);
  await sandbox.sortTable("Certificates", "Boat", false);
  await sandbox.write("Certificates", `B${table.length + 1}`, [["L-1", "Our guest"]]);
}
