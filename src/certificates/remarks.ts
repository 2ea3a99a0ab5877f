// What is said once of an import, rather than in each certificate's row.
import { type Certificate, certificateName, WINDS } from "../orc/certificate";
import { type Keyed, keyed, sameBoatFinder } from "../orc/identity";
import { display } from "../tables/display";
import { t } from "../text/language";
import type { Note } from "../text/notes";
import { predates, ratingInUse, ratingName } from "./finrating";
import { messages } from "./messages";

/** What tells one of a boat's certificates from another. */
function described({ certificate }: Keyed): string {
  const { ref, bin, numbers, published, allowances } = certificate;
  const { tot } = ratingInUse(published.base, allowances, "base");
  const figures = [tot && display(tot, 4), numbers.crewWeight && t`crew ${numbers.crewWeight} kg`];
  const name = ref || bin;
  const details = figures.filter(Boolean).join(", ");
  return name && details ? `${name} (${details})` : name || details;
}

/** A note for each of these boats that has several certificates of one family, here and among the `others`. */
function heldTwice(imported: readonly Keyed[], others: readonly Keyed[]): Note[] {
  const sameBoatAs = sameBoatFinder([...imported, ...others]);
  const told = new Set<Keyed>();
  return imported.flatMap((item) => {
    const hers = told.has(item) ? [] : sameBoatAs(item);
    for (const other of hers) told.add(other);
    const name = certificateName({ ...item.certificate, ref: "" });
    return hers.length > 0 ? messages.heldTwice(name, [item, ...hers].map(described)) : [];
  });
}

function lackingWinds(imported: readonly Keyed[]): Note[] {
  return WINDS.flatMap((wind) => {
    const { length } = imported.filter(
      ({ certificate: { published, allowances } }) =>
        predates(allowances, wind) && !published[wind].tot && !published[wind].tod,
    );
    return length > 0 ? messages.predate(ratingName(wind), length) : [];
  });
}

/** `others` are the table's rows that the import leaves as they are. */
export function importRemarks(imported: readonly Keyed[], others: readonly Keyed[]): Note[] {
  return [...heldTwice(imported, others), ...lackingWinds(imported)];
}

export function remarksOn(certificates: readonly Certificate[]): Note[] {
  return importRemarks(certificates.map(keyed), []);
}
