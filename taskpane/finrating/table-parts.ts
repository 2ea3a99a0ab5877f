// What FinRating's formulas take of the large tables, so that each call stays within MOST_CELLS_IN_A_CALL.
import { fieldHeader } from "../../src/tables/field-text";
import { TYPE_FIELDS } from "../../src/finrating/boat-types/fields";
import { LISTED_KEYS, LISTED_TYPE_KEYS, OWNER_KEYS } from "../../src/finrating/entries/needed-rows";
import { BOAT_FIELDS } from "../../src/finrating/sail-check/fields";
import { TYPE_CHOICE_KEYS } from "../../src/finrating/sail-check/needed-rows";
import { CERTIFICATE_FIELDS, type CertificateKey } from "../../src/orc/table";
import { matchHeader } from "../../src/tables/headers";
import { type NamedTable, onlyColumns, onlyRows, wholeTable } from "../excel/narrowing";

/** The entered boats' certificates. Their allowances go along only if the table has no FinRatings of its own. */
export function enteredCertificates(certificates: NamedTable, entries: string): string {
  const columns = (keys: readonly CertificateKey[]): string =>
    onlyColumns(certificates, CERTIFICATE_FIELDS, keys, ({ header }) => header);
  const isRated = certificates.headers.some((cell) => matchHeader(CERTIFICATE_FIELDS, cell)?.key === "base");
  const cells = isRated ? columns(LISTED_KEYS) : wholeTable(certificates);
  return onlyRows(cells, "FINRATING_ENTRY_ROWS", [entries, columns(OWNER_KEYS)]);
}

/** Every type's name and FinRatings. */
export function typeRatings(types: NamedTable): string {
  return onlyColumns(types, TYPE_FIELDS, LISTED_TYPE_KEYS, fieldHeader);
}

/** The whole entries of the measured boats' types. */
export function measuredTypes(types: NamedTable, boats: NamedTable): string {
  return onlyRows(wholeTable(types), "FINRATING_TYPE_ROWS", [
    onlyColumns(boats, BOAT_FIELDS, ["boat", "type"], fieldHeader),
    onlyColumns(types, TYPE_FIELDS, TYPE_CHOICE_KEYS, fieldHeader),
  ]);
}
