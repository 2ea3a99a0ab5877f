import { type Cell, type Grid, isBlankOrZero, type Value } from "../../../src/tables/cells";
import type { TableEdit } from "../../../src/tables/edit";
import { readTable } from "../../../src/tables/read-table";
import { SCENARIO_FIELDS } from "../../../src/whatif/change-tables";

const KEYS = ["scenario", "measurement", "value"] as const;

export interface Scenario {
  name: string;
  /** Its rows in the table, counted from the first below the header. */
  rows: number[];
  /** Measurement and value. */
  lines: Cell[][];
}

function columnsOf(cells: Grid): number[] {
  const { columns } = readTable(cells, SCENARIO_FIELDS, [...KEYS]);
  return KEYS.map((key) => columns.get(key)!.index);
}

/** Names match whatever their case, as in WHATIF_SCENARIOS. */
export function scenarioNamed(scenarios: readonly Scenario[], wanted: string): Scenario | undefined {
  return scenarios.find(({ name }) => name.toLowerCase() === wanted.trim().toLowerCase());
}

/** The scenarios of a table with its header row, in the order in which they first appear. */
export function scenariosIn(cells: Grid): Scenario[] {
  const [, measurement, value] = columnsOf(cells);
  const scenarios: Scenario[] = [];
  for (const { index, record } of readTable(cells, SCENARIO_FIELDS).rows) {
    if (!record.scenario) continue;
    if (!scenarioNamed(scenarios, record.scenario))
      scenarios.push({ name: record.scenario, rows: [], lines: [] });
    const { rows, lines } = scenarioNamed(scenarios, record.scenario)!;
    rows.push(index - 1);
    lines.push([cells[index][measurement], cells[index][value]]);
  }
  return scenarios;
}

/** Writes a scenario over any of the same name. No other row moves, and the user's own columns are left alone. */
export function savingEdit(cells: Grid, name: string, lines: readonly Value[][]): TableEdit {
  const columns = columnsOf(cells);
  const placed = (values: Value[]): (Value | null)[] =>
    cells[0].map((_, at) => values[columns.indexOf(at)] ?? null);
  const own = scenarioNamed(scenariosIn(cells), name)?.rows ?? [];
  const empty = cells.slice(1).map((row) => row.every(isBlankOrZero));
  // An earlier empty row would change the order of the scenarios' columns.
  const start = own[0] ?? empty.lastIndexOf(false);
  const spare = empty.flatMap((isEmpty, row) => (isEmpty && row > start ? row : []));
  const rows = [...own, ...spare].slice(0, Math.max(own.length, lines.length));
  return {
    changes: rows.map((row, at) => ({
      row,
      values: placed(lines[at] ? [name, ...lines[at]] : ["", "", ""]),
    })),
    newRows: lines.slice(rows.length).map((line) => placed([name, ...line])),
  };
}
