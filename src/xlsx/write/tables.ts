// Excel calls a file damaged if a table's part disagrees with the cells of its header or its totals.
import { indexBy } from "../../tables/groups";
import { areaAddress, positionKey } from "../address";
import { storedFormula } from "../formulas";
import { distinctHeaders } from "../headers";
import { calculatedFormula } from "../table-references";
import type { Sheet, SheetCell, SheetTable } from "../workbook";
import type { Writing } from "./cells";
import { counted, element, escaped, MAIN } from "./xml";

/** The sheet, with each table named by its header cells, and those cells plain text. */
export function withSoundTables(sheet: Sheet): Sheet {
  if (sheet.tables.length === 0) return sheet;
  const cells = new Map(sheet.cells.map((cell) => [positionKey(cell.row, cell.column), cell]));
  const tables = sheet.tables.map((table) => {
    const { startRow: row, startColumn, endRow, endColumn } = table.area;
    const columns = Array.from({ length: endColumn - startColumn + 1 }, (_, at) => startColumn + at);
    const headers = distinctHeaders(
      columns.map((column) => String(cells.get(positionKey(row, column))?.value ?? "")),
    );
    for (const [at, column] of columns.entries()) {
      const key = positionKey(row, column);
      cells.set(key, { row, column, value: headers[at], style: cells.get(key)?.style });
    }
    // A table has at least one row under its header.
    return { ...table, headers, area: { ...table.area, endRow: Math.max(endRow, row + 1) } };
  });
  return { ...sheet, tables, cells: [...cells].sort(([a], [b]) => a - b).map(([, cell]) => cell) };
}

function formulaXml(name: string, formula: string | undefined, { addInFunctions }: Writing): string {
  const stored = formula && storedFormula(formula, addInFunctions);
  return stored ? element(name, { array: stored.isArray }, escaped(stored.text)) : "";
}

/** `cells` are the column's, and may have gaps. */
function columnXml(
  { area, headers, hasTotals }: SheetTable,
  at: number,
  cells: readonly SheetCell[],
  writing: Writing,
): string {
  const byRow = new Map(cells.map((cell) => [cell.row, cell]));
  const body = Array.from(
    { length: area.endRow - area.startRow },
    (_, row) => byRow.get(area.startRow + 1 + row)?.formula,
  );
  const total = hasTotals ? byRow.get(area.endRow + 1) : undefined;
  const calculated = formulaXml("calculatedColumnFormula", calculatedFormula(body), writing);
  const sum = formulaXml("totalsRowFormula", total?.formula, writing);
  const label = !sum && typeof total?.value === "string" ? total.value : undefined;
  const totals = { totalsRowFunction: sum ? "custom" : undefined, totalsRowLabel: label };
  // Excel writes a line break in a header as an escape.
  return element("tableColumn", { id: at + 1, name: headers[at], ...totals }, calculated + sum).replaceAll(
    "&#10;",
    "_x000a_",
  );
}

/** `id` is the table's number in the whole workbook. */
export function tableXml(table: SheetTable, id: number, { cells }: Sheet, writing: Writing): string {
  const { name, area, headers, hasTotals, hasFilterButtons, style } = table;
  const cellsIn = indexBy(cells, ({ column }) => String(column));
  const columns = headers.map((_, at) =>
    columnXml(table, at, cellsIn(String(area.startColumn + at)), writing),
  );
  const parts = [
    hasFilterButtons ? element("autoFilter", { ref: areaAddress(area) }) : "",
    counted("tableColumns", columns),
    element("tableStyleInfo", {
      name: style || undefined,
      showFirstColumn: 0,
      showLastColumn: 0,
      showRowStripes: 1,
      showColumnStripes: 0,
    }),
  ];
  const ref = areaAddress({ ...area, endRow: area.endRow + Number(hasTotals) });
  const totalsRow = hasTotals ? { totalsRowCount: 1 } : { totalsRowShown: 0 };
  return element("table", { xmlns: MAIN, id, name, displayName: name, ref, ...totalsRow }, parts.join(""));
}
