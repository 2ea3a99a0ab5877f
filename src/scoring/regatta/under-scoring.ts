// A regatta as one of its scorings has it: its boats, their ratings and its settings. The rest knows nothing of scorings.
import { attempt, InputError } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { classKey } from "../classes";
import { lineUps } from "./line-ups";
import { membersOf, problemsUnder } from "./members";
import type { ListedRace, Regatta, RegattaFinishRow } from "./open";
import { racesIn } from "./race-list";
import { isMark, RATING, ratingIn } from "./rating-columns";
import { inScoring, messages } from "./scoring-messages";
import type { Scoring } from "./scorings";
import { isProgressive, isRatedBy, replaces, RULE_KEYS, suitedTo } from "./suited";

export interface ScoringView extends Regatta {
  scoring: Scoring;
  /** Those of the races that count in it. */
  counted: ListedRace[];
}

/** Whether it is scored just as the regatta would be without a table of scorings. */
function isUsual({ settings }: Regatta, { settings: own, column = RATING }: Scoring): boolean {
  return own.method === settings.method && column === RATING;
}

function raceRowsUnder(
  regatta: Regatta,
  scoring: Scoring,
  { rows, entries }: ListedRace,
): ListedRace["rows"] {
  const [own, usual] = [scoring.settings.method!, isUsual(regatta, scoring)];
  const chosen = (key: string): typeof own | undefined =>
    rows
      .map(({ record }) => record)
      .find(({ method, class: name }) => classKey(name) === key && method && replaces(method, own, usual))
      ?.method;
  return rows.map((row) => {
    const key = classKey(row.record.class);
    const method = chosen(key) ?? chosen("") ?? own;
    const record = suitedTo(method, row.record);
    if (!usual && !isProgressive(scoring.settings)) delete record.progressive;
    if (record.method !== method) delete record.method;
    const isIdle = (at: string): boolean => RULE_KEYS.some((each) => each === at) && !isRatedBy(method, at);
    const isForOthers = key !== "" && !entries.some((entry) => entry.classKey === key);
    return {
      ...row,
      record,
      problems: row.problems.filter((problem) => !isForOthers && !isIdle(problem.key)),
    };
  });
}

/** Each race's finishes, with the scoring's column as their Rating. A locked rating is the usual scoring's alone. */
function finishesUnder(regatta: Regatta, scoring: Scoring): ListedRace["finishes"][] {
  const { column = RATING } = scoring;
  const usual = isUsual(regatta, scoring);
  const rowUnder = (row: RegattaFinishRow): RegattaFinishRow => {
    const { record, problems } = row;
    const rating = column === RATING && record.lockedFor && !usual ? undefined : ratingIn(record, column);
    if (rating === record.rating && problems.length === 0) return row;
    const lockedFor = usual ? record.lockedFor : undefined;
    return { ...row, record: { ...record, rating, lockedFor }, problems: problemsUnder(problems, column) };
  };
  return regatta.races.map(({ finishes }) => {
    const under = new Map(finishes);
    for (const [key, rows] of finishes)
      if (rows.some((row) => rowUnder(row) !== row)) under.set(key, rows.map(rowUnder));
    return under;
  });
}

function viewOf(regatta: Regatta, scoring: Scoring): ScoringView {
  const { settings } = scoring;
  const names = regatta.races.map(({ name }) => name);
  const listed =
    scoring.races === undefined ? undefined : racesIn(scoring.races, { names, nameOf: regatta.nameOf });
  const counts = (name: string): boolean => listed?.names.has(name) ?? true;
  const finishes = finishesUnder(regatta, scoring);
  const rated = new Set<string>();
  for (const race of finishes.filter((_, at) => counts(names[at])))
    for (const [key, rows] of race)
      if (rows.some(({ record }) => record.rating && isMark(record.rating, settings.method))) rated.add(key);
  const members = membersOf(regatta, scoring, rated);
  const end = listed ? names.map(counts).lastIndexOf(true) : Infinity;
  for (const { terms } of regatta.boats) {
    const [latest] = terms.filter((term) => members.entries.has(term) && term.from <= end).slice(-1);
    for (const term of terms.filter((each) => members.entries.has(each)))
      members.entries.get(term)!.latest = members.entries.get(latest ?? term);
  }
  const lineUp = lineUps(regatta.boats, settings, (term) => members.entries.get(term));
  const races = regatta.races.map((race, at): ListedRace => {
    const own = { ...race, ...lineUp(at), finishes: finishes[at] };
    return {
      ...own,
      rows: raceRowsUnder(regatta, scoring, own),
      hasLocks: race.hasLocks && isUsual(regatta, scoring),
    };
  });
  return {
    ...withWarnings(regatta, scoring, [...(listed?.notes ?? []), ...members.warnings]),
    entries: lineUp(names.length).entries,
    races,
    counted: races.filter(({ name }) => counts(name)),
  };
}

function withWarnings(
  regatta: Regatta,
  scoring: Scoring,
  notes: readonly Note[],
): Omit<ScoringView, "counted"> {
  const own = [...notes, ...scoring.warnings].map((note) => inScoring(scoring.name, note));
  return { ...regatta, scoring, settings: scoring.settings, warnings: [...regatta.warnings, ...own] };
}

/** A scoring that has a fault has no boats and no races. */
export function underScoring(regatta: Regatta, scoring: Scoring): ScoringView {
  if (scoring.row === undefined) return { ...regatta, scoring, counted: regatta.races };
  const view = scoring.failure ? new InputError(scoring.failure) : attempt(() => viewOf(regatta, scoring));
  if (!(view instanceof InputError)) return view;
  const failed = withWarnings(regatta, { ...scoring, failure: view.note }, [messages.notScored(view.note)]);
  return { ...failed, entries: [], races: [], counted: [] };
}
