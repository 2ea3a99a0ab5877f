import { type Cell, matchKey } from "../../tables/cells";
import type { Day } from "../../tables/dates";
import { groupBy } from "../../tables/groups";
import { attempt, InputError } from "../../tables/input-error";
import { remember } from "../../tables/remember";
import type { Note } from "../../text/notes";
import { classKey } from "../classes";
import type { Entry } from "../entries";
import { clockIn, type Finish, finishOf, isLocked, isRecorded, clockOf } from "../finishes";
import { messages as raceMessages } from "../messages";
import { LEVEL } from "../methods/list";
import { basisOf } from "../methods/method";
import { METHOD_SETTINGS, type MethodSettings } from "../methods/settings";
import { carriedInto } from "../race/carry";
import { openRace, type Race, type Sailing } from "../race/open";
import type { Counting } from "../series/counting";
import { type PlannedRace, scoreRaces } from "../series/engine";
import { legsOf } from "../series/split-races";
import type { ScoringSettings } from "../settings";
import { type Clock, onDate } from "../times";
import { messages } from "./messages";
import { findRace, type ListedRace, readRegatta, type Regatta, type RegattaInput } from "./open";
import { inScoring } from "./scoring-messages";
import { isProgressive } from "./suited";
import { type ScoringView, underScoring } from "./under-scoring";

/** How a class sails one race. */
type Plan = ScoringSettings & { date?: Day; gun?: Clock; startNote?: Note };

/** The plan of each class: its own row's settings, then those of the row for all boats, then the regatta's. */
function planner(regatta: Regatta, { rows }: ListedRace): (key: string) => Plan {
  const [problem] = rows.flatMap(({ problems }) => problems);
  if (problem) throw new InputError(problem.note);
  const byClass = new Map(rows.map(({ record }) => [classKey(record.class), record]));
  if (byClass.size < rows.length) throw new InputError(messages.repeatedRace());
  const planOf = remember((key: string): Plan => {
    const plan = { ...regatta.settings, ...byClass.get(""), ...byClass.get(key) };
    const own = key ? byClass.get(key) : undefined;
    const startNote = own && !own.start && plan.start ? raceMessages.noClassStart(own.class!) : undefined;
    return {
      ...plan,
      startNote,
      gun: onDate(clockOf(clockIn("Start", plan.start, regatta.context)), plan.date),
    };
  });
  return (key) => planOf(byClass.has(key) ? key : "");
}

/** Classes that differ only in their start are scored together, unless it is a pursuit race's first start. */
function sailingKey(plan: Plan): string {
  const { method, pursuit, gun, abandoned = false, distance, duration } = plan;
  const chosen = Object.keys(METHOD_SETTINGS).map((key) => plan[key as keyof MethodSettings]);
  return JSON.stringify([method?.name, pursuit ? [gun] : 0, abandoned, distance, duration, chosen]);
}

/** Rows that are waiting for a result give way to one that has it, and lend it their rating and start. */
function addFinishes(
  finishes: Finish[],
  entry: Entry,
  listed: ListedRace,
  { gun, date, startNote, codes }: Plan,
): void {
  const rows = listed.finishes.get(entry.key) ?? [];
  const results = rows.length > 1 ? rows.filter(isRecorded) : rows;
  for (const row of results.length > 0 ? results : [rows.at(0)]) {
    const finish = finishOf(entry, row, gun, codes);
    finish.start ??= clockIn("Start", rows.find(({ record }) => record.start)?.record.start, entry.context);
    if (finish.start && !(finish.start instanceof InputError)) finish.start = onDate(finish.start, date);
    if (startNote && finish.finish && !finish.start && finish.elapsed === undefined)
      finish.notes.push(startNote);
    // A 0 is a blank here, as a rating of 0 is locked as text.
    const rated = row?.record.rating ? row : rows.find(({ record }) => record.rating);
    finish.rating = rated?.record.rating;
    finish.lockedFor = rated?.record.lockedFor;
    finishes.push(finish);
  }
}

/** Refuses a rating that was locked under another method, wind or course, as it would give a wrong result. */
function checkLocks({ method, settings }: Race, finishes: readonly Finish[]): void {
  if (!method.rating || settings.abandoned) return;
  const basis = basisOf(method);
  for (const lock of new Set(finishes.filter(isLocked).map(({ lockedFor }) => lockedFor!))) {
    if (matchKey(lock) !== matchKey(basis)) throw new InputError(messages.staleLock(lock, basis));
  }
}

function raceOf({ legs }: Regatta, name: string, settings: ScoringSettings): Race {
  const race = attempt(() => openRace(settings, legsOf(legs(), name)));
  if (!(race instanceof InputError)) return race;
  // An abandoned race may never have had a course.
  if (settings.abandoned) return openRace({ method: LEVEL, abandoned: true });
  throw race;
}

/** Joins these entries to a race's settings and finishes. Throws an InputError if the race can't be scored. */
export function sailingsOf(regatta: Regatta, listed: ListedRace, entries = listed.entries): Sailing[] {
  const [planOf, keyOf] = [planner(regatta, listed), remember(sailingKey)];
  const groups = [...groupBy(entries, (entry) => keyOf(planOf(entry.classKey))).values()];
  if (groups.length > 1 && regatta.settings.scoreBy === "overall")
    throw new InputError(messages.notOneFleet());
  const sailed = groups.filter(([{ classKey: key }]) => !planOf(key).abandoned);
  const overallNote = sailed.length > 1 ? raceMessages.noOverall() : undefined;
  return groups.map((boats) => {
    const race = raceOf(regatta, listed.name, planOf(boats[0].classKey));
    const finishes: Finish[] = [];
    for (const entry of boats) addFinishes(finishes, entry, listed, planOf(entry.classKey));
    checkLocks(race, finishes);
    return { race, finishes, overallNote };
  });
}

/** Its class's row, over the row for all boats. */
function rowFor({ rows }: ListedRace, key: string): ListedRace["rows"][number]["record"] {
  const own = (wanted: string): object | undefined =>
    rows.find(({ record }) => classKey(record.class) === wanted)?.record;
  return { ...own(""), ...own(key) };
}

/** A fleet has sailed once somebody in it has a result, or its race is abandoned. */
export function plannedRace(regatta: Regatta, listed: ListedRace): PlannedRace {
  const { name, finishes, fleets } = listed;
  const rowOf = remember((key: string) => rowFor(listed, key));
  const raced = (entry: Entry): unknown =>
    finishes.get(entry.key)?.some(isRecorded) || rowOf(entry.classKey).abandoned;
  const racing = ([] as Entry[]).concat(...fleets.filter((fleet) => fleet.some(raced)));
  const isOverall = regatta.settings.scoreBy === "overall";
  const countingFor = (key: string): Counting => {
    const { weight, discardable } = rowOf(isOverall && racing.length > 0 ? racing[0].classKey : key);
    return { weight, discardable };
  };
  const countsAlike = ({ classKey: key }: Entry): boolean => {
    const [own, first] = [rowOf(key), countingFor("")];
    return (
      (own.weight ?? 1) === (first.weight ?? 1) && (own.discardable ?? true) === (first.discardable ?? true)
    );
  };
  const sailings = attempt(() => {
    if (isOverall && !racing.every(countsAlike)) throw new InputError(messages.notOneFleet());
    return racing.length > 0 ? sailingsOf(regatta, listed, racing) : [];
  });
  return { name, sailings, countingFor };
}

/** The races that must be scored for these to be right: under a progressive handicap, those before them too. */
export function leadingTo(
  wanted: ListedRace[],
  { scoring, settings, races, counted }: ScoringView,
): ListedRace[] {
  const moves = ({ rows }: ListedRace): boolean => rows.some(({ record }) => isProgressive(record));
  if (!isProgressive(settings) && !wanted.some(moves)) return wanted;
  const moving = scoring.carries === false ? counted : races;
  return moving.slice(0, moving.indexOf(wanted[wanted.length - 1]) + 1);
}

/** One race with all its entries, whether they have finishes or not: under the named scoring, or the first that has it. */
export function readSailings(input: RegattaInput, race: Cell, scoring?: string): Sailing[] {
  const regatta = readRegatta(input);
  const { name } = findRace(regatta, race);
  const named = regatta.scorings.filter((each) => each.name === scoring);
  const views = (named.length > 0 ? named : regatta.scorings).map((each) => underScoring(regatta, each));
  const view = views.find(({ counted }) => counted.some((each) => each.name === name)) ?? views[0];
  if (view.scoring.failure) throw new InputError(inScoring(view.scoring.name, view.scoring.failure));
  const listed = findRace(view, race);
  const earlier = leadingTo([listed], view)
    .slice(0, -1)
    .map((each) => plannedRace(view, each));
  return carriedInto(sailingsOf(view, listed), scoreRaces({ ...view, races: earlier }).races);
}
