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

test("a row is as tall as its wrapped text", () => {
  const table = { columns: [{ header: "Crew" }], rows: [["Bo"], ["wordy ".repeat(18).trim()]] };
  const { heights, widths } = printableSheet({ name: "List", title: "List", lines: [], tables: [{ table }] });
  // Six such words fit in 40 characters, so 18 take three lines of 16 points. The title, a gap and the header come first.
  expect([widths[0], heights[3], heights[4]]).toEqual([40, undefined, 48]);
});
