import { t } from "../text/language";
import { declareNotes, fault, information, warning } from "../text/notes";
import { type Cell, cellText } from "./cells";

/** A user's value as a message quotes it. */
export function shown(cell: Cell): string {
  if (typeof cell === "number" && Number.isFinite(cell)) return String(Number(cell.toPrecision(10)));
  // A file's JSON may hold a list, or a number too large to keep, where a value belongs.
  const text = typeof cell === "number" || (cell && typeof cell === "object") ? "?" : cellText(cell);
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

export function withUnit(value: number, unit: string | undefined): string {
  return unit ? `${shown(value)} ${unit}` : shown(value);
}

function otherUnit(unit: string): string {
  return t`Is it in ${{ in: t`inches`, t: t`tonnes`, m: t`metres` }[unit] ?? unit}?`;
}

/** What can be wrong with a cell, a table, a settings block or a file. `name` is a column, setting or argument. */
export const messages = declareNotes("table", {
  missing: fault((name: string) => t`${name} is missing.`),
  errorCell: fault(
    (name: string, cell: Cell) => t`${name} holds the error ${cellText(cell)}. Correct that cell.`,
  ),
  notANumber: fault((name: string, cell: Cell) => t`${name} is ${shown(cell)}; expected a number.`),
  notWhole: fault((name: string, cell: Cell) => t`${name} is ${shown(cell)}; expected a whole number.`),
  ambiguousNumber: fault(
    (name: string, cell: Cell, large: number, small: number) =>
      t`${name} is ${shown(cell)}, which is ambiguous: it may be ${large} or ${small}. Type the one that you mean.`,
  ),
  outOfRange: fault(
    (name: string, value: string, min: number, max: string, likelyUnit?: string) =>
      t`${name} is ${value}; expected ${min} to ${max}.` + (likelyUnit ? ` ${otherUnit(likelyUnit)}` : ""),
  ),
  wrongUnit: fault(
    (name: string, given: string, expected: string) =>
      t`${name} is given in ${given}, which can't be converted to ${expected}.`,
  ),
  unknownUnit: fault(
    (name: string, unit: string, usual: string) =>
      t`${name} is given in ${shown(unit)}, which is no unit that can be read. Put one such as (${usual}) in its header.`,
  ),
  unitInTitle: warning(
    (title: Cell, name: string, unit: string) =>
      t`${name} is read in ${unit}, though the table says ${shown(title)}. Put each column's unit in its header.`,
  ),
  zeroOrBlank: warning((name: string) => t`${name} is 0. If the cell is blank, fill it in.`),
  zeroUsed: information((name: string) => t`${name} is read as 0, and not as blank.`),
  zeroAsBlank: warning(
    (name: string) =>
      t`${name} is either 0 or blank, which Excel hands over alike, and is read as blank. For a true 0, type '0.`,
  ),
  notAChoice: fault(
    (name: string, cell: Cell, choices: readonly string[]) =>
      t`${name} is ${shown(cell)}; expected one of: ${choices.join(", ")}.`,
  ),
  notADate: fault(
    (name: string, cell: Cell) => t`${name} is ${shown(cell)}; expected a date such as 2026-07-31.`,
  ),
  ambiguousDate: fault(
    (name: string, cell: Cell, dayFirst: string, monthFirst: string) =>
      t`${name} is ${shown(cell)}, which is ambiguous: it may be ${dayFirst} or ${monthFirst}. Type the one that you mean.`,
  ),
  notOneCell: fault((name: string) => t`${name} must be one value, not a range.`),

  noHeaderRow: fault(
    (headers: readonly string[]) =>
      t`No header row was found. The table needs one, with columns such as ${headers.join(", ")}.`,
  ),
  missingColumn: fault((header: string) => t`The table has no ${header} column. Include its header row.`),
  misspeltColumn: fault(
    (header: string, like: Cell) =>
      t`The table has no ${header} column. If ${shown(like)} is meant, correct its header.`,
  ),
  strayColumn: warning(
    (header: string, ours: string) =>
      t`The column ${shown(header)} is not read. If it is ${ours}, give it that header; if it is your own, start its header with "My".`,
  ),
  strayCell: warning((header: string, cell: Cell, ours: string) =>
    header
      ? t`${shown(cell)} under ${shown(header)} is not read. If it is to count, put it under ${ours}.`
      : t`${shown(cell)} has no header, and is not read. If it is to count, put it under ${ours}.`,
  ),
  classFromHeading: information((heading: string) => t`Her class is from the heading ${shown(heading)}.`),
  unusedHeading: warning(
    (heading: string) =>
      t`The heading ${shown(heading)} parts no boats from those above it. To score classes apart, add a Class column.`,
  ),
  takenAsHeading: warning(
    (text: string) =>
      t`The row with only ${shown(text)} is taken as a heading or a remark. If she is a boat, give her a sail number or a code.`,
  ),
  unreadRemark: warning(
    (text: string) =>
      t`The remark ${shown(text)} is not read. Check that the boats have the codes that it speaks of.`,
  ),
  startInHeading: warning(
    (heading: string) =>
      t`The time in the heading ${shown(heading)} is not read. Give her start in a Start column.`,
  ),
  secondHeader: fault(
    (header: Cell) =>
      t`The table has a second header row, with ${shown(header)}, which differs from the first. Make one table of it, or two.`,
  ),
  takenAsBoat: warning(
    (text: string) =>
      t`${shown(text)} is alone in its row, and counts as an entry. If she is a boat, give her the code DNC; if it is a heading, end it with a colon.`,
  ),
  liesAcross: fault(
    () =>
      t`The table's headers run down its side. Copy it, and paste it with Transpose, so that each row is a boat.`,
  ),
  repeatedColumn: fault((header: string) => t`The table has two ${header} columns. Rename or remove one.`),
  tooManyRows: fault(
    (limit: number) => t`The table has more than ${limit} rows, which is the most that can be read.`,
  ),
  tooManyCells: fault(
    (limit: number) => t`The table has more than ${limit} cells, which is the most that can be read.`,
  ),
  unknownColumn: fault(
    (name: string, nearest: string) =>
      t`There is no result column ${shown(name)}. Did you mean "${nearest}"?`,
  ),

  settingsShape: fault(() => t`Settings must be a range of two columns: name and value.`),
  unknownSetting: fault(
    (name: Cell, nearest: string) => t`There is no setting ${shown(name)}. Did you mean "${nearest}"?`,
  ),
  unnamedSetting: fault((value: Cell) => t`The setting with the value ${shown(value)} has no name.`),
  repeatedSetting: fault((name: string) => t`The setting ${name} is given twice, with different values.`),

  unknownBoat: fault((boat: Cell) => t`No boat matches ${shown(boat)}.`),
  ambiguousBoat: fault(
    (boat: Cell, candidates: readonly string[]) =>
      t`${shown(boat)} is ambiguous: it fits ${candidates.slice(0, 5).join(", ")}.`,
  ),

  emptyFile: fault(() => t`The file is empty. Save or download it again.`),
  fileTooLarge: fault(
    (megabytes: number) => t`The file is larger than ${megabytes} MB, which is the most that can be read.`,
  ),
  workbookFile: fault(() => t`This is a workbook or a zip archive, not a text file.`),
  pdfFile: fault(
    () => t`This is a PDF, which can't be read as a file. Open it, copy its table and paste that.`,
  ),
  scorerFile: fault(
    () => t`This is an ORC Scorer file (.orcsc), not a table. Only the certificates in it can be imported.`,
  ),
  sailwaveFile: fault(
    () =>
      t`This is a Sailwave series (.blw), not a table. Open it under Sailwave files in the pane, or with scratchsheet series.`,
  ),
  markupFile: fault(
    (format: string) => t`This file is ${format}, not a table. Choose a CSV file or an .xlsx workbook.`,
  ),
  binaryFile: fault(() => t`This is not a text file. Choose a file saved as text, such as CSV.`),
  damagedLetter: warning(
    (line: number, text: string) =>
      t`Line ${line} has a character that can't be read, in ${shown(text)}. Type it again, and save the file as UTF-8.`,
  ),
  otherCodePage: warning(
    (line: number, text: string) =>
      t`Line ${line} reads ${shown(text)}, so the file seems to be in another alphabet's code page. Save it as UTF-8.`,
  ),
  openQuote: fault(
    (row: number) =>
      t`Row ${row} has a quotation mark that is never closed. The file may be cut off: save or download it again.`,
  ),
});
