import { parseValue } from "numfmt";
import { InputError } from "../../tables/input-error";
import { areaAddress, cellAddress, cellArea, cellCount } from "../address";
import { storedFormula, type StoredFormula } from "../formulas";
import { MAX_TEXT_LENGTH } from "../limits";
import type { Losses } from "../losses";
import { messages } from "../messages";
import { PIXELS_PER_POINT, type Sheet, type SheetCell, type Span } from "../workbook";
import type { StyleSheet } from "./styles";
import { element, escaped, type Numbering } from "./xml";

/** What the sheets of a workbook share while it is written. */
export interface Writing {
  styles: StyleSheet;
  texts: Numbering;
  addInFunctions: ReadonlySet<string>;
  losses: Losses;
  hasArrays: boolean;
}

/** A cell can hold only these. Excel saves the newer ones, such as #SPILL!, as #VALUE! too. */
const STORABLE_ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;

/** Whether Excel would make a formula, a number or a date of this text when its cell is edited. */
function needsQuote(text: string): boolean {
  return (
    /^[=+\-@'#]/.test(text) ||
    (text.length < 40 && /\d|^(true|false)$/i.test(text) && Boolean(parseValue(text)))
  );
}

/** A value's type and its XML. Text that a formula gave is stored in the cell, and other text in a list. */
function valueOf(
  { value, isError, formula, isSpilled }: SheetCell,
  texts: Numbering,
): [type?: string, xml?: string] {
  if (value === undefined) return [];
  if (isError) return ["e", STORABLE_ERROR.test(String(value)) ? String(value) : "#VALUE!"];
  if (typeof value === "boolean") return ["b", String(Number(value))];
  if (typeof value === "number") return Number.isFinite(value) ? [undefined, String(value)] : ["e", "#NUM!"];
  return formula !== undefined || isSpilled ? ["str", escaped(value)] : ["s", String(texts.numberOf(value))];
}

function storedIn({ formula, isPlain }: SheetCell, { addInFunctions }: Writing): StoredFormula | undefined {
  if (formula === undefined) return undefined;
  return isPlain ? { text: formula, isArray: false } : storedFormula(formula, addInFunctions);
}

function cellXml(cell: SheetCell, sheetName: string, writing: Writing): string {
  const { row, column, value, formula, style } = cell;
  const address = cellAddress(row, column);
  if (typeof value === "string" && value.length > MAX_TEXT_LENGTH) {
    throw new InputError(messages.textTooLong(sheetName, address, MAX_TEXT_LENGTH));
  }
  const stored = storedIn(cell, writing);
  if (formula !== undefined && !stored) {
    writing.losses.add("unreadableFormulas", `${sheetName}!${address}`);
    return cellXml({ row, column, style, value: `=${formula}` }, sheetName, writing);
  }
  const spill = cell.spill ?? cellArea(row, column);
  const isArray = stored !== undefined && (stored.isArray || cellCount(spill) > 1);
  writing.hasArrays ||= isArray;
  const [type, xml] = valueOf(cell, writing.texts);
  const isQuoted = type === "s" && style?.format !== "@" && needsQuote(String(value));
  const attributes = {
    r: address,
    s: writing.styles.ofCell(style, isQuoted) || undefined,
    t: type,
    cm: isArray,
  };
  const kind = isArray ? { t: "array", ref: areaAddress(spill) } : {};
  const formulaXml = stored ? element("f", kind, escaped(stored.text)) : "";
  const spacing = type === "str" && /^\s|\s$/.test(xml!) ? ' xml:space="preserve"' : "";
  return element("c", attributes, formulaXml + (xml === undefined ? "" : `<v${spacing}>${xml}</v>`));
}

/** The sheet's rows, with their cells. */
export function sheetDataXml({ name, cells, rows: spans }: Sheet, writing: Writing): string {
  const rows = new Map<number, { span?: Span; cells: string[] }>();
  for (const span of spans)
    for (let row = span.start; row <= span.end; row++) rows.set(row, { span, cells: [] });
  for (const cell of cells) {
    if (!rows.has(cell.row)) rows.set(cell.row, { cells: [] });
    rows.get(cell.row)!.cells.push(cellXml(cell, name, writing));
  }
  const xml = [...rows]
    .sort(([a], [b]) => a - b)
    .map(([row, { span, cells }]) => {
      const style = span?.style && { s: writing.styles.ofCell(span.style), customFormat: true };
      const height = span?.size && { ht: span.size / PIXELS_PER_POINT, customHeight: true };
      return element("row", { r: row + 1, ...style, ...height, hidden: span?.isHidden }, cells.join(""));
    });
  return element("sheetData", {}, xml.join(""));
}
