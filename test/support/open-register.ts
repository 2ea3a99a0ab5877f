import { OMR } from "../../src/omr/rule";
import { registerPublication } from "../../src/publish/register/publication";
import { readWorkbook } from "../../src/xlsx/read/workbook";
import { writeWorkbook } from "../../src/xlsx/write/workbook";
import { throughLibreOffice } from "./xlsx";

export function published(
  register,
  settings = [],
  { rule = OMR, shown = [], title = "Bay Multihulls" } = {},
) {
  return registerPublication(rule, register, settings, {
    title,
    day: 46_204,
    wanted: (header) => shown.includes(header),
  });
}

/** A sheet's cells, as rows. */
export function gridOf(workbook, name) {
  const rows = [];
  for (const cell of workbook.sheets.find((sheet) => sheet.name === name).cells)
    (rows[cell.row] ??= [])[cell.column] = cell;
  return rows;
}

/** The values under the header that is, or that matches, this. */
export function columnOf(workbook, header, sheet = "Ratings") {
  const [headers, ...rows] = gridOf(workbook, sheet);
  const at = headers.findIndex(({ value }) =>
    typeof header === "string" ? value === header : header.test(value),
  );
  if (at < 0) throw new Error(`There is no column ${header}`);
  return rows.map((row) => row?.[at]?.value ?? "");
}

export function typeIn(workbook, name, row, column, value) {
  const { cells } = workbook.sheets.find((sheet) => sheet.name === name);
  const cell = cells.find((each) => each.row === row && each.column === column);
  if (cell) cell.value = value;
  else cells.push({ row, column, value });
  cells.sort((a, b) => a.row - b.row || a.column - b.column);
}

/** As LibreOffice calculates it, from a file that has no formula's result. */
export async function recalculated(workbook) {
  const sheets = workbook.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.map((cell) => (cell.formula ? { ...cell, value: undefined } : cell)),
  }));
  return (await readWorkbook(throughLibreOffice(writeWorkbook({ ...workbook, sheets }), "xlsx", "xlsx")))
    .workbook;
}
