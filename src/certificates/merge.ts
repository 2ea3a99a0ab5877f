import { type Certificate, certificateName, type Skipped, WINDS } from "../orc/certificate";
import { boatKeys, type BoatKeys, refKey, sameBoat } from "../orc/identity";
import { messages as orcMessages } from "../orc/messages";
import { CERTIFICATE_FIELDS, type CertificateKey, certificateOf } from "../orc/table";
import type { Grid, Value } from "../tables/cells";
import { isoDate, SECONDS_PER_DAY } from "../tables/dates";
import type { TableEdit } from "../tables/edit";
import { withoutPauses, mapping, type Pausable } from "../tables/pausable";
import { findHeaderRow, openTable } from "../tables/read-table";
import type { Note } from "../text/notes";
import { CERTIFICATE_HEADINGS, CERTIFICATE_KEYS, certificateRow, COLUMN } from "./table";
import { indexBy } from "../tables/groups";
import { messages } from "./messages";
import { ratingName } from "./finrating";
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
}

/** A certificate with its identity ready to compare. */
interface Keyed {
  certificate: Certificate;
  ref: string;
  keys: BoatKeys;
}
type TableRow = Keyed & ExistingRow & { position: number };

/** A spreadsheet that saves a time stamp as text drops its seconds. */
const SAME_ISSUE_SECONDS = 60;

function keyed(certificate: Certificate): Keyed {
  return { certificate, ref: refKey(certificate.ref), keys: boatKeys(certificate) };
}

/** How many seconds after b a was issued; 0 unless both have a date. */
function secondsAfter({ certificate: a }: Keyed, { certificate: b }: Keyed): number {
  return a.issued && b.issued ? Math.round((a.issued - b.issued) * SECONDS_PER_DAY) : 0;
}

/** A look-up of the other certificates of the same boat and family. Those share a sail number, a name or a file id. */
function sameBoatFinder<T extends Keyed>(items: readonly T[]): (wanted: Keyed) => T[] {
  const digits = ({ sail }: BoatKeys): string => sail.replace(/^\D+(?=\d)/, "");
  const clues = [digits, ({ boat }: BoatKeys): string => boat, ({ bin }: BoatKeys): string => bin];
  const indexes = clues.map((clue) => indexBy(items, ({ keys }) => clue(keys)));
  return (wanted) => {
    const { certificate, keys } = wanted;
    const found = new Set<T>();
    clues.forEach((clue, at) => {
      for (const item of indexes[at](clue(keys))) {
        if (item !== wanted && item.certificate.family === certificate.family && sameBoat(item.keys, keys))
          found.add(item);
      }
    });
    return [...found];
  };
}

/** Keeps one of each certificate, for choice with its published FinRatings, and each boat's newest of a family. */
function* newestOnly(certificates: readonly Certificate[], skipped: Skipped[]): Pausable<Keyed[]> {
  const all = yield* mapping(certificates, keyed);
  const byRef = indexBy(all, ({ ref }) => ref);
  const sameBoatAs = sameBoatFinder(all);
  const reasonToSkip = (item: Keyed): Note | undefined => {
    if (!certificateName(item.certificate)) return orcMessages.nameless();
    const copies = byRef(item.ref);
    const newer = [...copies, ...sameBoatAs(item)].find((other) => secondsAfter(other, item) > 0);
    if (newer) return messages.olderThanImport(certificateName(newer.certificate));
    const latest = copies.filter((other) => secondsAfter(item, other) <= 0);
    const best = latest.find(({ certificate }) => certificate.published.base.tot) ?? latest[0] ?? item;
    return best === item ? undefined : messages.repeated();
  };
  const reasons = yield* mapping(all, reasonToSkip);
  return all.filter((item, at) => {
    const reason = reasons[at];
    if (reason) skipped.push({ name: certificateName(item.certificate), reason });
    return !reason;
  });
}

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

/** A look-up of each certificate's row. Reference numbers claim their rows first, and no row is given out twice. */
function rowFinder(
  rows: readonly TableRow[],
  incoming: readonly Keyed[],
): (item: Keyed) => TableRow | undefined {
  if (rows.length === 0) return () => undefined;
  const byRef = indexBy(rows, ({ ref }) => ref);
  const sameBoatAs = sameBoatFinder(rows);
  const taken = new Set(incoming.flatMap(({ ref }) => byRef(ref)));
  return (item) => {
    const copies = byRef(item.ref);
    if (copies.length > 0) return copies.find(({ keys }) => keys.boat === item.keys.boat) ?? copies[0];
    const [row] = sameBoatAs(item)
      .filter((other) => !taken.has(other))
      .sort((a, b) => secondsAfter(b, a));
    if (row) taken.add(row);
    return row;
  };
}

function whyNotReplace(item: Keyed, row: TableRow): Note | undefined {
  const { issued } = item.certificate;
  const other = certificateName(row.certificate);
  const sameRef = item.ref !== "" && item.ref === row.ref;
  if (!issued) return row.certificate.issued && !sameRef ? messages.undated(other) : undefined;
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
  };
  const incoming = yield* newestOnly(certificates, merge.skipped);
  const rowOf = rowFinder(rows, incoming);
  for (const item of incoming) {
    const cells = certificateRow(item.certificate);
    const row = rowOf(item);
    const reason = row && whyNotReplace(item, row);
    if (reason) {
      merge.skipped.push({ name: certificateName(item.certificate), reason });
    } else if (!row) {
      merge.newRows.push(width === 0 ? cells : place(CERTIFICATE_KEYS.map((key, at) => [key, cells[at]])));
    } else {
      const writes = updateRow(row, cells, relationOf(item, row));
      if (writes.size === 0) merge.unchanged++;
      else merge.changes.push({ row: row.position, values: place(writes) });
      merge.ratingChanges.push(...ratingChanges(item, row, writes));
    }
    yield;
  }
  return { ...merge, added: merge.newRows.length, updated: merge.changes.length };
}

export function mergeCertificates(existing: Grid, certificates: readonly Certificate[]): Merge {
  return withoutPauses(mergingCertificates(existing, certificates));
}
