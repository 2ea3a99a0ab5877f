import fc from "fast-check";
import { scoreFinishes } from "../../src/scoring/series/finishes";
import { seriesResults } from "../../functions/series";
import { publicationOf } from "../../src/publish/regatta";
import { describeSailings, scoreRegatta } from "../../src/scoring/regatta/score";
import { standingsTable } from "../../src/scoring/series/table";
import { readScoringSettings } from "../../src/scoring/settings";
import { toGrid } from "../../src/tables/results";
import { withLanguage } from "../../src/text/language";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";
import { bySail, score } from "./race-support";
import { ENTRIES, pick, regatta, results, standings } from "./regatta/support";

/** The command's standings for a regatta's finishes. */
function byCommand(entries, finishes, settings) {
  const rows = finishes.map((row) => ({ ...entries.find(({ Sail }) => Sail === row.Sail), ...row }));
  const read = readScoringSettings(Object.entries({ Method: "OMR", ...settings }));
  return recordsOf(toGrid(standingsTable(scoreFinishes(gridOf(rows), read, undefined, []).series)));
}

const timed = (Race, ...times) => times.map((Elapsed, at) => ({ Race, Sail: ENTRIES[at].Sail, Elapsed }));

test.each(["–", "—", "-", "n/a", "N/A"])("a race whose only time is %s has not been sailed", (nothing) => {
  const finishes = [...timed(1, "0:50:00", "1:00:00", "1:10:00"), ...timed(2, nothing)];
  for (const rows of [standings(regatta({ finishes })), byCommand(ENTRIES, finishes, {})])
    expect(pick(rows, "2", "Nett")).toEqual([1, 2, 3].map((nett) => ["", nett]));
});

test("a boat with average redress and no time is no finisher", () => {
  const finishes = [...timed(1, "0:50:00", "1:00:00", "1:10:00"), ...timed(2, "0:50:00", "RDGa", "DNF")];
  const settings = { "DNF points": "finishers + 1" };
  const points = [
    ...ENTRIES.map(({ Sail }, at) => [1, Sail, at + 1]),
    ...ENTRIES.map(({ Sail }, at) => [2, Sail, [1, "RDGa", "DNF"][at]]),
  ];
  for (const rows of [
    standings(regatta({ finishes, settings })),
    byCommand(ENTRIES, finishes, settings),
    recordsOf(seriesResults([["Race", "Sail", "Points"], ...points], Object.entries(settings))),
  ])
    expect(bySail(rows)["SWE-3"][2]).toBe(`${1 + 1} DNF`);
});

test("the command and a regatta agree, and the standings have each race's points", () => {
  const entries = [1, 2, 3, 4, 5].map((at) => ({ Sail: `FIN-${at}`, Rating: 1, Class: at < 4 ? "A" : "B" }));
  const finish = fc.record({
    Elapsed: fc.constantFrom("1:00:00", "1:01:00", "1:02:00", ""),
    Code: fc.constantFrom("", "", "", "DNF", "DNC", "DSQ", "ZFP", "RDGa", "RDGb"),
  });
  const rules = fc.record({
    "DNF points": fc.constantFrom("", "finishers + 1", "starters + 2"),
    "Non-finishers": fc.constantFrom("", "starters + 1"),
    "Score by": fc.constantFrom("", "overall"),
  });
  fc.assert(
    fc.property(fc.array(finish, { minLength: 10, maxLength: 10 }), rules, (rows, settings) => {
      const finishes = rows.map((row, at) => ({ Race: 1 + (at % 2), Sail: entries[at % 5].Sail, ...row }));
      const input = regatta({ entries, finishes, settings });
      const table = standings(input).filter(({ Sail }) => Sail);
      fc.pre(!scoreRegatta(input).races.some(({ failure }) => failure));
      const shown = ["Rank", "Sail", "1", "2", "Nett"];
      expect(pick(byCommand(entries, finishes, settings), ...shown)).toEqual(pick(table, ...shown));
      for (const { Race, Sail, Points } of results(input).filter((row) => row.Points))
        expect(parseFloat(bySail(table)[Sail][Race])).toBe(Points);
    }),
    { seed: 11, numRuns: 100 },
  );
});

test("in the command, a race without classes is placed as one fleet, and counts in each boat's class", () => {
  const finishes = [...timed(1, "0:50:00", "1:00:00"), ...timed(2, "0:50:00", "1:00:00")];
  const rows = finishes.map((row, at) => ({ ...row, Class: ["A", "B"][at] ?? "" }));
  expect(pick(byCommand(ENTRIES, rows, {}), "Class", "Nett")).toEqual([
    ["A", 1 + 1],
    ["B", 1 + 2],
  ]);
});

test("a class whose only time is wrong has not sailed, and is not told that the race was abandoned", () => {
  const entries = ENTRIES.map((entry, at) => ({ ...entry, Class: at < 2 ? "A" : "B" }));
  const rows = standings(regatta({ entries, finishes: timed(1, "0:50:00", "1:00:00", "soon") }));
  expect(rows[0].Notes).toMatch(/SWE-3 has no points/);
  expect(bySail(rows)["SWE-3"]).toMatchObject({ 1: "", Notes: "" });
});

describe("Penalty", () => {
  const boats = [1, 2, 3].map((Sail) => ({ Sail, Elapsed: `1:0${Sail}:00`, Code: Sail === 1 ? "SCP" : "" }));
  const pointsWith = (Penalty) => score(boats, { Method: "Level", Entries: 99, Penalty })[0].Points;

  test.each([1, "1", "1,0"])("of %p is refused", (cell) => {
    expect(refusal(() => pointsWith(cell))).toMatch(/ambiguous: it may be 1 % or 100 %/);
  });

  // DNF is 100 points, so each per cent is a point.
  test.each([
    [2, 1 + 2],
    [0.01, 1 + 1],
    ["1%", 1 + 1],
    [0.3, 1 + 30],
    [100, 100],
    ["100 %", 100],
  ])("of %p gives the winner %p points", (cell, points) => {
    expect(pointsWith(cell)).toBe(points);
  });

  test("of more than 100 % is refused", () => {
    expect(refusal(() => pointsWith("150%"))).toMatch(/Penalty is 150/);
  });
});

test.each([
  [{ Notes: "no longer provisional" }, false],
  [{ Notes: "Alustava", Provisional: "no" }, false],
  [{ Provisional: "yes" }, true],
  [{ Alustava: "kyllä" }, true],
])("ratings with %j are provisional: %p", (cells, isProvisional) => {
  const ratings = gridOf([{ Sail: "FIN-1", OMR: 1, ...cells }]);
  const input = regatta({ entries: [{ Sail: "FIN-1" }], finishes: timed(1, "1:00:00"), ratings });
  expect(describeSailings(scoreRegatta(input).races[0]).includes("The ratings are provisional.")).toBe(
    isProvisional,
  );
});

test("each class's table states its own races and discards", () => {
  const entries = ENTRIES.map((entry, at) => ({
    ...entry,
    Class: ["First 31.7", "First 31.7", "First 317"][at],
  }));
  const all = ["0:50:00", "1:00:00", "1:10:00"];
  const input = regatta({
    entries,
    races: [{ Race: 1 }, { Race: 2 }, { Race: 3 }],
    finishes: [...timed(1, ...all), ...timed(2, ...all), ...timed(3, ...all.slice(0, 2))],
    settings: { Discards: "0, 0, 1" },
  });
  const [{ lines, tables }] = publicationOf(
    { name: "Cup", input, classLimits: [] },
    { final: true, date: 46_000 },
  ).sections;
  expect(lines).toEqual([]);
  expect(tables.map(({ heading, lines: own }) => [heading, ...own])).toEqual([
    ["Class: First 31.7", "Races sailed: 3. Discards: 1. A score in brackets is discarded."],
    ["Class: First 317", "Races sailed: 2. Discards: 0."],
  ]);
});

test.each(["en", "fi"] as const)("notes and tie-breaks are the same data in %s", (language) => {
  const finishes = [...timed(1, "0:50:00", "1:00:00", "0:01:00"), ...timed(2, "1:00:00", "0:55:00", "DNS")];
  const input = regatta({ finishes, settings: { "DNS points": 9 } });
  const [{ standings: boats }] = withLanguage(language, () => scoreRegatta(input).standings()).fleets;
  // Bravo has 3 + 1 and Alfa 2 + 2.
  expect(boats.map(({ tieBreak }) => tieBreak)).toEqual(["bestScores", "bestScores", undefined]);
  expect(boats[2].notes).toMatchObject([
    { code: "race.tooQuick", severity: "warning", about: { race: "1" } },
  ]);
});

test("two boats with one sail number are both in the standings, and both count as entries", () => {
  const entries = ["Helmi", "Vappu", "Aava", "Brisa"].map((Boat, at) => ({
    Sail: at < 2 ? 77 : at,
    Boat,
    Rating: 1,
  }));
  const input = regatta({
    entries,
    finishes: [
      [1, 2, "13:00"],
      [1, 3, "DNF"],
    ],
  });
  expect(bySail(results(input, 1))[3].Points).toBe(4 + 1);
  const netts = Object.fromEntries(pick(standings(input), "Boat", "Nett"));
  expect(netts).toMatchObject({ Aava: 1, Brisa: 4 + 1, Helmi: 4 + 1, Vappu: 4 + 1 });
});
