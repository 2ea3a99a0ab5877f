import { DEFAULT_TABLE_STYLE } from "../../src/xlsx/workbook";
import { refuse } from "../errors";
import { writable } from "../grid/sheets";
import { configure, findTable, type GridTable, headerOf, lookOf, rename, sheetOf } from "../grid/tables";
import { runOn } from "../grid/univer";
import { ApiObject } from "../office/members";
import { checkName } from "./naming";
import { Range } from "./range";
import { TableColumnCollection } from "./table-columns";
import { TableRowCollection } from "./table-rows";
import { Worksheet } from "./worksheet";

export class Table extends ApiObject {
  constructor(private readonly key: string) {
    super();
  }

  get #table(): GridTable {
    return findTable(this.key) ?? refuse("ItemNotFound");
  }

  get id(): string {
    return this.#table.getId();
  }

  get name(): string {
    return this.#table.getDisplayName();
  }

  set name(name: string) {
    checkName(name, this.id);
    writable(sheetOf(this.#table));
    rename(this.#table, name);
  }

  get style(): string {
    return this.#table.getTableMeta()?.style ?? DEFAULT_TABLE_STYLE;
  }

  set style(style: string) {
    if (!/^(TableStyle(Light|Medium|Dark)\d\d?)?$/.test(style)) refuse("InvalidArgument");
    this.#record({ style });
    configure(this.#table, { theme: lookOf(style) });
  }

  get showHeaders(): boolean {
    return this.#table.isShowHeader();
  }

  get showFilterButton(): boolean {
    return this.#table.getTableMeta()?.showFilterButton ?? true;
  }

  set showFilterButton(showFilterButton: boolean) {
    this.#record({ showFilterButton });
  }

  get showTotals(): boolean {
    return this.#table.getTableMeta()?.showTotals ?? false;
  }

  /** The total row is a labelled row directly under the grid's table. */
  set showTotals(showTotals: boolean) {
    if (showTotals === this.showTotals) return;
    const { sheet, area } = this.getDataBodyRange();
    const totals = new Range(sheet, { ...area, startRow: area.endRow + 1, endRow: area.endRow + 1 });
    if (showTotals) totals.getCell(0, 0).values = "Total";
    else totals.clear();
    this.#record({ showTotals });
  }

  get worksheet(): Worksheet {
    return new Worksheet(sheetOf(this.#table));
  }

  get rows(): TableRowCollection {
    return new TableRowCollection(this.#table);
  }

  get columns(): TableColumnCollection {
    return new TableColumnCollection(this.#table);
  }

  getRange(): Range {
    const area = this.#table.getRange();
    return new Range(sheetOf(this.#table), { ...area, endRow: area.endRow + Number(this.showTotals) });
  }

  getHeaderRowRange(): Range {
    return new Range(sheetOf(this.#table), headerOf(this.#table.getRange()));
  }

  getDataBodyRange(): Range {
    const area = this.#table.getRange();
    return new Range(sheetOf(this.#table), { ...area, startRow: area.startRow + 1 });
  }

  /** Deletes the table's cells too. */
  delete(): void {
    const range = this.getRange();
    runOn(writable(range.sheet), "sheet.mutation.delete-table", { tableId: this.id });
    range.clear();
  }

  #record(facts: object): void {
    writable(sheetOf(this.#table));
    this.#table.setTableMeta({ ...this.#table.getTableMeta(), ...facts });
  }
}
