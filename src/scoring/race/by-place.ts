// Finishers who have a Place over the line, and no time.
import { groupBy } from "../../tables/groups";
import type { Note } from "../../text/notes";
import { messages } from "../messages";
import type { Race } from "./open";
import type { Scored, Timed } from "./scored";

function isPlacedOnly({ finished, elapsed }: Scored): boolean {
  return finished && elapsed === undefined;
}

function placeOf({ finish }: Scored): number | undefined {
  return finish.place;
}

/** Whether the order over the line is the result, as no handicap is applied afterwards. */
function goesByLine({ method, settings }: Race): boolean {
  return !method.rating || settings.pursuit === true;
}

/** Boats that are tied, in finishing order. */
type Ranks = Scored[][];

/**
 * Puts the boats that have only a Place among those that were timed. Where every finisher has a Place, hers is ranked
 * among them, since other classes may share the line. Otherwise it is taken as her place in the fleet.
 */
export function ranksOf(race: Race, fleet: readonly Scored[], order: readonly Timed[]): Ranks {
  const timed = [...groupBy(order, ({ place }) => place).values()].map((tie) => tie.map(({ boat }) => boat));
  const placed = fleet.filter(isPlacedOnly).sort((a, b) => placeOf(a)! - placeOf(b)!);
  if (placed.length === 0) return timed;
  const line = order.map(({ boat }) => placeOf(boat));
  const isWhole = !line.includes(undefined);
  const ranks: Ranks = [];
  let [next, timedAhead, placedAhead] = [0, 0, 0];
  for (const [place, tie] of groupBy(placed, (boat) => placeOf(boat)!)) {
    const due = isWhole ? line.filter((other) => other! < place).length : place - 1 - placedAhead;
    for (; next < timed.length && timedAhead < due; next++) {
      ranks.push(timed[next]);
      timedAhead += timed[next].length;
    }
    const level =
      goesByLine(race) && timed[next]?.some((boat) => placeOf(boat) === place) ? timed[next++] : [];
    ranks.push([...level, ...tie]);
    timedAhead += level.length;
    placedAhead += tie.length;
  }
  return [...ranks, ...timed.slice(next)];
}

/** Whether two classes have the same Place, so that each was probably counted on its own. */
function sharesPlaces(boats: readonly Scored[]): boolean {
  return [...groupBy(boats, placeOf).values()].some((tie) =>
    tie.some(({ entry }) => entry.classKey !== tie[0].entry.classKey),
  );
}

/** Whether the finishers of all classes can be put in one order. */
export function haveOneOrder(boats: readonly Scored[]): boolean {
  const placed = boats.filter(isPlacedOnly);
  return (
    placed.length === 0 ||
    (boats.every((boat) => !boat.finished || isPlacedOnly(boat)) && !sharesPlaces(placed))
  );
}

function doubtIn(race: Race, fleet: readonly Scored[], hasOtherClasses: boolean): Note | undefined {
  const timed = fleet.filter((boat) => boat.finished && !isPlacedOnly(boat));
  if (timed.length === 0)
    return sharesPlaces(fleet.filter(isPlacedOnly)) ? messages.placesByClass() : undefined;
  if (!goesByLine(race)) return messages.placeAmongTimes();
  return hasOtherClasses && timed.some((boat) => !placeOf(boat)) ? messages.placeInClass() : undefined;
}

export function notePlaces(race: Race, fleet: readonly Scored[], hasOtherClasses: boolean): void {
  const placed = fleet.filter(isPlacedOnly);
  if (placed.length === 0) return;
  const doubt = doubtIn(race, fleet, hasOtherClasses);
  const isHandicapped = !goesByLine(race) && new Set(placed.map(({ rating }) => rating)).size > 1;
  for (const { notes, place, finish } of placed) {
    if (doubt) notes.push(doubt);
    else if (isHandicapped && place === 1) notes.push(messages.noHandicap());
    if (finish.timePenalty) notes.push(messages.penaltyNeedsTime());
  }
}
