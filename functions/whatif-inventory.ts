import { readField } from "../src/tables/fields";
import { searchInventory } from "../src/whatif/inventory/search";
import { inventoryTable, SHOW } from "../src/whatif/inventory/table";
import { asCell, asGrid, spill } from "./support/call";
import { asSubject } from "./support/subject";

/**
 * The combinations of a boat's sails and equipment that no other beats on both sail area and rating. It predicts ratings, not boat speed.
 * @customfunction WHATIF_INVENTORY
 * @param register An OMR or PHRF register, with its header row.
 * @param boat Her name or sail number.
 * @param inventory A table with a row for each item: Item, Kind, Carry and its measurements.
 * @param [settings] The register's settings.
 * @param [show] best (default), or all for every combination.
 * @returns A header row, the boat as she is today, then one row for each inventory.
 */
export function whatifInventory(
  register: unknown[][],
  boat: unknown,
  inventory: unknown[][],
  settings?: unknown[][],
  show?: unknown,
): unknown[][] {
  return spill(() => {
    const subject = asSubject(register, boat, settings);
    const shown = readField(SHOW, asCell(SHOW.header, show));
    return inventoryTable(subject, searchInventory(subject, asGrid(inventory)), shown);
  });
}
