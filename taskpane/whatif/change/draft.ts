import { type Cell, type Grid, isBlank, type Value } from "../../../src/tables/cells";
import { type Field, readField } from "../../../src/tables/fields";
import { attempt, InputError } from "../../../src/tables/input-error";
import { localName } from "../../../src/text/language";
import { findSail, hasSail, readChanges } from "../../../src/whatif/changes";
import type { Sail, Subject } from "../../../src/whatif/profile";
import type { Changes } from "../../../src/whatif/record";
import { trial, type Trial } from "../../../src/whatif/subject";
import { zerosAsText } from "../../excel/narrowing";
import { cellValueOf, textOf, type Texts } from "../../registers/form/field-text";
import { fieldHeader } from "../../sheets/fields";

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
  if (field.kind === "date") return text;
  const value = attempt(() => cellValueOf(field, text, field.spellOut && "ft"));
  if (value instanceof InputError) return text;
  return value === "" ? NONE : value;
}

/** The draft as WHATIF_CHANGE takes it. The pane rates these very lines, so a saved scenario can't differ. */
export function linesOf({ profile, record }: Subject, { sails, texts }: Draft): Value[][] {
  const { fields } = profile.rule;
  return [
    ...profile.sails
      .filter(({ name }) => sails.includes(name))
      .map((sail) => [sail.name, hasSail(record, sail) ? "remove" : "add"].map(localName)),
    ...Object.keys(texts)
      .filter((key) => !isBlank(texts[key].trim()))
      .map((key) => [fieldHeader(fields[key]), valueFor(fields[key], texts[key])]),
  ];
}

/** As the scenarios' formula hands the lines over: a 0 is a true zero. */
function changesIn(subject: Subject, lines: Grid): Changes {
  return readChanges(subject, zerosAsText(lines));
}

export function tryDraft(subject: Subject, draft: Draft): Trial {
  const changes = attempt(() => changesIn(subject, linesOf(subject, draft)));
  if (changes instanceof InputError) return { record: subject.record, notes: [changes.note] };
  return trial(subject, changes);
}

/** Why a text cannot be read, if it cannot. */
export function problemIn(subject: Subject, key: string, text: string): string | undefined {
  const changes = attempt(() => changesIn(subject, linesOf(subject, { sails: [], texts: { [key]: text } })));
  return changes instanceof InputError ? changes.message : undefined;
}

function textFor(field: Field, cell: Cell): string {
  return textOf(field, cell, readField(field, cell)).replace(/ ft$/, "") || NONE;
}

/** The draft that a scenario's lines describe. Throws an InputError if one can't be read. */
export function draftOf(subject: Subject, lines: Grid): Draft {
  const { profile, record } = subject;
  const isSail = ([name]: readonly Cell[]): boolean => !!findSail(subject, name);
  const rigged = trial(subject, changesIn(subject, lines.filter(isSail))).record;
  const changes = changesIn(
    subject,
    lines.filter((line) => !isSail(line)),
  );
  return {
    sails: profile.sails
      .filter((sail) => hasSail(rigged, sail) !== hasSail(record, sail))
      .map(({ name }) => name),
    texts: Object.fromEntries(
      Object.entries(changes).map(([key, cell]) => [key, textFor(profile.rule.fields[key], cell)]),
    ),
  };
}

/** Undefined gives the measurement its own value again. */
export function withText({ sails, texts }: Draft, key: string, text: string | undefined): Draft {
  const { [key]: _, ...others } = texts;
  return { sails, texts: text === undefined ? others : { ...texts, [key]: text } };
}

/** Adds or removes a sail, or takes that back. What was typed for the sail goes with it. */
export function withSailToggled({ sails, texts }: Draft, { name, keys }: Sail): Draft {
  return {
    sails: sails.includes(name) ? sails.filter((other) => other !== name) : [...sails, name],
    texts: Object.fromEntries(Object.entries(texts).filter(([key]) => !keys.includes(key))),
  };
}
