import { zerosAsText } from "../../../src/tables/cells";
import { tableIn } from "../../../taskpane/excel/arguments";
import { tablesIn } from "../../../taskpane/excel/formulas";
import { onlyRows, withoutZeros, withZeros } from "../../../taskpane/excel/narrowing";
import { sourceOf } from "../../../taskpane/excel/sources";
import type { TableRef } from "../../../taskpane/excel/tables";

test.each(["Fleet[#All]", "Fleet[[#This Row],[LOA (m)]:[WE, kg]]", "Rules", "'My, sheet'!$A$1:$B$9", "B5"])(
  "%s is read back from the formula that hands over its zeros",
  (reference) => {
    expect(withoutZeros(withZeros(reference))).toBe(reference);
    expect(sourceOf(withZeros(reference))).toEqual({ ...sourceOf(reference), zeros: true });
  },
);

test("spacing and case don't matter", () => {
  expect(withoutZeros('if( Rules = "", "", if(rules = 0, "0", Rules) )')).toBe("Rules");
});

test.each(['IF(A1="","",IF(A1=0,"0",B1))', 'IF(A1="","",IF(A1=0,"none",A1))', 'IF(A1="","",A1)', '""', ""])(
  "%s is the user's own, and is left alone",
  (argument) => expect(withoutZeros(argument)).toBe(argument),
);

test("the table is found through it, also inside a filter", () => {
  const fleet = { name: "Fleet" } as TableRef;
  const argument = withZeros("Fleet[#All]");
  expect(tableIn(argument, [fleet])).toBe(fleet);
  expect(tablesIn(argument)).toEqual(["Fleet"]);
  expect(sourceOf(onlyRows(argument, "REGISTER_MATCH", ["B3"]))).toMatchObject({
    kind: "picked",
    of: { kind: "table", name: "Fleet", zeros: true },
  });
});

test("the pane sees a zero as the function does", () => {
  expect(zerosAsText([[0, "", false, 0.5, "#N/A"]])).toEqual([["0", "", false, 0.5, "#N/A"]]);
});
