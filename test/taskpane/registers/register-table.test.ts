import { OMR } from "../../../src/omr/rule";
import { readLayout } from "../../../src/tables/read-table";
import { registerColumns, registerRows } from "../../../taskpane/registers/register-table";

const columnOf = (header: string, given: string[] = []) =>
  registerColumns(OMR.fields, given).find((column) => column.header === header);

test("every header, with its unit, is read back as its own field, and has a hint", () => {
  const columns = registerColumns(OMR.fields, []);
  const layout = readLayout([columns.map(({ header }) => header)], OMR.fields);
  const usual = Object.keys(OMR.fields).filter((key) => !OMR.fields[key].onDemand);
  expect(usual.map((key) => layout.columns.get(key)?.index)).toEqual([...columns.keys()]);
  expect(columns.filter(({ validation }) => !validation.hint.message)).toEqual([]);
});

test("a measurement warns outside its range, and a drop-down that takes a factor does not", () => {
  expect(columnOf("LOA (m)").validation.warning).toMatch(/^LOA should be from/);
  for (const header of ["Boards", "Propellers"]) {
    expect(columnOf(header).validation.rule).toEqual({ list: expect.arrayContaining(["none"]) });
    expect(columnOf(header).validation.warning).toBeUndefined();
  }
});

test("feet stay feet, and are not checked as metres", () => {
  expect(columnOf("LOA (ft)", ["loa [feet]"]).validation.rule).toBeUndefined();
});

test("other, repeated and blank headers keep their values in columns at the end", () => {
  const columns = registerColumns(OMR.fields, ["Paid", "WM", "WM", "paid", ""]);
  const [row] = registerRows(columns, [[true, 900, 950, "x", null]]);
  expect(columns.slice(-4).map(({ header }) => header)).toEqual(["Paid", "WM #2", "paid #2", "Column"]);
  expect(row.slice(-4)).toEqual(["TRUE", 950, "x", ""]);
  expect(row[columns.findIndex(({ header }) => header === "WM (kg)")]).toBe(900);
});
