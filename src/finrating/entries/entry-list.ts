import { familyOf, type Wind, WINDS } from "../../orc/certificate";
import { refKey } from "../../orc/identity";
import { asksSameBoat } from "../../register/identity/messages";
import { rollOf } from "../../register/identity/roll";
import { type Grid, isBlankOrZero, matchKey } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { readTable, type Row } from "../../tables/read-table";
import { sailKey } from "../../tables/sail-numbers";
import { type ListedCertificate, readCertificatesTable } from "../../certificates/table";
import { needsAction, type Note } from "../../text/notes";
import { type BoatType, readTypes, typeFinder, typeRating } from "../boat-types/table";
import { type Classed, divide, type Division } from "./classes";
import {
  certificateFlags,
  isOfSeason,
  noticeFlags,
  tableBoatFlags,
  verdictOf,
  yearFlags,
} from "./eligibility";
import { type Entry, ENTRY_FIELDS } from "./fields";
import { type Holding, holdingFinder } from "./find-certificate";
import { messages } from "./messages";
import { type EventSettings, readEvent } from "./settings";

export interface RatedEntry extends Classed, Partial<Record<Wind, number>> {
  sail?: string;
  boat?: string;
  type?: string;
  ref?: string;
  source?: string;
  /** Where her certificate is in their table. */
  row?: number;
  className?: string;
  flags: Note[];
  /** Those of her flags that say that her rating may be another boat's, or misread. The results repeat them. */
  doubts: Note[];
}

export interface EntryList {
  event: EventSettings;
  /** One for each row of the entries, and undefined for an empty row. */
  rows: (RatedEntry | undefined)[];
  division: Division;
  /** The list with those of these boats that it lacks, rated by its rules. They move no limit. */
  withLate(boats: readonly Entry[]): EntryList;
}

function byCertificate(
  entry: Entry,
  row: ListedCertificate,
  { held, doubts }: Holding,
  event: EventSettings,
): RatedEntry {
  const { certificate, ratings, problems } = row;
  const { boat, type, ref, family, numbers, published, allowances } = certificate;
  // The pane's sheets hand over no allowances to work an empty FinRating out from.
  if (!ratings.base.tot && problems.length === 0 && Object.keys(allowances.rows).length === 0)
    throw new InputError(messages.emptyRating());
  if (!ratings.base.tot) throw new InputError(ratings.base.missing ?? messages.unrated());
  return {
    // "fin 123" and "123" are listed as the certificate writes them.
    sail: sailKey(certificate.sail).endsWith(sailKey(entry.sail)) ? certificate.sail : entry.sail,
    boat: entry.boat ?? boat,
    type,
    ref,
    family,
    row: row.index,
    cdl: numbers.cdl,
    ...Object.fromEntries(WINDS.map((wind) => [wind, ratings[wind].tot])),
    source: published.base.tot ? "certificate" : "certificate, computed",
    flags: [
      ...certificateFlags(row, held, event),
      ...noticeFlags(family, entry.notified, event),
      ...(entry.type && doubts.length === 0 ? [messages.certificateFirst()] : []),
    ],
    doubts: [...doubts, ...(row.notes ?? [])],
  };
}

function byType(
  entry: Entry,
  type: BoatType,
  { family, chosen, doubts }: Holding,
  event: EventSettings,
): RatedEntry {
  // An old certificate of another boat says nothing of her.
  const expired = chosen && doubts.length === 0 ? yearFlags(chosen, event) : [];
  const unread = type.problems
    .filter(({ key }) => key === "light" || key === "heavy")
    .map(({ note }) => note);
  // Neither keeps her from racing on her type's base number.
  const toCheck = [...expired, ...unread].map((note): Note => ({ ...note, severity: "warning" }));
  return {
    ...entry,
    // Her finishes are told from those of the number's owner by name.
    boat: entry.boat ?? (entry.sameBoat === false ? type.record.type : undefined),
    type: type.record.type,
    family,
    base: typeRating(type, "base"),
    light: type.record.light,
    heavy: type.record.heavy,
    source: "table",
    flags: [...tableBoatFlags(family, event), ...toCheck],
    doubts: [...(chosen ? [] : doubts), ...(type.notes ?? [])],
  };
}

function isGiven(grid: Grid): boolean {
  return grid.some((row) => !row.every(isBlankOrZero));
}

/** §2.3: a boat that has a valid certificate must use it. Only the others are rated by type. */
function entryRater(certificates: Grid, types: Grid, event: EventSettings): (entry: Entry) => RatedEntry {
  const listed = isGiven(certificates) ? readCertificatesTable(certificates) : [];
  const findHolding = holdingFinder(
    listed.filter((row) => row !== undefined),
    event,
  );
  const findType = typeFinder(isGiven(types) ? readTypes(types) : []);
  return (entry) => {
    if (!(entry.sail ?? entry.boat ?? entry.ref))
      throw new InputError(tableMessages.missing(ENTRY_FIELDS.sail.header));
    const holding = findHolding(entry);
    const { chosen, family, whyNone } = holding;
    if (chosen && (isOfSeason(chosen, event) || entry.ref || !entry.type))
      return byCertificate(entry, chosen, holding, event);
    if (entry.type) return byType(entry, findType(entry.type), holding, event);
    throw new InputError(whyNone ?? messages.noSuchFamily(family));
  };
}

function rateRow(
  { record, problems, notes }: Pick<Row<typeof ENTRY_FIELDS>, "record" | "problems" | "notes">,
  rate: (entry: Entry) => RatedEntry,
): RatedEntry {
  const refused = (flags: Note[]): RatedEntry => ({
    ...record,
    family: familyOf(record.family),
    flags: [...flags, ...notes],
    doubts: [],
  });
  if (problems.length > 0) return refused(problems.map(({ note }) => note));
  try {
    const rated = rate(record);
    const doubts = [...rated.doubts, ...notes];
    return { ...rated, flags: [...doubts, ...rated.flags], doubts: doubts.filter(needsAction) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refused([error.note]);
  }
}

/** Boats of different types or names may share a sail number. A certificate goes to the entry that is surely its owner. */
function flagRepeats(boats: readonly RatedEntry[]): void {
  const seen = new Set<string>();
  for (const { sail, boat, type, ref, flags, doubts } of [...boats].sort(
    (a, b) => a.doubts.length - b.doubts.length,
  )) {
    const key = ref || [sailKey(sail), matchKey(boat), matchKey(type)].join();
    if (seen.has(key))
      flags.push(doubts.some(asksSameBoat) ? messages.certificateTaken() : messages.enteredTwice());
    seen.add(key);
  }
}

/** §3.1: each entry's rating, class and flags. A boat that may not race gets no number to be scored with. */
export function entryList(
  entries: Grid,
  settings: Grid,
  certificates: Grid = [],
  types: Grid = [],
): EntryList {
  const event = readEvent(settings);
  // Entries that can't be read spoil the choice of certificates too, so they are the first to be refused.
  const entered = readTable(entries, ENTRY_FIELDS, ["sail"]).rows;
  const rate = entryRater(certificates, types, event);
  const rows = entered.map((row) => (row.empty ? undefined : rateRow(row, rate)));
  const boats = rows.filter((row) => row !== undefined);
  const mayRace = ({ flags }: RatedEntry): boolean => verdictOf(flags) !== "no";
  flagRepeats(boats.filter(mayRace));
  const division = divide(boats.filter(mayRace), event);
  const finished = (row: RatedEntry): RatedEntry =>
    mayRace(row)
      ? { ...row, className: division.classOf(row) }
      : { ...row, base: undefined, light: undefined, heavy: undefined };
  const list: EntryList = {
    event,
    division,
    rows: rows.map((row) => row && finished(row)),
    withLate(others) {
      const roll = rollOf(boats, (boat) => boat);
      const isListed = (boat: Entry): boolean =>
        roll.fitting(boat).length > 0 ||
        (!!boat.ref && boats.some(({ ref }) => refKey(ref) === refKey(boat.ref)));
      const late = others
        .filter((boat) => !isListed(boat))
        .map((record) => finished(rateRow({ record, problems: [], notes: [] }, rate)));
      return { ...list, rows: [...list.rows, ...late] };
    },
  };
  return list;
}
