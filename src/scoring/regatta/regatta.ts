import { type Cell, type Grid, isBlankOrZero } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { type Column, type ResultTable, tabulate } from "../../tables/results";
import { type Race, raceColumns } from "../race/table";
import { messages as raceMessages } from "../race-messages";
import { classKey } from "../series/competitors";
import { type RaceScore, scoreSeries, type Series } from "../series/series";
import { seriesColumns } from "../series/table";
import type { RegattaInput, Warning } from "./input";
import { messages } from "./messages";
import { findRace, type ListedRace, openRegatta, type Regatta } from "./open";
import { partsOf } from "./parts";
import { lacksPoints, type RegattaScored, type ScoredRace, scoreListed } from "./score";

export type { RegattaInput, RegattaScored, ScoredRace, Warning };

export interface ScoredRegatta {
  /** In the order sailed. */
  races: ScoredRace[];
  standings: Series;
  /** What the scorer must put right before the results can stand. */
  warnings: Warning[];
}

function raceWarnings({ entries }: Regatta, { rows }: ListedRace, race: ScoredRace): Warning[] {
  const strays = rows.filter(
    ({ record }) => record.class && !entries.some((entry) => classKey(entry) === classKey(record)),
  );
  return [
    ...(race.failure ? [messages.spoiled(race.failure)] : []),
    ...strays.map(({ record }) => messages.unknownClass(record.class!)),
    ...race.scored
      .filter(lacksPoints)
      .map(({ sail, boat, notes }) => messages.noPoints(sail || boat, notes[0] ?? "")),
  ].map((text) => ({ race: race.name, text }));
}

function warningText({ race, text }: Warning): string {
  return race ? messages.inRace(race, text) : text;
}

function scoreRaces(regatta: Regatta, listed: readonly ListedRace[]): Omit<ScoredRegatta, "standings"> {
  const races = listed.map((race) => scoreListed(regatta, race));
  const all = [
    ...regatta.warnings.filter(({ race }) => !race || listed.some(({ name }) => name === race)),
    ...races.flatMap((race, at) => raceWarnings(regatta, listed[at], race)),
  ];
  return { races, warnings: [...new Map(all.map((warning) => [warningText(warning), warning])).values()] };
}

/** Every entry, and her score in each race. A doubt about her time follows her into the standings. */
function scoresOf({ entries }: Regatta, races: readonly ScoredRace[]): RaceScore[] {
  const doubts = [raceMessages.tooQuick(), raceMessages.muchFaster(), raceMessages.noCorrected()];
  const results = races.flatMap(({ name, scored }) =>
    scored.map((result): RaceScore => {
      const { sail, boat, points, codes, failed } = result;
      const notes = result.notes.filter((note) => doubts.includes(note));
      const code = failed && codes?.main !== "ABN" && codes?.main !== "DNE" ? undefined : codes;
      return { race: name, sail, boat, class: result.class, points, code, notes };
    }),
  );
  return [
    ...entries.map((entry) => ({ sail: entry.sail, boat: entry.boat, class: entry.class })),
    ...results,
  ];
}

export function scoreRegatta(input: RegattaInput): ScoredRegatta {
  const regatta = openRegatta(input);
  const { races, warnings } = scoreRaces(regatta, regatta.races);
  const order = races.map(({ name }) => name);
  return { races, warnings, standings: scoreSeries(scoresOf(regatta, races), regatta.settings, order) };
}

/** A row of a table that has only these cells, by header. */
function rowOf({ columns }: ResultTable, cells: Record<string, string | undefined>): string[] {
  const byHeader = new Map(Object.entries(cells));
  return columns.map(({ header }) => byHeader.get(header) ?? "");
}

/** Warnings are the first rows, and are flagged near the left, as Notes may be out of sight. */
function withWarnings(table: ResultTable, warnings: readonly Warning[]): ResultTable {
  const rows = warnings.map((warning) =>
    rowOf(table, { Boat: messages.check(), Notes: warningText(warning) }),
  );
  return { ...table, rows: [...rows, ...table.rows] };
}

/** The columns of the results, which are the same for every method so that a sheet can be formatted once. */
export function resultColumns(): Column<RegattaScored & { race: string }>[] {
  const columns = raceColumns(true);
  return [
    { header: "Race", format: "text", value: ({ race }) => race },
    ...columns.slice(0, -1),
    { header: "Locked", format: "text", value: ({ locked }) => (locked ? messages.yes() : undefined) },
    ...columns.slice(-1),
  ];
}

/** Every race's results, the latest on top; or those of one race. */
export function resultsTable(input: RegattaInput, race?: Cell): ResultTable {
  const regatta = openRegatta(input);
  const { races, warnings } = scoreRaces(
    regatta,
    isBlankOrZero(race) ? regatta.races : [findRace(regatta, race)],
  );
  const columns = resultColumns();
  const table = tabulate(columns, []);
  const rows = races.reverse().flatMap(({ name, sailed, scored }) => {
    const named = scored.map((boat) => ({ ...boat, race: name }));
    return sailed
      ? tabulate(columns, named).rows
      : [rowOf(table, { Race: name, Notes: messages.notSailed() })];
  });
  return withWarnings({ ...table, rows }, warnings);
}

export function standingsTable(input: RegattaInput): ResultTable {
  const { standings, warnings } = scoreRegatta(input);
  return withWarnings(tabulate(seriesColumns(standings.races), standings.standings), warnings);
}

/** The entries joined to one race's finishes, as `scoreRace` takes them: one set for all classes with the same settings. */
export function raceInputs(
  input: RegattaInput,
  name: Cell,
): { finishes: Grid; race: Race; classes: string[] }[] {
  const regatta = openRegatta(input);
  return partsOf(regatta, findRace(regatta, name)).map(({ finishes, race, lines }) => {
    return { finishes, race, classes: [...new Set(lines.map(({ entry }) => entry.class))] };
  });
}

/** The same for a race whose classes share their settings. Throws an InputError for any other. */
export function raceInput(input: RegattaInput, name: Cell): { finishes: Grid; race: Race } {
  const parts = raceInputs(input, name);
  if (parts.length !== 1)
    throw new InputError(parts.length > 1 ? messages.severalParts() : messages.noBoats());
  return parts[0];
}
