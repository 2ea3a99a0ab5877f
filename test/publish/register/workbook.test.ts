// All boats and names here are made up, but for those of ../shared. The formulas are held to the rating core, whose
// own tests hold it to the rule.
import { OMR } from "../../../src/omr/rule";
import { ratingsWorkbook } from "../../../src/publish/register/workbook/index";
import { rateRegister } from "../../../src/register/rate";
import { withLanguage } from "../../../src/text/language";
import { calculate } from "../../../src/xlsx/calculate";
import { writeWorkbook } from "../../../src/xlsx/write/workbook";
import { fullyRiggedBoat, randomBoats, registerOf } from "../../support/omr-boats";
import { columnOf, gridOf, published, recalculated, typeIn } from "../../support/open-register";
import { describeShared, sharedCsv } from "../../support/shared";
import { describeLibreOffice, partsOf, validatorFaults } from "../../support/xlsx";

const DATE = ["Rating date", "2026-07-01"];
const SETTINGS = {
  "no setting": [],
  "one length factor": [DATE, ["Length factor", 0.31]],
  "a curve, and crew weight as printed": [
    DATE,
    ["Length factor", "7: 0.28; 9.5: 0.3; 14: 0.33"],
    ["Crew weight", "as printed"],
  ],
};
const BOATS = [
  fullyRiggedBoat(),
  ...randomBoats(150, 15),
  ...randomBoats(150, 16, true).map((boat, at) => ({ ...boat, Boat: `Slip ${at}`, Sail: `T ${at}` })),
];
const FLEET = registerOf(BOATS);
/** Each takes a second to make, and no test changes it. */
const FLEET_WORKBOOKS = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, settings]) => [name, ratingsWorkbook(published(FLEET, settings))]),
);

const resultsOf = (register, settings) =>
  rateRegister(OMR, register, OMR.readSettings(settings)).map((boat) => boat.result);
const ratingsOf = (register, settings) => resultsOf(register, settings).map((result) => result?.omr ?? "");

function expectSameWorking(workbook, register, settings) {
  const results = resultsOf(register, settings);
  expect(columnOf(workbook, "OMR")).toEqual(ratingsOf(register, settings));
  expect(columnOf(workbook, /before rounding/)).toEqual(
    results.map((result) => (result ? expect.closeTo(result.unrounded, 10) : "")),
  );
  expect(columnOf(workbook, "Notes").map(Boolean)).toEqual(results.map((result) => !result));
  expect(columnOf(workbook, "Provisional")).toEqual(
    results.map((result) => (result?.provisional ? "yes" : "")),
  );
}

test("the random boats take every branch of the rule, and some can't be rated", () => {
  const results = resultsOf(FLEET, [DATE]);
  const rated = results.filter(Boolean);
  expect(results.length - rated.length).toBeGreaterThan(30);
  for (const step of OMR.steps)
    expect([step.header, rated.filter(step.value).length > 5]).toEqual([step.header, true]);
  expect(new Set(rated.map(({ sails }) => sails?.configuration)).size).toBe(5);
  const some = (has) => expect(rated.some(has)).toBe(true);
  some(({ sails }) => sails?.utility === 150);
  some(({ sails }) => sails?.spinnaker && sails.spinnaker.enteredAs !== "spinnaker");
  some(({ sails }) => sails?.screacher?.enteredAs === "spinnaker");
  some(({ measured }) => measured?.mizzen > measured?.main);
  some(({ measured }) => measured?.genoa === 0);
  some(({ weight }) => weight?.tcw > weight?.cwa);
  some(({ weight }) => weight?.tcw < weight?.cwa);
});

test.each(Object.entries(SETTINGS))("the stored results are the register's, with %s", (name, settings) => {
  expectSameWorking(FLEET_WORKBOOKS[name], FLEET, settings);
});

test("the file is valid, in plain formulas, and a user's text is text", () => {
  const boat = { ...fullyRiggedBoat(), Boat: "=1+1", Design: '"&A1', Division: "+A", Owner: "@SUM(1)" };
  const workbook = ratingsWorkbook(published(registerOf([boat]), [], { shown: ["Owner"], title: "=2+2" }));
  const file = writeWorkbook(workbook);
  expect(validatorFaults(file)).toEqual([]);
  const xml = Object.values(partsOf(file)).join();
  expect(xml).not.toMatch(/_xl(fn|udf|ws)|t="array"| cm=|metadata/);
  const formulas = workbook.sheets.flatMap(({ cells }) => cells.flatMap(({ formula }) => formula ?? []));
  expect(
    formulas.filter((formula) =>
      /1\+1|2\+2|&A1|@SUM/.test(formula.replace(/[A-Z]\d+/g, (cell) => (cell === "A1" ? cell : ""))),
    ),
  ).toEqual([]);
  // Excel 2007 had each of these.
  const called = new Set(
    formulas.flatMap((formula) => formula.replace(/"[^"]*"/g, "").match(/[A-Z]+(?=\()/g) ?? []),
  );
  expect([...called].sort().join(" ")).toBe(
    "AND COLUMN COUNT EDATE IF INDEX INT ISNUMBER ISTEXT MATCH MAX MIN N NOT OR ROUND ROW SQRT SUMPRODUCT SUMSQ TRIM",
  );
  expect(["Boat", "Design", "Division", "Owner"].map((header) => columnOf(workbook, header)[0])).toEqual([
    "=1+1",
    '"&A1',
    "+A",
    "@SUM(1)",
  ]);
});

test.each(["en", "fi"])(
  "the sheet Ratings is a register that gives the same ratings, with no note of its own (%s)",
  (language) => {
    const register = registerOf(BOATS.slice(0, 60));
    const workbook = withLanguage(language, () => ratingsWorkbook(published(register, [DATE])));
    const grid = gridOf(workbook, "Ratings").map((row, _, [headers]) =>
      headers.map((_, at) => row[at]?.value ?? ""),
    );
    expect(ratingsOf(grid, [DATE])).toEqual(ratingsOf(register, [DATE]));
    expect(
      rateRegister(OMR, grid, OMR.readSettings([DATE])).flatMap(({ readingNotes }) =>
        readingNotes.map((note) => note.text()),
      ),
    ).toEqual([]);
  },
);

test.each([
  [4, "a third", "The setting Length factor can't be read."],
  [4, 3, "The setting Length factor can't be read."],
  [5, "soon", "The setting Rating date can't be read."],
  [6, "heavy", "The setting Crew weight can't be read."],
])("a wrong setting in row %d takes every rating away, and says why", (row, value, reason) => {
  const workbook = ratingsWorkbook(published(registerOf([fullyRiggedBoat()])));
  typeIn(workbook, "Settings", row, 1, value);
  calculate(workbook);
  expect([columnOf(workbook, "OMR"), columnOf(workbook, "Notes")]).toEqual([[""], [reason]]);
});

describeLibreOffice("LibreOffice, with no stored result", () => {
  test.each(Object.entries(SETTINGS))(
    "calculates the register's ratings, and every stored result, with %s",
    async (name, settings) => {
      const workbook = FLEET_WORKBOOKS[name];
      const theirs = await recalculated(workbook);
      expectSameWorking(theirs, FLEET, settings);
      const differing = workbook.sheets.flatMap(({ name: sheet, cells }) => {
        const grid = gridOf(theirs, sheet);
        return cells.flatMap(({ row, column, formula, value }) => {
          const other = grid[row]?.[column]?.value ?? "";
          return !formula || value === other || (other !== "" && Math.abs(value - other) < 1e-8)
            ? []
            : [[sheet, row, column, value, other]];
        });
      });
      expect(differing.slice(0, 5)).toEqual([]);
    },
  );

  test("follows inputs and settings that are changed", async () => {
    const boats = BOATS.slice(0, 60);
    const workbook = ratingsWorkbook(published(registerOf(boats), SETTINGS["one length factor"]));
    const [headers] = gridOf(workbook, "Ratings");
    const changes = [
      ["WM", 3210],
      ["LPM", 3.9],
      ["Propellers", "2 fixed"],
      ["MSAS", 9],
      ["Weighed", 40_000],
      ["WM", "heavy"],
      ["LOA", 1200],
      ["WCD", undefined],
    ];
    const changed = boats.map((boat, at) => {
      const [header, value] = changes[at % changes.length];
      typeIn(
        workbook,
        "Ratings",
        at + 1,
        headers.findIndex((cell) => cell.value === header),
        value,
      );
      return { ...boat, [header]: value };
    });
    typeIn(workbook, "Settings", 4, 1, 0.28);
    typeIn(workbook, "Settings", 6, 1, "as printed");
    const theirs = await recalculated(workbook);
    expectSameWorking(theirs, registerOf(changed), [
      DATE,
      ["Length factor", 0.28],
      ["Crew weight", "as printed"],
    ]);
    expect(columnOf(theirs, "Notes").slice(5, 7)).toEqual(
      ["WM", "LOA"].map((header) => `${header}: expected a number within the sheet Limits.`),
    );
  });

  describeShared("on the worked examples", () => {
    test("calculates each rating", async () => {
      const register = sharedCsv("data/examples/omr.csv");
      const theirs = await recalculated(ratingsWorkbook(published(register, [DATE])));
      expect(columnOf(theirs, "OMR").filter(Boolean).length).toBeGreaterThan(10);
      expectSameWorking(theirs, register, [DATE]);
    });
  });
});
