// Our results beside the answers that Sailwave left in its file.
import { round } from "../../maths/rounding";
import type { Scored } from "../../scoring/race/places";
import type { ScoredRegatta } from "../../scoring/regatta/score";
import type { Standing } from "../../scoring/series/ranking";
import { standingsOf } from "../../scoring/series/series";
import { durationText } from "../../tables/display";
import { groupBy } from "../../tables/groups";
import { remember } from "../../tables/remember";
import { type Note, placed } from "../../text/notes";
import type { Member } from "./boats";
import { messages } from "./messages";
import { labelOf } from "./read";

/** One of Sailwave's competitors in the regatta. */
export interface Counterpart extends Member {
  /** Her row in the entries, the name of her scoring, and the header over her rating for it. */
  row: number;
  scoring: string;
  column: string;
  rating?: number;
}

export interface Comparison {
  /** For each fleet: its boats, those that Sailwave has ranked, and those with the same nett and rank here. */
  fleets: { name: string; method: string; boats: number; compared: number; same: number }[];
  /** One for each boat that differs. */
  differences: Note[];
}

/** Finds a competitor's result in the race at a position. */
export function resultFinder(
  scored: readonly ScoredRegatta[],
): (boat: Counterpart, race: number) => Scored | undefined {
  const results = new Map<string, Scored>();
  for (const { scoring, races } of scored)
    for (const race of races)
      for (const result of race.results) results.set(`${race.name} ${result.entry.row} ${scoring}`, result);
  return ({ row, scoring }, race) => results.get(`${race + 1} ${row} ${scoring}`);
}

/** Sailwave stores points to a few decimals. */
function differ(ours: number | undefined, theirs: number | undefined): boolean {
  return theirs !== undefined && (ours === undefined || Math.abs(ours - theirs) > 0.005);
}

/** Her rating explains her corrected time, and that her points, so the first of them that differs is named. */
function raceDifference(
  boat: Counterpart,
  race: number,
  ours?: Scored,
  standing?: Standing,
): Note | undefined {
  const { points, corrected, rating } = boat.competitor.results[race];
  const score = standing?.scores.find((each) => typeof each === "object" && each.race === String(race + 1));
  const ourPoints = typeof score === "object" ? score.points : undefined;
  if (corrected && ours?.corrected !== undefined) {
    if (rating && typeof ours.rating === "number" && ours.rating !== rating)
      return messages.ratingDiffers(race + 1, ours.rating, rating);
    if (round(ours.corrected, 0) !== corrected)
      return messages.timeDiffers(race + 1, durationText(ours.corrected), durationText(corrected));
  }
  if (differ(ourPoints, points)) return messages.pointsDiffer(race + 1, ourPoints ?? "–", points!);
  const isScored = boat.competitor.rank && points === undefined && ourPoints !== undefined;
  const hasPoints = boat.competitor.results.some((result) => result.points !== undefined);
  return isScored && hasPoints ? messages.notScoredThere(race + 1) : undefined;
}

export function compare(counterparts: readonly Counterpart[], scored: readonly ScoredRegatta[]): Comparison {
  const resultOf = resultFinder(scored);
  const standingsIn = remember((name: string) => {
    const standings = standingsOf(scored.find(({ scoring }) => scoring === name)!.standings());
    return new Map(standings.map((standing) => [standing.entry?.row, standing]));
  });
  const differences: Note[] = [];

  /** Whether she has Sailwave's nett and rank; undefined where the file has neither. */
  function check(boat: Counterpart): boolean | undefined {
    const { competitor, fleet } = boat;
    const { nett, rank, results } = competitor;
    const standing = standingsIn(boat.scoring).get(boat.row);
    // Until her fleet has raced, Sailwave ranks her first with no points, and we give her no rank.
    const isRanked = Boolean(nett) || (Boolean(rank) && results.some(({ points }) => points !== undefined));
    const isSame = !differ(standing?.nett, nett) && !differ(standing?.rank, rank);
    const first = results.flatMap(
      (_, race) => raceDifference(boat, race, resultOf(boat, race), standing) ?? [],
    )[0];
    const figures = [standing?.nett, standing?.rank, nett, rank].map((figure) => figure ?? "–");
    const overall = isRanked && !isSame ? messages.standingDiffers(figures) : undefined;
    const label = [labelOf(competitor), fleet.name && `(${fleet.name})`].filter(Boolean).join(" ");
    const note = overall ?? first;
    const more = (): string => (overall && first ? ` ${first.text()}` : "");
    if (note) differences.push(placed(note, { boat: label }, (sentence) => `${label}: ${sentence}${more()}`));
    return isRanked ? isSame : undefined;
  }

  const fleets = [...groupBy(counterparts, ({ fleet }) => fleet)].map(
    ([{ name, method, progressive }, boats]) => {
      const checks = boats.map(check).filter((isSame) => isSame !== undefined);
      return {
        name,
        method: progressive ?? method,
        boats: boats.length,
        compared: checks.length,
        same: checks.filter(Boolean).length,
      };
    },
  );
  return { fleets, differences };
}

/** How the comparison came out, in one sentence. */
export function verdictOf({ fleets }: Comparison): Note {
  const [compared, same] = (["compared", "same"] as const).map((key) =>
    fleets.reduce((sum, fleet) => sum + fleet[key], 0),
  );
  if (compared === 0) return messages.noAnswers();
  return same === compared ? messages.allSame(compared) : messages.someDiffer(compared - same, compared);
}
