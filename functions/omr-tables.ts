import { headingCaveats } from "../src/omr/caveats";
import { EVENT_DATE, eventTable, readEventDate } from "../src/omr/event";
import { OMR } from "../src/omr/rule";
import { dueRowsTable, weighingTable } from "../src/omr/weighing";
import { explainTable, fleetTable } from "../src/register/tables";
import { notesCell } from "../src/text/notes";
import { flagField, readField } from "../src/tables/fields";
import { asCell, asGrid, guarded, spill } from "./support/call";
import { figureOf, spillRegister } from "./support/register";

const PENALISED = flagField({ header: "Penalised", help: "" });

function asPenalised(given: unknown): boolean | undefined {
  return readField(PENALISED, asCell(PENALISED.header, given));
}

/**
 * Rates every boat of an OMR register, with each figure on the way to her rating.
 * @customfunction OMR_FLEET
 * @param register The register, with its header row.
 * @param [settings] Two columns, name and value: Length factor, Rating date, Crew weight.
 * @param [columns] The headers of the result columns that you want, as a range or as one text with commas. The default is all.
 * @param [row] One boat's row, if the register is only its header row. The result is then her line alone.
 * @returns A header row, then one row for each row of the register.
 */
export function omrFleet(
  register: unknown[][],
  settings?: unknown[][],
  columns?: unknown[][],
  row?: unknown[][],
): unknown[][] {
  return spillRegister(register, columns, row, (cells) => fleetTable(OMR, cells, asGrid(settings)));
}

/**
 * One boat's OMR rating, or another of her figures, from her row of a register. It suits a table's calculated column.
 * @customfunction OMR_BOAT
 * @param headers The headers of the register's columns.
 * @param row Her cells in those columns.
 * @param [settings] Two columns, name and value: Length factor, Rating date, Crew weight.
 * @param [column] The header of the figure that you want, such as Notes. The default is her rating.
 * @param [otherHeaders] The headers of more columns, on the other side of this formula.
 * @param [otherRow] Her cells in those other columns.
 * @param [allHeaders] The whole header row, so that a measurement outside those columns is refused.
 * @returns The figure, which is empty if she can't be rated.
 */
export function omrBoat(
  headers: unknown[][],
  row: unknown[][],
  settings?: unknown[][],
  column?: unknown,
  otherHeaders?: unknown[][],
  otherRow?: unknown[][],
  allHeaders?: unknown[][],
): unknown {
  return figureOf(OMR, [headers, row, settings, column, otherHeaders, otherRow, allHeaders]);
}

/**
 * What is true of every rating under these settings, such as that it is provisional. It suits a sheet's heading.
 * @customfunction OMR_CAVEATS
 * @param [settings] Two columns, name and value: Length factor, Rating date, Crew weight.
 * @param [ownFactors] TRUE if every boat has an LF of her own.
 * @returns The notes, as one text.
 */
export function omrCaveats(settings?: unknown[][], ownFactors?: unknown): string {
  return guarded(() => notesCell(headingCaveats(OMR.readSettings(asGrid(settings)), ownFactors === true)));
}

/**
 * The steps from one boat's measurements to her OMR, each with its clause.
 * @customfunction OMR_EXPLAIN
 * @param register The register, with its header row.
 * @param boat Her name or sail number.
 * @param [settings] Two columns, name and value: Length factor, Rating date, Crew weight.
 * @returns A header row, then one row for each step.
 */
export function omrExplain(register: unknown[][], boat: unknown, settings?: unknown[][]): unknown[][] {
  return spill(() => explainTable(OMR, asGrid(register), asCell("Boat", boat), asGrid(settings)));
}

/**
 * OMR ratings for one event, from the crew and equipment that each boat declares (§6.2, §6.5).
 * @customfunction OMR_EVENT
 * @param register The register, with its header row.
 * @param declarations A table with Boat or Sail, and any of NC, WCD, WE and Spot check. A blank keeps the register's value.
 * @param [settings] Two columns, name and value: Length factor, Rating date, Crew weight.
 * @param [columns] The headers of the result columns that you want, as a range or as one text with commas. The default is all.
 * @param [date] The event's date, which decides the ten-year weight penalty. The default is the Rating date.
 * @returns A header row, then one row for each declaration.
 */
export function omrEvent(
  register: unknown[][],
  declarations: unknown[][],
  settings?: unknown[][],
  columns?: unknown[][],
  date?: unknown,
): unknown[][] {
  return spill(() => {
    const day = readEventDate(asCell(EVENT_DATE.header, date));
    return eventTable(asGrid(register), asGrid(declarations), asGrid(settings), day);
  }, columns);
}

/**
 * The boats whose ten-year weight penalty starts within a year of the rating date, and what it will cost them (§6.4).
 * @customfunction OMR_WEIGHING
 * @param register The register, with its header row.
 * @param [settings] Two columns, name and value. Rating date is needed.
 * @param [columns] The headers of the result columns that you want, as a range or as one text with commas. The default is all.
 * @param [row] One boat's row, if the register is only its header row. The result is then her line alone.
 * @param [penalised] TRUE also lists the boats that have the penalty already.
 * @returns A header row, then the boats, soonest first.
 */
export function omrWeighing(
  register: unknown[][],
  settings?: unknown[][],
  columns?: unknown[][],
  row?: unknown[][],
  penalised?: unknown,
): unknown[][] {
  return spillRegister(register, columns, row, (cells) =>
    weighingTable(cells, asGrid(settings), undefined, asPenalised(penalised)),
  );
}

/**
 * Where in the register the boats of OMR_WEIGHING are, from their dates of weighing alone.
 * @customfunction OMR_DUE
 * @param weighed The register's Weighed column, with its header.
 * @param [settings] Two columns, name and value. Rating date is needed.
 * @param [penalised] TRUE also lists the boats that have the penalty already.
 * @returns A header, then each boat's row, soonest first. Row 1 is the first below the register's header.
 */
export function omrDue(weighed: unknown[][], settings?: unknown[][], penalised?: unknown): unknown[][] {
  return spill(() => dueRowsTable(asGrid(weighed), asGrid(settings), asPenalised(penalised)));
}
