import { storedFormula } from "../formulas";
import { Losses } from "../losses";
import { fixedAddress } from "../references";
import type { Content, DefinedName, Sheet, Workbook } from "../workbook";
import { packed, type Part } from "./archive";
import type { Writing } from "./cells";
import { drawingPart } from "./pictures";
import { sheetXml } from "./sheet";
import { StyleSheet } from "./styles";
import { tableXml, withSoundTables } from "./tables";
import { element, escaped, MAIN, Numbering, OFFICE } from "./xml";

/** What a cell's cm="1" points to: its array formula is a dynamic one, which may spill further or less far. */
const DYNAMIC_ARRAYS =
  `<metadata xmlns="${MAIN}" xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">` +
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" ' +
  'pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" ' +
  'coerce="1" cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>' +
  '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext>' +
  '</extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>';

/** Every custom property has this format. */
const CUSTOM_PROPERTY = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";

/** The newest calculation engine's number. With a lower one, Excel would calculate afresh as it opens the file. */
const CALCULATION_ENGINE = 191029;

function printNames({ name: sheet, page: { printArea, titleRows } }: Sheet): DefinedName[] {
  return Object.entries({ "_xlnm.Print_Area": printArea, "_xlnm.Print_Titles": titleRows }).flatMap(
    ([name, area]) => (area ? [{ name, sheet, formula: fixedAddress(area, sheet) }] : []),
  );
}

function workbookXml({ sheets, names, activeSheet }: Workbook, { addInFunctions }: Writing): string {
  const entries = sheets.map(({ name, isHidden }, at) =>
    element("sheet", {
      name,
      sheetId: at + 1,
      state: isHidden ? "hidden" : undefined,
      "r:id": `rId${at + 1}`,
    }),
  );
  const defined = [...sheets.flatMap(printNames), ...names].map(({ name, formula, sheet }) => {
    const place = sheets.findIndex((each) => each.name === sheet);
    const stored = storedFormula(formula, addInFunctions)?.text || "#REF!";
    return element("definedName", { name, localSheetId: place < 0 ? undefined : place }, escaped(stored));
  });
  const parts = [
    element("workbookPr"),
    element("bookViews", {}, element("workbookView", { activeTab: activeSheet })),
    element("sheets", {}, entries.join("")),
    defined.length > 0 ? element("definedNames", {}, defined.join("")) : "",
    element("calcPr", { calcId: CALCULATION_ENGINE }),
  ];
  return element("workbook", { xmlns: MAIN, "xmlns:r": `${OFFICE}/relationships` }, parts.join(""));
}

function propertyType(value: Content): string {
  if (typeof value === "number") return value === (value | 0) ? "i4" : "r8";
  return typeof value === "boolean" ? "bool" : "lpwstr";
}

function propertiesXml({ properties }: Workbook): string {
  const items = Object.entries(properties).map(([name, value], at) => {
    const typed = element(`vt:${propertyType(value)}`, {}, escaped(String(value)));
    return element("property", { fmtid: CUSTOM_PROPERTY, pid: at + 2, name }, typed);
  });
  const namespaces = { xmlns: `${OFFICE}/custom-properties`, "xmlns:vt": `${OFFICE}/docPropsVTypes` };
  return element("Properties", namespaces, items.join(""));
}

function textsXml({ items }: Numbering): string {
  const entries = items.map((text) =>
    element("t", { "xml:space": /^\s|\s$|\n/.test(text) && "preserve" }, escaped(text)),
  );
  return element(
    "sst",
    { xmlns: MAIN, uniqueCount: items.length },
    entries.map((entry) => `<si>${entry}</si>`).join(""),
  );
}

function sheetParts({ sheets, activeSheet }: Workbook, writing: Writing): Part[] {
  let tables = 0;
  return sheets.map(withSoundTables).map((sheet, at) => ({
    kind: "worksheet",
    path: `xl/worksheets/sheet${at + 1}.xml`,
    xml: sheetXml(sheet, at === activeSheet, writing),
    parts: [
      ...sheet.tables.map((table): Part => {
        const id = ++tables;
        return { kind: "table", path: `xl/tables/table${id}.xml`, xml: tableXml(table, id, sheet, writing) };
      }),
      ...(sheet.pictures?.length ? [drawingPart(sheet.pictures, at + 1)] : []),
    ],
  }));
}

/**
 * The bytes of an .xlsx file. `addInFunctions` are the names of the custom functions that its formulas may call.
 * What can't be written is added to `losses`.
 */
export function writeWorkbook(
  workbook: Workbook,
  addInFunctions: ReadonlySet<string> = new Set(),
  losses = new Losses(),
): Uint8Array {
  const writing = {
    styles: new StyleSheet(workbook.font),
    texts: new Numbering(),
    addInFunctions,
    losses,
    hasArrays: false,
  };
  // The sheets come first, as they gather the styles and the texts.
  const parts: Part[] = [
    ...sheetParts(workbook, writing),
    { kind: "styles", path: "xl/styles.xml", xml: writing.styles.xml() },
    { kind: "sharedStrings", path: "xl/sharedStrings.xml", xml: textsXml(writing.texts) },
  ];
  if (writing.hasArrays) parts.push({ kind: "sheetMetadata", path: "xl/metadata.xml", xml: DYNAMIC_ARRAYS });
  const program = element(
    "Properties",
    { xmlns: `${OFFICE}/extended-properties` },
    element("Application", {}, "Scratchsheet"),
  );
  return packed([
    { kind: "officeDocument", path: "xl/workbook.xml", xml: workbookXml(workbook, writing), parts },
    { kind: "extended-properties", path: "docProps/app.xml", xml: program },
    { kind: "custom-properties", path: "docProps/custom.xml", xml: propertiesXml(workbook) },
  ]);
}
