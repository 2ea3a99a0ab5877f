import { openSandbox, type Sandbox } from "./support";
import { button, openView } from "./support/pane";
import { addRace, createRegatta, ratingsKept, readSpill, typeRow } from "./support/regatta";

let sandbox: Sandbox;

beforeAll(async () => {
  sandbox = await openSandbox();
});
afterAll(() => sandbox.close());

const see = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();
/** The sandbox takes long to format both results afresh. */
const SLOW = 300_000;
jest.setTimeout(2 * SLOW);
const SAILS = ["1", "2", "3"];

/** Each boat's rating in a race, by sail number. */
async function ratings(scoring: string, race: number) {
  const rows = (await readSpill(sandbox, "Results")).filter(
    ({ Scoring, Race }) => Scoring === scoring && String(Race) === String(race),
  );
  return SAILS.map((sail) => Number(rows.find(({ Sail }) => String(Sail) === sail)?.Rating));
}

const warnings = async () =>
  (await readSpill(sandbox, "Results")).filter(({ Boat }) => /^⚠/.test(Boat)).map(({ Notes }) => Notes);

async function sail(Race: number) {
  await typeRow(sandbox, "races", { Race }, { Start: "18:00" });
  for (const Sail of SAILS) await typeRow(sandbox, "finishes", { Race, Sail }, { Finish: "19:00" });
}

test("a scoring that is added after a race gets its ratings, and keeps them when one is retyped", async () => {
  const { pane } = sandbox;
  await createRegatta(sandbox, { name: "Wednesdays", method: "ToT", boats: [] });
  await sandbox.write("Entries", "A5", [
    ["1", "Alfa"],
    ["2", "Bravo"],
    ["3", "Charlie"],
  ]);
  for (const [at, Sail] of SAILS.entries())
    await typeRow(sandbox, "entries", { Sail }, { Rating: [0.8, 0.9, 1][at] });
  await sail(1);
  await ratingsKept(sandbox, 3);

  await openView(sandbox, "Scorings");
  await pane
    .getByLabel("Score the same finishes as")
    .selectOption({ label: "A progressive handicap, such as PHS" });
  await pane.getByLabel("Progressive").selectOption("ECHO");
  await pane.getByLabel("Name of the new scoring").fill("ECHO");
  await pane.getByLabel("Name of the present scoring").fill("IRC");
  await button(sandbox, "Add the scoring").click();
  const outcome = pane.getByText(/has been added/).or(pane.getByRole("alert"));
  expect(await outcome.first().innerText({ timeout: SLOW })).toMatch(/^ECHO has been added/);
  await openView(sandbox, "Update ratings");
  await see(/are up to date/);
  expect((await sandbox.readRecords("RegattaRatings")).map((row) => row["Typed rating: ECHO"])).toEqual([
    0.8, 0.9, 1,
  ]);

  await typeRow(sandbox, "entries", { Sail: 1 }, { Rating: 0.95, ECHO: 1.125 });
  expect([await ratings("IRC", 1), await ratings("ECHO", 1)]).toEqual([
    [0.8, 0.9, 1],
    [0.8, 0.9, 1],
  ]);
  expect(await warnings()).toEqual([expect.stringMatching(/^1 has a new Rating, ECHO in the entries/)]);
});

test("Update ratings shows what would move in each, and holds from the next race", async () => {
  const { pane } = sandbox;
  await openView(sandbox, "Update ratings");
  await see("ECHO: 0.8 → 1.125");
  // In equal times all sail to the mean, 0.9, and move a quarter of the way there.
  await see(/starts again from 1.125, in place of the 0.825/);
  await sandbox.activate("Results");
  await sandbox.screenshot("update-two-scorings");
  await pane.getByLabel("From race").selectOption({ label: "Race 1, already sailed" });
  expect(await pane.getByRole("table").getByRole("row").allInnerTexts()).toEqual(
    expect.arrayContaining(["IRC: Race 1\tAlfa\t1\t2", "ECHO: Race 1\tAlfa\t1\t3"]),
  );
  await sandbox.screenshot("update-two-scorings-moves");

  await pane.getByLabel("From race").selectOption({ label: "Race 2, the next" });
  await button(sandbox, "Update from race 2").click();
  await see(/^The update holds/);
  await addRace(sandbox);
  await sail(2);
  expect([await ratings("IRC", 2), await ratings("ECHO", 2), await ratings("ECHO", 1)]).toEqual([
    [0.95, 0.9, 1],
    [1.125, 0.9, 0.975],
    [0.8, 0.9, 1],
  ]);
  expect(await warnings()).toEqual([]);
  await sandbox.activate("Ratings");
  await sandbox.screenshot("ratings-two-scorings");
});
