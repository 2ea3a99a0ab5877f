import { certificateName, STANDARD_FAMILY } from "../orc/certificate";
import { boatKeys, refKey, refOf, sameBoat } from "../orc/identity";
import { messages as identityMessages } from "../register/identity/messages";
import { type Asked, type Roll, rollOf } from "../register/identity/roll";
import { type Cell, cellText, isErrorCell } from "../tables/cells";
import { isoDate } from "../tables/dates";
import { display } from "../tables/display";
import { type Declaration, type Field, textField } from "../tables/fields";
import { indexBy } from "../tables/groups";
import { InputError } from "../tables/input-error";
import { messages as tableMessages, shown } from "../tables/messages";
import { localName, t } from "../text/language";
import { declareNotes, fault, isKind, type Note } from "../text/notes";
import type { ListedCertificate } from "./table";

const MOST_NAMES_IN_A_NOTE = 6;

const messages = declareNotes("certificates", {
  severalBoats: fault(
    (boat: Cell, candidates: readonly string[]) =>
      t`${shown(boat)} is ambiguous: it fits ${candidates.join(", ")}. Use the reference number, or her name.`,
  ),
  severalCertificates: fault(
    (boat: string, certificates: readonly string[]) =>
      t`${boat} has more than one certificate: ${certificates.join("; ")}. Choose one by its Ref.`,
  ),
});

/** An entry's column for choosing a certificate. What is no reference number, such as N/A, is a blank. */
export function refField(declaration: Declaration): Field<string> {
  return { ...textField(declaration), parse: (cell) => refOf(cell) || undefined };
}

export function isSameBoat(one: ListedCertificate, other: ListedCertificate): boolean {
  return one === other || sameBoat(boatKeys(one.identity), boatKeys(other.identity));
}

/** What tells a certificate from the same boat's others: "0414004VE8 (FinRating 1.0707, crew 550 kg, 2026-05-08)". */
export function certificateDetails({ identity, certificate, ratings }: ListedCertificate): string {
  const { issued, numbers } = certificate;
  const details = [
    identity.family !== STANDARD_FAMILY && identity.family,
    ratings.base.tot && `FinRating ${display(ratings.base.tot, 4)}`,
    numbers.crewWeight && t`crew ${numbers.crewWeight} kg`,
    issued && isoDate(issued),
  ].filter(Boolean);
  const ref = identity.ref || `${localName("Ref")} –`;
  return details.length > 0 ? `${ref} (${details.join(", ")})` : ref;
}

/** The refusal to choose among one boat's certificates. */
export function mustChoose(hers: readonly ListedCertificate[]): InputError {
  const boat = certificateName({ ...hers[0].identity, ref: "" });
  const details = hers.slice(0, MOST_NAMES_IN_A_NOTE).map(certificateDetails);
  return new InputError(messages.severalCertificates(boat, details));
}

/** Whether a look-up failed because several certificates fit, and not for want of one. */
export function isUndecided({ note }: InputError): boolean {
  return isKind(note, messages.severalBoats, messages.severalCertificates);
}

/** Of one boat's certificates, the standard one counts unless another is asked for by its Ref. */
function onlyCertificate(candidates: readonly ListedCertificate[], typed: Cell): ListedCertificate {
  const standard = candidates.filter(({ identity }) => identity.family === STANDARD_FAMILY);
  const preferred = standard.length > 0 ? standard : candidates;
  if (!candidates.every((other) => isSameBoat(preferred[0], other))) {
    const names = candidates.slice(0, MOST_NAMES_IN_A_NOTE).map(({ identity }) => certificateName(identity));
    throw new InputError(messages.severalBoats(typed, names));
  }
  if (preferred.length > 1) throw mustChoose(preferred);
  return preferred[0];
}

export function rollOfCertificates<Row extends Pick<ListedCertificate, "identity">>(
  rows: readonly Row[],
): Roll<Row> {
  return rollOf(rows, ({ identity }) => identity);
}

type Table = readonly (ListedCertificate | undefined)[];

/**
 * A look-up by reference number, then sail number, then name, with what speaks against the certificate being hers.
 * It throws an InputError unless just one fits.
 */
export function certificateLookUp(
  table: Table,
): (asked: Asked & { ref?: string }, typed?: Cell) => { found: ListedCertificate; doubts: Note[] } {
  const rows = table.filter((row) => row !== undefined);
  const byRef = indexBy(rows, ({ identity }) => refKey(identity.ref));
  const roll = rollOfCertificates(rows);
  return (given, typed = given.ref ?? given.sail ?? given.boat) => {
    const referred = byRef(refKey(typed));
    if (referred.length > 0 && given.sameBoat === false)
      throw new InputError(identityMessages.refused(certificateName(referred[0].identity)));
    const asked = given.ref ? { sail: given.ref } : given;
    const candidates = referred.length > 0 ? referred : roll.fitting(asked);
    if (candidates.length === 0) throw new InputError(roll.whyNone(asked, tableMessages.unknownBoat(typed)));
    const found = onlyCertificate(candidates, typed);
    // A reference number that stands in place of her sail number or name contradicts neither.
    const isRef = (text?: string): boolean => referred.length > 0 && text === typed;
    const [sail, boat] = [given.sail, given.boat].map((text) => (isRef(text) ? undefined : text));
    return { found, doubts: roll.doubts({ ...given, sail, boat }, found) };
  };
}

/** The same, for one cell that holds any of the three. */
export function certificateFinder(table: Table): (boat: Cell) => ListedCertificate {
  const lookUp = certificateLookUp(table);
  return (boat) => {
    if (isErrorCell(boat)) throw new InputError(tableMessages.errorCell("Boat", boat));
    return lookUp({ sail: cellText(boat) }, boat).found;
  };
}
