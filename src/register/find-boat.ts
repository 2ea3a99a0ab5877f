import { type Cell, cellText, isBlankOrZero, isErrorCell, matchKey } from "../tables/cells";
import { indexBy } from "../tables/groups";
import { InputError } from "../tables/input-error";
import { messages } from "../tables/messages";
import { sailFinder } from "../tables/sail-numbers";

interface Named {
  boat?: unknown;
  sail?: unknown;
}

/** How a list or a message names a boat: "Aava (FIN-123)". */
export function boatName({ boat, sail }: Named): string {
  return boat && sail ? `${boat} (${sail})` : String(boat || sail || "");
}

/** A name of punctuation alone, such as "--", is still a name. */
export function nameKey(name: Cell): string {
  return matchKey(name) || cellText(name);
}

/**
 * A look-up by name or sail number. A second text, when given, is her sail number, and must fit her too.
 * It throws an InputError unless just one boat fits.
 */
export function boatFinder<B extends { record: Named }>(
  rows: readonly (B | undefined)[],
): (nameOrSail: Cell, sail?: Cell) => B {
  const boats = rows.filter((row) => row !== undefined);
  const byName = indexBy(boats, ({ record }) => nameKey(record.boat as Cell));
  const bySail = sailFinder(boats, ({ record }) => record.sail as Cell);
  return (nameOrSail, sail) => {
    const typed = isBlankOrZero(nameOrSail) ? sail : nameOrSail;
    if (isBlankOrZero(typed)) throw new InputError(messages.missing("Boat"));
    if (isErrorCell(typed)) throw new InputError(messages.errorCell("Boat", typed));
    const named = byName(nameKey(nameOrSail));
    const sailed = isBlankOrZero(sail) ? undefined : bySail(sail);
    const fitting = (named.length > 0 ? named : bySail(typed)).filter(
      (boat) => !sailed || sailed.includes(boat) || (sailed.length === 0 && !boat.record.sail),
    );
    if (fitting.length === 1) return fitting[0];
    const asked = typed === sail || !sailed ? typed : boatName({ boat: typed, sail });
    if (fitting.length === 0) throw new InputError(messages.unknownBoat(asked));
    throw new InputError(
      messages.ambiguousBoat(
        asked,
        fitting.slice(0, 5).map(({ record }) => boatName(record)),
      ),
    );
  };
}
