import type { Cell } from "../../tables/cells";
import { shown } from "../../tables/messages";
import { t } from "../../text/language";
import { declareNotes, fault, type Note, warning } from "../../text/notes";

export const messages = declareNotes("regatta", {
  unnamedEntry: fault(() => t`An entry has no sail number, and is left out.`),
  enteredTwice: fault(
    (sail: string) => t`${sail} is entered more than once, and gets no points. Keep one entry.`,
  ),
  unnamedRace: fault(() => t`A row of the races has no Race, and is left out.`),
  noSuchRace: fault((race: Cell) => t`There is no race ${shown(race)} in the races.`),
  unknownRace: fault((race: string) => t`Finishes for race ${race} are not counted: it is not in the races.`),
  noRace: fault((sail: Cell) => t`The finish of ${shown(sail)} is not counted: it has no Race.`),
  noSail: fault(() => t`A finish is not counted: it has no Sail.`),
  unknownBoat: fault((sail: Cell) => t`${shown(sail)} is not in the entries, so her finish is not counted.`),
  ambiguous: fault(
    (sail: Cell, sails: readonly string[]) =>
      t`${shown(sail)} is not counted: it could be ${sails.join(" / ")}. Type the whole sail number.`,
  ),
  noPoints: fault((sail: string, cause?: Note) => t`${sail} has no points. ${cause?.text() ?? ""}`),

  unknownClass: warning(
    (name: string) => t`No entry is in class ${shown(name)}, so its row in the races is not used.`,
  ),
  repeatedRace: fault(() => t`It is in the races twice. Give each row a different Race or Class.`),
  notOneFleet: fault(() => t`Scored overall, classes may differ only in their start.`),
  noBoats: fault(() => t`No boat is entered.`),

  staleLock: fault(
    (locked: string, now: string) =>
      t`Its ratings were locked for ${locked}, but it now needs ${now}. Unlock the race, or change it back.`,
  ),
  entryRating: warning((basis: string) => t`Her entry's Rating is used. Check that it is for ${basis}.`),
});
