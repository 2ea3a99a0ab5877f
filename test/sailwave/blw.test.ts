import { readdirSync, readFileSync } from "node:fs";
import { openSailwave } from "../../src/sailwave/blw/open";
import { regattaResultsTable, regattaStandingsTable } from "../../src/scoring/regatta/tables";
import { isoDate } from "../../src/tables/dates";
import { toGrid } from "../../src/tables/results";
import { blwText, clubSeries } from "../support/blw";
import { describeShared, sharedPath } from "../support/shared";
import { recordsOf } from "../support/tables";

const open = (series) => openSailwave(Buffer.from(typeof series === "string" ? series : blwText(series)));
const standings = (series) => recordsOf(toGrid(regattaStandingsTable(open(series).input)));
const netts = (series) =>
  Object.fromEntries(standings(series).map(({ Sail, Boat, Nett }) => [Sail || Boat, Nett]));
const said = (series) => {
  const { verdict, differences, notes } = open(series);
  return [verdict, ...differences, ...notes].map((note) => note.text()).join("\n");
};
const numbered = (...results) => results.map((hers, at) => ({ sailno: at + 1, results: hers }));

describe("a club's series", () => {
  test("has one entry and one finish for a boat and her alias, and a scoring for each way", () => {
    const { input, name } = open(clubSeries());
    expect(name).toBe("Made-up series");
    expect(input.entries.slice(0, 4)).toEqual([
      ["Sail", "Boat", "Class", "HPH", "IRC", "Helm"],
      ["IRL 1", "Ara", "Cruisers", 1, 1.05, "Helm 1"],
      ["IRL 2", "Bora", "Cruisers", 1, 1, "Helm 2"],
      ["IRL 3", "Cora", "Cruisers", 1, "", "Helm 3"],
    ]);
    expect(input.scorings).toEqual([
      ["Scoring", "Class", "Rating column", "Method", "Progressive"],
      ["Cruisers HPH", "Cruisers", "HPH", "ToT", "NHC1"],
      ["Cruisers IRC", "Cruisers", "IRC", "ToT", ""],
      ["One-design", "Lasers", "", "Level", ""],
    ]);
    expect(input.finishes).toHaveLength(1 + 6);
    expect(recordsOf(input.races)).toEqual([{ Race: 1, Date: 46_148, Start: "18:00:00" }]);
    expect(input.settings).toEqual([
      ["Method", "ToT"],
      ["Venue", "Made-up Harbour"],
      ["Non-finishers", "starters + 1"],
      ["Discards", "0, 0, 1"],
    ]);
    expect(said(clubSeries())).toBe("Nett and rank are the same as Sailwave's for every competitor (8).");
  });

  test.each([
    ["no quotes", (text) => text.replace(/"/g, "")],
    ["bare line feeds", (text) => text.replace(/\r/g, "")],
    ["a byte-order mark", (text) => `\ufeff${text}`],
    ["a comma after each row", (text) => text.replace(/\r/g, ",\r")],
    ["whole numbers with a point", (text) => text.replace(/"(\d)"/g, '"$1.0"')],
    ["semicolons", (text) => text.replace(/","/g, '";"')],
    ["an unused root", (text) => `"scrparent","0","9",""\r\n"scrdiscardlist","1","9",""\r\n${text}`],
  ])("is the same with %s", (_, change) => {
    expect(open(change(blwText(clubSeries()))).input).toEqual(open(clubSeries()).input);
  });

  test("says where it differs: the rating, else the corrected time, else the points", () => {
    const series = clubSeries();
    Object.assign(series.boats[4], {
      nett: 1,
      rank: 1,
      results: [{ restyp: 4, ft: "19.00.00", cor: "1:01:00" }],
    });
    Object.assign(series.boats[6], { results: [{ restyp: 1, recpos: 7, pts: 3 }] });
    expect(said(series).split("\n")).toEqual([
      "Nett or rank differs from Sailwave's for 1 of 8 competitors.",
      "IRL 1 (Cruisers IRC): Nett 2 and rank 2 here, but 1 and 1 in Sailwave. Her corrected time in race 1 is 1:03:00 here, and 1:01:00 in Sailwave.",
      "11 (Lasers): Her points in race 1 are 2 here, and 3 in Sailwave.",
    ]);
  });

  test("says why a fleet that has not raced has no ranks", () => {
    const series = clubSeries();
    for (const boat of series.boats.slice(6)) Object.assign(boat, { results: [], nett: 0, rank: 1 });
    expect(said(series)).toMatch(/every competitor \(6\).\nLasers: No race has been sailed/);
  });

  test("enters an alias twice if her result is another", () => {
    const series = clubSeries();
    Object.assign(series.boats[5], { results: ["DSQ"], nett: 3, rank: 2 });
    Object.assign(series.boats[4], { nett: 1, rank: 1 });
    expect(said(series)).toMatch(/every competitor \(8\).\nIRL 2 has another result in Cruisers IRC/);
    expect(standings(series).filter(({ Notes }) => Notes)).toEqual([]);
  });

  test("keeps a boat without a rating among her fleet's entries", () => {
    const series = clubSeries();
    Object.assign(series.boats[3], { rating: "", results: [] });
    expect(said(series)).toMatch(/every competitor \(8\).\nCruisers HPH: IRL 4 has no rating/);
  });
});

test("a progressive rating is written only where it is not what we calculate", () => {
  // Equal times leave every handicap at 1.000.
  const at = (rat) => ({ restyp: 4, ft: "190000", rat });
  const boats = numbered(
    [at(1), at(1), { rat: 1 }],
    [at(1), at(1), { rat: 1.04 }],
    [at(1), at(1), { rat: 1 }],
  );
  const { input } = open({
    systems: [{ ratingsystem: "NHC1" }],
    races: [{}, {}, { sailed: 0 }, { sailed: 0 }],
    boats: boats.map((boat) => ({ ...boat, rating: 1 })),
  });
  expect(input.scorings).toBeUndefined();
  expect(input.races).toHaveLength(1 + 3);
  expect(recordsOf(input.finishes).filter(({ Rating }) => Rating)).toEqual([
    { Race: 3, Sail: "2", Finish: "", Rating: 1.04 },
  ]);
});

describe("codes", () => {
  // Boat 1 is 1st, then 2nd, and has the code in race 3. There, of 5 entries, 3 others start and 2 finish.
  const third = (codes, result) =>
    standings({
      systems: [{ codes, rrs2025: "Yes" }],
      races: [{}, {}, {}],
      boats: numbered([1, 2, result], [2, 1, 2], [3, 3, 3], [4, 4, "DNF"], []),
    }).find(({ Sail }) => Sail === "1").Total - 3;
  const placed = { restyp: 3, cod: "XYZ", recpos: 1, pts: 2.5 };

  test.each([
    ["Boats in series +|2|Yes|Yes", 7],
    ["Boats in race +|2|Yes|Yes", 6],
    ["Boats in race +||Yes|No", 3],
    ["Finishers +|1|Yes|Yes", 3],
    ["Fixed points of|9|Yes|Yes", 9],
    ["Score like|DSQ|Yes|Yes", 5],
    ["Fixed penalty|6|Yes|Yes/", 7],
    ["Percentage penalty|30|Yes|Yes/", 2.5],
    ["Percentage penalty (race)|30|Yes|Yes/", 2.2],
    ["Percentage penalty DNF|10|Yes|Yes/", 1.5],
    ["Average (all)||Yes|No", 1.5],
    ["Average (before)||Yes|Yes/", 1.5],
    ["Average (all except discards)||Yes|No/", 1.5],
    ["Set points by hand||Yes|Yes/", 2.5],
    ["Fixed penalty|-1|Yes|Yes/", 2.5],
    ["Phases of the moon||Yes|Yes", 2.5],
  ])("%s gives %d", (definition, points) => {
    expect(third([`XYZ|${definition}`], placed)).toBeCloseTo(points);
  });

  test("one that the file doesn't define keeps its points, and a stale one is nothing", () => {
    expect(third([], placed)).toBe(2.5);
    expect(third([], { restyp: 1, recpos: 1, cod: "DSQ" })).toBe(1);
  });

  test("a penalty with no place is added to the last", () => {
    expect(third(["XYZ|Fixed penalty|3|Yes|Yes/"], "XYZ")).toBe(3 + 3);
  });

  test("a fleet has its own only where it doesn't follow", () => {
    const fleet = (name) =>
      numbered([1], ["DNF"]).map((boat) => ({ ...boat, sailno: name + boat.sailno, class: name }));
    const codes = ["DNF|Fixed points of|10|Yes|Yes"];
    const systems = [
      { field: "Class" },
      { value: "A", followcodes: 0, codes },
      { value: "B", followcodes: 1, codes },
    ];
    expect(netts({ systems, boats: [...fleet("A"), ...fleet("B")] })).toEqual({
      A1: 1,
      A2: 10,
      B1: 1,
      B2: 3,
    });
  });
});

test("a race that Sailwave counts is counted, though nobody came; one that it doesn't is abandoned", () => {
  const series = { races: [{}, {}, { sailed: 0 }], boats: numbered([1, "DNC", 2], [2, "DNC", 1]) };
  expect(netts(series)).toEqual({ 1: 1 + 3, 2: 2 + 3 });
  expect(said(series)).toMatch(/no.* standings to compare.*\nRace 3 has results/);
});

test("each class has its start, and a boat her own", () => {
  const start = ["Fleet^A^^^^^^^^^^^=^=^=^=^=^=|180000", "Fleet^A^^^^^^^^^^^<>^=^=^=^=^=|18.05"];
  const results = [
    ["19:00:00"],
    ["19.01.00"],
    ["190200"],
    [{ restyp: 4, st: "18.20.00", ft: "19.03.00" }],
    [{ restyp: 2, ele: "3000" }],
  ];
  const boats = numbered(...results).map((boat, at) => ({ ...boat, fleet: at ? "B" : "A" }));
  const { input } = open({ systems: [{ field: "Fleet" }], races: [{ start }], boats });
  expect(input.races.slice(1)).toEqual([
    [1, "A", "18:00:00"],
    [1, "B", "18:05:00"],
  ]);
  const minutes = recordsOf(toGrid(regattaResultsTable(input))).map((row) => [
    row.Sail,
    Math.round(row.Elapsed * 1440),
  ]);
  expect(Object.fromEntries(minutes)).toEqual({ 1: 60, 2: 56, 3: 57, 4: 43, 5: 50 });
});

test("dates go by the file's order, and take their year from a neighbour", () => {
  const races = ["Sun 28th Dec", "01/04/26", "Jan 11", "Week 3"].map((date) => ({ date, name: "Cup" }));
  const rows = recordsOf(open({ series: { datespec: "m/d/y" }, races, boats: numbered([1]) }).input.races);
  expect(rows.map(({ Date, Comment }) => (Date ? isoDate(Date) : Comment))).toEqual([
    "2025-12-28",
    "2026-01-04",
    "2026-01-11",
    "Cup, Week 3",
  ]);
});

test("boats with one number, or none, stay apart; excluded and empty ones stay out", () => {
  const boats = [
    { sailno: 7, helmname: "Ann", results: [1] },
    { sailno: 7, helmname: "Bob", results: [2] },
    { sailno: "TBA", helmname: "Cy", results: [3] },
    { sailno: "TBA", boat: "Dora", results: [4] },
    { sailno: 8, exclude: 1, results: [5] },
    { sailno: 9 },
    {},
  ];
  expect(standings({ boats }).map(({ Sail, Boat, Nett, Notes }) => [Sail, Boat, Nett, Notes])).toEqual([
    ["7", "Ann", 1, ""],
    ["7", "Bob", 2, ""],
    ["", "Cy", 3, ""],
    ["", "Dora", 4, ""],
    ["9", "", 6, ""],
  ]);
  expect(said({ boats })).toMatch(/excludes them, so they are left out: 8/);
});

test("a fleet of aliases from several classes is scored as one", () => {
  const boats = [
    ["Fast", "19.00.00"],
    ["Slow", "19.10.00"],
  ].map(([fleet, time], at) => ({ sailno: at + 1, fleet, results: [time] }));
  const aliases = boats.map((boat, at) => ({ ...boat, fleet: "Overall", alias: at + 1 }));
  const rows = standings({ systems: [{ field: "Fleet" }], boats: [...boats, ...aliases] });
  expect(rows.map(({ Scoring, Sail, Nett }) => `${Scoring} ${Sail} ${Nett}`)).toEqual([
    "Fast 1 1",
    "Overall 1 1",
    "Overall 2 2",
    "Slow 2 1",
  ]);
});

test("another rating system is ours if its corrected times prove it, and otherwise keeps its order", () => {
  const series = (...corrected) => ({
    systems: [{ ratingsystem: "Custom", pointssystem: "Bonus point" }],
    boats: [1, 0.9].map((rating, at) => ({
      sailno: at + 1,
      rating,
      results: [{ restyp: 4, ft: `19.0${at}.00`, cor: corrected[at] }],
    })),
  });
  // 3660 s × 0.9 = 3294 s
  expect(said(series("1:00:00", "0:54:54"))).toMatch(/Custom is scored as ToT.*\nThe points system can't/);
  expect(said(series("0:50:00", "0:40:00"))).toMatch(/Custom can't be carried over/);
  expect(netts(series("0:50:00", "0:40:00"))).toEqual({ 1: 2, 2: 1 });
});

test("names are read from Windows-1252 or UTF-8, without addresses or phone numbers", () => {
  const boat = {
    sailno: 1,
    boat: 'Ä "x", y',
    helmname: "Åke ake@example.com +358 40 123 4567",
    helmemail: "a@example.com",
    helmphone: "0401234567",
  };
  for (const encoding of ["latin1", "utf8"] as const)
    expect(openSailwave(Buffer.from(blwText({ boats: [boat] }), encoding)).input.entries[1]).toEqual([
      "1",
      'Ä "x", y',
      "",
      "Åke",
    ]);
});

test("a file that is cut anywhere among its results is refused or questioned", () => {
  const text = blwText(clubSeries());
  for (let end = 60; end < text.lastIndexOf('"rrestyp","1"'); end += 23) {
    let outcome;
    try {
      outcome = said(text.slice(0, end));
    } catch (error) {
      outcome = error.message;
    }
    expect(outcome).toMatch(/middle of a row|no competitors|cut short|not a Sailwave series/);
  }
  expect(() => open("Race,Sail\n1,2")).toThrow("not a Sailwave series");
});

describeShared("Sailwave's own files", () => {
  test("give its nett and rank for every boat, and its points, times and ratings in every race", () => {
    const files = readdirSync(sharedPath("data/sailwave"));
    expect(files.length).toBeGreaterThanOrEqual(9);
    for (const file of files) {
      const bytes = readFileSync(sharedPath("data/sailwave", file));
      const { input, fleets, differences } = openSailwave(bytes);
      expect([file, differences.map((note) => note.text())]).toEqual([file, []]);
      const scored = bytes.toString("latin1").match(/"compnett","(?!0")/g).length;
      expect(fleets.reduce((sum, { same }) => sum + same, 0)).toBe(scored);
      const answers = /^"(rcor|rpts|rpos|rdisc|comptotal|compnett|comprank|compnewrating)".*\r?\n/gm;
      expect(open(bytes.toString("latin1").replace(answers, "")).input).toEqual(input);
      expect(Object.values(input).flat(2).length).toBeLessThan(5000);
      for (const row of recordsOf(toGrid(regattaStandingsTable(input))))
        expect(fleets.filter(({ name }) => name === row.Scoring || name === row.Class)).toHaveLength(1);
    }
  });
});
