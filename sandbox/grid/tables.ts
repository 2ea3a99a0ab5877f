import { SheetRangeThemeModel, RangeThemeStyle } from "@univerjs/sheets";
import { TableManager } from "@univerjs/sheets-table";
import type { Area } from "../../src/xlsx/address";
import { distinctHeaders } from "../../src/xlsx/headers";
import { DEFAULT_TABLE_STYLE } from "../../src/xlsx/workbook";
import { calculatedFormula } from "../../src/xlsx/table-references";
import { areaAt, intersection, mapCells, width } from "./area";
import { enter, formulaAt, isEmptyAt, onGrid, styleAt, styleEach, valueAt } from "./cells";
import { sameName, sheetCalled } from "./sheets";
import { followColumns, readTableReferencesAsExcel, rewriteReferences } from "./table-references";
import { api, book, runOn, services, type Sheet } from "./univer";

export type GridTable = NonNullable<ReturnType<TableManager["getTable"]>>;

/** Excel's styles are drawn in two looks: a dark header for Medium and Dark, a plain one for the rest. */
const LOOKS = {
  strong: {
    headerRowStyle: { bg: { rgb: "#156082" }, cl: { rgb: "#FFFFFF" }, bl: 1 },
    secondRowStyle: { bg: { rgb: "#DDEFF7" } },
  },
  light: { headerRowStyle: { bl: 1 }, secondRowStyle: { bg: { rgb: "#F2F2F2" } } },
};

export function lookOf(style = DEFAULT_TABLE_STYLE): keyof typeof LOOKS {
  return /Medium|Dark|Light(8|9|1[0-4])$/.test(style) ? "strong" : "light";
}

export function allTables(): GridTable[] {
  const manager = services.get(TableManager);
  return manager.getTableList(book().getId()).map(({ id }) => manager.getTable(book().getId(), id)!);
}

export function tablesOn(sheet: Sheet): GridTable[] {
  return allTables().filter((table) => table.getSubunitId() === sheet.getSheetId());
}

export function findTable(nameOrId: string): GridTable | undefined {
  return allTables().find(
    (table) => table.getId() === nameOrId || sameName(table.getDisplayName(), nameOrId),
  );
}

export function sheetOf(table: GridTable): Sheet {
  return sheetCalled(table.getSubunitId());
}

export function headerOf(area: Area): Area {
  return { ...area, endRow: area.startRow };
}

export function configure(table: GridTable, config: object): void {
  runOn(sheetOf(table), "sheet.mutation.set-sheet-table", { tableId: table.getId(), config });
}

/** Univer's own command refuses a name that a sheet has, which Excel allows. */
export function rename(table: GridTable, name: string): void {
  const before = table.getDisplayName();
  configure(table, { name });
  rewriteReferences(before, (part) => name + part);
}

/** Makes the header cells distinct, non-empty text, as Excel does, and returns them. */
export function settleHeaders(sheet: Sheet, area: Area): string[] {
  const [cells] = mapCells(headerOf(area), (row, column) => valueAt(sheet, row, column));
  const names = distinctHeaders(cells.map(String));
  const repairs = names.map((name, index) => (name === cells[index] ? null : `'${name}`));
  if (repairs.some(Boolean)) enter(sheet, headerOf(area), [repairs]);
  return names;
}

export function resize(table: GridTable, area: Area): void {
  const names = settleHeaders(sheetOf(table), onGrid(sheetOf(table), area));
  const before = table.getTableInfo().columns;
  const [template] = before;
  table.setColumns(names.map((displayName, index) => ({ ...template, id: `column${index}`, displayName })));
  // Univer adds and drops columns by itself when the range changes sideways, so those are put back.
  const { columns } = table.getTableInfo();
  if (width(area) !== width(table.getRange()) || area.startColumn !== table.getRange().startColumn) {
    configure(table, { updateRange: { newRange: area } });
    table.setColumns(columns);
  }
  configure(table, { updateRange: { newRange: area } });
  followColumns(
    table.getDisplayName(),
    before.map(({ displayName }) => displayName),
    names,
  );
}

/** For each column, its formula if it is a calculated one. Rows that have just been added have no say. */
export function calculatedColumns(table: GridTable, added?: Area): (string | undefined)[] {
  const [sheet, area] = [sheetOf(table), table.getRange()];
  const rows = mapCells({ ...area, startRow: area.startRow + 1 }, (row, column) =>
    formulaAt(sheet, row, column),
  ).filter((_, at) => !added || !intersection(added, areaAt(area.startRow + 1 + at, area.startColumn)));
  return Array.from({ length: width(area) }, (_, at) => calculatedFormula(rows.map((row) => row[at])));
}

/** Puts these formulas, one for each column, into the empty cells of a table's rows. */
export function fillColumns(sheet: Sheet, rows: Area, formulas: readonly (string | undefined)[]): void {
  if (!formulas.some(Boolean)) return;
  const entries = mapCells(rows, (row, column) =>
    isEmptyAt(sheet, row, column) ? (formulas[column - rows.startColumn] ?? null) : null,
  );
  enter(sheet, rows, entries);
}

/** Fills the calculated columns of the tables that have just gained these cells as rows. */
export function fillNewRows(sheet: Sheet, added: Area): void {
  for (const table of tablesOn(sheet)) {
    const area = table.getRange();
    const rows = intersection({ ...area, startRow: area.startRow + 1 }, added);
    if (rows && width(rows) === width(area)) fillColumns(sheet, rows, calculatedColumns(table, rows));
  }
}

/** Gives new rows the formats, validation and conditional formats of a row next to them. */
export function inheritFormats(sheet: Sheet, rows: Area, modelRow: number): void {
  const model = areaAt(modelRow, rows.startColumn, 1, width(rows));
  const [styles] = mapCells(model, (row, column) => styleAt(sheet, row, column));
  styleEach(sheet, rows, (_, column) => {
    const style = styles[column - rows.startColumn];
    return Object.keys(style).length > 0 ? style : undefined;
  });
  const extend = (area: Area): Area =>
    intersection(area, model) && area.endRow < rows.endRow ? { ...area, endRow: rows.endRow } : area;
  const grows = (areas: Area[]): boolean => areas.some((area) => extend(area) !== area);
  for (const { rule } of sheet.getDataValidations()) {
    if (!grows(rule.ranges)) continue;
    runOn(sheet, "sheet.command.updateDataValidationRuleRange", {
      ruleId: rule.uid,
      ranges: rule.ranges.map(extend),
    });
  }
  for (const rule of sheet.getConditionalFormattingRules()) {
    if (!grows(rule.ranges)) continue;
    sheet.setConditionalFormattingRule(rule.cfId, { ...rule, ranges: rule.ranges.map(extend) });
  }
}

/** Takes into a table the rows that a user has just filled in directly under it. */
function growTables(sheet: Sheet, entered: Area): void {
  for (const table of tablesOn(sheet)) {
    const area = table.getRange();
    if (table.getTableMeta()?.showTotals) continue;
    if (entered.startRow > area.endRow + 1 || entered.endRow <= area.endRow) continue;
    const rows = { ...area, startRow: area.endRow + 1, endRow: entered.endRow };
    const filled = intersection(rows, entered);
    if (!filled || tablesOn(sheet).some((other) => intersection(other.getRange(), rows))) continue;
    const contents = mapCells(
      filled,
      (row, column) => formulaAt(sheet, row, column) ?? valueAt(sheet, row, column),
    );
    if (contents.flat().every((content) => content === "")) continue;
    inheritFormats(sheet, rows, area.endRow);
    resize(table, { ...area, endRow: rows.endRow });
    fillNewRows(sheet, rows);
  }
}

/** Takes into a table the column whose header a user has just typed directly beside its last. */
function widenTables(sheet: Sheet, entered: Area): void {
  for (const table of tablesOn(sheet)) {
    const area = table.getRange();
    const column = { ...area, startColumn: area.endColumn + 1, endColumn: area.endColumn + 1 };
    if (!intersection(headerOf(column), entered) || valueAt(sheet, area.startRow, column.startColumn) === "")
      continue;
    if (formulaAt(sheet, area.startRow, column.startColumn)) continue;
    if (tablesOn(sheet).some((other) => intersection(other.getRange(), column))) continue;
    resize(table, { ...area, endColumn: column.endColumn });
  }
}

/** Renames the columns of the tables whose headers were just written. */
export function followHeaders(sheet: Sheet, entered: Area): void {
  for (const table of tablesOn(sheet)) {
    if (intersection(headerOf(table.getRange()), entered)) resize(table, table.getRange());
  }
}

export function afterUserEntry(sheet: Sheet, entered: Area): void {
  followHeaders(sheet, entered);
  widenTables(sheet, entered);
  growTables(sheet, entered);
}

export function watchTables(): void {
  readTableReferencesAsExcel();
  for (const [name, look] of Object.entries(LOOKS)) {
    services.get(SheetRangeThemeModel).registerDefaultRangeTheme(new RangeThemeStyle(name, look));
  }
  api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
    if (id === "sheet.command.set-range-values" && params.range) {
      afterUserEntry(sheetCalled(params.subUnitId ?? book().getActiveSheet().getSheetId()), params.range);
    }
    // The grid's own menus insert rows, and stretch the table as they do.
    if (id === "sheet.mutation.insert-row")
      setTimeout(() => fillNewRows(sheetCalled(params.subUnitId), params.range));
  });
}

export function watchPasting(): void {
  api.addEvent(api.Event.ClipboardPasted, ({ worksheet }) => {
    const pasted = worksheet.getActiveRange();
    if (pasted) afterUserEntry(worksheet, pasted.getRange());
  });
}
