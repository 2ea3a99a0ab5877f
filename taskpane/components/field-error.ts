import { attempt, InputError } from "../../src/tables/input-error";
import type { Note } from "../../src/text/notes";

/** A refusal of what is in one field of a form, and so is shown at that field. */
export class FieldError extends InputError {
  constructor(
    readonly field: string,
    cause: Note | string,
  ) {
    super(cause);
  }
}

/** Runs work that reads one field. Whatever it refuses is that field's fault. */
export function atField<T>(field: string, work: () => T): T {
  const outcome = attempt(work);
  if (outcome instanceof InputError) throw new FieldError(field, outcome.note);
  return outcome;
}

/** What to show at a field, given how the form's work came out. */
export function problemAt(outcome: unknown, field: string): string | undefined {
  return outcome instanceof FieldError && outcome.field === field ? outcome.message : undefined;
}

/** The refusal to show under the form, as it is no field's. */
export function problemOfForm(outcome: unknown): string | undefined {
  return outcome instanceof InputError && !(outcome instanceof FieldError) ? outcome.message : undefined;
}
