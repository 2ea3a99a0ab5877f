import { entryOf } from "../../src/scoring/entries";
import { readScoringSettings } from "../../src/scoring/settings";
import { display } from "../../src/tables/display";
import { cockpitCard } from "../../src/whatif/cockpit-card";

const entries = [
  { Sail: "1", Boat: "Own", Class: "A", Rating: 100 },
  { Sail: "2", Boat: "Slow", Class: "A", Rating: 130 },
  { Sail: "3", Boat: "Fastest", Class: "A", Rating: 50 },
  { Sail: "4", Boat: "Fast", Class: "A", Rating: 94 },
  { Sail: "5", Boat: "Twin", Class: "B", Rating: 100 },
  { Sail: "6", Boat: "Unrated", Class: "B", Rating: "" },
].map(({ Sail, Boat, Class, Rating }) =>
  entryOf({ record: { sail: Sail, boat: Boat, class: Class, rating: Rating } }),
);
const cardOf = (settings, more = {}) =>
  cockpitCard({ entries, settings: readScoringSettings(Object.entries(settings)), boat: "Own", ...more });
const column = ({ tables }, name) =>
  tables.map(({ table: { columns, rows } }) => {
    const at = columns.findIndex(({ header }) => header === name);
    return rows.map((row) => display(row[at], columns[at].format));
  });

test("by distance, rivals are parted into give, level and get, the nearest first", () => {
  const card = cardOf({ Method: "PHRF ToD", Distance: 8 });
  expect(card.tables.map(({ heading }) => heading.split(":")[0])).toEqual(["You give", "Level", "You get"]);
  expect(column(card, "Boat")).toEqual([["Slow"], ["Twin"], ["Fast", "Fastest"]]);
  // 30, 0, 6 and 50 seconds a mile, over 8 miles.
  expect(column(card, "This race")).toEqual([["0:04:00"], ["0:00:00"], ["0:00:48", "0:06:40"]]);
  expect(card.warnings).toEqual([expect.stringMatching(/^Unrated \(6\): .*Rating/)]);
});

test("by elapsed time, for her own class", () => {
  const card = cardOf({ Method: "PHRF ToT" }, { ownClass: true });
  // 3600 × (680/650 − 1) = 166.2; 3600 × (1 − 644/650) = 33.2; 3600 × (1 − 600/650) = 276.9.
  expect(column(card, "Seconds per hour")).toEqual([["166.2"], ["33.2", "276.9"]]);
  expect(card.warnings).toEqual([]);
});

test("no distance is claimed when none is set, and a card needs a rival", () => {
  expect(cardOf({ Method: "PHRF ToD" }).lines[0]).toBe("Your rating: 100. Method: PHRF ToD.");
  expect(() => cardOf({ Method: "PHRF ToD" }, { entries: entries.slice(0, 1) })).toThrow(/no rivals/);
});
