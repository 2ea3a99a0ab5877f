import { methodNamed } from "../../../src/scoring/methods/list";
import { readRegatta, type RegattaInput } from "../../../src/scoring/regatta/open";
import type { Grid } from "../../../src/tables/cells";
import { withCopy } from "../../../taskpane/racing/new-regatta";
import { additionOf, type Draft } from "../../../taskpane/racing/scorings/draft";
import { draftOf, KINDS } from "../../../taskpane/racing/scorings/kinds";
import { withTables } from "../../../taskpane/racing/scorings/result-formulas";
import { summariesOf } from "../../../taskpane/racing/scorings/summary";

const INPUT = withCopy({
  entries: [
    ["Sail", "Class", "Rating"],
    ["1", "A", 1.25],
    ["", "", ""],
    ["2", "A", 0.8],
    ["3", "B", 1],
  ],
  races: [["Race"], ["1"], ["2"]],
  finishes: [
    ["Race", "Sail", "Elapsed"],
    ...["1", "2"].flatMap((race) => ["1", "2", "3"].map((sail) => [race, sail, `1:0${sail}:00`])),
  ],
  settings: [["Method", "OMR"]],
});

function added(kind: RegExp, change: Partial<Draft> = {}, input: RegattaInput = INPUT): RegattaInput {
  const regatta = readRegatta(input);
  const draft = draftOf(
    regatta,
    KINDS.find(({ label }) => kind.test(label))!,
  );
  return additionOf(regatta, { ...draft, ...change }).input;
}

function boatsOf(input: RegattaInput): Record<string, number> {
  return Object.fromEntries(summariesOf(readRegatta(input)).map(({ name, boats }) => [name, boats]));
}

function lastColumn(grid: Grid): unknown[] {
  return grid.map((row) => row.at(-1));
}

test("a progressive handicap starts from each boat's rating, and the present scoring keeps its standings", () => {
  const input = added(/progressive/);
  expect(lastColumn(input.entries)).toEqual(["PHS", 1.25, "", 0.8, 1]);
  expect(boatsOf(input)).toEqual({ OMR: 3, PHS: 3 });
  const [before, after] = [INPUT, input].map((each) => summariesOf(readRegatta(each))[0].figures);
  expect(after).toBe(before);
});

test("a yardstick starts at 1000 / her factor", () => {
  const input = added(/Another/, { method: methodNamed("PY")!, ratings: "copied" });
  expect(lastColumn(input.entries)).toEqual(["PY", 1000 / 1.25, "", 1000 / 0.8, 1000]);
});

test("one-design takes a class, or the boats that are ticked", () => {
  expect(boatsOf(added(/One-design/, { classes: ["A"] }))).toEqual({ OMR: 3, "One-design A": 2 });
  const marked = new Set([readRegatta(INPUT).entries[2].key]);
  const input = added(/One-design/, { name: "Class", ratings: "empty", marked });
  expect(lastColumn(input.entries)).toEqual(["Class 2", "", "", "", "x"]);
  expect(boatsOf(input)).toEqual({ OMR: 3, Class: 1 });
});

test("a further scoring is one more row, which needs a name of its own", () => {
  const first = added(/progressive/);
  const input = added(/spring/, { name: "Spring", races: "1" }, first);
  expect(summariesOf(readRegatta(input)).map(({ description }) => description)[2]).toBe(
    "Method: OMR. All classes. Races: 1.",
  );
  expect(() => added(/spring/, { name: "phs" }, first)).toThrow(/already a scoring called phs/);
});

test("a regatta's progressive handicap stays out of a scoring that has none", () => {
  const input = added(/One-design/, {}, { ...INPUT, settings: [...INPUT.settings, ["Progressive", "ECHO"]] });
  expect(readRegatta(input).scorings.map(({ name, settings }) => [name, settings.progressive])).toEqual([
    ["ECHO", "ECHO"],
    ["One-design", "none"],
  ]);
});

test("a short call is filled up to its scorings", () => {
  expect(withTables("=REGATTA_RESULTS(a,b,c,d)", { scorings: "S" })).toBe(
    '=REGATTA_RESULTS(a,b,c,d,"","","",IF(S[#All]="","",IF(S[#All]=0,"0",S[#All])))',
  );
});

test("the ratings of time on distance start no progressive handicap", () => {
  const input = added(/progressive/, {}, { ...INPUT, settings: [["Method", "FinRating ToD"]] });
  expect(lastColumn(input.entries)).toEqual(["PHS", "", "", "", ""]);
});
