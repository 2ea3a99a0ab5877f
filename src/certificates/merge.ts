import { type Certificate, certificateName, type Skipped, WINDS } from "../orc/certificate";
import { type Keyed, keyed } from "../orc/identity";
import { CERTIFICATE_FIELDS, type CertificateKey, certificateOf } from "../orc/table";
import type { Grid, Value } from "../tables/cells";
import { isoDate } from "../tables/dates";
import type { TableEdit } from "../tables/edit";
import { withoutPauses, mapping, type Pausable } from "../tables/pausable";
import { findHeaderRow } from "../tables/header-rows";
import { openTable } from "../tables/read-table";
import { needsAction, type Note, placed } from "../text/notes";
import { CERTIFICATE_HEADINGS, CERTIFICATE_KEYS, COLUMN, notedRow } from "./table";
import { messages } from "./messages";
import { ratingName } from "./finrating";
import { currentOnes, pairUp, SAME_ISSUE_SECONDS, secondsAfter } from "./pairing";
import { importRemarks } from "./remarks";
import { type ExistingRow, type Relation, updateRow } from "./update-row";

export interface RatingChange {
  sail: string;
  boat: string;
  family: string;
  /** The header of the FinRating that changed. */
  column: string;
  /** "" where there is no number. */
  before: Value;
  after: Value;
}

/** What to write. Each row has a cell for every existing column and then every new one. */
export interface Merge extends Required<TableEdit> {
  added: number;
  updated: number;
  unchanged: number;
  skipped: Skipped[];
  ratingChanges: RatingChange[];
  /** What to tell of the imported boats, such as a fault in a row, or that one holds two certificates. */
  remarks: Note[];
}

type TableRow = Keyed & ExistingRow & { position: number };

function* readExisting(
  grid: Grid,
): Pausable<{ rows: TableRow[]; columns: Map<CertificateKey, number>; width: number }> {
  if (findHeaderRow(grid, CERTIFICATE_FIELDS) < 0)
    return { rows: [], columns: new Map(), width: grid[0]?.length ?? 0 };
  const table = openTable(grid, CERTIFICATE_FIELDS);
  const rows = yield* mapping(table.indexes, (index, position) => {
    const { record, empty } = table.readRow(index);
    const cell: ExistingRow["cell"] = (key) => grid[index][table.columns.get(key)?.index ?? -1];
    return empty ? [] : [{ ...keyed(certificateOf(record)), record, position, cell }];
  });
  const columns = new Map([...table.columns].map(([key, { index }]) => [key, index]));
  return { rows: rows.flat(), columns, width: grid[table.headerRow].length };
}

function whyNotReplace(item: Keyed, row: TableRow): Note | undefined {
  const { issued } = item.certificate;
  const other = certificateName(row.certificate);
  const sameRef = item.ref === row.ref;
  if (!issued) return row.certificate.issued && !(sameRef && item.ref) ? messages.undated(other) : undefined;
  const older = secondsAfter(row, item) > (sameRef ? SAME_ISSUE_SECONDS : 0);
  return older ? messages.olderThanTable(isoDate(issued), other) : undefined;
}

function relationOf(item: Keyed, row: TableRow): Relation {
  return item.ref !== row.ref || secondsAfter(item, row) > SAME_ISSUE_SECONDS ? "reissued" : "same";
}

function ratingChanges(
  { certificate }: Keyed,
  row: TableRow,
  writes: Map<CertificateKey, Value>,
): RatingChange[] {
  const { sail, boat, family } = certificate;
  return WINDS.flatMap((wind) => {
    const after = writes.get(wind);
    const before = row.record[wind] ?? "";
    return after === undefined ? [] : [{ sail, boat, family, column: ratingName(wind), before, after }];
  });
}

/** Works out how to bring a workbook's table, given with its header row, up to date with these certificates. */
export function* mergingCertificates(existing: Grid, certificates: readonly Certificate[]): Pausable<Merge> {
  const { rows, columns, width } = yield* readExisting(existing);
  const lacking = CERTIFICATE_KEYS.filter((key) => !columns.has(key));
  lacking.forEach((key, at) => columns.set(key, width + at));
  const place = (writes: Iterable<[CertificateKey, Value]>): (Value | null)[] => {
    const values = new Array<Value | null>(width + lacking.length).fill(null);
    for (const [key, value] of writes) values[columns.get(key)!] = value;
    return values;
  };

  const merge: Merge = {
    newColumns: lacking.map((key) => CERTIFICATE_HEADINGS[COLUMN[key]]),
    changes: [],
    newRows: [],
    added: 0,
    updated: 0,
    unchanged: 0,
    skipped: [],
    ratingChanges: [],
    remarks: [],
  };
  const incoming = yield* currentOnes(certificates, merge.skipped);
  const pairs = pairUp(incoming, rows);
  const imported: Keyed[] = [];
  const untouched = new Set<Keyed>(rows);
  for (const item of incoming) {
    const { cells, notes } = notedRow(item.certificate);
    const row = pairs.get(item);
    const reason = row && whyNotReplace(item, row);
    if (reason) {
      merge.skipped.push({ name: certificateName(item.certificate), reason });
      continue;
    }
    imported.push(item);
    const boat = certificateName(item.certificate);
    for (const note of notes.filter(needsAction))
      merge.remarks.push(placed(note, { boat }, (sentence) => `${boat}: ${sentence}`));
    if (!row) {
      merge.newRows.push(width === 0 ? cells : place(CERTIFICATE_KEYS.map((key, at) => [key, cells[at]])));
    } else {
      untouched.delete(row);
      const writes = updateRow(row, cells, relationOf(item, row));
      if (writes.size === 0) merge.unchanged++;
      else merge.changes.push({ row: row.position, values: place(writes) });
      merge.ratingChanges.push(...ratingChanges(item, row, writes));
    }
    yield;
  }
  merge.remarks = [...importRemarks(imported, [...untouched]), ...merge.remarks];
  return { ...merge, added: merge.newRows.length, updated: merge.changes.length };
}

export function mergeCertificates(existing: Grid, certificates: readonly Certificate[]): Merge {
  return withoutPauses(mergingCertificates(existing, certificates));
}
