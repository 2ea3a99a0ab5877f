import { reweighingQuestion } from "../../../taskpane/omr/reweighing";

// 2026-07-01.
const TODAY = 46204;

test.each([
  ["2014-05-01", { wm: "2100" }, true],
  ["2020-05-01", { cell1: "2100", wm: "" }, true],
  ["2020-05-01", { wm: "2100" }, false],
  ["2014-05-01", { wm: "2100", weighed: "2026-06-30" }, false],
  ["2014-05-01", { loa: "10" }, false],
  ["", { cell1: "2100" }, false],
])("of a boat weighed on %j, %j is questioned: %s", (weighed, typed, asks) => {
  expect(reweighingQuestion({ weighed, wm: "2000" }, typed, TODAY)).toEqual(
    asks ? expect.stringContaining(`Weighed is still ${weighed}`) : undefined,
  );
});
