import { openSandbox, type Sandbox } from "./support";
import { button, openView } from "./support/pane";
import { createSampleRegatta, readSpill } from "./support/regatta";

const SLOW = 900_000;
const SHEETS = ["Sheet1", "Entries", "Results", "Standings"];

let sandbox: Sandbox;

beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 1280, height: 760 } });
  sandbox.page.setDefaultTimeout(SLOW);
  await createSampleRegatta(sandbox);
}, SLOW);
afterAll(() => sandbox.close());

function choose(label: string) {
  return sandbox.pane.getByLabel("Score the same finishes as").selectOption({ label });
}

async function add(expected: RegExp) {
  await button(sandbox, "Add the scoring").click();
  await sandbox.pane.getByText(expected).waitFor();
}

test(
  "a scoring is added wholly or not at all, and the user's references keep their data",
  async () => {
    const { pane } = sandbox;
    await sandbox.write("Sheet1", "A1", [["=Standings!A6", "=INDEX(Results!D:D,7)"]]);
    const workbook = async () => ({
      sheets: await sandbox.sheetNames(),
      formulas: await Promise.all(SHEETS.map((sheet) => sandbox.readFormulas(sheet, "A1:M4"))),
    });
    const [before, own, standings] = [
      await workbook(),
      await sandbox.read("Sheet1"),
      await readSpill(sandbox, "Standings"),
    ];

    await openView(sandbox, "Scorings");
    await choose("A progressive handicap, such as PHS");
    await pane.getByText("PHS will have 6 boats.").waitFor();
    // The entries' new column is the last thing to be written.
    await sandbox.protectSheet("Entries");
    await add(/"Entries" is protected/);
    expect(await workbook()).toEqual(before);
    await sandbox.protectSheet("Entries", false);

    await add(/^PHS has been added/);
    expect(await sandbox.read("Sheet1")).toEqual(own);
    const rows = await readSpill(sandbox, "Standings");
    expect(rows.slice(0, 6)).toEqual(standings.map((row) => ({ Scoring: "FinRating ToT", ...row })));
    expect(rows.slice(6).map((row) => row.Scoring)).toEqual(Array(6).fill("PHS"));
    // Avocet's 1.062 starts her in both, and the line of notes has followed their column.
    const results = await readSpill(sandbox, "Results");
    const first = results.filter((row) => row.Boat === "Avocet" && String(row.Race) === "1");
    expect(first.map((row) => row.Rating)).toEqual([1.062, 1.062]);
    expect(await sandbox.read("Results", "A2:A3")).toEqual([
      [expect.stringMatching(/^Worked out/)],
      ["Show race"],
    ]);

    await choose("Some of the races, such as a spring series");
    await pane.getByRole("textbox", { name: "Races" }).fill("1-2");
    await pane.getByLabel("Name of the new scoring").fill("Spring");
    await add(/^Spring has been added/);
    await pane.getByRole("heading", { name: "Spring (6 boats)" }).waitFor();
    await sandbox.write("Results", "B3", [[3]]);
    const scorings = (await readSpill(sandbox, "Results")).map((row) => row.Scoring);
    expect(new Set(scorings)).toEqual(new Set(["FinRating ToT", "PHS"]));
    await sandbox.screenshot("scorings");
  },
  SLOW,
);
