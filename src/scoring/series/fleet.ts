// The standings of the boats that are ranked together.
import { compareText } from "../../tables/order";
import { distinct, type Note, noteKey } from "../../text/notes";
import { classKey } from "../classes";
import { messages as codeMessages } from "../code-messages";
import { ABN } from "../codes";
import { discardsFor } from "../discards";
import type { Entry } from "../entries";
import type { ScoringSettings } from "../settings";
import { isStarter, type Result, showsRace, tariffOf } from "../tariff";
import { fillAverages } from "./averages";
import type { Competitor } from "./competitors";
import type { CountedRace, Counting } from "./counting";
import { inRace, messages } from "./messages";
import { rankFleet, scoresOf, type Standing } from "./ranking";
import { type Score, type Scorer, scorerOf, worstOf } from "./scores";

export interface SeriesInput {
  /** The boats that are entered, whether or not they have a result. */
  entries: readonly Entry[];
  /** In the order sailed. */
  races: readonly (CountedRace & { results: readonly Result[] })[];
  settings: ScoringSettings;
  /** Whether that order is only the order of their names. */
  orderedByName?: boolean;
  /** Whether a race has a result for every boat that was entered in it, so that no other counts as an entry there. */
  listsAll?: boolean;
  /** Which of a result's notes follow a boat into the standings. The default is all. */
  follows?(note: Note, result: Result): boolean;
}

/** How a race counts for a fleet. */
export interface FleetRace extends Counting {
  /** Whether it is not scored because nobody finished. */
  unfinished?: boolean;
}

/** The boats that are ranked together. */
export interface Fleet {
  /** Its class; "" for the boats without one, and for a series that is scored overall. */
  name: string;
  sailed: number;
  discards: number;
  /** One for each race of the series. */
  races: FleetRace[];
  /** By rank. */
  standings: Standing[];
}

/** A boat's results in each race. What they have to say is added to her notes. */
function gather({ appearances, notes }: Competitor, { races, follows }: SeriesInput): Result[][] {
  const results: Result[][] = races.map(() => []);
  const noted: { race: number; note: Note }[] = [];
  for (const { entry, rows } of appearances) {
    for (const { race, result } of rows) {
      if (result) results[race].push(result);
      for (const note of (result ?? entry).notes)
        if (!result || !follows || follows(note, result)) noted.push({ race, note });
    }
  }
  noted.sort((a, b) => a.race - b.race || compareText(noteKey(a.note), noteKey(b.note)));
  // What is true of her entry is said once, and not for each race.
  const ofEntry = new Set(noted.filter(({ race }) => race < 0).map(({ note }) => noteKey(note)));
  notes.push(
    ...distinct(
      noted.map(({ race, note }) => (ofEntry.has(noteKey(note)) ? note : inRace(races[race].name, note))),
    ),
  );
  return results;
}

function hasScore({ codes, given, placePoints, failed, unreadable = false }: Result): boolean {
  return unreadable || (!failed && (codes ?? given ?? placePoints) !== undefined);
}

/** One race, with each boat's results in it. It has a scorer if it counts. */
interface Column {
  name: string;
  boats: Result[][];
  race: FleetRace;
  abandoned: boolean;
  scorer?: Scorer;
}

function columnOf(
  { name, countingFor }: CountedRace,
  boats: Result[][],
  key: string,
  input: SeriesInput,
): Column {
  const { settings, listsAll } = input;
  const some = (test: (result: Result) => boolean): boolean => boats.some((results) => results.some(test));
  const column = {
    name,
    boats,
    race: countingFor?.(key) ?? {},
    abandoned: some(({ codes }) => codes?.main === ABN),
  };
  // Rows that are waiting for their results, or that are all wrong, don't make a race.
  if (column.abandoned || !some(({ recorded }) => recorded) || !some(hasScore)) return column;
  const tariff = tariffOf(listsAll ? boats.filter((results) => results.length > 0) : boats, settings);
  if (tariff.unfinished) return { ...column, race: { ...column.race, unfinished: some(showsRace) } };
  return { ...column, scorer: scorerOf(name, tariff, settings, column.race) };
}

function scoreIn(
  { name, boats, race, abandoned, scorer }: Column,
  at: number,
  notes: Note[],
): Standing["scores"][number] {
  if (scorer) return scorer(boats[at], notes);
  if (abandoned && boats[at].some(({ recorded, codes }) => recorded && codes?.main !== ABN))
    notes.push(messages.abandoned(name));
  return abandoned || race.unfinished ? "abandoned" : undefined;
}

function hasStarted({ result, codes }: Score): boolean {
  return result !== undefined && isStarter(result) && !codes?.main?.neverStarted;
}

export function scoreFleet(fleet: readonly Competitor[], input: SeriesInput): Fleet {
  const { races, settings } = input;
  const { qualify } = settings;
  const name = settings.scoreBy === "overall" ? "" : fleet[0].class;
  const gathered = fleet.map((boat) => gather(boat, input));
  const key = classKey(name);
  const columns = races.map((race, at) =>
    columnOf(
      race,
      gathered.map((results) => results[at]),
      key,
      input,
    ),
  );
  const sailed = columns.filter(({ scorer }) => scorer).length;
  const discards = discardsFor(settings.discards, sailed);
  const unranked = fleet.map(({ sail, boat, class: division, appearances, notes }, at): Standing => {
    const scores = columns.map((column) => scoreIn(column, at, notes));
    const standing: Standing = {
      sail,
      boat,
      class: division,
      entry: appearances.at(-1)?.entry,
      scores,
      notes,
    };
    const counted = scoresOf(standing);
    if (counted.some(({ unreadable }) => unreadable)) {
      for (const score of counted) score.unreadable ||= score.average;
      return standing;
    }
    fillAverages(counted, discards, notes);
    for (const score of worstOf(counted, discards)) score.discarded = true;
    if (qualify && sailed > 0) {
      const starts = counted.filter(hasStarted).length;
      standing.unqualified = starts < qualify;
      if (standing.unqualified) notes.push(messages.unqualified(starts, qualify));
    }
    return standing;
  });
  const standings = rankFleet(unranked);
  // What holds for the whole fleet is said once, beside its leader.
  for (const { name: race } of columns.filter((column) => column.race.unfinished))
    standings[0].notes.push(inRace(race, codeMessages.nobodyFinished()));
  return { name, sailed, discards, races: columns.map(({ race }) => race), standings };
}
