import { bandOf, naturalLimits } from "../../../src/finrating/entries/class-limits";

test("a limit is an inclusive upper bound", () => {
  expect([0.9, 0.9001, 0.95, 0.9501].map((value) => bandOf(value, [0.9, 0.95]))).toEqual([0, 1, 1, 2]);
});

test.each([
  ["the widest gaps", [0.8, 0.81, 0.89, 0.9, 1.1, 1.11], 3, [0.85, 1]],
  ["no boat left alone", [0.5, 0.8, 0.81, 0.89, 0.9], 2, [0.85]],
  ["equal boats kept together", [0.9, 0.9, 0.9], 3, []],
  ["the narrowest gap", [0.9, 0.9001], 2, [0.9]],
  ["no boats", [], 2, []],
])("natural limits: %s", (_, values, classes, limits) => {
  expect(naturalLimits(values, classes, 4)).toEqual(limits);
});
