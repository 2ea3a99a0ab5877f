import fc from "fast-check";
import { scoreRegatta } from "../../../src/scoring/regatta/score";
import { refusal } from "../../support/functions";
import { regattaResults, regattaStandings } from "../../../functions/regatta";
import { readSailings } from "../../../src/scoring/regatta/sailings";
import { gridOf } from "../../support/tables";
import { ENTRIES, pick, regatta, results, standings } from "./support";

const FINISHES = [
  [1, "fin 1", "13:00:00"], // 3600 × 1 = 3600
  [1, 2, "13:05:00"], // 3900 × 0.9 = 3510
  [1, "SWE3", "13:20:00"], // 4800 × 0.8 = 3840
  ["R2", "1", "15:50:00"], // 3000
  ["R2", "FIN-2", "dnf"],
];
const CLASSES = ENTRIES.map((entry, at) => ({ ...entry, Class: at < 2 ? "A" : "B" }));

test("results have the latest race on top, and an entry with no finish is DNC", () => {
  expect(
    pick(results(regatta({ finishes: FINISHES })), "Race", "Boat", "Corrected (s)", "Code", "Points"),
  ).toEqual([
    ["2", "Alfa", 3000, "", 1],
    ["2", "Bravo", "", "DNF", 4],
    ["2", "Charlie", "", "DNC", 4],
    ["1", "Bravo", 3510, "", 1],
    ["1", "Alfa", 3600, "", 2],
    ["1", "Charlie", 3840, "", 3],
  ]);
});

test("standings add the races, with discards", () => {
  const input = regatta({ finishes: FINISHES, settings: { Discards: 1 } });
  // Both net 1, and Alfa was better in the last race (A8.2).
  expect(pick(standings(input), "Rank", "Sail", "Total", "Nett")).toEqual([
    [1, "FIN-1", 2 + 1, 1],
    [2, "FIN-2", 1 + 4, 1],
    [3, "SWE-3", 3 + 4, 3],
  ]);
});

test("the order of the rows changes nothing", () => {
  const input = regatta({ finishes: FINISHES });
  const shuffled = ([headers, ...rows]) =>
    fc.shuffledSubarray(rows, { minLength: rows.length }).map((body) => [headers, ...body]);
  const tables = fc.record({
    entries: shuffled(input.entries),
    races: shuffled(input.races),
    finishes: shuffled(input.finishes),
  });
  fc.assert(
    fc.property(tables, (other) => {
      expect(results({ ...input, ...other })).toEqual(results(input));
      expect(standings({ ...input, ...other })).toEqual(standings(input));
    }),
    { seed: 5, numRuns: 20 },
  );
});

test.each([
  ["an unknown boat", [1, "FIN-9", "12:30:00"], ENTRIES, /Race 1: "FIN-9" is not in the entries/],
  ["an ambiguous boat", [2, 3, "15:30:00"], [...ENTRIES, { Sail: "EST-3", Rating: 1 }], /EST-3 \/ SWE-3/],
  ["two finishes", [1, "FIN 2", "12:30:00"], ENTRIES, /Race 1: FIN-2 has no points.*more than once/],
  ["two entries", [], [...ENTRIES, { Sail: "fin 2", Rating: 1 }], /entered more than once/],
  ["an unknown race", [7, "FIN-1", "12:30:00"], ENTRIES, /race 7 are not counted/],
  ["no race", ["", "FIN-1", "12:30:00"], ENTRIES, /has no Race/],
  ["no sail number", [1, "", "12:30:00"], ENTRIES, /has no Sail/],
  ["a bad time", [2, "SWE-3", "15:99"], ENTRIES, /Race 2: SWE-3 has no points.*15:99/],
  ["no rating", [1, "FIN-4", "12:30:00"], [...ENTRIES, { Sail: "FIN-4" }], /FIN-4 has no points.*Rating/],
])("%s is the first row of both tables", (_, finish, entries, note) => {
  const input = regatta({ entries, finishes: [...FINISHES, finish] });
  for (const [first] of [results(input), standings(input)])
    expect(first).toMatchObject({ Boat: "⚠ See Notes", Notes: expect.stringMatching(note) });
});

test("a race with only empty rows counts for nobody, whatever its settings lack", () => {
  const races = [
    { Race: 1, Start: "12:00" },
    { Race: 2, Method: "PHRF ToD" },
  ];
  const input = regatta({ races, finishes: [...FINISHES.slice(0, 3), [2, "FIN-1", ""], [2, "FIN-2", 0]] });
  expect(pick(standings(input), "Boat", "2", "Nett")).toEqual([
    ["Bravo", "", 1],
    ["Alfa", "", 2],
    ["Charlie", "", 3],
  ]);
  expect(results(input)[0]).toMatchObject({ Race: "2", Notes: "ⓘ No finishes yet." });
});

test("a class with no finishes has not sailed, unless all are scored as one fleet", () => {
  const given = { entries: CLASSES, finishes: FINISHES };
  expect(standings(regatta(given))[2]).toMatchObject({ Boat: "Charlie", 2: "", Nett: 1 });
  const overall = regatta({ ...given, settings: { "Score by": "overall" } });
  expect(standings(overall)[2]).toMatchObject({ Boat: "Charlie", 2: "4 DNC", Nett: 3 + 4 });
});

test.each([
  [{ Start: "15:00", Method: "PHRF ToD" }, /Distance/],
  [{ Start: "15:00", Wind: "gale" }, /gale/],
  [{ Start: "noon" }, /noon/],
  [{}, /Start/],
])("bad settings spoil only their own race: %j", (second, cause) => {
  const races = [
    { Race: 1, Start: "12:00" },
    { Race: 2, ...second },
  ];
  const [warning, ...boats] = standings(regatta({ races, finishes: [...FINISHES, [2, 3, "16:00"]] }));
  expect(warning.Notes).toMatch(/^Race 2: Not scored/);
  expect(warning.Notes).toMatch(cause);
  expect(pick(boats, "Nett").flat()).toEqual([1, 2, 3]);
});

test("an abandoned race counts for nobody, and needs no distance", () => {
  const races = [
    { Race: 1, Start: "12:00" },
    { Race: 2, Method: "PHRF ToD", Abandoned: "yes" },
  ];
  expect(pick(standings(regatta({ races, finishes: FINISHES })), "2", "Nett")).toEqual([
    ["ABN", 1],
    ["ABN", 2],
    ["ABN", 3],
  ]);
});

test("a class or a boat may have a start of her own", () => {
  const races = [
    { Race: 1, Start: "12:00" },
    { Race: 1, Class: "b", Start: "12:10" },
  ];
  const finishes = [
    { Race: 1, Sail: 1, Finish: "13:00" },
    { Race: 1, Sail: 2, Finish: "13:00", Start: "12:05" },
    { Race: 1, Sail: 3, Finish: "13:00" },
  ];
  expect(
    pick(
      results(regatta({ entries: CLASSES, races, finishes })),
      "Boat",
      "Corrected (s)",
      "Place",
      "Overall",
    ),
  ).toEqual([
    ["Bravo", 3300 * 0.9, 1, 2],
    ["Alfa", 3600, 2, 3],
    ["Charlie", 3000 * 0.8, 1, 1],
  ]);
});

test("a class on its own course is scored apart", () => {
  const input = regatta({
    entries: CLASSES.map((entry) => ({ ...entry, Rating: 60 })),
    races: [
      { Race: 1, Start: "12:00", Distance: 10 },
      { Race: 1, Class: "B", Distance: 5 },
    ],
    finishes: FINISHES.slice(0, 3),
    settings: { Method: "PHRF ToD" },
  });
  expect(pick(results(input), "Corrected (s)", "Overall")).toEqual([
    [3600 - 600, ""],
    [3900 - 600, ""],
    [4800 - 300, ""],
  ]);
  expect(readSailings(input, 1).map(({ race }) => race.distance)).toEqual([10, 5]);
});

test("Date and Start serve a race of several days", () => {
  const races = [{ Race: "Offshore", Date: "2026-07-03", Start: 0.75 }];
  const finishes = [
    ["offshore", 1, "2026-07-05 19:00:00"],
    ["offshore", 2, "2026-07-06 00:00:10"],
  ];
  expect(pick(results(regatta({ races, finishes })), "Corrected (s)").flat()).toEqual([
    (54 * 3600 + 10) * 0.9,
    49 * 3600,
    "",
  ]);
});

test("named races go by their dates", () => {
  const races = [
    { Race: "Autumn", Date: "2026-09-01" },
    { Race: "Spring", Date: "2026-05-01" },
  ];
  expect(scoreRegatta(regatta({ races, finishes: [[]] })).standings().races).toEqual(["Spring", "Autumn"]);
});

test("the finish's rating wins over the entry's, and that over the ratings", () => {
  const input = regatta({
    entries: [{ Sail: 1, Rating: 1 }, { Sail: 2, Rating: 0.9 }, { Sail: 3 }],
    finishes: [
      [1, 1, "13:00", 0.5],
      [1, 2, "13:00"],
      [1, 3, "13:00"],
    ],
    ratings: gridOf([1, 2, 3].map((Sail) => ({ Sail, Boat: `Boat ${Sail}`, OMR: 0.7 }))),
  });
  expect(pick(results(input, 1), "Boat", "Corrected (s)")).toEqual([
    ["Boat 1", 1800],
    ["Boat 3", 2520],
    ["Boat 2", 3240],
  ]);
});

test("an empty row gives way to her finish, and redress waits for its average", () => {
  const input = regatta({ finishes: [[1, 1, ""], ...FINISHES, [2, 3, "RDG"]] });
  expect(pick(standings(input), "Boat", "Nett")).toEqual([
    ["Alfa", 3],
    ["Bravo", 5],
    ["Charlie", 3 + 3],
  ]);
});

test("an entry's rating is questioned in a race of another wind range", () => {
  const races = [{ Race: 1, Start: "12:00", Wind: "light" }];
  const input = regatta({ races, finishes: FINISHES.slice(0, 3), settings: { Method: "FinRating ToT" } });
  expect(results(input)[0].Notes).toMatch(/Check that it is for FinRating light/);
});

test("the worksheet functions spill the tables, and name what they refuse", () => {
  const { entries, races, finishes, settings } = regatta({ finishes: FINISHES });
  const one = regattaResults(entries, races, finishes, settings, null, null, 1);
  expect(one.map((row) => row.slice(0, 3))).toEqual([
    ["Race", "Place", "Sail"],
    ["1", 1, "FIN-2"],
    ["1", 2, "FIN-1"],
    ["1", 3, "SWE-3"],
  ]);
  expect(regattaStandings(entries, races, finishes, settings)[1].slice(0, 2)).toEqual([1, "FIN-1"]);
  expect(refusal(() => regattaResults(entries, races, finishes, settings, null, null, 9))).toMatch(
    /no race 9/,
  );
  expect(refusal(() => regattaStandings(entries, races, entries, settings))).toMatch(/^Finishes: .*Race/);
});
