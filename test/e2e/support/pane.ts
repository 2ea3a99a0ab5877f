import type { Sandbox } from "./sandbox";

export function button({ pane }: Sandbox, name: string | RegExp) {
  return pane.getByRole("button", { name, exact: true });
}

/** Opens a view afresh, from wherever the pane is. */
export async function openView(sandbox: Sandbox, title: string) {
  await sandbox.pane.getByRole("heading", { level: 1 }).waitFor();
  const back = button(sandbox, /^(Back|Takaisin)$/);
  if (await back.isVisible()) await back.click();
  const card = sandbox.pane.locator(`[data-views*=${JSON.stringify(JSON.stringify(title))}]`);
  const header = sandbox.pane.locator("[data-section]").filter({ has: card }).locator("h2 button");
  if ((await header.getAttribute("aria-expanded")) === "false") await header.click();
  const isFirst = (await card.innerText()) === title;
  await card.click();
  if (!isFirst) await sandbox.pane.getByRole("tablist").getByTitle(title, { exact: true }).click();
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
