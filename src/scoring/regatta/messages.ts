import type { Cell } from "../../tables/cells";
import { type Day, isoDate } from "../../tables/dates";
import { shown } from "../../tables/messages";
import { t } from "../../text/language";
import { declareNotes, fault, information, type Note, warning } from "../../text/notes";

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
  resultInSail: fault(
    (sail: Cell) =>
      t`${shown(sail)} is not counted: its Sail holds a time or a code too. Open Enter finishes in the pane, which can part them.`,
  ),
  unknownBoat: fault((sail: Cell) => t`${shown(sail)} is not in the entries, so her finish is not counted.`),
  ambiguous: fault(
    (sail: Cell, sails: readonly string[]) =>
      t`${shown(sail)} is not counted: it could be ${sails.join(" / ")}. Type the whole sail number.`,
  ),
  sharedSail: fault(
    (sail: Cell, names: readonly string[]) =>
      t`${shown(sail)} is not counted: it could be ${names.join(" / ")}. Type her name in place of it.`,
  ),
  sharedByClasses: fault(
    (sail: Cell, labels: readonly string[]) =>
      t`${shown(sail)} is not counted: boats of several classes have that number. Type ${labels.join(" / ")} in place of it, or give the finish a Class.`,
  ),
  otherClass: warning(
    (typed: string, entered: string) =>
      t`Her finish has the class ${shown(typed)}, but she is entered in ${shown(entered)}. Is she the right boat?`,
  ),
  noPoints: fault((sail: string, cause?: Note) => t`${sail} has no points. ${cause?.text() ?? ""}`),

  unknownClass: warning(
    (name: string) => t`No entry is in class ${shown(name)}, so its row in the races is not used.`,
  ),
  startsFarApart: warning(
    (first: string, last: string) =>
      t`One class starts at ${first} and another at ${last}. Type starts by the 24-hour clock.`,
  ),
  repeatedRace: fault(() => t`It is in the races twice. Give each row a different Race or Class.`),
  notOneFleet: fault(() => t`Scored overall, classes may differ only in their start.`),
  averaged: information(() => t`Her points are an average, which later races may change.`),
  noFinishes: information(() => t`No finishes yet.`),
  noBoats: fault(() => t`No boat is entered.`),

  unnamedCopy: fault(() => t`A row has no Sail and no Boat. Type hers in again, or delete the row.`),
  notCopied: fault(() => t`Her ratings have not been copied to the regatta yet. Open Races in the pane.`),
  /** In the words that the regatta's copy of its ratings has kept. */
  copiedWarning: warning((words: string) => words),
  refusedCopy: fault(
    () =>
      t`Same boat is no, so the ratings that were copied for her are not used. Type her Rating; or give her one in the table that they come from, and clear Same boat. Then choose Update ratings in the pane.`,
  ),
  retyped: fault(
    (sail: string, headers: readonly string[]) =>
      t`${sail} has a new ${headers.join(", ")} in the entries, which no race uses yet. Choose Update ratings in the pane.`,
  ),
  unknownFrom: fault(
    (sail: string, race: string) =>
      t`${sail} has a row in the ratings from race ${race}, which is not in the races. It is not used: correct its From race.`,
  ),
  noFirstRow: fault(
    (sail: string) =>
      t`${sail} has lost her first row in the ratings, so her earlier races are scored with a later one. Undo that, or choose Update ratings in the pane, from the first race.`,
  ),
  strayRows: fault(
    (sail: string) =>
      t`The rows of ${sail} in the ratings belong to no entry. If she has a new sail number, type it there too. Otherwise delete them.`,
  ),
  lostColumn: fault(
    (header: string) =>
      t`The regatta's ratings hold changes of ${shown(header)}, which is no longer a column of the entries. Give it that header again; or if it is not needed, delete its column in the ratings too.`,
  ),
  copiedTwice: fault(
    (sail: string) =>
      t`${sail} has two rows in the ratings from the same race. Keep one, or correct its From race.`,
  ),
  missedPenalty: fault(
    (sail: string, day: Day) =>
      t`${sail} is scored without her ten-year penalty, which starts on ${isoDate(day)}. Choose Update ratings in the pane, from this race.`,
  ),
  earlyPenalty: fault(
    (sail: string, day: Day) =>
      t`${sail} is scored with her ten-year penalty, which starts only on ${isoDate(day)}. Choose Update ratings in the pane, from this race.`,
  ),
  needsDate: warning(
    (sail: string, day: Day) =>
      t`Give the race a Date: ${sail} is scored without her ten-year penalty, which starts on ${isoDate(day)}.`,
  ),

  staleLock: fault(
    (locked: string, now: string) =>
      t`Its ratings were locked for ${locked}, but it now needs ${now}. Unlock the race, or change it back.`,
  ),
  entryRating: warning((basis: string) => t`Her entry's Rating is used. Check that it is for ${basis}.`),
});
