import { NOTES, type ResultTable } from "../../src/tables/results";
import { phrase, translate } from "../../src/text/language";
import { INFORMATION_SIGN } from "../../src/text/notes";
import { cellAddress } from "../../src/xlsx/address";
import { resultColumns } from "../sheets/columns";
import type { AreaBlock, SheetPlan, TableColumn } from "../sheets/plan";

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

/** Later imports add rows. */
const SPARE_ROWS = 500;

/** Notes is the last of nearly 200 columns, so a row that needs action is marked where it names the boat. */
function marks({ columns, rows }: ResultTable): AreaBlock {
  const notes = `$${cellAddress(
    1,
    columns.findIndex(({ header }) => header === NOTES.header),
  )}`;
  const formula = `AND(${notes}<>"",LEFT(${notes})<>"${INFORMATION_SIGN}")`;
  const area = { row: 1, column: 0, rows: rows.length + SPARE_ROWS, columns: BOAT_COLUMNS };
  return { kind: "area", ...area, when: [{ formula, style: "stamp" }] };
}

/** One table from A1, with its header and the columns that name the boat always in view. */
export function certificatesSheet({ columns, rows }: ResultTable, names = CERTIFICATES): SheetPlan {
  return {
    name: translate(names.sheet),
    freeze: { rows: 1, columns: BOAT_COLUMNS },
    print: { landscape: true, titleRow: 0 },
    blocks: [
      { kind: "table", name: names.table, row: 0, column: 0, columns: certificateColumns(columns), rows },
      marks({ columns, rows }),
    ],
  };
}
