import fc from "fast-check";
import { readSailings } from "../../../src/scoring/regatta/sailings";
import { durationText } from "../../../src/tables/display";
import { withCopy } from "../../../taskpane/racing/new-regatta";
import { gridOf } from "../../support/tables";
import { pick, regatta, results, standings } from "./support";

const [BOATS, RACES] = [6, 4];
const exactly = (length) => ({ minLength: length, maxLength: length });
const rating = fc.integer({ min: 800, max: 1200 }).map((value) => value / 1000);
const mostly = (usual, ...odd) => fc.oneof({ weight: 6, arbitrary: usual }, fc.constantFrom(...odd));

const boats = fc.array(
  fc.record({
    Class: mostly(fc.constant("A"), "B"),
    Rating: mostly(rating, ""),
    IRC: mostly(rating, "", "-", "#N/A", "O.9"),
    ECHO: mostly(rating, ""),
  }),
  exactly(BOATS),
);
const finish = fc.record({
  Finish: mostly(
    fc.integer({ min: 3000, max: 4200 }).map((seconds) => durationText(12 * 3600 + seconds)),
    "DNF",
    "RDGa",
    "OOD",
    "",
  ),
  ECHO: mostly(fc.constant(""), 0.95),
});
const sailing = fc.array(fc.array(finish, exactly(BOATS)), exactly(RACES));
const scoring = fc.record({
  Class: fc.constantFrom("", "", "A", "A, B", "C"),
  Races: fc.constantFrom("", "", "1-2", "3-", "1, 4", 46028),
  "Rating column": fc.constantFrom("", "IRC", "ECHO", "ECHO", "Missing"),
  Method: fc.constantFrom("", "ToT", "ToT", "Level", "FinRating"),
  Progressive: fc.constantFrom("", "PHS", "ECHO", "NHC1"),
  "Carry handicaps": fc.constantFrom("", "no"),
  "Score by": fc.constantFrom("", "overall"),
  Discards: fc.constantFrom("", 1),
  "DNF points": fc.constantFrom("", "finishers + 1"),
});

function season(entries, sailed, scorings) {
  return regatta({
    entries: entries.map((boat, at) => ({ Sail: at + 1, ...boat })),
    races: sailed.map((_, at) => ({ Race: at + 1, Start: "12:00", Wind: at === 1 ? "light" : "" })),
    finishes: sailed.flatMap((race, at) =>
      race.map((cells, boat) => ({ Race: at + 1, Sail: boat + 1, ...cells })),
    ),
    scorings: gridOf(scorings),
  });
}

/** A scoring's rows of boats, without the cells that only other scorings fill. */
const own = (rows) =>
  rows
    .filter(({ Scoring, Sail }) => Scoring === "Ours" && Sail)
    .map((row) => Object.entries(row).filter(([, cell]) => cell !== ""));

test("a scoring's results don't depend on which other scorings exist", () => {
  let rows = 0;
  fc.assert(
    fc.property(
      boats,
      sailing,
      scoring,
      fc.array(scoring, exactly(3)),
      fc.nat(3),
      fc.boolean(),
      (entries, sailed, ours, others, at, isCopied) => {
        const all = others.map((cells, each) => ({ Scoring: `Other ${each}`, ...cells }));
        all.splice(at, 0, { Scoring: "Ours", ...ours });
        const [alone, among] = [[all[at]], all].map((scorings) => {
          const input = season(entries, sailed, scorings);
          return [results, standings].map((of) => own(of(isCopied ? withCopy(input) : input)));
        });
        rows += alone[0].length;
        expect(among).toEqual(alone);
      },
    ),
    { seed: 14, numRuns: 60 },
  );
  expect(rows).toBeGreaterThan(200);
});

test("a later race never changes an earlier one's ratings, and one race alone has the same", () => {
  const moving = scoring.map((cells) => ({
    ...cells,
    Scoring: "Ours",
    Method: "ToT",
    Progressive: cells.Progressive || "ECHO",
  }));
  const rated = (rows, last) =>
    pick(
      rows.filter(({ Race, Place }) => Place && Number(Race) <= last),
      ...["Race", "Sail", "Rating", "Sailed to", "Next rating"],
    );
  let rows = 0;
  fc.assert(
    fc.property(
      boats,
      sailing,
      moving,
      fc.integer({ min: 1, max: RACES - 1 }),
      (entries, sailed, cells, last) => {
        const whole = season(entries, sailed, [cells]);
        const before = rated(results(season(entries, sailed.slice(0, last), [cells])), last);
        rows += before.length;
        expect(rated(results(whole), last)).toEqual(before);
        expect(rated(results(whole, last), last)).toEqual(before.filter(([race]) => Number(race) === last));
      },
    ),
    { seed: 14, numRuns: 60 },
  );
  expect(rows).toBeGreaterThan(100);
});

describe("where a part of the season's handicaps start", () => {
  // In equal times all sail to the mean, 0.9, and ECHO moves each a quarter of the way there.
  const entries = [0.8, 0.9, 1].map((ECHO) => ({ ECHO }));
  const sailed = [1, 2, 3].map(() => entries.map(() => ({ Finish: "13:00" })));
  const autumn = (cells = {}) =>
    season(entries, sailed, [
      { Scoring: "Autumn", Races: "2-", "Rating column": "ECHO", Progressive: "ECHO", ...cells },
    ]);
  const first = (input) =>
    pick(
      results(input, 2).filter(({ Sail }) => Sail === "1"),
      "Rating",
      "Next rating",
    );

  test("from where the earlier races left them", () => {
    expect(first(autumn())).toEqual([[0.825, 0.844]]);
    expect(readSailings(autumn(), 2)[0].finishes[0].carried?.rating).toBe(0.825);
  });

  test("from the entries, if they are not carried", () => {
    expect(first(autumn({ "Carry handicaps": "no" }))).toEqual([[0.8, 0.825]]);
  });
});
