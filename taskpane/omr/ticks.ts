// An event's declarations as lists of weighed items, each aboard or not.
import { type Item, itemsAboard, itemsIn, weightOfItems } from "../../src/omr/equipment";
import { DECLARATION_FIELDS } from "../../src/omr/event";
import { OMR } from "../../src/omr/rule";
import { boatFinder, boatName } from "../../src/register/find-boat";
import { rateRegister } from "../../src/register/rate";
import { draftTable, type TableEdit } from "../../src/tables/edit";
import { attempt, InputError } from "../../src/tables/input-error";
import { readTable } from "../../src/tables/read-table";
import { localName } from "../../src/text/language";
import type { OpenDeclarations } from "./declarations";

export interface Ticks {
  /** Among the declarations, from 0. */
  row: number;
  boat: string;
  items: Item[];
  /** Undefined where her WE is declared as a weight, or the items can't be read. */
  aboard?: Item[];
}

/** The declared boats that have weighed items. A blank keeps the register's WE, which is all of them unless it is typed. */
export function ticksOf({ register, declarations }: OpenDeclarations): Ticks[] {
  const find = boatFinder(rateRegister(OMR, register.cells, OMR.readSettings(register.settings)));
  return readTable(declarations, DECLARATION_FIELDS).rows.flatMap(({ record, empty }, row) => {
    const boat = empty ? undefined : attempt(() => find(record.boat, record.sail));
    if (!boat || boat instanceof InputError || !boat.record.items) return [];
    const items = itemsIn(boat.record.items);
    const we = record.we ?? boat.record.we;
    const byWeight = we === weightOfItems(items) ? items : we ? undefined : [];
    const aboard = record.aboard ? attempt(() => itemsAboard(record.aboard!, items)) : byWeight;
    return {
      row,
      boat: boatName(boat.record),
      items,
      aboard: aboard instanceof InputError ? undefined : aboard,
    };
  });
}

/** The ticks take the place of a WE that was typed. */
export function tickEdit(
  { declarations }: OpenDeclarations,
  row: number,
  aboard: readonly Item[],
): TableEdit {
  const table = draftTable(declarations, DECLARATION_FIELDS);
  table.rows[row].set("aboard", aboard.map(({ name }) => name).join("; ") || localName("none"));
  table.rows[row].set("we", "");
  return table.edit() ?? {};
}
