import { OMR } from "../../../src/omr/rule";
import { OMR_HINTS } from "../../../src/omr/sheet-hints";
import { PHRF } from "../../../src/phrf/rule";
import { PHRF_HINTS } from "../../../src/phrf/sheet-hints";
import { compareResults } from "../../../src/register/matching/computed";
import { heldCells, mergeBoats } from "../../../src/register/matching/merge";
import { toRegisterGrid } from "../../../src/register/matching/read-boats";
import { vocabularyOf } from "../../../src/register/matching/vocabulary";
import { rateRegister } from "../../../src/register/rate";
import { bring, fields } from "./support";

const RATER = { rule: OMR, settings: OMR.readSettings([["Rating date", "2026-06-01"]]) };

function compare(lines: string[], overrides?: [string, boolean][]) {
  const compared = compareResults(bring(lines).brought, RATER, OMR_HINTS, new Map(overrides));
  const grid = toRegisterGrid(compared, fields);
  return {
    ...compared,
    grid,
    column: (header: string) => grid.slice(1).map((row) => row[grid[0].indexOf(header)] ?? ""),
    of: (wanted: string) => compared.figures.filter(({ key }) => key === wanted),
  };
}

// RL = 10 - 0.2 - 0.3 = 9.5
const LENGTHS = [
  "Boat|LOA|FOC|AOC|RL|RSA|RW",
  "Same|10|0.2|0.3|9.5|60|1500",
  "Other|10|0.2|0.3|9.8|60|1500",
  "Bare||||9|60|1500",
];

test("a result is kept for comparison, and is used only for a boat without measurements for it", () => {
  const { column, of } = compare(LENGTHS);
  expect(column("RL")).toEqual(["", "", 9]);
  expect(column("Imported RL (m)")).toEqual([9.5, 9.8, ""]);
  expect(of("rl")).toMatchObject([
    { verdict: "same", used: false },
    { verdict: "differs", given: 9.8, worked: 9.5, used: false },
    { verdict: "unmeasured", used: true },
  ]);
});

test("the user chooses figure by figure, and one that isn't used is still kept", () => {
  const { column } = compare(LENGTHS, [
    ["2 rl", true],
    ["3 rl", false],
  ]);
  expect(column("RL")).toEqual(["", 9.8, ""]);
  expect(column("Imported RL (m)")).toEqual([9.5, 9.8, 9]);
});

test("an unreadable cell makes no override, and her other figures are still compared", () => {
  const { column, figures } = compare([
    "Boat|LOA|RL|WM|RW|MSAM|MSAG|RSA",
    "Tern|10|9.8|ask Bob|1500|50|20|90",
  ]);
  expect(["RL", "RW", "RSA"].flatMap(column)).toEqual(["", "", ""]);
  // RSA = 50 + 20 + 0.36 × 50 = 88
  expect(figures.filter(({ used }) => !used)).toMatchObject([
    { key: "rl", worked: 10 },
    { key: "rsa", worked: 88 },
    { key: "rw", verdict: "unchecked" },
  ]);
});

test("a sheet that lacks some of a figure's columns still makes no override of it", () => {
  const { column, of } = compare(["Boat|LOA|RL|RSA|WM|RW", "Tern|10|9.5|60|1300|1500"]);
  expect(["RL", "RW"].flatMap(column)).toEqual(["", ""]);
  expect(of("rw")).toMatchObject([{ verdict: "differs", worked: 1300 }]);
});

test("reweighing an imported boat moves her rated weight", () => {
  const { grid } = compare(["Boat|LOA|RSA|WM|RW|Boards", "Tern|10|60|1300|1300|mystery"]);
  Object.assign(grid[1], { [grid[0].indexOf("WM")]: 1400, [grid[0].indexOf("Boards")]: "effective" });
  expect(rateRegister(OMR, grid, RATER.settings)[0]?.result?.rw).toBe(1400);
});

test("an unreadable result spoils no boat that has her measurements", () => {
  const { column, unread } = compare(["Boat|LOA|RSA|WM|RW", "Tern|10|60|1300|#REF!", "Skua|10|60||#REF!"]);
  expect(column("RW")).toEqual(["", "#REF!"]);
  expect(unread.map(({ boat }) => boat.cells.boat)).toEqual(["Skua"]);
});

test("Drag is used only where the sheet can't say otherwise, and it isn't what a blank gives", () => {
  const lines = ["Boat|RL|RSA|RW|Drag", "Tern|9|60|1500|0.98", "Skua|9|60|1500|1"];
  expect(compare(lines).column("Drag")).toEqual([0.98, ""]);
  expect(compare([`${lines[0]}|Boards`, lines[1]]).of("drag")).toMatchObject([{ worked: 1, used: false }]);
});

test("each sail is compared alone, whatever else she lacks and however the rule classes it", () => {
  // 5 × 24 / 4 + (4 - 2.5) × 24 / 3 = 42, which by its girth is a spinnaker; and 8 × 2 / 2 = 8
  const { column, figures } = compare([
    "Boat|Screacher SL1|Screacher SL2|Screacher SF|Screacher SMG|MSASc|Staysail LL|Staysail LPG|MSAS",
    "Tern|12|12|5|4|42|8|2|9",
    "Skua|||||42|8||8",
  ]);
  expect(figures.map(({ verdict, worked }) => [verdict, worked])).toEqual([
    ["same", 42],
    ["differs", 8],
    ["unmeasured", undefined],
    ["unchecked", undefined],
  ]);
  expect([column("MSASc"), column("MSAS")]).toEqual([
    ["", 42],
    ["", ""],
  ]);
});

test("compares a rated weight under the settings' rating date", () => {
  const worked = (weighed: string) =>
    compare(["Boat|RL|RSA|WM|WCD|NC|Weighed|RW", `Tern|9|60|2000|80|1|${weighed}|500`]).of("rw")[0].worked!;
  // The ten-year penalty takes 15 % of 2000 kg.
  expect(worked("2020-01-01") - worked("2010-01-01")).toBeCloseTo(300);
});

test("a register's measurements count, and so does an override that was chosen there", () => {
  const register = [
    ["Boat", "RL", "RSA", "WM", "RW"],
    ["Measured", 9, 60, 1000, ""],
    ["Chosen", 9, 60, 1000, 1500],
    ["Now weighed", 9, 60, "", 1500],
  ];
  const { brought } = bring(["Boat|WM|RW", "Measured||1500", "Chosen||1500", "Now weighed|1000|1500"]);
  const compared = compareResults(brought, RATER, OMR_HINTS, undefined, heldCells(register, brought, fields));
  expect(mergeBoats(register, compared, fields).updated.map(({ values }) => values.slice(4))).toEqual([
    [null, 1500],
    [null, 1500],
    ["", 1500],
  ]);
});

test("PHRF's ratios and ratings are for comparison too", () => {
  const { brought } = bring(
    ["Boat|Base|I|J|P|E|LP|SPL|JC|SACF|Rating", "Tern|120|40|12|35|11|big|13|14|1.1|126"],
    vocabularyOf(PHRF.fields, PHRF_HINTS, PHRF),
  );
  const compared = compareResults(brought, { rule: PHRF, settings: PHRF.readSettings() }, PHRF_HINTS);
  expect(compared.figures).toMatchObject([
    { key: "sacf", verdict: "unchecked", used: false },
    { key: "jc", worked: 13, used: false },
  ]);
  expect(compared.boats[0].own).toEqual({
    "Imported Rating": 126,
    "Imported SACF": 1.1,
    "Imported JC (ft)": 14,
  });
});
