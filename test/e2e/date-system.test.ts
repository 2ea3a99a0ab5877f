import { openSandbox, type Sandbox } from "./support";
import { button, createRegister, openView } from "./support/pane";

const IN_PANE = /This workbook uses the 1904 date system/;
const ON_SHEET = expect.stringMatching(/^⚠ Dates here may be four years out/);

let sandbox: Sandbox;
afterEach(() => sandbox.close());

test("a workbook in the 1904 system is warned of in the pane and on the sheets with dates", async () => {
  sandbox = await openSandbox({ dates: "1904" });
  const { pane } = sandbox;
  await pane.getByText(IN_PANE).waitFor();
  await button(sandbox, "Try a sample fleet").click();
  await pane.getByText(/The made-up boats/).waitFor();
  expect(await sandbox.read("Sample fleet", "A1:A3")).toEqual([[ON_SHEET], [""], ["Ref"]]);
  await sandbox.screenshot("1904-certificates");

  await createRegister(sandbox, "sample");
  await button(sandbox, "What to do").click();
  expect(await pane.getByText(IN_PANE).innerText()).toContain('Turn off "Use 1904 date system"');
  expect(await sandbox.read("OMR register", "D1")).toEqual([[ON_SHEET]]);
  expect(await sandbox.read("OMR settings", "A2")).toEqual([[ON_SHEET]]);
  await sandbox.screenshot("1904-register");

  await openView(sandbox, "OMR certificate");
  await pane
    .getByRole("combobox", { name: "Boat", exact: true })
    .selectOption({ label: "Albatross, SAMPLE 1" });
  await button(sandbox, "Issue the certificate").click();
  await sandbox.page.waitForFunction(() => window.sandbox.sheetNames().includes("Certificate Albatross"));
  expect(await sandbox.readFormulas("Certificate Albatross", "A2")).toEqual([[ON_SHEET]]);
  expect(await pane.getByText(IN_PANE).count()).toBe(1);
  await sandbox.screenshot("1904-certificate");
});

test("a workbook in the 1900 system shows no warning", async () => {
  sandbox = await openSandbox();
  await createRegister(sandbox, "sample");
  expect(await sandbox.pane.getByText(IN_PANE).count()).toBe(0);
  expect(await sandbox.read("OMR register", "D1")).toEqual([[expect.stringMatching(/^To add a boat/)]]);
  expect(await sandbox.read("OMR settings", "A2")).toEqual([[""]]);
  expect(await sandbox.readFormulas("OMR settings", "A2")).toEqual([[expect.stringContaining("1904")]]);
  await sandbox.screenshot("1900-register");
});
