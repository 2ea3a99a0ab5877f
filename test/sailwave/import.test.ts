import { planImport } from "../../src/sailwave/import";
import { parseCsv } from "../../src/tables/csv";
import { smallRegatta } from "../support/small-regatta";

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
  ["RaceNo,SailNo,Boat,Code\n1,,Dora,DNF", 'no SailNo: "Dora"'],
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
