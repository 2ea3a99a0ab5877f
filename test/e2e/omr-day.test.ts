import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../../cli/run";
import { parseCsv, toCsv } from "../../src/tables/csv";
import type { ResultTable } from "../../src/tables/results";
import { fullyRiggedBoat } from "../support/omr-boats";
import { recordsOf } from "../support/tables";
import { openSandbox, type Sandbox, type Value } from "./support";
import { workbookOf } from "./support/import";
import { button, createRegister, openView } from "./support/pane";

// The tests are one day's work on one workbook, in order.
let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await openSandbox({ viewport: { width: 1500, height: 1300 } })));
afterAll(() => sandbox.close());

const TERN = {
  Boat: "Tern",
  Sail: "007",
  LOA: 10,
  FOC: 0.2,
  AOC: 0.3,
  WM: 2000,
  WCD: 240,
  NC: 3,
  MSAM: 40,
  MSAG: 20,
  MSASp: 80,
};
const RL = 10 - 0.2 - 0.3;
const RSA = 40 + 20 + 0.3 * (80 - 20);
// Her allowance is about 396 kg, so each crew below counts in full.
const RW = 2000 + 240 + 3 * 4;
const omr = (rw: number, lf = 0.3) => Number(((0.93 * RL ** lf * RSA ** 0.4) / rw ** 0.325).toFixed(3));

/** Types into the register's columns, in a row of the sheet. The first boat is in row 4. */
async function typeBoat(row: number, boat: Record<string, Value>) {
  const [headers] = await sandbox.readTable("OmrRegister");
  const cells = headers.map((header) => boat[String(header).replace(/ \(.*\)$/, "")] ?? null);
  await sandbox.write("OMR register", `A${row}`, [cells]);
}

/** The table under the first row that starts with Boat. */
async function tableOn(sheet: string) {
  const rows = await sandbox.read(sheet);
  return rows.slice(rows.findIndex(([first]) => first === "Boat")).filter(([first]) => first !== "");
}

async function issue(boat: string) {
  await openView(sandbox, "OMR certificate");
  await sandbox.pane.getByRole("combobox", { name: "Boat" }).selectOption({ label: boat });
  await button(sandbox, "Issue the certificate").click();
  return sandbox.pane
    .getByText(/^The certificate is on/)
    .or(sandbox.pane.getByRole("alert"))
    .innerText();
}

const listed = (name: RegExp) => sandbox.pane.getByRole("region", { name }).innerText();

test("she creates the register, adds a boat, and gets a rating", async () => {
  await createRegister(sandbox, "empty");
  await typeBoat(4, TERN);
  expect(await sandbox.read("OMR register", "A4:C4")).toEqual([["Tern", omr(RW), ""]]);
  await typeBoat(5, fullyRiggedBoat());
});

test("a declared crew gives an event rating, and leaves the register alone", async () => {
  const register = await sandbox.read("OMR register");
  await openView(sandbox, "OMR regatta declarations");
  await sandbox.pane.getByLabel("Name of the event").fill("Bay regatta");
  await sandbox.pane.getByRole("checkbox", { name: "Tern, 007" }).check();
  await button(sandbox, "Create the declarations sheet").click();
  await sandbox.pane.getByText(/^Type each boat's crew/).waitFor();
  // 310 kg is 3.1 % under the 320 kg declared.
  await sandbox.write("Bay regatta", "C5", [[4, 320, 50, 310]]);
  await sandbox.screenshot("omr-declarations");
  expect(recordsOf(await sandbox.read("Bay regatta", "I4:Q5"))).toMatchObject([
    { Boat: "Tern", Sail: "007", OMR: omr(2000 + 50 + 320 + 4 * 4), "Crew check": "UNDER" },
  ]);
  expect(await sandbox.read("OMR register")).toEqual(register);
});

test("she issues the certificate, which the history keeps", async () => {
  expect(await issue("Tern, 007")).toContain('"Certificate Tern"');
  await sandbox.screenshot("omr-certificate");
  const cells = (await sandbox.readFormulas("Certificate Tern")).flat();
  expect(cells).toEqual(expect.arrayContaining(["Tern", omr(RW), RW, "§6.6"]));
  expect(cells.join("\n")).toMatch(/^PROVISIONAL[^]*Only MYCQ issues official/m);
  expect(cells.join("\n")).not.toMatch(/^=/m);
  expect((await sandbox.pageLayout("Certificate Tern")).zoom).toEqual({
    horizontalFitToPages: 1,
    verticalFitToPages: 1,
  });
  expect(await sandbox.readRecords("OmrHistory")).toMatchObject([
    { Number: 1, Boat: "Tern", Sail: "007", OMR: omr(RW), RW, Provisional: "yes" },
  ]);
  expect(await listed(/^No certificate yet/)).toContain("Wandering Albatross");
});

test("a certificate that the history can't take is not left behind", async () => {
  const before = await workbookOf(sandbox);
  await sandbox.protectSheet("OMR history");
  expect(await issue("Wandering Albatross, AUS 1234")).toMatch(/"OMR history" is protected/);
  await sandbox.protectSheet("OMR history", false);
  expect(await workbookOf(sandbox)).toEqual(before);
});

test("a reweighed boat is listed as changed, and her certificate stays as it was", async () => {
  const certificate = await sandbox.read("Certificate Tern");
  await typeBoat(4, { WM: 2200 });
  await issue("Wandering Albatross, AUS 1234");
  await sandbox.screenshot("omr-certificate-every-sail");
  expect(await listed(/^Rating changed/)).toContain(
    `OMR: ${omr(RW).toFixed(3)} → ${omr(RW + 200).toFixed(3)}; WM: 2000 → 2200`,
  );
  expect((await sandbox.readRecords("OmrHistory")).map((row) => row.Number)).toEqual([1, 2]);
  expect(await sandbox.read("Certificate Tern")).toEqual(certificate);
  await sandbox.activate("OMR history");
  await sandbox.screenshot("omr-history");
});

test("a boat weighed nine and a half years ago is due for weighing, in the pane and on a sheet", async () => {
  await typeBoat(4, { Weighed: new Date(Date.now() - 9.5 * 365 * 86_400_000).toISOString().slice(0, 10) });
  await sandbox.write("OMR settings", "B4", [[0.31]]);
  const [now, penalised] = [omr(RW + 200, 0.31), omr(RW + 200 - 0.15 * 2200, 0.31)];
  await openView(sandbox, "Due for weighing");
  expect(await sandbox.pane.getByRole("table").innerText()).toContain(
    `${now.toFixed(3)}\t${penalised.toFixed(3)}`,
  );
  await button(sandbox, "Write a sheet").click();
  await sandbox.pane.getByText(/^The list is on/).waitFor();
  await sandbox.screenshot("omr-weighing");
  expect(recordsOf(await tableOn("Due for weighing"))).toMatchObject([
    { Boat: "Wandering Albatross", Notes: expect.stringContaining("She has the penalty now") },
    { Boat: "Tern", OMR: now, "With penalty": penalised },
  ]);
});

test("scratchsheet omr gives the same table as the sheet", async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "omr-day-"));
  const file = path.join(folder, "register.csv");
  const [headers, ...rows] = await sandbox.readTable("OmrRegister");
  fs.writeFileSync(
    file,
    toCsv({ columns: headers.map((header) => ({ header: String(header) })), rows } as ResultTable),
  );
  const settings = (await sandbox.readText("OMR settings", "A4:B5")).flatMap((row) => [
    "--set",
    row.join("="),
  ]);
  let printed = "";
  const write = (text: string) => void (printed += text);
  const status = await run(["omr", file, ...settings], { print: write, warn: write, version: () => "" });
  fs.rmSync(folder, { recursive: true });
  expect(status).toBe(0);
  const sheet = await tableOn("OMR fleet");
  expect(sheet).toHaveLength(3);
  const asOnSheet = (text: string, row: number, at: number) =>
    typeof sheet[row][at] === "number" ? Number(text) : text;
  expect(parseCsv(printed).map((cells, row) => cells.map((text, at) => asOnSheet(text, row, at)))).toEqual(
    sheet.map((cells) => cells.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell))),
  );
});
