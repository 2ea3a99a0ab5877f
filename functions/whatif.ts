import { changeTable, scenariosTable } from "../src/whatif/change-tables";
import { asGrid, spill } from "./support/call";
import { asSubject } from "./support/subject";

/**
 * A boat's OMR or PHRF rating before and after a change, its cost in seconds per hour, and the steps that moved.
 * @customfunction WHATIF_CHANGE
 * @param register An OMR or PHRF register, with its header row.
 * @param boat Her name or sail number.
 * @param changes Two columns: a header of the register and its new value, or a sail and add or remove.
 * @param [settings] The register's settings.
 * @returns A header row, then one row for each figure.
 */
export function whatifChange(
  register: unknown[][],
  boat: unknown,
  changes: unknown[][],
  settings?: unknown[][],
): unknown[][] {
  return spill(() => changeTable(asSubject(register, boat, settings), asGrid(changes)));
}

/**
 * Named changes to one boat side by side, each with its rating and its cost in seconds per hour.
 * @customfunction WHATIF_SCENARIOS
 * @param register An OMR or PHRF register, with its header row.
 * @param boat Her name or sail number.
 * @param scenarios A table with the columns Scenario, Measurement and Value.
 * @param [settings] The register's settings.
 * @returns A header row, then one row for each figure, with a column for each scenario.
 */
export function whatifScenarios(
  register: unknown[][],
  boat: unknown,
  scenarios: unknown[][],
  settings?: unknown[][],
): unknown[][] {
  return spill(() => scenariosTable(asSubject(register, boat, settings), asGrid(scenarios)));
}
