import { t } from "../text/language";
import { declareNotes, fault, information, type Note, warning } from "../text/notes";

export const messages = declareNotes("orc", {
  noCertificates: fault(
    () =>
      t`No certificates were found. Check the country, year and sail number: ORC lists only active certificates.`,
  ),
  emptyText: fault(
    () => t`The text is empty. Copy the certificate's table of time allowances, and paste it again.`,
  ),
  webPage: fault(
    () =>
      t`This is a web page (HTML or XML), not certificate data; it may be an error page. Try again later, or download the certificates as JSON.`,
  ),
  badItem: fault(
    (item: string) =>
      t`Her ORC numbers or Polar can't be read at "${item}". Update the ratings to have them written again.`,
  ),
  cutOff: fault(() => t`The file is cut off before its end. Download it again.`),
  damagedJson: fault(() => t`The file is damaged: it is not valid JSON. Download it again.`),
  otherJson: fault(
    () => t`This JSON file has no "rms" list of ORC certificates. Download the certificates from ORC.`,
  ),
  wrongKind: fault(
    () =>
      t`No ORC certificates were recognised. Use ORC's JSON, CSV, .rms or .orcsc file, or paste a certificate's table of time allowances with its wind speeds.`,
  ),
  boatTypes: fault(
    () => t`This file lists boat types, not boats. Bring it in as the FinRating table of boat types.`,
  ),
  emptyScorerFile: fault(
    () =>
      t`This is an ORC Scorer event (.orcsc), but none of its boats has a certificate in it. Add them in ORC Scorer, or get them from ORC.`,
  ),
  damagedScorerFile: fault(() => t`This ORC Scorer event (.orcsc) is damaged. Save it again in ORC Scorer.`),
  largeScorerFile: fault(
    () => t`This ORC Scorer event (.orcsc) is too large to read. Get its certificates from ORC.`,
  ),

  noScorerCertificate: fault(() => t`She is entered without a certificate.`),
  damagedScorerCertificate: fault(() => t`Her certificate in this file is damaged. Get it from ORC.`),
  oldScorerCertificate: fault(
    () => t`Her certificate is not in the form that ORC Scorer has used since version 1.8. Get it from ORC.`,
  ),
  notARecord: fault(() => t`This entry is not a certificate.`),
  nameless: fault(() => t`It has no reference number, sail number or boat name.`),
  noNumbers: fault(() => t`It has no ratings and no time allowances.`),
  badWindSpeeds: fault(() => t`Its list of wind speeds is missing or damaged.`),
  unevenRow: fault(
    (row: string, values: number, speeds: number) =>
      t`${row} has ${values} values for ${speeds} wind speeds.`,
  ),
  unevenLine: fault(
    (values: number, headers: number) => t`Its line has ${values} values for ${headers} columns.`,
  ),
  leftOut: warning((problem: Note) => t`${problem.text()} It was left out.`),
  /** What the Notes cell of a certificates table holds: the user's words, or ours from an earlier import. */
  written: warning((words: string) => words),
  writtenInformation: information((words: string) => words),
  multihull: information(
    () => t`A multihull has no FinRating, and her allowances by wind angle are not imported.`,
  ),
  otherWindSpeeds: warning(
    (speeds: readonly number[]) => t`The allowances at ${speeds.join(", ")} kt have no column.`,
  ),

  fromKnots: warning(
    () =>
      t`The table is in knots, so a FinRating from it may be off by 0.0010. Use the table of time allowances in s/NM if you can.`,
  ),
  repeatedRow: fault(
    (row: string) => t`The allowance table has two ${row} rows. Give one boat's table at a time.`,
  ),
  severalTables: fault(
    () => t`There is more than one table of time allowances. Give one boat's table at a time.`,
  ),
});
