import { type Note, notesCell } from "../text/notes";
import { cellText, type Grid, isBlankOrZero, matchKey, type Value } from "./cells";
import { nearestName } from "./headers";
import { InputError } from "./input-error";
import { messages } from "./messages";

/** How a column is shown: a number of decimals, or a kind. "signed" is a whole number with + or -. Dates and times are Excel's numbers of days. */
export type Format = number | "signed" | "text" | "date" | "datetime" | "clock" | "duration";

export interface Heading {
  header: string;
  format?: Format;
}

export interface Column<R> extends Heading {
  /** Undefined leaves the cell empty. */
  value(row: R): Value | undefined;
}

/** What a table function spills, the command prints and the pane shows. */
export interface ResultTable {
  columns: readonly Heading[];
  rows: Value[][];
}

/** The last column of every result. */
export const NOTES: Column<{ notes: readonly Note[] }> = {
  header: "Notes",
  format: "text",
  value: ({ notes }) => notesCell(notes),
};

function toValue(value: Value | undefined): Value {
  return value === undefined || (typeof value === "number" && !Number.isFinite(value)) ? "" : value;
}

/** An undefined row comes out empty, to keep a result level with its input. */
export function tabulate<R>(columns: readonly Column<R>[], rows: readonly (R | undefined)[]): ResultTable {
  return {
    columns: columns.map(({ header, format }) => ({ header, format })),
    rows: rows.map((row) => columns.map((column) => (row === undefined ? "" : toValue(column.value(row))))),
  };
}

export function toGrid({ columns, rows }: ResultTable): Value[][] {
  return [columns.map(({ header }) => header), ...rows];
}

/** Only the named columns, in that order. `names` is a range of headers, or one text with commas between them. */
export function pickColumns(table: ResultTable, names: Grid | undefined): ResultTable {
  const wanted = (names ?? [])
    .flat()
    .filter((cell) => !isBlankOrZero(cell))
    .flatMap((cell) => cellText(cell).split(/ ?[,;] ?/));
  if (wanted.length === 0) return table;
  const headers = table.columns.map(({ header }) => header);
  const indexes = wanted.map((name) => {
    const index = headers.findIndex((header) => matchKey(header) === matchKey(name));
    if (index < 0) throw new InputError(messages.unknownColumn(name, nearestName(name, headers)));
    return index;
  });
  return {
    columns: indexes.map((index) => table.columns[index]),
    rows: table.rows.map((row) => indexes.map((index) => row[index])),
  };
}
