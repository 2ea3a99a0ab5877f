import { OMR_HINTS } from "../../../src/omr/sheet-hints";
import { findHeaderRows, readColumns } from "../../../src/register/matching/header-rows";
import { readBoatsFile } from "../../../src/register/matching/read-file";
import { vocabularyOf } from "../../../src/register/matching/vocabulary";
import { sheetOf, xlsxFile } from "../../support/xlsx";
import { fields } from "./support";

const vocabulary = vocabularyOf(fields, OMR_HINTS);
const BOATS = [
  ["Yacht", "LOA"],
  ["Tern", 10],
];
const UNKNOWN = [
  ["Bateau", "Longueur"],
  ["Tern", 10],
];
const COVER = [["Multihull ratings"], ["Made up for a test"]];

test("the sheet whose headers name fields is read", async () => {
  expect(await readBoatsFile(xlsxFile({ Cover: COVER, Boats: BOATS }), vocabulary)).toEqual(BOATS);
});

test("two such sheets are listed", async () => {
  const file = xlsxFile({ Cover: COVER, Old: BOATS, New: BOATS });
  await expect(readBoatsFile(file, vocabulary)).rejects.toMatchObject({ sheets: ["Old", "New"] });
});

test("where no header is known, every sheet is offered", async () => {
  const file = xlsxFile({ Cover: COVER, Bateaux: UNKNOWN });
  await expect(readBoatsFile(file, vocabulary)).rejects.toMatchObject({ sheets: ["Cover", "Bateaux"] });
  expect(await readBoatsFile(file, vocabulary, "Bateaux")).toEqual(UNKNOWN);
});

test("a cover sheet never stands in for a hidden sheet of boats", async () => {
  const file = xlsxFile({ Cover: COVER, Boats: sheetOf("Boats", BOATS, { isHidden: true }) });
  await expect(readBoatsFile(file, vocabulary)).rejects.toThrow('Only the hidden sheet "Boats"');
});

test("a header merged down over the row of units is one header", () => {
  const grid = [
    ["Boat", "Sail", "Owner", "FOC"],
    ["Boat", "Sail", "Owner", "cm"],
    ["Tern", "T1", "Ann", 20],
  ];
  expect(readColumns(grid, findHeaderRows(grid, vocabulary), vocabulary)).toMatchObject([
    { name: "Boat", above: "" },
    { name: "Sail", above: "" },
    { name: "Owner", above: "" },
    { name: "FOC", above: "", units: { own: { unit: "cm" } } },
  ]);
});
