// A sheet's part. The file format fixes the order of its elements.
import { type Area, areaAddress, cellAddress } from "../address";
import { storedFormula } from "../formulas";
import {
  type Highlight,
  type PageLayout,
  PIXELS_PER_DIGIT,
  PIXELS_PER_POINT,
  type Sheet,
  USUAL_MARGINS,
  type Validation,
} from "../workbook";
import { sheetDataXml, type Writing } from "./cells";
import { colorXml } from "./styles";
import { counted, element, escaped, MAIN, OFFICE } from "./xml";

/** Excel calls a file damaged if a validation's texts are longer. */
const LONGEST = { title: 32, message: 255, list: 257 };

function digits(pixels: number): number {
  return Math.floor((pixels / PIXELS_PER_DIGIT) * 256) / 256;
}

function addresses(areas: readonly Area[]): string {
  return areas.map(areaAddress).join(" ");
}

function usedArea({ cells }: Sheet): Area {
  const endColumn = cells.reduce((most, { column }) => Math.max(most, column), 0);
  return { startRow: 0, startColumn: 0, endRow: cells.at(-1)?.row ?? 0, endColumn };
}

function viewXml({ frozen: { rows, columns }, hidesGridLines }: Sheet, isActive: boolean): string {
  const activePane = rows ? (columns ? "bottomRight" : "bottomLeft") : "topRight";
  const split = { xSplit: columns || undefined, ySplit: rows || undefined };
  const pane = element("pane", {
    ...split,
    topLeftCell: cellAddress(rows, columns),
    activePane,
    state: "frozen",
  });
  const view = { showGridLines: hidesGridLines ? 0 : undefined, tabSelected: isActive, workbookViewId: 0 };
  return element("sheetViews", {}, element("sheetView", view, rows || columns ? pane : ""));
}

function columnsXml({ columns, usualSize }: Sheet, { styles }: Writing): string {
  const items = columns.map(({ start, end, size, isHidden, style }) =>
    element("col", {
      min: start + 1,
      max: end + 1,
      width: digits(size ?? usualSize.width),
      style: style && styles.ofCell(style),
      hidden: isHidden,
      customWidth: size !== undefined,
    }),
  );
  return items.length > 0 ? element("cols", {}, items.join("")) : "";
}

function highlightXml(
  { areas, formula, style, stops }: Highlight,
  at: number,
  writing: Writing,
): string | undefined {
  const stored = storedFormula(formula, writing.addInFunctions);
  if (!stored) return undefined;
  const rule = {
    type: "expression",
    dxfId: writing.styles.ofHighlight(style),
    priority: at + 1,
    stopIfTrue: stops,
  };
  const xml = element("cfRule", rule, element("formula", {}, escaped(stored.text)));
  return element("conditionalFormatting", { sqref: addresses(areas) }, xml);
}

function validationXml(
  { areas, type, operator, formulas, allowsBlank, prompt, alert }: Validation,
  writing: Writing,
): string | undefined {
  const stored = formulas.map((formula) => storedFormula(formula, writing.addInFunctions)?.text);
  if (stored.some((text) => text === undefined || (text[0] === '"' && text.length > LONGEST.list)))
    return undefined;
  const attributes = {
    type,
    errorStyle: alert?.style,
    operator,
    allowBlank: allowsBlank,
    showInputMessage: Boolean(prompt),
    showErrorMessage: Boolean(alert),
    errorTitle: alert?.title.slice(0, LONGEST.title) || undefined,
    error: alert?.message.slice(0, LONGEST.message) || undefined,
    promptTitle: prompt?.title.slice(0, LONGEST.title) || undefined,
    prompt: prompt?.message.slice(0, LONGEST.message) || undefined,
    sqref: addresses(areas),
  };
  return element(
    "dataValidation",
    attributes,
    stored.map((text, at) => element(`formula${at + 1}`, {}, escaped(text!))).join(""),
  );
}

function pageXml({ margins, paper, scale, fit, orientation }: PageLayout): string {
  const setup = { paperSize: paper, scale, fitToWidth: fit?.wide, fitToHeight: fit?.tall, orientation };
  const isSet = Object.values(setup).some((value) => value !== undefined);
  return (
    element("pageMargins", { ...USUAL_MARGINS, ...margins }) + (isSet ? element("pageSetup", setup) : "")
  );
}

/** Its tables are linked as rId1, rId2 and so on, and then its pictures. */
export function sheetXml(sheet: Sheet, isActive: boolean, writing: Writing): string {
  const { name, usualSize, page } = sheet;
  const highlights = sheet.highlights.map((highlight, at) => highlightXml(highlight, at, writing));
  const validations = sheet.validations.map((validation) => validationXml(validation, writing));
  if (highlights.includes(undefined)) writing.losses.add("highlights", name);
  if (validations.includes(undefined)) writing.losses.add("validations", name);
  const parts = [
    element(
      "sheetPr",
      {},
      colorXml("tabColor", sheet.tabColor) + (page.fit ? element("pageSetUpPr", { fitToPage: true }) : ""),
    ),
    element("dimension", { ref: areaAddress(usedArea(sheet)) }),
    viewXml(sheet, isActive),
    element("sheetFormatPr", {
      defaultColWidth: digits(usualSize.width),
      defaultRowHeight: usualSize.height / PIXELS_PER_POINT,
    }),
    columnsXml(sheet, writing),
    sheetDataXml(sheet, writing),
    counted(
      "mergeCells",
      sheet.merges.map((area) => element("mergeCell", { ref: areaAddress(area) })),
    ),
    highlights.join(""),
    counted(
      "dataValidations",
      validations.filter((xml) => xml !== undefined),
    ),
    pageXml(page),
    sheet.pictures?.length ? element("drawing", { "r:id": `rId${sheet.tables.length + 1}` }) : "",
    counted(
      "tableParts",
      sheet.tables.map((_, at) => element("tablePart", { "r:id": `rId${at + 1}` })),
    ),
  ];
  return element("worksheet", { xmlns: MAIN, "xmlns:r": `${OFFICE}/relationships` }, parts.join(""));
}
