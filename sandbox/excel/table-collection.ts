import { DEFAULT_TABLE_STYLE } from "../../src/xlsx/workbook";
import { refuse } from "../errors";
import { height, intersection } from "../grid/area";
import { onGrid } from "../grid/cells";
import { writable } from "../grid/sheets";
import { allTables, findTable, lookOf, settleHeaders, tablesOn } from "../grid/tables";
import { book, runOn, type Sheet } from "../grid/univer";
import { ApiObject } from "../office/members";
import { freeName } from "./naming";
import { Range } from "./range";
import { Table } from "./table";

/** The tables of one sheet, or of the workbook. */
export class TableCollection extends ApiObject {
  constructor(private readonly sheet?: Sheet) {
    super();
  }

  get items(): Table[] {
    return (this.sheet ? tablesOn(this.sheet) : allTables()).map((table) => new Table(table.getId()));
  }

  add(address: Range | string, hasHeaders: boolean): Table {
    if (!hasHeaders) refuse("SandboxNotImplemented", "a table without headers");
    const { sheet, area } = Range.from(address, this.sheet ?? book().getActiveSheet());
    // A header alone gets one empty row.
    const range = onGrid(writable(sheet), height(area) > 1 ? area : { ...area, endRow: area.endRow + 1 });
    if (tablesOn(sheet).some((table) => intersection(table.getRange(), range))) {
      refuse("InvalidOperation", "A table can't overlap another table.");
    }
    const tableId = `{${crypto.randomUUID()}}`;
    runOn(sheet, "sheet.mutation.add-table", {
      tableId,
      name: freeName("Table", findTable),
      range,
      header: settleHeaders(sheet, range),
      options: { tableStyleId: lookOf(DEFAULT_TABLE_STYLE) },
    });
    return new Table(tableId);
  }

  getItem(key: string): Table {
    return this.getItemOrNullObject(key) ?? refuse("ItemNotFound");
  }

  getItemOrNullObject(key: string): Table | null {
    const id = findTable(key)?.getId();
    return this.items.find((table) => table.id === id) ?? null;
  }
}
