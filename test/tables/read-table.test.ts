import { numberField, textField } from "../../src/tables/fields";
import { messages } from "../../src/tables/messages";
import { readTable } from "../../src/tables/read-table";
import { NOTES, pickColumns, tabulate, toGrid } from "../../src/tables/results";
import { readSettings } from "../../src/tables/settings";

const FIELDS = {
  boat: textField({ header: "Boat", aliases: ["Name"], help: "" }),
  j: numberField({ header: "J", unit: "ft", min: 3, max: 50, help: "" }),
  base: numberField({ header: "Base rating", min: -300, max: 400, zero: true, help: "" }),
};
const records = (grid) => readTable(grid, FIELDS).rows.map(({ record }) => record);

describe("a table", () => {
  test("is found under a title, whatever the case, order and unit of its headers", () => {
    const grid = [
      ["Boat"],
      [],
      ["", "BASE  RATING", "colour", "j (m)", "name"],
      ["", "0", "red", "3,048", " Aava "],
      ["", 6, "", "4,0", "Brisa"],
    ];
    expect(records(grid)[0]).toEqual({ boat: "Aava", j: expect.closeTo(10), base: 0 });
  });

  test("prefers a field's own header to an alias, and refuses it twice", () => {
    expect(
      records([
        ["Name", "Boat"],
        ["Owner", "Aava"],
      ]),
    ).toEqual([{ boat: "Aava" }]);
    expect(() => records([["J", "Boat", "j (ft)"]])).toThrow("two J columns");
    expect(() => readTable([["Boat"]], FIELDS, ["j"])).toThrow("no J column");
    expect(() => records([[1, 2]])).toThrow("No header row");
  });

  test("lets a bad cell spoil only its row", () => {
    const { rows } = readTable(
      [
        ["Boat", "J"],
        ["A", "#N/A"],
        [0, 0],
        ["B", "5 kg"],
        ["C", 10],
      ],
      FIELDS,
    );
    expect(rows.map(({ empty, problems }) => [empty, problems[0]?.note.text()])).toEqual([
      [false, "J holds the error #N/A. Correct that cell."],
      [true, undefined],
      [false, "J is given in kg, which can't be converted to ft."],
      [false, undefined],
    ]);
  });

  test("drops the empty end of a whole column, and refuses too many rows", () => {
    expect(records([["Boat"], ["Aava"], ...Array(60_000).fill([0])])).toEqual([{ boat: "Aava" }]);
    expect(() => records([["Boat"], ...Array(50_001).fill(["Aava"])])).toThrow("more than 50000 rows");
  });
});

describe("settings", () => {
  test("skip their heading and blanks", () => {
    const grid = [
      ["Setting", "Value"],
      ["base rating", "12"],
      [0, 0],
      ["J", null],
    ];
    expect(readSettings(grid, FIELDS)).toEqual({ base: 12 });
  });

  test("suggest the nearest name, and refuse a contradiction or one column", () => {
    expect(() => readSettings([["Base ratng", 1]], FIELDS)).toThrow('Did you mean "Base rating"?');
    expect(() =>
      readSettings(
        [
          ["J", 5],
          ["J", 6],
        ],
        FIELDS,
      ),
    ).toThrow("given twice");
    expect(() => readSettings([["J"]], FIELDS)).toThrow("two columns");
  });
});

test("a result has no NaN, keeps empty rows, and gives the columns that are asked for", () => {
  const table = tabulate(
    [{ header: "X", value: ({ x }) => x }, NOTES],
    [{ x: NaN, notes: [messages.missing("A"), messages.missing("B")] }, undefined],
  );
  expect(toGrid(pickColumns(table, [["notes, x"]]))).toEqual([
    ["Notes", "X"],
    ["A is missing. B is missing.", ""],
    ["", ""],
  ]);
  expect(() => pickColumns(table, [["Note"]])).toThrow('Did you mean "Notes"?');
});
