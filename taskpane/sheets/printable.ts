import { display } from "../../src/tables/display";
import { NOTES, type ResultTable } from "../../src/tables/results";
import { localTable } from "../../src/tables/headings";
import { t } from "../../src/text/language";
import { INFORMATION_SIGN, needsAction, type Note, worstFirst } from "../../src/text/notes";
import { WARNING_SIGN } from "./heading";
import type { Block, SheetPlan, StyleName } from "./plan";

export interface PrintedTable {
  /** Above the heading, where the table starts a part of the sheet. */
  part?: { heading: string; lines: readonly string[] };
  heading?: string;
  lines?: readonly string[];
  table: ResultTable;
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
/** In points. Excel doesn't fit a row to a merged cell. */
const LINE_HEIGHT = 16;

function columnWidths(tables: readonly PrintedTable[]): number[] {
  const widths: number[] = [];
  for (const { table } of tables) {
    table.columns.forEach(({ header, format }, at) => {
      const lengths = table.rows.map((row) => display(row[at], format).length);
      const longest = lengths.reduce((a, b) => Math.max(a, b), header.length);
      widths[at] = Math.max(widths[at] ?? 0, Math.min(WIDEST_COLUMN, longest + PADDING));
    });
  }
  return widths;
}

function tableBlocks({ columns, rows }: ResultTable, row: number): Block[] {
  const looks = columns.flatMap(({ format }, column): Block[] => {
    const isText = format === undefined || format === "text";
    const area = { kind: "area", column, columns: 1, align: isText ? "Left" : "Center" } as const;
    const body = { ...area, row: row + 1, rows: rows.length, format, wrap: true };
    return [{ ...area, row, rows: 1 }, ...(rows.length > 0 ? [body] : [])];
  });
  return [
    { kind: "cells", row, column: 0, style: "header", values: [columns.map(({ header }) => header)] },
    { kind: "cells", row: row + 1, column: 0, style: "ruled", values: rows },
    ...looks,
  ];
}

/** The rows of a table, with its headers in English, whose notes need action. */
function urgentRows({ columns, rows }: ResultTable): { at: number; note: string; name: string }[] {
  const [notes, boat] = [NOTES.header, "Boat"].map((wanted) =>
    columns.findIndex(({ header }) => header === wanted),
  );
  return rows.flatMap((cells, at) => {
    const note = String(cells[notes] ?? "");
    return note && !note.startsWith(INFORMATION_SIGN)
      ? { at, note, name: String(cells[boat] || cells[0]) }
      : [];
  });
}

/** A sheet of values only, to print or publish: it stays as it is when the workbook changes. */
export function printableSheet(printable: Printable): SheetPlan {
  const { name, title, lines, notes = [], warnings = [], tables: english, datesInText } = printable;
  const urgent = english.map(({ table }) => urgentRows(table));
  const [first] = urgent.flat();
  const alarms = [
    ...worstFirst(notes.filter(needsAction)).map((note) => note.text()),
    ...warnings,
    ...(first ? [t`Rows that need action: ${urgent.flat().length}. ${first.name}: ${first.note}`] : []),
  ];
  const tables = english.map((each) => ({ ...each, table: localTable(each.table) }));
  const widths = columnWidths(tables);
  const width = widths.reduce((sum, each) => sum + each, 0) || PORTRAIT_WIDTH;
  const across = widths.length > 1 ? widths.length : undefined;
  const heights: Record<number, number> = {};
  const blocks: Block[] = [{ kind: "cells", row: 0, column: 0, style: "title", values: [[title]] }];
  let row = 1;
  const addLine = (line: string, style?: StyleName): void => {
    const wrap = style !== "heading";
    if (wrap) heights[row] = LINE_HEIGHT * Math.max(1, Math.ceil(line.length / width));
    blocks.push({ kind: "cells", row: row++, column: 0, across, style, wrap, values: [[line]] });
  };
  for (const alarm of alarms) addLine(`${WARNING_SIGN} ${alarm}`, "warning");
  for (const line of lines) addLine(line);
  for (const note of notes) if (!needsAction(note)) addLine(note.text());
  for (const [index, { part, heading, lines: own = [], table }] of tables.entries()) {
    row++;
    if (part) addLine(part.heading, "heading");
    for (const line of part?.lines ?? []) addLine(line);
    if (heading) addLine(heading, "heading");
    for (const line of own) addLine(line);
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
    row += 1 + table.rows.length;
  }
  const print = { landscape: width > PORTRAIT_WIDTH, narrowMargins: true };
  return { name, blocks, widths: { ...widths }, heights, gridlines: false, print, datesInText };
}
