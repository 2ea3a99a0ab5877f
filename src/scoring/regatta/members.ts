// Which boats are in a scoring, and with what rating.
import { withinOneSlip } from "../../register/identity/names";
import { cellText } from "../../tables/cells";
import { isNotApplicable } from "../../tables/fields";
import { attempt, InputError } from "../../tables/input-error";
import { once } from "../../tables/once";
import type { Problem } from "../../tables/read-table";
import type { Note } from "../../text/notes";
import { byClass, classKey } from "../classes";
import type { Entry } from "../entries";
import { listedHandicap } from "../race/handicap";
import { planRace, type Race } from "../race/open";
import type { Listed } from "../ratings";
import type { Regatta } from "./open";
import { isMark, isRatingKey, RATING, type RatingColumn, ratingIn } from "./rating-columns";
import { messages } from "./scoring-messages";
import type { Scoring } from "./scorings";
import type { Entered, Term } from "./terms";

/** A row's problems as a scoring has them: its own column is Rating, and the others are none of its business. */
export function problemsUnder(problems: readonly Problem[], column: RatingColumn): Problem[] {
  return problems.flatMap((problem) => {
    if (problem.key === column.key) return { ...problem, key: RATING.key };
    return isRatingKey(problem.key) ? [] : problem;
  });
}

/** The names in a scoring's Class. A comma parts two, unless a class has it in its name. */
function classNames({ entered }: Regatta, { class: list }: Scoring): { name: string; isKnown: boolean }[] {
  const entries = entered.flatMap(({ terms }) => terms.map(({ entry }) => entry));
  const known = new Set(entries.map((entry) => entry.classKey));
  const signsOf = (name: string): string => name.replace(/[^,;]/g, "");
  // "A, B" has the key of a class AB.
  const isWhole = entries.some(
    (entry) => entry.classKey === classKey(list) && signsOf(entry.class) === signsOf(list ?? ""),
  );
  const names = list === undefined ? [] : isWhole ? [list] : list.split(/[,;]/).map(cellText).filter(Boolean);
  return names.map((name) => ({ name, isKnown: known.has(classKey(name)) }));
}

/** A class that it names but nobody is in, and a boat that is alone in a class a slip away from one that it names. */
function classWarnings(regatta: Regatta, scoring: Scoring): Note[] {
  const names = classNames(regatta, scoring);
  // "Keel A" and "Keel B" are a letter apart on purpose.
  const isWord = (key: string): boolean => /^\p{L}{5,}$/u.test(key);
  const lone =
    names.length > 0
      ? byClass(regatta.entries.map((entry) => ({ entry }))).filter(({ length }) => length === 1)
      : [];
  const slips = lone.flatMap(([{ entry }]) => {
    const isNear = (name: string): boolean =>
      !/[ -]\S$/.test(name) && isWord(classKey(name)) && withinOneSlip(classKey(name), entry.classKey);
    const isNamed = names.some(({ name }) => classKey(name) === entry.classKey);
    const meant = isNamed ? undefined : names.find(({ name }) => isNear(name));
    return meant ? messages.misspeltClass(regatta.labelOf(entry), entry.class, meant.name) : [];
  });
  return [...names.flatMap(({ name, isKnown }) => (isKnown ? [] : messages.unknownClass(name))), ...slips];
}

/** A test for the boats whose class a scoring is for. */
export function classTest(regatta: Regatta, scoring: Scoring): (entry: Entry) => boolean {
  const keys = new Set(classNames(regatta, scoring).map(({ name }) => classKey(name)));
  return (entry) => keys.size === 0 || keys.has(entry.classKey);
}

/** Whether a scoring looks up the boats whose rating is not typed. */
export function looksUp({ settings: { method }, column = RATING }: Scoring): boolean {
  return method?.rating !== undefined && (column === RATING || method.hasCurves === true);
}

/** Her entry with the scoring's column as its Rating, and nothing that only concerns other scorings. */
function entryUnder({ entry }: Term, { typed }: Entered, scoring: Scoring): Entry {
  const { column = RATING, settings } = scoring;
  const cell = ratingIn(entry.typed, column);
  const rating = column === RATING || isMark(cell, settings.method) ? cell : undefined;
  const own = {
    ...entry,
    typed: { ...entry.typed, rating },
    problems: problemsUnder(entry.problems, column),
  };
  if (looksUp(scoring)) return own;
  const idle = [
    ...(entry.listed instanceof InputError ? [] : (entry.listed?.doubts ?? [])),
    ...(typed.strays ?? []).filter(({ key }) => key === RATING.key).map(({ note }) => note),
  ];
  return {
    ...own,
    listed: undefined,
    provisional: false,
    notes: entry.notes.filter((note) => !idle.includes(note)),
  };
}

/** A race that tells whether a boat has a rating at all. Polar Curve Scoring may have its course only race by race. */
function anyRace({ settings }: Scoring): Race {
  const race = attempt(() => planRace(settings));
  return race instanceof InputError ? planRace({ method: settings.method, course: "all purpose" }) : race;
}

/** She has a FinRating, but from no certificate. An entry list doesn't say more. */
function isTableBoat(listed: Listed | InputError): boolean {
  const certificate = listed instanceof InputError ? undefined : listed.certificate;
  return certificate?.ratings.base.tot !== undefined && !certificate.identity.ref;
}

export interface Members {
  /** Her entry in the scoring, for each of the terms in which she is in it. */
  entries: Map<Term, Entry>;
  warnings: Note[];
}

/** `ratedInRace` has the keys of the boats with a rating of this scoring in some finish. */
export function membersOf(regatta: Regatta, scoring: Scoring, ratedInRace: ReadonlySet<string>): Members {
  const { column, settings } = scoring;
  const method = settings.method!;
  const isInClass = classTest(regatta, scoring);
  const race = once(() => anyRace(scoring));
  const members: Members = { entries: new Map(), warnings: classWarnings(regatta, scoring) };

  /** True if she is in it; or why not, if that may be a slip. */
  function admits(entry: Entry, { typed }: Entered): boolean | Note {
    const isMarked =
      isMark(entry.typed.rating, method) || entry.problems.some(({ key }) => key === RATING.key);
    if (!method.rating) return isMarked || !column;
    if (column && column !== RATING) return isMarked || ratedInRace.has(entry.key);
    // A 0 is a blank where there is a table to look her up in.
    const isTyped = isMarked && !(entry.typed.rating === 0 && entry.listed);
    if (!method.hasCurves && (isTyped || ratedInRace.has(entry.key))) return true;
    // A column that may be Rating under another header has its note only beside her results.
    if (!entry.listed)
      return typed.strays?.find(({ key }) => key === RATING.key)?.note ?? method.hasCurves === true;
    const found = attempt(() => listedHandicap(race(), entry));
    if (!(found instanceof InputError)) return true;
    const needsNone =
      isTyped || (isTableBoat(entry.listed) && method.rule === "ORC") || isNotApplicable(typed.record.rating);
    return !needsNone && found.note;
  }

  for (const boat of regatta.boats) {
    const answers = boat.terms
      .filter(({ entry }) => isInClass(entry))
      .map((term) => {
        const entry = entryUnder(term, boat, scoring);
        return { term, entry, answer: admits(entry, boat) };
      });
    for (const { term, entry, answer } of answers) if (answer === true) members.entries.set(term, entry);
    const last = answers.at(-1);
    if (typeof last?.answer === "object")
      members.warnings.push(messages.leftOut(regatta.labelOf(last.term.entry), last.answer));
  }
  if (members.entries.size === 0 && members.warnings.length === 0 && regatta.boats.length > 0)
    members.warnings.push(messages.noBoats());
  return members;
}
