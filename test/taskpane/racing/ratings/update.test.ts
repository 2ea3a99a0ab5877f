import { datedRatings } from "../../../../src/omr/dated";
import { planImport } from "../../../../src/sailwave/import";
import { describeSailings, scoreRegatta } from "../../../../src/scoring/regatta/score";
import { readDate } from "../../../../src/tables/dates";
import { toGrid } from "../../../../src/tables/results";
import { withCopy } from "../../../../taskpane/racing/new-regatta";
import { movesBetween } from "../../../../taskpane/racing/ratings/moves";
import { edited, ENTRIES, pick, regatta, results, standings } from "../../../scoring/regatta/support";
import { gridOf, recordsOf } from "../../../support/tables";
import { changesOf, kept, race, retyped, sailed, updated, warnings } from "./support";

const RACES = [1, 2, 3].map((Race) => ({ Race, Start: "12:00" }));
/** Every boat takes an hour, so the lowest rating wins. */
const inAnHour = (name, ...sails) => sails.map((sail) => [name, sail, "13:00"]);
const typedRegatta = (more = {}) =>
  withCopy(regatta({ races: RACES, finishes: inAnHour(1, 1, 2, 3), ...more }));

describe("a typed rating", () => {
  const next = kept(retyped(typedRegatta(), "FIN-1", { Rating: 0.5 }));

  test("changes no sailed race, and is not forgotten", () => {
    expect(race(next, 1, "Boat").flat()).toEqual(["Charlie", "Bravo", "Alfa"]);
    expect(warnings(next)).toEqual([
      expect.stringMatching(/^FIN-1 has a new Rating in the entries.*Update ratings/),
    ]);
    expect(changesOf(next).changes).toMatchObject([
      { label: "Alfa (FIN-1)", lines: ["Typed rating: 1 → 0.5"] },
    ]);
  });

  test("holds from the next race once it is updated", () => {
    const input = sailed(updated(next), ...inAnHour(2, 1, 2, 3));
    expect([1, 2].map((name) => race(input, name, "Boat")[0][0])).toEqual(["Charlie", "Alfa"]);
    expect([warnings(input), changesOf(input).changes, movesBetween(next, updated(next))]).toEqual([
      [],
      [],
      [],
    ]);
    expect(pick(standings(input), "Boat", "Nett", "Notes")).toEqual([
      ["Charlie", 1 + 2, ""],
      ["Alfa", 3 + 1, ""],
      ["Bravo", 2 + 3, ""],
    ]);
  });

  test("from a sailed race lists the places that move", () => {
    const moves = movesBetween(next, updated(next, undefined, 0));
    expect(moves.map(Object.values).filter(([, boat]) => boat === "Alfa")).toEqual([
      ["Race 1", "Alfa", "3", "1"],
      ["Standings", "Alfa", "3", "1"],
    ]);
    expect(moves).toHaveLength(2 * 3);
  });

  test("from an earlier race replaces her later rows too", () => {
    const later = retyped(updated(next, undefined, 2), "FIN-1", { Rating: 0.6 });
    const input = sailed(updated(later, undefined, 1), ...inAnHour(2, 1), ...inAnHour(3, 1));
    expect([1, 2, 3].map((name) => results(input, name).find(({ Boat }) => Boat === "Alfa").Rating)).toEqual([
      1, 0.6, 0.6,
    ]);
  });

  test("updated twice for one race has one row for it", () => {
    const input = updated(retyped(updated(next), "FIN-1", { Rating: 0.6 }));
    expect(
      pick(
        recordsOf(input.ratings).filter(({ Sail }) => Sail === "FIN-1"),
        "From race",
        "Typed rating",
      ),
    ).toEqual([
      ["first", 1],
      ["2", 0.6],
    ]);
  });

  test("outlives the deleting of the race that it is from", () => {
    const input = { ...sailed(updated(next), ...inAnHour(3, 1, 2)), races: gridOf([RACES[0], RACES[2]]) };
    expect([1, 3].map((name) => race(input, name, "Boat")[0][0])).toEqual(["Charlie", "Alfa"]);
  });

  test("in a Sailwave file is compared with the one that the race has", () => {
    const file = [
      ["RaceNo", "SailNo", "Finish", "Rating"],
      [1, "FIN-1", "13:00", 0.5],
    ];
    expect(race(edited(next, planImport(next, file, true).edits), 1, "Boat", "Rating")[0]).toEqual([
      "Alfa",
      0.5,
    ]);
  });
});

describe("an update from race 2", () => {
  const named = (...names) => gridOf(names.map((Race) => ({ Race, Start: "12:00" })));
  /** Alfa wins once she has her new rating, and Bravo until then. */
  function sail(first, second) {
    const start = typedRegatta({ races: named(first), finishes: inAnHour(first, 1, 2) });
    const input = updated(retyped(start, "FIN-1", { Rating: 0.5 }));
    expect([race(input, first, "Boat")[0], warnings(input)]).toEqual([["Bravo"], []]);
    return { ...sailed(input, ...inAnHour(second, 1, 2)), races: named(first, second) };
  }

  test.each([
    ["2026-06-02", "2026-06-09"],
    ["Opener", "Closer"],
    ["Opener", "2"],
    ["1", "2 Midsummer"],
    ["1 Spring", "R2"],
  ])("holds for the race after %p when that is called %p", (first, second) => {
    const input = sail(first, second);
    expect([first, second].map((name) => race(input, name, "Boat")[0][0])).toEqual(["Bravo", "Alfa"]);
    expect(warnings(input)).toEqual([]);
  });

  test.each(["Juhannus", "17.6."])(
    "is warned of when the race is called %p, until it is made again",
    (name) => {
      const input = sail("1", name);
      expect(warnings(input)).toEqual([expect.stringMatching(/from race 2, which is not in the races/)]);
      const mended = updated(input, undefined, 1);
      expect([race(mended, name, "Boat")[0], warnings(mended)]).toEqual([["Alfa"], []]);
      expect(mended.ratings).toHaveLength(input.ratings.length);
    },
  );

  test("follows her to a corrected sail number, which another boat may then take", () => {
    const before = sail("1", "2");
    const finishes = before.finishes.map(([name, number, ...rest]) => [
      name,
      number === 1 ? 11 : number,
      ...rest,
    ]);
    const input = retyped(kept({ ...retyped(before, "FIN-1", { Sail: "FIN-11" }), finishes }), "FIN-1", {
      Rating: 2,
    });
    expect([1, 2].map((name) => race(input, name, "Boat")[0][0])).toEqual(["Bravo", "Alfa"]);
    expect(warnings(input)).toEqual([]);
  });

  test("is not lost in silence when her number and name both change", () => {
    const input = kept(retyped(sail("1", "2"), "FIN-1", { Sail: "FIN-11", Boat: "Omega" }));
    expect(warnings(input)).toContainEqual(
      expect.stringMatching(/rows of FIN-1 in the ratings belong to no entry/),
    );
  });

  test("doesn't reach race 1 in silence when her first row is deleted", () => {
    const before = sail("1", "2");
    const input = kept({ ...before, ratings: before.ratings.filter((_, at) => at !== 1) });
    expect(warnings(input)).toEqual([expect.stringMatching(/FIN-1 has lost her first row/)]);
    expect(warnings(updated(input, undefined, 0))).toEqual([]);
  });

  test("is marked as made when race 1 is updated for another boat", () => {
    const { changes } = changesOf(retyped(sail("1", "2"), "FIN-2", { Rating: 0.95 }), undefined, 0);
    expect(changes.map(({ label, holdsFrom }) => [label, holdsFrom])).toEqual([
      ["Alfa (FIN-1)", "2"],
      ["Bravo (FIN-2)", undefined],
    ]);
  });
});

test("a late entry's rating may be corrected until she has raced", () => {
  const slip = kept(retyped(typedRegatta(), "FIN-4", { Rating: 2.5 }));
  const input = kept(sailed(kept(retyped(slip, "FIN-4", { Rating: 0.25 })), [2, 4, "13:00"]));
  expect([race(input, 2, "Rating")[0], warnings(input)]).toEqual([[0.25], []]);
  expect(race(retyped(input, "FIN-4", { Rating: 1 }), 2, "Rating")[0]).toEqual([0.25]);
});

describe("a new certificate that lifts a boat into another class", () => {
  const list = (lifted) =>
    gridOf([
      { Sail: "FIN-1", Boat: "Alfa", Class: "A", FinRating: 1.1, Ref: "A1" },
      { Sail: "FIN-2", Boat: "Bravo", Class: "A", FinRating: 1.05, Ref: "B1" },
      {
        Sail: "FIN-3",
        Boat: "Charlie",
        Class: lifted ? "A" : "B",
        FinRating: lifted ? 1.01 : 0.99,
        Ref: lifted ? "C2" : "C1",
      },
      { Sail: "FIN-4", Boat: "Delta", Class: "B", FinRating: 0.9, Ref: "D1" },
    ]);
  const races = [1, 2].flatMap((Race) => [
    { Race, Class: "B", Start: "18:00" },
    { Race, Class: "A", Start: "18:10" },
  ]);
  const finishes = (name) => [
    [name, 1, "19:10"],
    [name, 2, "DNF"],
    [name, 3, "19:00"],
    [name, 4, "DNF"],
  ];
  const start = (settings = {}) =>
    withCopy(
      regatta({
        entries: [1, 2, 3, 4].map((Sail) => ({ Sail })),
        races,
        finishes: finishes(1),
        settings: { Method: "FinRating ToT", "Nobody finished": "counts", ...settings },
        ratings: list(false),
      }),
    );

  test("leaves nothing to put right once she has sailed in both", () => {
    const input = sailed(updated(kept(start(), list(true)), list(true)), ...finishes(2));
    const hers = standings(input).filter(({ Boat }) => Boat === "Charlie");
    expect(hers.map(({ Notes }) => Notes)).toEqual(
      Array(2).fill(expect.stringMatching(/^ⓘ She has changed class/)),
    );
  });

  test("is shown, and leaves the sailed race and the standings alone", () => {
    expect(changesOf(start(), list(true)).changes[0].lines).toEqual([
      "Class: B → A",
      "FinRating: 0.9900 → 1.0100",
      "Ref: C1 → C2",
    ]);
    const input = updated(kept(start(), list(true)), list(true));
    expect([results(input), standings(input)]).toEqual([results(start()), standings(start())]);
  });

  test("gives her the other start from the next race, and changes nobody's earlier points", () => {
    const input = sailed(updated(start(), list(true)), ...finishes(2));
    expect(results(input, 1)).toEqual(results(start(), 1));
    // 50 minutes × 1.01
    expect(race(input, 2, "Boat", "Class", "Corrected (s)")[0]).toEqual(["Charlie", "A", 3030]);
    // A boat that doesn't finish scores her class's entries in that race, plus one.
    expect(pick(standings(input), "Class", "Boat", "1", "2")).toEqual([
      ["A", "Alfa", 1, 2],
      ["A", "Charlie", "3 DNC", 1],
      ["A", "Bravo", "3 DNF", "4 DNF"],
      ["B", "Charlie", 1, "2 DNC"],
      ["B", "Delta", "3 DNF", "2 DNF"],
    ]);
  });

  test("leaves her one line in standings that are overall", () => {
    const input = sailed(updated(start({ "Score by": "overall" }), list(true)), ...finishes(2));
    expect(
      pick(
        standings(input).filter(({ Boat }) => Boat === "Charlie"),
        "Nett",
      ),
    ).toEqual([[1 + 1]]);
  });

  test("is found although her bare number has come to fit another boat too", () => {
    const source = [...list(true), ["SWE-3", "Other", "A", 1.2, "S1"]];
    expect(changesOf(start(), source).changes.map(({ wanted }) => wanted[0].ref)).toEqual(["C2"]);
  });

  test("is asked for where she is entered by the old one's Ref", () => {
    const { unrated } = changesOf(retyped(start(), 3, { Ref: "C1" }), list(true));
    expect(unrated).toMatchObject([{ label: "Charlie (3)", byRef: true }]);
  });

  test("or that has gone, leaves her as she is", () => {
    const found = changesOf(start(), list(false).slice(0, -1));
    expect([found.changes, found.unrated]).toEqual([
      [],
      [{ label: "Delta (4)", cause: expect.stringMatching(/FIN-4/), byRef: false }],
    ]);
    expect(changesOf(start(), undefined).changes).toEqual([]);
  });
});

test("a class that is typed for the next race changes no sailed one", () => {
  const start = typedRegatta({ entries: ENTRIES.map((entry) => ({ ...entry, Class: "A" })) });
  const input = retyped(start, "SWE-3", { Class: "B" });
  expect(race(input, 1, "Class", "Place")).toEqual([1, 2, 3].map((place) => ["A", place]));
  expect(warnings(input)).toEqual([expect.stringMatching(/SWE-3 has a new Class/)]);
  expect(warnings(retyped(start, "SWE-3", { Class: " a" }))).toEqual([]);
});

test("a race stays provisional after the source is not", () => {
  const source = (Provisional) => gridOf([{ Sail: 1, OMR: 1, Provisional }]);
  const start = typedRegatta({ entries: [{ Sail: 1 }], finishes: inAnHour(1, 1), ratings: source("yes") });
  const { races } = scoreRegatta(sailed(updated(start, source("")), ...inAnHour(2, 1)));
  expect(races.slice(0, 2).map((each) => /provisional/.test(describeSailings(each).join()))).toEqual([
    true,
    false,
  ]);
});

describe("a boat whose weighing is over ten years old from 2027-01-20", () => {
  const day = (text) => readDate("Date", text);
  const register = gridOf([
    { Boat: "Alfa", Sail: 1, LOA: 8, WM: 1000, Weighed: "2017-01-19", NC: 2, WCD: 160, MSAM: 30, MSAG: 15 },
  ]);
  const on = (date) => toGrid(datedRatings(register, [["Length factor", 0.3]], day(date)));
  const [before, after] = ["2027-01-19", "2027-01-20"].map((date) => recordsOf(on(date))[0]);
  const copied = (ratedOn, Date) =>
    typedRegatta({
      entries: [{ Sail: 1 }],
      races: [{ Race: 1, Start: "12:00", Date }],
      finishes: inAnHour(1, 1),
      ratings: on(ratedOn),
    });

  test("loses 15 % of her measured weight that day", () => {
    expect([before.WP || 0, after.WP, before["Penalty from"]]).toEqual([0, -150, day("2027-01-20")]);
    expect(after.OMR).toBeGreaterThan(before.OMR);
  });

  test.each([
    ["2026-12-24", "2027-01-26", /scored without her ten-year penalty, which starts on 2027-01-20/],
    ["2026-12-24", "2027-01-20", /scored without/],
    ["2026-12-24", "", /Give the race a Date/],
    ["2027-02-01", "2027-01-19", /starts only on 2027-01-20/],
  ])("is not misrated in silence: rated on %s for a race on %p", (ratedOn, date, warning) => {
    expect(warnings(copied(ratedOn, date))).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    ["2026-12-24", "2027-01-19"],
    ["2027-01-20", "2027-01-26"],
    ["2025-06-01", ""],
  ])("needs no warning: rated on %s for a race on %p", (ratedOn, date) => {
    expect(warnings(copied(ratedOn, date))).toEqual([]);
  });

  test("gets her penalty by an update from that race", () => {
    const input = updated(copied("2026-12-24", "2027-01-26"), on("2027-01-26"), 0);
    expect(pick(results(input), "Rating")).toEqual([[after.OMR]]);
  });

  test("keeps it in a later race when an earlier one is updated", () => {
    const dates = ["2027-01-10", "2027-01-26"];
    const source = (position) => on(dates[position]);
    const races = gridOf(dates.map((Date, at) => ({ Race: at + 1, Start: "12:00", Date })));
    const both = sailed(updated({ ...copied("2026-12-24", dates[0]), races }, source), ...inAnHour(2, 1));
    const input = updated(retyped(both, 1, { Class: "A" }), source, 0);
    expect(pick(results(input), "Class", "Rating")).toEqual([
      ["A", after.OMR],
      ["A", before.OMR],
    ]);
  });
});
