import { regattaResultsTable, regattaStandingsTable } from "../../../src/scoring/regatta/tables";
import type { TableEdit } from "../../../src/tables/edit";
import { toGrid } from "../../../src/tables/results";
import { gridOf, recordsOf } from "../../support/tables";

/** Made-up boats. Under OMR an hour is corrected to 3600, 3240 and 2880 s. */
export const ENTRIES = [
  { Sail: "FIN-1", Boat: "Alfa", Rating: 1 },
  { Sail: "FIN-2", Boat: "Bravo", Rating: 0.9 },
  { Sail: "SWE-3", Boat: "Charlie", Rating: 0.8 },
];

export function regatta({
  entries = ENTRIES,
  races = [
    { Race: 1, Start: "12:00" },
    { Race: 2, Start: "15:00" },
  ],
  finishes,
  settings = {},
  ...tables
}) {
  return {
    entries: gridOf(entries),
    races: gridOf(races),
    finishes: Array.isArray(finishes[0])
      ? [["Race", "Sail", "Finish", "Rating"], ...finishes]
      : gridOf(finishes),
    settings: Object.entries({ Method: "OMR", ...settings }),
    ...tables,
  };
}

export const results = (input, race?) => recordsOf(toGrid(regattaResultsTable(input, race)));
export const standings = (input) => recordsOf(toGrid(regattaStandingsTable(input)));
export const pick = (rows, ...headers) => rows.map((row) => headers.map((header) => row[header]));

/** The input after an edit, as the pane would make it. */
export function edited(input, edits) {
  const after = { ...input };
  for (const [table, { newColumns = [], changes = [], newRows = [] }] of Object.entries<TableEdit>(edits)) {
    const headers = [...input[table][0], ...newColumns.map(({ header }) => header)];
    const rows = [...input[table].slice(1), ...newRows].map((row) => headers.map((_, at) => row[at] ?? ""));
    for (const { row, values } of changes) rows[row] = rows[row].map((cell, at) => values[at] ?? cell);
    after[table] = [headers, ...rows];
  }
  return after;
}
