import { notedRows } from "../../../taskpane/components/noted-rows";

const TABLE = {
  columns: [{ header: "Boat" }, { header: "Notes" }, { header: "Rating" }],
  rows: [
    ["Aava", "", 1],
    ["Bris", "ⓘ Tied.", 2],
    ["Cirrus", "WM is missing. ⓘ Tied.", ""],
  ],
};

test("rows that need action come first, with their notes in two parts", () => {
  expect(notedRows(TABLE, TABLE, false)).toEqual({
    columns: [{ header: "Boat" }, { header: "Rating" }],
    rows: [
      { values: ["Cirrus", ""], action: "WM is missing.", information: "Tied." },
      { values: ["Aava", 1], action: "", information: "" },
      { values: ["Bris", 2], action: "", information: "Tied." },
    ],
    urgent: 1,
  });
});

test("an order that has a meaning is kept", () => {
  expect(notedRows(TABLE, TABLE, true).rows.map(({ values }) => values[0])).toEqual([
    "Aava",
    "Bris",
    "Cirrus",
  ]);
});
