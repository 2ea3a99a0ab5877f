import { OMR } from "../../../src/omr/rule";
import { OMR_HINTS } from "../../../src/omr/sheet-hints";
import { matchingOf, upright } from "../../../src/register/matching/matching";
import type { Memory } from "../../../src/register/matching/memory";
import { readBoats } from "../../../src/register/matching/read-boats";
import { vocabularyOf } from "../../../src/register/matching/vocabulary";
import type { Grid } from "../../../src/tables/cells";
import type { Fields } from "../../../src/tables/fields";

export const fields: Fields = OMR.fields;
export const OMR_WORDS = vocabularyOf(fields, OMR_HINTS, OMR);

/** A sheet, taken as far as the pane takes it by itself. */
export function bringCells(cells: Grid, vocabulary = OMR_WORDS, memory?: Memory) {
  const source = upright({ name: "Sheet1", cells, row: 0, column: 0 }, vocabulary);
  const matching = matchingOf(source, vocabulary, memory);
  /** Where each column goes, with a question mark on a guess. */
  const headers = matching.matches
    .map(({ key, by }) => (key ? vocabulary.fields[key].header + (by === "guess" ? "?" : "") : ""))
    .join("|");
  return { ...matching, headers, brought: readBoats(matching, vocabulary) };
}

/** A made-up sheet, with a bar between cells. */
export function bring(lines: string[], vocabulary = OMR_WORDS, memory?: Memory) {
  return bringCells(
    lines.map((line) => line.split("|")),
    vocabulary,
    memory,
  );
}
