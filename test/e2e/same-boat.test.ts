import { sampleFleet } from "../../src/orc/sample-fleet";
import { orcJson, withExampleRatings } from "../support/orc-files";
import { openSandbox, type Sandbox } from "./support";
import { createEntryList, importTypes } from "./support/finrating";
import { importView } from "./support/import";
import { button, openView } from "./support/pane";
import { createRegatta, readSpill, typeRow } from "./support/regatta";

const OWNER = withExampleRatings(sampleFleet()[0]);

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 1600, height: 900 } });
  await importView(sandbox).importFiles({ "fleet.json": orcJson([OWNER]) });
  await importTypes(sandbox, "Type,FinRating\nTiira 22,0.75\n");
});
afterAll(() => sandbox.close());

test("a table boat refuses another boat's certificate, in a list that has no column for the answer", async () => {
  await createEntryList(sandbox, "Cup", [
    [OWNER.sail, "Vihuri", "Tiira 22"],
    [OWNER.sail, "", ""],
  ]);
  await sandbox.write("Cup", "G5", [["Paid"]]);
  await button(sandbox, "Refresh").click();
  await button(sandbox, `Another boat: Vihuri (${OWNER.sail})`).click();
  await sandbox.pane.getByText("Entries: 2. Flagged: 0.").waitFor();
  await sandbox.waitForCalculation();
  expect(await sandbox.readRecords("FinRatingEntries")).toMatchObject([
    { "Same boat": "no" },
    { "Same boat": "" },
  ]);
  expect((await sandbox.read("Cup", "A6:X6"))[0]).toEqual(expect.arrayContaining([0.75, "table"]));
  await sandbox.screenshot("same-boat-list");
});

test("both race, and a renamed boat is asked about before publishing", async () => {
  await createRegatta(sandbox, { name: "Tuesday" });
  await typeRow(sandbox, "finishes", { Sail: `${OWNER.sail} Vihuri` }, { Elapsed: "1:00:00" });
  await typeRow(sandbox, "finishes", { Sail: `${OWNER.sail} ${OWNER.boat}` }, { Elapsed: "1:00:00" });
  // 3600 s × 0.75, and × 0.969.
  expect(await readSpill(sandbox, "Results")).toMatchObject([
    { Boat: "Vihuri", "Corrected (s)": 2700, Notes: "" },
    { Boat: OWNER.boat, "Corrected (s)": 3488, Notes: "" },
  ]);

  await openView(sandbox, "Publish");
  await button(sandbox, "Make a web page").waitFor();
  await typeRow(sandbox, "entries", { Boat: "Vihuri" }, { Boat: "Puuska" });
  await typeRow(sandbox, "finishes", { Sail: `${OWNER.sail} Vihuri` }, { Sail: "Puuska" });
  await button(sandbox, "Refresh").click();
  await sandbox.pane.getByText(/is Vihuri, not Puuska/).waitFor();
  await button(sandbox, `The same boat: Puuska (${OWNER.sail})`).click();
  await sandbox.pane.getByText("Check these notes").waitFor({ state: "hidden" });
  expect((await readSpill(sandbox, "Results"))[0]).toMatchObject({
    Boat: "Puuska",
    "Corrected (s)": 2700,
    Notes: "",
  });
});

test("a code in a column that is typed beside the finishes is pointed out before publishing", async () => {
  await sandbox.write("Finishes", "I4", [["Status"], ["DSQ"]]);
  await button(sandbox, "Refresh").click();
  await sandbox.pane.getByText(/"DSQ" under "Status" is not read/).waitFor();
  expect((await sandbox.read("Finishes", "A2"))[0][0]).toMatch(/^⚠.*"DSQ" under "Status"/);
  await sandbox.screenshot("status-column");
});
