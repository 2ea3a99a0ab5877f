import { certificateName, STANDARD_FAMILY } from "../orc/certificate";
import { boatKeys, refKey, sameBoat } from "../orc/identity";
import { nameKey } from "../register/find-boat";
import { type Cell, isErrorCell } from "../tables/cells";
import { indexBy } from "../tables/groups";
import { InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { sailFinder } from "../tables/sail-numbers";
import type { ListedCertificate } from "./table";
import { messages } from "./messages";

/** The standard certificate, if there is just one and all the others are the same boat's. */
function standardOf(candidates: readonly ListedCertificate[]): ListedCertificate | undefined {
  const [standard, another] = candidates.filter(({ identity }) => identity.family === STANDARD_FAMILY);
  if (!standard || another) return undefined;
  const keys = boatKeys(standard.identity);
  const isHers = (other: ListedCertificate): boolean =>
    other === standard || sameBoat(keys, boatKeys(other.identity));
  return candidates.every(isHers) ? standard : undefined;
}

/** A look-up by reference number, then sail number, then name. It throws an InputError unless one boat fits. */
export function certificateFinder(
  table: readonly (ListedCertificate | undefined)[],
): (boat: Cell) => ListedCertificate {
  const rows = table.filter((row) => row !== undefined);
  const byRef = indexBy(rows, ({ identity }) => refKey(identity.ref));
  const byName = indexBy(rows, ({ identity }) => nameKey(identity.boat));
  const bySail = sailFinder(
    rows,
    ({ identity }) => identity.sail,
    ({ identity }) => identity.country,
  );
  return (boat) => {
    if (isErrorCell(boat)) throw new InputError(tableMessages.errorCell("Boat", boat));
    const candidates = [byRef(refKey(boat)), bySail(boat), byName(nameKey(boat))].find(
      ({ length }) => length > 0,
    );
    if (!candidates) throw new InputError(tableMessages.unknownBoat(boat));
    const found = candidates.length === 1 ? candidates[0] : standardOf(candidates);
    if (found) return found;
    const names = candidates.slice(0, 6).map(({ identity }) => certificateName(identity));
    throw new InputError(messages.ambiguousBoat(boat, names));
  };
}
