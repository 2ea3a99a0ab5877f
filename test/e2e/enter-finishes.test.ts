import { durationText } from "../../src/tables/display";
import { openSandbox, type Sandbox } from "./support";
import { axeFindings, tooWide } from "./support/accessibility";
import { button, openView } from "./support/pane";
import { createRegatta, readSpill } from "./support/regatta";

/** A made-up fleet. As in a real one, numbers share their first digits, and some their last. */
const SAILS =
  `FIN-10245 FIN-10318 FIN-11207 FIN-11872 FIN-12045 FIN-12466 FIN-12901 FIN-13350 FIN-13577 FIN-14123
  FIN-14188 FIN-14730 FIN-15002 FIN-15219 FIN-15664 FIN-2245 FIN-3891 FIN-4456 FIN-5120 FIN-6038 FIN-6983
  FIN-7714 FIN-8207 FIN-8562 FIN-9349 FIN-9901 SWE-10876 EST-4471`.split(/\s+/);
const NAMES =
  `Aava Brisa Carmen Delfiini Eos Fanny Gaia Haahka Ilmatar Joiku Kajo Loisto Merituuli Nella Oosa Puhuri
  Quattro Riemu Sirius Tiira Usva Viima Wilma Xenia Ylva Zefyr Ärjy Öljy`.split(/\s+/);
const START = 18 * 3600;
const FLEET = SAILS.map((sail, at) => {
  const turn = (at * 11) % SAILS.length;
  // From 18:51:07 to 19:42:52.
  return { sail, name: NAMES[at], rating: (850 + ((at * 37) % 200)) / 1000, elapsed: 3067 + 115 * turn };
});

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
  await createRegatta(sandbox, { name: "Tuesdays", method: "ToT", boats: [] });
  const [headers] = await sandbox.readTable("RegattaEntries");
  const rows = FLEET.map(({ sail, name, rating }) =>
    headers.map((header) => ({ Sail: sail, Boat: name, Rating: rating })[String(header)] ?? null),
  );
  await sandbox.write("Entries", "A5", rows);
});
afterAll(() => sandbox.close());

const box = () => sandbox.pane.getByRole("combobox", { name: "Boat, then time or code" });
const written = () => sandbox.pane.getByText("Everything is in the workbook.").waitFor();
const finishes = async (race: number) =>
  (await sandbox.readRecords("RegattaFinishes")).filter(
    (row) => row.Race === race && (row.Finish || row.Code),
  );
const focused = () => box().and(sandbox.pane.locator(":focus")).waitFor();

async function enter(...lines: string[]) {
  for (const line of lines) await sandbox.page.keyboard.type(`${line}\n`);
}

async function audit(name: string) {
  await sandbox.screenshot(name);
  expect([...(await axeFindings(sandbox)), ...(await tooWide(sandbox))]).toEqual([]);
}

test("28 finishers take at most 10 keys each, and no mouse", async () => {
  const { keyboard } = sandbox.page;
  await openView(sandbox, "Enter finishes");
  await focused();
  const keys = await sandbox.paneFrame.evaluateHandle(() => {
    const count = { pressed: 0 };
    window.addEventListener("keydown", () => count.pressed++, true);
    return count;
  });
  // The race has no start yet. Its field is above the box.
  await keyboard.press("Shift+Tab");
  await keyboard.press("Shift+Tab");
  await enter("1800");
  await focused();

  for (const { sail, name, elapsed } of [...FLEET].sort((a, b) => a.elapsed - b.elapsed)) {
    await keyboard.type(`${sail.slice(-3)} ${durationText(elapsed).slice(-5).replace(":", "")}`);
    const hers = sandbox.pane.getByRole("option", { name: `${name} (${sail})` });
    await hers.waitFor();
    while ((await hers.getAttribute("aria-selected")) !== "true") await keyboard.press("ArrowDown");
    if (name === "Aava") await audit("finishes-choice");
    await keyboard.press("Enter");
  }
  const pressed = await keys.evaluate((count) => count.pressed);
  process.stdout.write(`Keys for ${FLEET.length} finishers: ${pressed}\n`);
  expect(pressed / FLEET.length).toBeLessThanOrEqual(10);

  await written();
  const corrected = FLEET.map(({ elapsed, rating }) => Math.round(elapsed * rating));
  const expected = FLEET.map(({ name }, at) => [
    name,
    corrected[at],
    1 + corrected.filter((time) => time < corrected[at]).length,
  ]);
  const results = (await readSpill(sandbox, "Results")).map((row) => [
    row.Boat,
    row["Corrected (s)"],
    row.Place,
  ]);
  expect(results.sort()).toEqual([...expected].sort());
  const last = FLEET.findIndex(({ elapsed }) => elapsed === 3067 + 115 * 27);
  await sandbox.pane.getByRole("status").getByText(`Elapsed 1:42:52 · Place ${expected[last][2]}`).waitFor();
  await sandbox.pane.getByText("Still out (0)").waitFor();
  expect((await finishes(1)).map((row) => [row.Sail, row["Entered as"], row.Finish]).sort()).toEqual(
    FLEET.map(({ sail, name, elapsed }) => [sail, name, durationText(START + elapsed)]).sort(),
  );
  await audit("finishes-entered");
}, 300_000);

test("slips, a busy Excel, stamps and a late entrant lose nothing", async () => {
  const { keyboard } = sandbox.page;
  await openView(sandbox, "Enter finishes");
  await button(sandbox, "Add a race").click();
  await sandbox.pane.getByRole("option", { name: "Race 2", selected: true }).waitFor({ state: "attached" });
  await focused();
  await sandbox.pane.getByLabel("Start time").fill("18.00");
  await keyboard.press("Enter");
  await focused();

  await sandbox.setCellEditMode(true);
  await enter("bris 185000", "872 5100 dpi +2", "viim dnf");
  await sandbox.pane
    .getByRole("alert")
    .getByText(/A cell is being edited/)
    .waitFor();
  await audit("finishes-waiting");
  await sandbox.failWriteBatch(1);
  await sandbox.setCellEditMode(false);
  await written();
  const before = await sandbox.readTable("RegattaFinishes");
  expect(await finishes(2)).toMatchObject([
    { "Entered as": "Brisa", Finish: "18:50:00" },
    { "Entered as": "Delfiini", Finish: "18:51:00", Code: "DPI +2" },
    { "Entered as": "Viima", Code: "DNF" },
  ]);

  await enter("bris 5200");
  await sandbox.pane.getByText(/She has 18:50:00 already. Press Enter again/).waitFor();
  await audit("finishes-twice");
  await keyboard.press("Enter");
  await keyboard.type("**");
  await button(sandbox, "Stamp").click();
  await written();
  expect((await finishes(2)).map(({ Sail, Finish }) => Sail || typeof Finish)).toEqual([
    "FIN-10318",
    "FIN-11872",
    "FIN-7714",
    "string",
    "string",
    "string",
  ]);
  await enter("usva");
  await sandbox.pane.getByText("Stamped times (2)").waitFor();
  await audit("finishes-stamps");
  for (let step = 0; step < 5; step++) await keyboard.press("Control+z");
  await written();
  expect(await sandbox.readTable("RegattaFinishes")).toEqual(before);

  await keyboard.type("555 5300 5%");
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await sandbox.pane.getByLabel("Boat's name").fill("Guest");
  await sandbox.pane.getByLabel("Rating").fill("0,5");
  await audit("finishes-late");
  await keyboard.press("Enter");
  await focused();
  await keyboard.press("Enter");
  await sandbox.pane.getByRole("status").getByText("Guest (555)").waitFor();
  await written();
  // 3180 s and 5 %, × 0.5.
  expect((await readSpill(sandbox, "Results"))[0]).toMatchObject({
    Boat: "Guest",
    Place: 1,
    "Corrected (s)": 1670,
  });
}, 300_000);

test("a pasted list is previewed, and the names on the sheet follow every change", async () => {
  await button(sandbox, "Paste a list").click();
  await sandbox.pane
    .getByLabel("Sail numbers and times")
    .fill("Sail\tTime\n10245\t18:55:00\n3819\t18:56:00\n666\t18:57:00");
  await sandbox.pane.getByLabel(/^Boat for "3819/).selectOption({ label: "Enter it for Quattro (FIN-3891)" });
  await audit("finishes-paste");
  await button(sandbox, "Enter the finishes (2)").click();
  await written();
  expect(await sandbox.pane.getByLabel("Sail numbers and times").inputValue()).toBe("666 18:57:00");

  const nameOf = async (Finish: string) =>
    (await finishes(2)).find((row) => row.Finish === Finish)["Entered as"];
  expect(await nameOf("18:56:00")).toBe("Quattro");
  const row =
    5 + (await sandbox.readRecords("RegattaFinishes")).findIndex(({ Finish }) => Finish === "18:56:00");
  await sandbox.write("Finishes", `B${row}`, [["2245"]]);
  expect(await nameOf("18:56:00")).toBe("Puhuri");
  await sandbox.write("Entries", `B${5 + NAMES.indexOf("Puhuri")}`, [["Retired"]]);
  await sandbox.sortTable("RegattaFinishes", "Sail");
  expect(await nameOf("18:56:00")).toBe("Retired");
  expect(
    (await readSpill(sandbox, "Results")).filter(({ Boat }) => Boat === "Retired").map(({ Notes }) => Notes),
  ).toEqual(["", ""]);

  await openView(sandbox, "Races");
  await button(sandbox, "Laps").click();
  await sandbox.pane.getByText(/now has the column Laps/).waitFor();
  await audit("finishes-races");
}, 300_000);
