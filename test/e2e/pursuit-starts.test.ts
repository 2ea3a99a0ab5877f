import { openSandbox, type Sandbox } from "./support";
import { button, openView } from "./support/pane";
import { createSampleRegatta, typeRow } from "./support/regatta";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 1600, height: 900 } });
});
afterAll(() => sandbox.close());

test("the scorer sets a pursuit race and prints its starts", async () => {
  await createSampleRegatta(sandbox);
  await typeRow(sandbox, "races", { Race: "9" }, { Start: "12:00", Pursuit: "yes" });
  await openView(sandbox, "Pursuit starts");
  expect(await sandbox.pane.getByRole("alert").innerText()).toContain("Distance");

  await typeRow(sandbox, "races", { Race: "9" }, { Distance: 10 });
  await button(sandbox, "Refresh").click();
  await button(sandbox, "Write a sheet to print").click();
  await sandbox.pane.getByText(/ready to print/).waitFor();
  await sandbox.screenshot("pursuit-starts");

  const cells = await sandbox.read("Pursuit starts", "A1:K40");
  const [headers, ...rows] = cells
    .slice(cells.findIndex(([first]) => first === "Sail"))
    .filter(([sail]) => sail);
  const column = (name) => rows.map((row) => Number(row[headers.indexOf(name)]));
  const ratings = column("Rating");
  expect(ratings.length).toBeGreaterThan(3);
  const longest = 6000 / Math.min(...ratings);
  expect(column("Start").map((days) => Math.round(days * 86_400) % 86_400)).toEqual(
    ratings.map((rating) => 12 * 3600 + Math.round(longest - 6000 / rating)),
  );

  await sandbox.pane.getByLabel("Round the starts").selectOption("minute");
  await sandbox.pane.getByText(/The starts are rounded to the minute/).waitFor();
  await sandbox.screenshot("pursuit-starts-by-minute");
  const shown = await sandbox.pane.getByRole("table", { name: "Pursuit starts" }).innerText();
  const minutes = Math.round((longest - 6000 / Math.max(...ratings)) / 60);
  expect(shown).toContain(`12:${String(minutes).padStart(2, "0")}:00`);
  expect(shown).not.toMatch(/:\d\d:(?!00)/);
});
