import { remarksOn } from "../../src/certificates/remarks";
import {
  certificateRow,
  certificatesTable,
  COLUMN,
  readCertificatesTable,
} from "../../src/certificates/table";
import { readCertificateText } from "../../src/orc/read";
import { readCertificateGrid } from "../../src/orc/read-sheet";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { toGrid } from "../../src/tables/results";
import { orcRecord, orcScorerFile } from "../support/orc-files";

const [boat, second] = sampleFleet();
const read = (...rms: unknown[]) => readCertificateText(JSON.stringify({ rms }));
const reasons = ({ skipped }) => skipped.map(({ name, reason }) => `${name}: ${reason.text()}`);

describe("ORC's JSON of 2019", () => {
  const row = [900, 800, 700, 600, 500, 400, 300];
  const record = (values: number[]) => ({
    SailNo: "FIN 19",
    C_Type: "NSCL",
    Allowances: Object.fromEntries(["Beat", "R60", "R90", "R120", "R150", "Run"].map((key) => [key, values])),
  });

  test("seven values are 6 to 20 kt, and what it is too old for is said once", () => {
    const { certificates } = read(record(row));
    const cells = certificateRow(certificates[0]);
    // 800 / 4 + 600 / 2 + 400 / 4 = 600 s/NM at 8, 12 and 16 kt, and 600 / 600 = 1.
    expect(
      [COLUMN.base, COLUMN.light, COLUMN["Beat@20"], COLUMN.family, COLUMN.notes].map((at) => cells[at]),
    ).toEqual([1, "", 300, "NS", ""]);
    expect(remarksOn(certificates).map(({ severity, values }) => [severity, ...values])).toEqual([
      ["information", "FinRating light", 1],
      ["information", "FinRating heavy", 1],
    ]);
  });

  test("any other number of values is not guessed at", () => {
    expect(reasons(read(record(row.slice(1))))).toEqual([expect.stringMatching(/wind speeds is missing/)]);
  });
});

test.each([
  '"Allowances": {"WindSpeeds": DEEP, "Beat": [900]}',
  '"Allowances": {"WindSpeeds": [6], "Beat": DEEP}',
  '"Allowances": {"WindAngles": DEEP}',
  '"FIN_FinRating_TOT": DEEP',
  '"GPH": DEEP',
  '"Allowances": {"WindSpeeds": [{"toString": 1}], "Beat": [900]}',
])("%s is refused", (part) => {
  const deep = "[".repeat(100_000) + "]".repeat(100_000);
  const found = readCertificateText(`{"rms": [{"SailNo": "FIN 1", ${part.replace("DEEP", deep)}}]}`);
  expect([found.certificates.length, reasons(found).length]).toEqual([0, 1]);
});

test("JSON that was copied from a web page may have no-break spaces", () => {
  const text = JSON.stringify(orcRecord(boat), null, 2).replace(/^ +/gm, "\u00a0");
  expect(readCertificateText(text).certificates).toEqual(read(orcRecord(boat)).certificates);
});

test("a VPP year that a spreadsheet saved with a decimal is read", () => {
  const { certificates } = readCertificateText("SAILNUMB,GPH,VPPYEAR\nFIN 1,650.1,2026.0\n");
  expect(certificates).toMatchObject([{ vppYear: 2026, notes: [] }]);
});

test("a table of boat types is named as one", () => {
  const types = ["Tiira 22", "Kuikka 27"].map((Class) => ({ Class, FIN_FinRating_TOT: 0.8 }));
  expect(() => read(...types)).toThrow(/lists boat types/);
});

test("a Notes cell has faults first, and is the same when our own table is read back", () => {
  const { certificates } = read({
    SailNo: "M 1",
    Family: "Mu",
    GPH: 5,
    Allowances: { WindSpeeds: [18], WL: [0] },
  });
  const grid = toGrid(certificatesTable(certificates));
  expect(grid[1][COLUMN.notes]).toMatch(/^GPH[^ⓘ]* It was left out\. ⓘ A multihull[^.]*\.$/);
  expect(toGrid(certificatesTable(readCertificateGrid(grid).certificates))).toEqual(grid);
});

test("a misspelt column of our own table is named in the rows that have it", () => {
  const grid = [
    ["Sail", "FinRating", "FinRating ligth"],
    ["FIN 1", 0.9, 0.88],
  ];
  expect(certificateRow(readCertificateGrid(grid).certificates[0])[COLUMN.notes]).toMatch(/FinRating ligth/);
  expect(readCertificatesTable(grid)[0]!.notes!.map((note) => note.text())).toEqual([
    expect.stringMatching(/FinRating ligth/),
  ]);
});

describe("ORC Scorer's .orcsc", () => {
  const rms = (certificate) => JSON.stringify(orcRecord(certificate));
  const people = { Owner: "Maija Omistaja", Skipper: "Kalle Kippari", EMail: "maija@example.org" };
  const tom = { ...boat, boat: "Tom & <Jerry>" };
  const doubleHanded = { ...second, ref: "DH1", family: "DH" };
  const event = orcScorerFile([
    { SailNo: "1", YachtName: "Tom", ...people, RMS2: "", RMS: rms(tom) },
    { SailNo: "1", YachtName: "Tom", ClassId: "Another class", RMS: rms(tom) },
    { RMS: rms(second), RMS2: rms(doubleHanded) },
    { SailNo: "FIN 7", YachtName: "Optimisti", ...people, RMS: "" },
    { SailNo: "FIN 8", RMS: "FIN140772FIN8 FIN 8 Maija Omistaja 650.1" },
    { SailNo: "FIN 9", RMS: '{"RefNo": "1' },
  ]);

  test("gives each certificate once, says who has none, and takes nothing about people", () => {
    const found = readCertificateText(`<?xml version="1.0"?>\n${event}`);
    expect(found.certificates).toEqual(read(...[tom, second, doubleHanded].map(orcRecord)).certificates);
    expect(reasons(found)).toEqual([
      "FIN 7 Optimisti: She is entered without a certificate.",
      expect.stringMatching(/^FIN 8: .*version 1\.8/),
      expect.stringMatching(/^FIN 9: Her certificate in this file is damaged/),
    ]);
    expect(JSON.stringify(found)).not.toMatch(/Maija|Kalle|example|Yacht Club/i);
  });

  test.each([
    [
      "no certificates",
      orcScorerFile([{ YachtName: "Optimisti" }]),
      /ORC Scorer event \(\.orcsc\), but none/,
    ],
    ["no fleet", "<event><Fleet/></event>", /\.orcsc/],
    ["no end", event.slice(0, event.lastIndexOf("<ROW>")), /cut off/],
    ["a tag left open", event.replace("</Owner>", ""), /\.orcsc\) is damaged/],
    ["endless nesting", `<event><Fleet>${"<ROW>".repeat(100_000)}</event>`, /\.orcsc/],
  ])("with %s is refused", (_, text, message) => {
    expect(() => readCertificateText(text)).toThrow(message);
  });
});
