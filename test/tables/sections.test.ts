import { PLAIN, SETTINGS } from "../omr/boats";
import { omrFleet } from "../../functions/omr-tables";
import { raceResults } from "../../functions/race";
import { transposed } from "../../src/tables/upright";
import { scratchsheet, textFile } from "../support/cli";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";

const HEADERS = ["Boat", "Sail", "Rating", "Elapsed"];
const [A, B, C, D] = [
  ["Aava", "11", 1, "1:00:00"],
  ["Bora", "12", 1, "DNF"],
  ["Cirrus", "21", 1, "1:02:00"],
  ["Dyyni", "22", 1, "1:03:00"],
];
const race = (...rows) => recordsOf(raceResults([HEADERS, ...rows], [["Method", "OMR"]], null, null, null));
const points = (results) => Object.fromEntries(results.map((row) => [row.Boat, row.Points]));
const notes = (results) => results.map(({ Notes }) => Notes).filter(Boolean);

describe.each([0, 1])("in column %i", (column) => {
  const alone = (text) => HEADERS.map((_, at) => (at === column ? text : ""));

  test.each(["Division 1", "Class: B", "A fleet", "A-luokka", "Cruisers:", "--- Cruisers ---", "Race 3"])(
    "the heading %s is no boat",
    (heading) => {
      const results = race(alone(heading), A, B);
      // DNF scores two entries + 1.
      expect([points(results), notes(results)]).toEqual([{ Aava: 1, Bora: 3 }, []]);
    },
  );

  test.each([
    "*provisional",
    "† under protest",
    "(not final)",
    "NB times by GPS",
    "Results subject to protest",
  ])("the footnote %s is no boat", (footnote) => {
    const results = race(A, B, alone(footnote));
    expect([points(results), notes(results)]).toEqual([{ Aava: 1, Bora: 3 }, []]);
  });

  test("headings over all the boats are their classes", () => {
    const results = race(alone("Division 1"), A, B, alone("Division 2"), C, D);
    expect(points(results)).toEqual({ Aava: 1, Bora: 3, Cirrus: 1, Dyyni: 2 });
    expect(results.map((row) => row.Class)).toEqual(["Division 1", "Division 1", "Division 2", "Division 2"]);
    expect(results[3].Notes).toBe('ⓘ Her class is from the heading "Division 2".');
  });

  test("a heading over only some is not, and says so", () => {
    const results = race(A, B, alone("Division 2"), C, D);
    expect(points(results)).toEqual({ Aava: 1, Cirrus: 2, Dyyni: 3, Bora: 5 });
    expect(notes(results)).toEqual([expect.stringMatching(/^The heading "Division 2"/)]);
  });

  test("a heading that could be a boat's name gets a note", () => {
    const results = race(alone("TRAILERABLE"), A, B);
    expect([points(results), notes(results)]).toEqual([
      { Aava: 1, Bora: 3 },
      [expect.stringMatching(/"TRAILERABLE"/)],
    ]);
  });
});

test.each([[["", "FIN 30", "", ""]], [["Eos", "", "", ""]]])("%j is a boat that did not come", (row) => {
  expect(points(race(A, row, B)).Bora).toBe(4);
});

test.each([
  ["*provisional", 3],
  ["Results are subject to any protest", 3],
  // A starred sail number is a third boat, so DNF scores 3 + 1.
  ["*30", 4],
])("beside a filled column of the user's own, %s leaves DNF at %i points", (last, expected) => {
  const grid = [
    ["Sail", "Rating", "Elapsed", "Office"],
    ["11", 1, "1:00:00", "checked"],
    ["12", 1, "DNF", "checked"],
    [last, "", "", "checked"],
  ];
  const results = recordsOf(raceResults(grid, [["Method", "OMR"]], null, null, null));
  expect(results.find(({ Code }) => Code === "DNF").Points).toBe(expected);
});

test("a name alone among numbered boats gets a note, as it may be a heading", () => {
  expect(race(A, ["Eos"], B).find(({ Boat }) => Boat === "Eos").Notes).toMatch(/"Eos" is alone in its row/);
});

test.each([
  [["Race officer:", "Matti"]],
  [["", "Entries", 2]],
  [["", "", "", "Provisional"]],
  [["Source: office", " Tuesday"]],
  [Array(4).fill("Division 1")],
  [["Division 1", "Start 18:00"]],
])("%j is no boat", (row) => {
  expect(points(race(row, A, B))).toEqual({ Aava: 1, Bora: 3 });
});

test.each(["Protest: 11 DSQ", "* Aava was disqualified", "Race 2 abandoned"])(
  "the remark %s may change a result, and gets a note",
  (remark) => {
    expect(notes(race(A, B, [remark]))).toEqual([expect.stringContaining(`"${remark}" is not read`)]);
    expect(notes(race(A, B, ["* DNF = did not finish"]))).toEqual([]);
  },
);

test("starts that only the headings give are pointed out", () => {
  const rows = [
    ["Sail", "Finish"],
    ["Class A - start 18:00"],
    [1, "19:00:00"],
    ["Class B - start 18:10"],
    [2, "19:00:00"],
  ];
  const results = recordsOf(
    raceResults(rows, Object.entries({ Method: "Level", Start: "18:00" }), null, null, null),
  );
  expect(results[1].Notes).toMatch(/^The time in the heading "Class B - start 18:10" is not read/);
});

test("in a list of names, Class Act and JOY DIVISION are boats", () => {
  const names = [
    ["Boat", "Elapsed"],
    ["Class Act", ""],
    ["JOY DIVISION", ""],
    ["Aava", ""],
  ];
  expect(raceResults(names, [["Method", "Level"]], null, null, null)).toHaveLength(4);
});

test.each(["Sail", "SailNo"])("each race of a file with %s keeps its classes", async (sail) => {
  const rows = (race) => `Class A\n${race},1,1:00:00\nClass B\n${race},2,1:01:00`;
  const file = textFile("season.csv", `Race,${sail},Elapsed\n${rows(1)}\n${rows(2)}`);
  const { out } = await scratchsheet(
    "series",
    file,
    "--set",
    "Method=Level",
    "--set",
    "Columns=Sail,Class,Nett",
  );
  expect(out).toBe("Sail,Class,Nett\n1,Class A,2\n2,Class B,2\n");
});

describe("a register", () => {
  const [headers, ...boats] = gridOf(["Aava", "Bora", "Cirrus"].map((Boat) => ({ ...PLAIN, Boat })));
  const fleet = (grid) => recordsOf(omrFleet(grid, SETTINGS)).filter(({ Boat }) => Boat);

  test("has its divisions from its headings", () => {
    const rated = fleet([headers, ["Trailerable"], boats[0], boats[1], ["Bridgedeck"], boats[2]]);
    expect(rated.map((boat) => [boat.Boat, boat.Division, boat.Notes])).toEqual([
      ["Aava", "Trailerable", ""],
      ["Bora", "Trailerable", ""],
      ["Cirrus", "Bridgedeck", ""],
    ]);
  });

  test("keeps a boat that is yet to be measured", () => {
    expect(fleet([headers, boats[0], ["Dyyni"], boats[1]])[1]).toMatchObject({ Boat: "Dyyni", OMR: "" });
  });

  test("may have its boats in columns", () => {
    const omr = +((0.93 * 10 ** 0.3 * 74.4 ** 0.4) / 2168 ** 0.325).toFixed(3);
    expect(fleet(transposed([headers, ...boats])).map((boat) => boat.OMR)).toEqual([omr, omr, omr]);
  });
});

test("a race with its boats in columns is refused", () => {
  const across = transposed([HEADERS, A, B]);
  expect(refusal(() => raceResults(across, [["Method", "OMR"]], null, null, null))).toMatch(/Transpose/);
});
