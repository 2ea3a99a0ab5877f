import { groupBy } from "../../src/tables/groups";
import { t } from "../../src/text/language";
import { type Note, noteKey, placed } from "../../src/text/notes";
import { nameBoats } from "./name-boats";

/** Several boats' notes as one list: each note once, after the boats that have it. */
export function boatNotes(boats: readonly { name: string; notes: readonly Note[] }[]): Note[] {
  const noted = boats.flatMap(({ name, notes }) => notes.map((note) => ({ name, note })));
  return [...groupBy(noted, ({ note }) => noteKey(note)).values()].map((same) => {
    const names = nameBoats(same.map(({ name }) => name));
    return placed(same[0].note, { boat: names }, (sentence) => t`${names}: ${sentence}`);
  });
}
