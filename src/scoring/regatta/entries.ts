import { nameKey } from "../../register/find-boat";
import { type Cell, cellText, type Grid } from "../../tables/cells";
import { indexBy } from "../../tables/index-by";
import { InputError } from "../../tables/input-error";
import { sailFinder, sailKey } from "../../tables/sail-numbers";
import { readEntrants } from "../race/entrants";
import { openRace } from "../race/open";
import type { Ratings } from "../ratings";
import { ENTRY_FIELDS } from "./fields";
import { readTyped, type TypedRow, type Warning } from "./input";
import { messages } from "./messages";

const MOST_NAMES_IN_A_NOTE = 4;

/** A boat of the regatta. Her name and class are the same in every race, whether it is locked or not. */
export interface Entry {
  sail: string;
  boat: string;
  class: string;
  /** What her finishes call her: her sail number, or her name if she has none. */
  label: string;
  /** The same for all rows of a boat that is entered twice. */
  key: string;
  provisional: boolean;
  cells: TypedRow<typeof ENTRY_FIELDS>["cells"];
}

/** The entries, with what the ratings know of a name or class that is left blank. */
export function readEntries(grid: Grid, ratings: Ratings | undefined, warnings: Warning[]): Entry[] {
  const { rows } = readTyped(grid, ENTRY_FIELDS, ["sail"], "rating");
  const names = rows.map(({ cells }) => [cells.sail, cells.boat, cells.class, cells.ref, cells.rating]);
  const race = openRace({ method: "Level" }, ratings);
  const entrants = readEntrants([["Sail", "Boat", "Class", "Ref", "Rating"], ...names], race);
  const entries = entrants.flatMap(({ index, record, boat, provisional, ...entrant }): Entry[] => {
    const sail = record.sail ?? entrant.sail;
    const label = sail || boat;
    if (!label) return [];
    const key = sailKey(sail) || `name ${label}`;
    return [{ sail, boat, class: entrant.class, label, key, provisional, cells: rows[index - 1].cells }];
  });
  if (entries.length < rows.length) warnings.push({ text: messages.unnamedEntry() });
  const same = indexBy(entries, ({ key }) => key);
  for (const entry of entries) {
    if (same(entry.key)[1] === entry) warnings.push({ text: messages.enteredTwice(entry.label) });
  }
  return entries;
}

/** A look-up by sail number however typed, then by name. It throws an InputError unless one boat fits. */
export function entryFinder(entries: readonly Entry[]): (typed: Cell) => Entry {
  const bySail = sailFinder(entries, ({ sail }) => sail);
  const byName = indexBy(entries, ({ boat }) => nameKey(boat));
  return (typed) => {
    if (!cellText(typed)) throw new InputError(messages.noSail());
    const fits = [bySail(typed), byName(nameKey(typed))].find(({ length }) => length > 0);
    if (!fits) throw new InputError(messages.unknownBoat(typed));
    if (fits.every(({ key }) => key === fits[0].key)) return fits[0];
    const labels = fits.map(({ label }) => label).sort();
    throw new InputError(messages.ambiguous(typed, labels.slice(0, MOST_NAMES_IN_A_NOTE)));
  };
}
