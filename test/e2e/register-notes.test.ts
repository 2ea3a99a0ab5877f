import { isoDate } from "../../src/tables/dates";
import { columnLetters } from "../../src/xlsx/address";
import { today } from "../../taskpane/today";
import { recordsOf } from "../support/tables";
import { openSandbox, type Sandbox } from "./support";
import { button, createRegister, openView } from "./support/pane";
import { makeSheet } from "./support/registers";

const SHEET = "OMR register";
/** RSA = 40 + MSAG + 0.36 × 40, and RW = WM + WE + 160 + 2 × 4. */
const TERN = { Boat: "Tern", Sail: "AUS 1", LOA: 10, WM: 2000, WE: 100, WCD: 160, NC: 2, MSAM: 40, MSAG: 20 };
const omr = (rw: number, genoa = 20) =>
  +((0.93 * 10 ** 0.3 * (54.4 + genoa) ** 0.4) / rw ** 0.325).toFixed(3);

let sandbox: Sandbox;

async function enter(row: number, boat: Record<string, string | number>, rule = "Omr") {
  const [headers] = await sandbox.readTable(`${rule}Register`);
  const cells = headers.map((header) => boat[String(header).replace(/ \(.*\)$/, "")] ?? null);
  await sandbox.write(`${rule.toUpperCase()} register`, `A${row}:${columnLetters(cells.length - 1)}${row}`, [
    cells,
  ]);
}

async function declare(event: string) {
  await openView(sandbox, "OMR regatta declarations");
  await sandbox.pane.getByLabel("Name of the event").fill(event);
  await sandbox.pane.getByRole("checkbox", { name: /^All/ }).check();
  await makeSheet(sandbox, "Create the declarations sheet");
}

describe.each(["0", "null", "empty"] as const)("where a blank arrives as %s", (blank) => {
  beforeAll(async () => {
    sandbox = await openSandbox({ blank });
  });
  afterAll(() => sandbox.close());

  test("an MSAG of 0 is no headsail, and a blank is a slip", async () => {
    await createRegister(sandbox, "empty");
    await enter(4, { ...TERN, MSAG: 0, FOC: 0 });
    await enter(5, { ...TERN, Boat: "Skua", Sail: "AUS 2", MSAG: "" });
    const expected = [
      { OMR: omr(2268, 0), Notes: "" },
      { OMR: "", Notes: expect.stringMatching(/^The genoa is missing/) },
    ];
    for (const sheet of [SHEET, "OMR fleet"])
      expect(recordsOf((await sandbox.read(sheet)).slice(2, 5))).toMatchObject(expected);
  });

  test("a declared WE of 0 leaves it all ashore, and a blank keeps it", async () => {
    await enter(5, { MSAG: 20 });
    await declare("Cup");
    await sandbox.write("Cup", "E6", [[0]]);
    expect(recordsOf(await sandbox.read("Cup", "I4:Q6"))).toMatchObject([
      { Boat: "Skua", OMR: omr(2268), Notes: "" },
      { Boat: "Tern", OMR: omr(2168, 0), Notes: "" },
    ]);
  });

  test("a base rating of 0 is a rating, and a blank is none", async () => {
    await createRegister(sandbox, "empty", "PHRF register");
    // Table 1 gives 0 for an SACF of 1, and Table 4 +19 for an M/G of 1.05.
    await enter(4, { Boat: "Scratch", "Base rating": 0, SACF: 1, "M/G": 1.05 }, "Phrf");
    await enter(5, { Boat: "Blank", SACF: 1, "M/G": 1.05 }, "Phrf");
    expect(await sandbox.read("PHRF register", "B4:D5")).toEqual([
      [0, 19, ""],
      ["", "", "Base rating is missing."],
    ]);
  });
});

describe("a register with slips", () => {
  const cell = async (sheet: string, address: string) => (await sandbox.read(sheet, address))[0][0];

  beforeAll(async () => {
    sandbox = await openSandbox();
    await createRegister(sandbox, "empty");
    await enter(4, { ...TERN, RW: 2268 });
    await enter(5, { ...TERN, Boat: "Skua", Sail: "AUS 2", RL: 10, RW: 2500 });
    await enter(6, { ...TERN, Boat: "Petrel", Sail: "AUS 3", RW: 2600 });
    await enter(7, { Boat: "Bare", RL: 10, RSA: 74.4, RW: 3000 });
  });
  afterAll(() => sandbox.close());

  test("names both rows of a boat that is listed twice, for as long as she is", async () => {
    await enter(6, { Sail: "aus-1" });
    expect(await cell(SHEET, "A2")).toMatch(/^⚠ .*: 4 \(Tern\), 6 \(Petrel\)\./);
    await button(sandbox, "Refresh").click();
    await sandbox.pane.getByText("Tern has the sail number aus-1 too").waitFor();
    await sandbox.screenshot("register-slips");
    await enter(6, { Sail: "AUS 3" });
    expect(await cell(SHEET, "A2")).toMatch(/^Length factor/);
  });

  test("says in the form that an override swallows a new weight, and releases it", async () => {
    expect(await cell(SHEET, "C4")).toMatch(/^ⓘ Overridden: RW/);
    await openView(sandbox, "OMR boat form");
    await sandbox.pane.getByRole("combobox", { name: "Boat to edit" }).selectOption({ label: "Tern, AUS 1" });
    await button(sandbox, /^Weight/).click();
    await sandbox.pane.getByRole("textbox", { name: "(WM)" }).fill("1900");
    await sandbox.pane.getByText("RW is given outright as 2268").waitFor();
    await sandbox.screenshot("form-overridden");
    await button(sandbox, "Release RW").click();
    await button(sandbox, "Save").click();
    await sandbox.pane.getByText("is saved in the register").waitFor();
    expect(await sandbox.read(SHEET, "B4:C4")).toEqual([[omr(2168), ""]]);
  });

  test("releases one boat, or all, to the rating that it foretells", async () => {
    await enter(4, { RL: 10 });
    await openView(sandbox, "OMR register");
    await sandbox.pane
      .getByText(`OMR ${omr(2500).toFixed(3)} → ${omr(2268).toFixed(3)}`)
      .scrollIntoViewIfNeeded();
    await sandbox.screenshot("register-overrides");
    await button(sandbox, "Release Skua (AUS 2)").click();
    await sandbox.pane.getByText("Released: RL 10, RW 2500.").waitFor();
    expect((await sandbox.read(SHEET, "B5:B6")).flat()).toEqual([omr(2268), omr(2600)]);
    await button(sandbox, "Release all").click();
    await button(sandbox, "Release all").waitFor({ state: "detached" });
    expect(await sandbox.read(SHEET, "B4:C7")).toEqual([2168, 2268, 2268, 3000].map((rw) => [omr(rw), ""]));
  });

  test("questions an event's date that is past, in the pane and on the sheet", async () => {
    await openView(sandbox, "OMR regatta declarations");
    await sandbox.pane.getByLabel("Event date").fill(isoDate(today() - 1));
    await sandbox.pane.getByText("The Event date is past").waitFor();
    await declare("Cup");
    await sandbox.write("Cup", "J1", [[today() - 300]]);
    expect(await cell("Cup", "A3")).toMatch(/^⚠ The Event date is past/);
    expect((await sandbox.read("Cup")).join().match(/provisional/g)).toHaveLength(1);
    await sandbox.screenshot("declarations-past");
    await sandbox.write("Cup", "J1", [[today() + 65]]);
    expect(await cell("Cup", "A3")).not.toMatch(/⚠/);
  });
});
