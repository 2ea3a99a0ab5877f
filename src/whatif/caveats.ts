import { distinct, isKind, needsAction, type Note } from "../text/notes";
import { messages } from "./messages";
import type { Subject } from "./profile";

/** What every answer about her rests on, and says once: the doubts about her row, and her rule's caveats. */
export function caveatsOf({ profile, result, notes }: Subject): Note[] {
  return distinct([...notes.filter(needsAction), ...(profile.caveats?.(result) ?? [])]);
}

/**
 * The notes of a value that nobody has chosen, such as one along a sweep, only explain it. That the measurement
 * can't move her rating at all still needs action.
 */
export function inPassing(notes: readonly Note[]): Note[] {
  return notes.map((note) =>
    isKind(note, messages.overridden) ? note : { ...note, severity: "information" },
  );
}
