import { certificatesTable } from "../../src/certificates/table";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { xlsxFile } from "../support/xlsx";
import { openSandbox, type Sandbox } from "./support";
import { importView } from "./support/import";
import { button, openView } from "./support/pane";
import { createRegatta } from "./support/regatta";

const COVER = [["Made up for a test"]];
const FLEET = sampleFleet();

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
});
afterAll(() => sandbox.close());

const click = (name: string | RegExp) => button(sandbox, name).click();
const see = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();

function choose(files: Record<string, Uint8Array>) {
  const mimeType = "application/octet-stream";
  return sandbox.pane
    .locator("input[type=file]")
    .setInputFiles(
      Object.entries(files).map(([name, bytes]) => ({ name, mimeType, buffer: Buffer.from(bytes) })),
    );
}

async function sheetsOffered(file: string) {
  await see(`Several sheets of ${file}`);
  return sandbox.pane.getByRole("region", { name: "Which sheet?" }).getByRole("button").allInnerTexts();
}

function certificateSheet(at: number) {
  const { columns, rows } = certificatesTable([FLEET[at]]);
  return [columns.map(({ header }) => header), ...rows];
}

test("each workbook with several sheets of certificates is asked about in turn", async () => {
  const view = importView(sandbox);
  await view.open("Files");
  await choose({
    "a.xlsx": xlsxFile({ Cover: COVER, Spring: certificateSheet(0), Autumn: certificateSheet(1) }),
    "b.xlsx": xlsxFile({ Cover: COVER, Boats: certificateSheet(2) }),
    "c.xlsx": xlsxFile({ East: certificateSheet(3), West: certificateSheet(4) }),
  });
  expect(await sheetsOffered("a.xlsx")).toEqual(["Spring", "Autumn"]);
  await sandbox.screenshot("sheet-chooser");
  await click("Autumn");
  expect(await sheetsOffered("c.xlsx")).toEqual(["East", "West"]);
  await click("East");
  expect(await view.finish()).toMatch(/^3 added/);
  const boats = (await sandbox.readRecords("Certificates")).map(({ Boat }) => Boat);
  expect(boats).toEqual(FLEET.slice(1, 4).map(({ boat }) => boat));
});

test("finishes with Excel's own times come in as clock times", async () => {
  await createRegatta(sandbox, { name: "Cup" });
  await openView(sandbox, "Sailwave files");
  const finishes = [
    ["RaceNo", "SailNo", "Start", "Finish"],
    [1, FLEET[1].sail, 18 / 24, (19 * 3600 + 2 * 60 + 10) / 86_400],
  ];
  await choose({ "finishes.xlsx": xlsxFile({ Cover: COVER, Finishes: finishes }) });
  await see("What finishes.xlsx would change");
  await sandbox.screenshot("sailwave-workbook");
  await click("Import");
  await see(/^Imported\./);
  expect(await sandbox.readRecords("RegattaFinishes")).toContainEqual(
    expect.objectContaining({ Sail: FLEET[1].sail, Finish: "19:02:10" }),
  );
  expect(await sandbox.readRecords("RegattaRaces")).toMatchObject([{ Start: "18:00:00" }]);
});

test("a register is brought from the sheet that the user picks", async () => {
  const boats = (name: string) => [
    ["Yacht", "Sail no", "LOA"],
    [name, "T1", 10],
  ];
  await openView(sandbox, "Bring an OMR workbook");
  await choose({ "boats.xlsx": xlsxFile({ "Last year": boats("Skua"), "This year": boats("Tern") }) });
  expect(await sheetsOffered("boats.xlsx")).toEqual(["Last year", "This year"]);
  await sandbox.screenshot("bring-sheet-chooser");
  await click("This year");
  await see("Columns matched in boats.xlsx (This year): 3 of 3.");
  await click("Next");
  await click("Create the register");
  await see("Boats brought in: 1.");
  expect(await sandbox.readRecords("OmrRegister")).toMatchObject([{ Boat: "Tern", "LOA (m)": 10 }]);
});

test("a cut-off workbook is refused, and the next one is read", async () => {
  const types = xlsxFile({
    Types: [
      ["Type", "FinRating"],
      ["Kuikka 27", 0.8431],
    ],
  });
  await openView(sandbox, "FinRating table boats");
  await choose({ "types.xlsx": types.subarray(0, types.length / 2) });
  expect(await sandbox.pane.getByRole("alert").innerText()).toMatch(/cut off/);
  await choose({ "types.xlsx": types });
  await click("Import 1 type");
  await see("Imported");
  expect(await sandbox.read(await sandbox.activeSheet(), "A2")).toEqual([["Kuikka 27"]]);
});
