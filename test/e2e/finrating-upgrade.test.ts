import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { orcAnswer } from "../../bench/made-up/certificates";
import { RELEASED } from "../compatibility/released";
import { validatorFaults } from "../support/xlsx";
import { openSandbox, type Sandbox } from "./support";
import { titleBar } from "./support/files";
import { importView } from "./support/import";
import { bringUpToDate, button, openView } from "./support/pane";

jest.setTimeout(600_000);

const FILE = path.join(RELEASED, "workbook-0.1.0-format-1.json.gz");
const SHEETS = ["Harbour Cup", "Entry settings", "Sail measurements", "Sail check"];

let sandbox: Sandbox;
const each = (read: Sandbox["read"]) => Promise.all(SHEETS.map((sheet) => read(sheet)));

/** The released workbook, without the sheets of the other rules and of the regatta. */
beforeAll(async () => {
  sandbox = await openSandbox();
  sandbox.page.setDefaultTimeout(300_000);
  const { workbook } = JSON.parse(gunzipSync(readFileSync(FILE)).toString());
  await sandbox.loadWorkbook(JSON.stringify(workbook));
  await sandbox.excelRun(
    async (context, kept) => {
      const { worksheets } = context.workbook;
      worksheets.load("items/name");
      await context.sync();
      for (const sheet of worksheets.items) if (!kept.includes(sheet.name)) sheet.delete();
      await context.sync();
    },
    [...SHEETS, "Certificates", "Boat types"],
  );
});
afterAll(() => sandbox.close());

test("the pane edits an entry list of format 1 as it is", async () => {
  await sandbox.write("Harbour Cup", "A9", [["L-7", "Guest", "kuikka 27"]]);
  await openView(sandbox, "Entry list");
  await sandbox.pane.getByText("Entries: 4. Flagged: 0.").waitFor();
  await button(sandbox, "Suggest classes").click();
  await button(sandbox, "Use these limits").click();
  await sandbox.pane.getByText("late entries won't move them").waitFor();
  expect(await sandbox.read("Entry settings", "E4:E5")).toEqual([["A"], ["B"]]);
});

test("a list whose result would change stays as it is, and so does a check whose write fails", async () => {
  const [[rating]] = await sandbox.read("Certificates", "D2");
  await sandbox.write("Certificates", "D2", [[""]]);
  const before = await each(sandbox.readFormulas);
  await sandbox.failWriteBatch(1);
  expect(await bringUpToDate(sandbox)).toMatch(
    /result of FIN-90101 would change[^]*Sail check: That did not work/,
  );
  await sandbox.screenshot("entries-upgrade-refused");
  expect(await each(sandbox.readFormulas)).toEqual(before);
  await sandbox.write("Certificates", "D2", [[rating]]);
});

test("the upgrade keeps every cell", async () => {
  const before = await each(sandbox.read);
  expect(await bringUpToDate(sandbox)).toMatch(/up to date/);
  expect(await each(sandbox.read)).toEqual(before);
  expect(String(await sandbox.readFormulas("Sail check", "A3"))).toContain("FINRATING_TYPE_ROWS");
});

test("the new formulas go to .xlsx and back", async () => {
  const before = [await each(sandbox.read), await each(sandbox.readFormulas)];
  const bar = titleBar(sandbox.page);
  const { bytes } = await bar.save();
  expect(validatorFaults(bytes)).toEqual([]);
  await bar.open("Club.xlsx", bytes);
  expect([await each(sandbox.read), await each(sandbox.readFormulas)]).toEqual(before);
});

test("the list then takes a whole fleet's certificates", async () => {
  const before = await each(sandbox.read);
  // 205 rows of 179 columns would have been 36,695 cells.
  await importView(sandbox).importFiles({ "fleet.json": orcAnswer(200) });
  expect(await each(sandbox.read)).toEqual(before);
});
