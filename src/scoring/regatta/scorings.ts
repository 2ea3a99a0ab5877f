// The table of scorings: one row for each way in which a regatta's finishes are scored.
import { type Cell, cellText, type Grid, isBlankOrZero, matchKey } from "../../tables/cells";
import { readField, type RecordOf } from "../../tables/fields";
import { findHeader, findHeaderRow } from "../../tables/header-rows";
import { nearestName } from "../../tables/headers";
import { attempt, InputError } from "../../tables/input-error";
import { isOwnHeader } from "../../tables/likeness";
import { messages as tableMessages } from "../../tables/messages";
import { type Layout, readLayout } from "../../tables/read-table";
import { withAliases } from "../../text/aliases";
import { finnishName } from "../../text/glossary";
import { localName } from "../../text/language";
import type { Note } from "../../text/notes";
import { ENTRY_FIELDS } from "../entries";
import {
  isSettingName,
  overlaid,
  readScoringSettings,
  type ScoringSettings,
  SETTING_FIELDS,
} from "../settings";
import { SCORING_FIELDS } from "./fields";
import { fieldCalled, RATING, type RatingColumn, ratingColumn } from "./rating-columns";
import { messages } from "./scoring-messages";
import { suitedTo } from "./suited";

export interface Scoring extends Pick<RecordOf<typeof SCORING_FIELDS>, "class" | "races" | "carries"> {
  /** "" where the regatta lists none. */
  name: string;
  /** Where its row is. Without one it is the regatta's only scoring, and has every boat. */
  row?: number;
  /** Its own, over the regatta's. */
  settings: ScoringSettings;
  /** Undefined where it names none. */
  column?: RatingColumn;
  /** Why it can't be scored. That spoils no other scoring. */
  failure?: Note;
  warnings: Note[];
}

const ALL_FIELDS = { ...SETTING_FIELDS, ...SCORING_FIELDS };
const REMARKS = new Set(
  withAliases(["Notes", "Note", "Comment", "Comments", "Remarks", "Description"])
    .flatMap((header) => [header, finnishName(header)])
    .map(matchKey),
);

/** Whether the regatta is given a table of scorings, though it may have no rows. */
export function hasScorings(grid: Grid | undefined): boolean {
  return grid?.some((row) => !row.every(isBlankOrZero)) ?? false;
}

/** The headers of the entries that are spelt like a name. */
function headersCalled(name: string, entries: Grid): string[] {
  const { headers = [] } = findHeader(entries, ENTRY_FIELDS) ?? {};
  return headers.filter((cell) => !isBlankOrZero(cell) && matchKey(cell) === matchKey(name)).map(cellText);
}

function columnCalled(name: string, entries: Grid): RatingColumn {
  const field = fieldCalled(ENTRY_FIELDS, name);
  if (field === RATING.key) return RATING;
  if (field) throw new InputError(messages.notRatings(name));
  const [header, again] = headersCalled(name, entries);
  if (header === undefined) throw new InputError(messages.unknownColumn(name));
  if (again !== undefined) throw new InputError(tableMessages.repeatedColumn(name));
  return ratingColumn(header);
}

function unusedNotes(header: Cell, cell: Cell): Note[] {
  if (isBlankOrZero(cell)) return [];
  if (isBlankOrZero(header)) return [messages.noHeader(cell)];
  if (REMARKS.has(matchKey(header)) || isOwnHeader(cellText(header))) return [];
  const names = Object.values(ALL_FIELDS).map((field) => localName(field.header));
  return [messages.unknownHeader(header, nearestName(header, names))];
}

function scoringIn(
  cells: readonly Cell[],
  { headers, columns }: Layout<typeof SCORING_FIELDS>,
  usual: ScoringSettings,
  entries: Grid,
): Scoring {
  const cellOf = (key: keyof typeof SCORING_FIELDS): Cell => cells[columns.get(key)?.index ?? -1];
  const taken = new Set([...columns.values()].map(({ index }) => index));
  const rest = cells.flatMap((cell, at) => (taken.has(at) ? [] : [[headers[at], cell]]));
  const name = isBlankOrZero(cellOf("scoring")) ? "" : cellText(cellOf("scoring"));
  const warnings = rest.flatMap(([header, cell]) => (isSettingName(header) ? [] : unusedNotes(header, cell)));
  const scoring: Scoring = { name, settings: usual, warnings };
  const outcome = attempt(() => {
    // The column comes first, as its ratings are kept even while something else is wrong.
    const column = readField(SCORING_FIELDS.column, cellOf("column"));
    if (column) scoring.column = columnCalled(column, entries);
    if (!readField(SCORING_FIELDS.scoring, cellOf("scoring"))) throw new InputError(messages.unnamed());
    scoring.class = readField(SCORING_FIELDS.class, cellOf("class"));
    scoring.races = readField(SCORING_FIELDS.races, cellOf("races"));
    scoring.carries = readField(SCORING_FIELDS.carries, cellOf("carries"));
    const own = readScoringSettings(
      rest.filter(([header]) => isSettingName(header)),
      usual,
    );
    const method = own.method ?? usual.method;
    if (!method) throw new InputError(tableMessages.missing("Method"));
    scoring.settings = overlaid(method === usual.method ? usual : suitedTo(method, usual), own);
    const [namesake] =
      column || !method.rating || fieldCalled(ENTRY_FIELDS, name) ? [] : headersCalled(name, entries);
    if (namesake) warnings.push(messages.unusedColumn(namesake));
  });
  if (outcome instanceof InputError) scoring.failure = outcome.note;
  return scoring;
}

/** At least one. Throws an InputError only for a table without its headers. */
export function readScorings(grid: Grid | undefined, usual: ScoringSettings, entries: Grid): Scoring[] {
  const only: Scoring = { name: "", settings: usual, warnings: [] };
  if (!grid || !hasScorings(grid)) return [only];
  // Its rows are words, often those of headers, so they are not searched for units or for a second header.
  const headerRow = Math.max(0, findHeaderRow(grid, SCORING_FIELDS));
  const layout = readLayout([grid[headerRow]], SCORING_FIELDS, ["scoring"]);
  const scorings = grid.flatMap((cells, row) =>
    row <= headerRow || cells.every(isBlankOrZero)
      ? []
      : { ...scoringIn(cells, layout, usual, entries), row },
  );
  const names = scorings.map(({ name }) => name.toLowerCase());
  scorings.forEach((scoring, at) => {
    if (names.indexOf(names[at]) < at) scoring.failure ??= messages.namedTwice();
  });
  return scorings.length > 0 ? scorings : [only];
}

/** The columns besides Rating that these scorings name. */
export function columnsOf(scorings: readonly Scoring[]): RatingColumn[] {
  const named = scorings.flatMap(({ column }) => (column && column !== RATING ? column : []));
  return [...new Map(named.map((column) => [column.key, column])).values()];
}
