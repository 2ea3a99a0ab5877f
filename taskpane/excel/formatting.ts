import { numberFormat } from "../../src/tables/appearance";
import type { Look, SheetPlan, TableColumn, Validation } from "../sheets/plan";
import { type Style, STYLES } from "../sheets/styles";

/** A character of Excel's default font is 7 pixels, and a column has 5 more. */
const POINTS_PER_CHARACTER = 5.25;
const COLUMN_PADDING = 3.75;
/** Excel refuses longer texts in a validation. */
const MOST_IN_TITLE = 32;
const MOST_IN_HINT = 255;
const MOST_IN_ALERT = 225;
/** Office.js documents no way to say "as many pages as it takes". */
const MOST_PAGES = 1000;
/** One centimetre, in points. */
const NARROW_MARGIN = 28;

function applyStyle(
  { format }: Excel.Range,
  { bold, italic, size, color, fill, rule }: Style,
  rows: number,
): void {
  if (bold) format.font.bold = true;
  if (italic) format.font.italic = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (!rule) return;
  for (const edge of rows > 1 ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const)) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = rule;
  }
}

export function applyLook(range: Excel.Range, look: Look, rows: number): void {
  const { style, format, align, wrap, shrink } = look;
  const code = look.numberFormat ?? (format === undefined ? undefined : numberFormat(format));
  if (style) applyStyle(range, STYLES[style], rows);
  if (code) range.numberFormat = [[code]];
  if (shrink) range.format.shrinkToFit = true;
  if (align) range.format.horizontalAlignment = align;
  if (wrap) {
    range.format.wrapText = true;
    range.format.verticalAlignment = "Top";
  }
}

function validationRule(rule: NonNullable<Validation["rule"]>): Excel.DataValidationRule {
  if (rule === "date") return { date: { operator: "GreaterThan", formula1: "1950-01-01" } };
  if ("list" in rule) return { list: { inCellDropDown: true, source: rule.list.join(",") } };
  const between = { operator: "Between", formula1: rule.min, formula2: rule.max } as const;
  return rule.whole ? { wholeNumber: between } : { decimal: between };
}

function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export function applyValidation({ dataValidation }: Excel.Range, { hint, rule, warning }: Validation): void {
  const title = shortened(hint?.title ?? "", MOST_IN_TITLE);
  // Excel refuses a rule for cells whose present rules differ.
  dataValidation.clear();
  if (rule) {
    dataValidation.rule = validationRule(rule);
    const message = shortened(warning ?? "", MOST_IN_ALERT);
    dataValidation.errorAlert = { showAlert: Boolean(warning), style: "Warning", title, message };
  }
  if (hint)
    dataValidation.prompt = { showPrompt: true, title, message: shortened(hint.message, MOST_IN_HINT) };
}

function setWidth(range: Excel.Range, characters: number): void {
  range.format.columnWidth = characters * POINTS_PER_CHARACTER + COLUMN_PADDING;
}

/** Formats the body of table columns that stand side by side. Neighbours that look alike share one range. */
export function formatColumns(
  sheet: Excel.Worksheet,
  columns: readonly TableColumn[],
  body: { row: number; column: number; rows: number },
): void {
  const looks = columns.map((column) => JSON.stringify({ ...column, header: "" }));
  for (let first = 0, next = 1; first < columns.length; first = next++) {
    while (looks[next] === looks[first]) next++;
    const range = sheet.getRangeByIndexes(body.row, body.column + first, body.rows, next - first);
    const { width, validation } = columns[first];
    applyLook(range, columns[first], body.rows);
    if (width) setWidth(range, width);
    if (validation) applyValidation(range, validation);
  }
}

export function setSizes(sheet: Excel.Worksheet, { widths, heights, hiddenColumns = [] }: SheetPlan): void {
  for (const [column, width] of Object.entries(widths ?? {})) {
    setWidth(sheet.getRangeByIndexes(0, Number(column), 1, 1), width);
  }
  for (const column of hiddenColumns) sheet.getRangeByIndexes(0, column, 1, 1).columnHidden = true;
  for (const [row, height] of Object.entries(heights ?? {})) {
    sheet.getRangeByIndexes(Number(row), 0, 1, 1).format.rowHeight = height;
  }
}

/** Freezing also activates the sheet. */
export function setView(sheet: Excel.Worksheet, { freeze, gridlines }: SheetPlan): void {
  if (freeze?.columns) sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, freeze.rows, freeze.columns));
  else if (freeze) sheet.freezePanes.freezeRows(freeze.rows);
  if (gridlines === false) sheet.showGridlines = false;
}

export function setPage(sheet: Excel.Worksheet, { print }: SheetPlan): void {
  if (!print) return;
  sheet.pageLayout.orientation = print.landscape ? "Landscape" : "Portrait";
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: print.onePage ? 1 : MOST_PAGES };
  if (print.narrowMargins) sheet.pageLayout.leftMargin = sheet.pageLayout.rightMargin = NARROW_MARGIN;
  if (print.titleRow !== undefined)
    sheet.pageLayout.setPrintTitleRows(`$${print.titleRow + 1}:$${print.titleRow + 1}`);
}
