import { round } from "../maths/rounding";
import type { Field } from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { isKind, type Note } from "../text/notes";
import { messages } from "./messages";

/** A given figure may have been rounded by this share without being another figure. */
const ROUNDING_SHARE = 0.002;

/** A figure that is given outright wins, with a note if the measurements give another. */
export function givenOr(
  field: Field,
  given: number | undefined,
  notes: Note[],
  measure: () => number,
  onAgreement?: () => void,
): number {
  if (given === undefined) return measure();
  const measured = attempt(measure);
  if (measured instanceof InputError) return given;
  const { header, decimals = 2 } = field;
  if (Math.abs(given - measured) > Math.max(0.51 / 10 ** decimals, ROUNDING_SHARE * given)) {
    notes.push(messages.givenDiffers(header, round(given, decimals), round(measured, decimals)));
  } else onAgreement?.();
  return given;
}

/**
 * The same for a boat's own figure. Where her measurements would give it too, it is an override, which is always
 * noted: even one that agrees with them keeps her rating from following them.
 */
export function overrideOr(
  field: Field,
  given: number | undefined,
  notes: Note[],
  measure: () => number,
): number {
  return givenOr(field, given, notes, measure, () => {
    const at = notes.findIndex((note) => isKind(note, messages.overridden));
    if (at < 0) notes.push(messages.overridden([field.header]));
    else notes[at] = messages.overridden([...overridesIn([notes[at]]), field.header]);
  });
}

export function isOverrideNote(note: Note): boolean {
  return isKind(note, messages.overridden, messages.givenDiffers);
}

/** The headers of a boat's overrides, from her notes. */
export function overridesIn(notes: readonly Note[]): string[] {
  return notes.filter(isOverrideNote).flatMap(({ values }) => values[0] as string | string[]);
}

/** The value of a field that the calculation can't do without. */
export function needed<T>(field: Field<T>, value: T | undefined): T {
  if (value === undefined) throw new InputError(tableMessages.missing(field.header));
  return value;
}
