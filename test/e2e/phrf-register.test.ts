import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import Papa from "papaparse";
import { run } from "../../cli/run";
import { openSandbox, type Sandbox } from "./support";
import { button, createRegister, openView } from "./support/pane";

const SHEET = "PHRF register";
/** A made-up boat. Her forestay is √(40² + 12.5²) = 41.908 ft, and P × E is 420. */
const TERN = {
  Boat: "Tern",
  "Base rating": 150,
  DISPL: 12000,
  Rig: "masthead",
  I: 40,
  "Standard I": 39,
  J: `12' 6"`,
  P: 35,
  E: 12,
  LP: "155 %",
  G: 23.5,
  MSL: 39,
  Engine: "inboard",
  Propeller: "solid 3 blade exposed shaft",
  Adjustment: 3,
  Reason: "Old sails",
};
/** SACF = (19.375 × 41.908 + 420) / (1.48 × 12.5 × 41.908 + 420) = 1.0307, in Table 1's 1.0300–1.0449. */
const HEADSAIL = -2;
/** G/JS = 23.5 / 12.5 = 1.88, in Table 3's 1.851–1.90. The luff is within SLIM, 39.81. */
const SPINNAKER = -2;
/** 40 / 39 = 1.026, in 1.011–1.03. */
const RIG = -3;
const PROPELLER = 12;
/** SA/D = 460 / 187.5^⅔ = 14.04 is under 21, so M/G = 420 / (40 × 12.5) = 0.84, in Table 4's 0.80–0.89. */
const NON_SPIN = 21;
const COMMON = 150 + HEADSAIL + RIG + PROPELLER + 3;
const RATINGS = [COMMON + SPINNAKER, COMMON + NON_SPIN];

const folder = mkdtempSync(path.join(tmpdir(), "scratchsheet-"));
let sandbox: Sandbox;
let row: number;

beforeAll(async () => {
  sandbox = await openSandbox();
  await createRegister(sandbox, "sample", SHEET);
});
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await sandbox?.close();
});

const input = (name: string) => sandbox.pane.getByRole("textbox", { name });
const openGroup = (name: string) => button(sandbox, new RegExp(`^${name}( \\d|$)`)).click();

test("a boat typed under the samples gets both ratings beside her name", async () => {
  const [headers, ...boats] = await sandbox.readTable("PhrfRegister");
  row = 4 + boats.length;
  await sandbox.write(SHEET, `A${row}`, [["Tern"]]);
  await sandbox.write(SHEET, `A${row}`, [
    headers.map((header) => TERN[String(header).split(" (")[0]] ?? null),
  ]);
  await button(sandbox, "Refresh").click();
  await sandbox.pane.getByText("Tern").waitFor();
  await sandbox.screenshot("phrf-register");
  expect(await sandbox.read(SHEET, "A3:D3")).toEqual([["Boat", "Rating", "Non-spin rating", "Notes"]]);
  expect(await sandbox.read(SHEET, `A${row}:C${row}`)).toEqual([["Tern", ...RATINGS]]);
  expect(await sandbox.read("PHRF fleet", `D${row}:H${row}`)).toEqual([
    [HEADSAIL, SPINNAKER, RIG, PROPELLER, NON_SPIN],
  ]);
});

test("the command gives the same table as the fleet sheet", async () => {
  const file = path.join(folder, "register.csv");
  writeFileSync(file, Papa.unparse(await sandbox.readTable("PhrfRegister")));
  let printed = "";
  await run(["phrf", file], { print: (text) => (printed += text), warn() {}, version: () => "" });
  const table = Papa.parse<unknown[]>(printed.trim(), { dynamicTyping: true }).data;
  const sheet = await sandbox.read("PHRF fleet", `A3:AZ${row}`);
  expect(table.at(-1)?.slice(0, 3)).toEqual(["Tern", ...RATINGS]);
  expect(sheet.map((cells) => cells.slice(0, table[0].length))).toEqual(
    table.map((cells) =>
      cells.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 8) : (cell ?? ""))),
    ),
  );
});

test("her certificate has the tables, her measurements, and the handicapper's reason", async () => {
  await openView(sandbox, "PHRF certificate");
  await sandbox.pane.getByRole("combobox", { name: "Boat" }).selectOption({ label: "Tern" });
  await button(sandbox, "Issue the certificate").click();
  await sandbox.pane.getByText(/^The certificate is on/).waitFor();
  await sandbox.screenshot("phrf-certificate");
  const rows = await sandbox.readText("Certificate Tern", "A1:K50");
  const page = rows.map((cells) => cells.filter(Boolean).join("|")).join("\n");
  expect(page).toContain(`Tern|${RATINGS.join("|")}`);
  expect(page).toContain("+3: Old sails");
  expect(page).toContain("LP|155 %");
  expect(page).toContain(`${NON_SPIN}|s/NM|Table 4`);
  expect(page).toContain("J (ft)|12.50");
  expect(page).toContain("PHRF differs by region");
});

test("the form reads feet and inches, and LP in each of its ways", async () => {
  await openView(sandbox, "PHRF boat form");
  await sandbox.pane.getByRole("combobox", { name: "Boat to edit" }).selectOption({ label: "Tern" });
  const rating = () => sandbox.pane.getByRole("group", { name: "Rating" }).innerText();
  for (const [group, field] of [
    ["Rig", "(I)"],
    ["Spinnaker", "(G)"],
    ["Asymmetric", "(ALU)"],
    ["Headsail", "(LP)"],
  ]) {
    await openGroup(group);
    await input(field).focus();
    await sandbox.screenshot(`phrf-form-${group.toLowerCase()}`);
  }
  // 150 % of J gives SACF = (18.75 × 41.908 + 420) / 1195.3 = 1.0088, which has no adjustment.
  for (const lp of ["150", "150 %", `18' 9"`]) {
    await input("(LP)").fill(lp);
    expect((await rating()).match(/\d+/g)?.map(Number)).toEqual(RATINGS.map((value) => value - HEADSAIL));
  }
  await button(sandbox, "Save").click();
  await sandbox.pane.getByText("is saved in the register").waitFor();
  expect((await sandbox.readRecords("PhrfRegister")).at(-1)).toMatchObject({ LP: 18.75, "J (ft)": TERN.J });
});

test("a workbook in metres is brought over in feet", async () => {
  await openView(sandbox, "Bring a PHRF workbook");
  const csv = "Yacht,Base PHRF,I (m),J (m),P (m),E (m),LP (m)\nSkua,120,12.192,3.81,10.668,3.6576,5.715\n";
  await sandbox.pane
    .locator("input[type=file]")
    .setInputFiles({ name: "boats.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
  await button(sandbox, "Next").click();
  await button(sandbox, "Fill the register").click();
  await button(sandbox, "Fill the register").waitFor({ state: "detached" });
  await sandbox.waitForCalculation();
  const skua = (await sandbox.readRecords("PhrfRegister")).at(-1);
  expect(skua).toMatchObject({
    "Base rating (s/NM)": 120,
    "J (ft)": expect.closeTo(12.5),
    LP: expect.closeTo(18.75),
  });
});
