import { openSandbox, type Sandbox } from "./support";
import { titleBar } from "./support/files";
import { button, openView } from "./support/pane";

const _ = null;
/** Made-up boats. Tern's RL is 10 - 0.2 - 0.3 = 9.5, and Skua's is 8, not the 7.9 that is typed. */
const OWN_SHEET = [
  ["Multihull ratings", _, _, _, _, _, _, _, _, _, _, _, _, _, _],
  [_, _, "Hull", _, _, _, "Weights", _, _, "Main", "Jib", "Staysail", "Results", _, _],
  [
    "Yacht",
    "Sail no",
    "LOA",
    "FOC",
    "AOC",
    "RL",
    "WM",
    "WCD",
    "NC",
    "Area",
    "Area",
    "Area",
    "OMR",
    "TCF",
    "Skipper",
  ],
  [_, _, "m", "cm", "cm", "m", "kg", "kg", _, _, _, _, _, _, _],
  ["Tern", "T1", 10, 20, 30, 9.5, 1500, 240, 3, 40, 20, _, 0.85, 0.85, "Ann"],
  ["Skua", "S2", 8, _, _, 7.9, 900, 160, 2, 30, 15, _, 0.8, 0.8, "Bo"],
  ["Gull", "G3", 9, _, _, 9, "to weigh", 160, 2, 30, 15, 6, _, _, "Cy"],
];

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
});
afterAll(() => sandbox.close());

const click = (name: string) => button(sandbox, name).click();
const see = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();

async function column(name: string) {
  const [headers, ...rows] = await sandbox.readTable("OmrRegister");
  const at = headers.findIndex((header) => String(header).split(" (")[0] === name);
  return rows.map((row) => row[at]);
}

async function chooseFile(text: string) {
  await openView(sandbox, "Bring an OMR workbook");
  await sandbox.pane
    .locator("input[type=file]")
    .setInputFiles({ name: "boats.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
}

test("the user's sheet becomes a register, and stays as it was", async () => {
  await openView(sandbox, "Bring an OMR workbook");
  await click("Use the selection");
  await see(/"Sheet1" is empty/);
  await sandbox.write("Sheet1", "B2", OWN_SHEET);
  const before = await sandbox.readFormulas("Sheet1");
  await sandbox.select("Sheet1", "C7");
  await click("Use the selection");
  await sandbox.screenshot("bring-matches");
  await click("Next");
  await see("Cells that can't be read: 1");
  await sandbox.screenshot("bring-review");
  await click("Create the register");
  await see("Boats brought in: 3.");
  await sandbox.screenshot("bring-done");

  expect(await column("FOC")).toEqual([0.2, "", ""]);
  expect(await column("WM")).toEqual([1500, 900, "to weigh"]);
  expect(await column("RL")).toEqual(["", "", ""]);
  expect(await column("Imported RL")).toEqual([9.5, 7.9, 9]);
  expect(await column("MSAS")).toEqual(["", "", 6]);
  expect(await column("Published OMR")).toEqual([0.85, 0.8, ""]);
  expect(await column("Skipper")).toEqual(["Ann", "Bo", "Cy"]);
  expect(await sandbox.readFormulas("Sheet1")).toEqual(before);
});

test("a file updates one boat and adds another, but not after the register was sorted", async () => {
  await chooseFile("Boat;Weight (t)\nGull;1,2\n=Petrel;0,7\n");
  await click("Next");
  await see("1 to add, 1 to update, 0 unchanged.");
  await sandbox.screenshot("bring-merge");
  await sandbox.sortTable("OmrRegister", "Boat");
  await click("Fill the register");
  await see(/nothing was written/);
  await click("Change the matches");
  await click("Next");
  await click("Fill the register");
  await see("1 added, 1 updated, 0 unchanged.");
  expect(await column("Boat")).toEqual(["Gull", "Skua", "Tern", "=Petrel"]);
  expect(await column("WM")).toEqual([1200, 900, 1500, 700]);
});

test("a selection is clipped to the cells that have values", async () => {
  await sandbox.activate("Sheet1");
  await sandbox.select("Sheet1", "A1:D500");
  await openView(sandbox, "Bring an OMR workbook");
  await click("Use the selection");
  expect(await sandbox.pane.getByText(/^Columns matched/).innerText()).toBe(
    "Columns matched in Sheet1: 3 of 3.",
  );
});

test("words, a unit and an override are the user's to choose, and the matches outlive the file", async () => {
  const file = (boat: string) => `Boat,LOA,RSA,Scales (bags),RW,Props\n${boat},10,60,2000,950,Gori pair\n`;
  await chooseFile(file("Auk"));
  await sandbox.pane.getByLabel(/^D: Scales/).selectOption("wm");
  await click("Next");
  await see("Choose the unit first, for D: Scales (bags).");
  await sandbox.pane.getByLabel("Unit of D: Scales (bags)").selectOption("lb");
  await sandbox.pane.getByLabel("Propellers: Gori pair").selectOption("2 folding");
  await click("Next");
  // 2000 lb is 907.18 kg.
  await sandbox.pane.getByLabel("Use my RW for Auk: yours 950, measured 907").check();
  await click("Fill the register");
  await see("1 added");
  expect(await sandbox.activeSheet()).toBe("OMR register");

  const bar = titleBar(sandbox.page);
  const { bytes } = await bar.save();
  await bar.open("successor.xlsx", bytes);
  await chooseFile(file("Shag"));
  await see("Remembered from last time");
  await click("Next");
  await click("Fill the register");
  await see("1 added");
  const lastTwo = async (name: string) => (await column(name)).slice(-2);
  expect(await lastTwo("WM")).toEqual([907.18474, 907.18474]);
  expect(await lastTwo("Propellers")).toEqual(["2 folding", "2 folding"]);
  expect([await lastTwo("RW"), await lastTwo("Imported RW")]).toEqual([
    [950, ""],
    [950, 950],
  ]);
});
