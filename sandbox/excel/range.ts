import type { Area } from "../../src/xlsx/address";
import { choose, refuse } from "../errors";
import { checkFocus } from "../faults";
import {
  areaAt,
  bounds,
  COLUMN_LIMIT,
  formatAddress,
  height,
  intersection,
  isWholeColumns,
  isWholeRows,
  mapCells,
  parseAddress,
  ROW_LIMIT,
  width,
} from "../grid/area";
import { calculated } from "../grid/calculation";
import {
  cellCount,
  clearCells,
  enter,
  formatAt,
  formulaAt,
  isEmptyAt,
  onGrid,
  setStyle,
  styleEach,
  textAt,
  valueAt,
} from "../grid/cells";
import type { Value } from "../grid/entry";
import { keepingActiveSheet, sheetCalled, writable } from "../grid/sheets";
import { type Direction, shiftCells } from "../grid/shift";
import { followHeaders, tablesOn } from "../grid/tables";
import { api, runOn, type Sheet } from "../grid/univer";
import { ApiObject } from "../office/members";
import { options } from "../options";
import { ConditionalFormatCollection } from "./conditional-format";
import { DataValidation } from "./data-validation";
import { RangeFormat } from "./range-format";
import { Worksheet } from "./worksheet";

/** The most cells that Excel reads at once. */
const CELL_LIMIT = 5_000_000;
const WRONG_SHAPE =
  "The number of rows or columns in the input array doesn't match the size or dimensions of the range.";
const ERROR_VALUE = /^#(N\/A|NAME\?|(VALUE|REF|DIV\/0|NUM|NULL|SPILL|CALC|BUSY)!)$/;

type Input<T> = T | (T | null)[][];

function typeAt(sheet: Sheet, row: number, column: number): string {
  const value = valueAt(sheet, row, column);
  if (typeof value !== "string") return typeof value === "number" ? "Double" : "Boolean";
  if (isEmptyAt(sheet, row, column)) return "Empty";
  return ERROR_VALUE.test(value) ? "Error" : "String";
}

export class Range extends ApiObject {
  constructor(
    readonly sheet: Sheet,
    readonly area: Area,
  ) {
    super();
    sheetCalled(sheet.getSheetId());
  }

  static from(range: Range | string, defaultSheet: Sheet): Range {
    if (range instanceof Range) return range;
    const { sheetName, area } = parseAddress(range);
    return new Range(sheetName ? sheetCalled(sheetName) : defaultSheet, area);
  }

  /** An area that spans the grid stands for whole rows or columns. */
  static fromGrid(sheet: Sheet, area: Area): Range {
    return new Range(sheet, {
      ...area,
      endRow: height(area) === sheet.getMaxRows() ? ROW_LIMIT - 1 : area.endRow,
      endColumn: width(area) === sheet.getMaxColumns() ? COLUMN_LIMIT - 1 : area.endColumn,
    });
  }

  get address(): string {
    return formatAddress(this.sheet.getSheetName(), this.area);
  }

  get rowIndex(): number {
    return this.area.startRow;
  }

  get columnIndex(): number {
    return this.area.startColumn;
  }

  get rowCount(): number {
    return height(this.area);
  }

  get columnCount(): number {
    return width(this.area);
  }

  get worksheet(): Worksheet {
    return new Worksheet(this.sheet);
  }

  get format(): RangeFormat {
    return new RangeFormat(this);
  }

  get dataValidation(): DataValidation {
    return new DataValidation(this);
  }

  get conditionalFormats(): ConditionalFormatCollection {
    return new ConditionalFormatCollection(this);
  }

  get values(): Promise<Value[][] | null> {
    return this.#read(valueAt);
  }

  set values(input: Input<Value>) {
    enter(writable(this.sheet), this.area, this.#rowsOf(input));
    followHeaders(this.sheet, this.area);
  }

  get formulas(): Promise<Value[][] | null> {
    return this.#read((...cell) => formulaAt(...cell) ?? valueAt(...cell));
  }

  set formulas(input: Input<Value>) {
    this.values = input;
  }

  get numberFormat(): Promise<string[][] | null> {
    return this.#read(formatAt);
  }

  set numberFormat(input: Input<string>) {
    if (typeof input === "string") {
      setStyle(writable(this.sheet), this.area, { n: { pattern: input } });
      return;
    }
    const rows = this.#rowsOf(input);
    // Cells that get the very same style are restyled much faster.
    const styles = new Map(
      [...new Set(rows.flat())].map((pattern) => [
        pattern,
        pattern === null ? undefined : { n: { pattern } },
      ]),
    );
    styleEach(writable(this.sheet), this.area, (row, column) =>
      styles.get(rows[row - this.rowIndex][column - this.columnIndex]),
    );
  }

  get text(): Promise<string[][] | null> {
    return this.#read(textAt);
  }

  get valueTypes(): Promise<string[][] | null> {
    return this.#read(typeAt);
  }

  get columnHidden(): boolean {
    return !this.sheet.getSheet().getColVisible(this.columnIndex);
  }

  set columnHidden(hidden: boolean) {
    // Univer's command would select the columns beside them.
    const mutation = hidden ? "sheet.mutation.set-col-hidden" : "sheet.mutation.set-col-visible";
    runOn(writable(this.sheet), mutation, { ranges: [onGrid(this.sheet, this.area)] });
  }

  getCell(row: number, column: number): Range {
    return new Range(this.sheet, areaAt(this.rowIndex + row, this.columnIndex + column));
  }

  getRow(row: number): Range {
    return new Range(this.sheet, areaAt(this.rowIndex + row, this.columnIndex, 1, this.columnCount));
  }

  getColumn(column: number): Range {
    return new Range(this.sheet, areaAt(this.rowIndex, this.columnIndex + column, this.rowCount));
  }

  getEntireRow(): Range {
    return new Range(this.sheet, areaAt(this.rowIndex, 0, this.rowCount, COLUMN_LIMIT));
  }

  getEntireColumn(): Range {
    return new Range(this.sheet, areaAt(0, this.columnIndex, ROW_LIMIT, this.columnCount));
  }

  getBoundingRect(other: Range | string): Range {
    return new Range(this.sheet, bounds(this.area, this.#areaOf(other)));
  }

  getIntersectionOrNullObject(other: Range | string): Range | null {
    const shared = intersection(this.area, this.#areaOf(other));
    return shared && new Range(this.sheet, shared);
  }

  select(): void {
    checkFocus();
    this.sheet.activate().getRange(onGrid(this.sheet, this.area)).activate();
    if (!options.isDrawn) return;
    void api.executeCommand("sheet.command.scroll-to-cell", {
      range: areaAt(this.rowIndex, this.columnIndex),
    });
  }

  clear(applyTo?: string | null): void {
    const [contents, formats] = choose(
      { All: [true, true], Contents: [true, false], Formats: [false, true] },
      applyTo ?? "All",
    );
    clearCells(writable(this.sheet), this.area, { contents, formats });
    if (formats) {
      this.sheet.getRange(onGrid(this.sheet, this.area)).breakApart();
      this.conditionalFormats.clearAll();
    }
    if (contents && formats) this.dataValidation.clear();
    followHeaders(this.sheet, this.area);
  }

  merge(across?: boolean | null): void {
    if (tablesOn(this.sheet).some((table) => intersection(table.getRange(), this.area))) {
      refuse("InvalidOperation", "A table's cells can't be merged.");
    }
    const cells = writable(this.sheet).getRange(onGrid(this.sheet, this.area));
    keepingActiveSheet(() => cells[across ? "mergeAcross" : "merge"]({ isForceMerge: true }));
  }

  async insert(shift: string): Promise<Range> {
    await shiftCells(
      writable(this.sheet),
      this.area,
      choose<Direction>({ Down: "Down", Right: "Right" }, shift),
    );
    return new Range(this.sheet, this.area);
  }

  delete(shift: string): Promise<void> {
    return shiftCells(writable(this.sheet), this.area, choose<Direction>({ Up: "Up", Left: "Left" }, shift));
  }

  /** office.js asks this before it writes a large array in pieces. */
  _ValidateArraySize(rows: number, columns: number): void {
    if (rows !== this.rowCount || columns !== this.columnCount) refuse("InvalidArgument", WRONG_SHAPE);
  }

  #areaOf(other: Range | string): Area {
    const { sheet, area } = Range.from(other, this.sheet);
    return sheet.getSheetId() === this.sheet.getSheetId() ? area : refuse("InvalidArgument");
  }

  get #isUnbounded(): boolean {
    return isWholeColumns(this.area) || isWholeRows(this.area);
  }

  async #read<T>(at: (sheet: Sheet, row: number, column: number) => T): Promise<T[][] | null> {
    if (this.#isUnbounded || cellCount(this.area) > CELL_LIMIT) return null;
    await calculated();
    return mapCells(this.area, (row, column) => at(this.sheet, row, column));
  }

  /** A single value, bare or as [[value]], fills the range; any other array must have its shape. */
  #rowsOf<T extends Value>(input: Input<T>): (T | null)[][] {
    if (this.#isUnbounded) refuse("InvalidArgument", "Whole rows and columns can't be written.");
    const rows = Array.isArray(input) ? input : [[input]];
    if (!rows.every(Array.isArray)) refuse("InvalidArgument", WRONG_SHAPE);
    if (rows.some((row) => row.some((cell) => cell !== null && typeof cell === "object")))
      refuse("InvalidArgument");
    if (rows.length === 1 && rows[0].length === 1) return mapCells(this.area, () => rows[0][0]);
    if (rows.length === 0) refuse("InvalidArgument", WRONG_SHAPE);
    for (const row of rows) this._ValidateArraySize(rows.length, row.length);
    return rows;
  }
}
