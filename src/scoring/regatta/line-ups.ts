import { groupBy } from "../../tables/groups";
import { remember } from "../../tables/remember";
import type { Entry } from "../entries";
import type { ScoringSettings } from "../settings";
import { type Entered, type Term, termIn } from "./terms";

/** The boats with the class and rating that they have in a race, and those that are scored together. */
export interface LineUp {
  entries: Entry[];
  fleets: Entry[][];
}

/** The boats of the race at each position. Races between which nothing changes share their lists. */
export function lineUps(
  entered: readonly Entered[],
  { scoreBy }: ScoringSettings,
  entryIn: (term: Term) => Entry | undefined = ({ entry }) => entry,
): (race: number) => LineUp {
  const changes = entered.flatMap(({ terms }) => terms.slice(1).map(({ from }) => from));
  const since = remember((race: number) => {
    const entries = entered.flatMap((boat) => entryIn(termIn(boat, race)) ?? []);
    const fleets = groupBy(entries, ({ classKey }) => scoreBy === "overall" || classKey);
    return { entries, fleets: [...fleets.values()] };
  });
  return (race) => since(Math.max(-1, ...changes.filter((from) => from <= race)));
}
