import { round } from "../maths/rounding";
import type { Cell } from "../tables/cells";
import { durationText } from "../tables/display";
import { shown } from "../tables/messages";
import { t } from "../text/language";
import { declareNotes, fault, information, type Note, warning } from "../text/notes";

export const messages = declareNotes("race", {
  notAClock: fault(
    (name: string, cell: Cell) => t`${name} is ${shown(cell)}; expected a time such as 13:36:00.`,
  ),
  notAnElapsed: fault(
    (name: string, cell: Cell) => t`${name} is ${shown(cell)}; expected a time such as 1:04:12.`,
  ),
  hoursOrMinutes: fault(
    (name: string, cell: Cell) =>
      t`${name} is ${shown(cell)}, which is ambiguous. Type hours, minutes and seconds, such as 1:30:00.`,
  ),
  readAs: warning(
    (name: string, cell: Cell, seconds: number) =>
      t`${name} ${shown(cell)} is read as ${durationText(seconds)}.`,
  ),
  maybeMinutes: warning(
    (seconds: number) =>
      t`Elapsed is ${durationText(seconds)}. If you meant minutes and seconds, type 0: before them.`,
  ),
  nextDay: warning(() => t`Finish is before Start, so it is taken as the next day.`),
  usesRaceStart: warning(() => t`Most of her class have a Start of their own. She is timed from the race's.`),
  noClassStart: warning(
    (name: string) =>
      t`Class ${name} has no Start of its own in the races, so she is timed from the race's. Give it one.`,
  ),
  notAfterStart: fault(() => t`Finish is not after Start.`),
  startNeedsDate: fault(() => t`The finishes are on several days, so Start needs a date.`),
  finishNeedsDate: warning(() => t`Other finishes are on several days. Give hers a date too.`),
  timesDisagree: fault(
    (a: number, b: number) => t`Her times disagree: ${durationText(a)} and ${durationText(b)}. Keep one.`,
  ),
  tooQuick: warning(() => t`Check her time: it is implausibly short.`),
  muchFaster: warning(() => t`Check her time: it is far ahead of the fleet.`),
  muchSlower: warning(() => t`Check her time: it is far behind the fleet.`),
  noCorrected: warning(() => t`Her corrected time is not positive. Check her time, her rating and Distance.`),

  notAPlace: fault((cell: Cell) => t`Place is ${shown(cell)}; expected a number such as 3, or a code.`),
  placeNotRead: warning(
    (cell: Cell) => t`Place is ${shown(cell)}, which is no place or code, and is not read.`,
  ),
  noHandicap: information(() => t`Her class is scored by Place, so no handicap is applied.`),
  placeAmongTimes: warning(
    () =>
      t`She has no time, so her Place stands among the others' corrected times. Give her a time if you can.`,
  ),
  placeInClass: warning(
    () =>
      t`Her Place is taken as her place in her class. If it counts other classes too, give all her class a Place.`,
  ),
  placesByClass: warning(
    () => t`Boats of different classes have the same Place, and are tied. To score overall, count one line.`,
  ),
  noLaps: warning((laps: number) => t`Laps is blank, and is taken as ${laps}. Fill it in.`),
  badTimePenalty: fault(
    (cell: Cell) => t`Time penalty is ${shown(cell)}; expected one such as 5%, 0:02:00 or 2 min.`,
  ),
  percentOrTime: fault(
    (percent: number, seconds: number) =>
      t`Time penalty may be ${percent} % or ${durationText(seconds)}: to Excel they are one number. Type '${percent}% or ${durationText(seconds)}.`,
  ),
  penaltyReadAs: warning(
    (seconds: number, other: string) =>
      t`Time penalty is read as ${durationText(seconds)}. To be sure, type ${round(seconds / 60, 2)} min, or else ${other}.`,
  ),
  penaltyNeedsTime: warning(() => t`She has no time, so her Time penalty is not applied.`),
  repeatedRating: warning(
    (carried: number) =>
      t`Her Rating is typed again for this race, and replaces her progressive ${carried}. Leave it blank to use that.`,
  ),

  twoCodes: warning(
    (used: string, other: string) =>
      t`She has both ${used} and ${other}, and only ${used} counts. Put all her codes under Code.`,
  ),
  codeInName: warning(
    (code: string) => t`${code} in her name or class is not read as a code. Put it under Code.`,
  ),
  needsTime: fault((code: string) => t`${code} needs her finishing time too.`),
  needsPoints: fault((code: string) => t`${code} needs Points.`),
  averagedLater: information(() => t`Her points are an average, worked out in the series.`),
  typedPoints: information(() => t`Her points are as typed.`),
  ambiguousPenalty: fault(
    () => t`Penalty is 1, which is ambiguous: it may be 1 % or 100 %. Type 0.01 for 1 %, or 100 for 100 %.`,
  ),
  badDiscards: fault(
    (cell: Cell) =>
      t`Discards is ${shown(cell)}; expected a number, a list by races sailed such as "0, 0, 0, 1", or steps such as "4: 1; 8: 2".`,
  ),
  fewEntries: fault(
    (entries: number, finishers: number) => t`Entries is ${entries}, but ${finishers} boats finished.`,
  ),
  severalCourses: warning(
    (header: Cell) =>
      t`${shown(header)} is not the same for all boats, but is not read, so places compare times over different courses. Score each course apart.`,
  ),
  noOverall: information(() => t`There is no overall place, as the classes' courses or settings differ.`),
  unlikeClasses: information(
    () => t`The classes' times are far apart. If they sailed different courses, Overall means nothing.`,
  ),
  roundedTie: information(() => t`Tied only by rounding to the second.`),

  enteredTwice: fault(() => t`She is in this race more than once. Keep one row.`),
  maybeTwice: warning((other: string) => t`Is she the same boat as ${other}?`),
  noClass: warning(() => t`She has no class, so she is scored apart from those who have one.`),
  misspeltClass: warning(
    (name: string, other: string) => t`She is alone in the class ${name}. Is it ${other}?`,
  ),
  zeroRating: warning(() => t`Rating is 0. If the cell is blank, fill it in.`),
  inRegister: warning((words: string) => t`Of her rating: ${words}`),
  notRatings: fault(
    (column: string) =>
      t`The ratings have no ${column} column. Give the certificates table or a FLEET result that suits the method.`,
  ),
  needsCertificates: fault((method: string) => t`${method} needs the certificates table as its ratings.`),
  noTimeColumn: fault(() => t`The table has no Finish, Elapsed, Elapsed (s) or Place column.`),
  severalRatings: fault(
    (headers: readonly string[]) =>
      t`Each of ${headers.join(", ")} may be the rating. Head one of them Rating.`,
  ),
  classSpoiled: fault(
    (name: string, cause: Note) =>
      t`Class ${name} is not scored, and the race is not counted in its standings. ${cause.text()}`,
  ),

  needsFleet: fault(() => t`Polar Curve Scoring needs the whole fleet. Use RACE_RESULTS.`),
  needsWind: fault(() => t`Allowances under Polar Curve Scoring need the setting Wind, in knots.`),
  noPursuit: fault(() => t`A pursuit race under Polar Curve Scoring needs the committee's Wind.`),
  noGun: warning(() => t`Give the setting Start to get times of day.`),
  ownStart: warning((rated: string) => t`She has a Start of her own. By her rating it is ${rated}.`),
  fellBack: warning(
    (share: number) =>
      t`The first finisher was ${round(100 * share, 1)} % off her calculated time, so the race is scored time on time (§6.5).`,
  ),
});
