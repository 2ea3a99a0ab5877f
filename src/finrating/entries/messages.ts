import type { Cell } from "../../tables/cells";
import { shown } from "../../tables/messages";
import { t } from "../../text/language";
import { declareNotes, fault, information, type Note, warning } from "../../text/notes";

export const messages = declareNotes("entries", {
  otherYear: fault(
    (issued: number, year: number) => t`The certificate is from ${issued}, not ${year} (§7.2).`,
  ),
  undated: warning(() => t`The certificate has no date: check that it is this year's (§7.2).`),
  noYear: warning(() => t`Set First start, so that the certificate's year can be checked.`),
  alsoHolds: information(
    (others: readonly string[]) =>
      t`She also has the certificate ${others.join("; ")}. An entry chooses by Ref.`,
  ),
  dhNotAllowed: fault(() => t`This race doesn't allow DH certificates (§2.5).`),
  nsNotAllowed: fault(() => t`This race doesn't allow non-spinnaker certificates (§2.4).`),
  unknownFamily: fault((family: string) => t`The family ${family} isn't standard, DH or non-spinnaker.`),
  lateNotice: fault(() => t`Notified under 96 hours before the first start (§2.6).`),
  noNotice: warning(
    () => t`Give Notified and First start with their times: 96 hours' notice is needed (§2.6).`,
  ),
  tableBoatAs: fault(
    (family: string) => t`A table boat can't race as ${family} without that certificate (§2.6).`,
  ),
  needsCertificate: fault(
    (method: string) => t`${method} needs a certificate, so a table boat can't race (§6.3).`,
  ),
  noSuchFamily: fault((family: string) => t`She has no ${family} certificate.`),
  otherFamily: fault((family: string) => t`Ref is a certificate of another family: ${family}.`),
  unknownRef: fault((ref: string) => t`No certificate has the Ref ${shown(ref)}.`),
  needsType: fault((cause: Note) => t`${cause.text()} Give her Type, or correct her sail number (§3.1).`),
  certificateFirst: information(() => t`Her certificate counts, not her type (§2.3).`),
  unrated: fault(() => t`No certificate was found. Import it, or give her Type (§3.1).`),
  emptyRating: fault(
    () => t`Her certificate's FinRating is empty. Type it, or import the certificate again.`,
  ),
  sharedSail: fault(
    (names: readonly string[]) => t`The sail number fits ${names.join(", ")}. Give Boat or Ref.`,
  ),
  sharedName: fault((names: readonly string[]) => t`The name fits ${names.join(", ")}. Give Sail or Ref.`),
  enteredTwice: fault(() => t`She is entered twice.`),
  certificateTaken: fault(() => t`Another entry has this certificate.`),
  noCdl: warning(() => t`The certificate has no CDL to class her by.`),
  badLimits: fault(
    (cell: Cell) => t`Class limits is ${shown(cell)}. Write different numbers, such as 0.9; 0.95.`,
  ),
  limitsOutOfRange: fault(
    (by: string, min: number, max: number) =>
      t`Class limits by ${by} must be from ${min} to ${max}. Check Class by.`,
  ),
  yearsDiffer: fault(() => t`Year isn't the year of First start. Leave one of them empty.`),
});
