import { openSandbox } from "./support";
import { button, openView } from "./support/pane";

test("the home page shows one role's tasks, and remembers whose", async () => {
  const sandbox = await openSandbox();
  const unfolded = () => sandbox.pane.getByRole("button", { expanded: true }).allInnerTexts();
  try {
    await button(sandbox, "Try a sample fleet").waitFor();
    expect(await unfolded()).toEqual([]);
    await sandbox.screenshot("home");

    await button(sandbox, "Owner: what if?").click();
    await sandbox.screenshot("home-owner");
    await openView(sandbox, "New regatta");
    await button(sandbox, "Back").click();
    expect(await sandbox.pane.locator(":focus").innerText()).toBe("New regatta");

    await sandbox.page.reload();
    await button(sandbox, "Enter finishes").waitFor();
    expect(await unfolded()).toEqual(["Club scorer"]);
    expect(await button(sandbox, "Try a change").isVisible()).toBe(false);
  } finally {
    await sandbox.close();
  }
});

test("Back works while a view is still reading the workbook", async () => {
  const sandbox = await openSandbox();
  try {
    await button(sandbox, "Try a sample fleet").waitFor();
    await sandbox.paneFrame.evaluate("Excel.run = () => new Promise(() => {})");
    for (const title of ["New regatta", "Entry list", "Cockpit card", "Largest legal sails"]) {
      await openView(sandbox, title);
      await sandbox.pane.getByText("Reading the workbook…").waitFor();
      expect(await button(sandbox, "Back").isDisabled()).toBe(false);
      await button(sandbox, "Back").click();
      expect(await sandbox.pane.locator(":focus").innerText()).toBe(title);
      expect(await button(sandbox, title).isDisabled()).toBe(false);
    }
  } finally {
    await sandbox.close();
  }
});
