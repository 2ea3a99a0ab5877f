// Sailwave enters a boat once for each fleet. Here she has one entry, and one finish in each race.
import { groupBy } from "../../tables/groups";
import type { Note } from "../../text/notes";
import type { Finish } from "./codes";
import type { Fleet } from "./fleets";
import { messages } from "./messages";
import { type BlwCompetitor, labelOf } from "./read";

/** A boat in one fleet. */
export interface Member {
  competitor: BlwCompetitor;
  fleet: Fleet;
}

export interface Boat {
  /** Her primary first. */
  members: Member[];
  finishes: (Finish | undefined)[];
}

function keyOf(finish: Finish | undefined): string {
  const { code, place, start, finish: time, elapsed, laps, points } = finish ?? {};
  return JSON.stringify([code, place, start, time, elapsed, laps, points]);
}

/** The first race in which an alias can't share her boat's finish, or -1. */
function firstDifference({ members: [first], finishes }: Boat, { competitor, fleet }: Member): number {
  return fleet.finishesOf(competitor).findIndex((finish, at) => {
    // Sailwave fills in an alias's result only when it scores the race.
    const isWaiting = !finish && !competitor.results[at].code && !first.competitor.results[at].points;
    return !isWaiting && keyOf(finish) !== keyOf(finishes[at]);
  });
}

/** An alias whose results are not her primary's, or who is in the same fleet, is entered as a boat of her own. */
export function boatsOf(fleets: readonly Fleet[], notes: Note[]): Boat[] {
  const all = fleets.flatMap((fleet) => fleet.competitors.map((competitor) => ({ competitor, fleet })));
  const isAlias = ({ competitor }: Member): number => Number(competitor.id !== competitor.boatId);
  return [...groupBy(all, ({ competitor }) => competitor.boatId).values()].flatMap((members) => {
    const boats: Boat[] = [];
    for (const member of members.sort((a, b) => isAlias(a) - isAlias(b))) {
      const { competitor, fleet } = member;
      const open = boats.filter((boat) => boat.members.every((other) => other.fleet !== fleet));
      const hers = open.find((boat) => firstDifference(boat, member) < 0);
      if (hers) hers.members.push(member);
      else boats.push({ members: [member], finishes: fleet.finishesOf(competitor) });
      if (!hers && open.length > 0)
        notes.push(messages.ownEntry(labelOf(competitor), fleet.name, firstDifference(open[0], member) + 1));
    }
    return boats;
  });
}
