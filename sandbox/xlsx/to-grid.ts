import {
  CellValueType,
  type ICellData,
  type IStyleData,
  type IWorkbookData,
  type IWorksheetData,
  LocaleType,
} from "@univerjs/core";
import type { Area } from "../../src/xlsx/address";
import { parseArea } from "../../src/xlsx/references";
import type { Sheet, SheetCell, SheetTable, Span, Style, Workbook } from "../../src/xlsx/workbook";
import { areaAt, intersection } from "../grid/area";
import { SPARE_COLUMNS, SPARE_ROWS } from "../grid/cells";
import type { Contents } from "../grid/contents";
import { lookOf } from "../grid/tables";
import { NEW_SHEET } from "../grid/univer";
import { toGridPage } from "./page";
import { type GridTableData, type Resources, WHOLE_WORKBOOK, writeResources } from "./resources";
import { toGridHighlight, toGridValidation } from "./rules";
import { toGridStyle, withoutUndefined } from "./styles";

/** Gives each style an id. Styles that lie under a cell's would show through, so it turns off what it lacks. */
class StyleIds {
  readonly styles: Record<string, IStyleData> = {};
  readonly #numbers = new Map<Style | undefined, number>([[undefined, 0]]);

  of(style: Style | undefined, ...under: (Style | undefined)[]): string | undefined {
    const below = under.filter((layer) => layer && layer !== style);
    if (!style && below.length === 0) return undefined;
    for (const layer of [style, ...below])
      if (!this.#numbers.has(layer)) this.#numbers.set(layer, this.#numbers.size);
    const id = [style, ...below].map((layer) => this.#numbers.get(layer)).join("-");
    this.styles[id] ??= {
      ...Object.fromEntries(
        below.flatMap((layer) => Object.keys(toGridStyle(layer!)).map((key) => [key, null])),
      ),
      ...toGridStyle(style ?? {}),
    };
    return id;
  }
}

/** A formula's result, and its spill, are left to calculation. */
function gridContent({ value, formula, isError, isSpilled }: SheetCell): ICellData {
  if (formula !== undefined) return { f: `=${formula}` };
  if (isSpilled || value === undefined) return {};
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  const couldBeMistaken = !isError && /\d|^[^\p{L}]|^(true|false)$/iu.test(value);
  return { v: value, t: couldBeMistaken ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/** Each row's or column's span, up to the end of the grid's sheet. */
function byLine(spans: readonly Span[], count: number): Map<number, Span> {
  const lines = new Map<number, Span>();
  for (const span of spans)
    for (let at = span.start; at <= Math.min(span.end, count - 1); at++) lines.set(at, span);
  return lines;
}

function extentOf({ cells, merges, tables }: Sheet): Area {
  const areas = [...merges, ...tables.map(({ area }) => area)];
  const rows = areas.reduce((most, { endRow }) => Math.max(most, endRow), cells.at(-1)?.row ?? 0);
  const columns = Math.max(
    areas.reduce((most, { endColumn }) => Math.max(most, endColumn), 0),
    cells.reduce((most, { column }) => Math.max(most, column), 0),
  );
  return {
    ...areaAt(0, 0),
    endRow: Math.max(NEW_SHEET.rowCount, rows + SPARE_ROWS) - 1,
    endColumn: Math.max(NEW_SHEET.columnCount, columns + SPARE_COLUMNS) - 1,
  };
}

function sheetToGrid(sheet: Sheet, extent: Area, ids: StyleIds): Partial<IWorksheetData> {
  const [rowCount, columnCount] = [extent.endRow + 1, extent.endColumn + 1];
  const [rows, columns] = [byLine(sheet.rows, rowCount), byLine(sheet.columns, columnCount)];
  const lineData = (lines: Map<number, Span>, sized: (size: number) => object): Record<number, object> =>
    Object.fromEntries(
      [...lines].map(([at, { size, isHidden, style }]) => [
        at,
        withoutUndefined({ ...(size && sized(size)), hd: isHidden ? 1 : undefined, s: ids.of(style) }),
      ]),
    );
  const cellData: Record<number, Record<number, ICellData>> = {};
  for (const cell of sheet.cells) {
    const data = gridContent(cell);
    const under = [rows.get(cell.row)?.style, columns.get(cell.column)?.style];
    // A cell that a spill fills needs no style of its own where its column has that one.
    const isBare = cell.isSpilled && !under[0] && cell.style === under[1];
    const style = isBare ? undefined : ids.of(cell.style, ...under);
    if (style) data.s = style;
    if (style || data.f || data.t) (cellData[cell.row] ??= {})[cell.column] = data;
  }
  const { rows: ySplit, columns: xSplit } = sheet.frozen;
  return {
    name: sheet.name,
    rowCount,
    columnCount,
    defaultColumnWidth: sheet.usualSize.width,
    defaultRowHeight: sheet.usualSize.height,
    cellData,
    rowData: lineData(rows, (h) => ({ h, ia: 0 })),
    columnData: lineData(columns, (w) => ({ w })),
    mergeData: sheet.merges,
    freeze: { xSplit, ySplit, startRow: ySplit || -1, startColumn: xSplit || -1 },
    hidden: sheet.isHidden ? 1 : 0,
    showGridlines: sheet.hidesGridLines ? 0 : 1,
    tabColor: sheet.tabColor ?? "",
    custom: { isUnmeasured: true, pageLayout: toGridPage(sheet.page, sheet.name) },
  };
}

function tableToGrid({ name, area, headers, hasTotals, hasFilterButtons, style }: SheetTable): GridTableData {
  return {
    id: `{${crypto.randomUUID()}}`,
    name,
    range: area,
    options: { showHeader: true, showFooter: false, tableStyleId: lookOf(style) },
    filters: { tableColumnFilterList: [] },
    columns: headers.map((displayName, at) => ({
      id: `column${at}`,
      displayName,
      dataType: "string",
      formula: "",
      meta: {},
      style: {},
    })),
    meta: { style, showTotals: hasTotals, showFilterButton: hasFilterButtons },
  };
}

/** A file's workbook as the grid holds it. */
export function workbookToGrid({ sheets, activeSheet, font, names, properties }: Workbook): Contents {
  const sheetOrder = sheets.map(() => crypto.randomUUID());
  const ids = new StyleIds();
  const resources: Resources = { names: {}, tables: {}, validations: {}, highlights: {} };
  const gridSheets: IWorkbookData["sheets"] = {};
  for (const [at, sheet] of sheets.entries()) {
    const [id, extent] = [sheetOrder[at], extentOf(sheet)];
    const onGrid = <Rule extends { areas: Area[] }, T>(
      rules: Rule[],
      toGrid: (rule: Rule, areas: Area[]) => T,
    ): T[] =>
      rules.flatMap((rule) => {
        const areas = rule.areas.flatMap((area) => intersection(area, extent) ?? []);
        return areas.length > 0 ? [toGrid(rule, areas)] : [];
      });
    gridSheets[id] = {
      id,
      defaultStyle: { ff: font.name, fs: font.size },
      ...sheetToGrid(sheet, extent, ids),
    };
    resources.tables[id] = { tables: sheet.tables.map(tableToGrid), tableFilteredOutRows: [] };
    resources.validations[id] = onGrid(sheet.validations, toGridValidation);
    resources.highlights[id] = onGrid(sheet.highlights, toGridHighlight);
  }
  for (const { name, formula, sheet } of names) {
    const id = crypto.randomUUID();
    const localSheetId = sheetOrder[sheets.findIndex((each) => each.name === sheet)] ?? WHOLE_WORKBOOK;
    resources.names[id] = {
      id,
      name,
      formulaOrRefString: parseArea(formula) ? formula : `=${formula}`,
      localSheetId,
    };
  }
  const snapshot = {
    id: "",
    name: "Book1",
    appVersion: "",
    locale: LocaleType.EN_US,
    sheetOrder,
    sheets: gridSheets,
  };
  return {
    snapshot: { ...snapshot, styles: ids.styles, custom: properties, resources: writeResources(resources) },
    activeSheet: sheets[activeSheet].isHidden ? undefined : sheetOrder[activeSheet],
  };
}
