import { declareNotes, fault, type Note } from "../text/notes";

const { refused } = declareNotes("input", { refused: fault((sentence: string) => sentence) });

/** Something wrong with what the user gave us. Its message is written for the user, and names the cause. */
export class InputError extends Error {
  override name = "InputError";
  /** The refusal as data, for a row that reports it and goes on. */
  readonly note: Note;

  /** A plain sentence is for a refusal that goes straight to the screen. */
  constructor(cause: Note | string, options?: { cause?: unknown }) {
    const note = typeof cause === "string" ? refused(cause) : cause;
    super(note.text(), options);
    this.note = note;
  }
}

/** Runs work that may refuse its input, and gives the refusal as a value. Any other error is a bug, and is thrown. */
export function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The value, or undefined for a refusal that is told of elsewhere. */
export function unlessRefused<T>(outcome: T | InputError): T | undefined {
  return outcome instanceof InputError ? undefined : outcome;
}
