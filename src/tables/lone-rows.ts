// A row with one text and nothing else may be a heading, a remark, or a boat that did not come or is yet to be measured.
import { withAliases } from "../text/aliases";
import { type Cell, cellText, type Grid, isBlankOrZero, isErrorCell } from "./cells";
import { once } from "./once";

/** Where each field's column is, by the field's key. */
export type Columns = ReadonlyMap<string, { index: number }>;
type Cells = readonly Cell[];

export interface LoneRow {
  /** A "name" is a boat's, though nothing else in its row shows that. */
  kind: "heading" | "remark" | "name";
  text: string;
  /** Whether it is a heading that names a class or a division. */
  namesClass?: boolean;
  /** Whether only the other rows suggest that it is no boat. */
  guessed?: boolean;
}

const anyOf = (words: string): string => `(?:${withAliases(words.split(" ")).join("|")})`;

/** A footnote's sign, a comment's, brackets all round, "NB", "Source: …", "Race 3", or six words. */
export const REMARK = new RegExp(
  [
    /^[*†‡¹²³]+ ?[^*]+$|^#+ \D|^\/\/|^```|^\(.*\)$|^\d\) |^\p{L}[\p{L} ]+: .|^(\S+ ){5}/u.source,
    String.raw`^${anyOf("nb n.b note notes")}[.:! ]`,
    String.raw`^${anyOf("race")} \d+\b`,
  ].join("|"),
  "iu",
);

const GROUP = anyOf("division div class fleet group");
const LABEL = String.raw`(?:\d{1,2}\p{L}?|\p{L}\d?|[ivx]{1,4}|one|two|three|four)`;
/** "Division 1", "Class: Cruisers" or "A fleet", which no boat is called. */
export const NUMBERED_CLASS = new RegExp(
  `^(${GROUP}(?:[.:]? ${LABEL}(?: ?[-–:(,].*)?|: .+)|${LABEL}[ -]${GROUP})$`,
  "iu",
);
const KINDS = anyOf(
  "multihulls monohulls cruisers racers keelboats dinghies catamarans trimarans boats spinnaker non-spin sails",
);
/** Words of a class's name, which a boat's name may have too: Class Act. */
const CLASS_WORD = new RegExp(String.raw`(^|\P{L})(${GROUP}|${KINDS})($|\P{L})`, "iu");
/** "ORC 1" looks like a sail number, but no country has those letters. */
const RULE_CLASS = /^(ORC|IRC|PHRF|OMR|LYS|SRS|NHC) ?\w$/i;
/** "Cruisers:", "-- Cruisers --" or "*** Cruisers ***". */
const FRAMED = /^(?:[-–—=_~*#]+ ?(?=.*[-–—=_~*#]$)|(?=.*:$))(.*?\p{L}.*?) ?[-–—=_~*#:]+$/u;
/** Four words or more, the last in small letters. */
const SENTENCE = /^(\S+ ){3,}\p{Ll}\S*$/u;
const LONGEST_HEADING = 100;
const NAMING = ["sail", "boat", "class", "race", "ref", "type"];
/** How many full rows are looked at. */
const SAMPLE = 200;

export function isFilled(cell: Cell): boolean {
  return !isBlankOrZero(cell);
}

export function timeColumns(columns: Columns): number[] {
  return ["finish", "elapsed", "seconds"].flatMap((key) => columns.get(key)?.index ?? []);
}

function isCapitals(text: string): boolean {
  return /\p{Lu}{3}/u.test(text) && !/[\p{Ll}\d]/u.test(text);
}

/** Whether a text could be a sail number: it has a digit, and no real word. */
export function isSailLike(text: string): boolean {
  return /\d/.test(text) && !/\p{Ll}{4}/u.test(text) && text.split(" ").length <= 3;
}

/** Whether a row has one cell. A formula beside it may give an error, and a merged cell may be saved in every column. */
export function isLone(row: Cells): boolean {
  const first = row.findIndex(isFilled);
  if (row.length > 2 && row.every((cell) => cell === row[0])) return true;
  return row.every((cell, at) => at <= first || !isFilled(cell) || isErrorCell(cell));
}

/** What tells a name from a heading: how the table's full rows look. */
interface Shape {
  /** Whether most rows have figures, so that one with a name alone is out of the ordinary. */
  hasFigures: boolean;
  /** Whether most full rows have a cell in a column that passes a test. */
  mostly(column: number, test?: (text: string) => boolean): boolean;
  /** Whether it starts with a lone cell, and has several with full rows under them. */
  isInSections: boolean;
  isAboveFull(at: number): boolean;
}

function shapeOf(body: Grid, columns: Columns): Shape {
  const filled = [...body.keys()].filter((at) => body[at].some(isFilled));
  const full = new Set(filled.filter((at) => !isLone(body[at])));
  const aboveFull = new Set(filled.filter((at, place) => !full.has(at) && full.has(filled[place + 1])));
  const sample = [...full].slice(0, SAMPLE).map((at) => body[at]);
  const figures = [...columns].flatMap(([key, { index }]) => (NAMING.includes(key) ? [] : index));
  const withFigures = sample.filter((row) =>
    figures.some((at) => isFilled(row[at]) && /\d/.test(String(row[at]))),
  );
  return {
    hasFigures: 2 * withFigures.length >= Math.max(1, sample.length),
    mostly: (column, test = () => true) =>
      2 * sample.filter((row) => isFilled(row[column]) && test(cellText(row[column]))).length > sample.length,
    isInSections: aboveFull.has(filled[0]) && aboveFull.size > 1,
    isAboveFull: (at) => aboveFull.has(at),
  };
}

/** Says what a lone text in a column of the body's row `at` is. Undefined for one that is plainly a record. */
export function loneRowReader(
  body: Grid,
  columns: Columns,
): (text: string, column: number, at: number) => LoneRow | undefined {
  const [sail, boat, race, group] = ["sail", "boat", "race", "class"].map(
    (key) => columns.get(key)?.index ?? -1,
  );
  const times = timeColumns(columns);
  const leftmost = Math.min(...[...columns.values()].map(({ index }) => index));
  const shape = once(() => shapeOf(body, columns));

  /** Among numbers, words are out of place. */
  function amongNumbers(text: string, column: number, at: number): LoneRow | undefined {
    const [words, namesClass] = [text.split(" ").length, CLASS_WORD.test(text)];
    if (RULE_CLASS.test(text) && shape().isInSections)
      return { kind: "heading", text, namesClass: true, guessed: true };
    if (isSailLike(text) || !(shape().mostly(column, isSailLike) || (words > 1 && namesClass)))
      return undefined;
    if (!shape().isAboveFull(at) || (words > 2 && !namesClass))
      return { kind: "remark", text, guessed: words <= 2 };
    return { kind: "heading", text, namesClass, guessed: !namesClass };
  }

  function amongNames(text: string, column: number, at: number): LoneRow | undefined {
    const { mostly, isInSections, isAboveFull } = shape();
    const namesClass = CLASS_WORD.test(text);
    const standsOut = namesClass || isInSections || (isCapitals(text) && !mostly(column, isCapitals));
    if (isAboveFull(at) && standsOut) return { kind: "heading", text, namesClass, guessed: true };
    if (SENTENCE.test(text)) return { kind: "remark", text, guessed: isAboveFull(at) };
    return mostly(sail) ? { kind: "name", text } : undefined;
  }

  return (text, column, at) => {
    const isNaming = [sail, boat, race, group].includes(column);
    const mayHead =
      (sail >= 0 || boat >= 0) && (isNaming || column <= leftmost) && text.length <= LONGEST_HEADING;
    const framed = mayHead ? FRAMED.exec(text)?.[1] : undefined;
    if (framed) return { kind: "heading", text: framed, namesClass: CLASS_WORD.test(framed) };
    if (mayHead && NUMBERED_CLASS.test(text)) return { kind: "heading", text, namesClass: true };
    // In a list of races, "Race 3" is a record, and so may a long name be in a list of types.
    const isRecord = sail < 0 && boat < 0 && column === leftmost && !/^\P{L}|: /u.test(text);
    if (REMARK.test(text)) return isRecord ? undefined : { kind: "remark", text };
    // Words alone under a time name no boat.
    if (times.includes(column) && /\p{Ll}{4}/u.test(text)) return { kind: "remark", text };
    // Our own registers have a Division column in place of headings.
    if (!mayHead || !/\p{L}/u.test(text) || columns.has("division") || !shape().hasFigures) return undefined;
    if (column === group)
      return shape().mostly(group) ? undefined : { kind: "heading", text, namesClass: true };
    return column === sail || column === race ? amongNumbers(text, column, at) : amongNames(text, column, at);
  };
}
