// A result's Notes are its last column, and far out of sight. So the sheet's heading tells of the rows that need
// action, and those rows are marked at their start. Only Excel's own functions are used, which add no call of ours.
import { NOTES } from "../../src/tables/results";
import { localName, t } from "../../src/text/language";
import { INFORMATION_SIGN } from "../../src/text/notes";
import { quoted } from "../../src/text/quoted";
import { cellAddress, columnLetters } from "../../src/xlsx/address";
import { inPlaceOfText } from "./columns";
import { endOf, firstEmptyRow, isAdvice, WARNING_SIGN, warnIn } from "./heading";
import type { AreaBlock, Block, CellsBlock, Place, ResultShape, SheetPlan } from "./plan";

/** In characters: what a window of 1,280 pixels shows beside the pane. */
export const IN_VIEW = 116;
const USUAL_WIDTH = 8.43;
/** A line with less room than this is of no use. */
const NARROWEST_LINE = 40;
/** Room for the count, the boat and a long note. */
const LINE_LENGTH = 200;
const MOST_LINES = 3;
/** In points. */
const LINE_HEIGHT = 15.5;
/** The heading reads further than a result is formatted, so that it misses nothing when the result outgrows that. */
const LEAST_ROWS_READ = 2000;
const COLUMNS_SEARCHED = 200;
const SPARE_TABLE_ROWS = 500;
const MOST_MARKED_COLUMNS = 5;
/** The Notes beside a table keep their look while it gains this many columns. */
const ROOM_TO_MOVE = 2;

/** A result or a table that has notes, with its header at the place. */
interface Noted extends Place, ResultShape {
  isTable: boolean;
}

function indexOf(headers: readonly string[], wanted: string): number {
  return headers.findIndex((header) => header === wanted || header === localName(wanted));
}

function notedIn(block: Block): Noted[] {
  const { row, column } = block;
  if (block.kind === "table") {
    const headers = block.columns.map(({ header }) => header);
    // A column of notes that the user types is none of ours.
    const isOurs = block.columns[indexOf(headers, NOTES.header)]?.formula !== undefined;
    return isOurs
      ? [{ row, column, headers, rows: block.rows.length + SPARE_TABLE_ROWS, isTable: true }]
      : [];
  }
  const result = block.kind === "cells" ? block.result : undefined;
  return result && (result.columns || result.headers.includes(NOTES.header))
    ? [{ row, column, ...result, isTable: false }]
    : [];
}

/** True for an error too. An empty cell passes, as FIND finds an empty text anywhere. */
function needsAction(cells: string): string {
  return `ISERROR(FIND(LEFT(${cells}),${quoted(INFORMATION_SIGN)}))`;
}

function fixed(row: number, column: number, rows = 1, columns = 1): string {
  const corners = [cellAddress(row, column), cellAddress(row + rows - 1, column + columns - 1)];
  return [...new Set(corners)].join(":").replace(/[A-Z]+|\d+/g, "$$$&");
}

/** Whether its Notes can move: it gains columns, or stands beside a table that may. */
function canMove({ columns, column }: Noted): boolean {
  return columns !== undefined || column > 0;
}

function columnsSearched({ column, columns }: Noted): number {
  return columns ? column + 2 * columns : COLUMNS_SEARCHED;
}

/** The number of the sheet's column with this header. A table to the left of the result may have the same header. */
function placeOf(noted: Noted, header: string): string {
  const { row, column } = noted;
  const given = `${quoted(header)},${fixed(row, 0, 1, columnsSearched(noted))},0`;
  return column > 0 ? `XMATCH(${given},-1)` : `MATCH(${given})`;
}

/** Some columns from the header down, so that they follow a row that is inserted under it. */
function downFrom({ row, rows }: Noted, column: number, columns = 1): string {
  return fixed(row, column, 1 + Math.max(rows, LEAST_ROWS_READ), columns);
}

function cellsUnder(noted: Noted, header: string): string {
  return canMove(noted)
    ? `INDEX(${downFrom(noted, 0, columnsSearched(noted))},0,${placeOf(noted, header)})`
    : downFrom(noted, indexOf(noted.headers, header));
}

/** The columns that say what a row is about. */
function namingColumns({ headers }: Noted): number[] {
  return ["Boat", "Sail", "Check", "Measurement"]
    .map((header) => indexOf(headers, header))
    .filter((at) => at >= 0);
}

/** A translated sentence as part of a formula, with an expression for each of its values. */
function spliced(sentence: (...marks: string[]) => string, ...expressions: string[]): string {
  return sentence(...expressions.map((_, at) => `\n${at}\n`))
    .split("\n")
    .flatMap((part, at) => (at % 2 ? expressions[Number(part)] : part ? quoted(part) : []))
    .join("&");
}

/** Expressions for the first row below `after` that needs action: its number, that with its name, and its note. */
function nextNote(noted: Noted, after: string): { row: string; named: string; note: string } {
  const notes = cellsUnder(noted, NOTES.header);
  const first = `MATCH(1,${needsAction(notes)}*(ROW(${downFrom(noted, 0)})>${after}),0)`;
  const names = namingColumns(noted).map((at) => `INDEX(${cellsUnder(noted, noted.headers[at])},${first})`);
  const name = `TRIM(${names.join('&" "&')})`;
  // A row that is about no boat has the warning sign in place of a name.
  const who = `IFERROR(IF(ISERROR(FIND(LEFT(${name}),${quoted(WARNING_SIGN)})),", "&${name},""),"")`;
  const note = `IFERROR(INDEX(${notes},${first}),${quoted(t`Its formula gives an error.`)})`;
  const row = `(ROW(${fixed(noted.row, noted.column)})+${first}-1)`;
  return { row, named: names.length > 0 ? `${row}&${who}` : row, note };
}

function lineFormula(noted: Noted, otherwise: string): string {
  const corner = fixed(noted.row, noted.column);
  // The header passes the test too.
  const count = `SUMPRODUCT(--${needsAction(cellsUnder(noted, NOTES.header))})-1`;
  const { named, note } = nextNote(noted, `ROW(${corner})`);
  const found = spliced(
    (rows, row, text) => `${WARNING_SIGN} ${t`Rows that need action: ${rows}. Row ${row}: ${text}`}`,
    `(${count})`,
    named,
    note,
  );
  const line = `IF(${count}>0,${found},${otherwise})`;
  if (noted.isTable) return line;
  const failed = spliced(
    (cell) => `${WARNING_SIGN} ${t`Nothing could be worked out. Select cell ${cell} to see why.`}`,
    `ADDRESS(ROW(${corner}),COLUMN(${corner}),4)`,
  );
  // Error 8 is that of a cell which is waiting for its answer.
  return `IF(ISERROR(${corner}),IF(IFERROR(ERROR.TYPE(${corner}),8)=8,${otherwise},${failed}),${line})`;
}

/** A warning about no boat is a row at the top, whose name points to its Notes. Two are told in the heading. */
function secondNote(noted: Noted): Block[] {
  const { row, column, headers, secondNoteAt } = noted;
  if (!secondNoteAt) return [];
  const { named, note } = nextNote(noted, nextNote(noted, `ROW(${fixed(row, column)})`).row);
  const told = spliced((which, text) => `${WARNING_SIGN} ${t`Row ${which}: ${text}`}`, named, note);
  const flag = { row: row + 1, column: column + indexOf(headers, "Boat") };
  const formula = `LEFT(${cellAddress(flag.row, flag.column)})=${quoted(WARNING_SIGN)}`;
  const numberFormat = inPlaceOfText(`${WARNING_SIGN} ${t`See above`}`);
  return [
    { kind: "cells", ...secondNoteAt, style: "warning", values: [[{ formula: `=IFERROR(${told},"")` }]] },
    { kind: "area", ...flag, rows: 2, columns: 1, when: [{ formula, numberFormat }] },
  ];
}

/** Marks the start of each row that needs action, and its note. Information is grey. */
function marks(noted: Noted, { freeze }: SheetPlan): AreaBlock[] {
  const { row, column, headers, rows, columns } = noted;
  const at = columns ? headers.length : indexOf(headers, NOTES.header);
  const [own, moves, place] = [
    cellAddress(row + 1, column + at),
    canMove(noted),
    placeOf(noted, NOTES.header),
  ];
  const body = { kind: "area", row: row + 1, rows } as const;
  const ownRow = `$A${row + 2}:$${columnLetters(columnsSearched(noted) - 1)}${row + 2}`;
  // A result that is an error has no header.
  const formula = moves
    ? `AND(ISNUMBER(${place}),${needsAction(`INDEX(${ownRow},${place})`)})`
    : needsAction(`$${own}`);
  const when = [{ formula, style: "stamp" as const }];
  const marked = Math.min(MOST_MARKED_COLUMNS, (namingColumns(noted)[0] ?? 0) + 1);
  // Frozen columns to the left of a result name its rows.
  const beside = Math.min(column, freeze?.columns ?? 0);
  const isNotes = `${columnLetters(column + at)}$${row + 1}=${quoted(NOTES.header)}`;
  return [
    { ...body, column, columns: marked, when },
    ...(beside > 0 ? [{ ...body, column: 0, columns: beside, when }] : []),
    {
      ...body,
      column: column + at,
      columns: columns ? columns - at : moves ? 1 + ROOM_TO_MOVE : 1,
      when: [
        { formula: moves ? `AND(${isNotes},${needsAction(own)})` : needsAction(own), style: "warning" },
        { formula: `LEFT(${own})=${quoted(INFORMATION_SIGN)}`, style: "quiet" },
      ],
    },
  ];
}

function widthOf({ widths, hiddenColumns, blocks }: SheetPlan, column: number): number {
  if (hiddenColumns?.includes(column)) return 0;
  const inTables = blocks.map(
    (block) => block.kind === "table" && block.columns[column - block.column]?.width,
  );
  return widths?.[column] ?? (inTables.find(Boolean) || USUAL_WIDTH);
}

/** The columns that a line can take: those in view, up to the next thing in its row. */
function roomAt(plan: SheetPlan, line: CellsBlock): { across: number; width: number } {
  const others = plan.blocks.filter(
    (block) => block.column > line.column && block.row <= line.row && line.row < endOf(block),
  );
  const end = Math.min(...others.map(({ column }) => column));
  let [across, width] = [0, 0];
  for (
    let column = 0, edge = widthOf(plan, 0);
    column < end && edge <= IN_VIEW;
    edge += widthOf(plan, ++column)
  ) {
    if (column < line.column) continue;
    across++;
    width += widthOf(plan, column);
  }
  return { across, width };
}

/** The line of advice if it is in view, and else the first empty row above the notes. */
function lineFor(plan: SheetPlan, headerRow: number): CellsBlock | undefined {
  const row = firstEmptyRow(plan.blocks);
  const added: CellsBlock[] =
    row < headerRow ? [{ kind: "cells", row, column: 0, style: "remark", values: [[""]] }] : [];
  const lines = [...plan.blocks.filter(isAdvice), ...added];
  return lines.find((line) => roomAt(plan, line).width >= NARROWEST_LINE) ?? lines[0];
}

/** Gives a line room for a long note, and a formula. */
function withLine(plan: SheetPlan, plain: CellsBlock, warningOr: (otherwise: string) => string): SheetPlan {
  const { across, width } = roomAt(plan, plain);
  const line = { ...plain, wrap: true, across: across > 1 ? across : undefined };
  // Excel doesn't fit a row to joined cells.
  const height = LINE_HEIGHT * Math.min(MOST_LINES, Math.ceil(LINE_LENGTH / width));
  const heights = { ...plan.heights, [line.row]: Math.max(height, plan.heights?.[line.row] ?? 0) };
  const blocks = [...plan.blocks.filter((block) => block !== plain), line];
  return warnIn({ ...plan, heights, blocks }, line, warningOr);
}

/** A sheet with a Notes column gets the line in its heading, and the marks. Any other is left as it is. */
export function withNotesInView(plan: SheetPlan): SheetPlan {
  const [noted] = plan.blocks.flatMap(notedIn);
  if (!noted) return plan;
  const marked = { ...plan, blocks: [...plan.blocks, ...marks(noted, plan), ...secondNote(noted)] };
  const line = lineFor(plan, noted.row);
  return line ? withLine(marked, line, (otherwise) => lineFormula(noted, otherwise)) : marked;
}

/** Another sheet's line, with the words that say where it is from and whose row is meant. */
export interface OtherLine {
  reference: string;
  opening: string;
  row: string;
}

/** For a sheet whose results are on others. It repeats the first of their lines that warns. */
export function withNotesOf(plan: SheetPlan, others: readonly OtherLine[]): SheetPlan {
  const [line, sign] = [lineFor(plan, Infinity), quoted(WARNING_SIGN)];
  function repeat(otherwise: string, { reference, opening, row }: OtherLine): string {
    const [own, theirs] = [t`Row`, row].map((words) => quoted(`. ${words} `));
    const repeated = `SUBSTITUTE(SUBSTITUTE(${reference},${own},${theirs},1),${sign},${quoted(`${WARNING_SIGN} ${opening}`)},1)`;
    return `IF(IFERROR(LEFT(${reference})=${sign},FALSE),${repeated},${otherwise})`;
  }
  return line ? withLine(plan, line, (otherwise) => others.reduceRight(repeat, otherwise)) : plan;
}
