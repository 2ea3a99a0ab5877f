import { cellValueOf } from "../../../src/tables/field-text";
import { PHRF } from "../../../src/phrf/rule";
import { PHRF_HINTS } from "../../../src/phrf/sheet-hints";
import { fieldsCalled, vocabularyOf } from "../../../src/register/matching/vocabulary";
import type { Fields } from "../../../src/tables/fields";
import { OMR_REGISTER } from "../../../taskpane/omr/kind";
import { PHRF_DRAWINGS } from "../../../taskpane/phrf/diagrams";
import { PHRF_REGISTER } from "../../../taskpane/phrf/kind";
import { measureOf } from "../../../taskpane/registers/form/drawing";
import { fieldValidation } from "../../../taskpane/sheets/fields";

const fields: Fields = PHRF.fields;

test.each(Object.entries(PHRF_DRAWINGS))("the diagram of %s shows that group's fields", (group, drawing) => {
  const drawn = Object.keys(fields).filter((key) => fields[key].group === group && measureOf(drawing!, key));
  expect(drawn.sort()).toEqual(drawing!.measures.map(({ name }) => name.toLowerCase()).sort());
});

test.each(["i", "j", "lp", "draft"])("Excel has no rule to hold against feet and inches in %s", (key) => {
  expect(fieldValidation(fields[key])).toEqual({ hint: expect.anything() });
});

test("the form saves feet and inches as feet", () => {
  expect(cellValueOf(fields.j, `12' 6"`)).toBe(12.5);
});

test.each([
  ["15.5", "m", "15.5 ft"],
  [`15' 6"`, "%", "15.5 ft"],
  ["155", "m", "155 %"],
  ["1.55", "m", "155 %"],
  ["155 %", undefined, 1.55],
] as const)("LP typed as %s keeps its meaning in a column of %s", (text, unit, saved) => {
  expect(cellValueOf(fields.lp, text, unit)).toBe(saved);
});

test("neither rule takes the other's register, or a history, for its own", () => {
  const [[phrf], [omr]] = [PHRF_REGISTER.sample(46000), OMR_REGISTER.sample(46000)];
  expect([phrf, omr, ["Number", "Issued", ...phrf]].map(PHRF_REGISTER.isRegister)).toEqual([
    true,
    false,
    false,
  ]);
  expect(OMR_REGISTER.isRegister(phrf)).toBe(false);
});

test("the hints name real columns, and a plain Rating is not taken for the base rating", () => {
  const headers = Object.values(fields).map(({ header }) => header);
  expect(headers).toEqual(
    expect.arrayContaining(Object.keys({ ...PHRF_HINTS.headers, ...PHRF_HINTS.computed })),
  );
  const vocabulary = vocabularyOf(fields, PHRF_HINTS);
  expect(fieldsCalled(vocabulary, "Whisker pole")).toEqual(["wpl"]);
  expect(fieldsCalled(vocabulary, "Rating")).toEqual([]);
});
