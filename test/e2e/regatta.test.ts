import { sampleFleet } from "../../src/orc/sample-fleet";
import { orcJson } from "../support/orc-files";
import { recordsOf } from "../support/tables";
import { openSandbox, type Sandbox } from "./support";
import { importView } from "./support/import";
import { button, createRegister, openView } from "./support/pane";
import { addRace, createRegatta, createSampleRegatta, readSpill, typeRow } from "./support/regatta";

let sandbox: Sandbox;
let emptyWorkbook: string;

beforeAll(async () => {
  sandbox = await openSandbox();
  emptyWorkbook = await sandbox.saveWorkbook();
});
afterAll(() => sandbox.close());

const [AALLOTAR, BRISA, CIRRUS] = ["FIN-90101", "FIN-90102", "FIN-90103"];

async function typeRace(race: number, start: string, column: string, times: Record<string, string>) {
  await typeRow(sandbox, "races", { Race: race }, { Start: start });
  for (const [sail, time] of Object.entries(times))
    await typeRow(sandbox, "finishes", { Race: race, Sail: sail }, { [column]: time });
}

async function standings() {
  return (await readSpill(sandbox, "Standings")).map(({ Boat, Nett }) => `${Boat} ${Nett}`);
}

/** From the first race on. The sheet has the latest on top. */
async function corrected(boat: string) {
  const rows = (await readSpill(sandbox, "Results")).filter(({ Boat }) => Boat === boat);
  return rows.reverse().map((row) => row["Corrected (s)"]);
}

test("three races from imported certificates give standings, which follow a corrected finish", async () => {
  const fleet = [0.969, 1, 1.05].map((tot, at) => {
    const certificate = sampleFleet()[at];
    return { ...certificate, published: { ...certificate.published, base: { tod: 600 / tot, tot } } };
  });
  await importView(sandbox).importFiles({ "fleet.json": orcJson(fleet) });
  await createRegatta(sandbox, { name: "Harbour Cup" });
  await sandbox.screenshot("regatta-new");
  await addRace(sandbox);
  await addRace(sandbox);
  // 3600 × 0.969 = 3488, 3540 × 1 = 3540, 3420 × 1.05 = 3591.
  await typeRace(1, "12:00", "Finish", { [AALLOTAR]: "13:00:00", [BRISA]: "12.59.00", [CIRRUS]: "125700" });
  // 2145 × 0.969 = 2079, 2040 × 1 = 2040; DNF scores three entries plus one.
  await typeRace(2, "15:00", "Elapsed", { [AALLOTAR]: "35:45", [BRISA]: "34:00", [CIRRUS]: "dnf" });
  // 3488, 3540, and 3300 × 1.05 = 3465.
  await typeRace(3, "18:30", "Finish", { [AALLOTAR]: "19:30:00", [BRISA]: "19:29:00", [CIRRUS]: "19:25:00" });
  expect(await corrected("Aallotar")).toEqual([3488, 2079, 3488]);
  expect(await standings()).toEqual([`Aallotar ${1 + 2 + 2}`, `Brisa ${2 + 1 + 3}`, `Cirrus ${3 + 4 + 1}`]);
  await sandbox.activate("Finishes");
  await sandbox.screenshot("regatta-finishes");

  // Brisa's 3420 now wins race 3.
  await typeRow(sandbox, "finishes", { Race: 3, Sail: BRISA }, { Finish: "19:27:00" });
  expect(await standings()).toEqual([`Brisa ${2 + 1 + 1}`, `Aallotar ${1 + 2 + 3}`, `Cirrus ${3 + 4 + 2}`]);
});

test("a race that can't be added to one table is added to none", async () => {
  const before = await sandbox.readTable("RegattaRaces");
  await sandbox.protectSheet("Finishes");
  await button(sandbox, "Add a race").click();
  expect(await sandbox.pane.getByRole("alert").innerText()).toMatch(/"Finishes" is protected/);
  expect(await sandbox.readTable("RegattaRaces")).toEqual(before);
  await sandbox.protectSheet("Finishes", false);
});

test("the pane finds a renamed regatta, and shows a finish that needs attention", async () => {
  await typeRow(sandbox, "finishes", { Race: 3, Sail: "FIN-777" }, { Finish: "19:40:00" });
  await sandbox.write("Results", "B3", [[2]]);
  expect(await corrected("Brisa")).toEqual([2040]);
  await sandbox.renameSheet("Results", "Tulokset");
  await sandbox.excelRun(async (context) => {
    context.workbook.tables.getItem("RegattaFinishes").name = "Times";
    await context.sync();
  });
  await openView(sandbox, "Races");
  await sandbox.pane
    .getByRole("region", { name: "Race 3" })
    .getByText(/FIN-777/)
    .waitFor();
  // The results show race 2 alone.
  expect((await sandbox.read("Races", "A2"))[0][0]).toMatch(/^⚠ See the standings\..*FIN-777/);
  await sandbox.activate("Races");
  await sandbox.screenshot("regatta-races");
  await button(sandbox, "Settings").click();
  await sandbox.screenshot("regatta-settings");
  expect(await sandbox.activeSheet()).toBe("Settings");
});

test("a regatta takes its ratings from the OMR register", async () => {
  await sandbox.loadWorkbook(emptyWorkbook);
  await createRegister(sandbox, "sample");
  const [[, omr]] = (await sandbox.read("OMR register", "A4:B4")) as [[string, number]];
  await createRegatta(sandbox, { name: "Bay Race", boats: ["Albatross", "Brolga"] });
  await typeRace(1, "10:00", "Finish", { "SAMPLE 1": "12:46:40" });
  expect(await corrected("Albatross")).toEqual([Math.round(10_000 * omr)]);
  expect(await standings()).toEqual(["Albatross 1", "Brolga 3"]);
});

test("a regatta takes the OMR that an event's declared crew gives", async () => {
  await sandbox.loadWorkbook(emptyWorkbook);
  await createRegister(sandbox, "sample");
  const [[registered]] = await sandbox.read("OMR register", "B4");
  await openView(sandbox, "OMR regatta declarations");
  await sandbox.pane.getByLabel("Name of the event").fill("Event");
  await sandbox.pane.getByRole("checkbox", { name: "Albatross" }).check();
  await button(sandbox, "Create the declarations sheet").click();
  await sandbox.pane.getByText(/^Type each boat's crew/).waitFor();
  await sandbox.write("Event", "C5", [[1, 60, 300]]);
  const declared = Number(recordsOf(await sandbox.read("Event", "I4:Q5"))[0].OMR);
  expect(declared).not.toBe(registered);
  await createRegatta(sandbox, { name: "Bay Race", boats: ["Albatross"] });
  await typeRace(1, "10:00", "Finish", { "SAMPLE 1": "12:46:40" });
  expect(await corrected("Albatross")).toEqual([Math.round(10_000 * declared)]);
});

test("a regatta takes its ratings from the PHRF register, with or without spinnaker", async () => {
  await sandbox.loadWorkbook(emptyWorkbook);
  await createRegister(sandbox, "sample", "PHRF register");
  const [[first, spin], [second, , nonSpin]] = (await sandbox.read("PHRF register", "A4:C5")) as [
    string,
    number,
    number,
  ][];
  await createRegatta(sandbox, { name: "Lake Race", boats: [new RegExp(first), new RegExp(second)] });
  await typeRow(sandbox, "entries", { Boat: second }, { Spinnaker: "no" });
  const entries = await sandbox.readRecords("RegattaEntries");
  await typeRace(1, "10:00", "Finish", Object.fromEntries(entries.map(({ Sail }) => [Sail, "11:00:00"])));
  expect(await corrected(first)).toEqual([Math.round((3600 * 650) / (550 + spin))]);
  expect(await corrected(second)).toEqual([Math.round((3600 * 650) / (550 + nonSpin))]);
  await sandbox.activate("Entries");
  await sandbox.screenshot("regatta-entries");
});

test("a boat that is ticked with two certificates is entered once, and the pane says so", async () => {
  await sandbox.loadWorkbook(emptyWorkbook);
  const [standard, other] = sampleFleet();
  const doubleHanded = { ...standard, ref: "DH000000001", family: "DH" as const };
  await importView(sandbox).importFiles({ "fleet.json": orcJson([standard, doubleHanded, other]) });
  await createRegatta(sandbox, { name: "Harbour Cup" });
  await sandbox.screenshot("regatta-ticked-twice");
  expect(await sandbox.pane.getByText(/is ticked twice/).count()).toBe(1);
  expect((await sandbox.readRecords("RegattaEntries")).map(({ Sail }) => Sail)).toEqual([AALLOTAR, BRISA]);
});

test("the sample regatta is scored with nothing to attend to", async () => {
  await sandbox.loadWorkbook(emptyWorkbook);
  await createSampleRegatta(sandbox);
  const entered = (await sandbox.readRecords("RegattaEntries")).map(({ Sail }) => Sail);
  const ranked = (await readSpill(sandbox, "Standings")).filter(({ Rank }) => Rank).map(({ Sail }) => Sail);
  expect(ranked.sort()).toEqual(entered.sort());
  await openView(sandbox, "Races");
  await button(sandbox, "Standings").click();
  await sandbox.page.waitForFunction(() => window.sandbox.activeSheet() === "Standings");
  await sandbox.pane.getByText("Going there…").waitFor({ state: "detached" });
  await sandbox.screenshot("regatta-standings");
  await button(sandbox, "Results").click();
  await sandbox.page.waitForFunction(() => window.sandbox.cellNote()?.[1].includes("Blank shows all races."));
  await sandbox.select("Results", "A1");
  await sandbox.screenshot("regatta");
  expect(await sandbox.activeSheet()).toBe("Results");
  expect(await sandbox.pane.getByRole("list", { name: "Notes" }).count()).toBe(0);

  await openView(sandbox, "Publish");
  await button(sandbox, "Write a sheet to print").click();
  await sandbox.pane.getByText("is ready to print").waitFor();
  await sandbox.screenshot("regatta-published");
  expect(await sandbox.pane.getByText("Check these notes").count()).toBe(0);
});
