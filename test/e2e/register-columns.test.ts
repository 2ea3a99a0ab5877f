// The register's calculated columns, among the user's own. The boats are made up.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { run } from "../../cli/run";
import { parseCsv } from "../../src/tables/csv";
import { columnLetters } from "../../src/xlsx/address";
import { validatorFaults } from "../support/xlsx";
import { openSandbox, type Sandbox } from "./support";
import { titleBar } from "./support/files";
import { button, openView } from "./support/pane";
import { bringBoats } from "./support/registers";

const SHEET = "OMR register";
const HEADERS = ["Boat", "RL", "RSA", "RW", "Notes"];
const omr = (rw: number, drag = 1) =>
  Number(((0.93 * 10 ** 0.3 * 60 ** 0.4 * drag) / rw ** 0.325).toFixed(3));

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
  await bringBoats(sandbox, "OMR", [HEADERS, ["Tern", 10, 60, 2000, "Paid"]]);
}, 300_000);
afterAll(() => sandbox.close());

const boats = () => sandbox.readRecords("OmrRegister");

async function mend(cause: RegExp) {
  await openView(sandbox, SHEET);
  await sandbox.pane.getByText(cause).waitFor();
  await sandbox.screenshot("register-damaged");
  await button(sandbox, "Mend the formulas").click();
  await sandbox.pane.getByText(/works out every boat's rating again/).waitFor();
}

test("boats that are brought in are rated, and the user's own Notes stay apart from ours", async () => {
  await bringBoats(sandbox, "OMR", [HEADERS, ["Tern", 10, 60, 2100, "Owes"], ["Skua", 10, 60, 1500, "New"]]);
  const Notes = "";
  expect(await boats()).toMatchObject([
    { Boat: "Tern", OMR: omr(2100), Notes, "Notes #2": "Owes" },
    { Boat: "Skua", OMR: omr(1500), Notes, "Notes #2": "New" },
  ]);
});

test("a wrong setting is named beside every boat", async () => {
  await sandbox.write("OMR settings", "B4", [["long"]]);
  expect((await sandbox.read(SHEET, "B5:C5"))[0]).toEqual([
    "#VALUE!",
    expect.stringMatching(/Length factor.*long/),
  ]);
  await sandbox.write("OMR settings", "B4", [[0.3]]);
});

test("a rating that is typed over is told of, and mended", async () => {
  await sandbox.write(SHEET, "B5", [[0.8]]);
  await mend(/typed over or cleared for Skua\./);
  expect((await boats()).map(({ OMR }) => OMR)).toEqual([omr(2100), omr(1500)]);
});

test("with every formula pasted over, the pane still has the settings, and restores the formulas", async () => {
  const formulas = await sandbox.readFormulas(SHEET, "B4:C5");
  await sandbox.write(SHEET, "B4", [
    [0.5, "x"],
    [0.5, "x"],
  ]);
  await openView(sandbox, SHEET);
  await button(sandbox, "Show the settings").waitFor();
  await mend(/typed over or cleared for Tern, Skua\./);
  expect(await sandbox.readFormulas(SHEET, "B4:C5")).toEqual(formulas);
});

test("the fleet sheet says when a boat's line has been cleared, and only then", async () => {
  const formula = await sandbox.readFormulas("OMR fleet", "A4");
  expect(await sandbox.read("OMR fleet", "B2")).toEqual([[""]]);
  await sandbox.write("OMR fleet", "A4", [[""]]);
  expect(await sandbox.read("OMR fleet", "B2")).toEqual([[expect.stringMatching(/^⚠ Boats are missing/)]]);
  await sandbox.write("OMR fleet", "A4", formula);
  await sandbox.write(SHEET, "A6", [["Gull"]]);
  await sandbox.write(SHEET, "A6", [[""]]);
  expect(await sandbox.read("OMR fleet", "B2")).toEqual([[""]]);
  await sandbox.excelRun(async (context) => {
    context.workbook.worksheets.getItem("OMR register").getRange("6:6").delete("Up");
  });
});

test("a measurement's column that is added on the right is never left out in silence", async () => {
  const [headers] = await sandbox.readTable("OmrRegister");
  await sandbox.excelRun(async (context, at) => {
    const { columns } = context.workbook.tables.getItem("OmrRegister");
    columns.getItemAt(at).delete();
    columns.add(undefined, undefined, "Drag");
  }, headers.indexOf("Drag"));
  await sandbox.write(SHEET, `${columnLetters(headers.length - 1)}4`, [[0.98]]);
  expect((await boats())[0]).toMatchObject({
    OMR: "#VALUE!",
    Notes: expect.stringMatching(/Drag is outside/),
  });
  await mend(/miss a column/);
  expect((await boats()).map(({ OMR }) => OMR)).toEqual([omr(2100, 0.98), omr(1500)]);
});

test("a column that the pane adds is rated at once", async () => {
  await sandbox.excelRun(
    async (context, at) => {
      context.workbook.tables.getItem("OmrRegister").columns.getItemAt(at).delete();
    },
    (await sandbox.readTable("OmrRegister"))[0].indexOf("RW (kg)"),
  );
  await bringBoats(sandbox, "OMR", [
    ["Boat", "RW"],
    ["Tern", 2200],
    ["Skua", 1600],
  ]);
  expect((await boats()).map(({ OMR }) => OMR)).toEqual([omr(2200, 0.98), omr(1600)]);
});

test("an .xlsx keeps the columns calculated, and the command reads only the measurements", async () => {
  const bar = titleBar(sandbox.page);
  const formulas = await sandbox.readFormulas(SHEET, "B4:C4");
  const { bytes } = await bar.save();
  expect(validatorFaults(bytes)).toEqual([]);
  const table = strFromU8(unzipSync(bytes)["xl/tables/table1.xml"]);
  expect(table.match(/<calculatedColumnFormula[^>]*>_xldudf_OMR_BOAT\(/g)).toHaveLength(2);

  const folder = mkdtempSync(path.join(os.tmpdir(), "register-"));
  writeFileSync(path.join(folder, "club.xlsx"), bytes);
  let printed = "";
  const print = (text: string) => void (printed += text);
  await run(["omr", path.join(folder, "club.xlsx"), "--set", "Length factor=0.3"], {
    print,
    warn: print,
    version: () => "",
  });
  rmSync(folder, { recursive: true });
  expect(
    parseCsv(printed)
      .slice(1)
      .map(([boat, rating]) => [boat, Number(rating)]),
  ).toEqual([
    ["Tern", omr(2200, 0.98)],
    ["Skua", omr(1600)],
  ]);

  await bar.open("Club.xlsx", bytes);
  expect(await bar.dialog.allInnerTexts()).toEqual([]);
  await sandbox.write(SHEET, "A6", [["Gull"]]);
  expect(await sandbox.readFormulas(SHEET, "B6:C6")).toEqual(formulas);
  await openView(sandbox, "OMR audit and calibration");
  await sandbox.pane.getByText(/^Type the official ratings/).waitFor();
});
