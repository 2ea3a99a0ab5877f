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

const sizesOf = (values, classes) => {
  const bands = values.map((value) => bandOf(value, naturalLimits(values, classes, 4)));
  return Array.from({ length: classes }, (_, band) => bands.filter((each) => each === band).length);
};
const spaced = (count, from) => Array.from({ length: count }, (_, at) => from + at * 0.005);

test("two slow boats far from the rest don't become a class", () => {
  // The gap after the 11th boat is the widest within 13 ± 3.25.
  expect(sizesOf([0.6, 0.61, ...spaced(9, 0.85), ...spaced(15, 0.91)], 2)).toEqual([11, 15]);
});

test("a one-design fleet across the middle is kept together", () => {
  expect(sizesOf([...spaced(3, 0.8), ...Array(12).fill(0.9), ...spaced(5, 0.95)], 2)).toEqual([15, 5]);
});

test.each([2, 3, 4, 5])("each of %i classes has from half to one and a half of an even share", (classes) => {
  // The gaps widen towards the fast end, where they would draw every limit.
  const values = Array.from({ length: 40 }, (_, at) => 0.7 + (at * at) / 2500);
  for (const size of sizesOf(values, classes)) {
    expect(size).toBeGreaterThanOrEqual(20 / classes);
    expect(size).toBeLessThanOrEqual(60 / classes);
  }
});
