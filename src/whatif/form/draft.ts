import { type Cell, type Grid, isBlank, type Value, zerosAsText } from "../../tables/cells";
import { cellValueOf, fieldHeader, textOf, type Texts } from "../../tables/field-text";
import { type Field, readField } from "../../tables/fields";
import { attempt, InputError } from "../../tables/input-error";
import { localName } from "../../text/language";
import type { Note } from "../../text/notes";
import { hasSail, readChanges, readLines } from "../changes";
import type { Sail, Subject } from "../profile";
import { clash, sizesOf } from "../sizes";
import { trial, type Trial } from "../subject";

/** What the owner is trying. */
export interface Draft {
  /** The names of the sails that she adds or, if the boat has them, removes. */
  sails: readonly string[];
  /** An empty text changes nothing. */
  texts: Texts;
}

export const UNCHANGED: Draft = { sails: [], texts: {} };

/** In a scenario a blank changes nothing, and this word empties a measurement. */
const NONE = "none";

function valueFor(field: Field, text: string): Value {
  // A number would lose its plus sign, by which a difference is known and refused.
  if (field.kind === "date" || (field.min! > 0 && text.trim().startsWith("+"))) return text;
  const value = attempt(() => cellValueOf(field, text, field.spellOut && "ft"));
  if (value instanceof InputError) return text;
  return value === "" ? NONE : value;
}

/** The draft as WHATIF_CHANGE takes it. The pane rates these very lines, so a saved scenario can't differ. */
export function linesOf({ profile, record }: Subject, { sails, texts }: Draft): Value[][] {
  const { fields } = profile;
  return [
    ...profile.sails
      .filter(({ name }) => sails.includes(name))
      .map((sail) => [sail.name, hasSail(record, sail) ? "remove" : "add"].map(localName)),
    ...Object.keys(texts)
      .filter((key) => !isBlank(texts[key].trim()))
      .map((key) => [fieldHeader(fields[key]), valueFor(fields[key], texts[key])]),
  ];
}

export function tryDraft(subject: Subject, draft: Draft): Trial {
  const notes: Note[] = [];
  // As the scenarios' formula hands the lines over: a 0 is a true zero.
  const changes = attempt(() => readChanges(subject, zerosAsText(linesOf(subject, draft)), notes));
  if (changes instanceof InputError) return { record: subject.record, notes: [changes.note] };
  const tried = trial(subject, changes);
  return { ...tried, notes: [...notes, ...tried.notes] };
}

/** Why what was typed for a field cannot be read, if it cannot. */
export function problemIn(subject: Subject, { sails, texts }: Draft, key: string): string | undefined {
  if (!(key in texts)) return undefined;
  const lines = linesOf(subject, { sails, texts: { [key]: texts[key] } });
  const changes = attempt(() => readChanges(subject, zerosAsText(lines)));
  return changes instanceof InputError ? changes.message : undefined;
}

function textFor(field: Field, cell: Cell): string {
  return textOf(field, cell, readField(field, cell)).replace(/ ft$/, "") || NONE;
}

/** The draft that a scenario's lines describe. Throws an InputError if one can't be read. */
export function draftOf(subject: Subject, lines: Grid): Draft {
  const { profile, record } = subject;
  const { ofSails, ofFields } = readLines(subject, zerosAsText(lines));
  const rigged = trial(subject, ofSails).record;
  return {
    sails: profile.sails
      .filter((sail) => hasSail(rigged, sail) !== hasSail(record, sail))
      .map(({ name }) => name),
    texts: Object.fromEntries(
      Object.entries(ofFields).map(([key, cell]) => [key, textFor(profile.fields[key], cell)]),
    ),
  };
}

/** Undefined gives the measurement its own value again. A sail's area takes the place of its luff and foot, and they of it. */
export function withText(
  { profile }: Subject,
  { sails, texts }: Draft,
  key: string,
  text: string | undefined,
): Draft {
  const others = Object.entries(texts).filter(
    ([other]) => other !== key && (text === undefined || !clash(profile, key, other)),
  );
  return { sails, texts: Object.fromEntries(text === undefined ? others : [...others, [key, text]]) };
}

/** Adds or removes a sail, or takes that back. What was typed for the sail goes with it. */
export function withSailToggled({ profile }: Subject, { sails, texts }: Draft, { name, keys }: Sail): Draft {
  const own = [...keys, ...sizesOf(profile, name)];
  return {
    sails: sails.includes(name) ? sails.filter((other) => other !== name) : [...sails, name],
    texts: Object.fromEntries(Object.entries(texts).filter(([key]) => !own.includes(key))),
  };
}
