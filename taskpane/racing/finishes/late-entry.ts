import { type BoatType, typeFinder } from "../../../src/finrating/boat-types/table";
import { classKey } from "../../../src/scoring/classes";
import { type Method, ratingField } from "../../../src/scoring/methods/method";
import { readRegatta, type Regatta } from "../../../src/scoring/regatta/open";
import { RATING } from "../../../src/scoring/regatta/rating-columns";
import { cellText, type Value } from "../../../src/tables/cells";
import { readField } from "../../../src/tables/fields";
import { groupBy } from "../../../src/tables/groups";
import { sailKey } from "../../../src/tables/sail-numbers";
import { localName, t } from "../../../src/text/language";
import { atField, FieldError } from "../../components/field-error";
import { cellReader, type Cells, type RowChange, withChanges } from "./changes";

/** A column of the entries that some scorings take their ratings from. */
export interface RatingColumn {
  key: string;
  header: string;
  scorings: string[];
  /** Undefined where any mark in the column enters her. */
  rating: Method["rating"];
}

export function ratingColumns({ scorings }: Regatta): RatingColumn[] {
  const rated = scorings.filter(({ column, settings }) => column || settings.method?.rating);
  return [...groupBy(rated, ({ column }) => (column === RATING ? "" : (column?.header ?? "")))].map(
    ([header, users]) => ({
      key: header || "rating",
      header: header || localName("Rating"),
      scorings: users.map(({ name }) => name).filter(Boolean),
      rating: users.find(({ settings }) => settings.method?.rating)?.settings.method?.rating,
    }),
  );
}

function ratingCell({ header, rating }: RatingColumn, text: string): Value {
  if (!text || !rating) return text;
  // A 0 is text, or it could not be told from a blank.
  return readField(ratingField(rating, header), text) || text;
}

/** The class that she joins: "b" is Division B. Throws an InputError if there are classes, and it is none of them. */
function classMeant({ entries }: Regatta, typed: string): string {
  const classes = [...new Set(entries.map((entry) => entry.class).filter(Boolean))];
  if (!typed || classes.length === 0) return typed;
  const isIt = (name: string): boolean => classKey(name) === classKey(typed);
  const [only, other] = classes.filter((name) => name.split(" ").some(isIt));
  const found = classes.find(isIt) ?? (other ? undefined : only);
  if (found) return found;
  throw new FieldError(
    "class",
    t`The classes are ${classes.join(", ")}. To start another, add her on the sheet of entries.`,
  );
}

/** A new entry may share a number that earlier finishes have. They are given a label that still names their own boat. */
function keptApart(before: Regatta, after: Regatta): RowChange[] {
  const { finishes } = before.input;
  const cellsIn = cellReader("finishes", finishes);
  return before.finishTable.rows.flatMap(({ index, record, empty }): RowChange | [] => {
    const from = cellsIn(index, ["race", "sail"]);
    const [was, now] = [before, after].map(({ findEntry }) => findEntry(from.sail, record));
    if (empty || !("key" in was) || ("key" in now && now.row === was.row)) return [];
    const sail = after.labelOf(after.entries.find(({ row }) => row === was.row)!);
    return { part: "finishes", from, to: { ...from, sail } };
  });
}

/** Whether a boat without a certificate can get a rating by her type. */
export function takesTypes({ scorings, copy }: Regatta): boolean {
  return !!copy?.hasListings && scorings.some(({ settings }) => settings.method?.rule === "FinRating");
}

/**
 * Enters a boat, and gives what names her in the finishes. Throws an InputError for what can't be entered. A type that
 * is to give her a rating must be one of `types`, if there are any.
 */
export function lateEntry(
  regatta: Regatta,
  typed: Record<string, string>,
  types: readonly BoatType[] = [],
): { changes: RowChange[]; label: string } {
  const to: Cells = Object.fromEntries(Object.entries(typed).map(([key, text]) => [key, cellText(text)]));
  if (!sailKey(to.sail) && !to.boat) throw new FieldError("sail", t`Type her sail number or her name.`);
  for (const column of ratingColumns(regatta))
    to[column.key] = atField(column.key, () => ratingCell(column, cellText(to[column.key])));
  to.class = classMeant(regatta, cellText(to.class));
  if (to.type && !to.rating && types.length > 0) atField("type", () => typeFinder(types)(to.type));
  const change: RowChange = { part: "entries", to };
  const after = readRegatta(withChanges(regatta.input, [change])!);
  const count = ({ entries }: Regatta): number => new Set(entries.map(({ key }) => key)).size;
  if (count(after) === count(regatta))
    throw new FieldError(to.sail ? "sail" : "boat", t`${to.sail || to.boat} is entered already.`);
  return { changes: [change, ...keptApart(regatta, after)], label: after.labelOf(after.entries.at(-1)!) };
}
