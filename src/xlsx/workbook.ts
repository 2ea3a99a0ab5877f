// A workbook as the reader gives it and the writer takes it. Positions count from 0, and dates from 1900.
import type { Area } from "./address";

export interface Workbook {
  sheets: Sheet[];
  activeSheet: number;
  /** The font of every cell whose style names no other. */
  font: { name: string; size: number };
  names: DefinedName[];
  /** The custom document properties. */
  properties: Record<string, Content>;
}

export interface DefinedName {
  name: string;
  formula: string;
  /** The sheet to which the name is local. */
  sheet?: string;
}

export interface Sheet {
  name: string;
  /** Row by row, from the left. */
  cells: SheetCell[];
  columns: Span[];
  rows: Span[];
  /** In pixels. */
  usualSize: { width: number; height: number };
  merges: Area[];
  frozen: { rows: number; columns: number };
  tables: SheetTable[];
  validations: Validation[];
  /** The first has the highest priority. */
  highlights: Highlight[];
  page: PageLayout;
  /** They are written, and never read. */
  pictures?: Picture[];
  isHidden?: boolean;
  hidesGridLines?: boolean;
  tabColor?: string;
}

export interface Picture {
  png: Uint8Array;
  /** What it shows, for those who cannot see it. */
  description: string;
  /** The cell that it starts from. */
  row: number;
  column: number;
  /** In pixels. */
  width: number;
  height: number;
}

export type Content = string | number | boolean;

export interface SheetCell {
  row: number;
  column: number;
  /** What was typed, or a formula's last result. */
  value?: Content;
  /** Whether the value is an error, such as #N/A, and not that text. */
  isError?: boolean;
  /** As the formula bar shows it, without its equals sign. */
  formula?: string;
  /** Whether the formula is one that every spreadsheet knows, and so is stored as it is, and never as an array's. */
  isPlain?: boolean;
  /** The cells that the formula's result fills, if it is an array formula. */
  spill?: Area;
  /** Whether the value comes from another cell's formula. */
  isSpilled?: boolean;
  /** Cells that look alike share one object. */
  style?: Style;
}

/** Neighbouring rows or columns that are alike. */
export interface Span {
  start: number;
  end: number;
  /** In pixels. */
  size?: number;
  isHidden?: boolean;
  style?: Style;
}

export const SIDES = ["left", "right", "top", "bottom"] as const;
export type Side = (typeof SIDES)[number];

/** Colours are #RRGGBB. */
export interface Style {
  format?: string;
  font?: string;
  size?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  color?: string;
  fill?: string;
  /** `line` is the file format's word, such as thin or dashed. */
  borders?: Partial<Record<Side, { line: string; color?: string }>>;
  horizontal?: "left" | "center" | "right";
  vertical?: "top" | "center" | "bottom";
  wrap?: boolean;
  /** Text that is too wide for its column gets smaller. */
  shrink?: boolean;
  /** In degrees, anticlockwise, from -90 to 90. */
  rotation?: number;
}

export const DEFAULT_TABLE_STYLE = "TableStyleMedium2";

export interface SheetTable {
  name: string;
  /** With its header row, and without its totals row. */
  area: Area;
  headers: string[];
  hasTotals: boolean;
  hasFilterButtons: boolean;
  /** One of Excel's table styles, or "" for none. */
  style: string;
}

/** Its words are the file format's. */
export interface Validation {
  areas: Area[];
  /** Such as list, whole, decimal, date or custom. With none, there is only a prompt. */
  type: string;
  operator?: string;
  /** A list's choices are one formula: a range, or a quoted text with commas between them. */
  formulas: string[];
  allowsBlank: boolean;
  prompt?: { title: string; message: string };
  alert?: { title: string; message: string; style: string };
}

/** A conditional format. Its formula is written for the first cell of its first area. */
export interface Highlight {
  areas: Area[];
  formula: string;
  style: Style;
  stops: boolean;
}

export interface PageLayout {
  orientation?: "portrait" | "landscape";
  /** The file format's number for the paper: 1 is Letter and 9 is A4. */
  paper?: number;
  /** In inches. */
  margins?: Partial<Record<Side | "header" | "footer", number>>;
  /** A percentage. */
  scale?: number;
  /** How many pages wide and tall; 0 is as many as it takes. */
  fit?: { wide: number; tall: number };
  printArea?: Area;
  titleRows?: Area;
}

/** Excel's margins, in inches. */
export const USUAL_MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };

/** A column's width is stored in digits of the workbook's font. Excel's usual fonts have digits this wide. */
export const PIXELS_PER_DIGIT = 7;
export const PIXELS_PER_POINT = 96 / 72;

/** A sheet with nothing on it, in Excel's usual sizes. */
export function blankSheet(name: string): Sheet {
  return {
    name,
    cells: [],
    columns: [],
    rows: [],
    usualSize: { width: 64, height: 20 },
    merges: [],
    frozen: { rows: 0, columns: 0 },
    tables: [],
    validations: [],
    highlights: [],
    page: {},
  };
}

/** A workbook of these sheets and nothing else. */
export function workbookOf(sheets: Sheet[]): Workbook {
  return { sheets, activeSheet: 0, font: { name: "Calibri", size: 11 }, names: [], properties: {} };
}
