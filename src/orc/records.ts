import { type Cell, cellText } from "../tables/cells";
import { type Day, readDate } from "../tables/dates";
import { checkRange, type NumberRange } from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import { MAX_ROWS } from "../tables/limits";
import { messages as tableMessages } from "../tables/messages";
import { type DecimalMark, readQuantity } from "../tables/numbers";
import { withoutPauses, mapping, type Pausable } from "../tables/pausable";
import { t } from "../text/language";
import type { Note } from "../text/notes";
import { type Certificate, certificateName, type Found, type Identity } from "./certificate";
import { keyed, sameBoatFinder } from "./identity";
import { asCell } from "./json-records";
import { messages } from "./messages";

/** A record's text on one line, without control characters. */
export function cleanText(value: unknown): string {
  if (typeof value !== "string" && !Number.isFinite(value)) return "";
  return cellText(value as Cell);
}

/** A record's number. ORC writes a missing one as null or as 0. */
export function recordNumber(
  name: string,
  value: unknown,
  range: NumberRange,
  mark?: () => DecimalMark | undefined,
): number | undefined {
  if (typeof value === "number" && value >= range.min && value <= range.max) return value;
  if (value === null || value === undefined || value === "") return undefined;
  const number = readQuantity(name, asCell(value), mark).value;
  return number === 0 ? undefined : checkRange(name, number, range);
}

/** Reads something that a certificate can do without: if it is wrong, it is left out with a note. */
export function optional<T>(notes: Note[], read: () => T): T | undefined {
  const value = attempt(read);
  if (!(value instanceof InputError)) return value;
  notes.push(messages.leftOut(value.note));
  return undefined;
}

/** How far ahead of UTC a time stamp says that it is, in days. */
function utcOffset(stamp: string): number {
  const [, sign, hours, minutes] = /:[\d.,]+ ?([+-])(\d\d):?(\d\d)$/.exec(stamp) ?? [];
  return sign ? (Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60)) / 24 : 0;
}

export function issueDate(value: unknown, notes: Note[]): Day | undefined {
  const text = cleanText(value);
  return text ? optional(notes, () => readDate("Issued", text) - utcOffset(text)) : undefined;
}

export function isMultihullFamily(family: string): boolean {
  return /^(MH|MU)/i.test(family);
}

/** A multihull's angles are not a monohull's, so only her course allowances are kept. */
export function asMultihull(certificate: Certificate): Certificate {
  const { windSpeeds, rows } = certificate.allowances;
  return {
    ...certificate,
    published: { base: {}, light: {}, heavy: {} },
    allowances: { windSpeeds, rows: { WL: rows.WL, CR: rows.CR, OC: rows.OC } },
    notes: [...certificate.notes, messages.multihull()],
  };
}

function checkUsable(certificate: Certificate): Certificate {
  const { allowances, numbers, published } = certificate;
  if (!certificateName(certificate)) throw new InputError(messages.nameless());
  const hasRating = (): boolean =>
    Object.values(published).some(({ tod, tot }) => tod ?? tot) ||
    Object.entries(numbers).some(([key, value]) => value && /gph|To[dt]$/.test(key));
  if (Object.keys(allowances.rows).length === 0 && !hasRating() && !isMultihullFamily(certificate.family))
    throw new InputError(messages.noNumbers());
  return certificate;
}

/** Fills in `listedWith`. */
function* linking(certificates: readonly Certificate[]): Pausable<void> {
  const all = yield* mapping(certificates, keyed);
  const sameBoatAs = sameBoatFinder(all);
  yield* mapping(all, (item) => {
    if (item.certificate.listedWith) return;
    const hers = [item, ...sameBoatAs(item)].map(({ certificate }) => certificate);
    if (hers.length === 1) return;
    const list = hers.find(({ listedWith }) => listedWith)?.listedWith ?? [];
    for (const certificate of hers.filter(({ listedWith }) => !listedWith)) {
      certificate.listedWith = list;
      list.push(certificate);
    }
  });
}

/** Reads a file's records one by one, so that a bad one doesn't stop the rest. */
export function* readingRecords<R>(
  records: Iterable<R>,
  identify: (record: R) => Identity,
  read: (record: R, identity: Identity) => Certificate,
): Pausable<Found> {
  const found: Found = { certificates: [], skipped: [], warnings: [] };
  const { length } = yield* mapping(records, (record, index) => {
    if (index >= MAX_ROWS) throw new InputError(tableMessages.tooManyRows(MAX_ROWS));
    const identity = identify(record);
    const result = attempt(() => checkUsable(read(record, identity)));
    if (result instanceof InputError) {
      const name = certificateName(identity) || t`Certificate ${index + 1}`;
      found.skipped.push({ name, reason: result.note, identity });
    } else {
      found.certificates.push(result);
    }
  });
  if (length === 0) throw new InputError(messages.noCertificates());
  yield* linking(found.certificates);
  return found;
}

export function readRecords<R>(...given: Parameters<typeof readingRecords<R>>): Found {
  return withoutPauses(readingRecords(...given));
}
