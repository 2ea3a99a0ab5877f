import fc from "fast-check";
import { raceResults } from "../../functions/race";
import { raceReplay } from "../../functions/whatif-replay";
import { readSailings } from "../../src/scoring/regatta/sailings";
import { inWords } from "../../src/text/notes";
import { replayRace } from "../../src/whatif/replay/replay";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";

const settingsOf = (method, more = {}) => Object.entries({ Method: method, Distance: 10, ...more });
const row = (grid, sail) => recordsOf(grid).find(({ Sail }) => Sail === sail)!;

// A method, its lowest and highest rating in steps, the steps in 1, and the way that helps a boat.
const METHODS = [
  ["FinRating ToT", 8000, 11_000, 10_000, -1],
  ["FinRating ToD", 8000, 11_000, 10_000, -1],
  ["OMR", 700, 1000, 1000, -1],
  ["PHRF ToT", -30, 200, 1, 1],
  ["PHRF ToD", -30, 200, 1, 1],
  ["ORC ToT", 8000, 11_000, 10_000, -1],
  ["ORC ToD", 5500, 7000, 10, 1],
] as const;

describe.each(METHODS)("%s", (method, min, max, scale, helps) => {
  const rating = fc.integer({ min, max }).map((steps) => steps / scale);
  const boat = fc.record({
    Rating: rating,
    Class: fc.constantFrom("A", "A", "B"),
    "Elapsed (s)": fc.integer({ min: 7000, max: 7600 }),
    Code: fc.constantFrom("", "", "", "", "DNF", "ZFP"),
  });
  const fleets = fc
    .array(boat, { minLength: 2, maxLength: 7 })
    .map((boats) => boats.map((each, at) => ({ Sail: `FIN ${at + 1}`, ...each })));
  const settings = settingsOf(method);
  const typedIn = ([own, ...rest], Rating) => raceResults(gridOf([{ ...own, Rating }, ...rest]), settings);

  test("a replay equals RACE_RESULTS before and after the rating is typed in", () => {
    const property = fc.property(fleets, rating, (boats, trial) => {
      const replay = raceReplay(gridOf(boats), settings, "FIN 1", trial);
      const results = { before: raceResults(gridOf(boats), settings), after: typedIn(boats as never, trial) };
      expect(recordsOf(replay).map(({ Sail }) => Sail)).toEqual(
        recordsOf(results.after).map(({ Sail }) => Sail),
      );
      for (const [when, grid] of Object.entries(results))
        for (const { Sail } of boats)
          for (const name of ["Place", "Rating", "Corrected", "Points"])
            expect(row(replay, Sail)[`${name} ${when}`]).toBe(row(grid, Sail)[name]);
    });
    fc.assert(property, { seed: 6, numRuns: 30 });
  });

  test("the rating to gain a place or to win does so outright, and one step less does not", () => {
    let checked = 0;
    const property = fc.property(fleets, (boats) => {
      const own = row(raceReplay(gridOf(boats), settings, "FIN 1"), "FIN 1");
      const place = Number(own["Place before"]);
      const lastShared = (trial) => {
        const results = typedIn(boats as never, trial);
        const hers = row(results, "FIN 1");
        return recordsOf(results).filter(
          (each) => each.Class === hers.Class && each.Place && each.Place <= hers.Place,
        ).length;
      };
      if (place < 2) return;
      for (const [header, goal] of [
        ["Rating to gain a place", place - 1],
        ["Rating to win", 1],
      ] as const) {
        checked++;
        expect(lastShared(own[header])).toBeLessThanOrEqual(goal);
        expect(lastShared((Math.round(own[header] * scale) - helps) / scale)).toBeGreaterThan(goal);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 30 });
    expect(checked).toBeGreaterThan(5);
  });
});

const certificates = gridOf([
  { Ref: "a", Sail: "FIN-1", Boat: "Aava", FinRating: 1, "FinRating light": 0.9, "FinRating heavy": 1.1 },
  { Ref: "b", Sail: "FIN-2", Boat: "Bris", FinRating: 0.9, "FinRating light": 0.9, "FinRating heavy": 0.9 },
]);
const times = [
  { Sail: "1", "Elapsed (s)": 3600 },
  { Sail: "2", "Elapsed (s)": 3800 },
];
const FINRATING = settingsOf("FinRating ToT");

test("under the light number the fleet is scored as RACE_RESULTS scores it", () => {
  const replay = raceReplay(gridOf(times), FINRATING, "Aava", null, "kevyt", certificates);
  // 3600 × 1 is behind 3800 × 0.9 = 3420, and 3600 × 0.9 = 3240 is ahead.
  expect(row(replay, "FIN-1")).toMatchObject({ "Place before": 2, "Place after": 1, "Rating to win": "" });
  const light = raceResults(gridOf(times), settingsOf("FinRating ToT", { Wind: "light" }), certificates);
  expect(recordsOf(replay).map((each) => each["Corrected after"])).toEqual(
    recordsOf(light).map((each) => each.Corrected),
  );
  // 3600 × 0.9498 = 3419.3 beats 3420, and 3600 × 0.9499 = 3419.6 ties.
  expect(row(raceReplay(gridOf(times), FINRATING, 1, 0, 0, certificates), "FIN-1")["Rating to win"]).toBe(
    0.9498,
  );
});

test("locked ratings score the race, and give way to another wind's numbers with a note if they differ", () => {
  const finishes = gridOf(
    times.map((each, at) => ({ Race: 1, ...each, Rating: [0.94, 0.9][at], "Locked for": "FinRating base" })),
  );
  const entries = gridOf([{ Sail: "FIN-1" }, { Sail: "FIN-2" }]);
  const [sailed] = readSailings(
    { entries, races: [["Race"], [1]], finishes, settings: FINRATING, ratings: certificates },
    1,
  );
  expect(replayRace(sailed, "Aava", 0.97).own).toMatchObject({
    before: { rating: 0.94, place: 1 },
    after: { rating: 0.97, place: 2 },
  });
  expect(replayRace(sailed, "Aava", "", "base").own.after.rating).toBe(0.94);
  const heavy = replayRace(sailed, "Aava", "", "heavy");
  expect(heavy.own.after).toMatchObject({ rating: 1.1, corrected: 3960 });
  expect(heavy.boats.map(({ notes }) => inWords(notes))).toEqual([
    "",
    expect.stringContaining("scored with 0.94"),
  ]);
});

test("a trial rating leaves a boat in the class that the ratings give her, and a PHRF 0 is a rating", () => {
  const ratings = gridOf([
    { Sail: "USA 1", Class: "A", Rating: 90 },
    { Sail: "USA 2", Class: "A", Rating: 90 },
  ]);
  // 3600 − 0 × 10 is behind 3800 − 90 × 10.
  expect(
    row(raceReplay(gridOf(times), settingsOf("PHRF ToD"), 1, "0", null, ratings), "USA 1"),
  ).toMatchObject({
    "Rating after": 0,
    "Place after": 2,
  });
});

const typed = gridOf(times.map((each) => ({ ...each, Rating: 0.95 })));
test.each([
  ["another wind for typed ratings", [typed, FINRATING, 1, null, "light"], /There is none for 1, 2/],
  [
    "a guest with a listed boat's number",
    [typed, FINRATING, 1, null, "light", certificates],
    /There is none for/,
  ],
  ["a wind under OMR", [typed, settingsOf("OMR"), 1, null, "light"], /no other wind/],
  ["light time on distance", [typed, settingsOf("FinRating ToD"), 1, null, "light"], /base/],
  ["a pursuit race", [typed, settingsOf("OMR", { Pursuit: "yes" }), 1, 0.9], /pursuit/],
  ["a level race", [typed, settingsOf("Level"), 1, 0.9], /no ratings/],
  ["a curve's rating", [typed, settingsOf("ORC PCS", { Course: "coastal" }), 1, 600], /no single rating/],
  ["an implausible rating", [typed, FINRATING, 1, 95], /Rating/],
  ["an unknown boat", [typed, FINRATING, "Nobody"], /Nobody/],
])("refuses %s", (_, given, message) => {
  expect(refusal(() => raceReplay(...(given as Parameters<typeof raceReplay>)))).toMatch(message);
});

test("under Polar Curve Scoring, another wind reads the locked curves again", () => {
  const curves = ["6 kt: 800; 12 kt: 600; 20 kt: 500", "6 kt: 900; 12 kt: 610; 20 kt: 505"];
  const finishes = gridOf(times.map((each, at) => ({ ...each, Rating: curves[at] })));
  const settings = settingsOf("ORC PCS", { Course: "coastal", Wind: 12 });
  // She is 200 s ahead, and gives 10 × 10 s at 12 kt but 100 × 10 s at 6 kt.
  expect(row(raceReplay(finishes, settings, 1, null, 6), "1")).toMatchObject({
    "Place before": 1,
    "Place after": 2,
  });
});
