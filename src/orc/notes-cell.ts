import { INFORMATION_SIGN, type Note } from "../text/notes";
import { messages } from "./messages";

/** What the Notes cell of a certificates table holds, so that it can be written again with other notes. */
export function writtenNotes(cell = ""): Note[] {
  const [first, ...rest] = cell.split(INFORMATION_SIGN).map((part) => part.trim());
  return [
    ...(first ? [messages.written(first)] : []),
    ...rest.filter(Boolean).map(messages.writtenInformation),
  ];
}

/** Leaves out the notes whose words an earlier one has: a cell keeps only the words of the notes that were put in it. */
export function withoutRepeats(notes: readonly Note[]): Note[] {
  const texts = notes.map((note) => note.text());
  return notes.filter((_, at) => !texts.slice(0, at).some((earlier) => earlier.includes(texts[at])));
}
