// A scoring that is being made, and what it adds to a regatta's tables.
import { ENTRY_FIELDS } from "../../../src/scoring/entries";
import type { Method } from "../../../src/scoring/methods/method";
import { handicapOf } from "../../../src/scoring/race/handicap";
import { planRace } from "../../../src/scoring/race/open";
import { ALL_FINISH_FIELDS, SCORING_FIELDS } from "../../../src/scoring/regatta/fields";
import { readRegatta, type Regatta, type RegattaInput } from "../../../src/scoring/regatta/open";
import { SETTING_FIELDS } from "../../../src/scoring/settings";
import { cellText, matchKey, type Value } from "../../../src/tables/cells";
import { draftTable, type TableEdit, withEdit } from "../../../src/tables/edit";
import type { Fields } from "../../../src/tables/fields";
import { matchHeader } from "../../../src/tables/headers";
import { attempt, InputError } from "../../../src/tables/input-error";
import { firstFree, numbered } from "../../../src/text/first-free";
import { localName, t } from "../../../src/text/language";
import { FieldError } from "../../components/field-error";
import { copyEdit } from "../ratings/copy-edits";
import { isTimeOnTime, TABLE_FIELDS } from "../regatta-columns";
import { progressiveOf, usualName } from "./wording";

/** The regatta's own; a new column, filled from those or left empty; or a column that the entries have. */
export type RatingsFrom = "same" | "copied" | "empty" | { column: string };

export interface Draft {
  /** Blank takes the one that is suggested. */
  name: string;
  /** For the scoring that the regatta has had so far. */
  presentName: string;
  method: Method;
  progressive?: string;
  course?: string;
  /** None is all. */
  classes: readonly string[];
  races: string;
  ratings: RatingsFrom;
  /** Where the method has no ratings: the keys of the boats that a new column marks. */
  marked: ReadonlySet<string>;
}

export interface Addition {
  name: string;
  /** The header of the column that the entries gain. */
  column?: string;
  entries?: TableEdit;
  scorings: TableEdit;
  /** The regatta as it will be. */
  input: RegattaInput;
}

const MARK = "x";
const NO_SCORINGS = [[SCORING_FIELDS.scoring.header]];
const TAKEN_FIELDS: Fields = {
  ...ENTRY_FIELDS,
  ...ALL_FINISH_FIELDS,
  ...Object.fromEntries(
    TABLE_FIELDS.entries
      .filter(({ header }) => !matchHeader(ENTRY_FIELDS, header))
      .map((field) => [field.header, field]),
  ),
};

export function listsScorings({ scorings }: Regatta): boolean {
  return scorings[0].row !== undefined;
}

function isField(header: string): boolean {
  return Number.isInteger(matchHeader(TAKEN_FIELDS, header)?.rank);
}

/** The headers of the entries that are the user's own, and so may have ratings. */
export function ownHeaders({ input }: Regatta): string[] {
  return input.entries[0].map(cellText).filter((header) => header && !isField(header));
}

function namesInUse(regatta: Regatta, draft: Draft): string[] {
  if (listsScorings(regatta)) return regatta.scorings.map(({ name }) => name);
  return [draft.presentName.trim() || usualName(regatta.settings)];
}

function isAmong(names: readonly string[], name: string): boolean {
  return names.some((each) => each.toLowerCase() === name.toLowerCase());
}

export function suggestedName(regatta: Regatta, draft: Draft): string {
  const { method, progressive, classes, races } = draft;
  const kind = progressive ?? (method.rating ? localName(method.name) : t`One-design`);
  const wanted = [kind, classes.length === 1 && classes[0], races.trim()].filter(Boolean).join(" ");
  return firstFree(numbered(wanted, " "), (name) => isAmong(namesInUse(regatta, draft), name));
}

/** Whether the regatta's ratings can be turned into this method's: both are time on time. */
export function canCopy({ settings }: Regatta, method: Method): boolean {
  return isTimeOnTime(settings.method) && isTimeOnTime(method);
}

/** Each boat's cell in a new column, by her row of the entries. */
function startingCells(regatta: Regatta, { method, ratings, marked }: Draft): [number, Value][] {
  const cellOf = (entry: Regatta["entries"][number]): Value | undefined => {
    if (!method.rating) return marked.has(entry.key) ? MARK : undefined;
    if (ratings !== "copied") return undefined;
    const race = planRace({ ...regatta.settings, pursuit: false });
    const { rating } = handicapOf(race, entry, entry.typed.rating, []);
    if (rating === undefined || method === regatta.settings.method) return rating;
    return method.ratingFor!(race.method.correction(rating, 0, 0).factor);
  };
  return regatta.entries.flatMap((entry): [number, Value][] => {
    const cell = attempt(() => cellOf(entry));
    return cell === undefined || cell instanceof InputError ? [] : [[entry.row!, cell]];
  });
}

function newColumn(regatta: Regatta, draft: Draft, name: string): { column: string; entries: TableEdit } {
  const { entries, finishes } = regatta.input;
  const taken = [...entries[0], ...finishes[0]].map(matchKey);
  const column = firstFree(
    numbered(name, " "),
    (header) => isField(header) || taken.includes(matchKey(header)),
  );
  const inClass = (row: number): boolean =>
    draft.classes.length === 0 ||
    regatta.entries.some((entry) => entry.row === row && isAmong(draft.classes, entry.class));
  const changes = startingCells(regatta, draft)
    .filter(([row]) => inClass(row))
    .map(([row, cell]) => ({ row: row - 1, values: [...entries[0].map(() => null), cell] }));
  return { column, entries: { newColumns: [{ header: column }], changes } };
}

/** What differs from the regatta's settings. A blank cell goes on following them. */
function ownCells({ settings }: Regatta, draft: Draft, column?: string): Record<string, string | undefined> {
  const { method, progressive, course, classes, races } = draft;
  const isUsual = method === settings.method && !column;
  return {
    method: isUsual ? undefined : localName(method.name),
    progressive: progressive === progressiveOf(settings) ? undefined : localName(progressive ?? "none"),
    class: classes.join(", "),
    races: races.trim(),
    column,
    course: method.hasCurves && course ? localName(course) : undefined,
  };
}

/** Throws an InputError if its name is taken. */
export function additionOf(regatta: Regatta, draft: Draft): Addition {
  const inUse = namesInUse(regatta, draft);
  const name = cellText(draft.name) || suggestedName(regatta, draft);
  if (isAmong(inUse, name))
    throw new FieldError("name", t`There is already a scoring called ${name}. Give this one another name.`);
  const { ratings } = draft;
  const added = ratings === "copied" || ratings === "empty" ? newColumn(regatta, draft, name) : undefined;
  const column = typeof ratings === "object" ? ratings.column : added?.column;

  const present = regatta.input.scorings?.length ? regatta.input.scorings : NO_SCORINGS;
  const table = draftTable<Fields>(present.slice(0, 1), { ...SETTING_FIELDS, ...SCORING_FIELDS });
  if (!listsScorings(regatta)) table.add().set("scoring", inUse[0]);
  const row = table.add();
  for (const [key, value] of Object.entries({ scoring: name, ...ownCells(regatta, draft, column) }))
    if (value) row.set(key, value);
  const scorings = table.edit()!;

  const input = {
    ...regatta.input,
    entries: withEdit(regatta.input.entries, added?.entries),
    scorings: withEdit(present, scorings),
  };
  const copy = withEdit(input.ratings!, copyEdit(readRegatta(input)));
  return { name, ...added, scorings, input: { ...input, ratings: copy } };
}
