import "../support/functions";
import { raceCorrected, raceResults } from "../../functions/race";
import { raceAllowances, racePursuitStarts } from "../../functions/race-starts";
import { describeCorrection, describeRace } from "../../src/scoring/race/describe";
import { readRace } from "../../src/scoring/race/read";
import { scoreSailing } from "../../src/scoring/race/score";
import { replayRace } from "../../src/whatif/replay/replay";
import { describeShared, sharedCsv } from "../support/shared";
import { gridOf, recordsOf } from "../support/tables";
import { bySail, score } from "./race-support";
import { pick, regatta, results, standings } from "./regatta/support";

const LEVEL = { Method: "Level" };
const DAY = 86_400;
const named = (rows) => rows.map((row, at) => ({ Sail: `S${at + 1}`, ...row }));
const sailing = (rows, settings) => readRace([gridOf(named(rows)), Object.entries(settings)]);

/** One column of the results, in the order of the rows that were typed. */
function column(header, rows, settings: object = LEVEL) {
  const found = bySail(score(named(rows), settings));
  return rows.map((_, at) => found[`S${at + 1}`][header]);
}
const points = (rows, settings?) => column("Points", rows, settings);
const notes = (rows, settings?) => column("Notes", rows, settings);
const corrected = (rows, settings?) => column("Corrected (s)", rows, settings);
const saying = (pattern) => expect.stringMatching(pattern);

describe("ToT and PY", () => {
  const DINGHIES = [
    { Rating: 1000, Elapsed: "0:50:00" },
    { Rating: 1250, Elapsed: "1:05:00" },
  ];

  test.each(["ToT", "IRC", "TCF", "PCF", "VPRS"])("%s is elapsed × rating", (method) => {
    expect(raceCorrected("1:00:00", 1.025, method as never) * DAY).toBeCloseTo(3690);
  });

  test("PY is elapsed × 1000 / rating, and refuses a factor", () => {
    expect(corrected(DINGHIES, { Method: "PY" })).toEqual([3000, 3120]);
    expect(notes([{ Rating: 1.1, Elapsed: "0:50:00" }], { Method: "PY" })).toEqual([saying(/Rating is 1.1/)]);
  });

  test("a column named after the rule is the rating, unless several are", () => {
    expect(corrected([{ PY: 1250, Elapsed: "1:05:00" }], { Method: "PY" })).toEqual([3120]);
    expect(corrected([{ TCC: 0.9, Rating: 1.1, Elapsed: "1:00:00" }], { Method: "IRC" })).toEqual([3960]);
    expect(() => corrected([{ IRC: 0.9, TCF: 1.1, Elapsed: "1:00:00" }], { Method: "TCF" })).toThrow(
      /IRC, TCF/,
    );
  });

  test("PY serves pursuit starts, allowances and a replay", () => {
    const boats = gridOf(named(DINGHIES));
    const settings = Object.entries({ Method: "PY", Start: "12:00", Duration: "1:40:00" });
    // 100 minutes on 1250 are 80 on 1000.
    const starts = recordsOf(racePursuitStarts(boats, settings));
    expect(starts.map(({ Sail, Delay }) => [Sail, Math.round(Delay * DAY)])).toEqual([
      ["S2", 0],
      ["S1", 1200],
    ]);
    expect(recordsOf(raceAllowances(boats, settings, "S1"))).toMatchObject([
      { Allowance: "You give", "Seconds per hour": 900 },
    ]);
    // 3900 s on 1300 only ties with 3000 s.
    expect(replayRace(sailing(DINGHIES, { Method: "PY" }), "S2").own.toWin).toBe(1301);
  });
});

describe("Place", () => {
  const placed = (...places) => places.map((Place) => ({ Place }));

  test("needs no method, rating or distance, and is ranked", () => {
    for (const settings of [
      {},
      { Method: "PY" },
      { Method: "PHRF ToD" },
      { Method: "OMR", Pursuit: "yes" },
    ]) {
      expect(points(placed(7, "2nd", "5."), settings)).toEqual([3, 1, 2]);
      expect(notes(placed(7, 2, 5), settings)).toEqual(["", "", ""]);
    }
  });

  test("times still need a method", () => {
    expect(() => points([{ Place: 1, Elapsed: "1:00:00" }], {})).toThrow(/Method/);
  });

  test("A6.1, A7 and penalties apply as they do to times", () => {
    const rows = [{ Place: 1, Code: "DSQ" }, { Place: 2, Code: "SCP" }, ...placed(3, "3=", "DNF", "")];
    // 20 % of 7 points is 1.4.
    expect(points(rows)).toEqual([7, 2.4, 2.5, 2.5, 7, 7]);
    expect(column("Code", rows)).toEqual(["DSQ", "SCP", "", "", "DNF", "DNC"]);
  });

  test("classes that share a line have overall places, and those counted apart have none", () => {
    const classes = (...places) => places.map((Place, at) => ({ Class: "AB"[at % 2], Place }));
    expect(points(classes(1, 2, 3, 4))).toEqual([1, 1, 2, 2]);
    expect(column("Overall", classes(1, 2, 3, 4))).toEqual([1, 2, 3, 4]);
    expect(column("Overall", classes(1, 1, 2, 2))).toEqual(["", "", "", ""]);
    expect(notes(classes(1, 1), { "Score by": "overall" })[0]).toMatch(/same Place/);
  });

  test("a time wins over a place, whatever that cell holds", () => {
    const rows = [1, "Helsinki", "#N/A"].map((Place, at) => ({ Place, Elapsed: `1:0${5 - at}:00` }));
    expect(points(rows)).toEqual([3, 2, 1]);
    expect(notes(rows)).toEqual(["", "", ""]);
  });

  test("a place that can't be read is named", () => {
    expect(points(placed(1, "2x"))).toEqual([1, ""]);
    expect(notes(placed(1, "2x", "Turku"))).toEqual(["", saying(/"2x"/), saying(/"Turku"/)]);
  });

  test("a boat whose time was missed goes in among the timed", () => {
    const rows = [{ Elapsed: "1:00:00" }, { Place: 2 }, { Elapsed: "1:02:00" }, { Place: 9 }];
    expect(points(rows)).toEqual([1, 2, 3, 4]);
    expect(notes(rows)).toEqual(["", "", "", ""]);
    const onSharedLine = [{ Place: 3, Elapsed: "1:00:00" }, { Place: 5 }, { Place: 8, Elapsed: "1:02:00" }];
    expect(points(onSharedLine)).toEqual([1, 2, 3]);
    expect(points([{ Place: 1, Elapsed: "1:00:00" }, { Place: 1 }])).toEqual([1.5, 1.5]);
  });

  test("it is said where a place stands in for a handicap", () => {
    const mixed = [
      { Rating: 1, Elapsed: "1:00:00" },
      { Rating: 0.9, Place: 1 },
    ];
    expect(points(mixed, { Method: "ToT" })).toEqual([2, 1]);
    expect(notes(mixed, { Method: "ToT" })).toEqual(["", saying(/no time/)]);
    const all = [
      { Rating: 1, Place: 1 },
      { Rating: 0.9, Place: 2 },
    ];
    expect(notes(all, { Method: "ToT" })).toEqual([saying(/no handicap/), ""]);
  });
});

describe("Laps", () => {
  test("scales to the most in her class, and rounds once", () => {
    const rows = [
      { Class: "A", Rating: 1100, Elapsed: "0:40:01", Laps: 2 },
      { Class: "A", Rating: 1000, Elapsed: "0:50:00", Laps: 3 },
      { Class: "A", Rating: 1000, Code: "DNF", Laps: 9 },
      { Class: "B", Rating: 1000, Elapsed: "0:52:00", Laps: 2 },
    ];
    // 2401 × 3/2 × 1000/1100 = 3274.09; from 3602 s it would be 3275.
    expect(corrected(rows, { Method: "PY" })).toEqual([3274, 3000, "", 3120]);
    expect(column("Overall", rows, { Method: "PY" })).toEqual([2, 1, "", 3]);
    // 2199 s is the longest that comes to under 3000.
    expect(column("To gain a place", rows, { Method: "PY" })[0] * DAY).toBeCloseTo(202);
  });

  test("a blank beside others gets a note", () => {
    const rows = [{ Elapsed: "0:45:00" }, { Elapsed: "0:40:00", Laps: 2 }, { Code: "DNF", Laps: "few" }];
    expect(notes(rows)).toEqual([saying(/Laps is blank, and is taken as 2/), "", ""]);
  });
});

describe("Time penalty", () => {
  const hour = (penalty, header = "Time penalty") => [{ Rating: 0.5, Elapsed: "1:00:00", [header]: penalty }];
  const TOT = { Method: "ToT" };

  test.each([
    ["5%", 180, ""],
    ["2,5 %", 90, ""],
    [0.05, 180, ""],
    ["2:00", 120, ""],
    ["+0:30", 30, ""],
    ["1:00:00", 3600, ""],
    ["2 min", 120, ""],
    ["0.02.00", 120, ""],
    [120 / DAY, 120, ""],
    [0, 0, ""],
    // What Excel makes of a typed 2:00 and 0:30.
    [2 / 24, 120, saying(/read as 0:02:00/)],
    [0.5 / 24, 1800, saying(/30 s/)],
  ])("%j adds %d s before the handicap", (cell, seconds, note) => {
    expect(corrected(hour(cell), TOT)).toEqual([(3600 + seconds) / 2]);
    expect(notes(hour(cell), TOT)).toEqual([note]);
  });

  test.each([5, "5", 0.25, "-2:00", "-5%", "2 kg", "some"])("%j is refused", (cell) => {
    expect(points(hour(cell), TOT)).toEqual([""]);
    expect(notes(hour(cell), TOT)).toEqual([saying(/Time penalty/)]);
  });

  test("the header may give the unit", () => {
    expect(corrected(hour(5, "Time penalty (%)"), TOT)).toEqual([1890]);
    expect(corrected(hour(5, "Time penalty (min)"), TOT)).toEqual([1950]);
  });

  test("it can't apply to a place", () => {
    expect(notes([{ Place: 1, "Time penalty": "5%" }])).toEqual([saying(/not applied/)]);
  });
});

test("results show laps and penalties only where there are some, and read back the same", () => {
  const rows = [
    { Rating: 1, Elapsed: "0:40:00", Laps: 2, "Time penalty": "2:00" },
    { Rating: 1, Elapsed: "1:00:00", Laps: 3, "Time penalty": "10%" },
    { Rating: 1, Code: "DNF" },
  ];
  const settings = [["Method", "ToT"]];
  const printed = raceResults(gridOf(named(rows)), settings);
  expect(printed[0].slice(-3)).toEqual(["Laps", "Time penalty", "Notes"]);
  const figures = (grid) => pick(recordsOf(grid), "Place", "Corrected (s)", "Points");
  expect(figures(printed)).toEqual([
    [1, 3780, 1],
    [2, 3960, 2],
    ["", "", 4],
  ]);
  expect(figures(raceResults(printed, settings))).toEqual(figures(printed));
  expect(
    raceResults(gridOf([{ Sail: 1, Elapsed: "1:00:00", Laps: "" }]), [["Method", "Level"]])[0],
  ).not.toContain("Laps");
  const scored = scoreSailing(sailing(rows, { Method: "ToT" }));
  expect(describeRace(scored).join(" ")).toMatch(/Average laps.*time penalty/);
  expect(describeCorrection(scored)).toEqual(["Corrected time = elapsed × rating, to the nearest second."]);
});

test("a pursuit race that starts on the minute is scored from those starts", () => {
  // Over 10 NM they take 7500, 6666.7 and 6000 s.
  const rows = [0.8, 0.9, 1].map((Rating, at) => ({ Rating, Finish: `14:0${5 - at}:00` }));
  const settings = {
    Method: "ToT",
    Pursuit: "yes",
    Start: "12:00",
    Distance: 10,
    "Start rounding": "minute",
  };
  const starts = recordsOf(racePursuitStarts(gridOf(named(rows)), Object.entries(settings)));
  expect(starts.map(({ Delay }) => Math.round(Delay * DAY))).toEqual([0, 14 * 60, 25 * 60]);
  expect(column("Elapsed", rows, settings).map((days) => Math.round(days * DAY))).toEqual(
    [125, 124 - 14, 123 - 25].map((minutes) => 60 * minutes),
  );
  expect(points(rows, settings)).toEqual([3, 2, 1]);
});

test.each([10, 12])(
  "a class without a start is left out with one note, and one over %d NM is scored",
  (Distance) => {
    const input = regatta({
      entries: named(["A", "A", "B", "B"].map((Class) => ({ Class, Rating: 1 }))),
      races: [
        { Race: 1, Class: "A", Start: "12:00", Distance },
        { Race: 1, Class: "B", Distance: 10 },
      ],
      finishes: named([1, 2, 3, 4].map((minute) => ({ Race: 1, Finish: `13:0${minute}:00` }))),
    });
    const rows = results(input);
    expect(
      pick(
        rows.filter(({ Place }) => Place),
        "Sail",
        "Points",
      ),
    ).toEqual([
      ["S1", 1],
      ["S2", 2],
    ]);
    expect(rows.map(({ Notes }) => Notes).filter((text) => /Start/.test(text))).toEqual([
      saying(/Class B is not scored.*Start is missing/),
    ]);
    expect(
      pick(
        standings(input).filter(({ Class }) => Class === "A"),
        "Sail",
        "Nett",
      ),
    ).toEqual([
      ["S1", 1],
      ["S2", 2],
    ]);
  },
);

describeShared("races by average laps", () => {
  test("all 78 finishers have their published time and points", () => {
    const [headers, ...rows] = sharedCsv("data/races", "average-laps.csv");
    const finishers = ["1", "2", "3", "4"].flatMap((race) => {
      const published = recordsOf([headers, ...rows.filter(([name]) => name === race)]);
      const typed = published.map(({ Boat, PY, Elapsed, Laps }) => ({ Sail: Boat, PY, Elapsed, Laps }));
      const ours = bySail(score(typed, { Method: "PY" }));
      return published.filter(({ Corrected }) => Corrected).map((row) => [row, ours[row.Boat]]);
    });
    expect(finishers).toHaveLength(78);
    const secondsIn = (text) => text.split(":").reduce((sum, part) => 60 * sum + Number(part), 0);
    for (const [{ Corrected, Points }, ours] of finishers)
      expect([ours["Corrected (s)"], ours.Points]).toEqual([secondsIn(Corrected), Number(Points)]);
  });
});
