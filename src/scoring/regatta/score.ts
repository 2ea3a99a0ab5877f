import { attempt, InputError } from "../../tables/input-error";
import { describeRace, openRace, type Race, type Scored, scoreRace } from "../race/table";
import { classKey, groupBy } from "../series/competitors";
import { compareText, naturalKey } from "../series/race-order";
import type { Entry } from "./entries";
import { basisOf, isLocked } from "./locks";
import { messages } from "./messages";
import { hasResult, type ListedRace, type Regatta } from "./open";
import { type Part, partsOf } from "./parts";

export interface RegattaScored extends Scored {
  /** Whether her rating in this race is locked. */
  locked: boolean;
}

export interface ScoredRace {
  name: string;
  /** How it is scored: the first class's way, where they differ. Undefined if its settings are wrong. */
  race?: Race;
  /** Whether anybody has a time or a code, or it was abandoned. */
  sailed: boolean;
  /** By class, then by place. A class that has no finishes yet is left out. */
  scored: RegattaScored[];
  /** The method, wind range and so on, for the top of its published results. */
  lines: string[];
  /** Whether ratings are locked and no other rating can change it; and whether only some are. */
  locked: boolean;
  partlyLocked: boolean;
  /** Why a race that was sailed can't be scored. */
  failure?: string;
}

/** Whether her row is wrong or her rating is missing. Redress that waits for the series' average is neither. */
export function lacksPoints({ points, codes, failed }: Scored): boolean {
  return points === undefined && codes?.main !== "ABN" && (failed || !codes?.main?.startsWith("RDG"));
}

/** The entries of each fleet in which somebody has a result, or whose race was abandoned. */
function racingEntries({ entries, settings }: Regatta, { rows, finishes }: ListedRace): Entry[] {
  const abandoned = (key: string): boolean | undefined =>
    rows.find(({ record }) => classKey(record) === key)?.record.abandoned;
  const raced = (entry: Entry): boolean =>
    Boolean(finishes.get(entry.key)?.some(hasResult) || (abandoned(classKey(entry)) ?? abandoned("")));
  const fleets = groupBy(entries, (entry) => (settings.scoreBy === "overall" ? "" : classKey(entry)));
  return [...fleets.values()].filter((fleet) => fleet.some(raced)).flat();
}

/** Whether the ratings in the entries were presumably typed for another method or wind than this race's. */
function differsFromRegatta({ settings }: Regatta, race: Race): boolean {
  const usual = attempt(() => openRace({ ...settings, distance: 1 }));
  return race.method !== "Level" && !(usual instanceof InputError) && basisOf(usual) !== basisOf(race);
}

function scorePart(regatta: Regatta, { race, finishes, lines }: Part): RegattaScored[] {
  const differs = differsFromRegatta(regatta, race);
  const scored = scoreRace(finishes, race).map((boat): RegattaScored => {
    const { entry, cells } = lines[boat.index - 1];
    const locked = isLocked(cells);
    const doubtful = differs && boat.place && entry.cells.rating && (locked || cells.rating === undefined);
    const isEntrys = doubtful && String(boat.lock) === String(entry.cells.rating).replace(",", ".");
    return {
      ...boat,
      sail: entry.sail,
      boat: entry.boat,
      class: entry.class,
      locked,
      provisional: boat.provisional || (locked && entry.provisional),
      notes: isEntrys ? [...boat.notes, messages.entryRating(basisOf(race))] : boat.notes,
    };
  });
  // When every finisher has the same fault, such as no Start, it is the race's.
  const faults = scored.filter(lacksPoints).map(({ notes }) => notes[0]);
  if (faults.length > 1 && new Set(faults).size === 1 && !scored.some(({ place }) => place))
    throw new InputError(faults[0]);
  return scored;
}

function describeParts(parts: readonly Part[], scored: readonly RegattaScored[][]): string[] {
  return parts.flatMap(({ race, lines }, at) => {
    const classes = [...new Set(lines.map(({ entry }) => entry.class || "–"))];
    const described = describeRace(race, scored[at]);
    return parts.length === 1 ? described : [messages.forClasses(classes, described.join(" "))];
  });
}

/** Whether a later rating could move her: hers is not in her finish, or she is still waiting for one. */
function isOpen(boat: Scored, { lines }: Part): boolean {
  const needsRating = boat.lock !== undefined || (!boat.handicap && lacksPoints(boat));
  return needsRating && lines[boat.index - 1].cells.rating === undefined;
}

/** Boats that sailed under different settings have no places overall. */
function joined(parts: readonly Part[], scored: readonly RegattaScored[][]): RegattaScored[] {
  if (parts.length === 1) return scored[0];
  const comparable = parts.filter(({ race }) => !race.settings.abandoned).length === 1;
  return scored
    .flat()
    .map((boat) => (comparable ? boat : { ...boat, overall: undefined }))
    .sort((a, b) => compareText(naturalKey(a.class), naturalKey(b.class)));
}

/** Scores one race of a regatta. Whatever is wrong with it is its `failure`, and spoils no other. */
export function scoreListed(regatta: Regatta, listed: ListedRace): ScoredRace {
  const racing = racingEntries(regatta, listed);
  const sailed = racing.length > 0;
  const rows = [...listed.finishes.values()].flat();
  const anyLocked = rows.some(({ cells }) => isLocked(cells));
  const blank = { name: listed.name, sailed, scored: [], lines: [], locked: anyLocked, partlyLocked: false };
  const outcome = attempt((): ScoredRace => {
    const parts = partsOf(regatta, listed, sailed ? racing : regatta.entries);
    if (!sailed) return { ...blank, race: parts.at(0)?.race };
    const byPart = parts.map((part) => scorePart(regatta, part));
    const scored = joined(parts, byPart);
    const partlyLocked = anyLocked && parts.some((part, at) => byPart[at].some((boat) => isOpen(boat, part)));
    const lines = describeParts(parts, byPart);
    if (anyLocked) lines.push(partlyLocked ? messages.partlyLocked() : messages.locked());
    return { ...blank, race: parts[0].race, scored, lines, locked: anyLocked && !partlyLocked, partlyLocked };
  });
  if (!(outcome instanceof InputError)) return outcome;
  return sailed ? { ...blank, failure: outcome.message } : blank;
}
