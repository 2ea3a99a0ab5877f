import { InputError } from "../../tables/input-error";
import { compareText } from "../../tables/order";
import { remember } from "../../tables/remember";
import { distinct, type Note, noteKey } from "../../text/notes";
import { ABN } from "../codes";
import { discardsFor } from "../discards";
import { type Entry, boatLabel } from "../entries";
import type { ScoringSettings } from "../settings";
import type { Result } from "../tariff";
import { type Appearance, type Competitor, fleetsOf } from "./competitors";
import type { CountedRace } from "./counting";
import { inRace, messages } from "./messages";
import { raceKey } from "./race-names";
import { rankFleet, scoresOf, type Standing } from "./ranking";
import { discardWorst, fillAverages, scorerOf } from "./scores";

/** Far above any real series, so that a wrong column is refused at once. */
const MOST_RACES = 1000;
const MOST_SCORES = 500_000;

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

/** The boats that are ranked together. */
export interface Fleet {
  /** Its class; "" for the boats without one, and for a series that is scored overall. */
  name: string;
  sailed: number;
  discards: number;
  /** By rank. */
  standings: Standing[];
}

export interface Series {
  races: string[];
  fleets: Fleet[];
  /** About the rows that name no boat. */
  notes: Note[];
}

/** Every boat, by fleet and then by rank. */
export function standingsOf({ fleets }: Series): Standing[] {
  return fleets.flatMap(({ standings }) => standings);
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

function scoreFleet(fleet: readonly Competitor[], input: SeriesInput): Fleet {
  const { races, settings } = input;
  const gathered = fleet.map((boat) => gather(boat, input));
  const columns = races.map(({ name }, at) => {
    const boats = gathered.map((results) => results[at]);
    const some = (test: (result: Result) => boolean): boolean => boats.some((results) => results.some(test));
    const abandoned = some(({ codes }) => codes?.main === ABN);
    // Rows that are waiting for their results, or that are all wrong, don't make a race.
    const sailed = !abandoned && some(({ recorded }) => recorded) && some(hasScore);
    const entered = input.listsAll ? boats.filter((results) => results.length > 0) : boats;
    return { name, boats, abandoned, scorer: sailed ? scorerOf(name, entered, settings) : undefined };
  });
  const sailed = columns.filter(({ scorer }) => scorer).length;
  const discards = discardsFor(settings.discards, sailed);
  const standings = fleet.map(({ sail, boat, class: division, appearances, notes }, at): Standing => {
    const scores = columns.map(({ name, boats, abandoned, scorer }) => {
      if (scorer) return scorer(boats[at], notes);
      if (!abandoned) return undefined;
      if (boats[at].some(({ recorded, codes }) => recorded && codes?.main !== ABN))
        notes.push(messages.abandoned(name));
      return "abandoned";
    });
    const counted = scoresOf({ scores });
    if (counted.some(({ unreadable }) => unreadable)) {
      for (const score of counted) score.unreadable ||= score.average;
    } else {
      fillAverages(counted, notes);
      discardWorst(counted, discards);
    }
    return { sail, boat, class: division, entry: appearances.at(-1)?.entry, scores, notes };
  });
  const name = settings.scoreBy === "overall" ? "" : fleet[0].class;
  return { name, sailed, discards, standings: rankFleet(standings) };
}

/** Races with words for names are in alphabetical order, which may not be the order that A8.2 and RDGb need. */
function noteGuessedOrder(series: Series): void {
  const { races } = series;
  // "Day 1" and "Day 2" are as good as numbers.
  if (new Set(races.map((name) => /^\D*/.exec(raceKey(name))![0])).size < 2) return;
  for (const standing of standingsOf(series)) {
    if (standing.tieBreak === "lastRace" || scoresOf(standing).some(({ codes }) => codes?.main?.earlierRaces))
      standing.notes.push(messages.orderGuessed(races.at(-1)!));
  }
}

/** Ranks a series under Appendix A. Codes and penalties get their points here, where all who entered are known. */
export function scoreSeries(input: SeriesInput): Series {
  const { entries, settings } = input;
  const isNamed = ({ entry }: Result): boolean => boatLabel(entry) !== "";
  const races = input.races.filter(({ results }) => results.length === 0 || results.some(isNamed));
  const appearances: Appearance[] = [];
  const rowsOf = remember((entry: Entry) => {
    const rows: Appearance["rows"] = [];
    if (boatLabel(entry)) appearances.push({ entry, rows });
    return rows;
  });
  // A boat that changes class is ranked in each, but only once overall.
  const overall = settings.scoreBy === "overall";
  const ranked = (entry: Entry): Entry =>
    entry.latest && (overall || entry.latest.classKey === entry.classKey) ? entry.latest : entry;
  for (const entry of entries) rowsOf(ranked(entry)).push({ race: -1 });
  races.forEach(({ results }, race) => {
    for (const result of results) rowsOf(ranked(result.entry)).push({ race, result });
  });
  const fleets = fleetsOf(appearances, overall);
  const boats = fleets.flat().length;
  if (races.length > MOST_RACES || races.length * boats > MOST_SCORES)
    throw new InputError(messages.tooLarge(races.length, boats));
  const unnamed = input.races.flatMap(({ name, results }) => (results.every(isNamed) ? [] : name));
  if (!entries.every(boatLabel)) unnamed.push("?");
  const series = {
    races: races.map(({ name }) => name),
    fleets: fleets.map((fleet) => scoreFleet(fleet, { ...input, races })),
    notes: unnamed.map((name) => messages.noBoat(name)),
  };
  if (input.orderedByName) noteGuessedOrder(series);
  return series;
}
