import { PHRF } from "../src/phrf/rule";
import { explainTable, fleetTable } from "../src/register/tables";
import { notesCell } from "../src/text/notes";
import { asCell, asGrid, guarded, spill } from "./support/call";
import { figureOf, spillRegister } from "./support/register";

/**
 * Rates every boat of a PHRF register, with and without spinnaker, showing each adjustment.
 * @customfunction PHRF_FLEET
 * @param register The register, with its header row.
 * @param [settings] Two columns, name and value: Luff excess, Table 4.
 * @param [columns] The headers of the result columns that you want, as a range or as one text with commas. The default is all.
 * @param [row] One boat's row, if the register is only its header row. The result is then her line alone.
 * @returns A header row, then one row for each row of the register.
 */
export function phrfFleet(
  register: unknown[][],
  settings?: unknown[][],
  columns?: unknown[][],
  row?: unknown[][],
): unknown[][] {
  return spillRegister(register, columns, row, (cells) => fleetTable(PHRF, cells, asGrid(settings)));
}

/**
 * One boat's PHRF rating, or another of her figures, from her row of a register. It suits a table's calculated column.
 * @customfunction PHRF_BOAT
 * @param headers The headers of the register's columns.
 * @param row Her cells in those columns.
 * @param [settings] Two columns, name and value: Luff excess, Table 4.
 * @param [column] The header of the figure that you want, such as Notes. The default is her rating.
 * @param [otherHeaders] The headers of more columns, on the other side of this formula.
 * @param [otherRow] Her cells in those other columns.
 * @param [allHeaders] The whole header row, so that a measurement outside those columns is refused.
 * @returns The figure, which is empty if she can't be rated.
 */
export function phrfBoat(
  headers: unknown[][],
  row: unknown[][],
  settings?: unknown[][],
  column?: unknown,
  otherHeaders?: unknown[][],
  otherRow?: unknown[][],
  allHeaders?: unknown[][],
): unknown {
  return figureOf(PHRF, [headers, row, settings, column, otherHeaders, otherRow, allHeaders]);
}

/**
 * What is true of every rating under these settings: which other readings there are. It suits a sheet's heading.
 * @customfunction PHRF_CAVEATS
 * @param [settings] Two columns, name and value: Luff excess, Table 4.
 * @returns The notes, as one text.
 */
export function phrfCaveats(settings?: unknown[][]): string {
  return guarded(() => notesCell(PHRF.caveats(PHRF.readSettings(asGrid(settings)))));
}

/**
 * The steps from one boat's base rating to her PHRF ratings, each with its table.
 * @customfunction PHRF_EXPLAIN
 * @param register The register, with its header row.
 * @param boat Her name or sail number.
 * @param [settings] Two columns, name and value: Luff excess, Table 4.
 * @returns A header row, then one row for each step.
 */
export function phrfExplain(register: unknown[][], boat: unknown, settings?: unknown[][]): unknown[][] {
  return spill(() => explainTable(PHRF, asGrid(register), asCell("Boat", boat), asGrid(settings)));
}
