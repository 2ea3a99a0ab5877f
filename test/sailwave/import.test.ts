import { entriesFile, resultsFile } from "../../src/sailwave/export";
import { planImport } from "../../src/sailwave/import";
import { regattaResultsTable } from "../../src/scoring/regatta/tables";
import { parseCsv } from "../../src/tables/csv";
import { withEdit } from "../../src/tables/edit";
import { toGrid } from "../../src/tables/results";
import { smallRegatta } from "../support/small-regatta";
import { recordsOf } from "../support/tables";

const plan = (text: string, withRatings = false) => planImport(smallRegatta(), parseCsv(text), withRatings);

test("a time that the sheet already has, as an Excel time or as text, changes nothing", () => {
  const { edits, finishes } = plan(
    "RaceNo,SailNo,Start,Finish\n1,aus-1,12:00:00,13:00:00\n1,2,12:00:00,13.05.00",
  );
  expect(finishes.map(({ outcome }) => outcome)).toEqual(["unchanged", "unchanged"]);
  expect(edits).toEqual({});
});

test("an updated finish loses its old code, and takes no points from Sailwave", () => {
  const { edits, finishes } = plan("RaceNo,SailNo,Finish,Points\n2,AUS1,12:50:00,1");
  expect(finishes).toEqual([{ race: "2", sail: "AUS 1", result: "12:50:00", outcome: "updated" }]);
  expect(edits.finishes).toEqual({
    newColumns: [],
    changes: [{ row: 3, values: [null, null, "12:50:00", ""] }],
    newRows: [],
  });
});

test("a new race and a new boat are added, and a column that the table lacks", () => {
  const file = "RaceNo,SailNo,Boat,Fleet,Rating,Start,Elapsed\n3,AUS 4,=Dora,B,0.75,18:00:00,1:00:00";
  const { edits } = plan(file, true);
  expect(edits.entries.newRows).toEqual([["AUS 4", "=Dora", "B", 0.75]]);
  expect(edits.races.newRows).toEqual([["3", null, "18:00:00"]]);
  expect(edits.finishes).toMatchObject({
    newColumns: [{ header: "Elapsed" }],
    newRows: [["3", "AUS 4", null, null, "1:00:00"]],
  });
  expect(plan(file).edits.entries.newRows).toEqual([["AUS 4", "=Dora", "B", null]]);
});

test("a rating or a start that differs goes to that finish alone", () => {
  const { edits } = plan("RaceNo,SailNo,Rating,Start,Finish\n1,2,0.81,12:05:00,13:05:00", true);
  expect(edits).toEqual({
    finishes: {
      newColumns: [{ header: "Rating" }, { header: "Start" }],
      changes: [{ row: 1, values: [null, null, null, null, 0.81, "12:05:00"] }],
      newRows: [],
    },
  });
});

test.each([
  ["RaceNo,SailNo,Code\n1,1,DNF\n1,AUS 1,DNS", '"AUS 1" twice in race 1'],
  ["RaceNo,SailNo,Code\n,1,DNF", "has no RaceNo"],
  ["RaceNo,SailNo,Boat,Code\n1,TBA,,DNF", "neither a SailNo nor a Boat"],
  ["RaceNo,SailNo,Code", "no boats"],
  ["RaceNo,Code\n1,DNF", "Sail"],
])("refuses %j", (text, cause) => {
  expect(() => plan(text)).toThrow(cause);
});

test("a name that is not the entry's, and a code that is not read, are pointed out first", () => {
  const { notes } = plan(
    "RaceNo,SailNo,Boat,Finish,Status\n2,AUS 1,Quite Another,12:50:00,\n2,AUS 2,,12:55:00,DSQ",
  );
  expect(notes.map((note) => note.text())).toEqual([
    expect.stringMatching(/^In the file, AUS 1 is Quite Another, but she is entered as /),
    expect.stringMatching(/^AUS 2: "DSQ" under "Status"/),
  ]);
  expect(plan("RaceNo,SailNo,Finish,Helm\n2,AUS 1,12:50:00,Ann").notes).toEqual([]);
});

test("a code under Place is her code", () => {
  expect(plan("RaceNo,SailNo,Finish,Place\n2,AUS 1,12:50:00,DSQ").finishes[0].result).toBe("12:50:00 DSQ");
});

const imported = (input, text, ...rest) => {
  const { edits } = planImport(input, parseCsv(text), rest[0] ?? false, rest[1]);
  const [entries, races, finishes] = ["entries", "races", "finishes"].map((key) =>
    withEdit(input[key], edits[key]),
  );
  return { ...input, entries, races, finishes };
};
const race = (input, name) =>
  recordsOf(toGrid(regattaResultsTable(input, name))).filter(({ Code }) => Code !== "DNC");
const EMPTY = {
  entries: [["Sail", "Boat", "Class"]],
  races: [["Race"]],
  finishes: [["Race", "Sail"]],
  settings: [["Method", "Level"]],
};

test("boats whose number is TBA go by their names, and are found again", () => {
  const file = "RaceNo,SailNo,Boat,Place\n1,TBA,Dora,2\n1,TBA,Ella,1";
  const input = imported(EMPTY, file);
  expect(race(input, 1)).toMatchObject([
    { Boat: "Ella", Points: 1 },
    { Boat: "Dora", Points: 2 },
  ]);
  expect(planImport(input, parseCsv(file), false).edits).toEqual({});
});

test("a Place is an order over the line, and laps are kept", () => {
  const placed = imported(EMPTY, "RaceNo,SailNo,Place,Points\n1,1,7,2\n1,2,3,1");
  expect(placed.finishes).toEqual([
    ["Race", "Sail", "Place"],
    ["1", "1", 7],
    ["1", "2", 3],
  ]);
  // 40 minutes for 2 laps is 60 for 3.
  const lapped = imported(EMPTY, "RaceNo,SailNo,Elapsed,Laps\n1,1,0:40:00,2\n1,2,0:55:00,3");
  expect(race(lapped, 1).map(({ Sail }) => Sail)).toEqual(["2", "1"]);
  expect(resultsFile(lapped).text).toMatch(/,Laps\n.*0:55:00,,,3\n.*0:40:00,,,2\n$/);
});

test("one number in two fleets is two boats if their results differ, and otherwise one", () => {
  const two = imported(EMPTY, "RaceNo,SailNo,Fleet,Place\n1,7,A,1\n1,7,B,2");
  expect(race(two, 1)).toMatchObject([
    { Class: "A", Points: 1 },
    { Class: "B", Points: 1 },
  ]);
  const one = imported(EMPTY, "RaceNo,SailNo,Fleet,Elapsed\n1,7,A,1:00:00\n1,7,B,1:00:00");
  expect([one.entries.length, one.finishes.length]).toEqual([2, 2]);
});

test("ratings come from, and go to, the column of the chosen scoring", () => {
  const input = {
    ...EMPTY,
    entries: [
      ["Sail", "Club", "IRC"],
      ["1", 0.9, 1.01],
    ],
    scorings: [
      ["Scoring", "Rating column", "Method"],
      ["Club", "Club", "ToT"],
      ["IRC", "IRC", "ToT"],
    ],
  };
  const after = imported(
    input,
    "RaceNo,SailNo,Rating,Elapsed\n1,1,1.02,1:00:00\n1,2,0.95,1:10:00",
    true,
    "IRC",
  );
  expect(after.entries[2]).toEqual(["2", "", 0.95]);
  expect(recordsOf(after.finishes).map(({ IRC }) => IRC)).toEqual([1.02, ""]);
  expect(entriesFile(after, "IRC").text).toMatch(/\n1,,,,1.01\n2,,,,0.95\n$/);
  expect(entriesFile(after, "Club").text).toMatch(/Rating\n1,,,,0.9\n$/);
  expect(resultsFile(after, "IRC").text).toContain("1,,,,1.02,1,1:00:00");
});
