import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { columnLetters } from "../../src/xlsx/address";
import { RELEASED } from "../compatibility/released";
import { openSandbox, type Sandbox } from "./support";
import { bringUpToDate, button, openView } from "./support/pane";
import { readSpill } from "./support/regatta";

const SLOW = 900_000;
const FILE = path.join(RELEASED, "workbook-0.1.0-format-1.json.gz");

let sandbox: Sandbox;
let before: object;
/** What to do about a note differs once the regatta has its own ratings, so only its first sentence counts. */
const withoutAdvice = (rows) =>
  rows.map((row) => ({ ...row, Notes: String(row.Notes).replace(/([.?]) .*/, "$1") }));

const shown = async () => ({
  results: withoutAdvice(await readSpill(sandbox, "Results")),
  standings: withoutAdvice(await readSpill(sandbox, "Standings")),
});

/** The released workbook, with its regatta turned to the certificates, a discard, and a formula of the user's. */
beforeAll(async () => {
  sandbox = await openSandbox();
  sandbox.page.setDefaultTimeout(SLOW);
  await sandbox.loadWorkbook(JSON.stringify(JSON.parse(gunzipSync(readFileSync(FILE)).toString()).workbook));
  await sandbox.write("Entries", "D5", [[sampleFleet()[0].ref, ""]]);
  for (const sheet of ["Results", "Standings"]) {
    const [[formula]] = await sandbox.readFormulas(sheet, "A4");
    await sandbox.write(sheet, "A4", [[String(formula).replace('""', "Certificates[#All]")]]);
  }
  const settings = await sandbox.read("Races", "L1:L20");
  await sandbox.write("Races", `M${settings.findIndex(([name]) => name === "Discards") + 1}`, [[1]]);
  await sandbox.write("Entries", "J1", [['=VLOOKUP("Discards",RegattaSettings,2,FALSE)']]);
  before = await shown();
}, SLOW);
afterAll(() => sandbox.close());

test(
  "a regatta whose formula can't be changed is left as it was",
  async () => {
    const sheets = ["Entries", "Races", "Results", "Standings"];
    const regatta = async () => Promise.all(sheets.map((sheet) => sandbox.readFormulas(sheet)));
    const formulas = await regatta();
    await sandbox.protectSheet("Standings");
    expect(await bringUpToDate(sandbox)).toMatch(/formula on the sheet "Standings" could not be changed/);
    await sandbox.screenshot("upgrade-refused");
    await sandbox.protectSheet("Standings", false);
    expect(await regatta()).toEqual(formulas);
    expect(await sandbox.sheetNames()).not.toContain("Ratings");
  },
  SLOW,
);

test(
  "a regatta of format 1 is brought up to date with every result kept",
  async () => {
    expect(await bringUpToDate(sandbox)).toMatch(/^The workbook is up to date/);
    expect(await shown()).toEqual(before);
    expect(await sandbox.read("Entries", "J1")).toEqual([[1]]);
    expect((await sandbox.read("Races")).flat()).not.toContain("Discards");
    await sandbox.activate("Races");
    await sandbox.screenshot("upgraded-races");
    await sandbox.activate("Settings");
    await sandbox.screenshot("upgraded-settings");
  },
  SLOW,
);

test(
  "and then a changed certificate waits for an update",
  async () => {
    const [headers] = await sandbox.readTable("Certificates");
    await sandbox.write("Certificates", `${columnLetters(headers.indexOf("FinRating"))}2`, [[0.5]]);
    expect(await shown()).toEqual(before);
    await openView(sandbox, "Races");
    await sandbox.pane.getByText(/has an update waiting for/).waitFor();
    await button(sandbox, "Back").click();
    await sandbox.pane.getByText(/An update is waiting for/).waitFor();
    expect(await button(sandbox, "Bring up to date").count()).toBe(0);
  },
  SLOW,
);
