import { type Cell, type Grid, isBlankOrZero, matchKey } from "../tables/cells";
import { choiceFinder, type Context, type Field, readField } from "../tables/fields";
import { matchHeader } from "../tables/headers";
import { attempt, InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { conventionsOf } from "../tables/read-table";
import { withAliases } from "../text/aliases";
import { finnishName } from "../text/glossary";
import { translate } from "../text/language";
import type { Note } from "../text/notes";
import { unknownMeasurement } from "./measurements";
import { messages } from "./messages";
import type { Sail, Subject } from "./profile";
import type { BoatRecord, Changes } from "./record";
import { aloneNotes, farNotes, withoutSizes } from "./sizes";
import { trial } from "./subject";

const findAction = choiceFinder({ add: ["yes"], remove: ["none", "no", "0"] });
const HEADINGS = [...withAliases(["measurement"]), "change", "changes", "name"];

export function hasSail(record: BoatRecord, { keys }: Sail): boolean {
  return keys.some((key) => record[key]);
}

function findSail({ profile }: Subject, name: Cell): Sail | undefined {
  const key = matchKey(name);
  return profile.sails.find((sail) => [sail.name, finnishName(sail.name)].map(matchKey).includes(key));
}

function sailChanges({ record, result }: Subject, sail: Sail, cell: Cell): Changes {
  const action = findAction(cell);
  if (!sail.removal) throw new InputError(messages.neededSail(translate(sail.name)));
  if (!action) throw new InputError(messages.addOrRemove(translate(sail.name), cell));
  if (action === "remove") return sail.removal;
  return hasSail(record, sail) ? {} : sail.suggest!(record, result);
}

/** The value in the field's own unit. "none" empties a cell, unless it is one of the field's own words. */
function cellFor(field: Field, cell: Cell, context: Context): Cell {
  if (field.min! > 0 && /^\s*\+/.test(String(cell)))
    throw new InputError(messages.notADifference(field.header, cell));
  const value = attempt(() => readField(field, cell, context));
  if (!(value instanceof InputError)) return typeof value === "number" && value !== 0 ? value : cell;
  if (findAction(cell) === "remove") return undefined;
  throw value;
}

/** Reads two columns: a header or a sail's size and its new value, or a sail and add or remove. A blank changes nothing. */
export function readLines(
  subject: Subject,
  grid: Grid,
  notes: Note[] = [],
): Record<"ofSails" | "ofFields", Changes> {
  const { fields } = subject.profile;
  const context = conventionsOf(() => grid.map(([, cell]) => cell));
  const [ofSails, ofFields]: Record<string, Cell>[] = [{}, {}];
  for (const row of grid) {
    const [name, cell] = row;
    if (row.every(isBlankOrZero) || (HEADINGS.includes(matchKey(name)) && !/\d/.test(String(cell)))) continue;
    if (row.length < 2) throw new InputError(messages.changesShape());
    if (isBlankOrZero(name)) throw new InputError(tableMessages.missing("Measurement"));
    const [sail, match] = [findSail(subject, name), matchHeader(fields, name)];
    if (!sail && !match) throw unknownMeasurement(subject, name);
    if (cell === 0 && match && subject.record[match.key])
      notes.push(messages.zeroChange(fields[match.key].header));
    if (isBlankOrZero(cell)) continue;
    if (sail) Object.assign(ofSails, sailChanges(subject, sail, cell));
    else if (match!.key in ofFields) throw new InputError(messages.changedTwice(name));
    else
      ofFields[match!.key] = cellFor(fields[match!.key], cell, {
        ...context,
        unit: match!.unit ?? subject.unitOf(match!.key),
      });
  }
  return { ofSails, ofFields };
}

/** The lines as changes to her register row: first the sails that come and go, then their sizes, then single measurements. */
export function readChanges(subject: Subject, grid: Grid, notes: Note[] = []): Changes {
  const { profile, record } = subject;
  const { ofSails, ofFields } = readLines(subject, grid, notes);
  const rigged = Object.keys(ofSails).length > 0 ? trial(subject, ofSails).record : record;
  notes.push(...farNotes(profile, rigged, ofFields), ...aloneNotes(profile, rigged, ofFields));
  return { ...ofSails, ...withoutSizes(profile, rigged, ofFields) };
}
