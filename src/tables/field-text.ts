import { type Cell, cellText, type Value } from "./cells";
import { display } from "./display";
import { type Field, readField } from "./fields";
import { attempt, InputError } from "./input-error";
import { convert, type Unit } from "./units";
import { localName, translate } from "../text/language";

/** What is in a form's inputs, by field key. */
export type Texts = Readonly<Record<string, string>>;

/** Why a text cannot be read, if it cannot. */
export function problemWith(field: Field, text: string): string | undefined {
  const value = attempt(() => readField(field, text));
  return value instanceof InputError ? value.message : undefined;
}

function choiceFor(field: Field, value: unknown): string | undefined {
  return field.choices?.find((choice) => readField(field, choice) === value);
}

/** The text for an input, from a cell and the value that was read from it. A zero may have been a word, such as "none". */
export function textOf(field: Field, cell: Cell, value: unknown): string {
  if (value === undefined) return "";
  if (typeof value !== "number" || value === 0) return choiceFor(field, value) ?? cellText(cell);
  if (field.spellOut) return field.spellOut(Number(display(value)));
  return display(value, field.kind === "date" ? "date" : undefined);
}

/** What to write for a typed text: a number or date as such, in the unit of its column. */
export function cellValueOf(field: Field, text: string, columnUnit?: Unit): Value {
  const value = readField(field, text);
  if (value === undefined) return "";
  if (typeof value !== "number" || !/\d/.test(text)) {
    const choice = choiceFor(field, value);
    return choice ? localName(choice) : cellText(text);
  }
  if (field.spellOut && columnUnit) return field.spellOut(value);
  const converted = field.unit && columnUnit ? convert(value, field.unit, columnUnit) : undefined;
  return Number((converted ?? value).toPrecision(12));
}

/** A field's header in the user's language, with its unit, such as "LOA (m)". */
export function fieldHeader({ header, unit }: Field): string {
  return unit ? `${localName(header)} (${unit})` : localName(header);
}

/** A field's name in words. */
export function fieldLabel({ label, header }: Field): string {
  return label ? translate(label) : localName(header);
}
