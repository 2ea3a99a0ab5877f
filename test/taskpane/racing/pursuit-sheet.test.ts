import { planPursuit } from "../../../src/scoring/race/pursuit-starts";
import { readSailings } from "../../../src/scoring/regatta/sailings";
import { pursuitSheet } from "../../../taskpane/racing/pursuit-sheet";
import { gridOf } from "../../support/tables";

test("a class with its own start has its own calculated finish", () => {
  const input = {
    entries: gridOf([
      { Sail: 1, Class: "A", Rating: 1 },
      { Sail: 2, Class: "B", Rating: 0.8 },
    ]),
    races: gridOf([
      { Race: 1, Start: "12:00", Distance: 10, Pursuit: "yes" },
      { Race: 1, Class: "B", Start: "13:00" },
    ]),
    finishes: [["Race", "Sail", "Finish"]],
    settings: [["Method", "FinRating ToD"]],
  };
  const pursuits = readSailings(input, 1).map(planPursuit);
  const text = JSON.stringify(pursuitSheet("Made-up Cup", "1", pursuits));
  // 6000 s after noon, and 7500 s after one o'clock.
  expect(text.match(/Calculated finish: [\d:]+/g)).toEqual([
    "Calculated finish: 13:40:00",
    "Calculated finish: 15:05:00",
  ]);
});
