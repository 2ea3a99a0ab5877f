import { openSandbox, type Sandbox } from "./support";
import { button, createRegister, openView } from "./support/pane";

let sandbox: Sandbox;

const input = (name: string | RegExp) => sandbox.pane.getByRole("textbox", { name });
const picker = () => sandbox.pane.getByRole("combobox", { name: "Boat to edit" });
const rating = () => sandbox.pane.getByRole("group", { name: "Rating" }).innerText();
const openGroup = (name: string) => button(sandbox, new RegExp(`^${name}( \\d|$)`)).click();
const boats = () => sandbox.readRecords("OmrRegister");
const boat = async (name: string) => (await boats()).find(({ Boat }) => Boat === name);

async function save(name = "Save") {
  await button(sandbox, name).click();
  await sandbox.pane.getByText("is saved in the register").waitFor();
}

beforeAll(async () => {
  sandbox = await openSandbox();
  await createRegister(sandbox, "sample");
  await openView(sandbox, "OMR boat form");
});
afterAll(() => sandbox?.close());

test("a new boat is rated as she is typed, and saved as numbers", async () => {
  await input(/^Boat/).fill("Zephyr");
  await sandbox.screenshot("form-new");
  await openGroup("Hull");
  await input("(LOA)").fill("1000");
  for (let field = 0; field < 3; field++) await sandbox.page.keyboard.press("Tab");
  expect(await input("(LOA)").getAttribute("aria-invalid")).toBe("true");
  expect(await sandbox.pane.locator("[data-highlighted=true]").textContent()).toBe("FOC");
  await sandbox.screenshot("form-hull");
  await input("(LOA)").fill("10,0");
  await sandbox.pane.getByRole("combobox", { name: "Propellers" }).selectOption("a figure of your own…");
  await input("Your own figure for Propellers").pressSequentially("0.97");
  await sandbox.screenshot("form-factor");
  await openGroup("Given outright");
  await input("(RSA)").fill("80");
  await input("(RW)").fill("3000");
  const expected = 0.97 * 0.93 * 10 ** 0.3 * (80 ** 0.4 / 3000 ** 0.325);
  expect(await rating()).toBe(`OMR ${expected.toFixed(3)}`);
  await save();
  expect(await boat("Zephyr")).toMatchObject({ "LOA (m)": 10, Propellers: 0.97, "RW (kg)": 3000 });
  await sandbox.screenshot("form-saved");
});

test("changes outlast a slip, a failed save and a sort, and reach only their own cell", async () => {
  await picker().selectOption({ label: "Brolga, SAMPLE 2" });
  await openGroup("Mainsail");
  await input("(P)").focus();
  for (let field = 0; field < 7; field++) await sandbox.page.keyboard.press("Tab");
  await sandbox.screenshot("form-mainsail");
  await input("(HB)").fill("0.9");
  await picker().selectOption({ label: "New boat" });
  await sandbox.screenshot("form-unsaved");
  await button(sandbox, "Keep editing").click();

  await sandbox.sortTable("OmrRegister", "Boat", false);
  const before = await boats();
  await sandbox.failWriteBatch(1);
  await button(sandbox, "Save").click();
  await sandbox.pane.getByRole("alert").getByText("Try again").waitFor();
  expect(await boats()).toEqual(before);
  await save();
  expect(await boats()).toEqual(
    before.map((row) =>
      row.Boat === "Brolga"
        ? { ...row, "HB (m)": 0.9, OMR: expect.any(Number), Notes: expect.any(String) }
        : row,
    ),
  );
});

test("a name that is taken needs a second word, and leaving the page loses nothing", async () => {
  await picker().selectOption({ label: "New boat" });
  await openGroup("Boat");
  await input(/^Boat/).fill("Egret");
  await openView(sandbox, "OMR boat form");
  await button(sandbox, "Save").click();
  await sandbox.pane.getByText("already has a boat named Egret").waitFor();
  await save("Save anyway");
  expect((await boats()).filter(({ Boat }) => Boat === "Egret")).toHaveLength(2);
});
