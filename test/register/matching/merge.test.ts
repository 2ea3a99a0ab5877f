import { mergeBoats } from "../../../src/register/matching/merge";
import { bring, fields } from "./support";

const REGISTER = [
  ["Boat", "Sail", "LOA (m)", "WM (kg)"],
  ["Tern", "AUS 1", 9, 1000],
  ["Skua", "", 8, 900],
  ["Twin", "5", 7, 800],
  ["Twin", "6", 7, 800],
];
const merge = (...lines: string[]) => mergeBoats(REGISTER, bring(lines).brought, fields);

test("updates only the cells that differ, and a blank empties nothing", () => {
  const { updated, added, unchanged } = merge(
    "Boat|Sail|LOA|WM",
    "Skua|22||950",
    "Tern|AUS 1|9|",
    "Gull||6|500",
  );
  expect(updated.map(({ row, values }) => [row, values])).toEqual([[1, [null, "22", null, 950]]]);
  expect(added.map(({ values }) => values)).toEqual([["Gull", null, 6, 500]]);
  expect(unchanged).toBe(1);
});

test.each(["Tern|AUS 2", "Petrel|AUS 1", "Twin|"])("%s is not taken for a boat in the register", (boat) => {
  expect(merge("Boat|Sail|WM", `${boat}|700`)).toMatchObject({ updated: [], added: [{}] });
});

test("a row goes to the boat that fits it exactly, and to no other", () => {
  const { updated, added } = merge("Boat|Sail|WM", "Tern||1100", "TERN|aus-1|1200");
  expect([updated[0].values[3], added[0].values[3]]).toEqual([1200, 1100]);
});

test("adds the columns that the register lacks, if they have values", () => {
  const { newColumns, updated } = merge("Boat|NC|FOC|Owner", "Tern|3||Ann");
  expect(newColumns.map(({ header }) => header)).toEqual(["NC", "Owner"]);
  expect(updated[0].values).toEqual([null, null, null, null, 3, "Ann"]);
});

test("names the unit where the register's column has another", () => {
  const { added } = mergeBoats([["Boat", "LOA (ft)"]], bring(["Boat|LOA", "Tern|9"]).brought, fields);
  expect(added[0].values).toEqual(["Tern", "9 m"]);
});
