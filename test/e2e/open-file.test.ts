import { readdirSync, readFileSync } from "node:fs";
import { readWorkbook } from "../../src/xlsx/read/workbook";
import { workbookOf } from "../../src/xlsx/workbook";
import { writeWorkbook } from "../../src/xlsx/write/workbook";
import { describeShared, sharedPath } from "../support/shared";
import { sheetOf, validatorFaults, xlsxFile } from "../support/xlsx";
import { at, AWKWARD_TEXTS, everyFeature } from "../xlsx/every-feature";
import { openSandbox, type Sandbox } from "./support";
import { titleBar } from "./support/files";
import { importView } from "./support/import";

let sandbox: Sandbox;
let bar: ReturnType<typeof titleBar>;
beforeAll(async () => {
  sandbox = await openSandbox({ isDrawn: true });
  bar = titleBar(sandbox.page);
});
afterAll(() => sandbox.close());

/** Opens a file, and gives the list of what it loses. */
async function open(bytes: Uint8Array) {
  await bar.open("book.xlsx", bytes);
  const losses = await bar.dialog.getByRole("listitem").allInnerTexts();
  if (losses.length > 0) await bar.answer("Work on it");
  return losses;
}

const saved = async () => (await readWorkbook((await bar.save()).bytes)).workbook;

test("every feature of a file survives the grid", async () => {
  const given = everyFeature() as never as Awaited<ReturnType<typeof saved>>;
  // These boats can't be rated, so the spill is of plain values.
  const anchor = given.sheets[1].cells.find(({ spill }) => spill)!;
  anchor.formula = '{"Boat","OMR";"Kiwi",0.85;"Tui",""}';
  expect(await open(writeWorkbook(given))).toEqual([]);
  expect((await sandbox.read("Values"))[0]).toEqual(AWKWARD_TEXTS);
  expect(await saved()).toEqual(given);
});

test("references that the grid lacks are rewritten, and functions that it lacks give way to their results", async () => {
  const table = {
    name: "Boat_list",
    area: at("A1:B3"),
    headers: [],
    hasTotals: false,
    hasFilterButtons: true,
    style: "",
  };
  const rows = [
    [
      "LOA (m)",
      "Twice",
      "",
      { formula: "A2:A3", value: 7, spill: at("D1:D2") },
      { formula: "SUM(D1#)", value: 16 },
    ],
    [
      7,
      { formula: "Boat_list[@[LOA (m)]]*2", value: 14 },
      "",
      { value: 9, isSpilled: true },
      { formula: "THEIRS(A2)", value: 70 },
    ],
    [
      9,
      { formula: "[@[LOA (m)]]*2", value: 18 },
      "",
      { formula: "SUM(Boat_list[Twice])", value: 32 },
      { formula: "E2+1", value: 5 },
    ],
  ];
  expect(await open(xlsxFile({ Boats: sheetOf("Boats", rows, { tables: [table] }) }))).toEqual([
    "Formulas that can't be calculated here are replaced by their saved results: Boats!E2.",
    "Formulas give other results here than were saved: Boats!E3 (5 → 71).",
    "References to a spill or to part of a table become fixed ranges, which won't grow: Boats!E1, Boats!D3.",
  ]);
  await sandbox.write("Boats", "A2", [[8]]);
  expect(await sandbox.read("Boats", "B1:E3")).toEqual([
    ["Twice", "", 8, 8 + 9],
    [16, "", 9, 70],
    [18, "", 16 + 18, 71],
  ]);
  await bar.save();
});

test("a name means its own workbook's cell, and not that of the one that was open before", async () => {
  for (const [cell, expected] of [
    ["$A$1", 20],
    ["$B$1", 60],
  ]) {
    const sheet = sheetOf("Data", [[10, 30, { formula: "Factor*2" }]]);
    await open(
      writeWorkbook({ ...workbookOf([sheet]), names: [{ name: "Factor", formula: `Data!${cell}` }] }),
    );
    expect(await sandbox.read("Data", "C1")).toEqual([[expected]]);
  }
});

test("an error from our own function is never hidden by its saved result", async () => {
  const losses = await open(xlsxFile({ Sheet: [["heavy", { formula: "FINRATING_TOT(A1)", value: 0.969 }]] }));
  expect(losses).toEqual(['Formulas give other results here than were saved: Sheet!B1 (0.969 → "#VALUE!").']);
  expect(await sandbox.readFormulas("Sheet", "B1")).toEqual([["=FINRATING_TOT(A1)"]]);
});

test("what is done in the grid is saved: a filled formula, and a spill that has shrunk", async () => {
  await open(
    xlsxFile({
      Sheet: [[3, { formula: "A1*2", value: 6 }, { formula: "SEQUENCE(A1)", value: 1 }], [4], [5]],
    }),
  );
  await sandbox.page.evaluate(async () => {
    const sheet = window.sandbox.api.getActiveWorkbook()!.getActiveSheet();
    await sheet.getRange("B1").autoFill(sheet.getRange("B1:B3"));
  });
  await sandbox.write("Sheet", "A1", [[2]]);
  const { cells } = (await saved()).sheets[0];
  const inColumn = (wanted: number) => cells.filter(({ column }) => column === wanted);
  expect(inColumn(1).map(({ formula, value }) => [formula, value])).toEqual([
    ["A1*2", 4],
    ["A2*2", 8],
    ["A3*2", 10],
  ]);
  expect(inColumn(2)).toMatchObject([{ value: 1, spill: at("C1:C2") }, { value: 2 }]);
});

test("keys reach the cell after a workbook in a font that is not installed has opened", async () => {
  await open(
    writeWorkbook({ ...workbookOf([sheetOf("Sheet", [[1]])]), font: { name: "No Such Font", size: 12 } }),
  );
  await sandbox.page.mouse.click(300, 300);
  await sandbox.page.keyboard.type("Kiwi", { delay: 50 });
  await sandbox.page.getByText("Editing a cell").waitFor();
  await sandbox.page.keyboard.press("Enter");
  await bar.saved();
  expect((await sandbox.read("Sheet")).flat()).toContain("Kiwi");
});

test("a file that is opened again beside a changed copy gets another name, and Ctrl+S works from the pane", async () => {
  await bar.open("book.xlsx", xlsxFile({ Sheet: [[1]] }));
  await bar.answer("Go on without saving");
  await bar.idle();
  await sandbox.pane.getByRole("button", { name: "Help" }).click();
  const { name } = await bar.downloadAfter(() => sandbox.page.keyboard.press("Control+s"));
  expect(name).toBe("book (2).xlsx");
  await bar.idle();
});

test("going back from a file leaves Previous as it was, and other files are sent to the pane", async () => {
  await bar.open("odd.xlsx", xlsxFile({ Sheet: [[{ formula: "THEIRS(1)", value: 70 }]] }));
  await bar.answer("Go back");
  await sandbox.page.locator('#title-bar button[title="Go back to book"]').waitFor();
  await bar.idle();
  await bar.open("fleet.json", Buffer.from("{}"));
  expect(await bar.dialog.innerText()).toContain("The pane brings in other files");
  await bar.answer("Close");
});

test("a file that is dropped on the pane opens, unless a drop zone takes it", async () => {
  const dropOn = (target, name: string) =>
    target.evaluate(
      (element, [bytes, fileName]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], fileName));
        element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [[...xlsxFile({ Sheet: [["Dropped"]] })], name],
    );
  await dropOn(sandbox.pane.locator("h1"), "stray.xlsx");
  await sandbox.page.waitForFunction(() => document.title.startsWith("stray "));
  await bar.idle();
  expect(await sandbox.read("Sheet")).toEqual([["Dropped"]]);

  await importView(sandbox).open("Files");
  await dropOn(sandbox.pane.getByText("You can also drop files here."), "zone.xlsx");
  await sandbox.pane.getByText("zone.xlsx:").first().waitFor();
  await bar.idle();
  expect(await bar.name.inputValue()).toBe("stray");
});

describeShared("the shared workbooks", () => {
  beforeAll(async () => {
    await sandbox.close();
    sandbox = await openSandbox();
    bar = titleBar(sandbox.page);
  });

  test("open with the values that their own programs saved, and save as valid files", async () => {
    const folder = sharedPath("data", "xlsx");
    const files: Uint8Array[] = [];
    for (const name of readdirSync(folder).filter((file) => file.endsWith(".xlsx"))) {
      const bytes = readFileSync(`${folder}/${name}`);
      await open(bytes);
      for (const sheet of (await readWorkbook(bytes)).workbook.sheets) {
        const cells = sheet.cells.filter(
          ({ value, formula = "" }) => value !== undefined && !formula.includes("RAND"),
        );
        if (cells.length === 0) continue;
        const shown = await sandbox.read(sheet.name, `A1:AZ${cells.at(-1)!.row + 1}`);
        const nearly = (value) => (typeof value === "number" ? Number(value.toPrecision(10)) : value);
        const wrong = cells.filter(({ row, column, value }) => nearly(shown[row][column]) !== nearly(value));
        expect([name, wrong]).toEqual([name, []]);
      }
      files.push((await bar.save()).bytes);
    }
    expect(files.length).toBeGreaterThan(10);
    expect(validatorFaults(...files)).toEqual([]);
  }, 600_000);
});
