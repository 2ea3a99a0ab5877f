import { sampleFleet } from "../../src/orc/sample-fleet";
import { JOBS } from "../../taskpane/shell/jobs";
import { orcJson } from "../support/orc-files";
import { openSandbox, type Sandbox } from "./support";
import { axeFindings, inDarkTheme, settled, tabFaults, tooWide } from "./support/accessibility";
import { importView } from "./support/import";
import { button, openView, withMouse } from "./support/pane";
import { createSampleRegatta, typeRow } from "./support/regatta";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 900, height: 640 } });
  // A scroll bar takes this much of the 320 px pane on Windows.
  await sandbox.paneFrame.addStyleTag({ content: "body { margin-right: 15px }" });
});
afterAll(() => sandbox.close());

let findings: string[];
beforeEach(() => void (findings = []));

/** Audits the pane as it stands. Only contrast can differ between the themes. */
async function audit() {
  await settled(sandbox);
  findings.push(...(await axeFindings(sandbox)), ...(await tooWide(sandbox)), ...(await tabFaults(sandbox)));
  const dark = await inDarkTheme(sandbox, () => axeFindings(sandbox, ["color-contrast"]));
  findings.push(...dark.map((finding) => `Dark: ${finding}`));
}

const click = (name: string | RegExp) => button(sandbox, name).first().click();
const fill = (label: string, text: string) => sandbox.pane.getByLabel(label).fill(text);
const choose = (name: string, index: number) =>
  sandbox.pane.getByRole("combobox", { name, exact: true }).selectOption({ index });
const giveFile = (text: string) =>
  sandbox.pane
    .locator("input[type=file]")
    .setInputFiles({ name: "boats.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

async function sampleBoats() {
  await audit();
  await click("Create with sample boats");
}

async function bringFile(text: string) {
  await audit();
  await giveFile(text);
  await audit();
  await click("Next");
}

/** What fills a view once it is open. The views share one workbook, and go in the home page's order. */
const FILL: Record<string, () => Promise<unknown>> = {
  async import() {
    await audit();
    await importView(sandbox).choose({ "fleet.json": orcJson(sampleFleet()) });
    await audit();
    await importView(sandbox).finish();
  },
  "omr-register": sampleBoats,
  async "omr-form"() {
    await choose("Boat to edit", 1);
    await click(/^Mainsail/);
    await fill("(P)", "tall");
    await sandbox.page.keyboard.press("Tab");
  },
  "omr-bring": () => bringFile("Boat;Weight (t);LOA;Skipper\nGull;1,2;long;Cy"),
  async "omr-audit"() {
    const [headers, ...boats] = await sandbox.readTable("OmrRegister");
    const published = boats.map((_, row) =>
      headers.map((header) => (header === "Published OMR" ? 0.8 + row / 100 : null)),
    );
    await sandbox.write("OMR register", "A4", published);
    await click("Refresh");
    await sandbox.pane.locator("canvas").waitFor();
  },
  "omr-certificate": () => choose("Boat", 1),
  "phrf-register": sampleBoats,
  async "phrf-form"() {
    await choose("Boat to edit", 1);
    await click(/^Rig/);
  },
  "phrf-bring": () => bringFile("Boat;Base rating;J\nGull;120;9"),
  "phrf-certificate": () => choose("Boat", 1),
  async "finrating-types"() {
    await audit();
    await fill("Paste the table", "Tyyppi FR,perus FR,kevyt FR,kova\nTiira 22 0,7812 0,7655 0,7934");
    await click("Read the table");
  },
  "finrating-sails": sampleBoats,
  async "finrating-wind"() {
    await fill("Lowest wind", "9");
    await fill("Highest wind", "12");
  },
  async "finrating-entries"() {
    await fill("Name of the event", "Cup");
    await fill("First start", "13.6.2026 11:00");
    await fill("Sail numbers", "FIN-90101\n90103\n90105\nFIN-90109\nFIN-5");
    await audit();
    await click("Create the entry list");
    await click("Suggest classes");
  },
  async "new-regatta"() {
    await audit();
    await createSampleRegatta(sandbox);
  },
  async "pursuit-starts"() {
    await typeRow(sandbox, "races", { Race: "9" }, { Start: "12:00", Pursuit: "yes", Distance: 10 });
    await click("Refresh");
  },
  publish: () => click(/web page/),
  async sailwave() {
    await click("Entries with ratings");
    await audit();
    await giveFile("RaceNo,SailNo,Elapsed\n5,FIN-90101,1:00:00");
  },
  async "whatif-change"() {
    await choose("Boat", 1);
    await sandbox.pane.getByRole("slider").first().press("End");
    await click("Add a sail");
    await sandbox.screenshot("add-a-sail");
  },
  async "whatif-target"() {
    await fill("Target rating", "0.9");
    await click("Find the value");
  },
  "whatif-inventory": () => click("Create her inventory sheet"),
  async "whatif-compare"() {
    await choose("Boat", 2);
    await choose("Compare with", 5);
  },
  async "whatif-replay"() {
    await choose("Your boat", 1);
    await fill("Trial rating", "0.9");
  },
  "whatif-cockpit": () => choose("Your boat", 1),
};

test("the home page, folded and open", async () => {
  await audit();
  await click("Club scorer");
  await audit();
  expect(findings).toEqual([]);
});

test.each(JOBS.flatMap(({ views }) => views))(
  "$title has no finding, and fits the pane",
  async ({ id, title }) => {
    await openView(sandbox, title, withMouse);
    await settled(sandbox);
    await FILL[id]?.();
    await audit();
    expect(findings).toEqual([]);
  },
);
