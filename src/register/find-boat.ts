import { type Cell, cellText, isBlankOrZero, isErrorCell } from "../tables/cells";
import { InputError } from "../tables/input-error";
import { messages } from "../tables/messages";
import { isPlaceholder } from "../tables/sail-numbers";
import { boatName, type Known } from "./identity/names";
import { type Asked, type Roll, rollOf } from "./identity/roll";

export { boatName, nameKey } from "./identity/names";

const MOST_NAMES_IN_A_NOTE = 5;

interface Named {
  boat?: unknown;
  sail?: unknown;
}

function textOf(cell: unknown): string | undefined {
  return isBlankOrZero(cell as Cell) ? undefined : cellText(cell as Cell);
}

function knownOf({ record }: { record: Named }): Known {
  return { sail: record.sail as string | undefined, boat: record.boat as string | undefined };
}

export function rollOfRows<B extends { record: Named }>(rows: readonly (B | undefined)[]): Roll<B> {
  return rollOf(
    rows.filter((row) => row !== undefined),
    knownOf,
  );
}

/** The one row that fits. Throws an InputError otherwise, which quotes `typed`. */
export function onlyBoat<B extends { record: Named }>(roll: Roll<B>, asked: Asked, typed: Cell): B {
  const fitting = roll.fitting(asked);
  if (fitting.length === 1) return fitting[0];
  if (fitting.length === 0) throw new InputError(roll.whyNone(asked, messages.unknownBoat(typed)));
  const names = fitting.slice(0, MOST_NAMES_IN_A_NOTE).map(({ record }) => boatName(record));
  throw new InputError(messages.ambiguousBoat(typed, names));
}

/**
 * A look-up by name or sail number. A second text, when given, is her sail number. It throws an InputError unless just
 * one boat fits; and if the name contradicts the number, until `sameBoat` says that the number is right.
 */
export function boatFinder<B extends { record: Named }>(
  rows: readonly (B | undefined)[],
): (nameOrSail: Cell, sail?: Cell, sameBoat?: boolean) => B {
  const roll = rollOfRows(rows);
  return (nameOrSail, sailCell, sameBoat) => {
    const typed = isBlankOrZero(nameOrSail) ? sailCell : nameOrSail;
    if (isBlankOrZero(typed)) throw new InputError(messages.missing("Boat"));
    if (isErrorCell(typed)) throw new InputError(messages.errorCell("Boat", typed));
    const [boat, sail] = [textOf(nameOrSail), isPlaceholder(sailCell) ? undefined : textOf(sailCell)];
    const isName = sail !== undefined || roll.named(boat).length > 0;
    const asked = isName ? { sail, boat, sameBoat } : { sail: boat, sameBoat };
    const found = onlyBoat(roll, asked, boat && sail ? boatName(asked) : typed);
    const [doubt] = roll.doubts(asked, found);
    if (doubt) throw new InputError({ ...doubt, severity: "fault" });
    return found;
  };
}
