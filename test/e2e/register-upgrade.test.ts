import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { columnLetters } from "../../src/xlsx/address";
import { RELEASED } from "../compatibility/released";
import { openSandbox, type Sandbox } from "./support";
import { bringUpToDate, loadScenario, openView } from "./support/pane";
import { bringBoats } from "./support/registers";

const SLOW = 900_000;
jest.setTimeout(SLOW);

/** The sheets of the released workbook that this test is about. */
const IS_OURS =
  /^(Sheet1|OMR|PHRF|Bay Race|Due for|Scenarios|What matters|Sweep|Free room|.*[Tt]arget|Inventory)/;
const REGISTER = "OMR register";

let sandbox: Sandbox;
let before: Record<string, unknown[][]>;

async function everySheet(read: Sandbox["read"]) {
  const found = {};
  for (const sheet of await sandbox.sheetNames()) found[sheet] = await read(sheet);
  return found;
}

/** The workbook of format 1, in which the user has added a column, and formulas that read the register. */
beforeAll(async () => {
  sandbox = await openSandbox();
  sandbox.page.setDefaultTimeout(SLOW);
  const file = path.join(RELEASED, "workbook-0.1.0-format-1.json.gz");
  await sandbox.loadWorkbook(JSON.stringify(JSON.parse(gunzipSync(readFileSync(file)).toString()).workbook));
  const others = (await sandbox.sheetNames()).filter((name) => !IS_OURS.test(name));
  await sandbox.excelRun(async (context, names) => {
    for (const name of names) context.workbook.worksheets.getItem(name).delete();
    context.workbook.tables.getItem("OmrRegister").columns.add(undefined, undefined, "Notes");
  }, others);
  const [headers] = await sandbox.readTable("OmrRegister");
  await sandbox.write(REGISTER, `${columnLetters(2 + headers.length)}4`, [["Paid"]]);
  await sandbox.write("Sheet1", "A1", [
    ["='OMR register'!B5", '=VLOOKUP("Curlew",OmrRegister[#All],3,FALSE)', "='OMR fleet'!C6"],
  ]);
}, SLOW);
afterAll(() => sandbox.close());

// 0.93 × RL^0.3 × RSA^0.4 / RW^0.325
const omr = (rw: number) => Number(((0.93 * 10 ** 0.3 * 60 ** 0.4) / rw ** 0.325).toFixed(3));
const bring = (boat: string, rw: number) =>
  bringBoats(sandbox, "OMR", [
    ["Boat", "RL", "RSA", "RW"],
    [boat, 10, 60, rw],
  ]);

test("the pane adds a boat to a register of format 1", async () => {
  await bring("Tern", 2000);
  expect(await sandbox.read(REGISTER, "A12:B12")).toEqual([["Tern", omr(2000)]]);
  before = await everySheet(sandbox.read);
});

test("a register whose upgrade fails half way is as it was", async () => {
  const formulas = await sandbox.readFormulas(REGISTER);
  // The first write adds the columns, and the second replaces the formula.
  await sandbox.failWriteBatch(3);
  expect(await bringUpToDate(sandbox)).toMatch(/^OMR register: /);
  expect(await sandbox.readFormulas(REGISTER)).toEqual(formulas);
});

test("every result and all that was typed stay where they were", async () => {
  expect(await bringUpToDate(sandbox)).toMatch(/^The workbook is up to date/);
  const after = await everySheet(sandbox.read);
  // The boats that have the penalty already now head that list.
  const egret = after["Due for weighing"].findIndex(([boat]) => boat === "Egret");
  expect(after["Due for weighing"].splice(egret, 1)[0]).toContain("SAMPLE 5");
  for (const [sheet, rows] of Object.entries(before)) {
    const kept = rows.map((cells, row) =>
      cells.map((cell, at) => (cell === "" ? "" : after[sheet][row][at])),
    );
    expect([sheet, kept]).toEqual([sheet, rows]);
  }
  expect(JSON.stringify(after)).not.toContain("Boats are missing");
  const formulas = Object.values(await everySheet(sandbox.readFormulas)).flat(2);
  expect(
    formulas.filter((cell) => /^=(OMR|PHRF|WHATIF)_\w+\(\w+Register\[#All\]/.test(String(cell))),
  ).toEqual([]);
  expect((await sandbox.readRecords("OmrRegister"))[0]).toMatchObject({
    Notes: "Paid",
    OMR: before[REGISTER][3][1],
  });
  for (const sheet of [REGISTER, "Bay Race"]) {
    await sandbox.activate(sheet);
    await sandbox.screenshot(`upgraded-${sheet.replace(" ", "-")}`);
  }
});

test("then a new boat is rated in her own row, and the pane finds the other sheets", async () => {
  await bring("Skua", 1500);
  for (const sheet of [REGISTER, "OMR fleet"])
    expect(await sandbox.read(sheet, "A13:B13")).toEqual([["Skua", omr(1500)]]);
  await sandbox.write(REGISTER, "D14", [["Unmeasured"]]);
  expect(await sandbox.read(REGISTER, "A14:B14")).toEqual([["Unmeasured", ""]]);
  await openView(sandbox, "New regatta");
  await sandbox.pane.getByText('The OMR declarations on "Bay Race"').waitFor({ state: "attached" });
  await openView(sandbox, "Try a change");
  await loadScenario(sandbox, "Curlew, SAMPLE 3", "Lighter");
});
