import { METHODS } from "../../src/scoring/methods/list";
import { type Method, ratingField } from "../../src/scoring/methods/method";
import { allowancesOf } from "../../src/scoring/race/allowances";
import { openRace } from "../../src/scoring/race/open";
import { planPursuit } from "../../src/scoring/race/pursuit-starts";
import { readSailing } from "../../src/scoring/race/read";
import { scoreSailing } from "../../src/scoring/race/score";
import { readScoringSettings } from "../../src/scoring/settings";
import { replayRace } from "../../src/whatif/replay/replay";
import { gridOf } from "../support/tables";

test.each(METHODS)("$name is read by each of its names, and by no other method's", (method) => {
  for (const name of [method.name, ...(method.aliases ?? [])])
    expect(readScoringSettings([["Method", name.toLowerCase()]]).method).toBe(method);
});

test.each(METHODS.filter(({ rating }) => rating))(
  "under $name a faster boat gets the longer time",
  (method) => {
    const { min, max } = method.rating;
    const [low, high] = [min, max].map((rating) => {
      const { factor, offset } = method.correction(rating, 10, 0);
      return 3600 * factor + offset;
    });
    expect(high > low ? "higher" : "lower").toBe(method.fasterBoatsRate);
  },
);

describe("a method that is only a record", () => {
  const method: Method = {
    name: "Yardstick",
    rating: ratingField({ min: 400, max: 2000, decimals: 0 }),
    fasterBoatsRate: "lower",
    correction: (rating) => ({ factor: 1000 / rating, offset: 0 }),
  };
  const boats = gridOf([
    { Sail: "1", Rating: 1000, "Elapsed (s)": 3000 },
    { Sail: "2", Rating: 1250, "Elapsed (s)": 3600 },
  ]);
  const sailing = readSailing(boats, openRace({ method, distance: 5 }), undefined);

  test("scores a race", () => {
    expect(scoreSailing(sailing).scored.map(({ corrected }) => corrected)).toEqual([3600 / 1.25, 3000]);
  });

  test("gives allowances and pursuit starts", () => {
    expect(allowancesOf(sailing, "1").rivals[0].rate).toBe(3600 * 0.25);
    // 600 s a mile for 1000, and 750 for 1250.
    expect(planPursuit(sailing).starters.map(({ delay }) => delay)).toEqual([0, 5 * (750 - 600)]);
  });

  test("finds the rating that wins", () => {
    // 3000 × 1000 / 1042 = 2879.1, and 3000 × 1000 / 1041 = 2881.8, against 2880.
    expect(replayRace(sailing, "1").own.toWin).toBe(1042);
  });
});
