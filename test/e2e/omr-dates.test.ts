// The day for which a boat is rated decides her ten-year penalty (§6.4). The boat is made up.
import { addYears, isoDate } from "../../src/tables/dates";
import { today } from "../../taskpane/today";
import { recordsOf } from "../support/tables";
import { openSandbox, type Sandbox } from "./support";
import { button, openView } from "./support/pane";
import { bringBoats, makeSheet } from "./support/registers";

// RSA = 40 + 20 + 0.3 × (80 − 20) = 78, and the crew counts for 240 + 3 × 4 kg.
const omr = (wm: number) => Number(((0.93 * 10 ** 0.3 * 78 ** 0.4) / (wm + 252) ** 0.325).toFixed(3));
const [PLAIN, PENALISED] = [omr(2000), omr(0.85 * 2000)];
const [AHEAD, PAST] = [addYears(today() + 30, -10), addYears(today() - 30, -10)];

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
  await bringBoats(sandbox, "OMR", [
    ["Boat", "LOA", "WM", "WCD", "NC", "MSAM", "MSAG", "MSASp", "Weighed"],
    ["Tern", 10, 2000, 240, 3, 40, 20, 80, isoDate(AHEAD)],
    ["Skua", 10, 2000, 240, 3, 40, 20, 80, isoDate(PAST)],
  ]);
}, 300_000);
afterAll(() => sandbox.close());

const ratings = async () => (await sandbox.read("OMR register", "B4:B5")).flat();
const warning = async () => (await sandbox.read("OMR register", "C1"))[0][0];
const eventRating = async () => recordsOf(await sandbox.read("Cup", "I4:Q5"))[0];

test("declarations ask for the event's date, and are rated for it", async () => {
  const anniversary = addYears(AHEAD, 10);
  await openView(sandbox, "OMR regatta declarations");
  await sandbox.pane.getByLabel("Name of the event").fill("Cup");
  await sandbox.pane.getByRole("checkbox", { name: "Tern" }).check();
  await sandbox.pane.getByLabel("Event date").fill("soon");
  await button(sandbox, "Create the declarations sheet").click();
  expect(await sandbox.pane.getByRole("alert").innerText()).toMatch(/Event date.*soon/);
  await sandbox.pane.getByLabel("Event date").fill(isoDate(anniversary + 1));
  await makeSheet(sandbox, "Create the declarations sheet");
  await sandbox.screenshot("omr-event-date");
  expect(await sandbox.readText("Cup", "I1:K1")).toEqual([["Event date", isoDate(anniversary + 1), ""]]);
  expect(await eventRating()).toMatchObject({ OMR: PENALISED, Notes: expect.stringMatching(/15 % penalty/) });
  expect(await ratings()).toEqual([PLAIN, PENALISED]);

  await sandbox.write("Cup", "J1", [[anniversary]]);
  expect(await eventRating()).toMatchObject({ OMR: PLAIN, Change: 0 });
  await sandbox.write("Cup", "J1", [[""]]);
  expect(await sandbox.read("Cup", "A3")).toEqual([[expect.stringMatching(/^⚠.*Rating date/)]]);
});

test("a Rating date from before a penalty is called stale, and one click rates for today", async () => {
  await sandbox.write("OMR settings", "B5", [[today() - 10]]);
  expect(await warning()).toBe("");
  await sandbox.write("OMR settings", "B5", [[today() - 60]]);
  expect(await warning()).toMatch(/^⚠ The Rating date is out of date/);
  expect(await ratings()).toEqual([PLAIN, PLAIN]);

  await sandbox.activate("OMR register");
  await openView(sandbox, "OMR register");
  const moves = sandbox.pane.getByRole("table", { name: "Ratings that would move" }).locator("tbody");
  expect((await moves.innerText()).trim()).toBe(`Skua\t${PLAIN.toFixed(3)}\t${PENALISED.toFixed(3)}`);
  await sandbox.screenshot("omr-stale-date");
  await button(sandbox, "Rate for today").click();
  await sandbox.pane
    .getByText(`The Rating date is now ${isoDate(today())}. Ratings that moved: 1.`)
    .waitFor();
  expect([await ratings(), await warning()]).toEqual([[PLAIN, PENALISED], ""]);
});
