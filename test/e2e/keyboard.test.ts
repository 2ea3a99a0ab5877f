import type { Locator } from "playwright-core";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { orcJson } from "../support/orc-files";
import { openSandbox, type Sandbox } from "./support";
import { button } from "./support/pane";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
  // As F6 does in Excel. From here on there are only keys.
  await sandbox.pane.getByRole("heading", { level: 1 }).focus();
});
afterAll(() => sandbox.close());

const press = (key: string) => sandbox.page.keyboard.press(key);
const see = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();
const control = (role: "combobox" | "slider" | "tab" | "textbox", name: string | RegExp) =>
  sandbox.pane.getByRole(role, { name, exact: true });

/** Tabs to a control, forwards or backwards, without leaving the pane. */
async function reach(target: Locator, key = "Tab") {
  const element = (await target.elementHandle())!;
  for (let stop = 0; !(await element.evaluate((it) => it === document.activeElement)); stop++) {
    await press(key);
    if (stop > 60 || !(await sandbox.paneFrame.evaluate(() => document.hasFocus())))
      throw new Error(`${key} doesn't reach ${target}.`);
  }
}

async function use(name: string | RegExp, key = "Tab") {
  await sandbox.pane.getByRole("button", { name, exact: true, disabled: false }).waitFor();
  await reach(button(sandbox, name), key);
  await press("Enter");
}

test("certificates are imported from a file", async () => {
  await use("ORC certificates");
  await use("Import ORC certificates");
  await reach(control("tab", "From ORC"));
  await press("ArrowRight");
  const [chooser] = await Promise.all([sandbox.page.waitForEvent("filechooser"), use("Choose files")]);
  const buffer = Buffer.from(orcJson(sampleFleet().slice(0, 3)));
  await chooser.setFiles({ name: "fleet.json", mimeType: "application/json", buffer });
  await reach(sandbox.pane.getByRole("checkbox", { name: /^Aallotar/ }));
  await press("ArrowDown");
  await press("Space");
  await use("Import 2 certificates");
  await see(/^2 added/);
  expect((await sandbox.readRecords("Certificates")).map(({ Boat }) => Boat)).toEqual(["Aallotar", "Cirrus"]);
  await use("Back", "Shift+Tab");
});

test("an owner slides a weight, adds a sail and saves the scenario", async () => {
  await use("Owner: what if?");
  await use("Try a change");
  await use("Create with sample boats");
  await reach(control("combobox", "Boat"));
  await press("ArrowDown");

  const weight = control("textbox", /\(WM\)/);
  const before = Number(await weight.inputValue());
  await reach(control("slider", /\(WM\)/));
  for (let step = 0; step < 20; step++) await press("ArrowRight");
  expect(Number(await weight.inputValue())).toBe(before + 20);
  await see(/^Gains [\d.]+ seconds per hour/);

  await use("Add a sail");
  await sandbox.pane.getByRole("group", { name: "Add a sail" }).waitFor();
  await press("Tab");
  await press("Enter");
  await button(sandbox, / added$/).waitFor();
  await reach(control("textbox", "Name of the scenario"));
  await sandbox.page.keyboard.type("Heavier\n");
  await see("is saved on the sheet");
  expect((await sandbox.read("Scenarios Albatross")).flat()).toContain("Heavier");
  await use("Back", "Shift+Tab");
});

test("she draws the curve that a click on the second bar would", async () => {
  await use("Try a change");
  await reach(control("tab", "Try"));
  await press("ArrowRight");
  const measurement = control("combobox", "Measurement");
  const second = await measurement.locator("option").nth(1).getAttribute("value");
  await reach(measurement);
  await press("ArrowDown");
  await see(`Today ${second} is`);
  await reach(sandbox.pane.getByText("The curve's figures"));
  await press("Enter");
  expect(await sandbox.pane.getByRole("table", { name: "The curve's figures" }).isVisible()).toBe(true);
});
