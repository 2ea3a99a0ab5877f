import { round } from "../maths/rounding";
import type { Cell, Grid } from "../tables/cells";
import { type Field, textField } from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import { readTable } from "../tables/read-table";
import { type Column, NOTES, type ResultTable, tabulate } from "../tables/results";
import { phrase, t } from "../text/language";
import { distinct, inWords, type Note, notesCell, placed } from "../text/notes";
import { caveatsOf } from "./caveats";
import { readChanges } from "./changes";
import { comparedFigures, type Figure } from "./figures";
import { messages } from "./messages";
import type { Subject } from "./profile";
import { freshNotes, trial, type Trial } from "./subject";

const FIGURE: Column<Figure> = { header: "Figure", format: "text", value: ({ header }) => header };
const UNIT: Column<Figure> = { header: "Unit", format: "text", value: ({ unit }) => unit };

/** The notes stand beside the first figure, which is her rating. */
function tableOf(subject: Subject, trials: Trial[], columns: Column<Figure>[], notes: Note[]): ResultTable {
  const figures = comparedFigures(subject, trials);
  const all = [...notes, ...caveatsOf(subject)];
  const beside = (figure: Figure): string => (figure === figures[0] ? notesCell(all) : "");
  return tabulate([FIGURE, ...columns, { ...NOTES, value: beside }], figures);
}

function difference({ before, after: [after] }: Figure): number | undefined {
  return typeof before === "number" && typeof after === "number" ? round(after - before, 6) : undefined;
}

/** Her ratings before and after, the cost, and what moved. Throws an InputError if she can't be rated so. */
export function changeTable(subject: Subject, changes: Grid): ResultTable {
  const notes: Note[] = [];
  const tried = trial(subject, readChanges(subject, changes, notes));
  if (tried.result === undefined) throw new InputError(inWords(tried.notes));
  const columns: Column<Figure>[] = [
    { header: "Before", value: ({ before }) => before },
    { header: "After", value: ({ after }) => after[0] },
    { header: "Change", value: difference },
    UNIT,
    { header: "Clause", format: "text", value: ({ clause }) => clause },
  ];
  return tableOf(subject, [tried], columns, [...notes, ...freshNotes(subject, tried)]);
}

export const SCENARIO_FIELDS = {
  scenario: textField({ header: "Scenario", help: phrase("Rows with the same name are one scenario.") }),
  measurement: textField({
    header: "Measurement",
    help: phrase("A header of the register, or the name of a sail."),
  }),
  value: {
    header: "Value",
    kind: "other",
    help: phrase("The new value, or 0 for none. For a sail: add or remove."),
    parse: (cell) => cell,
  } as Field<Cell>,
};

/** A column for each named scenario, in the order in which they first appear. A bad one spoils no other. */
export function scenariosTable(subject: Subject, grid: Grid): ResultTable {
  const { rows, columns } = readTable(grid, SCENARIO_FIELDS, ["scenario", "measurement", "value"]);
  const scenarios = new Map<string, { name: string; lines: Cell[][] }>();
  const notes: Note[] = [];
  for (const { index, record, notes: doubts } of rows.filter(({ empty }) => !empty)) {
    const { scenario: name, measurement } = record;
    notes.push(...doubts);
    if (!name) {
      notes.push(messages.noScenarioName());
      continue;
    }
    const key = name.toLowerCase();
    if (!scenarios.has(key)) scenarios.set(key, { name, lines: [] });
    scenarios.get(key)!.lines.push([measurement, grid[index][columns.get("value")!.index]]);
  }
  const named = [...scenarios.values()];
  const trials = named.map(({ name, lines }): Trial => {
    const unread: Note[] = [];
    const changes = attempt(() => readChanges(subject, lines, unread));
    const tried =
      changes instanceof InputError
        ? { record: subject.record, notes: [changes.note] }
        : trial(subject, changes);
    for (const note of [...unread, ...freshNotes(subject, tried)])
      notes.push(placed(note, { column: name }, (sentence) => t`${name}: ${sentence}`));
    return tried;
  });
  const sideBySide = named.map(({ name }, at) => ({ header: name, value: ({ after }: Figure) => after[at] }));
  const now: Column<Figure> = { header: "Now", value: ({ before }) => before };
  return tableOf(subject, trials, [UNIT, now, ...sideBySide], distinct(notes));
}
