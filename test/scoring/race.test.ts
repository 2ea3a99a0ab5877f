import fc from "fast-check";
import { bySail, score } from "./race-support";
import { raceCorrected } from "../../functions/race";
import { refusal } from "../support/functions";

const HOUR = 1 / 24;
const seconds = (days) => Math.round(days * 86_400 * 1000) / 1000;

describe("RACE_CORRECTED, for an hour's sailing over 6 NM", () => {
  test.each([
    ["FinRating ToT", 0.969, [], 3488], // 3488.4
    ["FinRating ToD", 0.96, [], 3600 - 150], // 600 × (1 − 1/0.96) = −25 s/NM
    ["OMR", 0.739, [], 2660], // 2660.4
    ["OMR", 0.739, [["Rounding", "none"]], 2660.4],
    ["FinRating ToT", 0.969, [["Rounding", "none"]], 3488],
    ["PHRF ToT", 50, [], 3900], // 650 / 600
    [
      "PHRF ToT",
      75,
      [
        ["PHRF A", 695],
        ["PHRF B", 525],
      ],
      4170,
    ],
    ["PHRF ToD", -30, [], 3780],
    ["PHRF ToD", 0, [], 3600],
    ["ORC ToT", 1.00125, [], 3605], // 3604.5
    ["ORC ToD", 620, [["Scratch ToD", 600]], 3480],
    ["level", null, [], 3600],
  ])("%s at %s with %j", (method, rating, settings, expected) => {
    expect(seconds(raceCorrected(HOUR, rating, method, 6, settings))).toBe(expected);
  });

  test.each([
    [[HOUR, 0.9, "PHRF ToD"], /needs the setting Distance/],
    [[HOUR, 0.9, "FinRating ToD", 6, [["Wind", "light"]]], /only the base/],
    [[HOUR, 619.2, "FinRating ToT"], /Rating is 619.2/],
    [[3600, 0.9, "OMR"], /Elapsed is 3600/],
    [[HOUR, 0.9, "CHS"], /Method is "CHS"/],
  ])("refuses %j", (args, message) => {
    expect(refusal(() => raceCorrected(...args))).toMatch(message);
  });
});

describe("a race", () => {
  const OMR = { Method: "OMR", Start: "12:00" };

  test("shows the time behind, and what it took to gain a place", () => {
    const [first, second] = score(
      [
        { Sail: 1, Rating: 0.5, Finish: "14:00:20" },
        { Sail: 2, Rating: 1, Finish: "130000" },
      ],
      OMR,
    );
    expect([first.Sail, first["Corrected (s)"], second["Corrected (s)"]]).toEqual(["2", 3600, 3610]);
    // 21 s sooner is 3599.5, which still rounds to a tie.
    expect([second.Behind, second["To gain a place"]].map(seconds)).toEqual([10, 22]);
  });

  test("notes a tie that rounding made, and can do without rounding", () => {
    const rows = [
      { Sail: 1, Rating: 0.9, Elapsed: "1:00:00" },
      { Sail: 2, Rating: 0.9001, Elapsed: "1:00:00" },
    ];
    expect(score(rows, OMR)[1]).toMatchObject({
      Place: 1,
      Points: 1.5,
      Notes: expect.stringMatching(/rounding/),
    });
    expect(score(rows, { ...OMR, Rounding: "none" })[1]).toMatchObject({ Sail: "2", Place: 2 });
  });

  test("places each class and the whole fleet, with starts of their own", () => {
    const rows = [
      { Sail: "B1", Class: "B", Start: "12:10", Finish: "13:05" },
      { Sail: "A1", Class: "A", Finish: "13:00" },
      { Sail: "B2", Class: "b", Start: "12:10", Finish: "DNF" },
    ];
    const places = (settings) =>
      score(rows, { Method: "Level", Start: "12:00", ...settings }).map((row) => [
        row.Sail,
        row.Place,
        row.Overall,
        row.Points,
      ]);
    expect(places()).toEqual([
      ["A1", 1, 2, 1],
      ["B1", 1, 1, 1],
      ["B2", "", "", 3],
    ]);
    expect(places({ "Score by": "overall" })).toEqual([
      ["B1", 1, 1, 1],
      ["A1", 2, 2, 2],
      ["B2", "", "", 4],
    ]);
  });

  test.each([
    [{ Finish: "13:6x" }, /Finish is "13:6x"/],
    [{ Finish: "12:00" }, /not after Start/],
    [{ Finish: "#REF!" }, /holds the error/],
    [{ Elapsed: "1:05" }, /ambiguous/],
    [{ Finish: "13:00", Elapsed: "50:00" }, /disagree/],
    [{ Finish: "12:50", Code: "DFN" }, /Code is "DFN"/],
    [{ Finish: "12:50", Rating: "" }, /Rating is missing/],
    [{ Code: "ZFP" }, /needs her finishing time/],
  ])("gives no place or points for %j", (cells, note) => {
    const rows = [
      { Sail: "Good", Rating: 1, Finish: "13:00" },
      { Sail: "Bad", Rating: 1, ...cells },
    ];
    expect(score(rows, OMR)).toMatchObject([
      { Sail: "Good", Place: 1 },
      { Place: "", Points: "", Notes: expect.stringMatching(note) },
    ]);
  });

  test.each([
    ["12:10", /far ahead/],
    ["12:01", /implausibly short/],
    ["11:55", /next day.*far behind/],
  ])("never lets a finish at %s pass in silence", (Finish, note) => {
    const rows = [
      { Sail: 1, Finish: "13:00" },
      { Sail: 2, Finish: "13:02" },
      { Sail: 3, Finish },
    ];
    expect(bySail(score(rows, { Method: "Level", Start: "12:00" }))[3].Notes).toMatch(note);
  });

  test("suspects 35:45 that Excel took for hours", () => {
    expect(score([{ Sail: 1, Elapsed: 35.75 / 24 }], { Method: "Level" })[0].Notes).toMatch(
      /minutes and seconds/,
    );
  });

  test("of several days needs a dated start", () => {
    const rows = [
      { Sail: 1, Finish: "2026-07-04 23:00" },
      { Sail: 2, Finish: "2026-07-05 01:00" },
    ];
    expect(
      score(rows, { Method: "Level", Start: "2026-07-03 12:00" }).map((row) => row["Corrected (s)"] / 3600),
    ).toEqual([35, 37]);
    expect(score(rows, { Method: "Level", Start: "12:00" })[0].Notes).toMatch(/Start needs a date/);
  });
});

describe("ratings from a table", () => {
  const CERTIFICATES = [
    {
      Ref: "A1",
      Sail: "FIN-123",
      Boat: "Aava",
      FinRating: 0.9,
      "FinRating light": 0.8,
      "Inshore ToT": 0.7,
      "Inshore high ToD": 650,
      "APH ToT": 1.1,
    },
    { Ref: "B1", Sail: "FIN-45", Boat: "Brisa", FinRating: 1, "Inshore high ToD": 600 },
    { Ref: "C1", Sail: "SWE-45", Boat: "Cirrus", FinRating: 1.1 },
  ];
  const race = (sails, settings = {}) =>
    score(
      sails.map((Sail) => ({ Sail, "Elapsed (s)": 3600 })),
      { Method: "FinRating ToT", ...settings },
      CERTIFICATES,
    );

  test.each(["FIN-123", "fin 123", 123])("%s finds her", (sail) => {
    expect(race([sail])[0]).toMatchObject({
      Sail: "FIN-123",
      Boat: "Aava",
      "Corrected (s)": 3240,
      Notes: "",
    });
  });

  test.each([
    [[45], /ambiguous/],
    [[99], /No boat matches/],
    [[123, "FIN123"], /more than once/],
  ])("%j gets a note and no place", (sails, note) => {
    for (const row of race(sails))
      expect(row).toMatchObject({ Place: "", Points: "", Notes: expect.stringMatching(note) });
  });

  test("the wind and the course choose the number", () => {
    expect(race([123], { Wind: "kevyt" })[0].Rating).toBe(0.8);
    expect(race([123], { Wind: "heavy" })[0].Notes).toMatch(/no FinRating/);
    expect(race([123], { Method: "ORC ToT" })[0].Rating).toBe(1.1);
    expect(race([123], { Method: "ORC ToT", Course: "windward/leeward" })[0].Rating).toBe(0.7);
    const triple = race([123, "FIN-45"], { Method: "ORC ToD", Course: "WL", Wind: "high", Distance: 6 });
    expect(triple.map((row) => row["Corrected (s)"])).toEqual([3600 - 50 * 6, 3600]);
  });

  test("PHRF takes each entry's own rating, and a 0 may be a blank", () => {
    const fleet = [
      { Boat: "A", Sail: "1", Rating: 100, "Non-spin rating": 120 },
      { Boat: "B", Sail: "2", Rating: 90, "Non-spin rating": 110 },
    ];
    const rows = [
      { Sail: 1, Rating: 0, Elapsed: "50:00" },
      { Sail: 2, Spinnaker: "no", Elapsed: "50:00" },
      { Sail: 3, Rating: "0", Elapsed: "50:00" },
    ];
    expect(score(rows, { Method: "PHRF ToT" }, fleet).map((row) => row.Rating)).toEqual([110, 100, 0]);
    expect(score(rows.slice(0, 1), { Method: "PHRF ToT" })[0]).toMatchObject({
      Rating: 0,
      Place: 1,
      Notes: expect.stringMatching(/Rating is 0/),
    });
  });
});

describe("a FinRating pursuit over 6 NM", () => {
  // 0.9 is due to take 4000 s and 1.2 to take 3000 s, so 1.2 starts at 12:16:40 and both are due at 13:06:40.
  const race = (slow, fast) =>
    score(
      [
        { Sail: "Slow", Rating: 0.9, Finish: slow },
        { Sail: "Fast", Rating: 1.2, Finish: fast },
      ],
      { Method: "FinRating ToD", Pursuit: "yes", Start: "12:00", Distance: 6 },
    );

  test("is placed in finishing order while the first finisher is within 10 %", () => {
    // By time on time the fast boat would lose: 3300 × 1.2 = 3960, against 4301 × 0.9 = 3871.
    expect(race("13:11:41", "13:11:40").map((row) => [row.Sail, seconds(row.Elapsed)])).toEqual([
      ["Fast", 3300],
      ["Slow", 4301],
    ]);
  });

  test("falls back to time on time beyond that", () => {
    expect(race("13:11:42", "13:11:41")).toMatchObject([
      { Sail: "Slow", "Corrected (s)": 3872, Notes: expect.stringMatching(/§6.5/) },
      { "Corrected (s)": 3961 },
    ]);
  });
});

describe("properties", () => {
  const boat = fc.record({
    time: fc.integer({ min: 3590, max: 3620 }),
    rating: fc.integer({ min: 0, max: 6 }),
    Class: fc.constantFrom("A", "B"),
    Code: fc.constantFrom("", "", "", "DNF", "ZFP"),
  });
  const RATINGS = {
    "FinRating ToT": [1, 0.001],
    "FinRating ToD": [1, 0.001],
    OMR: [0.7, 0.001],
    "PHRF ToT": [90, 1],
    "PHRF ToD": [90, 1],
    "ORC ToT": [1, 0.001],
    "ORC ToD": [600, 1],
  };
  const race = fc
    .record({
      Method: fc.constantFrom(...Object.keys(RATINGS)),
      boats: fc.array(boat, { minLength: 2, maxLength: 10 }),
    })
    .map(({ Method, boats }) => ({
      settings: { Method, Distance: 6 },
      rows: boats.map(({ time, rating, ...rest }, at) => ({
        Sail: `S${at}`,
        "Elapsed (s)": time,
        Rating: RATINGS[Method][0] + rating * RATINGS[Method][1],
        ...rest,
      })),
    }));
  const RUNS = { seed: 5, numRuns: 150 };

  test("row order never changes a result", () => {
    const shuffled = race.chain((drawn) =>
      fc.tuple(fc.constant(drawn), fc.shuffledSubarray(drawn.rows, { minLength: drawn.rows.length })),
    );
    fc.assert(
      fc.property(
        shuffled,
        ([{ rows, settings }, other]) => void expect(score(other, settings)).toEqual(score(rows, settings)),
      ),
      RUNS,
    );
  });

  test("finishing sooner never costs a place, and by the time shown it gains one", () => {
    fc.assert(
      fc.property(race, fc.integer({ min: 1, max: 30 }), ({ rows: [first, ...others], settings }, sooner) => {
        const result = (by) =>
          bySail(
            score([{ ...first, Code: "", "Elapsed (s)": first["Elapsed (s)"] - by }, ...others], settings),
          ).S0;
        const before = result(0);
        expect(result(sooner).Place).toBeLessThanOrEqual(before.Place);
        if (before.Place > 1)
          expect(result(seconds(before["To gain a place"])).Place).toBeLessThan(before.Place);
      }),
      RUNS,
    );
  });
});

describe("rows that are scored, with a note", () => {
  const level = { Method: "Level", Start: "12:00:00" };

  test("a blank Start among a class's own", () => {
    const { A1, A3 } = bySail(
      score(
        [
          { Sail: "A1", Start: "12:05:00", Finish: "13:00:00" },
          { Sail: "A2", Start: "12:05:00", Finish: "13:01:00" },
          { Sail: "A3", Finish: "13:02:00" },
        ],
        level,
      ),
    );
    expect([A1.Notes, A3["Corrected (s)"]]).toEqual(["", 62 * 60]);
    expect(A3.Notes).toMatch(/timed from the race's/);
  });

  test("points that overrule a code", () => {
    const { A1, A2, A3 } = bySail(
      score(
        [
          { Sail: "A1", Finish: "DSQ", Points: 1 },
          { Sail: "A2", Finish: "DNF", Points: 4 }, // three entries + 1
          { Sail: "A3", Finish: "13:00:00", Code: "RDG", Points: 2 },
        ],
        level,
      ),
    );
    expect([A1.Notes, A2.Notes, A3.Notes]).toEqual([expect.stringContaining("but DSQ scores 4"), "", ""]);
  });

  test("a time-on-time factor under PHRF", () => {
    const [boat] = score([{ Sail: "A1", Elapsed: "1:00:00", Rating: 0.95 }], { Method: "PHRF ToT" });
    expect(boat.Notes).toMatch(/doesn't look like PHRF/);
  });
});

test("a sign in a class's name makes another class", () => {
  const rows = ["ORC 1", "ORC 1+", "orc1"].map((Class, at) => ({
    Sail: `A${at}`,
    Class,
    Elapsed: `1:0${at}:00`,
  }));
  const { A0, A1, A2 } = bySail(score(rows, { Method: "Level" }));
  expect([A0.Place, A1.Place, A2.Place]).toEqual([1, 1, 2]);
});
