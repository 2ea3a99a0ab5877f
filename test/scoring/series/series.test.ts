import { readFileSync } from "node:fs";
import fc from "fast-check";
import { refusal } from "../../support/functions";
import { seriesResults } from "../../../functions/series";
import { describeShared, sharedPath } from "../../support/shared";
import { recordsOf } from "../../support/tables";
import { CASES } from "./cases";

const HEADERS = ["Race", "Sail", "Points", "Code", "Class", "Boat"];
const table = (rows, settings = {}) =>
  seriesResults(
    [HEADERS.slice(0, Math.max(4, ...rows.map((row) => row.length))), ...rows],
    Object.entries(settings),
  );
const standings = (rows, settings = {}) => recordsOf(table(rows, settings));

test.each(CASES)("$name", ({ boats, settings, standings: expected, notes = {} }) => {
  const rows = Object.entries(boats).flatMap(([sail, results]) =>
    results.split(" | ").flatMap((result, at) => {
      const [, points, code] = /^([\d.]*) ?(.*)$/.exec(result)!;
      return result === "-" ? [] : [[at + 1, sail, points, code]];
    }),
  );
  const result = table(rows, settings).slice(1);
  expect(result.map((row) => row.slice(0, -1).join(" | "))).toEqual(expected);
  for (const [sail, note] of Object.entries(notes))
    expect(result.find((row) => row[1] === sail)!.at(-1)).toContain(note);
});

test("a counted score is a number, and a code may stand in the Points column", () => {
  expect(
    table(
      [
        [1, "A", 1],
        [2, "A", "dnf"],
      ],
      { "Nobody finished": "counts" },
    ),
  ).toEqual([
    ["Rank", "Sail", "1", "2", "Total", "Nett", "Notes"],
    [1, "A", 1, "2 DNF", 3, 3, ""],
  ]);
});

test.each([
  [
    [10, 2],
    ["2", "10"],
  ],
  [
    ["R10", "Final", "Race 2"],
    ["Race 2", "R10", "Final"],
  ],
  [
    ["1.7.2026", "30.6.2026"],
    ["2026-06-30", "2026-07-01"],
  ],
  [
    ["7/1/2026", "6/30/2026", 46023],
    ["2026-01-01", "2026-06-30", "2026-07-01"],
  ],
])("races %j are in the order %j", (races, order) => {
  expect(table(races.map((race) => [race, "A", 1]))[0].slice(2, -3)).toEqual(order);
});

test("a sail number matches however it is typed", () => {
  expect(
    standings([
      [1, "FIN-123", 1],
      [2, "fin 123", 2],
      [3, 123, 3],
    ]),
  ).toMatchObject([{ Sail: "FIN-123", Nett: 6, Notes: "" }]);
});

test("a bare number stays apart from a boat she raced against, and from two that fit", () => {
  expect(
    standings([
      [1, "FIN 7", 1],
      [1, 7, 2],
    ]),
  ).toMatchObject([
    { Sail: "FIN 7", Notes: "" },
    { Sail: "7", Notes: "" },
  ]);
  expect(
    standings([
      [1, "FIN 7", 1],
      [1, "SWE 7", 2],
      [2, 7, 3],
    ]).find(({ Sail }) => Sail === "7")!.Notes,
  ).toContain("FIN 7 / SWE 7");
});

test("one name under two sail numbers gets a note", () => {
  const [first] = standings([
    [1, "FIN 12", 1, "", "", "Tern"],
    ["2.0", "FIN 21", 2, "", "", "tern"],
  ]);
  expect(first).toMatchObject({ 2: "3 DNC", Notes: expect.stringContaining("FIN 21 has the same name") });
});

test("a boat listed twice keeps her worst score", () => {
  expect(
    standings([
      [1, "A", 1],
      ["R1", "a", 3],
      [1, "B", 2],
    ]),
  ).toMatchObject([{ Sail: "B" }, { Nett: 3, Notes: expect.stringContaining("more than once") }]);
});

test("bad rows are reported, and gain nothing", () => {
  expect(
    standings([
      [1, "A", 1],
      [1, "B", -1],
      [1, "C", 0, 0],
      ["", "D", 1],
      [1, "", 2],
    ]),
  ).toMatchObject([
    { Sail: "A", Nett: 1 },
    { Sail: "C", Nett: 5, Notes: expect.stringContaining("No points") },
    { Sail: "D", Nett: 5, Notes: expect.stringContaining("names no race") },
    { Sail: "B", Rank: "", Nett: "", Notes: expect.stringContaining("-1") },
    { Rank: "", Notes: expect.stringContaining("names no boat") },
  ]);
});

const CLASSES = [
  [1, "A", 1, "", "Big"],
  [2, "A", 1, "", ""],
  [1, "B", "", "DNF", "big"],
  [1, "C", 2, "", "Small"],
];

test("each class has its own ranks, entries and races", () => {
  expect(table(CLASSES).map((row) => row.slice(0, -2))).toEqual([
    ["Rank", "Sail", "Class", "1", "2", "Total"],
    [1, "A", "Big", 1, 1, 2],
    [2, "B", "Big", "3 DNF", "3 DNC", 6],
    [1, "C", "Small", 2, "", 2],
  ]);
});

test("scored overall, the classes are one fleet", () => {
  expect(standings(CLASSES, { "Score by": "overall" }).map(({ Sail, Nett }) => [Sail, Nett])).toEqual([
    ["A", 2],
    ["C", 6],
    ["B", 8],
  ]);
});

test("a table that can't be scored is refused", () => {
  expect(
    refusal(() =>
      seriesResults([
        ["Race", "Sail"],
        [1, "A"],
      ]),
    ),
  ).toContain("Points");
  expect(refusal(() => table([["1/2/2026", "A", 1]]))).toContain("2026-02-01");
  expect(refusal(() => table(Array.from({ length: 1001 }, (_, at) => [at + 1, "A", 1])))).toContain(
    "too many",
  );
});

test("row order never changes a result", () => {
  const row = fc.tuple(
    fc.constantFrom(1, "R1", 2, 3, 10, ""),
    fc.constantFrom("FIN 1", "fin-1", 1, "SWE 1", 2, "FIN 2", "X", ""),
    fc.constantFrom(1, 1.1, 2.2, 3, "", "?"),
    fc.constantFrom("", "", "", "DNF", "DNE", "RDGa", "RDGb", "ZFP", "ABN"),
    fc.constantFrom("", "A", "a", "B"),
    fc.constantFrom("", "", "Tern", "Gull"),
  );
  const orders = fc
    .array(row, { minLength: 1, maxLength: 30, size: "max" })
    .chain((rows) => fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length })));
  fc.assert(
    fc.property(orders, ([rows, shuffled]) => {
      expect(table(shuffled, { Discards: 1 })).toEqual(table(rows, { Discards: 1 }));
    }),
    { seed: 2026, numRuns: 300 },
  );
});

describeShared("a club's published series", () => {
  test("every total, nett score and rank", () => {
    const all = JSON.parse(readFileSync(sharedPath("data/races/club-series.json"), "utf8"));
    expect(all).toHaveLength(144);
    for (const { series, discards, boats } of all) {
      const rows = boats.flatMap(({ boat, scores }) => scores.map((score, at) => [at + 1, boat, ...score]));
      const ours = standings(rows, { Discards: discards }).map(({ Sail, Rank, Total, Nett }) => [
        series,
        Sail,
        Rank,
        Total,
        Nett,
      ]);
      expect(ours.sort()).toEqual(
        boats.map(({ boat, rank, total, nett }) => [series, boat, rank, total, nett]).sort(),
      );
    }
  });
});

test("a list of race numbers is not taken for numbers of discards", () => {
  expect(refusal(() => table([[1, "A1", 1]], { Discards: "4, 8" }))).toMatch(/Discards is "4, 8"/);
});

test.each([
  ["Spring", "Autumn", true],
  ["Day 1", "Day 2", false],
  ["1 Spring", "2 Autumn", false],
])("a tie broken on the last of %s and %s doubts their order: %s", (first, second, doubted) => {
  const [winner] = standings([
    [first, "A1", 1],
    [first, "A2", 2],
    [second, "A1", 2],
    [second, "A2", 1],
  ]);
  expect(winner.Notes.includes("alphabetical")).toBe(doubted);
});
