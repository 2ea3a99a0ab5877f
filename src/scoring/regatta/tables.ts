import type { Cell } from "../../tables/cells";
import { type Column, type ResultTable, tabulate } from "../../tables/results";
import { t } from "../../text/language";
import { needsAction, notesCell, worstFirst } from "../../text/notes";
import { isLocked } from "../finishes";
import type { Scored } from "../race/places";
import { raceColumns } from "../race/table";
import { inRace } from "../series/messages";
import { standingsTable } from "../series/table";
import { messages } from "./messages";
import type { RegattaInput } from "./open";
import { type ScoredRegatta, scoreRegatta } from "./score";

/** A row of a table that has only these cells, by header. */
function rowOf({ columns }: ResultTable, cells: Record<string, string>): string[] {
  const byHeader = new Map(Object.entries(cells));
  return columns.map(({ header }) => byHeader.get(header) ?? "");
}

/** Warnings are the first rows, and are flagged near the left, as Notes may be out of sight. */
function withWarnings(table: ResultTable, { races, warnings }: ScoredRegatta): ResultTable {
  const all = [...warnings, ...races.flatMap((race) => race.warnings.map((note) => inRace(race.name, note)))];
  const rows = worstFirst(all).map((note) =>
    rowOf(table, { Boat: needsAction(note) ? t`⚠ See Notes` : "", Notes: notesCell([note]) }),
  );
  return { ...table, rows: [...rows, ...table.rows] };
}

/** The columns of a race's results, which are the same for every method so that a sheet can be formatted once. */
export function regattaResultColumns(race = "", takesLocks = false): Column<Scored>[] {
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
    ...columns.slice(-1),
  ];
}

/** Every race's results, the latest on top; or those of one race. */
export function regattaResultsTable(input: RegattaInput, race?: Cell): ResultTable {
  const scored = scoreRegatta(input, race);
  const table = tabulate(regattaResultColumns("", scored.takesLocks), []);
  const rows = [...scored.races]
    .reverse()
    .flatMap(({ name, sailed, results }) =>
      sailed
        ? tabulate(regattaResultColumns(name, scored.takesLocks), results).rows
        : [rowOf(table, { Race: name, Notes: notesCell([messages.noFinishes()]) })],
    );
  return withWarnings({ ...table, rows }, scored);
}

export function regattaStandingsTable(input: RegattaInput): ResultTable {
  const scored = scoreRegatta(input);
  return withWarnings(standingsTable(scored.standings()), scored);
}
