import { t } from "../../text/language";
import { declareNotes, fault, isKind, type Note, warning } from "../../text/notes";

export function howToAnswer(): string {
  return t`Correct what is wrong, or type yes or no under Same boat. Add that column if it is missing.`;
}

/** `others` are the sail numbers of the boats that have the name which was typed. */
function whoIsWho(sail: string, hers: string, typed: string, others: readonly string[]): string {
  return others.length > 0
    ? t`${sail} is ${hers}, and ${typed} is ${others.join(" / ")}: is this the same boat?`
    : t`${sail} is ${hers}, not ${typed}: is this the same boat?`;
}

export const messages = declareNotes("identity", {
  otherName: warning(
    (sail: string, hers: string, typed: string, others: readonly string[]) =>
      `${whoIsWho(sail, hers, typed, others)} ${howToAnswer()}`,
  ),
  otherType: warning(
    (boat: string, hers: string, typed: string) =>
      `${t`The type of ${boat} is ${hers}, not ${typed}: is this the same boat?`} ${howToAnswer()}`,
  ),
  otherSail: warning(
    (boat: string, typed: string) =>
      `${t`The certificate is for ${boat}, not ${typed}: is this the same boat?`} ${howToAnswer()}`,
  ),
  mayHoldCertificate: warning(
    (name: string) =>
      t`${name} has a certificate: is this the same boat? If so, correct her sail number. If not, type no under Same boat.`,
  ),
  /** One of the others, as an entry list or a regatta's copy of its ratings has kept its words. */
  inEntryList: warning((words: string) => t`In the entry list: ${words}`),
  copied: warning((words: string) => words),
  refused: fault((boat: string) => t`Same boat is no, so she is not taken for ${boat}.`),
});

/** Whether a note is a question that Same boat answers. */
export function asksSameBoat(note: Note): boolean {
  const { otherName, otherType, otherSail, mayHoldCertificate, copied } = messages;
  return isKind(note, otherName, otherType, otherSail, mayHoldCertificate, copied);
}

/** A note that a boat is not known, with the boats that may have been meant. */
export function suggesting(note: Note, boats: readonly string[]): Note {
  const names = [...new Set(boats)].sort();
  if (names.length === 0) return note;
  return {
    ...note,
    values: [...note.values, names],
    text: () => `${note.text()} ${t`Is she ${names.join(" / ")}?`}`,
  };
}
