import { entryList } from "../../../src/finrating/entries/entry-list";
import { entriesTable } from "../../../src/finrating/entries/tables";
import { datedRatings } from "../../../src/omr/dated";
import { notesToCheck } from "../../../src/publish/regatta";
import { scoreRegatta } from "../../../src/scoring/regatta/score";
import { toGrid } from "../../../src/tables/results";
import { gridOf } from "../../support/tables";
import { ENTRIES, regatta, results, standings } from "./support";

const FINISH = { Race: 1, Sail: "FIN-1", Finish: "13:00:00" };
const [ALFA] = ENTRIES;
const listed = (entry) =>
  toGrid(
    entriesTable(
      entryList(
        gridOf([entry]),
        [["Year", 2026]],
        gridOf([{ Sail: "FIN-1", FinRating: 1, Issued: "2026-04-01" }]),
      ),
    ),
  );

test.each([
  ["entries", "Spinaker", { entries: [{ ...ALFA, Spinaker: "no" }] }],
  ["races", "Abandonned", { races: [{ Race: 1, Start: "12:00", Abandonned: "yes" }] }],
  ["finishes", "Status", { finishes: [{ ...FINISH, Status: "DSQ" }] }],
  [
    "finishes of a race without results",
    "Status",
    { finishes: [{ ...FINISH, Finish: "", Status: "DNF, mast down" }] },
  ],
  [
    "ratings",
    "Provisonal",
    { entries: [{ Sail: "FIN-1" }], ratings: gridOf([{ Sail: "FIN-1", OMR: 1, Provisonal: "yes" }]) },
  ],
  [
    "entry list",
    "Familly",
    {
      entries: [{ Sail: "FIN-1" }],
      ratings: listed({ Sail: "FIN-1", Familly: "DH" }),
      settings: { Method: "FinRating ToT" },
    },
  ],
])(
  "a column left out of the %s is named in the results, the standings and before publishing",
  (_, header, tables) => {
    const input = regatta({ entries: [ALFA], finishes: [FINISH], ...tables });
    const notesIn = (rows) => rows.map(({ Notes }) => Notes).filter((notes) => !notes.startsWith("ⓘ"));
    for (const said of [
      notesIn(results(input)),
      notesIn(standings(input)),
      notesToCheck(scoreRegatta(input)),
    ])
      expect(said.filter((text) => text.includes(header))).toHaveLength(1);
  },
);

test("our own table of ratings, and the scorer's own columns, raise no note", () => {
  const register = gridOf([
    { Boat: "Alfa", Sail: "FIN-1", Division: "A", RL: 10, RSA: 60, RW: 2000, "Drag factor": 1 },
  ]);
  const ratings = toGrid(datedRatings(register, [["Length factor", 0.3]], 46_000));
  const entries = [{ Sail: "FIN-1", Skipper: "Aino", Paid: "yes", Phone: 5550100 }];
  const input = regatta({ entries, ratings, finishes: [{ ...FINISH, "Boat type": "Tri", Remark: "close" }] });
  expect(results(input, 1)).toMatchObject([{ Place: 1, Notes: "" }]);
});

test.each([
  ["7:25", 1],
  ["19:25", 0],
])("a class that starts at %s beside one at 19:15 gets %i warnings", (Start, count) => {
  const input = regatta({
    entries: ["A", "B"].map((Class, at) => ({ Sail: at + 1, Class, Rating: 1 })),
    races: [
      { Race: 1, Class: "A", Start: "19:15" },
      { Race: 1, Class: "B", Start },
    ],
    finishes: [1, 2].map((sail) => [1, sail, "20:15"]),
  });
  expect(results(input).filter(({ Notes }) => /24-hour/.test(Notes))).toHaveLength(count);
});

test("a Rating that no scoring reads is told of, in the entries and in the finishes", () => {
  const idle = (Rating, Finishes, scorings = [{ Scoring: "IRC", "Rating column": "IRC" }]) => {
    const entries = [
      { Sail: 1, IRC: 1, Rating },
      { Sail: 2, IRC: 1 },
    ];
    const input = regatta({ entries, finishes: [[1, 1, "13:00", Finishes]], scorings: gridOf(scorings) });
    return results(input).flatMap(
      ({ Notes }) => /(Race 1: )?1 has a Rating.*column IRC/.exec(Notes)?.[0] ?? [],
    );
  };
  expect(idle("", "")).toEqual([]);
  expect(idle(1.1, "")).toEqual([expect.stringMatching(/^1 has/)]);
  expect(idle("", 1.2)).toEqual([expect.stringMatching(/^Race 1/)]);
  expect(idle(1.1, 1.2, [{ Scoring: "IRC", "Rating column": "IRC" }, { Scoring: "OMR" }])).toEqual([]);
});
