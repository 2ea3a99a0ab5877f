import { isBlank } from "../../tables/cells";
import { findBoatRows, type RowLayout } from "./boat-rows";
import { unitOf } from "./column-units";
import { findHeaderRows, hasBoatsAcross, readColumns } from "./header-rows";
import { type Match, matchColumns } from "./match-columns";
import type { Memory } from "./memory";
import { type Source, turned } from "./source";
import type { Vocabulary } from "./vocabulary";
import { strangeWords, type Word, wordKey } from "./words";

/** How a source is to be read: all that the user checks and may change. */
export interface Matching extends RowLayout {
  matches: Match[];
  memory?: Memory;
  /** The words that the user has chosen a meaning for, the latest first. */
  chosen: Word[];
}

/** The source, turned if its boats are columns. */
export function upright(source: Source, vocabulary: Vocabulary): Source {
  return hasBoatsAcross(source.cells, vocabulary) ? turned(source) : source;
}

export function matchingOf(
  source: Source,
  vocabulary: Vocabulary,
  memory?: Memory,
  rows = findHeaderRows(source.cells, vocabulary),
): Matching {
  const columns = readColumns(source.cells, rows, vocabulary);
  return {
    source,
    rows,
    matches: matchColumns(columns, vocabulary, memory),
    memory,
    chosen: [],
    lone: new Map(),
  };
}

/** The words in the matched columns that need a meaning: the user's own, or else one remembered or suggested. */
export function wordsOf(matching: Matching, { fields, hints }: Vocabulary): Word[] {
  const { source, matches, memory, chosen } = matching;
  const boats = findBoatRows(matching).boats.map(({ row }) => source.cells[row]);
  return matches
    .flatMap(({ key, column }) => (key ? strangeWords(boats, column.index, key, fields[key], hints) : []))
    .map((word): Word => {
      const own = chosen.find(({ key, text }) => key === word.key && wordKey(text) === wordKey(word.text));
      if (own) return { ...word, choice: own.choice, by: "user" };
      const choice = memory?.choice(word.key, word.text);
      return choice === undefined ? word : { ...word, choice, by: "memory" };
    });
}

/** The columns that can't be read until the user has said what unit they are in. */
export function unsettledColumns(matches: readonly Match[], { fields }: Vocabulary): Match[] {
  return matches.filter(
    (match) => match.key && !match.column.isEmpty && !isBlank(unitOf(match, fields[match.key]).unsettled),
  );
}
