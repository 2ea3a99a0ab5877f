import type { Cell } from "../../tables/cells";
import { shown } from "../../tables/messages";
import { localName, t } from "../../text/language";
import { declareNotes, fault, information, type Note, placed, warning } from "../../text/notes";

export const messages = declareNotes("scoring", {
  notScored: fault((cause: Note) => t`It is not scored. ${cause.text()}`),
  unnamed: fault(() => t`Its row in the scorings needs a name under Scoring.`),
  namedTwice: fault(() => t`Two scorings have this name. Give each its own.`),
  unknownHeader: warning(
    (header: Cell, nearest: string) =>
      t`The column ${shown(header)} of the scorings is no setting, and is not used. Did you mean "${nearest}"?`,
  ),
  noHeader: warning((cell: Cell) => t`${shown(cell)} is not used: its column of the scorings has no header.`),
  unknownColumn: fault(
    (header: string) =>
      t`The entries have no column ${shown(header)}. Add it, or leave Rating column blank to use Rating and the table of ratings.`,
  ),
  unusedColumn: warning(
    (header: string) =>
      t`It doesn't use the column ${shown(header)} of the entries. Under Rating column, type ${header}; or Rating, if that is meant.`,
  ),
  notRatings: fault((header: string) => t`The column ${shown(header)} of the entries can't hold ratings.`),
  unknownClass: warning((name: string) => t`No entry is in class ${shown(name)}.`),
  misspeltClass: warning(
    (boat: string, own: string, meant: string) =>
      t`${boat} is left out: her class is ${shown(own)}. Did you mean ${shown(meant)}?`,
  ),

  racesAsDate: fault(
    () => t`Excel has made a date of its Races. Type them with the word to, such as: 1 to 6.`,
  ),
  racesAsDecimal: fault(
    (cell: number) => t`Its Races is the number ${cell}. Type a space after each comma, such as: 1, 3.`,
  ),
  badRaces: fault(
    (part: string) =>
      t`Its Races has ${shown(part)}, which is no race, nor a range from one race to a later one, such as 1-6.`,
  ),
  unknownRace: warning((race: string) => t`Its Races has ${shown(race)}, which is not in the races.`),
  noRacesYet: information((cell: Cell) => t`None of the races ${shown(cell)} is in the races yet.`),
  spoiledEarlier: warning(
    (race: string, cause: Note) =>
      t`Race ${race} is not scored, so it has not moved the handicaps. ${cause.text()}`,
  ),

  noBoats: warning(() => t`No boat has a rating for it.`),
  leftOut: warning(
    (boat: string, cause: Note) =>
      t`${boat} is left out. ${cause.text()} To keep her out, type a dash (-) as her Rating in the entries.`,
  ),
  idleRating: warning(
    (boat: string, headers: readonly string[]) =>
      t`${boat} has a Rating, which no scoring uses. Move it to the column ${headers.join(" / ")}. If the finishes lack it, Races in the pane adds it.`,
  ),
  boatInNone: fault(
    (boat: string) =>
      t`${boat} is in no scoring, and gets no points. Check her class and her ratings in the entries.`,
  ),
  unusedRating: warning(
    (boat: string, header: string) =>
      t`${boat} has a rating under ${header}, but no scoring that uses it is for her class.`,
  ),
  finishInNone: fault(
    (boat: string) => t`The finish of ${boat} is not counted: she is in no scoring that has this race.`,
  ),
  raceInNone: warning(() => t`It is in no scoring. Check Races in the scorings.`),
  unusedSetting: warning(
    (header: string) => t`Its ${localName(header)} suits none of the scorings, and is not used.`,
  ),
});

/** A scoring's note, where it may be shown among those of other scorings. */
export function inScoring(scoring: string, note: Note): Note {
  const named = { ...note, values: [...note.values, scoring] };
  return placed(named, { scoring }, (sentence) => `${scoring || localName("Scoring")}: ${sentence}`);
}
