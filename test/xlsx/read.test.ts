import { readGrid, SeveralSheets } from "../../src/xlsx/files";
import { readWorkbook } from "../../src/xlsx/read/workbook";
import {
  describeLibreOffice,
  edited,
  partsOf,
  sheetOf,
  throughLibreOffice,
  xlsxFile,
  zipOf,
} from "../support/xlsx";
import { at } from "./every-feature";

const SHEET = "xl/worksheets/sheet1.xml";
const holds = (grid) => grid.some((row) => row.filter((cell) => cell === "Boat").length === 1);
const gridOf = (file, choice = {}) => readGrid(file, { holds, ...choice });
const shown = (value, format) => ({ value, style: { format } });
const BOATS = [
  ["Boat", "LOA"],
  ["Kiwi", 9.125],
];
const boats = xlsxFile({ Boats: BOATS });
const withRows = (rows: string, file = boats) =>
  edited(file, {
    [SHEET]: (xml) => xml.replace(/<sheetData>.*<\/sheetData>/s, () => `<sheetData>${rows}</sheetData>`),
  });
const from1904 = (file, spelling = "1") =>
  edited(file, {
    "xl/workbook.xml": (xml) => xml.replace("<workbookPr/>", `<workbookPr date1904="${spelling}"/>`),
  });

describe("a sheet's cells", () => {
  test("are the stored values, not the displayed ones", async () => {
    const row = [
      shown(9.126, "0.0"),
      shown(1250, "#,##0"),
      shown(0.75, "hh:mm"),
      "007",
      true,
      0,
      shown(0, "h:mm"),
    ];
    expect(await gridOf(xlsxFile({ One: [row] }))).toEqual([
      [9.126, 1250, 0.75, "007", "TRUE", "0", "0:00:00"],
    ]);
  });

  test("are the results of formulas, and the text of errors", async () => {
    const row = [
      { formula: "2*3", value: 6 },
      { formula: "1/0", value: "#DIV/0!", isError: true },
      { formula: '""', value: "" },
      1,
    ];
    expect(await gridOf(xlsxFile({ One: [row] }))).toEqual([[6, "#DIV/0!", "", 1]]);
  });

  test.each([
    ["none", xlsxFile({ Sums: [[1, { formula: "A1" }]] })],
    [
      "only zeros",
      edited(xlsxFile({ Sums: [[1, { formula: "A1", value: 0 }]] }), {
        "xl/workbook.xml": (xml) => xml.replace("<calcPr", '<calcPr fullCalcOnLoad="1"'),
      }),
    ],
  ])("are errors, with a warning, where a program saved %s for results", async (_, file) => {
    const warn = jest.fn();
    expect(await gridOf(file, { warn: (note) => warn(note.text()) })).toEqual([[1, "#N/A"]]);
    await expect(gridOf(file)).rejects.toThrow("saved without their results");
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"Sums" has formulas .* the first in B1/)]]);
  });

  // 2026-01-01 is 46,023 days after 1899-12-30, and 1904-01-01 is 1,462.
  test.each([
    ["1900", 46_023, (file) => file],
    ["1904", 46_023 - 1462, from1904],
    ["1904, as LibreOffice says it", 46_023 - 1462, (file) => from1904(file, "true")],
  ])("have the same dates and durations from %s", async (_, day, saved) => {
    const row = [
      shown(day, "d.m.yyyy"),
      shown(day + 0.75, "m/d/yy h:mm"),
      shown(day + 0.5, "h:mm"),
      shown(1.25, "[h]:mm"),
      day,
    ];
    expect(await gridOf(saved(xlsxFile({ One: [row] })))).toEqual([
      ["2026-01-01", "2026-01-01 18:00:00", 46_023.5, 1.25, day],
    ]);
  });

  test("keep a time of midnight where their format shows one", async () => {
    expect(await gridOf(xlsxFile({ One: [[shown(46_023, "d.m.yyyy h:mm")]] }))).toEqual([
      ["2026-01-01 00:00:00"],
    ]);
  });

  test("have a strict file's dates, even in the hour that summer time skips", async () => {
    const dated = xlsxFile({ One: [[shown(1, "yyyy-mm-dd hh:mm")]] });
    const rows =
      '<row r="1"><c r="A1" s="1" t="d"><v>2026-03-29T03:30:00Z</v></c><c r="B1" t="d"><v>18:00:00</v></c></row>';
    for (const file of [withRows(rows, dated), from1904(withRows(rows, dated))]) {
      expect(await gridOf(file)).toEqual([["2026-03-29 03:30:00", 0.75]]);
    }
  });

  test("keep a unit of measure that only their format shows", async () => {
    const row = [
      shown(4100, '#,##0" kg"'),
      shown(9.125, "0.0\\ \\m"),
      shown(7, '0" pts"'),
      shown(2, '0" s"'),
    ];
    expect(await gridOf(xlsxFile({ One: [row] }))).toEqual([["4100 kg", "9.1250 m", 7, 2]]);
  });

  test("repeat a cell that is merged downwards beside each row that has something", async () => {
    const rows = [["Results"], ["Class", "Boat"], ["A", "Kiwi"], ["", "Tui"], [], ["B", "Moa"]];
    const file = xlsxFile({ One: sheetOf("One", rows, { merges: [at("A1:B1"), at("A3:A5")] }) });
    expect(await gridOf(file)).toEqual([
      ["Results", ""],
      ["Class", "Boat"],
      ["A", "Kiwi"],
      ["A", "Tui"],
      ["", ""],
      ["B", "Moa"],
    ]);
  });

  test("are placed by counting where they have no address, and whatever prefix the XML has", async () => {
    const file = edited(
      withRows('<row><c/><c><v>1</v></c></row><row/><row><c t="inlineStr"><is><t>a</t></is></c></row>'),
      {
        [SHEET]: (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x="),
      },
    );
    expect(await gridOf(file)).toEqual([
      ["", 1],
      ["", ""],
      ["a", ""],
    ]);
  });

  test("cost nothing for a stray cell in the far corner", async () => {
    const grid = await gridOf(
      withRows(
        '<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>2</v></c></row>',
      ),
    );
    expect(grid.flat().filter(Boolean)).toEqual([1, 2]);
    expect(grid.flat().length).toBeLessThan(20_000);
  });

  test("keep a filled-down formula all the way down a long sheet", async () => {
    const rows = Array.from({ length: 15_000 }, (_, at) => {
      const formula = at === 0 ? '<f t="shared" ref="B1:B15000" si="0">A1*2</f>' : '<f t="shared" si="0"/>';
      return `<row r="${at + 1}"><c r="A${at + 1}"><v>${at}</v></c><c r="B${at + 1}">${formula}<v>${at * 2}</v></c></row>`;
    });
    const { sheets } = (await readWorkbook(withRows(rows.join("")))).workbook;
    expect(sheets.map(({ cells }) => cells.length)).toEqual([30_000]);
    expect(sheets[0].cells[1]).toEqual({ row: 0, column: 1, formula: "A1*2", value: 0 });
    expect(sheets[0].cells.at(-1)).toEqual({ row: 14_999, column: 1, formula: "A15000*2", value: 29_998 });
  });
});

describe("the sheet", () => {
  const several = xlsxFile({ "Read me": [["Hello"]], Spring: BOATS, Autumn: [["Boat"], ["Tui"]] });

  test("is the one that holds the table", async () => {
    const file = xlsxFile({
      Cover: [["Hello"]],
      Old: sheetOf("Old", [["Boat"], ["Moa"]], { isHidden: true }),
      Boats: BOATS,
    });
    expect(await gridOf(file)).toEqual(BOATS);
    expect(await gridOf(file, { sheet: "Old" })).toEqual([["Boat"], ["Moa"]]);
  });

  test("is hidden only with a warning, or a refusal where nobody can be warned", async () => {
    const file = xlsxFile({ Tonight: [["Yacht"], ["Tui"]], Old: sheetOf("Old", BOATS, { isHidden: true }) });
    const warnings = [];
    expect(await gridOf(file, { warn: (note) => warnings.push(note.text()) })).toEqual(BOATS);
    expect(warnings).toEqual([expect.stringContaining('Only the hidden sheet "Old" has the table.')]);
    await expect(gridOf(file)).rejects.toThrow("unhide it");
  });

  test("is never guessed among several", async () => {
    await expect(gridOf(several)).rejects.toThrow(SeveralSheets);
    await expect(gridOf(several)).rejects.toMatchObject({ sheets: ["Spring", "Autumn"] });
    expect(await gridOf(several, { sheet: "spring" })).toEqual(BOATS);
  });

  test("is cut to its Excel table when a result beside that repeats the headers", async () => {
    const table = {
      name: "Boats",
      area: at("C2:D3"),
      headers: [],
      hasTotals: false,
      hasFilterButtons: true,
      style: "",
    };
    const rows = [["Register"], ["Boat", "OMR", "Boat", "LOA"], ["Kiwi", 0.85, "Kiwi", 9.125]];
    expect(await gridOf(xlsxFile({ One: sheetOf("One", rows, { tables: [table] }) }))).toEqual(BOATS);
    const typedBelow = [...rows, ["", "", "Tui", 8], [], ["", "", "Checked in May"]];
    expect(await gridOf(xlsxFile({ One: sheetOf("One", typedBelow, { tables: [table] }) }))).toEqual([
      ...BOATS,
      ["Tui", 8],
    ]);
  });

  test.each([
    [several, { sheet: "Winter" }, 'no sheet "Winter". Its sheets are: "Read me", "Spring", "Autumn".'],
    [xlsxFile({ A: [[1]], B: [[2]], C: [] }), {}, 'The sheets are: "A", "B".'],
    [xlsxFile({ A: [], B: [] }), {}, "Every sheet of this workbook is empty."],
  ])("is explained when there is none (%#)", async (file, choice, message) => {
    await expect(gridOf(file, choice)).rejects.toThrow(message);
  });
});

describe("a file that can't be read is named, with the next step:", () => {
  const container = (stream: string) =>
    Buffer.concat([
      Buffer.from("d0cf11e0a1b11ae1", "hex"),
      Buffer.alloc(1016),
      Buffer.from(stream, "utf16le"),
    ]);
  const stored = zipOf(partsOf(boats), { level: 0 });
  const oneDigitChanged = Buffer.from(stored.toString("latin1").replace("9.125", "9.725"), "latin1");
  const without = (part: string) =>
    zipOf(Object.fromEntries(Object.entries(partsOf(boats)).filter(([name]) => name !== part)));

  test.each([
    [".xls", container("Workbook"), /\(\.xls\).*save it as \.xlsx/],
    ["password", container("EncryptedPackage"), /protected by a password.*remove the password/],
    [
      ".ods",
      zipOf({ mimetype: "application/vnd.oasis.opendocument.spreadsheet" }),
      /\.ods format.*as \.xlsx/,
    ],
    [".xlsb", zipOf({ "xl/workbook.bin": "" }), /\.xlsb format/],
    [".docx", zipOf({ "word/document.xml": "" }), /a document or a presentation/],
    [".zip", zipOf({ "fleet.csv": "Boat" }), /zip archive.*Unpack it/],
    ["cut in half", boats.subarray(0, boats.length / 2), /cut off.*again/],
    ["without its last byte", boats.subarray(0, -1), /cut off/],
    ["one digit changed", oneDigitChanged, /damaged/],
    ["without its texts", without("xl/sharedStrings.xml"), /damaged/],
    ["without its sheet", without(SHEET), /damaged/],
    [
      "a sheet that stops short",
      edited(boats, { [SHEET]: (xml) => xml.slice(0, xml.indexOf('<row r="2"')) }),
      /damaged/,
    ],
    ["a text that isn't in its list", withRows('<row r="1"><c r="A1" t="s"><v>99</v></c></row>'), /damaged/],
    [
      "too many cells",
      withRows(`<row r="1">${"<c><v>1</v></c>".repeat(10_000)}</row>`.repeat(101)),
      /more than 1000000 cells/,
    ],
    [
      "a spill over the whole sheet",
      withRows('<row r="1"><c r="A1"><f t="array" ref="A1:XFD1048576">1</f></c></row>'),
      /more than 1000000 cells/,
    ],
    [
      "too many texts",
      edited(boats, { "xl/sharedStrings.xml": () => `<sst>${"<si><t>a</t></si>".repeat(200_100)}</sst>` }),
      /more than 200000 different texts/,
    ],
  ])("%s", async (_, file, message) => {
    await expect(gridOf(file)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(message),
    });
  });

  test("one that unpacks to too much, whatever size it states", async () => {
    const bomb = edited(boats, { [SHEET]: (xml) => xml + " ".repeat(100_000_000) });
    await expect(gridOf(bomb)).rejects.toThrow("unpacks to more than 100 MB");
    // A directory entry has the unpacked size 22 bytes before the name.
    bomb.writeUInt32LE(2000, bomb.lastIndexOf(SHEET) - 22);
    await expect(gridOf(bomb)).rejects.toThrow("damaged");
  });
});

test("what can't be kept is listed, with its sheet", async () => {
  const link = (kind: string) => `<Relationship Id="x" Type="http://example.org/${kind}" Target="gone.bin"/>`;
  const file = edited(boats, {
    "xl/_rels/workbook.xml.rels": (xml) => xml.replace("</Rel", `${link("vbaProject")}</Rel`),
    "xl/worksheets/_rels/sheet1.xml.rels": () =>
      `<Relationships>${link("pivotTable")}${link("somethingNew")}</Relationships>`,
    [SHEET]: (xml) => xml.replace("<pageMargins", '<sheetProtection sheet="1"/><pageMargins'),
  });
  expect((await readWorkbook(file)).losses.describe()).toEqual([
    "Macros are left out.",
    "Pivot tables become plain cells: Boats.",
    "Protection is turned off: Boats.",
    "Other content, such as scenarios or embedded files, is left out: Boats.",
  ]);
});

describeLibreOffice("a file from LibreOffice", () => {
  const CSV = "Boat,LOA,Weighed\nKiwi,9.125,2026-01-01\n";

  test("is read as its CSV is, with nothing to report", async () => {
    const file = throughLibreOffice(CSV, "csv", "xlsx");
    expect(await gridOf(file)).toEqual([
      ["Boat", "LOA", "Weighed"],
      ["Kiwi", 9.125, "2026-01-01"],
    ]);
    expect((await readWorkbook(file)).losses.kinds).toEqual([]);
  });

  test.each(["xls", "ods"])("is named when it is .%s", async (kind) => {
    await expect(gridOf(throughLibreOffice(CSV, "csv", kind))).rejects.toThrow(`.${kind}`);
  });
});
