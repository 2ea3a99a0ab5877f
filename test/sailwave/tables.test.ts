import {
  fromSailwave,
  holdsSailwave,
  readSailwave,
  sailwaveEntries,
  sailwaveResults,
} from "../../src/sailwave/tables";
import { parseCsv, toCsv } from "../../src/tables/csv";
import { recordsOf } from "../support/tables";

const FILE = parseCsv(`raceno, sailno, boat, class, fleet, rating, elapsed, code, place
1, FIN 1, Tern, J/80, Big, 120, 1:00:00,, 2
2, fin-1, Tern, J/80, Big, 123,,, 1
2, FIN 2, Gull, H-boat, Small, 200,, DNF, 3`);

test("each boat is one entry, and her Fleet is her class", () => {
  expect(readSailwave(FILE).entries).toEqual([
    ["Sail", "Boat", "Class", "Rating"],
    ["fin-1", "Tern", "Big", "123"],
    ["FIN 2", "Gull", "Small", "200"],
  ]);
});

test("a finish keeps an earlier rating, and its place", () => {
  expect(recordsOf(readSailwave(FILE).finishes)).toMatchObject([
    { Race: "1", Elapsed: "1:00:00", Points: "", Rating: "120" },
    { Race: "2", Place: "1", Points: "", Rating: "" },
    { Code: "DNF", Points: "" },
  ]);
});

test("without a Fleet, Class is the class; a list of competitors has no finishes", () => {
  const { entries, finishes } = readSailwave(parseCsv("SailNo,Class\n1,Laser\n1,Topper"));
  expect(recordsOf(entries).map(({ Class }) => Class)).toEqual(["Laser", "Topper"]);
  expect(finishes).toHaveLength(1);
});

test("our own table is left alone, and laps are kept", () => {
  const ours = parseCsv("Sail,Class,Place\n1,A,1");
  expect(fromSailwave(ours)).toBe(ours);
  const { finishes } = readSailwave(parseCsv("SailNo,Elapsed,Laps\n1,30:00,2\n2,40:00,3"));
  expect(recordsOf(finishes).map(({ Laps }) => Laps)).toEqual(["2", "3"]);
});

test("entries and results go out under Sailwave's headers, with text as text", () => {
  const boat = { sail: "USA 1", boat: "=1+1", class: "A", type: "J/35", rating: -6 };
  expect(toCsv(sailwaveEntries([boat]))).toBe("SailNo,Boat,Class,Fleet,Rating\nUSA 1,'=1+1,J/35,A,-6\n");
  expect(toCsv(sailwaveResults([{ ...boat, raceNo: 2, elapsed: 3725, place: 1 }]))).toBe(
    "SailNo,Boat,Class,Fleet,Rating,RaceNo,Elapsed,Code,Place\nUSA 1,'=1+1,J/35,A,-6,2,1:02:05,,\n",
  );
});

const days = (hours: number, minutes: number, seconds: number) =>
  (hours * 3600 + minutes * 60 + seconds) / 86_400;

test.each([
  ["Start", days(18, 0, 0), "18:00:00"],
  ["Start", days(9, 5, 0), "09:05:00"],
  ["Finish", days(19, 2, 10.25), "19:02:10.25"],
  // 1 January 2000 is day 36526.
  ["Finish", 36_527 + days(6, 0, 0), "2000-01-02 06:00:00"],
  ["Finish", 190_210, "190210"],
  ["Finish", 13.3, "13.30"],
  ["Elapsed", days(0, 35, 45), "0:35:45"],
  ["Elapsed", days(30, 0, 0), "30:00:00"],
  ["Elapsed", 15.3, "15.30"],
  ["Elapsed", 3600, "3600"],
])("a workbook's %s of %d is the text %s", (header, number, text) => {
  const grid = [
    ["SailNo", "Code", header],
    [123, "SCP", number],
  ];
  expect(recordsOf(readSailwave(grid).finishes)).toMatchObject([{ Sail: "123", [header]: text }]);
});

test("a sheet may be Sailwave's if sail numbers are among its headers", () => {
  expect(holdsSailwave([["Spring Cup"], ["RaceNo", "SailNo", "Finish"]])).toBe(true);
  expect(holdsSailwave([["Race", "Start"]])).toBe(false);
  expect(holdsSailwave([["Sail", "Read me"]])).toBe(false);
});
