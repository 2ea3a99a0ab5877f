import { matchingRows } from "../src/register/by-row";
import { rowsListedTwice } from "../src/register/listed-twice";
import { inWords } from "../src/text/notes";
import { asCell, asGrid, guarded } from "./support/call";
import { ifGiven } from "./support/register";

/**
 * Marks a register's header row and the rows of some boats, so that FILTER can hand a function only those.
 * @customfunction REGISTER_MATCH
 * @param boats A name or a sail number, or a range of them.
 * @param names The register's Boat column, with its header.
 * @param [sails] The register's Sail column, with its header.
 * @returns For each row of the register, 1 if it is marked and otherwise 0.
 */
export function registerMatch(boats: unknown[][], names: unknown[][], sails?: unknown[][]): unknown[][] {
  return guarded(() =>
    matchingRows(asGrid(boats), asGrid(names), ifGiven(sails)).map((isNeeded) => [Number(isNeeded)]),
  );
}

/**
 * Names the rows of a register that have the same sail number, or the same name and no sail numbers that differ.
 * @customfunction REGISTER_TWICE
 * @param names The register's Boat column, with its header.
 * @param [sails] The register's Sail column, with its header.
 * @param [headerRow] The number of the header's row on its sheet. The default is 1.
 * @returns A warning, which is empty if no boat is listed twice.
 */
export function registerTwice(names: unknown[][], sails?: unknown[][], headerRow?: unknown): string {
  return guarded(() => {
    const notes = rowsListedTwice(asGrid(names), ifGiven(sails), Number(asCell("Row", headerRow)) || 1);
    return notes.length > 0 ? `⚠ ${inWords(notes)}` : "";
  });
}
