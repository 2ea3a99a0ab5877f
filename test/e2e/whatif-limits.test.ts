import { recordsOf } from "../support/tables";
import { openSandbox, type Sandbox } from "./support";
import { button, createRegister, openView } from "./support/pane";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
  await createRegister(sandbox, "sample", "PHRF register");
});
afterAll(() => sandbox.close());

const shown = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();

// Alewife has J 9.4 and G 16.8. Table 3 starts when G/JS rounds to 1.801, at 16.925, and has −2 from 17.395 to 17.865.
test("a PHRF owner sees her free room, and keeps it on a sheet", async () => {
  const register = await sandbox.readTable("PhrfRegister");
  await openView(sandbox, "Free room");
  await sandbox.pane.getByLabel("Boat").selectOption({ label: "Alewife, SAMPLE 21" });
  await shown(/Now 16.8\sft. The most is 16.92\sft/);
  await button(sandbox, "Write a sheet").click();
  await shown('The answer is on the sheet "Free room"');
  const rooms = recordsOf(await sandbox.read("Free room", "A5:I10"));
  expect(rooms.find((row) => row.Measurement === "G")).toMatchObject({ Limit: 16.92, Room: 0.12 });
  expect(await sandbox.readTable("PhrfRegister")).toEqual(register);
  await sandbox.screenshot("whatif-free-room");
});

test("she finds the girth for a rating, and is told when there is none", async () => {
  const [[rating]] = await sandbox.read("PHRF register", "B4");
  await openView(sandbox, "Reach a target");
  await sandbox.pane.getByLabel("Measurement").selectOption("g");
  const ask = async (target: number) => {
    await sandbox.pane.getByLabel("Target rating").fill(String(target));
    await button(sandbox, "Find the value").click();
  };
  await ask(Number(rating) + 1);
  await shown(/^No G gives/);
  await ask(Number(rating) - 2);
  await shown("With G at 17.4 ft");
  await button(sandbox, "Write a sheet").click();
  await shown('The answer is on the sheet "Target"');
  expect(recordsOf(await sandbox.read("Target", "A7:J8"))).toMatchObject([{ Value: 17.4, To: 17.86 }]);
  await sandbox.screenshot("whatif-target");
});
