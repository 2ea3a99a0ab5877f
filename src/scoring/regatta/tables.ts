import { type Cell, isBlankOrZero, type Value } from "../../tables/cells";
import { groupBy } from "../../tables/groups";
import { type Column, type ResultTable, tabulate } from "../../tables/results";
import { t } from "../../text/language";
import { needsAction, type Note, noteKey, notesCell, worstFirst } from "../../text/notes";
import { isLocked } from "../finishes";
import type { Scored } from "../race/places";
import { extrasOf, raceColumns } from "../race/table";
import { inRace } from "../series/messages";
import { type Series } from "../series/series";
import { standingsTable } from "../series/table";
import { fillAverages } from "./averages";
import { SCORING_FIELDS } from "./fields";
import { messages } from "./messages";
import { readRegatta, type RegattaInput } from "./open";
import { type ScoredRegatta, scorersOf } from "./score";
import { hasScorings } from "./scorings";

/** A row of a table that has only these cells, by header. */
function rowOf({ columns }: Pick<ResultTable, "columns">, cells: Record<string, string>): string[] {
  const byHeader = new Map(Object.entries(cells));
  return columns.map(({ header }) => byHeader.get(header) ?? "");
}

/** Each warning with its scoring. One that holds for every scoring that it could is said once, and has none. */
function warningsOf(scorings: readonly ScoredRegatta[]): Map<Note, string> {
  const all = scorings.flatMap(({ scoring, races, warnings }) =>
    [...warnings, ...races.flatMap((race) => race.warnings.map((note) => inRace(race.name, note)))].map(
      (note) => ({ scoring, note }),
    ),
  );
  const said = [...groupBy(all, ({ note }) => noteKey(note)).values()].flatMap((same) => {
    const race = same[0].note.about?.race;
    const could = scorings.filter(
      ({ races }) => race === undefined || races.some(({ name }) => name === race),
    );
    return same.length > 1 && same.length >= could.length ? [{ ...same[0], scoring: "" }] : same;
  });
  return new Map(said.map(({ note, scoring }) => [{ ...note }, scoring]));
}

/** The scorings' rows in turn, under the warnings. Those are flagged near the left, as Notes may be out of sight. */
function joined(
  input: RegattaInput,
  scorings: readonly ScoredRegatta[],
  { columns }: Pick<ResultTable, "columns">,
  rowsOf: (scoring: ScoredRegatta, at: number) => Value[][],
): ResultTable {
  const isNamed = hasScorings(input.scorings);
  const named = (name: string, row: Value[]): Value[] => (isNamed ? [name, ...row] : row);
  const warnings = warningsOf(scorings);
  const flagged = worstFirst([...warnings.keys()]).map((note) =>
    named(
      warnings.get(note)!,
      rowOf({ columns }, { Boat: needsAction(note) ? t`⚠ See Notes` : "", Notes: notesCell([note]) }),
    ),
  );
  return {
    columns: isNamed ? [{ header: SCORING_FIELDS.scoring.header, format: "text" }, ...columns] : columns,
    rows: flagged.concat(
      ...scorings.map((each, at) => rowsOf(each, at).map((row) => named(each.scoring, row))),
    ),
  };
}

/** The columns of a race's results, which are the same for every method so that a sheet can be formatted once. */
export function regattaResultColumns(
  race = "",
  takesLocks = false,
  extras: readonly Column<Scored>[] = [],
): Column<Scored>[] {
  const columns = raceColumns(true);
  const locked: Column<Scored> = {
    header: "Locked",
    format: "text",
    value: ({ finish }) => (isLocked(finish) ? t`yes` : undefined),
  };
  return [
    { header: "Race", format: "text", value: () => race },
    ...columns.slice(0, -1),
    ...(takesLocks ? [locked] : []),
    ...extras,
    ...columns.slice(-1),
  ];
}

/** Every race's results, the latest on top; or those of one race. */
export function regattaResultsTable(input: RegattaInput, race?: Cell): ResultTable {
  const scorings = scorersOf(readRegatta(input)).map((score) => {
    const scored = score(race);
    fillAverages(scored, () => (isBlankOrZero(race) ? scored : score()).standings());
    return scored;
  });
  const races = scorings.flatMap((each) => each.races);
  const extras = extrasOf(
    [...scorings, ...races.flatMap(({ sailings }) => sailings.map((each) => each.race))].map(
      ({ settings }) => settings,
    ),
    races.flatMap(({ results }) => results),
  );
  const columnsOf = (name: string): Column<Scored>[] =>
    regattaResultColumns(name, scorings[0].takesLocks, extras);
  const table = tabulate(columnsOf(""), []);
  return joined(input, scorings, table, (scoring) =>
    [...scoring.races]
      .reverse()
      .flatMap(({ name, sailed, results }) =>
        sailed
          ? tabulate(columnsOf(name), results).rows
          : [rowOf(table, { Race: name, Notes: notesCell([messages.noFinishes()]) })],
      ),
  );
}

/** The series with a place for each of these races, so that the columns of several line up. */
function spreadOver(races: string[], series: Series): Series {
  if (races.length === series.races.length) return series;
  const positions = races.map((name) => series.races.indexOf(name));
  const fleets = series.fleets.map((fleet) => ({
    ...fleet,
    races: positions.map((at) => fleet.races[at] ?? {}),
    standings: fleet.standings.map((boat) => ({ ...boat, scores: positions.map((at) => boat.scores[at]) })),
  }));
  return { ...series, races, fleets };
}

export function regattaStandingsTable(input: RegattaInput): ResultTable {
  const regatta = readRegatta(input);
  const scorings = scorersOf(regatta).map((score) => score());
  const shown = new Set(scorings.flatMap(({ standings }) => standings().races));
  const races = regatta.races.map(({ name }) => name).filter((name) => shown.has(name));
  const tables = scorings.map(({ standings }) => standingsTable(spreadOver(races, standings())));
  return joined(input, scorings, tables[0], (_, at) => tables[at].rows);
}
