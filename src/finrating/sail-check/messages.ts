import { localName, t } from "../../text/language";
import { declareNotes, fault, information, inWords, type Note, warning } from "../../text/notes";

export const messages = declareNotes("sailCheck", {
  limit: information((relation: string, source: string) => `${relation} ${source}`),
  headsailLimit: information(
    (limit: Note, kind: string) => `${limit.text()} (${kind === "genoa" ? t`genoa` : t`jib`})`,
  ),
  squareMetres: information(() => "m²"),
  battens: information(() => t`Allowed in a jib, not in a genoa.`),
  forbidden: information(() => t`Not allowed in a table boat.`),
  unlistedSail: information(() => t`The type's entry has no such sail.`),
  needs: fault((headers: string) => t`Needs ${headers}.`),
  needsHeadsail: fault(() => t`Needs HLP and J.`),

  beyondLimit: fault(
    (name: string, measured: number, limit: number, clause: string) =>
      t`${name} is ${measured}, against a limit of ${limit} (${clause}).`,
  ),
  broken: fault(
    (name: string, clause: string, notes: readonly Note[]) =>
      `${localName(name)} (${clause}): ${inWords(notes)}`,
  ),
  nothingCompared: fault(() => t`No measurement could be compared with a limit.`),

  defaultsOnly: warning(() => t`Default limits only: her type's entry was not used.`),
  unchecked: warning((names: readonly string[]) => t`Could not be checked: ${names.join(", ")}.`),
  unlimited: information(
    (names: readonly string[]) => t`Her type's entry sets no limit to: ${names.join(", ")}.`,
  ),
  unmeasured: warning((headers: readonly string[]) => t`Not measured: ${headers.join(", ")}.`),
  uncounted: warning(() => t`Sails not counted.`),
  typeRemarks: warning((remarks: string) => t`See the type's remarks: ${remarks}`),
  takenAsAsymmetric: warning(() => t`Her spinnaker is taken as an asymmetric.`),
});
