import { openSandbox, type Sandbox } from "./support";
import { button, createRegister, openView } from "./support/pane";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
});
afterAll(() => sandbox.close());

async function choose(name: string) {
  const boats = sandbox.pane.getByLabel("Boat", { exact: true });
  await boats.selectOption(await boats.locator("option", { hasText: name }).getAttribute("value"));
}

test("an owner lists her sails, and sees the best inventories in the pane and on the sheet", async () => {
  const { pane } = sandbox;
  await createRegister(sandbox, "sample");
  await openView(sandbox, "Best inventory");
  await pane.getByText("We predict ratings, not boat speed.").waitFor();
  await choose("Brolga");
  await button(sandbox, "Create her inventory sheet").click();
  // With and without her spinnaker and her screacher.
  await pane.getByText(/^Combinations rated: 4\./).waitFor();
  const asRegistered = (await sandbox.read("Inventory", "M6:Q7")).map((row) => row.slice(1));
  expect(asRegistered[1]).toEqual(asRegistered[0]);

  await sandbox.write("Inventory", "A11:E13", [
    ["Small jib", "genoa", "", 9, ""],
    ["Big kite", "spinnaker", "", 85, 9],
    ["Raft", "equipment", "", "", "heavy"],
  ]);
  await button(sandbox, "Rate again").click();
  await pane.getByText('Raft: Weight is "heavy"; expected a number.').waitFor();
  await sandbox.write("Inventory", "E13", [[35]]);
  await button(sandbox, "Rate again").click();
  // Three ways with two genoas, and four optional items: 3 × 2⁴.
  await pane.getByText(/^Combinations rated: 48\./).waitFor();
  await pane.getByRole("img", { name: /^Chart of rating/ }).waitFor();
  await sandbox.screenshot("inventory-items");

  const onSheet = (await sandbox.readText("Inventory", "M6:S60")).filter(([standing]) => standing);
  expect(onSheet[0][5]).toMatch(/^ⓘ We predict ratings, not boat speed\./);
  const table = pane.getByRole("table", { name: "Inventories" });
  expect(await table.locator("td:nth-child(3)").allTextContents()).toEqual(onSheet.map((row) => row[2]));
  await sandbox.write("Inventory", "N3", [["all"]]);
  expect((await sandbox.readText("Inventory", "M6:M60")).filter(([standing]) => standing)).toHaveLength(49);
  await pane
    .getByText("List all combinations")
    .evaluate((label) => label.scrollIntoView({ block: "center" }));
  await sandbox.screenshot("inventory-best");

  await createRegister(sandbox, "sample", "PHRF register");
  await openView(sandbox, "Best inventory");
  await pane.getByRole("radio", { name: "PHRF" }).check();
  await choose("Bluefish");
  await button(sandbox, "Create her inventory sheet").click();
  await pane.getByText("Combinations rated: 2. Best: 1.").waitFor();
  const [today, best] = await sandbox.read(await sandbox.activeSheet(), "L6:P7");
  expect(best).toEqual(["Best", ...today.slice(1)]);
  await sandbox.screenshot("inventory-phrf");
});
