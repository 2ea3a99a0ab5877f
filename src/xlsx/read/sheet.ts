import type { Element } from "@borgar/simple-xml";
import type { GridSize, Table, Workbook as Given } from "@jsfkit/types" with { "resolution-mode": "import" };
import type { Loss, Losses } from "../losses";
import { parseArea, parseAreas } from "../references";
import {
  DEFAULT_TABLE_STYLE,
  type DefinedName,
  PIXELS_PER_DIGIT,
  PIXELS_PER_POINT,
  type Sheet,
  type SheetTable,
  type Span,
} from "../workbook";
import { takeCells } from "./cells";
import { readPage } from "./page";
import type { SheetParts } from "./repack";
import { readHighlight, readValidations } from "./rules";
import type { Styles } from "./styles";
import { childOf, isOn, numberOf, textOf } from "./xml";

/** What a sheet's own part may hold that is not kept, and how it shows. */
const LOST: readonly [Loss, (frame: Element) => unknown][] = [
  ["hyperlinks", (frame) => frame.querySelector("hyperlink")],
  ["protection", (frame) => isOn(childOf(frame, "sheetProtection"), "sheet")],
  ["filters", (frame) => childOf(frame, "autoFilter")],
  ["charts", (frame) => frame.querySelector("sparkline")],
  ["printing", (frame) => hasOwnWords(childOf(frame, "headerFooter")) || frame.querySelector("brk")],
];

/** LibreOffice gives every page the sheet's name and a number, in codes that start with an ampersand. */
function hasOwnWords(headerFooter: Element | undefined): boolean {
  const words = headerFooter?.textContent.replace(/\p{L}+ &P|&"[^"]*"|&K\w{6}|&\d+|&./gu, "");
  return Boolean(words?.trim());
}

function spansOf(given: readonly GridSize[], styles: Styles, pixelsPerUnit: number): Span[] {
  return given.flatMap(({ start, end, size, s }) => {
    const style = styles.ofCells[s ?? 0];
    const facts = {
      ...(size === 0 && { isHidden: true }),
      ...(size && { size: Math.round(size * pixelsPerUnit) }),
      ...(s && style && { style }),
    };
    return Object.keys(facts).length > 0 ? [{ start: start - 1, end: end - 1, ...facts }] : [];
  });
}

/** The library gives a hidden column no width. It needs the one in the file when it is shown again. */
function withHiddenWidths(columns: readonly Span[], frame: Element): Span[] {
  const given = childOf(frame, "cols")?.children.filter((column) => isOn(column, "customWidth")) ?? [];
  return columns.map((span) => {
    const own = span.isHidden
      ? given.find((column) => numberOf(column, "min") === span.start + 1)
      : undefined;
    const size = Math.round((numberOf(own, "width") ?? 0) * PIXELS_PER_DIGIT);
    return size > 0 ? { ...span, size } : span;
  });
}

function readTable(
  { name, ref, columns, totalsRowCount = 0, style }: Table,
  part: Element | undefined,
): SheetTable {
  const area = parseArea(ref)!;
  const filter = childOf(part, "autoFilter");
  return {
    name,
    area: { ...area, endRow: area.endRow - totalsRowCount },
    headers: columns.map((column) => column.name),
    hasTotals: totalsRowCount > 0,
    hasFilterButtons: Boolean(filter) && !filter?.children.some((column) => isOn(column, "hiddenButton")),
    style: style ? (style.name ?? "") : DEFAULT_TABLE_STYLE,
  };
}

export function readSheet(
  given: Given,
  { slices: places, frame, tables: tableParts }: SheetParts,
  { styles, names, losses }: { styles: Styles; names: readonly DefinedName[]; losses: Losses },
): Sheet {
  const slices = places.map((place) => given.sheets[place]);
  const {
    name,
    columns = [],
    merges = [],
    views: [view] = [],
    conditionalFormatting = [],
    hidden,
    defaults,
  } = slices[0];
  const tables = (given.tables ?? []).filter(({ sheet }) => sheet === name);
  const highlights = [...conditionalFormatting]
    .sort((a, b) => a.priority - b.priority)
    .map((rule) => readHighlight(rule, styles));

  for (const [loss, isThere] of LOST) if (isThere(frame)) losses.add(loss, name);
  if (highlights.includes(undefined)) losses.add("highlights", name);
  if (tables.some(({ headerRowCount }) => headerRowCount === 0)) losses.add("tables", name);
  if (tableParts.some((part) => part.querySelector("filterColumn > *"))) losses.add("filters", name);

  const tabColor = textOf(childOf(childOf(frame, "sheetPr"), "tabColor"), "rgb");
  const height = numberOf(childOf(frame, "sheetFormatPr"), "defaultRowHeight") || 15;
  return {
    name,
    cells: takeCells(slices, styles),
    columns: withHiddenWidths(spansOf(columns, styles, 1), frame),
    rows: slices.flatMap(({ rows = [] }) => spansOf(rows, styles, PIXELS_PER_POINT)),
    usualSize: { width: defaults?.colWidth || 64, height: Math.round(height * PIXELS_PER_POINT) },
    merges: parseAreas(merges.join(" ")),
    frozen: { rows: view?.panes?.rows ?? 0, columns: view?.panes?.columns ?? 0 },
    tables: tables.flatMap((table, at) =>
      table.headerRowCount === 0 ? [] : readTable(table, tableParts[at]),
    ),
    validations: readValidations(frame),
    highlights: highlights.filter((highlight) => highlight !== undefined),
    page: readPage(
      frame,
      names.filter(({ sheet }) => sheet === name),
    ),
    ...(hidden && { isHidden: true }),
    ...(view?.showGridLines === false && { hidesGridLines: true }),
    ...(tabColor && { tabColor: `#${tabColor.slice(-6).toUpperCase()}` }),
  };
}
