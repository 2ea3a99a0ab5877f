// Registers of 500 made-up boats, in a sandbox that refuses a call of more than 10,000 cells.
import { isoDate } from "../../src/tables/dates";
import { today } from "../../taskpane/today";
import { recordsOf } from "../support/tables";
import { openSandbox, type Sandbox } from "./support";
import { button, openView } from "./support/pane";
import { bringBoats, makeSheet, troublesOn } from "./support/registers";

const BOATS = Array.from({ length: 500 }, (_, at) => at + 1);
const PATIENCE_MS = 300_000;
jest.setTimeout(PATIENCE_MS);

let sandbox: Sandbox;
async function openEmpty() {
  sandbox = await openSandbox();
  sandbox.page.setDefaultTimeout(PATIENCE_MS);
}
const choose = (boat: string) =>
  sandbox.pane.getByRole("combobox", { name: "Boat", exact: true }).selectOption({ label: boat });

/** Makes a sheet, and gives its cells once none of them is an error. */
async function soundSheet(action: string) {
  const sheet = await makeSheet(sandbox, action);
  expect(await troublesOn(sandbox, sheet)).toEqual([]);
  return sandbox.read(sheet);
}

describe("500 OMR boats", () => {
  const weight = (boat: number) => 2000 + boat;
  // RSA = 40 + 20 + 0.3 × (80 − 20) = 78. The crew, 240 + 3 × 4 kg, is within the allowance of 0.18 × WM.
  const omr = (wm: number, crew = 252) =>
    Number(((0.93 * 10 ** 0.3 * 78 ** 0.4) / (wm + crew) ** 0.325).toFixed(3));
  /** Every fourth boat was weighed about nine and a half years ago, and the later in the register the earlier. */
  const weighed = (boat: number) => today() - (boat % 4 ? 400 : 3400 + boat / 4);

  beforeAll(async () => {
    await openEmpty();
    await bringBoats(sandbox, "OMR", [
      ["Boat", "Sail", "LOA", "WM", "WCD", "NC", "MSAM", "MSAG", "MSASp", "Weighed", "Published OMR"],
      ...BOATS.map((n) => [
        `Tern ${n}`,
        `AUS ${n}`,
        10,
        weight(n),
        240,
        3,
        40,
        20,
        80,
        weighed(n),
        omr(weight(n)),
      ]),
    ]);
  }, PATIENCE_MS);
  afterAll(() => sandbox.close());

  test("are rated in the register and on the fleet sheet", async () => {
    const ratings = BOATS.map((n) => [`Tern ${n}`, omr(weight(n))]);
    expect(await sandbox.read("OMR register", "A4:B503")).toEqual(ratings);
    expect(await sandbox.read("OMR fleet", "A4:B503")).toEqual(ratings);
    expect(await troublesOn(sandbox, "OMR fleet")).toEqual([]);
  });

  test("are audited", async () => {
    await openView(sandbox, "OMR audit and calibration");
    const audit = recordsOf((await soundSheet("Write a sheet")).slice(2, 503));
    expect(audit).toMatchObject(BOATS.map((n) => ({ Boat: `Tern ${n}`, Difference: 0 })));
  });

  test("are not all rated again when one is edited", async () => {
    await sandbox.forgetCalls();
    await sandbox.write("OMR register", "A253", [["Renamed"]]);
    const calls = Object.values(await sandbox.calls()).reduce((sum, each) => sum + each.calls, 0);
    expect(calls).toBeLessThan(10);
    for (const sheet of ["OMR fleet", "OMR audit"])
      expect(await sandbox.read(sheet, "A253")).toEqual([["Renamed"]]);
  });

  test("have their 125 weighings listed, soonest first", async () => {
    await openView(sandbox, "Due for weighing");
    const cells = await soundSheet("Write a sheet");
    const list = recordsOf(cells.slice(cells.findIndex(([first]) => first === "Boat"))).filter(
      ({ Boat }) => Boat,
    );
    const due = BOATS.filter((n) => n % 4 === 0).reverse();
    expect(list).toMatchObject(
      due.map((n) => ({ Boat: `Tern ${n}`, "With penalty": omr(0.85 * weight(n)) })),
    );
  });

  test("take declarations, with a warning first for more boats than a sheet can rate", async () => {
    await openView(sandbox, "OMR regatta declarations");
    await sandbox.pane.getByLabel("Name of the event").fill("Nationals");
    await sandbox.pane.getByLabel("Event date").fill(isoDate(today()));
    const all = sandbox.pane.getByRole("checkbox", { name: /^All/ });
    await all.check();
    await sandbox.pane.getByText(/^Excel on the web rates at most 7\d boats/).waitFor();
    await all.uncheck();
    // These are the 11 of Tern 49 and 490 to 499. Late entries then make 70.
    await sandbox.pane.getByRole("searchbox").fill("Tern 49");
    await all.check();
    await soundSheet("Create the declarations sheet");
    await sandbox.write("Nationals", "A16", [
      ...BOATS.slice(100, 157).map((n) => [`Tern ${n}`, "", "", ""]),
      ["", "aus7", 2, 160],
      ["Nobody", "", "", ""],
    ]);
    const rated = recordsOf(await sandbox.read("Nationals", "I4:Q74"));
    expect([rated[0], ...rated.slice(-2)]).toMatchObject([
      { Boat: "Tern 49", OMR: omr(weight(49)) },
      { Boat: "Tern 7", OMR: omr(weight(7), 160 + 2 * 4) },
      { Boat: "Nobody", OMR: "", Notes: expect.stringContaining("Nobody") },
    ]);
  });

  test("can each have every what-if on a sheet", async () => {
    await openView(sandbox, "Try a change");
    await choose("Tern 500, AUS 500");
    await sandbox.pane.getByRole("textbox", { name: "(WM)" }).fill("1870");
    await sandbox.pane.getByRole("textbox", { name: "Name of the scenario" }).fill("Lighter");
    expect((await soundSheet("Save as a scenario"))[4]).toEqual(
      expect.arrayContaining([omr(2500), omr(1870)]),
    );
    await openView(sandbox, "What matters most");
    await soundSheet("Write to sheets");
    expect(await troublesOn(sandbox, "Sweep")).toEqual([]);
    await openView(sandbox, "Reach a target");
    await sandbox.pane.getByLabel("Measurement").selectOption("wm");
    await sandbox.pane.getByLabel("Target rating").fill(String(omr(2300)));
    await button(sandbox, "Find the value").click();
    await soundSheet("Write a sheet");
    await openView(sandbox, "Best inventory");
    expect((await soundSheet("Create her inventory sheet")).flat()).toContain(omr(2500));
  });
});

describe("500 PHRF boats", () => {
  const base = (boat: number) => 30 + (boat % 200);
  // SACF is 0.9503, for which Table 1 gives +4.
  const rating = (boat: number) => base(boat) + 4;

  beforeAll(async () => {
    await openEmpty();
    await bringBoats(sandbox, "PHRF", [
      ["Boat", "Sail", "Base rating", "I", "J", "P", "E", "LP", "DISPL"],
      ...BOATS.map((n) => [`Cirrus ${n}`, `USA ${n}`, base(n), 40, 9, 35, 12, 12.15, 8000]),
    ]);
  }, PATIENCE_MS);
  afterAll(() => sandbox.close());

  test("are rated in the register and on the fleet sheet", async () => {
    for (const sheet of ["PHRF register", "PHRF fleet"])
      expect(await sandbox.read(sheet, "A4:B503")).toEqual(BOATS.map((n) => [`Cirrus ${n}`, rating(n)]));
  });

  test("are found by a what-if sheet, by name or sail number", async () => {
    await openView(sandbox, "Free room");
    await choose("Cirrus 499, USA 499");
    const first = await soundSheet("Write a sheet");
    await sandbox.write("Free room", "B3", [["usa-299"]]);
    // She has the same base rating and sails.
    expect((await sandbox.read("Free room")).slice(3)).toEqual(first.slice(3));
    await sandbox.write("Free room", "B3", [["Nobody"]]);
    expect(await sandbox.cellNote("Free room", "A5")).toContain("Nobody");
  });
});
