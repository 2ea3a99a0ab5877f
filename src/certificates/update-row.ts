import { WINDS } from "../orc/certificate";
import { withoutRepeats, writtenNotes } from "../orc/notes-cell";
import type { CertificateKey, CertificateRecord } from "../orc/table";
import { type Cell, cellText, isBlankOrZero, type Value } from "../tables/cells";
import { notesCell } from "../text/notes";
import { CERTIFICATE_KEYS, COLUMN } from "./table";
import { checksumsOf, codeOf, textChecksum } from "./import-code";

/** The same certificate again, or a later one for the same boat. */
export type Relation = "same" | "reissued";

/** A row of the workbook: what could be read of it, and its cells as they are. */
export interface ExistingRow {
  record: CertificateRecord;
  cell(key: CertificateKey): Cell;
}

const NAMES: readonly CertificateKey[] = ["sail", "boat", "type"];
const RATINGS: readonly CertificateKey[] = [...WINDS, "source", "baseTod", "lightTod", "heavyTod"];
/** ORC's CSV and JSON round a few beat and gybe angles differently. The JSON's come with its FinRatings. */
const ANGLE_ROUNDING = 0.1001;
/** Less than half a second of a time stamp, and less than any published digit. */
const NOISE = 5e-6;

function isSame(current: Value | undefined, value: Value): boolean {
  if (typeof current === "number" && typeof value === "number") return Math.abs(current - value) < NOISE;
  return current === value;
}

function isAngleRounding(key: CertificateKey, current: Value | undefined, value: Value): boolean {
  if (!key.includes("Angle@") || typeof current !== "number" || typeof value !== "number") return false;
  return Math.abs(current - value) < ANGLE_ROUNDING;
}

/** Our own earlier notes are replaced. Anything that the user wrote there stays, beside ours. */
function mergedNotes(current: string, checksum: string, notes: string): string {
  if (textChecksum(current) === checksum) return notes;
  return current.includes(notes)
    ? current
    : notesCell(withoutRepeats([current, notes].flatMap(writtenNotes)));
}

/**
 * The cells to write so that a row holds a certificate, given as `incoming` in the order of our headings.
 * A group of columns is rewritten only if ORC's data for it has changed. Otherwise only its empty cells are filled.
 */
export function updateRow(
  row: ExistingRow,
  incoming: readonly Value[],
  relation: Relation,
): Map<CertificateKey, Value> {
  const { record } = row;
  const before = checksumsOf(record.importCode);
  const after = checksumsOf(String(incoming[COLUMN.importCode]));
  const isNew = relation !== "same";
  const bringsPublished = /published|mixed/.test(String(incoming[COLUMN.source]));
  const keepPublished = !isNew && !bringsPublished && /published|mixed/.test(record.source ?? "");
  const newNumbers = isNew || before.numbers !== after.numbers;
  const newRatings = !keepPublished && (newNumbers || before.ratings !== after.ratings);

  const writes = new Map<CertificateKey, Value>();
  const write = (key: CertificateKey, value: Value): void => {
    const blank = isBlankOrZero(row.cell(key));
    if (value === "" ? !blank : !isSame(record[key], value)) writes.set(key, value);
  };
  for (const key of CERTIFICATE_KEYS) {
    const value = incoming[COLUMN[key]];
    const blank = isBlankOrZero(row.cell(key));
    if (key === "notes" || key === "importCode") continue;
    if (RATINGS.includes(key)) {
      if (newRatings || (blank && !keepPublished)) write(key, value);
    } else if (NAMES.includes(key)) {
      if (value !== "" && (blank || before.names !== after.names)) write(key, value);
    } else if (isNew || (value !== "" && (blank || newNumbers))) {
      write(key, value);
    } else if (newRatings && isAngleRounding(key, record[key], value)) {
      write(key, value);
    }
  }
  if (newRatings)
    write("notes", mergedNotes(cellText(record.notes), before.notes, String(incoming[COLUMN.notes])));
  // Only ORC's CSV names the VPP year. That alone is no reason to call a certificate updated.
  if (writes.size === 1 && writes.has("vppYear")) writes.clear();
  if (writes.size > 0) {
    write(
      "importCode",
      codeOf(keepPublished ? { ...after, ratings: before.ratings, notes: before.notes } : after),
    );
  }
  return writes;
}
