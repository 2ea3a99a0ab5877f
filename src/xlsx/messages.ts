import { t } from "../text/language";
import { declareNotes, fault, warning } from "../text/notes";

function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(", ");
}

/** What can be wrong with a workbook's file. */
export const messages = declareNotes("workbook", {
  oldWorkbook: fault(
    () =>
      t`This is an Excel 97–2003 workbook (.xls), which can't be read. Open it in Excel or LibreOffice, and save it as .xlsx.`,
  ),
  otherWorkbook: fault(
    (extension: string) =>
      t`This is a spreadsheet in the ${extension} format, which can't be read. Open it in the program that made it, and save or export it as .xlsx.`,
  ),
  password: fault(
    () =>
      t`This workbook is protected by a password. Open it in Excel, remove the password under File > Info > Protect Workbook, and save a copy.`,
  ),
  otherDocument: fault(() => t`This is a document or a presentation, not a workbook. Choose an .xlsx file.`),
  archive: fault(
    () => t`This is a zip archive, not a workbook. Unpack it, and choose a file from inside it.`,
  ),
  notAWorkbook: fault(
    () =>
      t`This is not an .xlsx workbook. Open it in Excel or LibreOffice, and save it as an Excel workbook (.xlsx).`,
  ),
  cutOff: fault(
    () => t`This workbook is cut off: the end of its file is missing. Download, copy or save it again.`,
  ),
  damaged: fault(
    () =>
      t`This workbook is damaged. Download or copy it again, or let Excel repair it and save it as .xlsx.`,
  ),

  tooLarge: fault(
    (megabytes: number) =>
      t`This workbook unpacks to more than ${megabytes} MB, which is the most that can be read. Copy the sheets that you need to a new workbook.`,
  ),
  tooManyCells: fault(
    (limit: number) =>
      t`This workbook has more than ${limit} cells, which is the most that can be read. Copy the cells that you need to a new workbook.`,
  ),
  tooIntricate: fault(
    (texts: number) =>
      t`This workbook has more than ${texts} different texts, or as many formats or rules, which is the most that can be read. Copy the cells that you need to a new workbook.`,
  ),

  noCells: fault(() => t`Every sheet of this workbook is empty. Choose another file.`),
  severalSheets: fault(
    (sheets: readonly string[]) => t`Several sheets could hold the table: ${quoted(sheets)}.`,
  ),
  noSheetHolds: fault(
    (sheets: readonly string[]) =>
      t`No sheet has the columns that are needed. Check the header row. The sheets are: ${quoted(sheets)}.`,
  ),
  noSuchSheet: fault(
    (wanted: string, sheets: readonly string[]) =>
      t`The workbook has no sheet "${wanted}". Its sheets are: ${quoted(sheets)}.`,
  ),
  hiddenSheet: warning(
    (sheet: string) =>
      t`Only the hidden sheet "${sheet}" has the table. If it is the right one, unhide it. If not, check the other sheets' headers and rows.`,
  ),
  noResults: warning(
    (sheet: string, cell: string) =>
      t`Sheet "${sheet}" has formulas that were saved without their results, the first in ${cell}. Open the workbook in Excel, and save it again. In LibreOffice, choose Data > Calculate > Recalculate Hard first.`,
  ),

  textTooLong: fault(
    (sheet: string, cell: string, limit: number) =>
      t`Cell ${cell} of sheet "${sheet}" has more than ${limit} characters, which is the most that a workbook can hold. Shorten it.`,
  ),
});
