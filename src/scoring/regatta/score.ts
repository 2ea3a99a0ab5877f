import { type Cell, isBlankOrZero } from "../../tables/cells";
import { addYears, type Day } from "../../tables/dates";
import { groupBy } from "../../tables/groups";
import { attempt, InputError } from "../../tables/input-error";
import { t } from "../../text/language";
import { distinct, isKind, needsAction, type Note, placed, worstFirst } from "../../text/notes";
import { classKey } from "../classes";
import { type Entry, boatLabel } from "../entries";
import { isLocked, isRecorded } from "../finishes";
import { messages as raceMessages } from "../messages";
import { basisOf } from "../methods/method";
import { describeRace } from "../race/describe";
import { lockOf } from "../race/handicap";
import { planRace } from "../race/open";
import type { Scored } from "../race/places";
import { lacksPoints } from "../race/points";
import type { ScoredSailing } from "../race/score";
import { type PlannedRace, type ScoredRace, scoreRaces } from "../series/engine";
import { messages as seriesMessages } from "../series/messages";
import type { Series } from "../series/series";
import type { ScoringSettings } from "../settings";
import type { Result } from "../tariff";
import { messages } from "./messages";
import {
  dateOf,
  findRace,
  hasResults,
  type ListedRace,
  readRegatta,
  type Regatta,
  type RegattaInput,
} from "./open";
import { sailingsOf } from "./sailings";

/** A race of a regatta. A class that has no finishes yet is not among its results. */
export interface RegattaRace extends ScoredRace {
  date?: Day;
  /** Whether anybody has a time or a code, or it was abandoned. */
  sailed: boolean;
  /** How many of its ratings are locked. With all, no other rating can change it. */
  locked?: "all" | "some";
  /** What the scorer must put right before its results can stand. */
  warnings: Note[];
}

/** A regatta under one of its scorings. */
export interface ScoredRegatta {
  /** The scoring's name: "" where the regatta lists none. */
  scoring: string;
  settings: ScoringSettings;
  /** In the order sailed. */
  races: RegattaRace[];
  /** Whether its finishes may have locked ratings. A regatta with its own copy of the ratings needs none. */
  takesLocks: boolean;
  standings(): Series;
  /** Those that belong to no race. */
  warnings: Note[];
}

/** A fleet has sailed once somebody in it has a result, or its race is abandoned. */
function plan(regatta: Regatta, listed: ListedRace): PlannedRace {
  const { name, rows, finishes } = listed;
  const byClass = groupBy(rows, ({ record }) => classKey(record.class));
  const abandoned = (key: string): boolean | undefined => byClass.get(key)?.[0].record.abandoned;
  const raced = (entry: Entry): unknown =>
    finishes.get(entry.key)?.some(isRecorded) || (abandoned(entry.classKey) ?? abandoned(""));
  const racing = ([] as Entry[]).concat(...listed.fleets.filter((fleet) => fleet.some(raced)));
  return { name, sailings: racing.length > 0 ? attempt(() => sailingsOf(regatta, listed, racing)) : [] };
}

/** The ratings in the entries were presumably typed for the regatta's own method and wind. */
function questionEntryRatings({ race: { method }, scored }: ScoredSailing, usual: string | InputError): void {
  if (!method.rating || usual instanceof InputError || usual === basisOf(method)) return;
  for (const { entry, finish, handicap, place, notes } of scored) {
    const { rating } = entry.typed;
    if (!place || !rating || (finish.rating !== undefined && !isLocked(finish))) continue;
    if (String(lockOf(handicap!)) === String(rating).replace(",", "."))
      notes.push(messages.entryRating(basisOf(method)));
  }
}

/** Whether a later rating could move her: hers is not in her finish, or she is still waiting for one. */
function isOpen(boat: Scored): boolean {
  const needsRating = boat.handicap ? lockOf(boat.handicap) !== undefined : lacksPoints(boat);
  return needsRating && boat.finish.rating === undefined;
}

/** OMR §6.4: her listed rating is wrong if her penalty starts between the day that it is for and the race. */
function penaltyWarnings({ entry, finish, finished, rating }: Scored, day: Day | undefined): Note[] {
  const { listed, typed } = entry;
  if (!listed || listed instanceof InputError || !listed.penaltyFrom) return [];
  if (!finished || rating === undefined || typed.rating || (finish.rating && !isLocked(finish))) return [];
  const { penaltyFrom, ratingDate = 0 } = listed;
  const [label, hasIt] = [boatLabel(entry), penaltyFrom <= ratingDate];
  if (day === undefined)
    return !hasIt && (!ratingDate || penaltyFrom <= addYears(ratingDate, 1))
      ? [messages.needsDate(label, penaltyFrom)]
      : [];
  if (hasIt === penaltyFrom <= day) return [];
  return [(hasIt ? messages.earlyPenalty : messages.missedPenalty)(label, penaltyFrom)];
}

/** What is doubtful in those rows of the finishes that gave no result, as when a code stands in the wrong column. */
function unscoredNotes({ entries, finishes }: ListedRace, results: readonly Scored[]): Note[] {
  const scored = new Set(results.map(({ finish }) => finish.row));
  return entries.flatMap((entry) => {
    const boat = boatLabel(entry);
    return (finishes.get(entry.key) ?? [])
      .flatMap(({ index, notes }) => (scored.has(index) ? [] : notes.filter(needsAction)))
      .map((note) => placed(note, { boat }, (sentence) => `${boat}: ${sentence}`));
  });
}

function warningsOf(listed: ListedRace, { failure, results }: ScoredRace): Note[] {
  const entered = new Set(listed.entries.map((entry) => entry.classKey));
  const day = dateOf(listed);
  const strays = listed.rows
    .flatMap(({ record }) => record.class ?? [])
    .filter((name) => !entered.has(classKey(name)));
  return distinct([
    ...listed.warnings,
    ...unscoredNotes(listed, results),
    ...(failure ? [seriesMessages.spoiled(failure)] : []),
    ...strays.map((name) => messages.unknownClass(name)),
    ...results
      .filter(lacksPoints)
      .map(({ entry, notes }) => messages.noPoints(boatLabel(entry), worstFirst(notes)[0])),
    ...results.flatMap((boat) => penaltyWarnings(boat, day)),
  ]);
}

/** Each race's notes are with its results. A doubt about who she is, her row or her time follows her into the standings. */
function follows(note: Note, result: Result): boolean {
  const { entry, finish } = result as Scored;
  const isDoubt = [...entry.notes, ...finish.notes].some(({ code }) => code === note.code);
  return isDoubt || isKind(note, raceMessages.tooQuick, raceMessages.muchFaster, raceMessages.noCorrected);
}

/** Scores all of a regatta's races, or only one. */
export function scoreRegatta(input: RegattaInput, only?: Cell): ScoredRegatta {
  const regatta = readRegatta(input);
  const listed = isBlankOrZero(only) ? regatta.races : [findRace(regatta, only)];
  const { settings } = regatta;
  const planned = listed.map((race) => plan(regatta, race));
  // A change of class for the next race leaves the standings as they are until then.
  const { entries } = listed.filter(hasResults).pop() ?? regatta;
  const scored = scoreRaces({ entries, settings, follows, listsAll: true, races: planned });
  const usual = attempt(() => basisOf(planRace(settings).method));
  const races = scored.races.map((race, at): RegattaRace => {
    for (const sailing of race.sailings) questionEntryRatings(sailing, usual);
    return {
      ...race,
      date: dateOf(listed[at]),
      sailed: race.sailings.length > 0 || race.failure !== undefined,
      locked: listed[at].hasLocks ? (race.results.some(isOpen) ? "some" : "all") : undefined,
      warnings: warningsOf(listed[at], race),
    };
  });
  const takesLocks = !regatta.copy || regatta.finishTable.columns.has("lockedFor");
  return {
    scoring: "",
    settings,
    races,
    takesLocks,
    standings: scored.standings,
    warnings: distinct(regatta.warnings),
  };
}

/** The regatta under each of its scorings, as they are listed. There is at least one. */
export function scoreScorings(input: RegattaInput, only?: Cell): ScoredRegatta[] {
  return [scoreRegatta(input, only)];
}

/** The method, wind range and so on, for the top of a race's published results. */
export function describeSailings({ sailings, locked }: RegattaRace): string[] {
  const lines = sailings.flatMap((sailing) => {
    const classes = [...new Set(sailing.scored.map(({ entry }) => entry.class || "–"))];
    return sailings.length === 1
      ? describeRace(sailing)
      : `${classes.join(", ")}: ${describeRace(sailing).join(" ")}`;
  });
  if (!locked || sailings.length === 0) return lines;
  return [...lines, locked === "all" ? t`The ratings are locked.` : t`Only some of the ratings are locked.`];
}
