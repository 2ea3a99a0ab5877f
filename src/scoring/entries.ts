import { refField } from "../certificates/find";
import { NAME_FIELDS, SAME_BOAT } from "../register/fields";
import { nameKey } from "../register/find-boat";
import { type Cell, cellText } from "../tables/cells";
import { type Context, type Field, type RecordOf, textField } from "../tables/fields";
import { groupBy } from "../tables/groups";
import { attempt, InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { once } from "../tables/once";
import { naturalKey } from "../tables/order";
import type { Problem } from "../tables/read-table";
import { sailFinder, sailKey } from "../tables/sail-numbers";
import type { Stray } from "../tables/stray-columns";
import { phrase } from "../text/language";
import type { Note } from "../text/notes";
import { classKey } from "./classes";
import { messages } from "./messages";
import { METHOD_SETTINGS } from "./methods/settings";
import type { Listed, Ratings } from "./ratings";

/** What a rating means depends on each race's method. Until then it is its cell. */
const RATING: Field<Cell> = {
  header: "Rating",
  kind: "other",
  zero: true,
  resembles: ["Handicap", "Hcap", "TCF", "TCC"],
  fits: (cell) => /^-?[\d.,]+$/.test(cellText(cell)),
  help: phrase("Her rating under the race's method. Blank looks her up in the ratings."),
  parse: (cell) => cell,
};

export const ENTRY_FIELDS = {
  sail: NAME_FIELDS.sail,
  boat: NAME_FIELDS.boat,
  class: textField({
    header: "Class",
    resembles: ["Division", "Fleet"],
    help: phrase("Places and points are given within each class."),
  }),
  ref: refField({
    header: "Ref",
    help: phrase("Her certificate's reference number, where her sail number is not enough."),
  }),
  rating: RATING,
  spinnaker: METHOD_SETTINGS.spinnaker,
  sameBoat: SAME_BOAT,
  type: textField({
    header: "Type",
    aliases: ["Boat type"],
    help: phrase(
      "Her boat type. Under FinRating, a boat without a certificate gets the numbers of her type in the table.",
    ),
  }),
};

export interface EntryRow {
  /** Where it is in its table. */
  index?: number;
  record: RecordOf<typeof ENTRY_FIELDS>;
  problems?: readonly Problem[];
  /** What is doubtful in how her row was read. */
  notes?: readonly Note[];
  strays?: readonly Stray[];
}

/** A boat that is entered, with what the ratings know of a name or class that is left blank. */
export interface Entry {
  sail: string;
  boat: string;
  /** "" when she has none. */
  class: string;
  classKey: string;
  /** The same for all entries of one boat. */
  key: string;
  /** Sorts boats by sail number, so that the order of the rows never matters. */
  order: string;
  /** Where her row is in the table that entered her, which may have columns of the user's own. */
  row?: number;
  /** Her row as it was typed, and how its table writes numbers. */
  typed: EntryRow["record"];
  context: Context;
  /** Her row in the ratings, or why none was found. Undefined where there are no ratings. */
  listed?: Listed | InputError;
  /** A boat with a rating of her own may be a guest, whose bare number is also a listed boat's. */
  guest: boolean;
  provisional: boolean;
  /** Each of these keeps her from getting points. */
  problems: readonly Problem[];
  /** What is doubtful about her in every race, such as a name that contradicts her sail number. */
  notes: Note[];
  /** Her entry for the races to come, where her class or rating changes during a regatta. */
  latest?: Entry;
}

export function entryOf(
  { index, record, problems = [], notes = [] }: EntryRow,
  ratings?: Ratings,
  context: Context = {},
): Entry {
  const isNamed = Boolean(record.sail ?? record.boat ?? record.ref);
  const listed = isNamed && ratings ? attempt(() => ratings.find(record)) : undefined;
  const found = listed instanceof InputError ? undefined : listed;
  const guest = Boolean(record.rating && record.sail) && sailKey(record.sail) !== sailKey(found?.sail);
  const known = guest ? undefined : found;
  const [sail, boat] = [known?.sail ?? record.sail ?? "", record.boat ?? known?.boat ?? ""];
  const [number, name] = [sailKey(sail), record.class ?? known?.class ?? ""];
  // A boat that is said to be another is told from the number's owner by her name.
  const owner = known?.boat ?? (record.sameBoat === false ? `other ${boat}` : "");
  return {
    sail,
    boat,
    class: name,
    classKey: classKey(name),
    // Two certificates of one boat are one entry.
    key: `${number || `name ${nameKey(known?.boat ?? record.boat ?? record.ref)}`} ${nameKey(owner)}`,
    order: `${naturalKey(number)}\n${naturalKey(boat)}`,
    row: index,
    typed: record,
    context,
    listed,
    guest,
    provisional: !record.rating && known?.provisional === true,
    problems: isNamed ? problems : [...problems, { key: "sail", note: tableMessages.missing("Sail") }],
    notes: [...(known?.doubts ?? []), ...notes],
  };
}

/** A bare number that another of these boats also has gets a note. */
export function noteBareNumbers(entries: readonly Entry[]): void {
  const withLetters = once(() =>
    sailFinder(
      entries.map(({ sail }) => sail).filter((sail) => /\p{L}/u.test(sail)),
      String,
    ),
  );
  for (const { sail, boat, notes } of entries) {
    const [other] = /^\d+$/.test(sail) && !boat ? [...withLetters()(sail)].sort() : [];
    if (other) notes.push(messages.maybeTwice(other));
  }
}

/** One sail number in two classes is two boats. Each boat is given with all her entries, the latest last. */
export function tellClassesApart(boats: readonly (readonly Entry[])[]): void {
  for (const same of groupBy(boats, ([{ key }]) => key).values()) {
    const classes = same.map((entries) => entries[entries.length - 1].classKey);
    if (classes.includes("") || new Set(classes).size < 2) continue;
    same.forEach((entries, at) => entries.forEach((entry) => (entry.key += ` in ${classes[at]}`)));
  }
}

/** The boats of one list. */
export function entriesOf(rows: readonly EntryRow[], ratings?: Ratings, context?: Context): Entry[] {
  const entries = rows.map((row) => entryOf(row, ratings, context));
  noteBareNumbers(entries);
  tellClassesApart(entries.map((entry) => [entry]));
  for (const [at, entry] of entries.entries())
    if (!(entry.sail || entry.boat || entry.typed.ref)) entry.key = `row ${at}`;
  return entries;
}

/** What a list or a message calls her: her sail number, or her name if she has none. */
export function boatLabel({ sail, boat }: Pick<Entry, "sail" | "boat">): string {
  return sail || boat;
}
