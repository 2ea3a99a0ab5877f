import { sampleFleet } from "../../src/orc/sample-fleet";
import { durationText } from "../../src/tables/display";
import { orcJson } from "../support/orc-files";
import { openSandbox, type Sandbox } from "./support";
import { bytesOf } from "./support/browser";
import { importView, workbookOf } from "./support/import";
import { button, openView } from "./support/pane";
import { createRegatta, readSpill, typeRow } from "./support/regatta";

const ODD_NAME = "<b>=1+1</b>";
/** Made-up boats, with their elapsed seconds in three races. The second is sailed in light wind. */
const BOATS = [
  { sail: "FIN-90101", boat: "Äijä", base: 0.96, light: 0.9, times: [3700, 4100, undefined] },
  { sail: "FIN-90102", boat: ODD_NAME, base: 1, light: 1, times: [3600, 3600, 3500] },
  { sail: "FIN-90103", boat: "=2+2", base: 1.2, light: 1.25, times: [3050, 2900, 3000] },
];
const RACES = [0, 1, 2];
const START = 12 * 3600;

/** Elapsed time × FinRating, for the finishers, best first. */
function order(race: number) {
  return BOATS.filter(({ times }) => times[race])
    .map(({ boat, base, light, times }) => ({
      boat,
      time: Math.round(times[race] * (race === 1 ? light : base)),
    }))
    .sort((a, b) => a.time - b.time);
}

/** A point for each place, and entries + 1 for a boat that did not finish. */
const STANDINGS = BOATS.map(({ boat }) => {
  const points = RACES.map(
    (race) => order(race).findIndex((each) => each.boat === boat) + 1 || BOATS.length + 1,
  );
  return { Boat: boat, Nett: points.reduce((sum, each) => sum + each) };
}).sort((a, b) => a.Nett - b.Nett);

const CERTIFICATES = BOATS.map(({ boat, base, light }, at) => ({
  ...sampleFleet()[at],
  boat,
  published: {
    base: { tod: 600 / base, tot: base },
    light: { tod: Number((1000 / light).toFixed(1)), tot: light },
    heavy: { tod: Number((500 / base).toFixed(1)), tot: base },
  },
}));
const FINISHES = [
  "RaceNo,SailNo,Start,Finish,Code",
  ...RACES.flatMap((race) =>
    BOATS.map(({ sail, times }) => {
      const result = times[race] ? `${durationText(START + times[race])},` : ",DNF";
      return `${race + 1},${sail.slice(4)},${durationText(START)},${result}`;
    }),
  ),
].join("\r\n");

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 1440, height: 1000 } });
});
afterAll(() => sandbox.close());

async function chooseFile(text: string) {
  await openView(sandbox, "Sailwave files");
  const file = { name: "finishes.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
  await sandbox.pane.locator("input[type=file]").setInputFiles(file);
  await button(sandbox, "Start over").waitFor();
}

async function download() {
  const [file] = await Promise.all([
    sandbox.page.waitForEvent("download"),
    button(sandbox, "Download").click(),
  ]);
  return { name: file.suggestedFilename(), text: String(await bytesOf(file)) };
}

test("certificates and a Sailwave file give the standings of three races", async () => {
  await importView(sandbox).importFiles({ "fleet.json": orcJson(CERTIFICATES) });
  await createRegatta(sandbox, { name: "Kevät & Co" });
  await chooseFile(FINISHES);
  await sandbox.pane.getByText("9 new, 0 updated, 0 unchanged. New races: 2. New entries: 0.").waitFor();
  await sandbox.screenshot("sailwave-preview");
  expect(await sandbox.pane.getByLabel("with the file's ratings").count()).toBe(0);

  const before = await workbookOf(sandbox);
  await sandbox.failWriteBatch(2);
  await button(sandbox, "Import").click();
  await sandbox.pane.getByRole("alert").waitFor();
  expect((await workbookOf(sandbox)).tables).toEqual(before.tables);

  await button(sandbox, "Import").click();
  await sandbox.pane.getByText(/^Imported/).waitFor();
  await typeRow(sandbox, "races", { Race: 2 }, { Wind: "light" });
  expect(await readSpill(sandbox, "Standings")).toMatchObject(STANDINGS);
});

test("the printable sheet holds the results as values", async () => {
  await openView(sandbox, "Publish");
  await button(sandbox, "Write a sheet to print").click();
  await sandbox.pane.getByText("is ready to print").waitFor();
  const cells = await sandbox.read("Published results");
  expect(await sandbox.readFormulas("Published results")).toEqual(cells);
  expect(cells.filter(([place]) => place === 1).map((row) => row[2])).toEqual([
    STANDINGS[0].Boat,
    ...RACES.map((race) => order(race)[0].boat),
  ]);
  expect(cells.flat().join("|")).toMatch(/Provisional.*Discards: 0.*=2\+2.*Race 2.*Wind range: light/);
  await sandbox.screenshot("published-sheet");
});

test("the web page shows the same, with names as text, and fits a phone", async () => {
  await sandbox.pane.getByLabel("Final").check();
  await button(sandbox, "Make a web page").click();
  const { name, text } = await download();
  expect(name).toBe("Kevät-Co.html");
  expect(await sandbox.pane.getByLabel("The file's text").inputValue()).toBe(text);
  await sandbox.screenshot("publish-pane");

  const page = await sandbox.page
    .context()
    .browser()
    .newPage({ viewport: { width: 375, height: 1100 } });
  await page.setContent(text);
  expect(await page.locator("header").innerText()).toMatch(/^Kevät & Co\s+Final results/);
  expect(await page.locator("summary span b").allInnerTexts()).toEqual(STANDINGS.map(({ Boat }) => Boat));
  expect(await page.locator(".scroll:visible tbody th").allInnerTexts()).toEqual([
    ...RACES.flatMap((race) => order(race).map(({ boat }) => boat)),
    "Äijä",
  ]);
  expect(await page.locator("#part-3 tbody tr").allInnerTexts()).toEqual(
    order(1).map(({ time }) => expect.stringContaining(durationText(time))),
  );
  expect(await page.locator("th b, b b, script").count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await page.screenshot({ path: ".cache/screenshots/published-phone.png", fullPage: true });
  await page.setViewportSize({ width: 1000, height: 1100 });
  await page.screenshot({ path: ".cache/screenshots/published-page.png", fullPage: true });
  await page.close();
});

test("a column is published once it is ticked, and the workbook remembers that", async () => {
  const [headers] = await sandbox.readTable("RegattaEntries");
  expect(headers).toContain("Helm");
  await typeRow(sandbox, "entries", { Sail: "FIN-90101" }, { Helm: "Aino", Club: "HSS" });
  const publishedText = async () => {
    await button(sandbox, "Make a web page").click();
    return sandbox.pane.getByLabel("The file's text").inputValue();
  };
  expect(await publishedText()).toMatch(/>Aino<.*>HSS</);
  await sandbox.pane.getByLabel("Club", { exact: true }).uncheck();
  await openView(sandbox, "Races");
  await openView(sandbox, "Publish");
  expect(await sandbox.pane.getByLabel("Club", { exact: true }).isChecked()).toBe(false);
  const text = await publishedText();
  expect([text.includes("Aino"), text.includes("HSS")]).toEqual([true, false]);
});

test("a note that appears while the view is open is shown before anything is published", async () => {
  await typeRow(sandbox, "finishes", { Race: 1, Sail: "FIN-90103" }, { Finish: "late" });
  await button(sandbox, "Make a web page").click();
  await sandbox.pane.getByText("There are new notes above").waitFor();
  expect(await sandbox.pane.getByText("Check these notes").innerText()).toMatch(
    /Race 1: FIN-90103 has no points. Finish is "late"/,
  );
  expect(await button(sandbox, "Download").count()).toBe(0);
  await sandbox.screenshot("publish-notes");
});

test("the same file mends that finish, and the entries go out with their ratings", async () => {
  await chooseFile(FINISHES);
  await button(sandbox, "Import").click();
  await sandbox.pane.getByText("Imported. Finishes: 0 new, 1 updated, 8 unchanged.").waitFor();
  expect(await readSpill(sandbox, "Standings")).toMatchObject(STANDINGS);
  await button(sandbox, "Entries with ratings").click();
  expect((await download()).text).toMatch(
    /^\ufeffSailNo,Boat,Class,Fleet,Rating\n.*FIN-90103,'=2\+2,Ulappa 40 Race,,1.2\n/s,
  );
  await sandbox.screenshot("sailwave-export");
});
