// The matches that the user has made, as a table of the workbook.
import { type Cell, cellText, type Grid, isBlank, matchKey, type Value } from "../../tables/cells";
import type { TableEdit } from "../../tables/edit";
import { choiceFinder, type Fields } from "../../tables/fields";
import { matchHeader } from "../../tables/headers";
import { findUnit } from "../../tables/units";
import { localName, phrase, translate } from "../../text/language";
import { unitChoices } from "./column-units";
import type { SourceColumn } from "./header-rows";
import type { Match } from "./match-columns";
import { type Word, wordKey } from "./words";

/** A row has either Your header and perhaps Unit, or Your word and Our word. */
export const MEMORY_HEADERS = {
  rule: phrase("For register"),
  header: phrase("Your header"),
  column: phrase("Our column"),
  unit: phrase("Your unit"),
  word: phrase("Your word"),
  choice: phrase("Our word"),
};
type Part = keyof typeof MEMORY_HEADERS;
type Line = Record<Part, string>;
const PARTS = Object.keys(MEMORY_HEADERS) as Part[];

export const LEAVE_OUT = phrase("Leave out");
export const KEEP_AS_OWN = phrase("Keep as my own column");
export const LEAVE_BLANK = phrase("Leave blank");

/** What is remembered for one rule. A row that no longer makes sense is passed over. */
export interface Memory {
  match(column: SourceColumn): Match | undefined;
  choice(key: string, text: string): string | undefined;
}

function says(cell: Cell, english: string): boolean {
  return [english, translate(english, "fi")].map(matchKey).includes(matchKey(cell));
}

/** Which part each column of the table is, in either language. */
function partsOf(headers: readonly Cell[]): (Part | undefined)[] {
  return headers.map((header) => PARTS.find((part) => says(header, MEMORY_HEADERS[part])));
}

export function isMemoryTable(headers: readonly Cell[]): boolean {
  return PARTS.every((part) => partsOf(headers).includes(part));
}

function linesOf([headers = [], ...rows]: Grid): Line[] {
  const parts = partsOf(headers);
  return rows.map(
    (row) => Object.fromEntries(PARTS.map((part) => [part, cellText(row[parts.indexOf(part)])])) as Line,
  );
}

/** What a line is about, so that a later choice replaces it. */
function subjectOf({ rule, header, column, word }: Partial<Line>, fields: Fields): string {
  const about = header ? [matchKey(header)] : [matchHeader(fields, column)?.key, wordKey(word)];
  return [matchKey(rule), ...about].join("|");
}

export function readMemory(table: Grid, rule: string, fields: Fields): Memory {
  const lines = new Map(linesOf(table).map((line) => [subjectOf(line, fields), line]));
  const find = (about: Partial<Line>): Line | undefined => lines.get(subjectOf({ rule, ...about }, fields));
  return {
    match(column) {
      const line = column.title ? find({ header: column.title }) : undefined;
      if (!line) return undefined;
      if (says(line.column, LEAVE_OUT)) return { column, by: "memory" };
      if (says(line.column, KEEP_AS_OWN)) return { column, own: true, by: "memory" };
      const key = matchHeader(fields, line.column)?.key;
      if (!key) return undefined;
      const unit = unitChoices(fields[key]).find((each) => each === findUnit(line.unit));
      return line.unit && !unit ? undefined : { column, key, unit, by: "memory" };
    },
    choice(key, word) {
      const { header, choices = [] } = fields[key];
      const choice = find({ column: header, word })?.choice;
      if (says(choice, LEAVE_BLANK)) return "";
      return choiceFinder(Object.fromEntries(choices.map((each) => [each, []])))(choice);
    },
  };
}

/** The columns that the user has matched, and every word that was given a meaning. */
function newLines(matches: readonly Match[], words: readonly Word[], fields: Fields): Partial<Line>[] {
  const named = (key: string): string => localName(fields[key].header);
  return [
    ...matches
      .filter(({ by, column }) => by === "user" && column.title)
      .map(({ column, key, own, unit }) => ({
        header: column.title,
        column: key ? named(key) : translate(own ? KEEP_AS_OWN : LEAVE_OUT),
        unit,
      })),
    ...words
      .filter(({ by }) => by === "user" || by === "suggestion")
      .map(({ key, text, choice }) => ({
        column: named(key),
        word: text,
        choice: choice === "" ? translate(LEAVE_BLANK) : choice && localName(choice),
      })),
  ];
}

/** How the table changes to remember these matches, or undefined if there is nothing new. */
export function memoryEdit(
  table: Grid,
  rule: string,
  fields: Fields,
  matches: readonly Match[],
  words: readonly Word[],
): Required<Omit<TableEdit, "newColumns">> | undefined {
  const [parts, subjects] = [partsOf(table[0]), linesOf(table).map((line) => subjectOf(line, fields))];
  const writes = newLines(matches, words, fields).flatMap((about) => {
    const line = { ...about, rule };
    const row = subjects.lastIndexOf(subjectOf(line, fields));
    const values = parts.map((part): Value | null => (part ? (line[part] ?? "") : null));
    return row < 0 && line.word && isBlank(line.choice) ? [] : [{ row, values }];
  });
  if (writes.length === 0) return undefined;
  return {
    changes: writes.filter(({ row }) => row >= 0),
    newRows: writes.filter(({ row }) => row < 0).map(({ values }) => values),
  };
}
