import { entriesFile, resultsFile } from "../../src/sailwave/export";
import { planImport } from "../../src/sailwave/import";
import { parseCsv } from "../../src/tables/csv";
import { smallRegatta } from "../support/small-regatta";

test("entries go out with their ratings, and a boat without one is named", () => {
  const input = smallRegatta();
  input.entries[3][3] = "";
  expect(entriesFile(input)).toEqual({
    text: "SailNo,Boat,Class,Fleet,Rating\nAUS 1,'=Ara,A,A,0.9\nAUS 2,Bora,A,A,0.8\nAUS 3,Cora,B,B,\n",
    warnings: ["These boats have no rating: AUS 3."],
  });
});

test("results go out with times and codes, and come back to the same boats and races", () => {
  const { text } = resultsFile(smallRegatta());
  expect(text).toContain("AUS 2,Bora,A,A,0.8,1,1:05:00,,\n");
  expect(text).toContain("AUS 1,'=Ara,A,A,0.9,2,,DNF,\n");
  const { newEntries, newRaces, finishes } = planImport(smallRegatta(), parseCsv(text), true);
  expect([newEntries, newRaces, finishes.length]).toEqual([[], [], 6]);
});
