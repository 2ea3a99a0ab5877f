import { parseArea } from "../../src/xlsx/references";
import { sheetOf } from "../support/xlsx";

export const at = (address: string) => parseArea(address)!;

export const AWKWARD_TEXTS = [
  "=1+1",
  "+BRAVISSIMO",
  "04590004860",
  "TRUE",
  "#N/A",
  "1.5.2026",
  " two  spaces ",
  "line\nbreak\r\nand\ttab",
  '<b> & "quotes"',
  "_x000A_",
  "bell\u0007",
  "Ærø ⛵ 帆船 🏁",
];

const HEADER = { bold: true, color: "#FFFFFF", fill: "#17365D", horizontal: "center", wrap: true };
const ODD = {
  font: "Georgia",
  size: 14,
  italic: true,
  underline: true,
  strike: true,
  vertical: "top",
  rotation: -45,
  borders: { left: { line: "thin", color: "#D9D9D9" }, bottom: { line: "double", color: "#000000" } },
};

/** A workbook with one of everything that the reader and the writer know. */
export function everyFeature() {
  const fleet = sheetOf(
    "Jo's fleet",
    [
      [{ value: "Register", style: ODD }],
      [
        "Boat",
        "LOA\n(m)",
        "Weighed",
        "",
        { formula: "OMR_FLEET(Boats[#All])", value: "Boat", spill: at("E2:F4") },
        { value: "OMR", isSpilled: true },
      ],
      [
        "Kiwi",
        9.125,
        { value: 46023, style: { format: "yyyy-mm-dd" } },
        "",
        { value: "Kiwi", isSpilled: true },
        { value: 0.85, isSpilled: true },
      ],
      ["Tui", 0, { style: HEADER }, "", { value: "Tui", isSpilled: true }, { value: "", isSpilled: true }],
      ["Total", { formula: "SUBTOTAL(109,B3:B4)", value: 9.125 }],
    ],
    {
      columns: [
        { start: 0, end: 0, size: 159 },
        { start: 1, end: 2, size: 61, style: { format: "0.000" } },
        { start: 7, end: 7, isHidden: true },
        { start: 8, end: 9, isHidden: true, size: 90 },
      ],
      rows: [
        { start: 0, end: 0, size: 40 },
        { start: 8, end: 9, isHidden: true },
      ],
      merges: [at("A1:C1")],
      frozen: { rows: 2, columns: 1 },
      tables: [
        {
          name: "Boats",
          area: at("A2:C4"),
          headers: ["Boat", "LOA\n(m)", "Weighed"],
          hasTotals: true,
          hasFilterButtons: true,
          style: "TableStyleLight1",
        },
      ],
      validations: [
        {
          areas: [at("A3:A4"), at("A9")],
          type: "list",
          formulas: ['"Kiwi,Tui"'],
          allowsBlank: true,
          prompt: { title: "Boat", message: "Her name.\nRequired." },
        },
        {
          areas: [at("B3:B4")],
          type: "decimal",
          operator: "between",
          formulas: ["3", "40"],
          allowsBlank: false,
          alert: { title: "LOA", message: "3 to 40 m", style: "warning" },
        },
      ],
      highlights: [
        {
          areas: [at("E3:F4")],
          formula: '$F3=""',
          style: { bold: true, color: "#A4262C", fill: "#FDE7E9" },
          stops: true,
        },
        { areas: [at("A3:A4")], formula: "B3>10", style: { strike: true }, stops: false },
      ],
      page: {
        orientation: "landscape",
        paper: 9,
        margins: { left: 0.5 },
        fit: { wide: 1, tall: 0 },
        printArea: at("A1:F5"),
        titleRows: at("2:2"),
      },
      hidesGridLines: true,
      tabColor: "#00B050",
    },
  );
  const values = sheetOf(
    "Values",
    [
      AWKWARD_TEXTS,
      [true, false, -1e-9, 1.7976931348623157e308, 0.1 + 0.2, { value: "#N/A", isError: true }],
      [
        { formula: "1/0", value: "#DIV/0!", isError: true },
        { formula: 'IF(A2," a","")', value: " a" },
        { formula: "A2=B2", value: false },
      ],
    ],
    { isHidden: true, page: { scale: 80 } },
  );
  return {
    sheets: [values, fleet],
    activeSheet: 1,
    font: { name: "Arial", size: 10 },
    names: [
      { name: "Lengths", formula: "'Jo''s fleet'!$B$3:$B$4" },
      { name: "First", formula: "Values!$A$1", sheet: "Values" },
    ],
    properties: { "Scratchsheet format": 1, Club: "R&YC", Checked: true, Factor: 0.5 },
  } as never;
}
