import { openSandbox, type Sandbox } from "./support";
import { button, createRegister, openView, trySample } from "./support/pane";
import { readSpill, typeRow } from "./support/regatta";
import { makeSheet } from "./support/registers";

let sandbox: Sandbox;
beforeEach(async () => {
  sandbox = await openSandbox();
});
afterEach(() => sandbox.close());

const list = (name: string) => sandbox.pane.getByRole("list", { name }).getByRole("button");
const title = () => sandbox.pane.getByRole("heading", { level: 1 }).innerText();

async function goHome() {
  await openView(sandbox, "Wind range");
  await button(sandbox, "Back").click();
}

test("the officer's sample has ratings and a certificate, and the home page then leads with the register", async () => {
  await trySample(sandbox, "register");
  await sandbox.screenshot("sample-officer");
  expect(await sandbox.activeSheet()).toBe("OMR register");
  const boats = await sandbox.readRecords("OmrRegister");
  expect(boats.map(({ OMR }) => typeof OMR)).toEqual(boats.map(() => "number"));
  const sheets = await sandbox.sheetNames();
  expect((await sandbox.read(sheets.at(-1)!)).flat()).toEqual(
    expect.arrayContaining(["Curlew", boats[2].OMR]),
  );

  await trySample(sandbox, "register");
  expect(await sandbox.sheetNames()).toEqual(sheets);
  await list("What to try next:").getByText("Reweigh a boat").click();
  expect(await title()).toBe("OMR boat form");

  await button(sandbox, "Back").click();
  expect(await sandbox.pane.getByRole("heading", { level: 2 }).first().innerText()).toBe("OMR register");
  expect(await list("What to try next:").count()).toBe(3);
  await sandbox.pane.getByText(`Boats with a rating: ${boats.length} of ${boats.length}.`).waitFor();
  await sandbox.write("OMR register", `A${4 + boats.length}`, [["Unmeasured"]]);
  await goHome();
  await sandbox.pane.getByText(`Boats with a rating: ${boats.length} of ${boats.length + 1}.`).waitFor();
  await sandbox.screenshot("home-register");
  await list("What needs action")
    .getByText(/^Boats that need action/)
    .click();
  expect(await title()).toBe("OMR register");
});

test("the scorer's sample shows standings, and the home page names a race that needs action", async () => {
  await trySample(sandbox, "regatta");
  await sandbox.screenshot("sample-scorer");
  expect(await sandbox.activeSheet()).toBe("Standings");
  const entries = await sandbox.readRecords("RegattaEntries");
  expect(await readSpill(sandbox, "Standings")).toHaveLength(entries.length);
  await sandbox.pane.getByText("Races sailed: 3 of 3. Nothing needs action.").waitFor();

  await typeRow(sandbox, "finishes", { Race: 2, Sail: "99999" }, { Finish: "'19:30:00" });
  await sandbox.page.mouse.move(100, 300);
  await sandbox.pane.getByRole("heading", { level: 1 }).hover();
  await list("What needs action").getByText("Needs action: Race 2").click();
  expect(await title()).toBe("Races");
});

test("the owner's sample prices two sails, and leaves a real register alone", async () => {
  await createRegister(sandbox, "empty");
  await sandbox.write("OMR register", "A4", [["Tern"]]);
  const hers = await sandbox.readTable("OmrRegister");
  await button(sandbox, "Back").click();
  await trySample(sandbox, "what-if");
  await sandbox.screenshot("sample-owner");
  expect(await sandbox.readTable("OmrRegister")).toEqual(hers);
  const cells = (await sandbox.readText(await sandbox.activeSheet())).flat();
  expect(cells).toEqual(expect.arrayContaining(["Longer boom", "Larger spinnaker"]));
  expect(cells.filter((cell) => /^(#|⚠)/.test(String(cell)))).toEqual([]);

  await list("What to try next:").getByText("Try a sail of your own").click();
  const chosen = sandbox.pane.getByRole("combobox", { name: "Boat", exact: true }).locator("option:checked");
  expect(await chosen.innerText()).toBe("Curlew, SAMPLE 3");
});

test("the home page quotes a declaration's note, and leads to its sheet", async () => {
  await createRegister(sandbox, "sample");
  await openView(sandbox, "OMR regatta declarations");
  await sandbox.pane.getByLabel("Name of the event").fill("Bay Race");
  await sandbox.pane.getByRole("checkbox", { name: "Albatross" }).check();
  await makeSheet(sandbox, "Create the declarations sheet");
  await sandbox.write("Bay Race", "C5", [[7]]);
  await sandbox.activate("Sheet1");
  await button(sandbox, "Back").click();
  await list("What needs action")
    .getByText(/^Albatross: NC is 7/)
    .click();
  await sandbox.page.waitForFunction(() => window.sandbox.activeSheet() === "Bay Race");
  expect(await title()).toBe("Sailing handicaps");
});

test("a form's refusal stands at the field that caused it, which takes the focus", async () => {
  /** The label of the field that has the focus, and what it says. */
  const refused = async (label: string) => {
    const field = sandbox.pane.getByLabel(label).and(sandbox.pane.locator("[aria-invalid=true]:focus"));
    return field.evaluate((box) => box.closest(".fui-Field")!.querySelector("[role=alert]")!.textContent);
  };
  await createRegister(sandbox, "sample");
  await openView(sandbox, "New regatta");
  await sandbox.pane.getByRole("checkbox", { name: /^All \(/ }).check();
  await sandbox.pane.getByLabel("Name of the regatta").fill(" ");
  await button(sandbox, "Create the regatta").click();
  expect(await refused("Name of the regatta")).toBe("Give the regatta a name.");

  await openView(sandbox, "OMR regatta declarations");
  await sandbox.pane.getByLabel("Name of the event").fill("Bay Race");
  await sandbox.pane.getByLabel("Event date").fill("the last Sunday");
  await button(sandbox, "Create the declarations sheet").click();
  expect(await refused("Event date")).toContain("the last Sunday");
  await sandbox.screenshot("field-error");

  await openView(sandbox, "OMR boat form");
  await sandbox.pane.getByRole("button", { name: /^Hull/ }).click();
  await sandbox.pane.getByLabel("(LOA)").fill("8.36");
  const second = sandbox.pane.getByLabel(/Second length/);
  await second.fill("8.41");
  expect(await second.evaluate((box) => box.closest(".fui-Field")!.textContent)).toContain(
    "Measure it again",
  );

  await openView(sandbox, "FinRating table boats");
  await sandbox.pane.getByLabel("Paste the table").fill("no table at all");
  await button(sandbox, "Read the table").click();
  expect(await refused("Paste the table")).toMatch(/\w+/);
});
