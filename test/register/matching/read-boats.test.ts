import { toRegisterGrid } from "../../../src/register/matching/read-boats";
import { vocabularyOf } from "../../../src/register/matching/vocabulary";
import { numberField, textField } from "../../../src/tables/fields";
import { bring, fields } from "./support";

const gridOf = (lines: string[]) => toRegisterGrid(bring(lines).brought, fields);

test("converts units from a header, a heading or a row of units", () => {
  const [, boat] = gridOf(["|||Weights (lb)|", "Boat|LOA (ft)|FOC|WM|NC", "||cm||", "Tern|30|25|2000|3"]);
  expect(boat).toEqual(["Tern", 9.144, 0.25, 907.18474, 3]);
});

test("serves a rule in feet and pounds", () => {
  const imperial = {
    boat: textField({ header: "Boat", help: "" }),
    j: numberField({ header: "J", help: "", unit: "ft", min: 1, max: 50 }),
    displ: numberField({ header: "DISPL", help: "", unit: "lb", min: 100, max: 90_000 }),
  };
  const vocabulary = vocabularyOf(imperial, { groups: {}, headers: {}, words: {}, computed: {} });
  const { brought } = bring(["Boat|J|Displ kg", `Tern|12' 6"|453.59237`], vocabulary);
  expect(brought.boats[0].cells).toEqual({ boat: "Tern", j: 12.5, displ: 1000 });
});

test("keeps words as words, and a sail number's zeros", () => {
  expect(gridOf(["Boat|Sail|MSAG|Boards", "Tern|007|none|none"])[1]).toEqual(["Tern", "007", "none", "none"]);
});

test("carries over what it can't read, with its unit, and lists it", () => {
  const { brought } = bring(["Boat|LOA (cm)|WM", "Tern|9|ask Bob", "Skua|900|#REF!"]);
  expect(toRegisterGrid(brought, fields).slice(1)).toEqual([
    ["Tern", "9 cm", "ask Bob"],
    ["Skua", 9, "#REF!"],
  ]);
  expect(brought.unread.map(({ boat, column }) => `${boat.row},${column}`)).toEqual(["1,1", "1,2", "2,2"]);
});

test("skips empty rows, rows of errors and repeated headers", () => {
  const grid = gridOf(["Boat|LOA", "Tern|9", "|", "Boat|LOA", "|#DIV/0!", "Skua|8"]);
  expect(grid.map(([boat]) => boat)).toEqual(["Boat", "Tern", "Skua"]);
});

test("the user's own columns are never taken for a field or for each other", () => {
  expect(gridOf(["Boat|LOA|LOA|Mooring|Mooring|", "Tern|9|8|A|0412|x"])).toEqual([
    ["Boat", "LOA", "My LOA", "Mooring", "Mooring 2", "Column F"],
    ["Tern", 9, 8, "A", "0412", "x"],
  ]);
});
