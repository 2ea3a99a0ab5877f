import type { IColumnData, IRowData } from "@univerjs/core";
import type { Area } from "../../src/xlsx/address";
import type { Loss, Losses } from "../../src/xlsx/losses";
import {
  DEFAULT_TABLE_STYLE,
  type Sheet,
  type SheetTable,
  type Span,
  type Workbook,
} from "../../src/xlsx/workbook";
import { COLUMN_LIMIT, ROW_LIMIT } from "../grid/area";
import type { Contents } from "../grid/contents";
import type { SheetFacts } from "../grid/sheets";
import { NEW_SHEET } from "../grid/univer";
import { cellsFromGrid, type StyleOf, styleReader } from "./cells-from-grid";
import { toFilePage } from "./page";
import { type GridTableData, readResources, type Resources } from "./resources";
import { toFileHighlight, toFileValidation } from "./rules";
import { hexOf } from "./styles";

function plain({ startRow, startColumn, endRow, endColumn }: Area): Area {
  return { startRow, startColumn, endRow, endColumn };
}

function spansOf(lines: Record<number, Partial<IRowData & IColumnData>> = {}, styleOf: StyleOf): Span[] {
  const spans: Span[] = [];
  for (const [place, line] of Object.entries(lines)) {
    // A row that fits itself to its text is left to do so.
    const size = line?.w ?? (line?.ia === 0 ? line.h : undefined);
    const span = { start: +place, end: +place, size, isHidden: Boolean(line?.hd), style: styleOf(line?.s) };
    const last = spans.at(-1);
    const isLikeLast = last?.size === size && last?.isHidden === span.isHidden && last.style === span.style;
    if (isLikeLast && last.end === span.start - 1) last.end++;
    else if (size !== undefined || span.isHidden || span.style) spans.push(span);
  }
  return spans;
}

function tableFromGrid({ name, range, columns, meta = {} }: GridTableData): SheetTable {
  return {
    name,
    area: plain(range),
    headers: columns.map(({ displayName }) => displayName),
    hasTotals: meta.showTotals ?? false,
    hasFilterButtons: meta.showFilterButton ?? true,
    style: meta.style ?? DEFAULT_TABLE_STYLE,
  };
}

function sheetFromGrid(contents: Contents, id: string, resources: Resources, losses: Losses): Sheet {
  const sheet = { ...NEW_SHEET, name: "", ...contents.snapshot.sheets[id] };
  const styleOf = styleReader(contents);
  // What reaches the end of the grid's sheet was meant for whole rows or columns.
  const widened = (area: Area): Area => ({
    ...plain(area),
    endRow: area.endRow >= sheet.rowCount - 1 ? ROW_LIMIT - 1 : area.endRow,
    endColumn: area.endColumn >= sheet.columnCount - 1 ? COLUMN_LIMIT - 1 : area.endColumn,
  });
  const convert = <Rule extends { ranges: Area[] }, Converted>(
    loss: Loss,
    rules: readonly Rule[] = [],
    toFile: (rule: Rule, areas: Area[]) => Converted | undefined,
  ): Converted[] =>
    rules.flatMap((rule) => {
      if (rule.ranges.length === 0) return [];
      const converted = toFile(rule, rule.ranges.map(widened));
      if (!converted) losses.add(loss, sheet.name);
      return converted ?? [];
    });
  const tables = resources.tables[id]?.tables ?? [];
  if (tables.some(({ filters }) => filters.tableColumnFilterList?.some(Boolean)))
    losses.add("filters", sheet.name);
  return {
    name: sheet.name,
    cells: cellsFromGrid(contents, id, styleOf),
    columns: spansOf(sheet.columnData, styleOf),
    rows: spansOf(sheet.rowData, styleOf),
    usualSize: { width: sheet.defaultColumnWidth, height: sheet.defaultRowHeight },
    merges: (sheet.mergeData ?? []).map(plain),
    frozen: { rows: sheet.freeze?.ySplit ?? 0, columns: sheet.freeze?.xSplit ?? 0 },
    tables: tables.map(tableFromGrid),
    validations: convert("validations", resources.validations[id], toFileValidation),
    highlights: convert("highlights", resources.highlights[id], toFileHighlight),
    page: toFilePage((sheet.custom as SheetFacts | undefined)?.pageLayout),
    isHidden: Boolean(sheet.hidden),
    hidesGridLines: sheet.showGridlines === 0,
    tabColor: hexOf(sheet.tabColor),
  };
}

/** The grid's workbook as a file holds it. What a file can't hold is added to `losses`. */
export function workbookFromGrid(contents: Contents, losses: Losses): Workbook {
  const { sheetOrder, sheets, custom } = contents.snapshot;
  const resources = readResources(contents.snapshot);
  const usual = sheets[sheetOrder[0]].defaultStyle;
  const { ff, fs } = { ...NEW_SHEET.defaultStyle, ...(typeof usual === "object" && usual) };
  return {
    sheets: sheetOrder.map((id) => sheetFromGrid(contents, id, resources, losses)),
    activeSheet: Math.max(0, sheetOrder.indexOf(contents.activeSheet ?? "")),
    font: { name: String(ff), size: fs },
    names: Object.values(resources.names).map(({ name, formulaOrRefString, localSheetId = "" }) => ({
      name,
      formula: formulaOrRefString.replace(/^=/, ""),
      sheet: sheets[localSheetId]?.name,
    })),
    properties: { ...(custom as Workbook["properties"] | undefined) },
  };
}
