import type { RegattaInput } from "../../scoring/regatta/open";
import { scoreScorings } from "../../scoring/regatta/score";
import { isSailwaveSeries } from "../../tables/csv";
import { decodeText } from "../../tables/decode";
import { attempt } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { compare, type Comparison, verdictOf } from "./compare";
import { messages } from "./messages";
import { readBlw, tookPart } from "./read";
import { regattaOf } from "./regatta";

export interface OpenedSeries extends Comparison {
  /** The event's, if the file has one. */
  name: string;
  input: RegattaInput;
  counts: { boats: number; sailed: number };
  /** Whether our standings are Sailwave's. */
  verdict: Note;
  /** What could not be carried over as it was. */
  notes: Note[];
}

/** A .blw as a regatta, scored afresh and compared with Sailwave's answers. Throws an InputError for any other file. */
export function openSailwave(bytes: Uint8Array): OpenedSeries {
  const series = readBlw(bytes);
  const { input, counterparts, notes } = regattaOf(series);
  const scored = scoreScorings(input);
  const comparison = compare(counterparts, scored);
  const unraced = series.fleets.filter(({ competitors }) =>
    competitors.every(({ nett, results }) => nett === 0 && !results.some(tookPart)),
  );
  notes.push(...unraced.map(({ name }) => messages.notRaced(name)));
  const races = scored.flatMap((scoring) => scoring.races).filter(({ sailed }) => sailed);
  const counts = { boats: input.entries.length - 1, sailed: new Set(races.map(({ name }) => name)).size };
  return { name: series.name, input, counts, ...comparison, verdict: verdictOf(comparison), notes };
}

/** Whether a file is meant as a .blw, by its name or by how it starts. */
export function isBlw(bytes: Uint8Array, fileName: string): boolean {
  if (/\.blw$/i.test(fileName)) return true;
  const head = attempt(() => decodeText(bytes.subarray(0, 100_000), () => undefined));
  return typeof head === "string" && isSailwaveSeries(head);
}
