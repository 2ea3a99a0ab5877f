import { type Cell, isBlankOrZero } from "../../tables/cells";
import type { Day } from "../../tables/dates";
import { attempt, InputError } from "../../tables/input-error";
import { once } from "../../tables/once";
import { t } from "../../text/language";
import { distinct, isKind, type Note } from "../../text/notes";
import { classKey } from "../classes";
import { isLocked } from "../finishes";
import { messages as raceMessages } from "../messages";
import { basisOf } from "../methods/method";
import { describeRace } from "../race/describe";
import { lockOf } from "../race/handicap";
import { planRace } from "../race/open";
import type { Scored } from "../race/places";
import { lacksPoints } from "../race/points";
import type { ScoredSailing } from "../race/score";
import { type ScoredRace, scoreRaces } from "../series/engine";
import { scoreSeries, type Series } from "../series/series";
import type { ScoringSettings } from "../settings";
import type { Result } from "../tariff";
import { leftOutOfAll } from "./left-out";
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
import { warningsOf } from "./race-warnings";
import { leadingTo, plannedRace } from "./sailings";
import { inScoring, messages as scoringMessages } from "./scoring-messages";
import { type ScoringView, underScoring } from "./under-scoring";

/** A race of a regatta. A class that has no finishes yet is not among its results. */
export interface RegattaRace extends ScoredRace {
  date?: Day;
  /** The scorer's words about it. Those for one class start with its name. */
  comment?: string;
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
  /** Why it can't be scored. It then has no races, and its warnings say so. */
  failure?: Note;
  settings: ScoringSettings;
  /** In the order sailed. */
  races: RegattaRace[];
  /** Whether its finishes may have locked ratings. A regatta with its own copy of the ratings needs none. */
  takesLocks: boolean;
  standings(): Series;
  /** Those that belong to no race. */
  warnings: Note[];
}

function commentOn({ rows, entries }: ListedRace): string | undefined {
  const comments = rows.flatMap(({ record: { comment, class: name } }) => {
    if (!comment || !name) return comment ?? [];
    return entries.some((entry) => entry.classKey === classKey(name)) ? `${name}: ${comment}` : [];
  });
  return comments.join(" ") || undefined;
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

/** Each race's notes are with its results. A doubt about who she is, her row or her time follows her into the standings. */
function follows(note: Note, result: Result): boolean {
  const { entry, finish } = result as Scored;
  const isDoubt = [...entry.notes, ...finish.notes].some(({ code }) => code === note.code);
  return isDoubt || isKind(note, raceMessages.tooQuick, raceMessages.muchFaster, raceMessages.noCorrected);
}

function scoreView(view: ScoringView, only: string | undefined, leftOut: readonly Note[]): ScoredRegatta {
  const { scoring, settings, counted, copy, finishTable } = view;
  const wanted = counted.filter(({ name }) => only === undefined || name === only);
  const listed = leadingTo(wanted, view);
  // A change of class for the next race leaves the standings as they are until then.
  const { entries } = wanted.filter(hasResults).pop() ?? view;
  const series = { entries, settings, follows, listsAll: true };
  const all = scoreRaces({ ...series, races: listed.map((race) => plannedRace(view, race)) }).races;
  const usual = attempt(() => basisOf(planRace(settings).method));
  const races = wanted.map((own): RegattaRace => {
    const race = all[listed.indexOf(own)];
    for (const sailing of race.sailings) questionEntryRatings(sailing, usual);
    return {
      ...race,
      date: dateOf(own),
      comment: commentOn(own),
      sailed: race.sailings.length > 0 || race.failure !== undefined,
      locked: own.hasLocks ? (race.results.some(isOpen) ? "some" : "all") : undefined,
      warnings: warningsOf(own, race),
    };
  });
  const spoiled = all
    .filter((_, at) => !wanted.includes(listed[at]))
    .flatMap(({ name, failure, classFailures }) =>
      (failure ? [failure] : classFailures).map((cause) => scoringMessages.spoiledEarlier(name, cause)),
    )
    .map((note) => (scoring.name ? inScoring(scoring.name, note) : note));
  return {
    scoring: scoring.name,
    failure: scoring.failure,
    settings,
    races,
    takesLocks: !copy || finishTable.columns.has("lockedFor"),
    standings: once(() => scoreSeries({ ...series, races })),
    warnings: distinct([...view.warnings, ...leftOut, ...spoiled]),
  };
}

/** For each scoring of a regatta that has been read, a way to score all its races, or only one. */
export function scorersOf(regatta: Regatta): ((only?: Cell) => ScoredRegatta)[] {
  const views = regatta.scorings.map((scoring) => underScoring(regatta, scoring));
  const leftOut = leftOutOfAll(regatta, views);
  return views.map(
    (view) => (only) =>
      scoreView(view, isBlankOrZero(only) ? undefined : findRace(regatta, only).name, leftOut),
  );
}

/** The regatta under each of its scorings, as they are listed: all its races, or only one. There is at least one. */
export function scoreScorings(input: RegattaInput, only?: Cell): ScoredRegatta[] {
  return scorersOf(readRegatta(input)).map((score) => score(only));
}

/** The regatta under its first scoring. */
export function scoreRegatta(input: RegattaInput, only?: Cell): ScoredRegatta {
  return scorersOf(readRegatta(input))[0](only);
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
