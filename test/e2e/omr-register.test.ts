import { today } from "../../taskpane/today";
import { openSandbox, type Sandbox } from "./support";
import { button, createRegister } from "./support/pane";

const SHEET = "OMR register";
/** A made-up boat. */
const TERN = { Boat: "Tern", "RL (m)": 10, "RSA (m²)": 60, "RW (kg)": 2000 };
const ternRating = (lf: number) => Number(((0.93 * 10 ** lf * 60 ** 0.4) / 2000 ** 0.325).toFixed(3));

let sandbox: Sandbox;
let emptyWorkbook: string;

beforeAll(async () => {
  sandbox = await openSandbox();
  emptyWorkbook = await sandbox.saveWorkbook();
});
afterAll(() => sandbox.close());

async function enterBoat(row: number, boat: Record<string, string | number>, sheet = SHEET) {
  const [headers] = await sandbox.readTable("OmrRegister");
  await sandbox.write(sheet, `A${row}`, [headers.map((header) => boat[header as string] ?? null)]);
}

async function paneRatings() {
  await button(sandbox, "Refresh").click();
  return sandbox.pane.getByRole("table", { name: "Ratings" });
}

test("an empty register rates its first boat, provisionally until the length factor is set", async () => {
  await createRegister(sandbox, "empty");
  expect(await sandbox.read(SHEET, "A3:D4")).toEqual([
    ["Boat", "OMR", "Notes", "Sail"],
    ["", "", "", ""],
  ]);
  expect(await sandbox.read("OMR settings", "A4:B5")).toEqual([
    ["Length factor", ""],
    ["Rating date", today()],
  ]);
  await enterBoat(4, TERN);
  for (const sheet of [SHEET, "OMR fleet"])
    expect((await sandbox.read(sheet)).join().match(/is provisional/g)).toHaveLength(1);
  await sandbox.write("OMR settings", "B4", [[0.25]]);
  expect(await sandbox.read(SHEET, "A4:B4")).toEqual([["Tern", ternRating(0.25)]]);
  await button(sandbox, "Show the settings").click();
  await sandbox.screenshot("omr-settings");
});

test("the pane finds the register and its settings after they are renamed", async () => {
  await sandbox.renameSheet(SHEET, "Boats");
  await sandbox.renameSheet("OMR settings", "Choices");
  await sandbox.excelRun(async (context) => {
    context.workbook.tables.getItem("OmrRegister").name = "Multihulls";
    await context.sync();
  });
  await (await paneRatings()).getByText(ternRating(0.25).toFixed(3)).waitFor();
  expect(await sandbox.pane.getByText(/^From the sheet/).innerText()).toBe('From the sheet "Boats".');
});

test("a row typed under the sample boats is rated, on both sheets", async () => {
  await sandbox.loadWorkbook(emptyWorkbook);
  await createRegister(sandbox, "sample");
  const boats = await sandbox.readRecords("OmrRegister");
  const row = 4 + boats.length;
  expect(await sandbox.read(SHEET, `A4:B${row - 1}`)).toEqual(
    boats.map(({ Boat }) => [Boat, expect.any(Number)]),
  );
  await sandbox.screenshot("omr-register");

  await sandbox.write("OMR settings", "B4", [[0.3]]);
  await sandbox.write(SHEET, `A${row}`, [["Tern"]]);
  expect(await sandbox.read(SHEET, `A${row}:C${row}`)).toEqual([["Tern", "", expect.stringMatching(/LOA/)]]);
  await (await paneRatings()).getByText("Tern").waitFor();
  await sandbox.screenshot("omr-register-new-boat");
  await enterBoat(row, TERN);
  for (const sheet of [SHEET, "OMR fleet"]) {
    expect(await sandbox.readText(sheet, `A${row}:B${row}`)).toEqual([["Tern", ternRating(0.3).toFixed(3)]]);
  }
  await sandbox.activate("OMR fleet");
  await sandbox.screenshot("omr-fleet");
});

test("the fleet sheet follows a deleted boat, and says when it has no formula for one", async () => {
  await sandbox.excelRun(async (context) =>
    context.workbook.tables.getItem("OmrRegister").rows.getItemAt(0).delete(),
  );
  expect(await sandbox.read("OMR fleet", "A4:B12")).toEqual(await sandbox.read(SHEET, "A4:B12"));
  expect(await sandbox.read("OMR fleet", "B2")).toEqual([[""]]);
  await sandbox.write("OMR fleet", "A11", [[""]]);
  expect(await sandbox.read("OMR fleet", "B2")).toEqual([[expect.stringMatching(/^⚠ Boats are missing/)]]);
});

test("the pane turns to a second register, and back to the first", async () => {
  await button(sandbox, "Create an empty register").click();
  await sandbox.pane.getByText("There are no boats yet").waitFor();
  await enterBoat(4, TERN, `${SHEET} (2)`);
  expect(await sandbox.read(`${SHEET} (2)`, "A4:B4")).toEqual([["Tern", ternRating(0.3)]]);
  const choice = sandbox.pane.getByRole("combobox", { name: "Register" });
  expect((await choice.locator("option").allInnerTexts()).sort()).toEqual([SHEET, `${SHEET} (2)`]);
  await choice.selectOption({ label: SHEET });
  await sandbox.pane.getByText("Brolga").waitFor();
});
