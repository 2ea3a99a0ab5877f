import { printableSheet } from "../../../taskpane/sheets/printable";

function sheetWith(...notes: string[]) {
  const table = {
    columns: [{ header: "Sail" }, { header: "Boat" }, { header: "Notes" }],
    rows: notes.map((note, at) => [`${at}`, `Boat ${at}`, note]),
  };
  const { blocks } = printableSheet({ name: "List", title: "List", lines: ["A line."], tables: [{ table }] });
  return blocks.filter((block) => block.kind !== "table" && ["warning", "stamp"].includes(block.style ?? ""));
}

test("a printed sheet tells under its title of the rows that need action, and marks them", () => {
  // The title, the warning, the line, a gap and the header take rows 0 to 4.
  expect(sheetWith("ⓘ Tied.", "No rating.", "", "No start. ⓘ Tied.")).toMatchObject([
    { row: 1, values: [["⚠ Rows that need action: 2. Boat 1: No rating."]] },
    { row: 6, style: "stamp" },
    { row: 8, style: "stamp" },
  ]);
});

test("information raises no alarm", () => {
  expect(sheetWith("ⓘ Tied.", "")).toEqual([]);
});
