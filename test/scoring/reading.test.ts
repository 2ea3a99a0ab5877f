import { bySail, score } from "./race-support";
import { omrFleet } from "../../functions/omr-tables";
import { PLAIN, SETTINGS } from "../omr/boats";
import { seriesResults } from "../../functions/series";
import { pick, regatta, results, standings } from "./regatta/support";
import { gridOf, recordsOf } from "../support/tables";

const level = (...rows) =>
  score(
    rows.map((row, at) => ({ Sail: at + 1, ...row })),
    { Method: "Level" },
  );

test("a score is read as standings print it", () => {
  const cells = ["4 DNF", "(3)", "(5 DSQ)", "[2,5]", "OCS 7", "1.5 SCP 30%", "(DNF)"];
  const [row] = recordsOf(
    seriesResults(
      [["Race", "Sail", "Points"], ...cells.map((cell, at) => [at + 1, "A", cell])],
      [["Nobody finished", "counts"]],
    ),
  );
  // The only entry scores 2 for a DNF that has no points.
  expect(cells.map((_, at) => row[at + 1])).toEqual([
    "4 DNF",
    3,
    "5 DSQ",
    2.5,
    "7 OCS",
    "1.5 SCP 30%",
    "2 DNF",
  ]);
});

describe("a bare number under Elapsed", () => {
  test.each([1.04, 0.58, "1.0412"])("gets a note, as %s does", (Elapsed) => {
    expect(level({ Elapsed })[0].Notes).toMatch(/Elapsed "?\d\.\d+"? is read as \d\d:/);
    expect(level({ Elapsed: "1:00:00" }, { Elapsed })[1].Notes).toMatch(/is read as/);
  });

  test("unless the race's other times are like it", () => {
    expect(pick(level({ Elapsed: 1.04 }, { Elapsed: "26:10:05" }), "Corrected (s)", "Notes")).toEqual([
      [1.04 * 86_400, ""],
      [26 * 3600 + 605, ""],
    ]);
  });

  test("but Excel's own times get none", () => {
    expect(level({ Elapsed: 3852 / 86_400 })[0].Notes).toBe("");
  });
});

test("a code counts under Start too, and a second code is not passed over", () => {
  const [, ocs, both] = level(
    { Elapsed: "1:00:00" },
    { Start: "OCS", Elapsed: "0:50:00" },
    { Elapsed: "DNE", Code: "DNF" },
  );
  expect(ocs).toMatchObject({ Code: "OCS", Points: 4 });
  expect(both.Notes).toMatch(/both DNF and DNE/);
});

test.each(["Distance", "Course"])("places across different courses get a note, which %s shows", (header) => {
  const boats = (...values) =>
    level(...values.map((value, at) => ({ Class: "AB"[at], Elapsed: `1:0${at}:00`, [header]: value })));
  expect(pick(boats(8, 5), "Notes").flat()).toEqual(Array(2).fill(expect.stringContaining(`"${header}"`)));
  expect(pick(boats(8, 8), "Notes").flat()).toEqual(["", ""]);
});

test("classes whose times are far apart may have sailed different courses", () => {
  const notesWith = (hour) =>
    pick(
      level(
        ...["1:00", "1:02", `${hour}:10`, `${hour}:12`].map((time, at) => ({
          Class: "AABB"[at],
          Elapsed: `${time}:00`,
        })),
      ),
      "Notes",
    ).flat();
  expect(notesWith(2)).toEqual([
    expect.stringMatching(/different courses/),
    "",
    expect.stringMatching(/different courses/),
    "",
  ]);
  expect(notesWith(1)).toEqual(["", "", "", ""]);
});

test("a boat that is alone in a misspelt class gets a note", () => {
  const notesOf = (...classes) =>
    pick(level(...classes.map((Class) => ({ Class, Elapsed: "1:00:00" }))), "Notes").join("");
  expect(notesOf("Fast", "Fast", "Fsat")).toBe("She is alone in the class Fsat. Is it Fast?");
  expect(notesOf("Class A", "Class A", "Class B")).toBe("");
});

test("a fleet's warnings follow its ratings into a race, but its information and a user's own notes don't", () => {
  const boats = [
    { ...PLAIN, Sail: 1, WM: 200 },
    { ...PLAIN, Boat: "Old", Sail: 2, Weighed: "2001-01-01" },
  ];
  const fleet = recordsOf(omrFleet(gridOf(boats), SETTINGS));
  const notesWith = (ratings) =>
    bySail(
      score(
        [1, 2].map((Sail) => ({ Sail, Elapsed: "DNF" })),
        { Method: "OMR", "Nobody finished": "counts" },
        ratings,
      ),
    );
  expect(notesWith(fleet)).toMatchObject({
    1: { Notes: expect.stringMatching(/^Of her rating: Check WM and LOA/) },
    2: { Notes: "" },
  });
  expect(notesWith(fleet.map(({ Sail, OMR, Notes }) => ({ Sail, OMR, Notes })))[1].Notes).toBe("");
});

describe("in a regatta", () => {
  const entries = [
    { Sail: "1", Class: "A", Rating: 1 },
    { Sail: "2", Class: "B", Rating: 1 },
  ];
  const finishes = [
    [1, "1", "13:00:00"],
    [1, "2", "13:10:00"],
  ];
  const notes = (...races) =>
    Object.fromEntries(
      pick(
        results(regatta({ entries, races, finishes })).filter(({ Sail }) => Sail),
        "Sail",
        "Notes",
      ),
    );

  test("a class's row with no start gets a note", () => {
    expect(notes({ Race: 1, Start: "12:00" }, { Race: 1, Class: "B" })).toEqual({
      1: "",
      2: expect.stringMatching(/^Class B has no Start/),
    });
    expect(notes({ Race: 1, Start: "12:00" }, { Race: 1, Class: "B", Start: "12:10" })).toEqual({
      1: "",
      2: "",
    });
  });

  test("there is no overall place across different courses", () => {
    const races = [8, 5].map((Distance, at) => ({ Race: 1, Class: "AB"[at], Start: "12:00", Distance }));
    expect(Object.values(notes(...races))).toEqual(
      Array(2).fill(expect.stringMatching(/^ⓘ There is no overall place/)),
    );
  });

  test.each(["–", "n/a"])("a race whose only time is %s has not been sailed", (Elapsed) => {
    const rows = [
      { Race: 1, Sail: "FIN-1", Elapsed: "1:00:00" },
      { Race: 2, Sail: "FIN-1", Elapsed },
    ];
    expect(standings(regatta({ finishes: rows }))[0].Total).toBe(1);
  });
});
