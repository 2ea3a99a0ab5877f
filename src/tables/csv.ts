import Papa from "papaparse";
import type { Value } from "./cells";
import { display } from "./display";
import { InputError } from "./input-error";
import { LONGEST_GAP, MAX_ROWS, MAX_TEXT_CELLS, MAX_TITLE_ROWS } from "./limits";
import { messages } from "./messages";
import type { Format, ResultTable } from "./results";

const DELIMITERS = ["\t", ";", ",", "|"];
/** Excel's way to name the delimiter on a first line of its own. */
const DELIMITER_LINE = /^"?sep=(.)"?\n/i;
/** A spreadsheet would run such a text as a formula, so it is written after an apostrophe. */
const FORMULA_START = /^[=+\-@\t\r]/;
const SAILWAVE_KEY =
  /^"?(ser(version|event|social|allowfixedflights|scoringhandle)|scr(parent|code)|comp(sailno|exclude|alias)|racerank|rrestyp)"?[,;\t]/gm;
const MOST_LINES = MAX_ROWS + MAX_TITLE_ROWS + 1;

/** The delimiter that cuts one of the first lines into the most words. A header has words; decimal commas cut digits. */
function findDelimiter(text: string): string {
  const start = text.lastIndexOf("\n", text.search(/[^\s;,|]/)) + 1;
  const head = text.slice(start, start + 100_000);
  const words = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(head, { delimiter, newline: "\n", preview: MAX_TITLE_ROWS + 1 });
    const counts = data.map((row) => row.filter((cell) => /\p{L}/u.test(cell)).length);
    // A title with commas in it is wide too, but no other line is as wide.
    const shared = counts.filter((_, at) =>
      data.some((row, other) => other !== at && row.length === data[at].length),
    );
    return Math.max(0, ...shared) > 1 ? Math.max(...shared) : Math.max(0, ...counts) / 1000;
  });
  return DELIMITERS[words.indexOf(Math.max(...words))];
}

function unprotect(cell: string): string {
  if (cell[0] === "'" && FORMULA_START.test(cell.slice(1))) return cell.slice(1);
  return cell[0] === "=" ? (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell) : cell;
}

/** Whether a text is a .blw, whose rows start with keys such as serversion and compsailno, and not a table. */
export function isSailwaveSeries(text: string): boolean {
  return new Set(text.slice(0, 100_000).match(SAILWAVE_KEY)).size > 1;
}

/** Refuses what would otherwise be read as a table of one column. */
function checkIsTable(text: string): void {
  const head = text.slice(0, 500).trimStart();
  if (/^(<\?xml[^>]*>\s*)?<event\b/.test(head)) throw new InputError(messages.scorerFile());
  if (isSailwaveSeries(text)) throw new InputError(messages.sailwaveFile());
  if (/^<(!doctype html|html|table)\b/i.test(head)) throw new InputError(messages.markupFile("HTML"));
  if (/^<(\?xml|[\w:]+( [^<>]*)?>\s*<\w)/.test(head)) throw new InputError(messages.markupFile("XML"));
  if (/^(\[\s*)?\{\s*"/.test(head)) throw new InputError(messages.markupFile("JSON"));
}

/** The rows without their empty ends, and without the empty rows at the end. */
function filledRows(text: string, delimiter: string): { cells: string[]; length: number }[] {
  const rows: ReturnType<typeof filledRows> = [];
  let [line, gap, filled, size] = [0, 0, 0, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      line++;
      if (errors.some(({ code }) => code === "MissingQuotes")) throw new InputError(messages.openQuote(line));
      let end = data.length;
      while (end > 0 && !data[end - 1].trim()) end--;
      gap = end > 0 ? 0 : gap + 1;
      if (end > 0 && ++filled > MOST_LINES) throw new InputError(messages.tooManyRows(MAX_ROWS));
      if ((size += end) > MAX_TEXT_CELLS) throw new InputError(messages.tooManyCells(MAX_TEXT_CELLS));
      if (gap <= LONGEST_GAP) rows.push({ cells: data.slice(0, end).map(unprotect), length: data.length });
    },
  });
  return rows.slice(0, rows.length - Math.min(gap, LONGEST_GAP));
}

/** The cells of a text with commas, semicolons or tabs between them. Every cell is text. */
export function parseCsv(file: string): string[][] {
  checkIsTable(file);
  const lines = file.replace(/\r+\n?/g, "\n");
  const declared = DELIMITER_LINE.exec(lines);
  const text = declared ? lines.slice(declared[0].length) : lines;
  const rows = filledRows(text, declared?.[1] ?? findDelimiter(text));
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const width = Math.min(widest, MAX_TEXT_CELLS / rows.length);
  for (const { cells, length } of rows) while (cells.length < Math.min(length, width)) cells.push("");
  return rows.map(({ cells }) => cells);
}

/** Numbers keep every digit that the worksheet has; a format only adds zeros. */
function csvCell(value: Value, format?: Format): string {
  if (typeof value === "string") return FORMULA_START.test(value) ? `'${value}` : value;
  const text = display(value, format === "signed" ? 0 : format);
  return typeof format === "number" && Number(text) !== value ? display(value) : text;
}

export function toCsv({ columns, rows }: ResultTable): string {
  const cells = rows.map((row) => row.map((value, index) => csvCell(value, columns[index].format)));
  return `${Papa.unparse([columns.map(({ header }) => csvCell(header)), ...cells], { newline: "\n" })}\n`;
}
