import { readTypes } from "../../../../src/finrating/boat-types/table";
import { readRegatta } from "../../../../src/scoring/regatta/open";
import { dayOf } from "../../../../src/tables/dates";
import { reversed, withChanges } from "../../../../taskpane/racing/finishes/changes";
import { currentRace } from "../../../../taskpane/racing/finishes/current-race";
import { lateEntry, ratingColumns } from "../../../../taskpane/racing/finishes/late-entry";
import { raceOutcome } from "../../../../taskpane/racing/finishes/outcome";
import { stampChange } from "../../../../taskpane/racing/finishes/proposal";
import { startChange, startChanges, startsOf } from "../../../../taskpane/racing/finishes/starts";
import { raceStates } from "../../../../taskpane/racing/race-states";
import { ENTRIES, regatta, results } from "../../../scoring/regatta/support";
import { gridOf } from "../../../support/tables";
import { BOATS, evening, filled, nightOf, proposalFor, typed } from "./support";

const times = (input, column = "Finish") => filled(input).map((row) => row[column]);
const startingAt = (Start) => evening({ races: [{ Race: 1, Start }] });

describe("the hour", () => {
  test.each([
    [
      "18:00",
      ["234 5810", "399 5959", "12 0005", "446 5930"],
      ["18:58:10", "18:59:59", "19:00:05", "18:59:30"],
    ],
    ["18:30", ["234 1000", "399 4000"], ["19:10:00", "19:40:00"]],
    ["22:40", ["234 235810", "399 0110"], ["23:58:10", "0:01:10"]],
    ["18:00", ["234 0500", "399 5800"], ["18:05:00", "18:58:00"]],
    // The second boat had been missed, and the list then goes on.
    ["18:00", ["234 195800", "399 190500", "12 0110"], ["19:58:00", "19:05:00", "20:01:10"]],
    // A code between two times changes nothing.
    [
      "18:00",
      ["234 193105", "399 2500", "12 ocs", "446 1250"],
      ["19:31:05", "19:25:00", undefined, "19:12:50"],
    ],
    ["18:00", ["234 05:10:00", "399 7:42:10"], ["5:10:00", "7:42:10"]],
  ])("after a start at %s: %s", (start, lines, expected) => {
    expect(times(typed(startingAt(start), lines))).toEqual(expected);
  });

  test("of the first boat is pointed out, and follows the length of the race before", () => {
    const races = [1, 2].map((Race) => ({ Race, Start: "18:00" }));
    const input = evening({ races, finishes: [[1, "12", "19:20:00"]] });
    expect(proposalFor(input, "12 1000", { race: 2 }).answer).toMatchObject({
      text: "19:10:00",
      elapsed: "1:10:00",
      remark: expect.stringMatching(/hour/),
      guessesHour: true,
    });
  });

  test("follows her own class's start", () => {
    const entries = BOATS.map((boat, at) => ({ ...boat, Class: at ? "B" : "A" }));
    const races = [
      { Race: 1, Start: "18:00" },
      { Race: 1, Class: "A", Start: "18:50" },
    ];
    expect(times(typed(evening({ entries, races }), ["12 4000", "234 4500"]))).toEqual([
      "18:40:00",
      "19:45:00",
    ]);
  });

  test("of an elapsed time", () => {
    const input = typed(evening(), ["234 5810", "399 0110", "12 75:10"], { kind: "elapsed" });
    expect([times(input, "Elapsed"), nightOf(input).kind]).toEqual([
      ["0:58:10", "1:01:10", "1:15:10"],
      "elapsed",
    ]);
  });

  test.each(["12 175000", "12 42110", "12 234500"])("%s must be confirmed", (text) => {
    expect(proposalFor(typed(evening(), ["234 4000"]), text).answer).toMatchObject({
      doubt: expect.any(String),
    });
  });
});

test("a race that needs no times takes places, with ties", () => {
  const input = typed(evening({ settings: { Method: "Level" } }), ["12", "446", "234 =", "399 dnf", "7701"]);
  expect(times(input, "Place")).toEqual([1, 2, 2, undefined, 3]);
});

test("once a race has laps, a number after the time gives them, and a boat without is asked about", () => {
  const input = typed(evening(), ["12 4000 L3", "446 4100 2"]);
  expect(times(input, "Laps")).toEqual([3, 2]);
  expect(proposalFor(input, "234 4200").answer).toMatchObject({ doubt: expect.stringMatching(/laps/) });
  expect(proposalFor(input, "234 dnf").answer).toMatchObject({ doubt: undefined });
});

test.each([
  [{ Finish: "18:40:00", Rating: 0.7 }, "12 4100", { Finish: "18:41:00", Rating: 0.7 }],
  [{ Finish: 0.78125 }, "12 dsq", { Finish: 0.78125, Code: "DSQ" }],
  [{ Finish: "DNF" }, "12 4100", { Finish: "18:41:00" }],
  [{ Finish: "DNF" }, "12 ocs", { Code: "OCS" }],
  [{ Elapsed: "40:00", Code: "SCP" }, "12 #2", { Place: 2, Code: "SCP" }],
  [{ Finish: "18:40:00", Code: "RDG", Points: 2 }, "12 zfp", { Finish: "18:40:00", Code: "ZFP" }],
])("%j is replaced knowingly by %s, and undoing brings it back", (cells, text, expected) => {
  const input = evening({ finishes: [{ Race: 1, Sail: 12, Remark: "mine", ...cells }] });
  const { answer } = proposalFor(input, text);
  if (typeof answer === "string") throw new Error(answer);
  const after = withChanges(input, answer.changes);
  expect([Boolean(answer.replaces), filled(after)]).toEqual([
    true,
    [{ Race: 1, Sail: 12, Remark: "mine", ...expected }],
  ]);
  expect(filled(withChanges(after, reversed(answer.changes)))).toEqual(filled(input));
});

test("stamps wait in the finishes, and go to the boats in turn", () => {
  let input = evening({ finishes: [{ Race: 1, Sail: "SWE 12", Finish: "" }] });
  for (const seconds of [0, 0, 3])
    input = withChanges(input, [stampChange(nightOf(input), 19 * 3600 + seconds)]);
  input = typed(input, ["446", "7701 dnf", "12"]);
  expect(filled(input).map(({ Sail, Finish, Code }) => [Sail, Finish ?? Code])).toEqual([
    ["SWE 12", "19:00:00"],
    ["X99 446", "19:00:00"],
    [undefined, "19:00:03"],
    ["7701", "DNF"],
  ]);
  expect(raceStates(input).races[0].notes).not.toEqual([]);
});

describe("with two scorings", () => {
  const input = {
    ...evening({ entries: BOATS.map((boat) => ({ "Rating (club)": 1, ...boat })) }),
    scorings: gridOf([
      { Scoring: "OMR" },
      { Scoring: "Club", Method: "ToT", "Rating column": "Rating (club)" },
    ]),
  };
  const late = { sail: "555", boat: "Late", class: "", rating: "0,95", "Rating (club)": "" };

  test("she has a place in each", () => {
    // 2460 × 0.8 beats 2400 × 1, and 2460 × 1 doesn't.
    const after = typed(input, ["234 4000", "12 4100"]);
    const { key } = nightOf(after).boats.find(({ label }) => label === "SWE 12").entry;
    expect(raceOutcome(after, "1").of(key).text).toBe("Elapsed 0:41:00 · Place 1 (OMR) · Place 2 (Club)");
  });

  test("a late entrant gets each rating in its own column", () => {
    const read = readRegatta(input);
    expect(ratingColumns(read).map(({ header }) => header)).toEqual(["Rating", "Rating (club)"]);
    const { changes } = lateEntry(read, { ...late, "Rating (club)": "1.02" });
    expect(withChanges(input, changes).entries.at(-1)).toEqual([1.02, "555", "Late", 0.95]);
    expect(() => lateEntry(read, { ...late, rating: "95" })).toThrow(/Rating/);
    expect(() => lateEntry(read, { ...late, sail: "swe-12", boat: "Retro" })).toThrow(/entered already/);
    expect(() => lateEntry(read, { ...late, sail: "", boat: "" })).toThrow(/sail number or her name/);
  });

  test("a race's notes say which scoring they are of, unless they are of all", () => {
    const entries = gridOf(
      BOATS.map((boat) => ({ ...boat, "Rating (club)": boat.Boat === "Retro" ? "slow" : 1 })),
    );
    const finishes = [
      ["Race", "Sail", "Finish"],
      [1, 12, "19:00"],
      [1, 1234, "19:00"],
      [1, 999, "19:00"],
    ];
    const [{ notes, scorings }] = raceStates({ ...input, entries, finishes }).races;
    expect(scorings.map(({ summary }) => summary)).toEqual(["OMR – Placed: 2 of 5", "Club – Placed: 1 of 5"]);
    expect(notes.map((note) => note.text())).toEqual([
      expect.stringMatching(/^(?!OMR).*999/),
      expect.stringMatching(/^Club: .*SWE 12/),
    ]);
  });
});

test("a missing start is asked for, also that of a class with a row of its own", () => {
  const entries = BOATS.map((boat, at) => ({ ...boat, Class: at ? "B" : "A" }));
  let input = evening({ entries, races: [{ Race: 1 }] });
  const missing = () => startsOf(nightOf(input)).flatMap(({ name, isMissing }) => (isMissing ? name : []));
  expect(missing()).toEqual([""]);
  input = withChanges(input, [
    startChange(nightOf(input), "", "1800"),
    startChange(nightOf(input), "A", "18.10"),
  ]);
  expect(startsOf(nightOf(input)).map(({ text }) => text)).toEqual(["18:00:00", "18:10:00", ""]);
  input = withChanges(input, [startChange(nightOf(input), "A", "")]);
  expect(missing()).toEqual(["A"]);
  expect(() => startChange(nightOf(input), "", "soon")).toThrow(/soon/);
});

test.each([
  ["none has been sailed", 0, [], "1"],
  ["the first is half entered", 2, [], "1"],
  ["the first is done", 4, [], "2"],
  ["the next is a week off", 4, [0, 7, 14], "1"],
  ["one was skipped", 1, [-14, -7, 0], "3"],
])("the current race when %s", (_, entered, days, expected) => {
  const today = dayOf(2026, 6, 16);
  const races = [1, 2, 3].map((Race, at) => ({ Race, Date: at in days ? today + days[at] : "" }));
  const finishes = BOATS.map(({ Sail }, at) => [1, Sail, at < entered ? "19:00" : ""]);
  expect(currentRace(readRegatta(evening({ races, finishes })), today).name).toBe(expected);
});

test.each([
  ["her whole number, in another class", "FIN-1", { sail: "FIN-1", boat: "Uusi", class: "B" }],
  ["her bare number, with other letters", "1", { sail: "NOR-1", boat: "Uusi", class: "A" }],
  ["her bare number alone", "1", { sail: "1", boat: "Uusi", class: "A" }],
])("a boat keeps her finishes when a late entrant has %s", (_, typedAs, late) => {
  const entries = ENTRIES.map((boat, at) => ({ ...boat, Class: at < 2 ? "A" : "B" }));
  const input = regatta({ entries, finishes: [[1, typedAs, "13:00"]] });
  const after = withChanges(input, lateEntry(readRegatta(input), { ...late, rating: "1" }).changes);
  expect(results(after, 1)[0]).toMatchObject({ Place: 1, Boat: "Alfa", Notes: "" });
});

test("a late entrant's mistyped type is refused at its field, unless she has a rating", () => {
  const types = readTypes([
    ["Type", "FinRating"],
    ["Kuikka 27", 0.84],
  ]);
  const enter = (typed) => lateEntry(readRegatta(evening()), { sail: "55", ...typed }, types).changes[0].to;
  expect(enter({ type: "kuikka-27" }).type).toBe("kuikka-27");
  expect(enter({ type: "Kiukka 27", rating: "1" }).rating).toBe(1);
  expect(() => enter({ type: "Kiukka 27" })).toThrow(
    expect.objectContaining({ field: "type", message: expect.stringContaining('Did you mean "Kuikka 27"?') }),
  );
});

test("a late entrant joins the class that is meant, and starts none by a slip", () => {
  const entries = ENTRIES.map((boat, at) => ({ ...boat, Class: at ? "Division B" : "Division A" }));
  const read = readRegatta(evening({ entries }));
  const classOf = (name) => lateEntry(read, { sail: "55", class: name, rating: "1" }).changes[0].to.class;
  expect(["b", "division-a"].map(classOf)).toEqual(["Division B", "Division A"]);
  for (const name of ["Division", "C"]) expect(() => classOf(name)).toThrow(/Division A, Division B/);
});

test.each([
  [{ "": "1915" }, ["19:15:00", "19:15:00", "19:15:00"]],
  // B's may have been forgotten.
  [{ "": "1915", A: "1920" }, ["19:15:00", "19:20:00", ""]],
])("the starts %j, where each class has a row", (given, expected) => {
  const entries = ENTRIES.map((boat, at) => ({ ...boat, Class: at ? "B" : "A" }));
  const input = evening({ entries, races: ["A", "B"].map((Class) => ({ Race: 1, Class, Start: "" })) });
  const after = withChanges(input, startChanges(nightOf(input), given));
  expect(startsOf(nightOf(after)).map(({ text }) => text)).toEqual(expected);
});

test("a corrected start for all boats moves the classes that had the old one", () => {
  const entries = ENTRIES.map((boat, at) => ({ ...boat, Class: at ? "B" : "A" }));
  const races = [{ Start: "19:15" }, { Class: "A", Start: "19:15" }, { Class: "B", Start: "19:20" }];
  const input = evening({ entries, races: races.map((row) => ({ Race: 1, Class: "", ...row })) });
  const after = withChanges(input, startChanges(nightOf(input), { "": "1930" }));
  expect(startsOf(nightOf(after)).map(({ text }) => text)).toEqual(["19:30:00", "19:30:00", "19:20:00"]);
});
