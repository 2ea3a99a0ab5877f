import { scoreRegatta } from "../../../src/scoring/regatta/score";
import { ENTRIES, pick, regatta, results, standings } from "./support";

const level = (tables) => regatta({ ...tables, settings: { Method: "Level", ...tables.settings } });
const placed = (Race, ...sails) => sails.map((Sail, at) => ({ Race, Sail, Place: at + 1 }));

test("a race may weigh double, and be kept from the discards", () => {
  const input = level({
    races: [{ Race: 1 }, { Race: 2, "Race weight": 2, Discardable: "no", Comment: "Long race" }],
    finishes: [...placed(1, 1, 2, 3), ...placed(2, 3, 2, 1)],
    settings: { Discards: 1 },
  });
  expect(pick(standings(input), "Sail", "Total", "Nett")).toEqual([
    ["SWE-3", 5, 2],
    ["FIN-2", 6, 4],
    ["FIN-1", 7, 6],
  ]);
  expect(scoreRegatta(input).races.map(({ comment }) => comment)).toEqual([undefined, "Long race"]);
});

describe("with a row for each class", () => {
  const entries = ENTRIES.map((boat, at) => ({ ...boat, Class: at < 2 ? "A" : "B" }));
  const weighed = (a, b, settings = {}) =>
    standings(
      level({
        entries,
        races: [
          { Race: 1, Class: "A", "Race weight": a },
          { Race: 1, Class: "B", "Race weight": b },
        ],
        finishes: placed(1, 1, 2, 3),
        settings,
      }),
    );

  test("each has its own weight", () => {
    expect(weighed(2, "").map(({ Nett }) => Nett)).toEqual([2, 4, 1]);
  });

  test("they must agree to be scored overall", () => {
    expect(weighed(2, 2, { "Score by": "overall" }).map(({ Nett }) => Nett)).toEqual([2, 4, 6]);
    expect(weighed(2, "", { "Score by": "overall" })[0].Notes).toMatch(/Not scored.*overall/);
  });

  test("one without a start spoils only itself", () => {
    const rows = results(
      level({
        entries,
        races: [
          { Race: 1, Class: "A" },
          { Race: 1, Class: "B", Start: "12:00" },
        ],
        finishes: [1, 2, 3].map((sail) => [1, sail, "13:00"]),
      }),
    );
    expect(pick(rows, "Sail", "Points")).toEqual([
      ["", ""],
      ["SWE-3", 1],
    ]);
    expect(rows[0].Notes).toMatch(/Race 1: .*A.*Start/);
  });
});

test("laps and time penalties are read from the finishes", () => {
  const finishes = [
    { Race: 1, Sail: 1, Finish: "13:00", Laps: 3, "Time penalty": "2:00" },
    { Race: 1, Sail: 2, Finish: "12:50", Laps: 2 },
  ];
  // 3600 + 120, and 3000 × 3 / 2
  expect(results(level({ finishes }), 1).map((row) => row["Corrected (s)"])).toEqual([3720, 4500, ""]);
});

test("averaged redress has its points in the race's results, even when that race is shown alone", () => {
  const input = level({
    races: [{ Race: 1 }, { Race: 2, "Race weight": 2 }, { Race: 3 }],
    finishes: [...placed(1, 1, 2), { Race: 2, Sail: 1, Code: "RDGa" }, ...placed(2, 2), ...placed(3, 2, 1)],
  });
  const hers = (rows) => rows.find(({ Code }) => Code === "RDGa").Points;
  // The mean of 1 and 2
  expect([hers(results(input)), hers(results(input, 2))]).toEqual([1.5, 1.5]);
});
