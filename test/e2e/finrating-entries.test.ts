import { sampleFleet } from "../../src/orc/sample-fleet";
import { orcJson, withExampleRatings } from "../support/orc-files";
import { recordsOf } from "../support/tables";
import { openSandbox, type Sandbox } from "./support";
import { importView } from "./support/import";
import { button, openView } from "./support/pane";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 1800, height: 900 } });
});
afterAll(() => sandbox.close());

test("an organiser makes, divides and prints an entry list from imported certificates", async () => {
  const { pane } = sandbox;
  const [first, ...others] = sampleFleet();
  await importView(sandbox).importFiles({ "fleet.json": orcJson([withExampleRatings(first), ...others]) });
  await openView(sandbox, "Entry list");
  await pane.getByLabel("Name of the event").fill("Regatta");
  await pane.getByLabel("First start").fill("13.6.2026 11:00");
  await pane.getByLabel("Sail numbers").fill("FIN-90101\n90103, fin 90105\nFIN-90109\nFIN-5");
  await pane.getByLabel("Brisa, FIN-90102, DH").check();
  await button(sandbox, "Create the entry list").click();
  await pane.getByText("Entries: 6. Flagged: 2.").waitFor();
  await sandbox.waitForCalculation();
  const rows = recordsOf(await sandbox.read("Regatta", "I5:V11"));
  expect(rows[0]).toMatchObject({ Boat: "Aallotar", FinRating: 0.969, Source: "certificate" });
  expect(rows.map((row) => row.Eligible)).toEqual(["yes", "yes", "yes", "yes", "no", "no"]);
  await sandbox.screenshot("entries-live");
  await button(sandbox, "Back").click();
  await pane.getByRole("list", { name: "What needs action" }).getByText("Flagged entries: 2").click();
  await pane.getByText("Entries: 6. Flagged: 2.").waitFor();

  await button(sandbox, "Suggest classes").click();
  await button(sandbox, "Use these limits").click();
  await pane.getByText("late entries won't move them").waitFor();
  await sandbox.waitForCalculation();
  expect((await sandbox.read("Regatta", "K6:K9")).flat()).toEqual(["B", "A", "B", "A"]);

  await button(sandbox, "Write a sheet to print").click();
  await pane.getByText("is ready to print").waitFor();
  const printed = (await sandbox.read("Published entry list", "A1:I20")).flat().join("|");
  expect(printed).toMatch(/published by 2026-06-13 05:00.*Class A: FinRating above.*Aallotar.*Not eligible/);
  await sandbox.screenshot("entries-printed");
});
