import { localDisplay, printedValue } from "../../src/tables/display";
import { type Heading, NOTES, type ResultTable } from "../../src/tables/results";
import { localTable } from "../../src/tables/headings";
import { forPublishing, t } from "../../src/text/language";
import { INFORMATION_SIGN, needsAction, type Note, worstFirst } from "../../src/text/notes";
import { WARNING_SIGN } from "./heading";
import type { Block, Look, SheetPlan, StyleName } from "./plan";
import { STYLES } from "./styles";

/** Without `align`, text stands on the left and figures in the middle. */
type PrintedHeading = Heading & Pick<Look, "align">;

export interface PrintedTable {
  /** Above all else, where the table starts one of the sheet's main divisions. */
  banner?: string;
  /** Above the heading, where the table starts a part of the sheet. */
  part?: { heading: string; lines: readonly string[] };
  heading?: string;
  lines?: readonly string[];
  table: ResultTable & { columns: readonly PrintedHeading[] };
  footnotes?: readonly string[];
}

export interface Printable extends Pick<SheetPlan, "datesInText"> {
  /** The sheet's name. */
  name: string;
  title: string;
  lines: readonly string[];
  /** Those that need action stand out under the title, and the information follows the lines. */
  notes?: readonly Note[];
  /** As notes that need action, but in words already. */
  warnings?: readonly string[];
  /** One under another. They share the sheet's columns, so they look best with the same headers. */
  tables: readonly PrintedTable[];
}

/** In characters. Longer text wraps. */
const WIDEST_COLUMN = 40;
const PORTRAIT_WIDTH = 88;
const PADDING = 2;
/** In points, for the usual font. Excel doesn't fit a row to a merged cell, so we count its lines. */
const LINE_HEIGHT = 16;
const FONT_SIZE = 11;
const TALLEST_ROW = 409;
/** Bold letters and capitals take more room than the digits by which Excel measures a column. */
const BOLD_WIDTH = 1.1;
const CAPITAL_EXTRA = 0.35;

/** In the digits by which Excel measures a column. */
function lengthOf(text: string): number {
  return text.length + CAPITAL_EXTRA * (text.match(/\p{Lu}/gu)?.length ?? 0);
}

/** How many lines a text takes when it is broken between words. */
function linesIn(text: string, width: number): number {
  let [lines, used] = [1, -1];
  for (const length of text.split(" ").map(lengthOf)) {
    if (used >= 0 && used + 1 + length > width) [lines, used] = [lines + 1, -1];
    used += 1 + length;
    for (; used > width; used -= width) lines++;
  }
  return lines;
}

/** With `wrapsHeaders`, a header needs room only for its longest word. */
function columnWidths(tables: readonly PrintedTable[], wrapsHeaders: boolean): number[] {
  const widths: number[] = [];
  for (const { table } of tables) {
    table.columns.forEach(({ header, format }, at) => {
      const words = (wrapsHeaders ? header.split(" ") : [header]).map(({ length }) => length * BOLD_WIDTH);
      const lengths = table.rows.map((row) => lengthOf(localDisplay(row[at], format)));
      const longest = Math.round([...words, ...lengths].reduce((a, b) => Math.max(a, b)));
      widths[at] = Math.max(widths[at] ?? 0, Math.min(WIDEST_COLUMN, longest + PADDING));
    });
  }
  return widths;
}

function sumOf(widths: readonly number[]): number {
  return widths.reduce((sum, each) => sum + each, 0);
}

/** Neighbouring columns that look alike share one area, as Excel takes its time over each. */
function areasOf(looks: readonly Look[], row: number, rows: number): Block[] {
  const keys = looks.map((look) => JSON.stringify(look));
  const firsts = [...keys.keys()].filter((at) => keys[at] !== keys[at - 1]);
  return firsts.flatMap((column, at): Block[] => {
    const columns = (firsts[at + 1] ?? looks.length) - column;
    return rows > 0 && keys[column] !== "{}"
      ? [{ kind: "area", row, column, rows, columns, ...looks[column] }]
      : [];
  });
}

function tableBlocks({ columns, rows }: PrintedTable["table"], row: number): Block[] {
  const aligns = columns.map(({ format = "text", align }: PrintedHeading): Look => ({
    align: align ?? (format === "text" ? "Left" : "Center"),
  }));
  const headers = [columns.map(({ header }) => header)];
  const values = rows.map((cells) => cells.map((value, at) => printedValue(value, columns[at].format)));
  return [
    { kind: "cells", row, column: 0, style: "header", wrap: true, values: headers },
    { kind: "cells", row: row + 1, column: 0, style: "ruled", wrap: true, values },
    ...areasOf(aligns, row, 1 + rows.length),
    ...areasOf(
      columns.map(({ format }) => ({ format })),
      row + 1,
      rows.length,
    ),
  ];
}

/** The rows of a table, with its headers in English, whose notes need action. */
function urgentRows({ columns, rows }: ResultTable): { at: number; note: string; name: string }[] {
  // Anywhere but last, a column of that name is the user's own.
  const notes = columns.at(-1)?.header === NOTES.header ? columns.length - 1 : -1;
  const boat = columns.findIndex(({ header }) => header === "Boat");
  return rows.flatMap((cells, at) => {
    const note = String(cells[notes] ?? "");
    return note && !note.startsWith(INFORMATION_SIGN)
      ? { at, note, name: String(cells[boat] || cells[0]) }
      : [];
  });
}

function planOf(printable: Printable): SheetPlan {
  const { name, title, lines, notes = [], warnings = [], tables: english, datesInText } = printable;
  const urgent = english.map(({ table }) => urgentRows(table));
  const [first] = urgent.flat();
  const alarms = [
    ...worstFirst(notes.filter(needsAction)).map((note) => note.text()),
    ...warnings,
    ...(first ? [t`Rows that need action: ${urgent.flat().length}. ${first.name}: ${first.note}`] : []),
  ];
  const tables = english.map((each) => ({ ...each, table: localTable(each.table) }));
  const widths = columnWidths(tables, sumOf(columnWidths(tables, false)) > PORTRAIT_WIDTH);
  const width = sumOf(widths) || PORTRAIT_WIDTH;
  const across = widths.length > 1 ? widths.length : undefined;
  const heights: Record<number, number> = {};
  const blocks: Block[] = [];
  const hasParts = tables.some(({ part }) => part);
  let row = 0;
  const fit = (texts: readonly string[], room: readonly number[], style?: StyleName): void => {
    const { size = FONT_SIZE, bold = false } = style ? STYLES[style] : {};
    const scale = size / FONT_SIZE;
    const lines = texts.map((text, at) => linesIn(text, room[at] / scale / (bold ? BOLD_WIDTH : 1)));
    const height = Math.ceil(LINE_HEIGHT * scale * Math.max(...lines));
    if (height > LINE_HEIGHT) heights[row] = Math.min(TALLEST_ROW, height);
  };
  const addLine = (line: string, style?: StyleName): void => {
    fit([line], [width], style);
    blocks.push({ kind: "cells", row: row++, column: 0, across, style, wrap: true, values: [[line]] });
  };
  addLine(title, "title");
  for (const alarm of alarms) addLine(`${WARNING_SIGN} ${alarm}`, "warning");
  for (const line of lines) addLine(line);
  for (const note of notes) if (!needsAction(note)) addLine(note.text());
  for (const [index, { banner, part, heading, lines: own = [], table, footnotes = [] }] of tables.entries()) {
    row++;
    if (banner) addLine(banner, "banner");
    if (part) addLine(part.heading, "heading");
    for (const line of part?.lines ?? []) addLine(line);
    if (heading) addLine(heading, hasParts ? "otherBand" : "heading");
    for (const line of own) addLine(line);
    fit(
      table.columns.map(({ header }) => header),
      widths,
      "header",
    );
    blocks.push(...tableBlocks(table, row));
    for (const { at } of urgent[index])
      blocks.push({
        kind: "area",
        row: row + 1 + at,
        column: 0,
        rows: 1,
        columns: table.columns.length,
        style: "stamp",
      });
    row++;
    for (const [at, cells] of table.rows.entries()) {
      const texts = cells.map((value, column) => localDisplay(value, table.columns[column].format));
      fit(texts, widths, urgent[index].some((each) => each.at === at) ? "stamp" : undefined);
      row++;
    }
    for (const footnote of footnotes) addLine(footnote, "quiet");
  }
  const print = { landscape: width > PORTRAIT_WIDTH, narrowMargins: true };
  return { name, blocks, widths: { ...widths }, heights, gridlines: false, print, datesInText };
}

/** A sheet of values only, to print or publish: it stays as it is when the workbook changes. */
export function printableSheet(printable: Printable): SheetPlan {
  return forPublishing(() => planOf(printable));
}
