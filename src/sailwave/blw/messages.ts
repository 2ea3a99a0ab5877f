import { t } from "../../text/language";
import { declareNotes, fault, information, warning } from "../../text/notes";

const MOST_NAMES = 10;

function listed(names: readonly string[]): string {
  const all = [...new Set(names)];
  return all.slice(0, MOST_NAMES).join(", ") + (all.length > MOST_NAMES ? "…" : "");
}

function inFleet(fleet: string, sentence: string): string {
  return fleet ? `${fleet}: ${sentence}` : sentence;
}

export const messages = declareNotes("blw", {
  notSailwave: fault(() => t`This is not a Sailwave series. Choose the .blw file that Sailwave saves.`),
  cutShort: fault(() => t`The Sailwave file ends in the middle of a row. Save or copy it again.`),
  noCompetitors: fault(
    () => t`The Sailwave file has no competitors that are entered. If it should have, save or copy it again.`,
  ),
  lacksResults: warning(
    () =>
      t`The file seems to be cut short: it lacks some boats' results, and they score DNC. Save or copy it again.`,
  ),

  excluded: information(
    (count: number) => t`Competitors that Sailwave excludes, and that are left out: ${count}.`,
  ),
  excludedRaced: warning(
    (boats: string[]) =>
      t`These have results, but Sailwave excludes them, so they are left out: ${listed(boats)}.`,
  ),
  carriedForward: warning((boats: string[]) => t`Points carried forward are left out for ${listed(boats)}.`),
  notSailed: warning(
    (race: number) =>
      t`Race ${race} has results, but Sailwave has it as not sailed. It is marked as abandoned.`,
  ),
  ownEntry: warning(
    (boat: string, fleet: string, race: number) =>
      t`${boat} has another result in ${fleet} than in her other fleet, first in race ${race}. She is entered twice, and needs a finish for each entry.`,
  ),
  unrated: warning((boat: string, fleet: string) =>
    inFleet(fleet, t`${boat} has no rating. Type it in the entries.`),
  ),
  ownRatings: information(
    (count: number) => t`Ratings that were set for a single race, and are kept in the finishes: ${count}.`,
  ),
  otherHandicap: warning((fleet: string, system: string) =>
    inFleet(
      fleet,
      t`The rating system ${system} can't be carried over. Races that Sailwave has scored keep their order, as places. Choose a method and type the ratings before you add times.`,
    ),
  ),
  provenHandicap: warning((fleet: string, system: string, method: string) =>
    inFleet(
      fleet,
      t`The rating system ${system} is scored as ${method}, which gives Sailwave's corrected times. Ratings won't move by themselves.`,
    ),
  ),
  otherCode: warning(
    (code: string, method: string) =>
      t`The code ${code} is scored by "${method}", which can't be carried over. It keeps Sailwave's points, and you type any new ones.`,
  ),
  unknownCode: warning(
    (code: string) =>
      t`The file doesn't say how ${code} is scored. It keeps Sailwave's points, and you type any new ones.`,
  ),
  placedLast: information(
    (code: string) =>
      t`A boat with ${code} has neither a time nor a place, so she is placed last, as in Sailwave.`,
  ),
  noPlace: information(
    (code: string) => t`A boat with ${code} has neither a time nor a place, so she keeps Sailwave's points.`,
  ),
  points: warning(
    () => t`The points system can't be carried over. The series is scored by low points (Appendix A).`,
  ),
  ties: warning(() => t`The file's own way with ties can't be carried over. Ties go by A7 and A8.`),
  flights: warning(() => t`Flights and finals can't be carried over. Each fleet is scored as a whole.`),
  medalRace: warning(
    () =>
      t`The medal race is scored as any other. Give it a Race weight, and set Discardable to no, in the races.`,
  ),

  noAnswers: information(() => t`The file has none of Sailwave's standings to compare with.`),
  notRaced: information((fleet: string) =>
    inFleet(fleet, t`No race has been sailed, so nobody has a rank. Sailwave shows 0 points.`),
  ),
  allSame: information(
    (count: number) => t`Nett and rank are the same as Sailwave's for every competitor (${count}).`,
  ),
  someDiffer: warning(
    (differing: number, count: number) =>
      t`Nett or rank differs from Sailwave's for ${differing} of ${count} competitors.`,
  ),
  standingDiffers: warning(
    ([nett, rank, theirNett, theirRank]: (number | string)[]) =>
      t`Nett ${nett} and rank ${rank} here, but ${theirNett} and ${theirRank} in Sailwave.`,
  ),
  ratingDiffers: warning(
    (race: number, ours: number, theirs: number) =>
      t`Her rating in race ${race} is ${ours} here, and ${theirs} in Sailwave.`,
  ),
  timeDiffers: warning(
    (race: number, ours: string, theirs: string) =>
      t`Her corrected time in race ${race} is ${ours} here, and ${theirs} in Sailwave.`,
  ),
  pointsDiffer: warning(
    (race: number, ours: number | string, theirs: number) =>
      t`Her points in race ${race} are ${ours} here, and ${theirs} in Sailwave.`,
  ),
  notScoredThere: warning((race: number) => t`Sailwave had not scored her in race ${race}.`),
});
