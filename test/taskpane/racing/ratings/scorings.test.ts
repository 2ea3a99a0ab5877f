import { certificatesTable } from "../../../../src/certificates/table";
import { sampleFleet } from "../../../../src/orc/sample-fleet";
import { readRegatta } from "../../../../src/scoring/regatta/open";
import { toGrid } from "../../../../src/tables/results";
import { withLanguage } from "../../../../src/text/language";
import { withCopy } from "../../../../taskpane/racing/new-regatta";
import { closingEdit } from "../../../../taskpane/racing/ratings/copy-edits";
import { movesBetween } from "../../../../taskpane/racing/ratings/moves";
import { edited, pick, regatta, results, standings } from "../../../scoring/regatta/support";
import { gridOf, recordsOf } from "../../../support/tables";
import { changesOf, kept, retyped, sailed, updated, warnings } from "./support";

const BOATS = [
  { Sail: "1", Boat: "Alfa", Rating: 1, PHS: 0.8 },
  { Sail: "2", Boat: "Bravo", Rating: 0.9, PHS: 0.9 },
  { Sail: "3", Boat: "Charlie", Rating: 0.8, PHS: 1 },
];
const OMR = { Scoring: "OMR" };
const PHS = { Scoring: "PHS", Method: "ToT", "Rating column": "PHS" };
const races = [1, 2, 3].map((Race) => ({ Race, Start: "12:00" }));
const hour = (race, sails = ["1", "2", "3"]) => sails.map((sail) => [race, sail, "13:00"]);
const afterOne = (scorings: object[] = [OMR, PHS], entries: object[] = BOATS, rest = {}) =>
  withCopy(regatta({ entries, races, finishes: hour(1), scorings: gridOf(scorings), ...rest }));
/** Her rating in each race that she has a row in. */
const ratings = (input, scoring, sail) =>
  results(input)
    .filter(({ Scoring, Sail }) => Scoring === scoring && Sail === sail)
    .map(({ Rating }) => Rating)
    .reverse();

test("a retyped rating moves nothing until the ratings are updated, from the next race", () => {
  const typed = kept(retyped(afterOne(), "1", { PHS: 1.1 }));
  expect(results(typed).filter(({ Sail }) => Sail)).toEqual(results(afterOne()).filter(({ Sail }) => Sail));
  expect(warnings(typed)).toEqual([expect.stringMatching(/1 has a new PHS/)]);
  expect(changesOf(typed).changes[0].lines).toEqual(["PHS: 0.8 → 1.1"]);
  const input = kept(sailed(updated(typed), ...hour(2)));
  expect([ratings(input, "PHS", "1"), ratings(input, "OMR", "1"), warnings(input)]).toEqual([
    [0.8, 1.1],
    [1, 1],
    [],
  ]);
});

test("an update from the first race shows what moves in every scoring", () => {
  const typed = retyped(afterOne(), "1", { PHS: 0.95, Rating: 0.85 });
  const moves = movesBetween(typed, updated(typed, undefined, 0)).filter(({ boat }) => boat === "Alfa");
  expect(pick(moves, "where", "was", "now")).toEqual([
    ["OMR: Race 1", "3", "2"],
    ["OMR: Standings", "3", "2"],
    ["PHS: Race 1", "1", "2"],
    ["PHS: Standings", "1", "2"],
  ]);
});

test("a scoring that is added later takes its ratings as they are typed then, for all races", () => {
  const before = kept(sailed(updated(retyped(afterOne([OMR]), "1", { Rating: 1.05, PHS: 0.7 })), ...hour(2)));
  const added = { ...before, scorings: gridOf([OMR, PHS]) };
  expect([ratings(added, "PHS", "1"), warnings(added)]).toEqual([[0.7, 0.7], []]);
  expect(ratings(retyped(kept(added), "1", { PHS: 0.6 }), "PHS", "1")).toEqual([0.7, 0.7]);
});

test.each([
  ["PHS", 950],
  ["Rating", ""],
])("so does her first %s, where she had %j, once it can be read", (column, had) => {
  const scoring = column === "PHS" ? "PHS" : "OMR";
  let input = afterOne(undefined, [{ ...BOATS[0], [column]: had }, BOATS[1], BOATS[2]]);
  expect(ratings(input, scoring, "1").filter(Boolean)).toEqual([]);
  for (const cell of [95, 0.95]) input = kept(retyped(input, "1", { [column]: cell }));
  expect([ratings(input, scoring, "1"), warnings(input)]).toEqual([[0.95], []]);
  expect(ratings(kept(retyped(input, "1", { [column]: 0.5 })), scoring, "1")).toEqual([0.95]);
});

test("a boat that has raced with a blank in a scoring's column joins it only by an update", () => {
  const before = afterOne(undefined, [{ ...BOATS[0], PHS: "" }, BOATS[1], BOATS[2]]);
  expect([warnings(before), changesOf(before).changes]).toEqual([[], []]);
  const typed = kept(retyped(before, "1", { PHS: 0.7 }));
  expect([ratings(typed, "PHS", "1"), warnings(typed)]).toEqual([
    [],
    [expect.stringMatching(/1 has a new PHS/)],
  ]);
  expect(results(kept(retyped(typed, "1", { PHS: "" })))).toEqual(results(before));
  expect(ratings(sailed(updated(typed), ...hour(2)), "PHS", "1")).toEqual([0.7]);
  expect(ratings(updated(typed, undefined, 0), "PHS", "1")).toEqual([0.7]);
});

test("a scoring that was added in mid-season is closed in the same way when a race is added", () => {
  const entries = [{ ...BOATS[0], PHS: "" }, BOATS[1], BOATS[2]];
  const added = kept({ ...afterOne([OMR], entries), scorings: gridOf([OMR, PHS]) });
  const closed = edited(added, { ratings: closingEdit(readRegatta(added)) });
  expect([results(closed), closingEdit(readRegatta(closed))]).toEqual([results(added), undefined]);
  const joining = (input) => ratings(kept(retyped(input, "1", { PHS: 0.7 })), "PHS", "1");
  expect([joining(added), joining(closed)]).toEqual([[0.7], []]);
});

test("a late entrant is fixed once she has raced", () => {
  let input = afterOne();
  for (const cells of [{ PHS: 0.6 }, { PHS: 0.7, Rating: 0.75 }]) input = kept(retyped(input, "4", cells));
  input = retyped(kept(sailed(input, ...hour(2, ["4"]))), "4", { PHS: 2 });
  expect([ratings(input, "PHS", "4"), ratings(input, "OMR", "4")]).toEqual([
    [0.7, 0.7],
    [0.75, 0.75],
  ]);
});

test("a boat leaves one scoring from a race on, and keeps what she has sailed", () => {
  const input = sailed(updated(retyped(afterOne(), "1", { PHS: "" })), ...hour(2));
  const hers = standings(kept(input)).filter(({ Sail }) => Sail === "1");
  expect(pick(hers, "Scoring", "1", "2")).toEqual([
    ["OMR", 3, 3],
    ["PHS", 1, "3 DNC"],
  ]);
});

test("a column that no scoring uses for a while keeps its ratings, and a renamed one gets a note", () => {
  const changed = updated(retyped(afterOne(), "1", { PHS: 0.7 }));
  const without = updated(
    retyped({ ...changed, scorings: gridOf([OMR]) }, "1", { Rating: 1.1 }),
    undefined,
    2,
  );
  const again = sailed({ ...without, scorings: changed.scorings }, ...hour(2), ...hour(3));
  expect([ratings(again, "PHS", "1"), warnings(again)]).toEqual([[0.8, 0.7, 0.7], []]);
  const entries = changed.entries.map((row) => row.map((cell) => (cell === "PHS" ? "Club" : cell)));
  expect(warnings({ ...changed, entries, scorings: gridOf([{ ...PHS, "Rating column": "Club" }]) })).toEqual([
    expect.stringMatching(/hold changes of "PHS"/),
  ]);
});

test("a copy that was made in Finnish is read in English", () => {
  const input = withLanguage("fi", () => afterOne());
  expect(input.ratings![0]).toContain("Syötetty luku: PHS");
  expect(ratings(kept(retyped(input, "1", { PHS: 2 })), "PHS", "1")).toEqual([0.8]);
});

describe("under a progressive handicap", () => {
  const ECHO = { ...PHS, Progressive: "ECHO" };
  // In equal times all sail to the mean, 0.9, and move a quarter of the way: 0.8 to 0.825, and 1 to 0.975.
  test("one boat's rating is changed from next week, and moves on from there", () => {
    const typed = retyped(afterOne([OMR, ECHO]), "1", { PHS: 1.125 });
    expect(changesOf(typed).changes[0].lines[1]).toMatch(/from 1.125, in place of the 0.825/);
    const input = kept(sailed(updated(typed), ...hour(2), ...hour(3)));
    // Race 2's mean is (1.125 + 0.9 + 0.975) / 3 = 1.
    expect(["1", "3"].map((sail) => ratings(input, "PHS", sail))).toEqual([
      [0.8, 1.125, 1.094],
      [1, 0.975, 0.981],
    ]);
  });

  test("an impossible rating is not taken up, and one that is in the ratings is not passed over", () => {
    const typed = retyped(afterOne([OMR, ECHO]), "1", { PHS: 1125 });
    expect(changesOf(typed)).toMatchObject({
      changes: [],
      unrated: [{ cause: expect.stringMatching(/^PHS is 1125; expected/) }],
    });
    const input = sailed(updated(retyped(typed, "1", { PHS: 1.125 })), ...hour(2));
    const spoiled = input.ratings!.map((row) => row.map((cell) => (cell === 1.125 ? 1125 : cell)));
    const [hers] = results({ ...input, ratings: spoiled }).filter(
      ({ Scoring, Race, Sail }) => Scoring === "PHS" && Number(Race) === 2 && Sail === "1",
    );
    expect(hers).toMatchObject({ Place: "", Notes: expect.stringMatching(/is 1125; expected/) });
  });

  test("an update says that a starting rating doesn't follow the one that it was copied from", () => {
    const lines = (sail) =>
      changesOf(retyped(afterOne([OMR, ECHO]), sail, { Rating: 0.95 }), undefined, 0).changes[0].lines;
    expect(lines("2")[1]).toMatch(/^Under PHS she still starts from 0.9/);
    expect(lines("1")).toHaveLength(1);
  });

  test("a change of her other rating, or of her class, leaves it running", () => {
    const typed = retyped(afterOne([OMR, ECHO]), "1", { Rating: 1.1, Class: "A" });
    expect(ratings(sailed(updated(typed), ...hour(2)), "PHS", "1")).toEqual([0.8, 0.825]);
  });
});

describe("with a source", () => {
  const register = (...sails) => gridOf(sails.map((Sail) => ({ Sail, OMR: 0.77 })));
  const entries = BOATS.map(({ Sail, PHS: rating }) => ({ Sail, PHS: rating }));

  test("a boat that it lacked races under PHS, and joins once it has her", () => {
    const input = afterOne(undefined, entries, { ratings: register("1", "2") });
    expect(warnings(input)).toEqual([expect.stringMatching(/^OMR: 3 is left out/)]);
    const found = kept(input, register("1", "2", "3"));
    expect([ratings(found, "OMR", "3"), warnings(found)]).toEqual([[0.77], []]);
  });

  test("after a dash she joins only by an update", () => {
    const dashed = kept(
      retyped(afterOne(undefined, entries, { ratings: register("1", "2") }), "3", { Rating: "-" }),
    );
    const input = kept(dashed, register("1", "2", "3"));
    expect([ratings(input, "OMR", "3"), warnings(input)]).toEqual([[], []]);
    expect(ratings(sailed(updated(input, register("1", "2", "3")), ...hour(2)), "OMR", "3")).toEqual([0.77]);
  });

  test("Polar Curve Scoring gets the polars of the certificates that were raced with", () => {
    const fleet = sampleFleet().slice(0, 3);
    const source = toGrid(certificatesTable(fleet));
    const whole = afterOne(
      [{ Scoring: "PCS", Method: "ORC PCS", Course: "all purpose", Distance: 6 }],
      fleet.map(({ sail }) => ({ Sail: sail })),
      { ratings: source, finishes: fleet.map(({ sail }) => [1, sail, "13:00"]) },
    );
    const short = recordsOf(whole.ratings!).map((row) => ({ ...row, Polar: "", "ORC numbers": "" }));
    expect(warnings(whole)).toEqual([]);
    expect(results(kept({ ...whole, ratings: gridOf(short) }, source))).toEqual(results(whole));
  });
});

describe("two boats with one sail number", () => {
  const A = { Sail: "7", Class: "A", Rating: 1 };
  const B = { Sail: "7", Class: "B", Rating: 0.9 };
  const finishes = [[1, "7 (A)", "13:00"]];
  const withEntries = (input, ...entries) => kept({ ...input, entries: gridOf(entries) });
  const scored = (input) =>
    pick(
      results(input).filter(({ Place }) => Place),
      "Race",
      "Class",
      "Rating",
      "Notes",
    );

  test.each([
    ["from the start", [A, B]],
    ["the second late", [A]],
  ])("%s, each has her own rows", (_, first) => {
    let input = withEntries(withCopy(regatta({ entries: first, races, finishes })), A, B);
    input = kept(sailed(input, [2, "7 (A)", "13:00"], [2, "7 (B)", "13:00"]));
    input = updated(withEntries(input, { ...B, Rating: 0.8 }, { ...A, Class: "C" }));
    input = kept(sailed(input, [3, "7 (C)", "13:00"], [3, "7 (B)", "13:00"]));
    expect(warnings(input)).toEqual([]);
    expect(scored(input)).toEqual([
      ["3", "B", 0.8, ""],
      ["3", "C", 1, ""],
      ["2", "A", 1, ""],
      ["2", "B", 0.9, ""],
      ["1", "A", 1, ""],
    ]);
  });
});
