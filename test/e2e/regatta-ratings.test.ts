import { sampleFleet } from "../../src/orc/sample-fleet";
import { orcJson } from "../support/orc-files";
import { openSandbox, type Sandbox } from "./support";
import { importView } from "./support/import";
import { button, createRegister, openView } from "./support/pane";
import { addRace, createRegatta, ratingsKept, readSpill, typeRow } from "./support/regatta";

let sandbox: Sandbox;
let emptyWorkbook: string;

beforeAll(async () => {
  sandbox = await openSandbox();
  emptyWorkbook = await sandbox.saveWorkbook();
});
afterAll(() => sandbox.close());

const see = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();
const results = async (race: number, ...headers: string[]) =>
  (await readSpill(sandbox, "Results"))
    .filter(({ Race }) => String(Race) === String(race))
    .map((row) => headers.map((header) => row[header]).join(" "));
const warnings = async () =>
  (await readSpill(sandbox, "Results")).filter(({ Boat }) => /^⚠/.test(Boat)).map(({ Notes }) => Notes);

async function update(race: number) {
  await button(sandbox, `Update from race ${race}`).click();
  await see(/^The update holds/);
}

describe("a reissued certificate that lifts a boat into another class", () => {
  const SAILS = ["FIN-90101", "FIN-90102", "FIN-90103", "FIN-90104"];
  const rated = (at: number, tot: number, issue = 0) => {
    const { published, ref, issued, ...rest } = sampleFleet()[at];
    return {
      ...rest,
      ref: `${ref.slice(0, -1)}${issue ? "Z" : ref.slice(-1)}`,
      issued: issued! + issue,
      published: { ...published, base: { tod: 600 / tot, tot } },
    };
  };
  async function sail(Race: number) {
    await typeRow(sandbox, "races", { Race, Class: "A" }, { Start: "18:10" });
    await typeRow(sandbox, "races", { Race, Class: "B" }, { Start: "18:00" });
    for (const Sail of SAILS) await typeRow(sandbox, "finishes", { Race, Sail }, { Finish: "19:00" });
  }
  // Class A takes 3000 s, at 1.1 and 1.11. Class B takes 3600 s, at 0.9 and 0.91.
  const FIRST = ["A FIN-90103 3300", "A FIN-90104 3330", "B FIN-90101 3240", "B FIN-90102 3276"];
  const SHOWN = ["Class", "Sail", "Corrected (s)"];

  test("changes no race that has results, and the pane says that an update is waiting", async () => {
    const { pane } = sandbox;
    await importView(sandbox).importFiles({
      "fleet.json": orcJson([0.9, 0.91, 1.1, 1.11].map((tot, at) => rated(at, tot))),
    });
    await openView(sandbox, "Entry list");
    await pane.getByLabel("Name of the event").fill("Event");
    await pane.getByLabel("First start").fill("13.6.2026 11:00");
    await pane.getByLabel("Sail numbers").fill(SAILS.join("\n"));
    await button(sandbox, "Create the entry list").click();
    await button(sandbox, "Suggest classes").click();
    await button(sandbox, "Use these limits").click();
    await see("late entries won't move them");
    await createRegatta(sandbox, { name: "Tuesdays" });
    await sail(1);
    await ratingsKept(sandbox, 4);
    expect(await results(1, ...SHOWN)).toEqual(FIRST);

    await importView(sandbox).importFiles({ "new.json": orcJson([rated(1, 1.02, 7)]) });
    await button(sandbox, "Back").click();
    await see(/An update is waiting for Brisa/);
    expect(
      await sandbox.pane
        .getByText(/^Races sailed/)
        .last()
        .innerText(),
    ).toBe("Races sailed: 1 of 1.");
    await sandbox.activate("Ratings");
    await sandbox.screenshot("regatta-update-waiting");
    expect(await results(1, ...SHOWN)).toEqual(FIRST);
  });

  test("shows which places would move before it touches a sailed race", async () => {
    await sandbox.pane.getByText(/An update is waiting/).click();
    await see("Class: B → A");
    await see("FinRating: 0.9100 → 1.0200");
    await see("No race that has been sailed will change.");
    await sandbox.pane.getByLabel("From race").selectOption({ label: "Race 1, already sailed" });
    await see(/timed from her new class's start/);
    const moves = await sandbox.pane.getByRole("table").getByRole("row").allInnerTexts();
    expect(moves).toContain("Race 1\tBrisa\t2 (B)\t1 (A)");
    await sandbox.activate("Results");
    await sandbox.screenshot("update-ratings");
    expect(await results(1, ...SHOWN)).toEqual(FIRST);
  });

  test("holds from the next race, where she has her new class's start", async () => {
    await sandbox.pane.getByLabel("From race").selectOption({ label: "Race 2, the next" });
    await update(2);
    await addRace(sandbox);
    await sail(2);
    expect(await results(1, ...SHOWN)).toEqual(FIRST);
    expect((await results(2, ...SHOWN))[0]).toBe(`A ${SAILS[1]} ${3000 * 1.02}`);
    expect([await warnings(), await sandbox.pane.getByText(/update waiting/).count()]).toEqual([[], 0]);
    await sandbox.activate("Ratings");
    await sandbox.screenshot("regatta-ratings");
  });
});

describe("with typed ratings, and the pane never used", () => {
  test("next week's rating and class leave last week's winner alone", async () => {
    await sandbox.loadWorkbook(emptyWorkbook);
    await createRegatta(sandbox, { name: "Wednesdays", method: "PHRF ToD", boats: [] });
    await sandbox.write("Entries", "A5", [
      ["1", "Alfa", "A", null, 120],
      ["2", "Bravo", "A", null, 114],
    ]);
    await typeRow(sandbox, "races", { Race: 1 }, { Start: "18:00", Distance: 5 });
    await sandbox.write("Finishes", "A5", [
      [1, "1", "19:00"],
      [1, "2", "19:00"],
    ]);
    await ratingsKept(sandbox, 2);
    await typeRow(sandbox, "entries", { Sail: 1 }, { Rating: 99, Class: "B" });
    expect(await results(1, "Boat", "Class", "Corrected (s)")).toEqual([
      `Alfa A ${3600 - 5 * 120}`,
      `Bravo A ${3600 - 5 * 114}`,
    ]);
    expect(await warnings()).toEqual([expect.stringMatching(/^1 has a new Class, Rating in the entries/)]);
    await sandbox.activate("Entries");
    await sandbox.screenshot("regatta-retyped");

    await openView(sandbox, "Update ratings");
    await update(2);
    await addRace(sandbox);
    await typeRow(sandbox, "races", { Race: 2 }, { Start: "18:00", Distance: 5 });
    await typeRow(sandbox, "finishes", { Race: 2, Sail: 1 }, { Finish: "19:00" });
    expect(await results(2, "Boat", "Class", "Corrected (s)")).toEqual([`Alfa B ${3600 - 5 * 99}`]);
    expect([await results(1, "Boat"), await warnings()]).toEqual([["Alfa", "Bravo"], []]);
  });

  test("deleting a race's row deletes no setting", async () => {
    // Above them, the heading tells of the finishes that are left without a race.
    const settings = async () => (await sandbox.read("Settings")).slice(2);
    const before = await settings();
    await sandbox.excelRun(async (context) => {
      context.workbook.worksheets.getItem("Races").getRange("6:6").delete("Up");
      await context.sync();
    });
    expect((await sandbox.readRecords("RegattaRaces")).map(({ Race }) => Race)).toEqual([1]);
    expect(await settings()).toEqual(before);
    expect(await results(1, "Boat")).toEqual(["Alfa", "Bravo"]);
  });

  test("ratings that can't be kept are told of", async () => {
    await sandbox.protectSheet("Ratings");
    await typeRow(sandbox, "entries", { Sail: 3 }, { Class: "A", Rating: 90 });
    await typeRow(sandbox, "finishes", { Race: 1, Sail: 3 }, { Finish: "19:00" });
    await openView(sandbox, "Races");
    await see(/ratings could not be kept.*"Ratings" is protected/);
    await sandbox.protectSheet("Ratings", false);
  });
});

describe("from the OMR register", () => {
  test("a late entry gets her rating with no visit to the pane", async () => {
    await sandbox.loadWorkbook(emptyWorkbook);
    await createRegister(sandbox, "sample");
    await createRegatta(sandbox, { name: "Bay Race", boats: ["Brolga"] });
    await typeRow(sandbox, "races", { Race: 1 }, { Start: "12:00" });
    await typeRow(sandbox, "finishes", { Race: 1, Sail: "SAMPLE 1" }, { Finish: "13:00" });
    await typeRow(sandbox, "entries", { Sail: "SAMPLE 1" }, {});
    await ratingsKept(sandbox, 2);
    expect((await results(1, "Boat", "Place"))[0]).toBe("Albatross 1");
  });

  test("a race after her ten-year date warns until she has her penalty", async () => {
    const albatross = async () =>
      (await sandbox.readRecords("RegattaRatings")).find(({ Boat }) => Boat === "Albatross")!;
    const before = await albatross();
    await typeRow(sandbox, "races", { Race: 1 }, { Date: Number(before["Penalty from"]) - 1 });
    expect(await warnings()).toEqual([]);
    await typeRow(sandbox, "races", { Race: 1 }, { Date: Number(before["Penalty from"]) });
    expect(await warnings()).toEqual([
      expect.stringMatching(/SAMPLE 1 is scored without her ten-year penalty/),
    ]);

    await openView(sandbox, "Update ratings");
    await sandbox.pane.getByLabel("From race").selectOption({ label: "Race 1, already sailed" });
    await sandbox.activate("Ratings");
    await sandbox.screenshot("regatta-penalty");
    await update(1);
    // A lighter boat rates higher.
    expect((await albatross()).OMR).toBeGreaterThan(Number(before.OMR));
    expect([await warnings(), (await results(1, "Rating"))[0]]).toEqual([
      [],
      String((await albatross()).OMR),
    ]);
  });
});
