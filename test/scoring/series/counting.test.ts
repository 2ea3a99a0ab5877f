import fc from "fast-check";
import { seriesResults } from "../../../functions/series";
import { groupBy } from "../../../src/tables/groups";
import { refusal } from "../../support/functions";
import { describeShared, sharedCsv } from "../../support/shared";
import { gridOf, recordsOf } from "../../support/tables";
import { bySail, score } from "../race-support";
import { regatta, results, standings } from "../regatta/support";
import { standingsOf } from "./support";

describe("an average", () => {
  // With five entries, her missed race scores 6.
  const boats = {
    A: "1 | 4 | XYZ | 2 | -",
    ...Object.fromEntries([..."BCDE"].map((sail) => [sail, "3 | 3 | 3 | 3 | 3"])),
  };

  test.each([
    ["average", 3.3], // 13 / 4
    ["average, whole points", 3],
    ["average of earlier races", (1 + 4) / 2],
    ["average of starts", 2.3], // 7 / 3
    ["average of counted", (1 + 2) / 2],
    ["laskettavien keskiarvo", (1 + 2) / 2],
    ["like OOD", (1 + 2) / 2],
  ])("%s is %s", (rule, points) => {
    expect(standingsOf(boats, { "XYZ points": rule, Discards: 2 }).A[3]).toBe(`${points} XYZ`);
  });

  test("of counted scores keeps her best one, and one that can't be discarded", () => {
    const B = "1 | 1 | 1 | 1";
    expect(standingsOf({ A: "2 | OOD | OOD | 3", B }, { Discards: 2 }).A.Nett).toBe(2 + 2);
    expect(standingsOf({ A: "1 | DNE | OOD | 4", B }, { Discards: 1 }).A[3]).toBe(`${(1 + 3) / 2} OOD`);
  });

  test("is of points before their weights, and then takes its own race's", () => {
    const { A } = standingsOf({ A: "1 | 4 | RDGa", B: "2 | 1 | 1" }, {}, { "Race weight": [1, 2, 3] });
    expect([A[2], A[3]]).toEqual([4 * 2, `${((1 + 4) / 2) * 3} RDGa`]);
  });
});

describeShared("duty, in 20 real series", () => {
  test("is by default what the club gave, to a tenth, for all but the two boats that never raced", () => {
    const all = recordsOf(sharedCsv("data/races/duty-average.csv"));
    const misses = [...groupBy(all, (row) => row.Series).values()].flatMap((rows) => {
      const table = rows.map(({ Race, Boat, Points, Code }) => ({
        Race,
        Sail: Boat,
        Code,
        Points: Code === "OOD" ? "" : Points,
      }));
      const ours = bySail(recordsOf(seriesResults(gridOf(table), [["Discards", rows[0].Discards]])));
      const differs = ({ Boat, Race, Points }) =>
        Math.abs(parseFloat(ours[Boat][Race].replace("(", "")) - Points) > 0.051;
      return rows.filter((row) => row.Code === "OOD" && differs(row));
    });
    expect(all.filter(({ Code }) => Code === "OOD")).toHaveLength(449);
    expect(misses.map(({ Series }) => Series)).toEqual(Array(8).fill("S14"));
  });
});

describe("a race's weight", () => {
  const boats = { A: "1 | 3 | 2", B: "2 | 1 | -", C: "3 | 2 | 1" };

  test("multiplies its points, and the worst score after that is discarded", () => {
    const { A, B } = standingsOf(boats, { Discards: 1 }, { "Race weight": ["", "", 2] });
    expect([A[3], A.Nett, B[3], B.Total]).toEqual(["(4)", 1 + 3, "(8 DNC)", 2 + 1 + 8]);
  });

  test("and a race that can't be discarded leaves the discard to another", () => {
    const { A, B } = standingsOf(
      boats,
      { Discards: 1 },
      { "Race weight": ["", "", 1.5], Discardable: ["", "yes", "no"] },
    );
    expect([A.Nett, B.Nett]).toEqual([1 + 3, 1 + 6]);
    expect(standingsOf(boats, { Discards: 1 }, { Discardable: ["no", "no", "no"] }).A.Nett).toBe(6);
  });

  test("holds in a tie-break", () => {
    // A's 1 is doubled, so that B's is the best score.
    const { A, B } = standingsOf({ A: "3 | 1", B: "1 | 2" }, {}, { "Race weight": [1, 2] });
    expect([A.Nett, B.Nett, B.Rank, B.Notes]).toEqual([5, 5, 1, expect.stringContaining("A8.1")]);
  });

  const weighted = (...cells) =>
    seriesResults([
      ["Race", "Sail", "Points", "Class", "Race weight"],
      ...cells.map((row, at) => [1, `A${at}`, 1, ...row]),
    ]);
  const netts = (...cells) => recordsOf(weighted(...cells)).map(({ Nett }) => Nett);

  test("may be in one row, and may differ by class", () => {
    expect(netts(["X", 2], ["X", ""], ["Y", ""])).toEqual([2, 2, 2]);
    expect(netts(["X", 2], ["Y", 3])).toEqual([2, 3]);
  });

  test("is refused where rows disagree, or it can't be read", () => {
    expect(refusal(() => weighted(["X", 2], ["X", 1]))).toMatch(/race 1 disagree on Race weight/);
    expect(refusal(() => weighted(["X", "double"]))).toMatch(/Race 1: Race weight is "double"/);
  });

  test("that is the same for every race changes no rank", () => {
    const result = fc.constantFrom("1", "2", "3", "DNF", "DNE", "OOD", "TLE", "-");
    const boat = fc.array(result, { minLength: 4, maxLength: 4 }).map((all) => `1 | ${all.join(" | ")}`);
    fc.assert(
      fc.property(fc.record({ A: boat, B: boat, C: boat }), (fleet) => {
        const [plain, doubled] = [1, 2].map((weight) =>
          Object.values(standingsOf(fleet, { Discards: 1 }, { "Race weight": Array(5).fill(weight) })),
        );
        expect(doubled.map(({ Sail, Rank, Nett }) => [Sail, Rank, Nett / 2])).toEqual(
          plain.map(({ Sail, Rank, Nett }) => [Sail, Rank, Nett]),
        );
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe("Qualify", () => {
  test("lists a boat with too few starts last, with her nett and no rank", () => {
    const ranked = Object.values(
      standingsOf({ A: "1 | - | -", B: "3 | 3 | 3", C: "DNF | 4 | DNC" }, { Qualify: 2, Discards: 2 }),
    );
    expect(ranked.map(({ Rank, Sail, Nett }) => [Rank, Sail, Nett])).toEqual([
      [1, "B", 3],
      [2, "C", 4],
      ["", "A", 1],
    ]);
    expect(ranked[2].Notes).toBe("ⓘ Not ranked: she has started 1 of the 2 races needed to qualify.");
  });

  test.each([
    ["DNS", ""],
    ["OOD", ""],
    ["OCS", 2],
    ["TLE", 2],
    ["RDGa", 2],
  ])("with %s, her rank is %j", (code, rank) => {
    expect(standingsOf({ A: "1 | 1", B: `2 | ${code}` }, { Qualify: 2 }).B.Rank).toBe(rank);
  });
});

describe("a race that nobody finished", () => {
  const boats = { A: "1 | DNF | 2", B: "2 | TLE | 1", C: "3 | OOD | 3" };

  test("is not scored, brings no discard, and is noted once", () => {
    const all = Object.values(standingsOf(boats, { Discards: "0, 0, 1" }));
    expect(all.map((boat) => [boat[2], boat.Nett])).toEqual([
      ["ABN", 3],
      ["ABN", 3],
      ["ABN", 6],
    ]);
    expect(all.filter(({ Notes }) => /Race 2: Nobody finished/.test(Notes))).toHaveLength(1);
  });

  test("is still to come while it has only duties", () => {
    expect(standingsOf({ A: "1 | OOD", B: "2 | -" }).A).toMatchObject({ 2: "", Nett: 1, Notes: "" });
  });

  test("counts by the setting, and with typed points", () => {
    expect(standingsOf(boats, { "Nobody finished": "counts" }).A.Nett).toBe(1 + 4 + 2);
    expect(standingsOf({ ...boats, B: "2 | 4 DNF | 1" }).A.Nett).toBe(1 + 4 + 2);
  });

  test("gives no points in its own results, for the one class", () => {
    const rows = [
      { Sail: 1, Class: "X", Elapsed: "0:50:00" },
      { Sail: 2, Class: "Y", Code: "DNF" },
    ];
    expect(score(rows, { Method: "Level" })).toMatchObject([
      { Points: 1, Notes: "" },
      { Points: "", Notes: expect.stringMatching(/^ⓘ Nobody finished/) },
    ]);
    expect(score(rows, { Method: "Level", "Nobody finished": "counts" })[1]).toMatchObject({
      Points: 2,
      Notes: "",
    });
  });

  test("is left out of a regatta, and troubles no boat", () => {
    const input = regatta({
      finishes: [
        [1, "FIN-1", "13:00:00"],
        [2, "FIN-1", "DNF"],
        [2, "FIN-2", "RET"],
      ],
    });
    expect(standings(input).map(({ Nett }) => Nett)).toEqual([1, 4, 4]);
    expect(results(input, 2).map(({ Points, Notes }) => [Points, Notes.slice(0, 1)])).toEqual([
      ["", "ⓘ"],
      ["", ""],
      ["", ""],
    ]);
  });
});

describe("one number in two classes", () => {
  const notesOf = (...rows) =>
    recordsOf(
      seriesResults([["Race", "Class", "Boat", "Sail", "Points"], ...rows.map((row) => [...row, 7, 1])]),
    ).map(({ Notes }) => Notes);

  test("is two boats if they meet, or have different names", () => {
    expect(notesOf([1, "X", ""], [1, "Y", ""])).toEqual(["", ""]);
    expect(notesOf([1, "X", "Alfa"], [2, "Y", "Bravo"])).toEqual(["", ""]);
  });

  test("may otherwise be a slip in her class", () => {
    expect(notesOf([1, "X", ""], [2, "Y", ""])).toEqual(Array(2).fill("Also scored in another class."));
  });
});

test("one name under two numbers is a doubt, until both start in a race or Same boat is no", () => {
  const noteOf = (second, same = "") =>
    recordsOf(
      seriesResults([
        ["Race", "Sail", "Boat", "Points", "Same boat"],
        [1, 5, "Alfa", 1, ""],
        [3, 5, "Alfa", 1, ""],
        [second, 6, "Alfa", 2, same],
      ]),
    )[0].Notes;
  expect([noteOf(2), noteOf(1), noteOf(2, "no")]).toEqual([expect.stringContaining("same name"), "", ""]);
});
