import { rollOfCertificates } from "../../certificates/find";
import { boatKeys, refKey, sameBoat } from "../../orc/identity";
import { CERTIFICATE_FIELDS, type CertificateKey, identityOf } from "../../orc/table";
import { nameKey } from "../../register/find-boat";
import type { Grid } from "../../tables/cells";
import { indexBy } from "../../tables/groups";
import { readTable } from "../../tables/read-table";
import type { TypeKey } from "../boat-types/fields";
import { ENTRY_FIELDS } from "./fields";
import { lookalikes } from "./find-certificate";

/** The columns that say whose a certificate is. */
export const OWNER_KEYS: readonly CertificateKey[] = ["ref", "sail", "boat", "type", "country", "bin"];

/** The columns that an entry list reads of a certificate whose FinRatings are filled in. */
// prettier-ignore
export const LISTED_KEYS: readonly CertificateKey[] = [
  ...OWNER_KEYS, "base", "light", "heavy", "source", "family", "issued", "vppYear", "cdl", "crewWeight",
  "baseTod", "lightTod", "heavyTod",
];

/** The columns that an entry list reads of a boat type. */
export const LISTED_TYPE_KEYS: readonly TypeKey[] = ["type", "base", "light", "heavy"];

/**
 * For each row of the certificates, whether an entry list needs it: the header, every certificate that an entry
 * could mean or that its notes would name, and the same boats' others. Among those alone, each entry finds what it would find among all.
 */
export function neededCertificates(entries: Grid, certificates: Grid): boolean[] {
  const entered = readTable(entries, ENTRY_FIELDS, ["sail"]).rows;
  const table = readTable(certificates, CERTIFICATE_FIELDS);
  const rows = table.rows.map(({ index, record }) => {
    const identity = identityOf(record);
    return { index, identity, keys: boatKeys(identity) };
  });
  const byRef = indexBy(rows, ({ identity }) => refKey(identity.ref));
  const roll = rollOfCertificates(rows);
  const meant = entered.flatMap(({ record }) => {
    const { ref, sail, boat, type } = record;
    const found = ref ? byRef(refKey(ref)) : [...roll.fitting({ sail }), ...roll.fitting({ sail, boat })];
    if (found.length === 0) return ref ? [] : type ? lookalikes(roll, record) : roll.likely(record);
    const isHers = found.every(({ identity }) => nameKey(identity.boat) === nameKey(boat));
    return isHers ? found : [...found, ...roll.named(boat)];
  });
  const needed = rows.filter((row) => meant.some((one) => one === row || sameBoat(one.keys, row.keys)));
  const indexes = new Set(needed.map(({ index }) => index));
  return certificates.map((_, index) => index < table.firstRow || indexes.has(index));
}
