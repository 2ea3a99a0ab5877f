import fc from "fast-check";
import { writeTable } from "../../src/xlsx/files";
import { storedFormula } from "../../src/xlsx/formulas";
import { Losses } from "../../src/xlsx/losses";
import { readWorkbook } from "../../src/xlsx/read/workbook";
import { workbookOf } from "../../src/xlsx/workbook";
import { writeWorkbook } from "../../src/xlsx/write/workbook";
import {
  AS_SHOWN,
  describeLibreOffice,
  edited,
  partsOf,
  sheetOf,
  throughLibreOffice,
  validatorFaults,
  xlsxFile,
} from "../support/xlsx";
import { at, everyFeature } from "./every-feature";

const OURS = new Set(["OMR_FLEET", "OMR"]);
const file = writeWorkbook(everyFeature(), OURS);
const parts = partsOf(file);
const untidyTable = xlsxFile({
  Sheet: sheetOf("Sheet", [["Boat", "boat", "", 2026]], {
    tables: [
      {
        name: "Untidy",
        area: at("A1:D1"),
        headers: [],
        hasTotals: false,
        hasFilterButtons: false,
        style: "",
      },
    ],
  }),
});
const RESULT = {
  columns: [
    { header: "Boat", format: "text" },
    { header: "OMR", format: 3 },
    { header: "Elapsed", format: "duration" },
  ] as const,
  rows: [["=1+1", 0.85, 1.25]],
};

test("what is written is read back whole", async () => {
  const { workbook, losses } = await readWorkbook(file);
  expect(workbook).toEqual(everyFeature());
  expect(losses.kinds).toEqual([]);
});

test("any text is read back as it was", async () => {
  const texts = fc.sample(fc.string({ unit: "binary", minLength: 1 }), { seed: 7, numRuns: 500 });
  const { workbook } = await readWorkbook(
    xlsxFile({ Texts: texts.map((value) => [value, { formula: "A1", value }]) }),
  );
  expect(workbook.sheets[0].cells.map(({ value }) => value)).toEqual(texts.flatMap((text) => [text, text]));
});

test("Microsoft's validator passes what we write, and fails a file that is wrong", async () => {
  const wrong = edited(file, {
    "xl/worksheets/sheet1.xml": (xml) => xml.replace("<sheetData>", "<boat/><sheetData>"),
  });
  const faults = validatorFaults(
    file,
    untidyTable,
    xlsxFile({ Empty: [] }),
    await writeTable(RESULT, "OMR"),
    wrong,
  );
  expect(faults).toEqual([expect.stringContaining("boat")]);
});

test("a custom function and its spill are stored as Excel stores them", () => {
  expect(parts["xl/worksheets/sheet2.xml"]).toContain(
    '<c r="E2" t="str" cm="1"><f t="array" ref="E2:F4">_xldudf_OMR_FLEET(Boats[#All])</f><v>Boat</v></c>',
  );
  expect(parts["xl/worksheets/sheet2.xml"]).toContain('<c r="F3"><v>0.85</v></c>');
  expect(parts["xl/metadata.xml"]).toContain('name="XLDAPR"');
  expect(Object.keys(parts).join()).not.toContain("webextension");
});

test("a table's headers become distinct texts, in its cells and its part alike", async () => {
  const [sheet] = (await readWorkbook(untidyTable)).workbook.sheets;
  const headers = ["Boat", "boat2", "Column1", "2026"];
  expect(sheet.cells.map(({ value }) => value)).toEqual(headers);
  expect(sheet.tables).toMatchObject([{ headers, area: at("A1:D2") }]);
});

test.each([
  ["A1+SUM(B1:B9)", "A1+SUM(B1:B9)", false],
  ["SUM(A1:A9*B1:B9)", "SUM(A1:A9*B1:B9)", true],
  ['omr(9.1)&"OMR(1)"', '_xldudf_OMR(9.1)&"OMR(1)"', true],
  ["SORT(UNIQUE(A:A))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A:A))", true],
  ["LET(x, Rate, y, 2, x*y)", "_xlfn.LET(_xlpm.x, Rate, _xlpm.y, 2, _xlpm.x*_xlpm.y)", true],
  ["MAP(A1:A3,LAMBDA(n,n+1))", "_xlfn.MAP(A1:A3,_xlfn.LAMBDA(_xlpm.n,_xlpm.n+1))", true],
  ["ROWS(Results!B2#)", "ROWS(_xlfn.ANCHORARRAY(Results!B2))", true],
  ["Boats[@LOA]*2", "Boats[[#This Row],[LOA]]*2", true],
  ["OMR(9,,-2)", "_xldudf_OMR(9,,-2)", true],
  ["IF(#REF!=1,{1,2;3,4})", "IF(#REF!=1,{1,2;3,4})", true],
])("=%s is stored as %s", (shown, text, isArray) => {
  expect(storedFormula(shown, OURS)).toEqual({ text, isArray });
});

test("a formula that Excel couldn't read is saved as its text, and reported", async () => {
  const losses = new Losses();
  const bytes = writeWorkbook(
    workbookOf([sheetOf("Sums", [[1, { formula: "SUM(1;;", value: 0 }]])]),
    OURS,
    losses,
  );
  expect(losses.describe()).toEqual(["Formulas that Excel can't read are saved as text: Sums!B1."]);
  expect((await readWorkbook(bytes)).workbook.sheets[0].cells[1]).toEqual({
    row: 0,
    column: 1,
    value: "=SUM(1;;",
  });
});

test("a text that is too long for a cell is refused, not cut", () => {
  expect(() => xlsxFile({ Notes: [["", "x".repeat(32_768)]] })).toThrow(
    'Cell B1 of sheet "Notes" has more than 32767',
  );
});

describeLibreOffice("LibreOffice", () => {
  test("shows a result's text as text, and its numbers in their formats", async () => {
    const csv = throughLibreOffice(await writeTable(RESULT, "OMR"), "xlsx", AS_SHOWN);
    expect(String(csv).trim().split(/\r?\n/)).toEqual(["Boat,OMR,Elapsed", "=1+1,0.850,30:00:00"]);
  });

  test("saves our file so that we read its parts again", async () => {
    const { workbook } = await readWorkbook(throughLibreOffice(file, "xlsx", "xlsx"));
    const [, given] = (everyFeature() as never as typeof workbook).sheets;
    const { merges, tables, cells, validations, highlights, page, columns } = workbook.sheets[1];
    expect(merges).toEqual(given.merges);
    expect(tables).toMatchObject([{ name: "Boats", area: at("A2:C4") }]);
    expect(cells.find(({ formula }) => formula)).toMatchObject({
      formula: expect.stringMatching(/^OMR_FLEET\(/),
      spill: at("E2:F4"),
    });
    expect(cells.find(({ column, row }) => row === 3 && column === 2)?.style).toMatchObject({
      fill: "#17365D",
      wrap: true,
    });
    expect(validations.map(({ formulas }) => formulas)).toEqual(
      given.validations.map(({ formulas }) => formulas),
    );
    expect(highlights.map(({ formula }) => formula)).toEqual(given.highlights.map(({ formula }) => formula));
    expect(page).toMatchObject({
      orientation: "landscape",
      fit: { wide: 1, tall: 0 },
      printArea: at("A1:F5"),
    });
    expect(columns).toContainEqual({ start: 7, end: 7, isHidden: true });
    expect(workbook.properties["Scratchsheet format"]).toBe(1);
  });
});
