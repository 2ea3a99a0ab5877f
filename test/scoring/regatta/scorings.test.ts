import { certificatesTable } from "../../../src/certificates/table";
import { sampleFleet } from "../../../src/orc/sample-fleet";
import { readRegatta } from "../../../src/scoring/regatta/open";
import { toGrid } from "../../../src/tables/results";
import { gridOf } from "../../support/tables";
import { pick, regatta, results, standings } from "./support";

const BOATS = [
  { Sail: "1", Boat: "Alfa", Class: "A", Rating: 1, PHS: 0.8 },
  { Sail: "2", Boat: "Bravo", Class: "A", Rating: 0.9, PHS: 0.9 },
  { Sail: "3", Boat: "Charlie", Class: "B", Rating: 0.8, PHS: 1 },
];
const numbered = (count) => Array.from({ length: count }, (_, at) => ({ Race: at + 1, Start: "12:00" }));
/** Every boat takes an hour in every race, so the lowest rating wins. */
function season(scorings, { entries = BOATS, races = numbered(2), ...rest } = {}) {
  const finishes = races.flatMap(({ Race }) => entries.map(({ Sail }) => ({ Race, Sail, Finish: "13:00" })));
  return regatta({ entries, races, finishes, scorings: gridOf(scorings), ...rest });
}
const isWarning = ({ Sail, Notes }) => !Sail && Notes;
const warned = (rows) => pick(rows.filter(isWarning), "Scoring", "Notes");
const ranked = (input, name) =>
  standings(input)
    .filter(({ Scoring, Sail }) => Scoring === name && Sail)
    .map(({ Sail }) => Sail);
const OMR = { Scoring: "OMR" };
const PHS = { Scoring: "PHS", "Rating column": "PHS" };

test("the same finishes are scored with each column of ratings", () => {
  const input = season([OMR, PHS], { settings: { "Score by": "overall" } });
  expect(pick(results(input, 1), "Scoring", "Sail", "Corrected (s)", "Notes")).toEqual([
    ["OMR", "3", 2880, ""],
    ["OMR", "2", 3240, ""],
    ["OMR", "1", 3600, ""],
    ["PHS", "1", 2880, ""],
    ["PHS", "2", 3240, ""],
    ["PHS", "3", 3600, ""],
  ]);
  expect([ranked(input, "OMR"), ranked(input, "PHS")]).toEqual([
    ["3", "2", "1"],
    ["1", "2", "3"],
  ]);
});

test("Scoring is the first column just when there is a header row", () => {
  const first = (scorings) =>
    [results, standings].map((of) => Object.keys(of({ ...season([OMR]), scorings }).pop()));
  for (const headers of first([["Scoring"]])) expect(headers).toContain("Scoring");
  for (const headers of [...first(undefined), ...first([[0, ""]])]) expect(headers).not.toContain("Scoring");
});

test("a column of the finishes with the same header is her rating in that race, for that scoring", () => {
  const finishes = [{ Race: 1, Sail: "1", Finish: "13:00", PHS: 0.5, Rating: 2 }];
  const rows = results(season([OMR, PHS], { finishes }), 1).filter(({ Sail }) => Sail === "1");
  expect(pick(rows, "Scoring", "Corrected (s)")).toEqual([
    ["OMR", 7200],
    ["PHS", 1800],
  ]);
});

test("handicap and one-design: under Level a class or a mark enters her", () => {
  const entries = BOATS.map((boat, at) => ({ ...boat, Cup: ["x", "no", "yes"][at] }));
  const level = { Method: "Level", "Score by": "overall" };
  const input = season(
    [OMR, { Scoring: "A", Class: "a", ...level }, { Scoring: "Cup", "Rating column": "Cup", ...level }],
    { entries },
  );
  expect([ranked(input, "A"), ranked(input, "Cup")]).toEqual([
    ["1", "2"],
    ["1", "3"],
  ]);
});

test("several classes are scored together, and a scoring has its own codes and discards", () => {
  const entries = [...BOATS, { Sail: "4", Class: "AB", Rating: 0.7 }];
  const finishes = [1, 2].flatMap((Race) => [
    { Race, Sail: "3", Finish: "13:00" },
    { Race, Sail: "1", Finish: Race === 1 ? "DNF" : "13:00" },
  ]);
  const both = { Scoring: "Both", Class: "A, B", "Score by": "overall", "DNF points": 9, Discards: 1 };
  const rows = standings(season([OMR, both], { entries, finishes })).filter(
    ({ Scoring }) => Scoring === "Both",
  );
  expect(pick(rows, "Sail", "Total", "Nett")).toEqual([
    ["3", 2, 1],
    ["1", 11, 2],
    ["2", 8, 4],
  ]);
});

describe("Races", () => {
  const counted = (Races, races: object[] = numbered(8)) => {
    const rows = results(season([{ Scoring: "All" }, { Scoring: "Part", Races }], { races }));
    const own = rows.filter(({ Scoring }) => Scoring === "Part");
    const names = [...new Set(own.filter(({ Sail }) => Sail).map(({ Race }) => Race))].reverse();
    return [names.join(" "), ...warned(own).map(([, note]) => note)];
  };
  const called = (...names) => names.map((Race) => ({ Race, Start: "12:00" }));

  test.each([
    ["1-3", "1 2 3"],
    ["1 – 3", "1 2 3"],
    ["1 to 3", "1 2 3"],
    ["R2..R3", "2 3"],
    ["1, 3;5", "1 3 5"],
    ["7-", "7 8"],
    ["-2, 6-12", "1 2 6 7 8"],
    [4, "4"],
  ])("%s", (cell, races) => expect(counted(cell)).toEqual([races]));

  test("names, and dates, may have dashes of their own", () => {
    const races = called("Opener", "Two-handed", "Night race", "Finale");
    expect(counted("two-handed", races)).toEqual(["Two-handed"]);
    expect(counted("Two-handed - Finale", races)).toEqual(["Two-handed Night race Finale"]);
    expect(counted("Opener, Finale", races)).toEqual(["Opener Finale"]);
    const dated = called("2026-05-06", "2026-05-13", "2026-06-03");
    expect(counted("2026-05-01 - 2026-05-31", dated)).toEqual(["2026-05-06 2026-05-13"]);
    expect(counted("1-2", called("1", "2a", "2b", "3 Midsummer"))).toEqual(["1 2a 2b"]);
  });

  test.each([
    [46028, "", /made a date.*1 to 6/],
    [1.3, "", /space after each comma/],
    ["6-1", "", /no race, nor a range/],
    ["1-Final", "", /no race, nor a range/],
    ["1, 33", "1", /"33", which is not in the races/],
    ["9-", "", /None of the races/],
  ])("%s gets a note", (cell, races, note) => {
    expect(counted(cell)).toEqual([races, expect.stringMatching(note)]);
  });

  test("the standings of two parts of a season line up", () => {
    const input = season(
      [
        { Scoring: "Autumn", Races: "2-", Class: "B" },
        { Scoring: "Spring", Races: 1 },
      ],
      { entries: [BOATS[2]] },
    );
    expect(pick(standings(input), "Scoring", "1", "2", "Nett")).toEqual([
      ["Autumn", "", 1, 1],
      ["Spring", 1, "", 1],
    ]);
  });
});

describe("nothing drops out without a word", () => {
  const withBoat = (boat, scorings = [OMR, PHS], rest = {}) =>
    season(scorings, { entries: [...BOATS, boat], ...rest });

  test("a boat without a rating for one scoring is only in the other", () => {
    const input = withBoat({ Sail: "4", Class: "B", PHS: 0.7 });
    expect([ranked(input, "OMR").length, ranked(input, "PHS").length]).toEqual([3, 4]);
    expect(warned(standings(input))).toEqual([]);
  });

  test("a boat in no scoring is said once", () => {
    expect(warned(standings(withBoat({ Sail: "4", Class: "B" })))).toEqual([
      ["", expect.stringMatching(/^4 is in no scoring/)],
    ]);
  });

  test.each(["O.9", "#N/A", 90])("the rating %s spoils only its own scoring", (cell) => {
    const input = withBoat({ Sail: "4", Class: "B", Rating: 0.7, PHS: cell });
    expect(warned(results(input, 1))).toEqual([["PHS", expect.stringMatching(/4 has no points/)]]);
  });

  test("a failed look-up, until a dash says that it is meant", () => {
    const ratings = gridOf([{ Sail: "44", OMR: 0.7 }]);
    const notes = (Rating) =>
      warned(standings(withBoat({ Sail: "4", Class: "B", PHS: 0.7, Rating }, undefined, { ratings })));
    expect(notes("")).toEqual([["OMR", expect.stringMatching(/4 is left out/)]]);
    expect(notes("-")).toEqual([]);
  });

  test.each([
    [{ "Rating column": "IRC" }, /no column "IRC"/],
    [{ "Rating column": "Sail" }, /can't hold ratings/],
    [{ Method: "Magic" }, /not scored.*Magic/],
    [{ Class: "A, C" }, /No entry is in class "C"/],
    [{ Discrads: 1 }, /"Discrads".*Did you mean "Discards"/],
    [{ Scoring: "omr" }, /Two scorings have this name/],
    [{ Scoring: "", Method: "Level" }, /needs a name/],
  ])("%j", (cells, note) => {
    const [alone, both] = [[OMR], [OMR, { Scoring: "Other", ...cells }]].map((all) => standings(season(all)));
    expect(warned(both)).toEqual([[expect.anything(), expect.stringMatching(note)]]);
    expect(both.filter(({ Scoring }) => Scoring === "OMR")).toEqual(alone);
  });

  test("a class that keeps her out by a slip", () => {
    const entries = ["Folkboat", "Folkboat", "Folkbaot"].map((Class, at) => ({ ...BOATS[at], Class }));
    const notes = (cells) =>
      warned(standings(season([OMR, { Scoring: "Own", Class: "Folkboat", ...cells }], { entries })));
    expect(notes({ Method: "Level" })).toEqual([["Own", expect.stringMatching(/3 is left out.*"Folkboat"/)]]);
    expect(notes({ "Rating column": "PHS" })).toContainEqual([
      "",
      expect.stringMatching(/3 has a rating under PHS/),
    ]);
  });

  test("a scoring that is named after a column, and doesn't use it", () => {
    expect(warned(standings(season([OMR, { Scoring: "PHS" }])))).toEqual([
      ["PHS", expect.stringMatching(/doesn't use the column "PHS"/)],
    ]);
  });

  test("a race, or a finish, that no scoring has", () => {
    const spring = { ...OMR, Races: 1 };
    expect(warned(standings(season([spring])))).toEqual([
      ["OMR", expect.stringMatching(/Race 2: It is in no scoring/)],
    ]);
    expect(warned(standings(season([spring, { Scoring: "A", Class: "A" }])))).toEqual([
      ["", expect.stringMatching(/Race 2: The finish of 3 is not counted/)],
    ]);
  });

  test("a warning that all scorings share is said once", () => {
    const input = season([OMR, PHS], { finishes: [{ Race: 1, Sail: "99", Finish: "13:00" }] });
    expect(warned(standings(input))).toEqual([["", expect.stringMatching(/"99" is not in the entries/)]]);
  });
});

describe("FinRating and Polar Curve Scoring from the same certificates", () => {
  const fleet = sampleFleet().slice(0, 3);
  const tables = (...changes) => ({
    entries: fleet.map(({ sail }) => ({ Sail: sail })),
    races: changes.map((cells, at) => ({ Race: at + 1, Start: "12:00", Distance: 6, ...cells })),
    settings: { Method: "FinRating ToT" },
    ratings: toGrid(certificatesTable(fleet)),
  });
  const BOTH = [{ Scoring: "FinRating" }, { Scoring: "PCS", Method: "ORC PCS", Course: "all purpose" }];
  const times = (input, name?) =>
    pick(
      results(input).filter(({ Scoring }) => Scoring === name),
      "Race",
      "Sail",
      "Corrected (s)",
    );
  const alone = (settings, ...changes) =>
    times({ ...season([], { ...tables(...changes), settings }), scorings: undefined });

  test("a race's Wind or Method goes to the scoring that it suits", () => {
    const tod = { Method: "FinRating ToD" };
    const input = season(BOTH, tables({ Wind: "light" }, { Wind: 12 }, tod));
    expect(warned(results(input))).toEqual([]);
    expect(times(input, "FinRating")).toEqual(alone({ Method: "FinRating ToT" }, { Wind: "light" }, {}, tod));
    expect(times(input, "PCS")).toEqual(
      alone({ Method: "ORC PCS", Course: "all purpose" }, {}, { Wind: 12 }, {}),
    );
  });

  test("one that suits neither gets a note", () => {
    expect(warned(results(season(BOTH, tables({ Wind: "medium" }))))).toEqual([
      ["", expect.stringMatching(/Race 1: Its Wind suits none/)],
    ]);
  });
});

test("helm, club, type and rating columns raise no notes", () => {
  const own = {
    "Helm name": "Ann",
    "Club name": "NJK",
    Helm: "Bo",
    Club: "HSS",
    Type: "H-boat",
    Owner: "Cy",
  };
  const entries = [1, 2].map((Sail) => ({ Sail, ...own, TCF: 1, "Rating (ECHO)": 0.9, "IRC rating": 0.8 }));
  const scorings = ["TCF", "Rating (ECHO)", "IRC rating"].map((name) => ({
    Scoring: name,
    "Rating column": name,
  }));
  const rows = results(season(scorings, { entries }), 1);
  expect(rows.map(({ Rating }) => Rating)).toEqual([1, 1, 0.9, 0.9, 0.8, 0.8]);
  expect(rows.filter(({ Notes }) => Notes)).toEqual([]);
});

describe("one sail number in two classes", () => {
  const entries = [
    { Sail: "7", Class: "Keel A" },
    { Sail: "8", Class: "Keel A" },
    { Sail: "7", Class: "Keel B" },
    { Sail: "9", Class: "Keel B" },
  ];
  const sailed = (a, b) =>
    regatta({
      entries,
      races: numbered(1),
      settings: { Method: "Level" },
      finishes: [
        { Sail: "7", ...a, Finish: "13:00" },
        { Sail: "8", Finish: "13:01" },
        { Sail: "9", Finish: "13:02" },
        { Sail: "7", ...b, Finish: "13:03" },
      ].map((finish) => ({ Race: 1, ...finish })),
    });

  test.each([
    [{ Class: "keel a" }, { Class: "Keel B" }],
    [{ Sail: "7 (Keel A)" }, { Sail: "7 (Keel B)" }],
  ])("is two boats, told apart by %j", (a, b) => {
    expect(pick(standings(sailed(a, b)), "Class", "Sail", "Nett", "Notes")).toEqual([
      ["Keel A", "7", 1, ""],
      ["Keel A", "8", 2, ""],
      ["Keel B", "9", 1, ""],
      ["Keel B", "7", 2, ""],
    ]);
  });

  test("each has a label that finds her", () => {
    const { entries: all, labelOf, findEntry } = readRegatta(sailed({}, {}));
    expect(all.map(labelOf)).toEqual(["7 (Keel A)", "8", "7 (Keel B)", "9"]);
    expect(all.map((entry) => findEntry(labelOf(entry)))).toEqual(all);
  });

  test("a finish that could be either's, or has another class, gets a note", () => {
    expect(results(sailed({}, { Class: "Keel B" }))[0].Notes).toMatch(/Type 7 \(Keel A\) \/ 7 \(Keel B\)/);
    const stray = results(sailed({ Class: "Keel A" }, { Sail: "8", Class: "Keel B" }));
    expect(stray.some(({ Notes }) => /she is entered in "Keel A"/.test(Notes))).toBe(true);
  });
});

test("a list that is pasted into Sail gets a note", () => {
  const [{ Notes }] = results(regatta({ finishes: [[1, "FIN-1 13:02:10"]] }));
  expect(Notes).toMatch(/holds a time or a code too/);
});
