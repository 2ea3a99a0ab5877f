import type { Value } from "../../src/tables/cells";
import type { Format } from "../../src/tables/results";

/** A worksheet described as plain data. Rows and columns count from 0; widths are in characters. */
export interface SheetPlan {
  /** The wanted name. A sheet of the user's is never overwritten: ours then gets a number after its name. */
  name: string;
  blocks: Block[];
  /** For columns that no table gives a width, by column. */
  widths?: Record<number, number>;
  hiddenColumns?: readonly number[];
  /** In points, by row. */
  heights?: Record<number, number>;
  /** How many rows and columns stay in view. */
  freeze?: { rows: number; columns: number };
  gridlines?: boolean;
  /** Its sentences quote the workbook's dates, so it needs the warning of date-warning.ts without a date format. */
  datesInText?: boolean;
  print?: { landscape?: boolean; onePage?: boolean; narrowMargins?: boolean; titleRow?: number };
}

/** Only this is ever run by Excel. A plain string is always written as text, whatever it starts with. */
export interface Formula {
  /** In English, with commas. `{Name}` is the final name of the table or range that a plan calls Name. */
  formula: string;
  /** Its result is a table, so something is wrong if it fills only its own cell. */
  spills?: boolean;
}

export type Content = Value | Formula;

export interface Place {
  row: number;
  column: number;
}

export interface Area extends Place {
  rows: number;
  columns: number;
}

/** The looks that our sheets share; styles.ts says what each is. */
export type StyleName =
  | "title"
  | "banner"
  | "figure"
  | "stamp"
  | "heading"
  | "remark"
  | "header"
  | "band"
  | "otherBand"
  | "input"
  | "result"
  | "strong"
  | "warning"
  | "quiet"
  | "ruled"
  | "toSign"
  | "firstOfGroup"
  | "firstOfSection";

export interface Look {
  style?: StyleName;
  format?: Format;
  /** Excel's own code, for a format that `format` can't say. */
  numberFormat?: string;
  align?: "Left" | "Center" | "Right";
  wrap?: boolean;
  /** What is too wide for its column gets smaller, and is not cut off. */
  shrink?: boolean;
}

export interface Validation {
  /** Shown when the cell is selected. */
  hint?: { title: string; message: string };
  rule?: { list: readonly string[] } | { min: number; max: number; whole?: boolean } | "date";
  /** Shown when the rule is broken. It warns and never stops, as the readers take more than a rule can say. */
  warning?: string;
}

export interface TableColumn extends Look {
  header: string;
  width?: number;
  validation?: Validation;
  /** Makes it a calculated column: every row has this formula, written as a `Formula` is, and so will each new row. */
  formula?: string;
}

export interface ResultShape {
  /** In English. Where `columns` is given, only the first ones, which never move. */
  headers: readonly string[];
  /** How many are formatted. */
  rows: number;
  /** For a result that gains columns before its Notes: how many are formatted. */
  columns?: number;
  /** An empty cell above it, which can tell of the second row that needs action. */
  secondNoteAt?: Place;
}

/** A look that cells have while a formula is true. It is written for the first cell, without its equals sign. */
export interface Condition {
  formula: string;
  style?: StyleName;
  numberFormat?: string;
}

/** Cells with contents. */
export interface CellsBlock extends Place, Look {
  kind: "cells";
  values: Content[][];
  /** Joins this many columns into one cell, for a block of one cell. */
  across?: number;
  /** For a formula that gives a result's header: what notes.ts needs to know of that result. */
  result?: ResultShape;
}

/** A look, a validation or a defined name for cells that are empty, spilled into, or filled by another block. */
export interface AreaBlock extends Area, Look {
  kind: "area";
  validation?: Validation;
  /** A cell that contains this text is shown as a warning. */
  alert?: string;
  when?: readonly Condition[];
  /** A workbook-wide name, which follows the sheet when it is renamed. */
  name?: string;
}

/** An Excel table, with its header at the place. Without rows it gets one empty row. */
export interface TableBlock extends Place {
  kind: "table";
  name: string;
  columns: TableColumn[];
  rows: Value[][];
}

export type Block = CellsBlock | AreaBlock | TableBlock;
