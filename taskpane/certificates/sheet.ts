import type { ResultTable } from "../../src/tables/results";
import { phrase, translate } from "../../src/text/language";
import { resultColumns } from "../sheets/columns";
import type { SheetPlan, TableColumn } from "../sheets/plan";

export const CERTIFICATES = { sheet: phrase("Certificates"), table: "Certificates" };

/** The made-up boats have a sheet and a table of their own, which no import writes to. */
export const SAMPLE_FLEET = { sheet: phrase("Sample fleet"), table: "SampleFleet" };

/** Ref, Sail and Boat. */
const BOAT_COLUMNS = 3;

const WIDTHS: Record<string, number> = { Ref: 16, Sail: 13 };

export function certificateColumns(headings: ResultTable["columns"]): TableColumn[] {
  return resultColumns(headings).map((column) => ({
    ...column,
    width: WIDTHS[column.header] ?? column.width,
  }));
}

/** One table from A1, with its header and the columns that name the boat always in view. */
export function certificatesSheet({ columns, rows }: ResultTable, names = CERTIFICATES): SheetPlan {
  return {
    name: translate(names.sheet),
    freeze: { rows: 1, columns: BOAT_COLUMNS },
    print: { landscape: true, titleRow: 0 },
    blocks: [
      { kind: "table", name: names.table, row: 0, column: 0, columns: certificateColumns(columns), rows },
    ],
  };
}
