import fc from "fast-check";
import { describeRace } from "../../src/scoring/race/describe";
import { readRace } from "../../src/scoring/race/read";
import { scoreSailing } from "../../src/scoring/race/score";
import { scoreRegatta } from "../../src/scoring/regatta/score";
import { readSailings } from "../../src/scoring/regatta/sailings";
import { scoreFinishes } from "../../src/scoring/series/finishes";
import { readScoringSettings } from "../../src/scoring/settings";
import { groupBy } from "../../src/tables/groups";
import { FUZZ } from "../support/fuzz";
import { describeShared, sharedCsv } from "../support/shared";
import { gridOf, recordsOf } from "../support/tables";
import { kept, retyped, updated } from "../taskpane/racing/ratings/support";
import { bySail, score } from "./race-support";
import { pick, regatta, results } from "./regatta/support";

const ECHO = { Method: "ToT", Progressive: "ECHO" };
const timed = (seconds, cells = {}) =>
  seconds.map((time, at) => ({ Sail: `S${at + 1}`, "Elapsed (s)": time, ...cells }));

/** ΣH is 3 and Σ(1/E) is 1/1200, so they sailed to 3600 / E: 1.2, 1.2 and 0.6. ECHO moves them a quarter of the way. */
const SPLIT = [3000, 3000, 6000];
const MOVED = [1.05, 1.05, 0.9];
const BOATS = timed(SPLIT, { Rating: 1 });

function column(header, rows, settings: object = ECHO, ratings?) {
  const found = bySail(score(rows, settings, ratings));
  return rows.map(({ Sail }) => found[Sail][header]);
}
const next = (rows, settings?, ratings?) => column("Next rating", rows, settings, ratings);

describe("one race", () => {
  test("ECHO moves a share of the way", () => {
    expect(column("Sailed to", BOATS)).toEqual([1.2, 1.2, 0.6]);
    expect(next(BOATS)).toEqual(MOVED);
    for (const share of ["30%", 30, 0.3, "3/10"])
      expect(next(BOATS, { ...ECHO, "ECHO share": share })).toEqual([1.06, 1.06, 0.88]);
    expect(() => next(BOATS, { ...ECHO, "ECHO share": 1 })).toThrow(/1 % or 100 %/);
  });

  test("PHS counts from the reference boat, within its limit", () => {
    const rows = timed([3000, 3500, 3605, 4000], { Rating: 1 });
    const PHS = { Method: "OMR", Progressive: "PHS" };
    // 45 % of four boats is the second: 3500 / E. 1.167 and 0.875 count as 1.06 and 0.94.
    expect(column("Sailed to", rows, PHS)).toEqual([1.167, 1, 0.971, 0.875]);
    expect(next(rows, PHS)).toEqual([1.02, 1, 0.99, 0.98]);
    const own = { ...PHS, "PHS reference": "100%", "PHS limit": 20, "PHS share": "1/2" };
    // 4000 / E is 1.333 (limited to 1.2), 1.143, 1.110 and 1.
    expect(next(rows, own)).toEqual([1.1, 1.071, 1.055, 1]);
  });

  test("NHC1 damps an extreme result, and realigns to the starting ratings", () => {
    const NHC = { Method: "ToT", Progressive: "NHC1" };
    // The last is 1.41 deviations below: 1 − 0.075 × 0.4 = 0.97. The others, alone, sailed to 1. Then × 3 / 2.97.
    expect(next(BOATS, NHC)).toEqual([1.01, 1.01, 0.98]);
    // Starting ratings that sum to 2.97 leave the moves as they are.
    const starting = BOATS.map(({ Sail }) => ({ Sail, Rating: 0.99 }));
    expect(next(BOATS, NHC, starting)).toEqual([1, 1, 0.97]);
    expect(next(timed([3001, 3001, 3001], { Rating: 0.9 }), NHC)).toEqual([0.9, 0.9, 0.9]);
  });

  test("PY moves as a factor, and stays a whole number", () => {
    // 1000 / 1.05 and 1000 / 0.9.
    expect(next(timed(SPLIT, { Rating: 1000 }), { ...ECHO, Method: "PY" })).toEqual([952, 952, 1111]);
  });

  test("penalties and laps leave her speed as it was; a retirement, redress or a bare place gives none", () => {
    const rows = [
      { ...BOATS[0], Code: "SCP", Laps: 2 },
      { ...BOATS[1], "Time penalty": "50%", Laps: 2 },
      { ...BOATS[2], "Elapsed (s)": 3000, Laps: 1 },
      { Sail: "S4", Rating: 0.9123, "Elapsed (s)": 2000, Code: "RET" },
      { Sail: "S5", Rating: 0.8, "Elapsed (s)": 9000, Code: "RDG", Laps: 2 },
      { Sail: "S6", Rating: 0.7, Place: 5 },
    ];
    expect(next(rows)).toEqual([...MOVED, 0.9123, 0.8, 0.7]);
  });

  test("each class is worked apart, and needs three finishers", () => {
    const rows = BOATS.map((boat, at) => ({ ...boat, Class: "AAB"[at] }));
    expect(next(rows)).toEqual([1, 1, 1]);
    expect(next(rows, { ...ECHO, "Score by": "overall" })).toEqual(MOVED);
  });

  test("the columns, the working and the description come on request", () => {
    const last = (settings) => Object.keys(score(BOATS, settings)[0]).slice(-4);
    expect(last({ ...ECHO, Progressive: "none" })).not.toContain("Next rating");
    expect(last({ ...ECHO, "Show working": "yes" })).toEqual([
      "Sailed to",
      "Next rating",
      "Working",
      "Notes",
    ]);
    expect(column("Working", BOATS, { ...ECHO, "Show working": "yes" })[2]).toBe(
      "Sailed to: 3600 / 6000 = 0.6. Next: 1 + 25 % × (0.6 − 1) = 0.9.",
    );
    const sailing = scoreSailing(readRace([gridOf(BOATS), Object.entries({ ...ECHO, "ECHO share": 30 })]));
    expect(describeRace(sailing)).toContainEqual(expect.stringMatching(/^ECHO: .*30 %/));
  });

  test.each(["Level", "PHRF ToD", "FinRating ToD", "ORC ToD"])("%s can't be progressive", (Method) => {
    expect(() => next(BOATS, { ...ECHO, Method, Distance: 5 })).toThrow(/ECHO needs time on time/);
  });
});

const inRace = (Race, rows) => rows.map((row) => ({ Race, ...row }));

/** Each race's ratings, by sail number. */
const ratingsIn = (races) =>
  races.map(({ results: boats }) =>
    [...boats].sort((a, b) => a.entry.sail.localeCompare(b.entry.sail)).map(({ rating }) => rating),
  );

describe("a regatta", () => {
  const ENTRIES = BOATS.map(({ Sail }) => ({ Sail, Class: "A", Rating: 1 }));
  const present = timed(["", "", ""], { Code: "DNF" });
  const season = (second, races: object[] = [{ Race: 1 }, { Race: 2 }, { Race: 3 }], entries = ENTRIES) =>
    regatta({
      entries,
      races,
      finishes: [...inRace(1, timed(SPLIT)), ...inRace(2, second), ...inRace(3, present)],
      settings: ECHO,
    });
  const ratings = (input) => ratingsIn(scoreRegatta(input).races);

  test("a Rating in a finish replaces that race's, and she goes on from it", () => {
    const second = [{ Sail: "S1", Code: "DNS", Rating: 1.2 }];
    expect(ratings(season(second))).toEqual([
      [1, 1, 1],
      [1.2, 1.05, 0.9],
      [1.2, 1.05, 0.9],
    ]);
  });

  test("one race alone, and its pursuit starts, have the ratings that were carried to it", () => {
    const input = season(present);
    expect(
      pick(
        results(input, 3).filter(({ Race }) => Race),
        "Rating",
        "Next rating",
      ),
    ).toEqual(MOVED.map((each) => [each, each]));
    expect(readSailings(input, 3)[0].finishes.map(({ carried }) => carried?.rating)).toEqual(MOVED);
  });

  test.each([{ Abandoned: "yes" }, { Start: "soon" }])("a race with %j moves nobody", (cells) => {
    const races = [{ Race: 1 }, { Race: 2, ...cells }, { Race: 3 }];
    expect(ratings(season(timed(SPLIT), races))[2]).toEqual(MOVED);
  });

  test("a late entrant starts from her own rating", () => {
    const entries = [...ENTRIES, { Sail: "S4", Class: "A", Rating: 0.8 }];
    expect(ratings(season(present, undefined, entries))[2]).toEqual([...MOVED, 0.8]);
  });

  test("a new rating from race 3 restarts her, and a new class does not", () => {
    const withCopy = (input) => ({
      ...input,
      ratings: [["Sail", "Boat", "From race", "Class", "Typed rating"]],
    });
    const after = (cells) => updated(retyped(kept(withCopy(season(present))), "S1", cells), undefined, 2);
    expect(ratings(after({ Rating: 1.1 }))).toEqual([[1, 1, 1], MOVED, [1.1, 1.05, 0.9]]);
    expect(ratings(after({ Class: "B" }))[2]).toEqual(MOVED);
  });

  test.each(["PHS", "ECHO", "NHC1"])("under %s a later race never changes an earlier one", (Progressive) => {
    const finish = fc.record({
      "Elapsed (s)": fc.integer({ min: 3000, max: 5000 }),
      Code: fc.constantFrom("", "", "", "", "DNF", "SCP", "RDG"),
      Rating: fc.constantFrom("", "", "", "", 0.95, 1.1),
      Laps: fc.constantFrom(2, 3),
    });
    const race = fc.array(fc.option(finish, { freq: 6 }), { minLength: 8, maxLength: 8 });
    const entries = Array.from({ length: 8 }, (_, at) => ({
      Sail: `S${at}`,
      Class: "AB"[at % 2],
      Rating: 0.8 + at / 20,
    }));
    const figures = (races) =>
      scoreRegatta(
        regatta({
          entries,
          races: races.map((_, at) => ({ Race: at + 1 })),
          finishes: races.flatMap((rows, at) =>
            rows.map((row, boat) => ({ Race: at + 1, Sail: `S${boat}`, ...row })),
          ),
          settings: { Method: "ToT", Progressive },
        }),
      ).races.map(({ results: boats }) =>
        boats.map(({ entry, rating, progress }) => [entry.sail, rating, progress?.next]),
      );
    fc.assert(
      fc.property(
        fc.array(race, { minLength: 1, maxLength: 4 }),
        fc.array(race, { minLength: 1, maxLength: 2 }),
        (first, later) => {
          expect(figures([...first, ...later]).slice(0, first.length)).toEqual(figures(first));
        },
      ),
      FUZZ,
    );
  });
});

describe("a series in one table", () => {
  const series = (...races) =>
    scoreFinishes(
      gridOf(races.flatMap((rows, at) => inRace(at + 1, rows))),
      readScoringSettings(Object.entries(ECHO)),
    ).races;

  test("her first Rating is where she starts, however her number is typed later", () => {
    const first = BOATS.map((boat, at) => ({ ...boat, Sail: `FIN-${at + 1}` }));
    const second = timed(SPLIT).map((boat, at) => ({ ...boat, Sail: at + 1 }));
    expect(
      ratingsIn(
        series(
          first,
          second,
          first.map(({ Sail }) => ({ Sail })),
        ),
      ).slice(1),
    ).toEqual([MOVED, [1.088, 1.088, 0.825]]);
  });

  test("one number in two classes is two handicaps", () => {
    const inA = (rows) => rows.map((row) => ({ ...row, Class: "A" }));
    const other = { Sail: "S1", Class: "B", Rating: 0.7, "Elapsed (s)": 4000 };
    expect(ratingsIn(series([...inA(BOATS), other], inA(timed(SPLIT))))[1]).toEqual(MOVED);
  });

  test("a Rating that is repeated down the table is used, with a note", () => {
    const [, { results: boats }] = series(BOATS, BOATS);
    expect(boats[0].rating).toBe(1);
    expect(boats[0].notes.map((note) => note.text())).toEqual([expect.stringMatching(/progressive 1.05/)]);
  });
});

describeShared("published handicaps", () => {
  const rowsOf = (file) => recordsOf(sharedCsv("data/races", file));

  test("NHC1 gives all 435 of Sailwave's, carried from race to race", () => {
    const pairs = [...groupBy(rowsOf("nhc1.csv"), ({ Series }) => Series).values()].flatMap((rows) => {
      const last = new Map();
      // A rating is typed only where the club changed it by hand.
      const finishes = rows.map(({ Race, Boat, Base, Rating, Elapsed_s, Code, NextRating }) => {
        const typed = Number(Rating) === Number(last.get(Boat) ?? Base) ? "" : Rating;
        last.set(Boat, NextRating);
        return { Race, Sail: Boat, Rating: typed, "Elapsed (s)": Elapsed_s, Code };
      });
      const { races } = scoreRegatta(
        regatta({
          entries: [...groupBy(rows, ({ Boat }) => Boat)].map(([Sail, [{ Base }]]) => ({
            Sail,
            Rating: Base,
          })),
          races: [...new Set(rows.map(({ Race }) => Race))].map((Race) => ({ Race })),
          finishes,
          settings: { Method: "ToT", Progressive: "NHC1" },
        }),
      );
      return rows
        .filter(({ Code }) => !Code)
        .map(({ Race, Boat, NextRating }) => [
          races.find(({ name }) => name === Race)!.results.find(({ entry }) => entry.sail === Boat)!.progress!
            .next,
          Number(NextRating),
        ]);
    });
    expect(pairs).toHaveLength(435);
    expect(pairs.filter(([ours, theirs]) => ours !== theirs)).toEqual([]);
  });

  test("ECHO gives HalSail's, but in two races where a penalised finisher's time is not published", () => {
    const races = groupBy(rowsOf("echo.csv"), ({ Series, Race }) => `${Series} ${Race}`);
    const compared = [...races].flatMap(([race, rows]) => {
      const finishers = rows.filter(({ Elapsed_s }) => Elapsed_s);
      const boats = finishers.map(({ Boat, Rating, Elapsed_s }) => ({
        Sail: Boat,
        Rating,
        "Elapsed (s)": Elapsed_s,
      }));
      const ours = boats.length > 0 ? next(boats) : [];
      return finishers.map(({ NextRating }, at) => ({ race, agrees: ours[at] === Number(NextRating) }));
    });
    expect([compared.filter(({ agrees }) => agrees).length, compared.length]).toEqual([1136, 1150]);
    expect(new Set(compared.flatMap(({ race, agrees }) => (agrees ? [] : race)))).toEqual(
      new Set(["S4 12", "S13 13"]),
    );
  });
});
