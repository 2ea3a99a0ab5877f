import { FIELDS } from "../../../src/omr/fields";
import { OMR_DRAWINGS } from "../../../taskpane/omr/diagrams";
import { beside, footOf } from "../../../taskpane/registers/form/geometry";
import { measureOf } from "../../../taskpane/registers/form/drawing";

test.each(Object.entries(OMR_DRAWINGS))(
  "every length of the group %s is in its diagram",
  (group, drawing) => {
    const lengths = Object.keys(FIELDS).filter(
      (key) => FIELDS[key].group === group && FIELDS[key].unit === "m" && key !== "secondLength",
    );
    expect(lengths.length).toBeGreaterThan(3);
    expect(lengths.filter((key) => !measureOf(drawing, key))).toEqual([]);
  },
);

test("a perpendicular meets its line at a right angle", () => {
  const [x, y] = footOf([0, 10], [0, 0], [10, 10]);
  expect(x).toBeCloseTo(5);
  expect(y).toBeCloseTo(5);
});

test("a luff that runs upwards has its round on the left", () => {
  expect(beside([0, 10], [0, 0], 3)).toEqual([-3, 5]);
});
