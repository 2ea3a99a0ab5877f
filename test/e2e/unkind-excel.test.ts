import { openSandbox, type Sandbox } from "./support";
import { workbookOf } from "./support/import";
import { button, createRegister, openView } from "./support/pane";
import { createSampleRegatta } from "./support/regatta";

let sandbox: Sandbox;
let empty: string;
beforeAll(async () => {
  sandbox = await openSandbox();
  empty = await sandbox.saveWorkbook();
});
afterEach(async () => {
  await sandbox.setFocus(true);
  await sandbox.breakFunctions();
  while (await button(sandbox, "Dismiss").count()) await press("Dismiss");
  await sandbox.loadWorkbook(empty);
});
afterAll(() => sandbox.close());

const SHEET = "PHRF register";
const see = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();
const press = (name: string) => button(sandbox, name).first().click();
const warnings = () => sandbox.pane.locator("[aria-live=assertive]").first().innerText();
const create = (boats: "empty" | "sample" = "sample") => createRegister(sandbox, boats, SHEET);
const cells = async (sheet: string) => (await sandbox.read(sheet)).flat();

async function repair() {
  await openView(sandbox, "Repair formulas");
  await press("Repair");
  await see(/^Formulas entered again/);
}

describe("a formula is read back", () => {
  test("and nothing is said when it works, even with no boats", async () => {
    await create("empty");
    expect(await warnings()).toBe("");
    expect(await sandbox.activeSheet()).toBe(SHEET);
  });

  test("functions that aren't registered leave the sheets, and a remedy that follows the user and works", async () => {
    await sandbox.breakFunctions("unregistered");
    await create();
    const warning = /^#NAME\? in PHRF register!\w+.*My Add-ins.*Repair formulas/;
    expect(await warnings()).toMatch(warning);
    await sandbox.screenshot("read-back-name");
    await press("Back");
    expect(await warnings()).toMatch(warning);
    await repair();
    expect(await warnings()).toMatch(warning);

    await sandbox.breakFunctions();
    await repair();
    expect(await warnings()).toBe("");
    expect(await cells(SHEET)).not.toContain("#NAME?");
  });

  test("an Excel that can't spill is named", async () => {
    await sandbox.breakFunctions("unspilled");
    await createSampleRegatta(sandbox);
    expect(await warnings()).toMatch(/^The result in Results!A4, Standings!A4 should be a table.*Excel 2019/);
    await press("Dismiss");
    expect(await warnings()).toBe("");
  });

  test("a cell that stays busy is waited for, and then reported", async () => {
    await sandbox.breakFunctions("busy");
    await Promise.all([create(), see("Waiting for Excel to calculate…")]);
    expect(await warnings()).toMatch(/^#BUSY! in PHRF register!\w+.*has not finished/);
  });

  test("cancelling that wait keeps the sheets", async () => {
    await sandbox.breakFunctions("busy");
    await Promise.all([create(), see("Waiting for Excel to calculate…").then(() => press("Cancel"))]);
    expect(await warnings()).toBe("");
    expect(await sandbox.sheetNames()).toContain(SHEET);
  });

  test("too many cells and a result without room each get their own remedy", async () => {
    const tooLarge = ["=SCRATCHSHEET_PROBE(0, AA1:AJ1000)"];
    await sandbox.write("Sheet1", "A1", [
      ["Boat", "RL", "RSA", "RW"],
      ["Aava", 10, 100, 2000],
    ]);
    await sandbox.write("Sheet1", "A4", [["=OMR_FLEET(A1:D2)"], ["Mine"], ["=OMR_RATED_LENGTH(-1)"]]);
    await sandbox.write("Sheet1", "A8", Array(5).fill(tooLarge));
    await repair();
    await sandbox.screenshot("read-back-repair");
    expect((await warnings()).split(/\s*Dismiss\s*/)).toEqual([
      expect.stringMatching(/^#CALC! in Sheet1!A8, Sheet1!A9, Sheet1!A10 and 2 more: .*Windows or Mac/),
      expect.stringMatching(/^#SPILL! in Sheet1!A4: .*Empty the cells/),
      "",
    ]);
  });
});

describe("when another workbook comes to the front", () => {
  /** How many requests add the register's sheets: one each. */
  let sheets: number;
  beforeAll(async () => {
    await create();
    sheets = (await sandbox.sheetNames()).length - 1;
    await sandbox.loadWorkbook(empty);
  });

  test("no sheet can be added, and the pane says why", async () => {
    await openView(sandbox, SHEET);
    await sandbox.setFocus(false);
    await press("Create with sample boats");
    await see(/stay in this workbook until it is done/);
    expect(await sandbox.sheetNames()).toEqual(["Sheet1"]);
  });

  test("sheets that have been added are finished, and only go unshown", async () => {
    await sandbox.loseFocusAfterWrite(sheets);
    await create();
    expect(await sandbox.activeSheet()).toBe("Sheet1");
    expect((await cells(SHEET)).filter((cell) => /^#/.test(String(cell)))).toEqual([]);
    expect(await sandbox.pane.getByRole("alert").count()).toBe(0);
  });

  test("undoing waits for the user's return, and then leaves nothing", async () => {
    const before = await workbookOf(sandbox);
    await openView(sandbox, SHEET);
    await sandbox.loseFocusAfterWrite(sheets);
    await sandbox.failWriteBatch(sheets + 2);
    await press("Create with sample boats");
    await see(/^Click a cell in this workbook/);
    await sandbox.setFocus(true);
    await see(/^That did not work/);
    expect(await workbookOf(sandbox)).toEqual(before);
  });
});

test.each([
  ["a page", () => openView(sandbox, "Check this installation")],
  ["a task", () => press("Try a sample fleet")],
])("%s whose file has left the site asks for a reload, which mends it", async (_, use) => {
  const reloaded = () => sandbox.pane.getByRole("button", { name: "Try a sample fleet" }).waitFor();
  await sandbox.paneFrame.goto(sandbox.paneFrame.url());
  await reloaded();
  await sandbox.paneFrame.waitForLoadState("networkidle");
  const hashed = /\/addin\/\d+\.[0-9a-f]{12}\.js$/;
  await sandbox.page.route(hashed, (route) => route.fulfill({ status: 404 }));
  await use();
  await see(/^A part of Scratchsheet could not be loaded.*reload the pane\.$/);
  await sandbox.screenshot("missing-file");
  await sandbox.page.unroute(hashed);
  await Promise.all([sandbox.page.waitForEvent("framenavigated"), press("Reload the pane")]);
  await reloaded();
  await use();
  await see(/^This adds a sheet|^The made-up boats/);
  // React reports an error that a boundary has caught.
  sandbox.takePageErrors();
});
