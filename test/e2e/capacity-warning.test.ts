import { typesCsv } from "../../bench/made-up/boat-types";
import { orcAnswer } from "../../bench/made-up/certificates";
import { openSandbox, type Sandbox } from "./support";
import { chooseTypes, createEntryList, importTypes } from "./support/finrating";
import { importView } from "./support/import";
import { button, openView } from "./support/pane";

let sandbox: Sandbox;
beforeEach(async () => {
  sandbox = await openSandbox();
});
afterEach(() => sandbox.close());

const message = (text: string | RegExp) => sandbox.pane.getByText(text);

async function comeBack() {
  await sandbox.paneFrame.evaluate(() => window.dispatchEvent(new Event("focus")));
}

test("a formula is warned of as it nears the limit, and before an import takes it past", async () => {
  const view = importView(sandbox);
  await view.importFiles({ "fleet.json": orcAnswer(50) });
  await sandbox.write("Sheet1", "C40", [['=FINRATING_TOT(Certificates[#All],"base","FIN-1")']]);
  await comeBack();
  // 51 rows of 179 columns, and two texts.
  await message('A formula on the sheet "Sheet1" reads 9,131 cells. Past 10,000, Excel on the web').waitFor();
  await button(sandbox, "What to do").click();
  await message('"Sheet1", cell C40: 9,131 cells, most of them from Certificates.').waitFor();
  await sandbox.screenshot("capacity-near");
  await button(sandbox, "Hide").click();
  await message("9,131").waitFor({ state: "detached" });

  // Five of these are new: 56 × 179 + 2. With one fewer it would be 9,847.
  await view.choose({ "fleet.json": orcAnswer(55) });
  const preview = message('After this import, a formula on the sheet "Sheet1" will read 10,026 cells.');
  await preview.waitFor();
  await sandbox.screenshot("capacity-preview");
  await sandbox.pane.getByLabel("Import into").selectOption({ label: "A new sheet" });
  await preview.waitFor({ state: "detached" });
  await sandbox.pane.getByLabel("Import into").selectOption({ index: 0 });
  await view.finish();
  await message('A formula on the sheet "Sheet1" reads 10,026 cells.').waitFor();
  expect(await sandbox.read("Sheet1", "C40")).toEqual([["#CALC!"]]);

  await sandbox.write("Sheet1", "C40", [[await view.formula()]]);
  await sandbox.setCellEditMode(true);
  await comeBack();
  await sandbox.page.waitForFunction(() => window.sandbox.requests().at(-1)?.error);
  expect(await message("reads 10,026 cells").count()).toBe(1);
  expect(await sandbox.pane.getByRole("alert").count()).toBe(0);
  await sandbox.setCellEditMode(false);
  await comeBack();
  await message("reads 10,026 cells").waitFor({ state: "detached" });
});

test("an entry list is counted as Excel counts it, with only the certificates that it needs", async () => {
  await importTypes(sandbox, typesCsv(1500));
  await importView(sandbox).importFiles({ "fleet.json": orcAnswer(200) });
  const entries = Array.from({ length: 140 }, (_, at) => [`FIN-${at + 1}`]);
  await createEntryList(sandbox, "Regatta", entries);
  // The entries, the settings, their certificates, the types and the text that names the columns.
  const cells = 141 * 7 + 10 * 2 + 141 * 18 + 1501 * 4 + 1;
  expect((await sandbox.calls()).FINRATING_ENTRIES.mostCells).toBe(cells);
  await message(`"Regatta" reads ${cells.toLocaleString("en")} cells`).waitFor();
  await message("Other such sheets: 1.").waitFor();

  await chooseTypes(sandbox, typesCsv(1700));
  await message(`"Regatta" will read ${(cells + 200 * 4).toLocaleString("en")} cells`).waitFor();
  await openView(sandbox, "Wind range");
  await sandbox.screenshot("capacity-list");
});
