import { OMR } from "../../../src/omr/rule";
import { OMR_HINTS } from "../../../src/omr/sheet-hints";
import { PHRF } from "../../../src/phrf/rule";
import { PHRF_HINTS } from "../../../src/phrf/sheet-hints";
import { withUnitShared } from "../../../src/register/matching/column-units";
import { compareResults } from "../../../src/register/matching/computed";
import { unsettledColumns } from "../../../src/register/matching/matching";
import { readBoats, toRegisterGrid } from "../../../src/register/matching/read-boats";
import { cellAddress } from "../../../src/register/matching/source";
import { vocabularyOf } from "../../../src/register/matching/vocabulary";
import { rateRegister } from "../../../src/register/rate";
import { needsAction } from "../../../src/text/notes";
import { describeShared, sharedCsv } from "../../support/shared";
import { bring, bringCells, fields, OMR_WORDS } from "./support";

test.each([
  ["Sail No.|Wt (kg)|No. crew|Crew wt|Mast circ", "Sail|WM|NC|WCD|MC"],
  ["Sail #|Meas. wt|Crew nr|Wt of crew|Fwd OH|Div", "Sail|WM|NC|WCD|FOC|Division"],
  ["Boat|Crew|Crew (kg)|Main (m²)|Jib sqm", "Boat|NC|WCD|MSAM|MSAG"],
  ["Crew #|Jib foot (m)|SF (screacher, m)|Name (skipper)|Yacht", "NC|FG|Screacher SF||Boat"],
  ["Boat|LOA|Daggerbords|LL|LL (old)", "Boat|LOA|Boards?|LL|"],
])("%s matches unaided", (headers, expected) => {
  expect(bring([headers]).headers).toBe(expected);
});

test("so do a handicapper's headers", () => {
  const headers =
    "Sail No.|Base Hcp|Disp. (lbs)|Whisker pole|Spin pole len|Max girth|Main luff|Prop type|Adj";
  expect(bring([headers], vocabularyOf(PHRF.fields, PHRF_HINTS, PHRF)).headers).toBe(
    "Sail|Base rating|DISPL|WPL|SPL|G|P|Propeller|Adjustment",
  );
});

test("a column of the user's own is kept, and an empty one is not", () => {
  expect(bring(["Boat|LOA|Skipper|Fax", "Tern|9|Ann|"]).brought.ownHeaders).toEqual(["Skipper"]);
});

describe("units", () => {
  test.each([
    [["Boat|LOA|WM (in lbs)"]],
    [["Boat|LOA|WM lbs"]],
    [["Boat|LOA|Weight #"]],
    [["Boat|LOA|Wt, in pounds"]],
    [["Boat|LOA|WM", "|-|(in lbs)"]],
    [["||lbs", "Boat|LOA|WM"]],
    [["||Weights in lbs", "Boat|LOA|WM"]],
    [["Ratings: lengths in metres, weights in pounds", "", "Boat|LOA|WM"]],
  ])("%j is in pounds", (headers) => {
    const { brought, matches } = bring([...headers, "Tern|9|2000"]);
    expect(brought.boats.map(({ cells }) => cells)).toEqual([{ boat: "Tern", loa: 9, wm: 907.18474 }]);
    expect(unsettledColumns(matches, OMR_WORDS)).toEqual([]);
  });

  test.each([
    [["Boat|LOA|WM (stone)"]],
    [["Boat|LOA|WM (ft)"]],
    [["Boat|LOA|WM stone"]],
    [["Boat|LOA|Wt in bags"]],
    [["Boat|LOA|WM", "||stone"]],
    [["Boat|LOA|WM", "|m|bags"]],
    [["||Weights (cwt)", "Boat|LOA|WM"]],
  ])("the user must settle %j", (headers) => {
    const matching = bring([...headers, "Tern|9|2000"]);
    expect(unsettledColumns(matching.matches, OMR_WORDS).map(({ key }) => key)).toEqual(["wm"]);
    matching.matches[2].unit = "lb";
    expect(unsettledColumns(matching.matches, OMR_WORDS)).toEqual([]);
    expect(readBoats(matching, OMR_WORDS).boats[0].cells.wm).toBe(907.18474);
  });
});

test.each([
  [["Boat|WM", "Tern|2000", "* all weighed in lbs by Bob"], ["wm"]],
  [["Boat|WM (kg)|LOA", "Tern|2000|9", "* all weighed in lbs by Bob"], []],
  [["Weights in stone", "Boat|WM", "Tern|200"], ["wm"]],
  [["Measured in St Kilda in May", "Boat|WM", "Tern|200"], []],
  [["All weights in lbs", "Boat|Tern", "Sail|T1", "LOA|9", "WM|2000"], ["wm"]],
])("the remark in %j leaves %j to settle", (lines, keys) => {
  expect(unsettledColumns(bring(lines).matches, OMR_WORDS).map(({ key }) => key)).toEqual(keys);
});

test.each(["||||", "|Longest side|Bottom|Longest side|Bottom"])(
  "headings reach over the row %s",
  (between) => {
    const { headers } = bring(["|Screacher||Spinnaker|", between, "Boat|SL1|SF|SL1|SF"]);
    expect(headers).toBe("Boat|Screacher SL1|Screacher SF|SL1|SF");
  },
);

test("a heading is a division, and every row that is no boat is listed with the reason", () => {
  const { boats, otherRows } = bring([
    "Club list",
    "Boat|Sail|LOA|WM|Skipper",
    "CATAMARANS",
    "Tern|T1|9|1000|Ann",
    "||||and her brother",
    "TRIMARANS",
    "Boat|Sail|LOA|WM|Skipper",
    "Skua|S2|8|900|Bo",
    "||8.5|950",
    "Total||17|1900",
    "* weighed with the engine",
  ]).brought;
  expect(boats.map(({ cells }) => `${cells.boat} ${cells.division}`)).toEqual([
    "Tern CATAMARANS",
    "Skua TRIMARANS",
  ]);
  expect(otherRows.map(({ row, reason }) => `${row} ${reason}`)).toEqual([
    "0 title",
    "2 heading",
    "4 remark",
    "5 heading",
    "6 header",
    "8 nameless",
    "9 total",
    "10 remark",
  ]);
});

test("the user says whether a name alone is a boat or a heading", () => {
  const matching = bring(["Boat|LOA|WM", "Tern|9|1000", "Open", "Skua|8|900", "ZEUS", "Gull|7|800"]);
  const lone = new Map([
    [2, "heading"],
    [4, "boat"],
  ] as const);
  const { boats } = readBoats({ ...matching, lone }, OMR_WORDS);
  expect(boats.map(({ cells }) => [cells.boat, cells.division])).toEqual([
    ["Tern", undefined],
    ["Skua", "Open"],
    ["ZEUS", "Open"],
    ["Gull", "Open"],
  ]);
});

test.each(["Scales (bags)", "Scales stone"])(
  "%s keeps its strange unit, should the user match it",
  (header) => {
    const { matches, brought } = bring([`Boat|LOA|${header}`, "Tern|9|2000"]);
    expect(brought.ownHeaders).toEqual([header]);
    expect(unsettledColumns([{ column: matches[2].column, key: "wm" }], OMR_WORDS)).toHaveLength(1);
  },
);

test("one answer settles every column under a strange unit, and none under a plain remark", () => {
  const { matches } = bring(["|Weights (cwt)||Spinnaker (largest)", "Boat|WM|WE|SF", "Tern|2000|50|6"]);
  expect(unsettledColumns(matches, OMR_WORDS).map(({ key }) => key)).toEqual(["wm", "we"]);
  expect(withUnitShared(matches, matches[1], "lb", fields).map(({ unit }) => unit)).toEqual([
    undefined,
    "lb",
    "lb",
    undefined,
  ]);
});

test("boats in columns are recognised, and a cell keeps its own address", () => {
  const { source, brought } = bring(["Yacht|Tern|Skua", "Sail no|T1|S2", "LOA (ft)|30|20", "Wt|1000|heavy"]);
  expect(brought.boats[0].cells).toEqual({ boat: "Tern", sail: "T1", loa: 9.144, wm: 1000 });
  const [{ boat, column }] = brought.unread;
  expect(cellAddress(source, boat.row, column)).toBe("C4");
  expect(cellAddress({ ...source, row: 10, column: 2 }, boat.row, column)).toBe("E14");
});

test("a dash empties the register's cell, where a blank leaves it", () => {
  expect(bring(["Boat|LOA|SF|SMG", "Tern|9|-|"]).brought.boats[0].cells).toEqual({
    boat: "Tern",
    loa: 9,
    "spinnaker.sf": "",
  });
});

describeShared("a rating officer's sheet", () => {
  const settings = OMR.readSettings([
    ["Rating date", "2026-12-24"],
    ["Length factor", 0.305],
  ]);

  test.each([
    ["omr-officers-sheet.csv", 3],
    ["omr-boats-across.csv", 0],
  ])("%s is rated from its measurements", (file, divisions) => {
    const { brought, headers } = bringCells(sharedCsv("cases", "reading", file));
    const compared = compareResults(brought, { rule: OMR, settings }, OMR_HINTS);
    expect(headers).not.toContain("?");
    expect([compared.unread, compared.figures.filter(({ verdict }) => verdict !== "same")]).toEqual([[], []]);
    const boats = rateRegister(OMR, toRegisterGrid(compared, fields), settings).map((boat) => boat!);
    expect(new Set(boats.flatMap(({ record }) => record.division ?? [])).size).toBe(divisions);
    expect(boats.map(({ record, result }) => Math.round(1000 * (record.published! - result!.omr)))).toEqual(
      Array.from({ length: 15 }, (_, at) => (at === 9 ? 20 : 0)),
    );
    expect(boats.flatMap(({ notes }) => notes.filter(needsAction).map((note) => note.text()))).toEqual([]);
  });
});
