import { howToAnswer } from "../../register/identity/messages";
import { t } from "../../text/language";
import { declareNotes, fault, information, type Note, placed, warning } from "../../text/notes";

export const messages = declareNotes("series", {
  noScoreColumn: fault(() => t`The results need a Points column or a Code column.`),
  rowsWithoutRace: fault(() => t`Some rows name no race. Fill in their Race.`),
  countingDiffers: fault(
    (race: string, column: string) =>
      t`The rows of race ${race} disagree on ${column}. Give them all the same, or fill in only one.`,
  ),
  tooLarge: fault(
    (races: number, boats: number) =>
      t`${races} races and ${boats} boats are too many for one series. Check the Race and Sail columns.`,
  ),

  everyBoat: fault((cause: Note) => cause.text()),
  spoiled: fault((cause: Note) => t`Not scored, and not counted in the standings. ${cause.text()}`),
  noRace: warning(() => t`One of her rows names no race, and is not counted.`),
  noBoat: warning((race: string) => t`A row of race ${race} names no boat, and is not counted.`),
  ambiguous: warning(
    (sails: readonly string[]) => t`Could be ${sails.join(" / ")}: type the whole sail number.`,
  ),
  severalNames: warning(
    (names: readonly string[]) =>
      `${t`Several boats have this sail number: ${names.join(" / ")}.`} ${howToAnswer()}`,
  ),
  sameName: warning((sail: string) => t`${sail} has the same name: is she the same boat?`),
  severalClasses: warning(() => t`Also scored in another class.`),
  changedClass: information(() => t`She has changed class, and is ranked in each.`),
  noClass: warning(() => t`No class is given.`),

  twice: warning((race: string) => t`Listed more than once in race ${race}: her worst score counts.`),
  noScore: warning((race: string) => t`No points for race ${race}: scored as DNC.`),
  unranked: fault(() => t`She has no total or rank until that is corrected.`),
  rankMayChange: warning((boat: string) => t`The rank may change: a score of ${boat} can't be read.`),
  needsPoints: warning(
    (race: string, code: string) => t`${code} in race ${race} needs points: scored as DNF.`,
  ),
  noAverage: warning((race: string) => t`No races to average for race ${race}: scored as DNF.`),
  beatsFinisher: warning(
    (race: string, code: string) => t`${code} beats a finisher in race ${race}: check Entries.`,
  ),
  abandoned: warning((race: string) => t`Race ${race} is marked abandoned, so her score is not counted.`),

  unqualified: information(
    (starts: number, needed: number) =>
      t`Not ranked: she has started ${starts} of the ${needed} races needed to qualify.`,
  ),
  bestScores: information(() => t`Tie broken on best scores (A8.1).`),
  lastRace: information(() => t`Tie broken on the latest race (A8.2).`),
  orderGuessed: warning(
    (last: string) =>
      t`The races are in alphabetical order, with ${last} last. If they were sailed in another, number them.`,
  ),
  unbroken: information(() => t`The tie can't be broken.`),
});

/** A race's note, where it is shown among those of other races. */
export function inRace(race: string, note: Note): Note {
  return placed(note, { race }, (sentence) => t`Race ${race}: ${sentence}`);
}
