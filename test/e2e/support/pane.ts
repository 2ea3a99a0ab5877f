import type { Locator } from "playwright-core";
import { IS_TEST, type Sandbox } from "./sandbox";

export function button({ pane }: Sandbox, name: string | RegExp) {
  return pane.getByRole("button", { name, exact: true });
}

export const withMouse = (control: Locator) => control.click();

/** Clicks a control once it is enabled. It takes half the work of a click with the mouse, which waits for frames to be drawn. */
function tap(control: Locator) {
  return control.locator(":scope:enabled:not([aria-disabled=true])").dispatchEvent("click");
}

/** Opens a view afresh, from wherever the pane is. */
export async function openView(sandbox: Sandbox, title: string, press = IS_TEST ? tap : withMouse) {
  await sandbox.pane.getByRole("heading", { level: 1 }).waitFor();
  const back = button(sandbox, /^(Back|Takaisin)$/);
  if (await back.isVisible()) await press(back);
  const card = sandbox.pane.locator(`[data-views*=${JSON.stringify(JSON.stringify(title))}]`);
  const header = sandbox.pane.locator("[data-section]").filter({ has: card }).locator("h2 button");
  if ((await header.getAttribute("aria-expanded")) === "false") await press(header);
  const isFirst = (await card.innerText()) === title;
  await press(card);
  if (!isFirst) await press(sandbox.pane.getByRole("tablist").getByTitle(title, { exact: true }));
}

/** Creates a workbook's first register from the pane. */
export async function createRegister(sandbox: Sandbox, boats: "empty" | "sample", title = "OMR register") {
  await openView(sandbox, title);
  await button(sandbox, boats === "empty" ? "Create an empty register" : "Create with sample boats").click();
  await button(sandbox, "Show the register").waitFor();
  await sandbox.waitForCalculation();
}

/** Takes the home page's offer, and gives what the pane then says. Leaving a view makes that page look again. */
export async function bringUpToDate(sandbox: Sandbox) {
  await openView(sandbox, "Wind range");
  await button(sandbox, "Back").click();
  await button(sandbox, "Bring up to date").click();
  return sandbox.pane
    .getByText(/^The workbook is up to date/)
    .or(sandbox.pane.getByRole("alert"))
    .innerText();
}

export async function loadScenario(sandbox: Sandbox, boat: string, scenario: string) {
  const choose = (name: string, label: string) =>
    sandbox.pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
  await sandbox.pane.getByRole("radio", { name: "OMR" }).check();
  await choose("Boat", boat);
  await choose("Load a saved scenario", scenario);
}

/** Adds one of the home page's samples. */
export async function trySample(sandbox: Sandbox, name: "register" | "regatta" | "what-if" | "fleet") {
  await button(sandbox, `Try a sample ${name}`).click();
  await sandbox.pane.getByText("Making the sample…").waitFor({ state: "hidden" });
  await sandbox.pane.getByText("What to try next:").waitFor();
}
