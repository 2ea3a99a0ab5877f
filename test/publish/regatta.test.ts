import { htmlPage } from "../../src/publish/html";
import { notesToCheck, publicationOf } from "../../src/publish/regatta";
import { scoreRegatta } from "../../src/scoring/regatta/score";
import { dayOf } from "../../src/tables/dates";
import { smallRegatta } from "../support/small-regatta";

function publish(input = smallRegatta(), race?: string, name = "Cup") {
  const choice = { race, final: false, date: dayOf(2026, 6, 14) };
  return publicationOf({ name, input, classLimits: ["Class A: above 0.75"] }, choice);
}
const headersOf = ({ tables }) => tables[0].table.columns.map(({ header }) => header).join();

test("states the status, the class limits, the discards and each race's method", () => {
  const { status, lines, sections } = publish(smallRegatta([["Discards", 1]]));
  expect([status, ...lines]).toEqual(["Provisional results, published 2026-06-14.", "Class A: above 0.75"]);
  expect(sections.map(({ heading, lines }) => [heading, ...lines])).toEqual([
    ["Standings", "Races sailed: 2. Discards: 1. A score in brackets is discarded."],
    ["Race 1, 2026-06-13", "Method: OMR.", expect.stringContaining("elapsed × rating")],
    ["Race 2", "Method: OMR.", expect.stringContaining("elapsed × rating")],
  ]);
});

test("has a table for each class, without empty columns", () => {
  const [standings, first, second] = publish().sections;
  // 3900 s × 0.8 = 3120 s beats 3600 s × 0.9 = 3240 s.
  expect(first.tables.map(({ heading, table }) => [heading, ...table.rows.map((row) => row[2])])).toEqual([
    ["Class: A", "Bora", "=Ara"],
    ["Class: B", "Cora"],
  ]);
  expect(headersOf(standings)).toBe("Rank,Sail,Boat,R1,R2,Total,Nett");
  expect(headersOf(first)).toBe(
    "Place,Sail,Boat,Start,Finish,Elapsed,Rating,Corrected,Behind,Overall,Points",
  );
  expect(headersOf(second)).toContain("Code");
});

test("a rating has its rule's decimals, and is never rounded", () => {
  const input = smallRegatta();
  expect(htmlPage(publish(input))).toContain("<td>0.800</td>");
  input.entries[1][input.entries[0].indexOf("Rating")] = 0.9004;
  expect(htmlPage(publish(input))).toMatch(/<td>0\.8000<.*<td>0\.9004</s);
});

test("a fleet that is scored overall stays in one table", () => {
  const [, first] = publish(smallRegatta([["Score by", "overall"]])).sections;
  expect(first.tables).toHaveLength(1);
  expect(headersOf(first)).toContain("Boat,Class");
});

test("with one race, the others' methods are stated with the standings", () => {
  const { sections } = publish(smallRegatta(), "2");
  expect(sections.map(({ heading }) => heading)).toEqual(["Standings", "Race 2"]);
  expect(sections[0].footnotes[0]).toMatch(/^Race 1, 2026-06-13. Method: OMR/);
});

test("a race that has no finishes yet is neither shown nor counted", () => {
  const input = smallRegatta();
  input.races.push([3, "", ""]);
  const { sections } = publish(input);
  expect(sections).toHaveLength(3);
  expect(sections[0].lines[0]).toContain("Races sailed: 2.");
  expect(notesToCheck(scoreRegatta(input))).toEqual([]);
  expect(() => publish({ ...input, finishes: input.finishes.slice(0, 1) })).toThrow("no results to publish");
});

test("a bad time is a note for the scorer, and not for the public", () => {
  const input = smallRegatta();
  input.finishes[2][2] = "late";
  expect(notesToCheck(scoreRegatta(input))).toEqual([
    expect.stringMatching(/^Race 1: AUS 2 has no points. Finish is "late"/),
    "AUS 2: No points for race 1: scored as DNC.",
  ]);
  expect(JSON.stringify(publish(input))).not.toMatch(/\blate\b/);
  // Each now has 1 + 3 points, and AUS 2 won the latest race.
  const [{ table, footnotes }] = publish(input).sections[0].tables;
  expect(table.rows.map(([rank, sail]) => `${rank} ${sail}`)).toEqual(["1† AUS 2", "2† AUS 1"]);
  expect(footnotes).toEqual(["† Tie broken on the latest race (A8.2)."]);
});

test("users' text stays text wherever the page shows it", () => {
  const odd = `"><i>&'`;
  const input = smallRegatta();
  input.entries[1].splice(1, 2, odd, odd);
  const page = htmlPage(publish(input, undefined, odd));
  expect(page).toContain("<title>&quot;&gt;&lt;i&gt;&amp;&#39;</title>");
  expect(page).not.toMatch(/<i>|<script|https?:|src=|url\(/);
});
