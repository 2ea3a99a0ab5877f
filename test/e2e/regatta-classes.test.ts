import { sampleFleet } from "../../src/orc/sample-fleet";
import { orcJson } from "../support/orc-files";
import { openSandbox, type Sandbox } from "./support";
import { importView } from "./support/import";
import { button, openView } from "./support/pane";
import { createRegatta, readSpill, typeRow } from "./support/regatta";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
});
afterAll(() => sandbox.close());

test("a regatta made from an entry list is scored in its classes, and publishes their limits", async () => {
  const { pane } = sandbox;
  const sails = ["FIN-90101", "FIN-90102", "FIN-90103", "FIN-90104"];
  const fleet = [0.9, 0.91, 1.1, 1.11].map((tot, at) => {
    const certificate = sampleFleet()[at];
    return { ...certificate, published: { ...certificate.published, base: { tod: 600 / tot, tot } } };
  });
  await importView(sandbox).importFiles({ "fleet.json": orcJson(fleet) });
  await openView(sandbox, "Entry list");
  await pane.getByLabel("Name of the event").fill("Event");
  await pane.getByLabel("First start").fill("13.6.2026 11:00");
  await pane.getByLabel("Sail numbers").fill(sails.join("\n"));
  await button(sandbox, "Create the entry list").click();
  await button(sandbox, "Suggest classes").click();
  await button(sandbox, "Use these limits").click();
  await pane.getByText("late entries won't move them").waitFor();

  await createRegatta(sandbox, { name: "Class Cup" });
  // With the same elapsed time, the lower rating wins each class.
  for (const Sail of sails) await typeRow(sandbox, "finishes", { Race: 1, Sail }, { Elapsed: "1:00:00" });
  expect(await readSpill(sandbox, "Standings")).toMatchObject([
    { Class: "A", Rank: 1, Sail: sails[2] },
    { Class: "A", Rank: 2, Sail: sails[3] },
    { Class: "B", Rank: 1, Sail: sails[0] },
    { Class: "B", Rank: 2, Sail: sails[1] },
  ]);

  await openView(sandbox, "Publish");
  await button(sandbox, "Write a sheet to print").click();
  await pane.getByText("is ready to print").waitFor();
  await sandbox.screenshot("published-classes");
  expect((await sandbox.read("Published results")).flat().join("|")).toMatch(
    /Class A: FinRating above 1\.0000.*Class B: FinRating up to 1\.0000.*Class: A.*Class: B/,
  );
});
