import { blwText, clubSeries } from "../support/blw";
import { openSandbox, type Sandbox } from "./support";
import { button, openView } from "./support/pane";
import { addRace, readSpill, typeRow } from "./support/regatta";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
});
afterAll(() => sandbox.close());

const see = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();

async function choose(text: string) {
  const file = { name: "club.blw", mimeType: "application/octet-stream", buffer: Buffer.from(text) };
  await sandbox.pane.locator("input[type=file]").setInputFiles(file);
}

async function netts(scoring: string) {
  const rows = (await readSpill(sandbox, "Standings")).filter(({ Scoring }) => Scoring === scoring);
  return Object.fromEntries(rows.map(({ Sail, Nett }) => [Sail, Nett]));
}

async function results(scoring: string, race: number) {
  const rows = await readSpill(sandbox, "Results");
  return rows.filter(({ Scoring, Race }) => Scoring === scoring && Number(Race) === race);
}

async function sail(race: number, finishes: Record<string, string>) {
  await addRace(sandbox);
  await typeRow(sandbox, "races", { Race: race }, { Start: "18:00:00" });
  for (const [Sail, Finish] of Object.entries(finishes))
    await typeRow(sandbox, "finishes", { Race: race, Sail }, { Finish });
}

test("a club leaves Sailwave, and carries on with its season", async () => {
  await openView(sandbox, "Sailwave files");
  await choose(blwText(clubSeries()).slice(0, -5));
  await see("ends in the middle of a row");
  const sheets = await sandbox.sheetNames();
  await choose(blwText(clubSeries()));
  await see("the same as Sailwave's for every competitor (8)");
  await sandbox.screenshot("sailwave-series");
  expect(await sandbox.sheetNames()).toEqual(sheets);
  await button(sandbox, "Create the regatta").click();
  await see(/^The regatta is ready/);
  await sandbox.waitForCalculation();
  expect(await netts("Cruisers HPH")).toEqual({ "IRL 1": 1, "IRL 2": 2, "IRL 3": 3, "IRL 4": 5 });
  expect(await netts("Cruisers IRC")).toEqual({ "IRL 1": 2, "IRL 2": 1 });
  expect(await netts("One-design")).toEqual({ 11: 2, 12: 1 });

  // The handicaps have moved on: the winner's up. A duty is her average, and the time limit is finishers + 1.
  const first = await results("Cruisers HPH", 1);
  await sail(2, { "IRL 1": "19:00:00", "IRL 2": "OOD", "IRL 3": "19:10:00", "IRL 4": "TLE" });
  const second = await results("Cruisers HPH", 2);
  expect(first[0]["Next rating"]).toBeGreaterThan(1);
  expect(second[0]).toMatchObject({ Sail: "IRL 1", Rating: first[0]["Next rating"] });
  const afterTwo = { "IRL 1": 1 + 1, "IRL 2": 2 + 2, "IRL 3": 3 + 2, "IRL 4": 5 + 3 };
  expect(await netts("Cruisers HPH")).toEqual(afterTwo);

  await typeRow(sandbox, "entries", { Sail: "IRL 1" }, { IRC: 0.9 });
  await openView(sandbox, "Update ratings");
  await button(sandbox, "Update from race 3").click();
  await sandbox.waitForCalculation();
  await sail(3, { "IRL 1": "19:00:00", "IRL 2": "19:00:00" });
  const ratingIn = async (race: number) =>
    (await results("Cruisers IRC", race)).find(({ Sail }) => Sail === "IRL 1")!.Rating;
  expect([await ratingIn(1), await ratingIn(2), await ratingIn(3)]).toEqual([1.05, 1.05, 0.9]);

  await sandbox.excelRun(async (context) => {
    context.workbook.tables.getItem("RegattaRaces").rows.getItemAt(2).delete();
    await context.sync();
  });
  await sandbox.waitForCalculation();
  expect(await netts("Cruisers HPH")).toEqual(afterTwo);
  expect(await results("Cruisers HPH", 1)).toEqual(first);
}, 400_000);

test("neither a sailed race nor a deleted one's finishes are taken for tonight's unannounced", async () => {
  await openView(sandbox, "Enter finishes");
  await see("Race 2 has results already");
  await button(sandbox, "Add a race").click();
  await see("already had results for race 3");
});

test("a web page is withdrawn once the results have changed", async () => {
  await typeRow(sandbox, "races", { Race: 3 }, { Start: "18:00:00" });
  await openView(sandbox, "Publish");
  await button(sandbox, "Make a web page").click();
  await button(sandbox, "Download").waitFor();
  await typeRow(sandbox, "finishes", { Race: 3, Sail: "IRL 1" }, { Finish: "19:01:00" });
  await button(sandbox, "Refresh").click();
  await button(sandbox, "Download").waitFor({ state: "detached" });
  expect(await button(sandbox, "Make a web page").count()).toBe(1);
});
