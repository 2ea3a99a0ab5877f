import * as library from "../../src";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { orcRecord, withExampleRatings } from "../support/orc-files";
import { xlsxFile } from "../support/xlsx";

const { finRating, InputError, loadCertificates, loadTable, rateOmr, ratePhrf, readCertificates, readCsv } =
  library;
const column = ([headers, ...rows]: library.Table, name: string) =>
  rows.map((row) => row[headers.indexOf(name)]);
const BOAT = { RL: 10, RSA: 100, RW: 1000 };

test("exports what it has promised, and nothing else", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "InputError finRating finRatingFleet loadCertificates loadTable omrFleet phrfFleet raceResults rateOmr ratePhrf readCertificates readCsv regattaResults regattaStandings seriesResults",
  );
});

test("rates a multihull, alone or in a fleet, with the settings", () => {
  // 0.93 × 10^0.4 × 100^0.4 / 1000^0.325 = 0.93 × 10^0.225 = 1.5613
  const settings = { "Length factor": 0.4 };
  const rated = rateOmr(BOAT, settings);
  expect(rated).toMatchObject({ omr: 1.561, rl: 10, rsa: 100, rw: 1000 });
  expect(rated.steps).toContainEqual({ name: "RL", value: 10, unit: "m", clause: "§5" });
  expect(column(library.omrFleet(readCsv("Boat;RL;RSA;RW\nA;10;100;1000"), settings), "OMR")).toEqual([
    1.561,
  ]);
});

test("adds Table 1's 10 s/NM for a SACF of 0.85", () => {
  expect(ratePhrf({ "Base rating": 120, SACF: 0.85 }).rating).toBe(130);
  expect(column(library.phrfFleet(readCsv("Boat,Base rating,SACF\nA,120,0.85")), "Rating")).toEqual([130]);
});

test("reads certificates, and finds a boat's FinRating in them", () => {
  const boat = withExampleRatings(sampleFleet()[0]);
  const { table, skipped } = readCertificates(
    Buffer.from(JSON.stringify({ rms: [orcRecord(boat), { RefNo: "X" }] })),
  );
  expect(skipped).toMatchObject([{ name: "X" }]);
  expect(finRating(table, "base", boat.sail)).toEqual({ tod: 619.2, tot: 0.969 });
  expect(column(library.finRatingFleet(table), "FinRating")).toEqual([0.969]);
});

test("scores a series", () => {
  const points = readCsv("Race,Sail,Points\n1,A,1\n1,B,2\n2,A,2\n2,B,1\n3,A,1\n3,B,2");
  expect(column(library.seriesResults(points, { Discards: 1 }), "Nett")).toEqual([1 + 1, 2 + 1]);
});

test.each([
  [() => rateOmr({ ...BOAT, RL: NaN }), /RL is .*expected a number/],
  [() => rateOmr({ ...BOAT, Propelers: "2 fixed" }), /no measurement "Propelers"/],
  [() => rateOmr(BOAT, { "Lenght factor": 0.4 }), /Length factor/],
  [() => ratePhrf({}), /Base rating/],
  [() => finRating(-1), /Time on distance/],
])("refuses bad input (%#)", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

describe("workbooks", () => {
  const REGISTER = [
    ["Boat", "RL", "RSA", "RW"],
    ["A", 10, 100, 1000],
  ];
  const POINTS = [
    ["Race", "Sail", "Points"],
    [1, "A", 2],
  ];
  const COVER = [["Spring Cup"]];
  const both = xlsxFile({ Cover: COVER, Register: REGISTER, Points: POINTS });

  test("loadTable takes a CSV, or the sheet that is named, holds a table, or alone has cells", async () => {
    for (const csv of ["a;b\n1;2", Buffer.from("a;b\n1;2")])
      expect(await loadTable(csv)).toEqual([
        ["a", "b"],
        ["1", "2"],
      ]);
    expect(await loadTable(both, "Points")).toEqual(POINTS);
    expect(await loadTable(xlsxFile({ Cover: COVER, Register: REGISTER }))).toEqual(REGISTER);
    expect(await loadTable(xlsxFile({ Empty: [], Cover: COVER }))).toEqual(COVER);
  });

  test("loadCertificates takes ORC's file, or the sheet that holds certificates", async () => {
    const json = JSON.stringify({ rms: [orcRecord(withExampleRatings(sampleFleet()[0]))] });
    const { table } = await loadCertificates(json);
    expect(column(table, "FinRating")).toEqual([0.969]);
    expect(await loadCertificates(xlsxFile({ Register: REGISTER, Fleet: table }))).toEqual({
      table,
      skipped: [],
      warnings: [],
    });
    expect((await loadCertificates(xlsxFile({ Old: table, New: table }), "New")).table).toEqual(table);
  });

  test.each([
    [() => loadTable(both), /"Register", "Points"\. Give the name of one as the second argument/],
    [() => loadTable(xlsxFile({ One: COVER, Two: COVER })), /"One", "Two"/],
    [() => loadTable(both, "Boats"), /no sheet "Boats"/],
    [() => loadTable("a,b", "Boats"), /not a workbook/],
    [() => loadCertificates(both.subarray(0, 500)), /cut off/],
    [async () => readCsv(both), /await loadTable\(file\)/],
    [async () => readCertificates(both), /await loadCertificates\(file\)/],
  ])("refuses bad input (%#)", async (call, message) => {
    await expect(call()).rejects.toThrow(InputError);
    await expect(call()).rejects.toThrow(message);
  });
});

test("scores a regatta in two ways", () => {
  const regatta = {
    entries: library.readCsv("Sail,IRC,PY\nA1,1.0,900\nB2,0.9,800"),
    races: library.readCsv("Race\n1"),
    finishes: library.readCsv("Race,Sail,Elapsed\n1,A1,1:00:00\n1,B2,1:00:00"),
    scorings: library.readCsv("Scoring,Method,Rating column\nIRC,IRC,IRC\nPY,PY,PY"),
  };
  const [headers, ...rows] = library.regattaResults(regatta, 1);
  // 3600 × 0.9, 3600 × 1, 3600 × 1000 / 900 and 3600 × 1000 / 800
  expect(rows.map((row) => row[headers.indexOf("Corrected (s)")])).toEqual([3240, 3600, 4000, 4500]);
  expect(library.regattaStandings(regatta)[3].slice(0, 3)).toEqual(["PY", 1, "A1"]);
});
