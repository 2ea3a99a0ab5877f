import * as numfmt from "numfmt";
import { methodNamed } from "../../../src/scoring/methods/list";
import type { RegattaInput } from "../../../src/scoring/regatta/open";
import { withCopy } from "../../../taskpane/racing/new-regatta";
import { ratingFormat } from "../../../taskpane/racing/rating-format";
import { regattaSheets } from "../../../taskpane/racing/regatta-sheets";
import { resultsSheet } from "../../../taskpane/racing/result-sheets";
import { lookOf } from "../../../taskpane/racing/scorings/result-formulas";
import type { SheetPlan, TableBlock } from "../../../taskpane/sheets/plan";

const INPUT: RegattaInput = {
  entries: [
    ["Rating (PHS)", "Sail", "Rating", "Helm", "Level"],
    [0.9, "1", 1.01, "Ann", "x"],
  ],
  races: [["Race"], ["1"]],
  finishes: [
    ["Race", "Sail", "Elapsed (s)", "Level"],
    ["1", "1", 3600, "x"],
  ],
  settings: [["Method", "OMR"]],
};
const SCORINGS = [
  ["Scoring", "Races", "Rating column", "Score by"],
  ["Spring", "1-6", "Rating (PHS)", "overall"],
];

function sheetsOf(more: Partial<RegattaInput> = {}): SheetPlan[] {
  return regattaSheets({ name: "Cup", input: { ...withCopy(INPUT), ...more } });
}

function tableOn(sheets: SheetPlan[], name: string): TableBlock {
  return sheets.find((sheet) => sheet.name === name)!.blocks.find((block) => block.kind === "table")!;
}

function firstRow({ columns, rows }: TableBlock): Record<string, unknown> {
  return Object.fromEntries(columns.map(({ header }, at) => [header, rows[0][at]]));
}

test("every column of the input keeps its header and its cells", () => {
  const sheets = sheetsOf();
  expect(firstRow(tableOn(sheets, "Entries"))).toMatchObject({
    "Rating (PHS)": 0.9,
    Rating: 1.01,
    Helm: "Ann",
    Level: "x",
  });
  expect(firstRow(tableOn(sheets, "Finishes"))).toMatchObject({ Elapsed: "", "Elapsed (s)": 3600 });
});

test("only a regatta with scorings has their sheet, which both formulas take last", () => {
  const uses = (sheets: SheetPlan[]): unknown =>
    JSON.stringify(sheets).match(/\{RegattaScorings\}\[#All\]\)\)\)"/g);
  expect(uses(sheetsOf())).toBeNull();
  const sheets = sheetsOf({ scorings: SCORINGS });
  expect(uses(sheets)).toHaveLength(2);
  const scorings = tableOn(sheets, "Scorings");
  expect(firstRow(scorings)).toMatchObject({ Scoring: "Spring", Races: "1-6", "Score by": "overall" });
  expect(scorings.columns.find(({ header }) => header === "Races")!.format).toBe("text");
});

test("a scoring's ratings stand beside Class", () => {
  const { columns } = tableOn(sheetsOf({ scorings: SCORINGS }), "Entries");
  expect(columns.slice(2, 4).map(({ header }) => header)).toEqual(["Class", "Rating (PHS)"]);
});

test.each([
  [
    ["OMR", "ToT"],
    [1.05, 1],
    ["1.050", "1.000"],
  ],
  [
    ["FinRating ToT", "ORC PCS"],
    [1.05, 1.0518, 650],
    ["1.0500", "1.0518", "650.00"],
  ],
  [
    ["ToT", "PY", "PHRF ToT"],
    [1.05, 1.0518, 1100, 3, 0, -12],
    ["1.0500", "1.0518", "1100", "3", "0", "-12"],
  ],
])("the ratings of %s share a column", (names, ratings, shown) => {
  const format = ratingFormat(
    names.map((name) => methodNamed(name)!),
    ratings,
  );
  expect(ratings.map((rating) => numfmt.format(format, rating))).toEqual(shown);
});

describe("results that gain a scoring", () => {
  const entries = [
    ["Sail", "Rating", "Class"],
    ["1", 1.01, "HIGH PERFORMANCE"],
  ];
  const input = {
    ...INPUT,
    entries,
    finishes: [["Race", "Sail", "Elapsed"]],
    scorings: [["Scoring"], ["OMR"]],
  };

  test("have room for a class before anybody has finished", () => {
    // Scoring, Race, Place, Sail and Boat come before Class. Letters may shrink to 80 %.
    expect(resultsSheet({ name: "Cup", input }).widths![5]).toBeGreaterThanOrEqual(
      0.8 * "HIGH PERFORMANCE".length,
    );
  });

  test("keep the rule that turns their line of notes red", () => {
    const line = { sheet: "Results", row: 1, column: 0, formula: "" };
    const call = { ...line, row: 3, name: "REGATTA_RESULTS", arguments: [], line };
    expect(lookOf(call, input, true).areas).toContainEqual(
      expect.objectContaining({ row: 1, column: 0, alert: "⚠" }),
    );
  });
});
