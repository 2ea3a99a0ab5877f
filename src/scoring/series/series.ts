import { InputError } from "../../tables/input-error";
import { remember } from "../../tables/remember";
import type { Note } from "../../text/notes";
import { messages as codeMessages } from "../code-messages";
import { mayBeSlip, meantFor } from "../code-settings";
import { type ClubCodes, eachCode } from "../codes";
import { type Entry, boatLabel } from "../entries";
import type { Result } from "../tariff";
import { type Appearance, fleetsOf } from "./competitors";
import { type Fleet, scoreFleet, type SeriesInput } from "./fleet";
import { messages } from "./messages";
import { raceKey } from "./race-names";
import { scoresOf, type Standing } from "./ranking";

export type { Fleet, SeriesInput };

/** Far above any real series, so that a wrong column is refused at once. */
const MOST_RACES = 1000;
const MOST_SCORES = 500_000;

export interface Series {
  races: string[];
  fleets: Fleet[];
  /** Those that belong to no boat. */
  notes: Note[];
}

/** Every boat, by fleet and then by rank. */
export function standingsOf({ fleets }: Series): Standing[] {
  return fleets.flatMap(({ standings }) => standings);
}

/** Races with words for names are in alphabetical order, which may not be the order that A8.2 and RDGb need. */
function noteGuessedOrder(series: Series): void {
  const { races } = series;
  // "Day 1" and "Day 2" are as good as numbers.
  if (new Set(races.map((name) => /^\D*/.exec(raceKey(name))![0])).size < 2) return;
  for (const standing of standingsOf(series)) {
    if (
      standing.tieBreak === "lastRace" ||
      scoresOf(standing).some(({ codes }) => codes?.main?.averageOf === "earlier")
    )
      standing.notes.push(messages.orderGuessed(races.at(-1)!));
  }
}

/** A misspelt DNF points would define a new code, and leave DNF as it was. */
function noteUnusedCodes(series: Series, club: ClubCodes): void {
  const used = new Set(
    standingsOf(series).flatMap((boat) => scoresOf(boat).flatMap(({ codes }) => eachCode(codes))),
  );
  for (const definition of club) {
    const meant = meantFor(definition, [...used]);
    if (meant) series.notes.push(codeMessages.unused(definition.name, meant.name));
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
  if (settings.codes?.some(mayBeSlip)) noteUnusedCodes(series, settings.codes);
  if (input.orderedByName) noteGuessedOrder(series);
  return series;
}
