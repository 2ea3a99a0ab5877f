import { type Grid, isBlank, matchKey, type Value } from "../../../src/tables/cells";
import type { TableEdit } from "../../../src/tables/edit";
import type { Fields } from "../../../src/tables/fields";
import { InputError } from "../../../src/tables/input-error";
import { readLayout } from "../../../src/tables/read-table";
import { sailKey } from "../../../src/tables/sail-numbers";
import { cellValueOf, problemWith, type Texts } from "../../../src/tables/field-text";
import { t } from "../../../src/text/language";
import { fieldColumn } from "../../sheets/fields";
import { type Draft, findRows, type Origin, savedBoat } from "./draft";

/** The register as it is at the moment of saving. Both grids start with the header row. */
export interface TableNow {
  cells: Grid;
  formulas: Grid;
}

export interface SavePlan {
  edit: TableEdit;
  /** What the user must agree to first. */
  warnings: string[];
  /** The boat's row once the edit is made. */
  origin: Origin;
}

type Columns = ReturnType<typeof readLayout<Fields>>["columns"];

function refuseBadInput(fields: Fields, written: Texts, whole: Texts): void {
  const problems = Object.entries(written).flatMap(([key, text]) => problemWith(fields[key], text) ?? []);
  if (!matchKey(whole.boat) && !matchKey(whole.sail))
    problems.unshift(t`Give the boat a name or a sail number.`);
  if (problems.length > 0) throw new InputError([t`Nothing was saved.`, ...problems].join("\n"));
}

function duplicateWarnings(grid: Grid, columns: Columns, written: Texts, own?: number): string[] {
  const isTaken = (key: string, keyOf: typeof matchKey): boolean => {
    const [column, wanted] = [columns.get(key)?.index, keyOf(written[key])];
    if (column === undefined || !wanted) return false;
    return grid.some((row, at) => at > 0 && at !== own && keyOf(row[column]) === wanted);
  };
  return [
    ...(isTaken("boat", matchKey) ? [t`The register already has a boat named ${written.boat}.`] : []),
    ...(isTaken("sail", sailKey) ? [t`Another boat already has the sail number ${written.sail}.`] : []),
  ];
}

function formulaWarnings({ cells, formulas }: TableNow, index: number, values: (Value | null)[]): string[] {
  return cells[0].flatMap((header, column) => {
    const formula = formulas[index][column];
    const isFormula = String(formula).startsWith("=") && formula !== cells[index][column];
    if (!isFormula || values[column] === null) return [];
    return t`${String(header)} is worked out by a formula in the sheet. Saving replaces the formula.`;
  });
}

/** The first of any blank rows at the end of the table, or else the row after it. */
function freeRow(formulas: Grid): number {
  let index = formulas.length;
  while (index > 1 && formulas[index - 1].every(isBlank)) index--;
  return index;
}

/** The row to write, in which null leaves a cell alone, and the fields that need a column first. */
function rowValues(
  fields: Fields,
  columns: Columns,
  width: number,
  written: Texts,
): [(Value | null)[], string[]] {
  const values: (Value | null)[] = Array.from({ length: width }, () => null);
  const missing: string[] = [];
  for (const key of Object.keys(fields).filter((each) => each in written)) {
    const column = columns.get(key);
    const value = cellValueOf(fields[key], written[key], column?.unit);
    if (column) values[column.index] = value;
    else if (value !== "") {
      missing.push(key);
      values.push(value);
    }
  }
  return [values, missing];
}

/** The smallest edit that puts a draft into the register. Throws an InputError if it cannot be saved. */
export function planSave(fields: Fields, table: TableNow, { origin, typed }: Draft): SavePlan {
  const { cells } = table;
  if (origin && findRows(fields, cells, origin).length > 1) {
    throw new InputError(
      t`Nothing was saved, as several rows could be this boat. Give the others their own names in the sheet, then try again.`,
    );
  }
  const saved = savedBoat(fields, cells, origin);
  const whole = { ...saved.texts, ...typed };
  const isNew = saved.index === undefined;
  const written = isNew
    ? Object.fromEntries(
        Object.entries(whole).filter(([key, text]) => text.trim() && !fields[key].isLookedUp),
      )
    : typed;
  refuseBadInput(fields, written, whole);

  const { columns } = readLayout(cells, fields);
  const [values, missing] = rowValues(fields, columns, cells[0].length, written);
  const newColumns = missing.map((key) => fieldColumn(fields[key]));
  const index = saved.index ?? freeRow(table.formulas);
  const rowExists = index < cells.length;
  return {
    edit: { newColumns, ...(rowExists ? { changes: [{ row: index - 1, values }] } : { newRows: [values] }) },
    warnings: [
      ...(origin && isNew
        ? [t`This boat has been renamed or deleted in the sheet. Saving adds her as a new boat.`]
        : []),
      ...duplicateWarnings(cells, columns, written, index),
      ...(rowExists ? formulaWarnings(table, index, values) : []),
    ],
    origin: {
      headers: [...cells[0], ...newColumns.map(({ header }) => header)],
      cells: values.map((value, column) => value ?? cells[index]?.[column] ?? ""),
      index,
    },
  };
}
