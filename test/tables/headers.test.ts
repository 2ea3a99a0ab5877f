import { OMR } from "../../src/omr/rule";
import { PHRF } from "../../src/phrf/rule";
import { FINISH_FIELDS } from "../../src/scoring/finishes";
import { readTable } from "../../src/tables/read-table";
import { readSettings } from "../../src/tables/settings";
import { SETTING_FIELDS } from "../../src/scoring/settings";

const POUND = 0.45359237;
const FOOT = 0.3048;
const rowsOf = (grid, fields = OMR.fields) => readTable(grid, fields).rows.filter(({ empty }) => !empty);
const one = (header, cell, fields?) =>
  rowsOf(
    [
      ["Boat", header],
      ["Aava", cell],
    ],
    fields,
  )[0];
const said = ({ problems, notes }) =>
  [...problems.map(({ note }) => note), ...notes].map((note) => note.text());

describe("a unit", () => {
  test.each([
    ..."WM (in lbs)|WMlbs|WM in lbs|WM lbs|WM, lb|WM_lb|WM/lb|WM - pounds|WM: LBS|WM [lbs.]|WM #|(lb) WM".split(
      "|",
    ),
    ..."WM (lbs, dry)|WM (as weighed in pounds)|WM (dry) (lb)|WM lb (2024)|WM (lb)*|WM\n(lb)|WM (paunoina)".split(
      "|",
    ),
  ])("is read from %j", (header) => {
    const row = one(header, 5000);
    expect([row.record.wm, said(row)]).toEqual([expect.closeTo(5000 * POUND), []]);
  });

  test.each([
    ["MSASp m2", 1],
    ["MSASp sq. metres", 1],
    ["MSASp (square feet)", FOOT ** 2],
    ["MSASp in sq ft", FOOT ** 2],
    ["MSASp ft^2", FOOT ** 2],
  ])("of area is read from %s", (header, size) => {
    expect(one(header, 400).record["spinnaker.area"]).toBeCloseTo(400 * size);
  });

  test.each(["(sec)", "(secs per mile)", "s/mi", "in seconds"])("of a PHRF rating may be %s", (unit) => {
    expect(one(`Base rating ${unit}`, 72, PHRF.fields).record.base).toBe(72);
  });

  test.each([
    "(cwt)",
    "(in libras)",
    "(long tons)",
    "(1000 lb)",
    "(kg or lb)",
    "(st)",
    "(x10 kg)",
    "(lbf, dry)",
  ])("that is unknown, as %s, is never taken for ours", (unit) => {
    const row = one(`WM ${unit}`, 300);
    expect([row.record.wm, said(row)]).toEqual([undefined, [expect.stringContaining(unit.slice(1, -1))]]);
    expect(one(`WM ${unit}`, "300 kg").record.wm).toBe(300);
  });

  test("that is unknown is refused in a setting too", () => {
    expect(() => readSettings([["Distance (leagues)", 3]], SETTING_FIELDS)).toThrow('"leagues"');
  });

  test.each([
    "(dry)",
    "(2024)",
    "(measured weight)",
    "(see §6.1)",
    "(as weighed by Matti)",
    "(with 50 lb of chain)",
  ])("is not %s", (remark) => {
    const row = one(`WM ${remark}`, 3000);
    expect([row.record.wm, said(row)]).toEqual([3000, []]);
  });

  test("in a row of units counts beside one that is unknown, and must agree with the header's", () => {
    const [row] = rowsOf([
      ["Boat", "LOA", "WM", "WE (kg)", "MSAM"],
      ["Units", "in feet", "lbs", "lb", "perches"],
      ["Aava", 30, 5000, 20, 3],
    ]);
    expect(row.record).toEqual({
      boat: "Aava",
      loa: expect.closeTo(30 * FOOT),
      wm: expect.closeTo(5000 * POUND),
    });
    expect(said(row)).toEqual([
      expect.stringMatching(/^WE .*kg, lb/),
      expect.stringMatching(/^MSAM .*perches/),
    ]);
  });

  test.each([
    [
      "above the header",
      [
        ["", "#"],
        ["Boat", "WM"],
      ],
    ],
    ["under an empty row", [["Boat", "WM"], [], ["", "lbs"]]],
  ])("may be in a row %s", (_, header) => {
    expect(rowsOf([...header, ["Aava", 5000]]).map(({ record }) => record.wm)).toEqual([
      expect.closeTo(5000 * POUND),
    ]);
  });

  test("is not the form of a time, the source of a rating, or the foot of a sail", () => {
    expect(readTable([["Elapsed (hh:mm:ss)"]], FINISH_FIELDS).columns.get("elapsed")).toMatchObject({
      unit: undefined,
    });
    expect(one("Base rating (ECSA)", 72, PHRF.fields).record.base).toBe(72);
    expect(said(one("E (foot)", 3.2))).toEqual([expect.stringContaining('"foot"')]);
  });

  test("that only a title or a footnote gives is pointed out", () => {
    const table = [
      ["Boat", "WM"],
      ["Aava", 5000],
    ];
    for (const grid of [
      [["All weights in lbs"], ...table],
      [...table, ["* All weights in lbs"]],
    ])
      expect(said(rowsOf(grid)[0])).toEqual([expect.stringMatching(/WM is read in kg.*All weights in lbs/)]);
    expect(said(rowsOf([["Weights in kg, boats under 30 ft"], ...table])[0])).toEqual([]);
  });
});

test("a unit in a bare footnote or in a Units column is pointed out", () => {
  expect(said(rowsOf([["Boat", "WM*"], ["Aava", 5000], ["* lbs"]])[0])).toEqual([
    expect.stringMatching(/WM is read in kg/),
  ]);
  const rows = rowsOf([
    ["Boat", "WM", "Units"],
    ["Aava", 5000, "lbs"],
    ["Bora", 5000, "imperial"],
    ["Cirrus", 2000, "kg"],
  ]);
  expect(rows.map((row) => said(row).length)).toEqual([1, 1, 0]);
});

test("a second header with other units is refused", () => {
  const grid = [
    ["Boat", "LOA", "WM"],
    ["Aava", 9, 2000],
    ["Boat", "LOA", "WM (lb)"],
    ["Bora", 9, 5000],
  ];
  expect(() => rowsOf(grid)).toThrow(/second header row, with "WM \(lb\)"/);
});

describe("a header of several rows", () => {
  test("has headings over the names, which may say which sail is meant, or give a unit", () => {
    const [{ record }] = rowsOf([
      ["Club ratings"],
      ["Boat", "Boards", "Weights (lb)", "", "", "Jib", "", "Screecher", "Mizzen"],
      ["", "", "WM", "NC", "WCD", "LL", "Area", "SF", "P"],
      ["", "", "", "", "", "ft", "", "", "m"],
      ["Aava", "none", 5000, 4, 700, 30, 20, 6, 8],
    ]);
    expect(record).toEqual({
      boat: "Aava",
      boards: "none",
      wm: expect.closeTo(5000 * POUND),
      nc: 4,
      wcd: expect.closeTo(700 * POUND),
      "genoa.ll": expect.closeTo(30 * FOOT),
      "genoa.area": 20,
      "screacher.sf": 6,
      "mizzen.p": 8,
    });
  });

  test.each([
    ["its words one under the other", ["Sail", "Boat", "Finish", "Code"], ["No", "name", "time", ""]],
    ["a heading over some columns", ["Sail", "Boat", "Result", ""], ["", "", "Finish", "Code"]],
    ["cells that are merged downwards", ["Sail", "Boat", "Result", ""], ["Sail", "Boat", "Finish", "Code"]],
    ["a heading that is one of our headers", ["Boat", "", "", "Code"], ["Sail", "Name", "Finish", ""]],
  ])("may have %s", (_, upper, lower) => {
    expect(
      rowsOf([upper, lower, ["7", "Aava", "13:00:00", "SCP"]], FINISH_FIELDS).map(({ record }) => record),
    ).toEqual([{ sail: "7", boat: "Aava", finish: "13:00:00", code: "SCP" }]);
  });

  test("doesn't take in a first boat that has no numbers", () => {
    const grid = [
      ["Boat", "Code", "Helm"],
      ["Aava", "DNF", "Rating"],
    ];
    expect(rowsOf(grid, FINISH_FIELDS).map(({ record }) => record)).toEqual([{ boat: "Aava", code: "DNF" }]);
  });
});

test("any number of empty rows may stand above the header", () => {
  expect(rowsOf([...Array(200).fill([""]), ["Boat"], ["Aava"]])).toHaveLength(1);
});

test("a comma parts thousands or decimals, whichever alone is plausible", () => {
  expect(["9,100", "9,100 lb"].map((cell) => one("DISPL", cell, PHRF.fields).record.displ)).toEqual([
    9100, 9100,
  ]);
  expect(one("WM", "1.390").record.wm).toBe(1390);
  expect(one("LOA", "9,100").record.loa).toBe(9.1);
  expect(said(one("WE", "1,250"))).toEqual([expect.stringMatching(/ambiguous/)]);
});
