import { orcAllowance } from "../../functions/orc";
import { certificatesTable } from "../../src/certificates/table";
import { allowanceAt } from "../../src/orc/allowances";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { toGrid } from "../../src/tables/results";
import { refusal } from "../support/functions";

const table = toGrid(certificatesTable(sampleFleet()));
const [{ sail, ref, allowances }] = sampleFleet();

test.each([
  [0, "Beat"],
  [90, "R90"],
  ["110°", "R110"],
  [180, "Run"],
] as const)("at %s it gives the certificate's %s", (angle, row) => {
  expect(orcAllowance(table, sail, 12, angle)).toBeCloseTo(allowanceAt(allowances, row, 12)!, 8);
});

test("between two winds it lies between their allowances", () => {
  const between = orcAllowance(table, ref, 7, 90);
  expect(between).toBeLessThan(allowanceAt(allowances, "R90", 6)!);
  expect(between).toBeGreaterThan(allowanceAt(allowances, "R90", 8)!);
});

test.each([
  [sail, 25, 90, /4 to 24 kt, not 25/],
  [sail, 3, 90, /4 to 24 kt, not 3/],
  [sail, 12, "", /Wind angle is missing/],
  [sail, 12, 500, /Wind angle/],
  ["", 12, 90, /Boat is missing/],
  ["Nobody", 12, 90, /Nobody/],
])("refuses %s in %s kt at %s", (boat, speed, angle, message) => {
  expect(refusal(() => orcAllowance(table, boat, speed, angle))).toMatch(message);
});
