import { ALLOWANCE_ROWS, isAngleRow } from "../orc/allowances";
import { type Certificate, WINDS } from "../orc/certificate";
import { SINGLE_NUMBERS } from "../orc/fields";

/**
 * Checksums of what was imported into a row, one for each group of columns. When a cell differs from the
 * certificate, they tell whether the user changed the cell or ORC changed the certificate.
 */
export type Checksums = Record<"names" | "numbers" | "ratings" | "notes", string>;

/** One step of the FNV-1a hash. */
function mix(hash: number, value: number): number {
  return Math.imul(hash ^ value, 16_777_619);
}

function mixNumber(hash: number, value: number | undefined): number {
  return mix(hash, value ? Math.round(value * 10_000) : 0);
}

function code(hash: number): string {
  return (hash >>> 2).toString(36);
}

export function textChecksum(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return code(hash);
}

/** Leaves out the beat and gybe angles, which ORC's CSV and JSON round differently. */
function numbersChecksum({ numbers, allowances }: Certificate): string {
  let hash = 0;
  for (const key of SINGLE_NUMBERS) hash = mixNumber(hash, numbers[key]);
  for (const row of ALLOWANCE_ROWS) {
    const values = allowances.rows[row];
    if (!values || isAngleRow(row)) continue;
    for (let at = 0; at < values.length; at++) if (values[at]) hash = mixNumber(hash, values[at]);
  }
  return code(hash);
}

export function importCode(certificate: Certificate, notes: string): string {
  const { sail, boat, type, published } = certificate;
  const ratings = WINDS.reduce(
    (hash, wind) => mixNumber(mixNumber(hash, published[wind].tod), published[wind].tot),
    0,
  );
  return codeOf({
    names: textChecksum(`${sail}|${boat}|${type}`),
    numbers: numbersChecksum(certificate),
    ratings: code(ratings),
    notes: textChecksum(notes),
  });
}

/** Starts with a letter, so that no spreadsheet takes it for a number or a date. */
export function codeOf({ names, numbers, ratings, notes }: Checksums): string {
  return `c_${names}_${numbers}_${ratings}_${notes}`;
}

/** A missing code gives empty checksums, which match nothing. */
export function checksumsOf(text: string | undefined): Checksums {
  const [, names = "", numbers = "", ratings = "", notes = ""] = (text ?? "").split("_");
  return { names, numbers, ratings, notes };
}
