import { type Cell, cellText, type Grid, isBlank } from "../../tables/cells";
import { splitHeader } from "../../tables/headers";
import { MAX_TITLE_ROWS } from "../../tables/limits";
import { findUnit, type Unit } from "../../tables/units";
import { fieldsCalled, type Vocabulary } from "./vocabulary";

/** The first and last row of the headers, from 0. The boats start below the last. */
export interface HeaderRows {
  first: number;
  last: number;
}

/** A column of somebody's sheet, as its header rows describe it. */
export interface SourceColumn {
  index: number;
  /** The lowest header, without its unit. */
  name: string;
  /** The heading that stands over it, or to its left as that of merged cells does. */
  above: string;
  unit?: Unit;
  /** The unit in the heading above, which may not suit every column under it. */
  unitAbove?: Unit;
}

type Cells = readonly Cell[];

const LONGEST_HEADER = 100;

function unitIn(cell: Cell): Unit | undefined {
  return findUnit(cellText(cell).replace(/^[([]|[)\]]$/g, ""));
}

/** "LOA (ft)" and "LOA ft" as a name and a unit. */
function withoutUnit(vocabulary: Vocabulary, cell: Cell): { name: string; unit?: Unit } {
  const text = cellText(cell).slice(0, LONGEST_HEADER);
  const { name, unit } = splitHeader(text);
  if (unit) return { name, unit };
  const [, start, lastWord] = /^(.+?)(?: in)?[ ,_]+([^ ,_]+)$/.exec(text) ?? [];
  const trailing = lastWord && fieldsCalled(vocabulary, text).length === 0 ? findUnit(lastWord) : undefined;
  return trailing ? { name: start, unit: trailing } : { name: text };
}

function namesField(vocabulary: Vocabulary, cell: Cell): boolean {
  return typeof cell === "string" && fieldsCalled(vocabulary, withoutUnit(vocabulary, cell).name).length > 0;
}

function hasNumbers(row: Cells): boolean {
  return row.some((cell) => /^-?\d[\d.,]*$/.test(cellText(cell)));
}

function isUnitsRow(row: Cells = []): boolean {
  const filled = row.filter((cell) => !isBlank(cell));
  return filled.length > 0 && !hasNumbers(row) && filled.filter(unitIn).length * 2 >= filled.length;
}

/** A title stands alone in the first column; headings name groups, or columns that have no header below. */
function isHeadingsRow(vocabulary: Vocabulary, row: Cells, below: Cells): boolean {
  return row.some(
    (cell, at) =>
      (at > 0 && vocabulary.groupIn(cellText(cell))) ||
      (isBlank(below[at]) && namesField(vocabulary, cell)) ||
      (!isBlank(cell) && !isBlank(below[at]) && namesField(vocabulary, `${cell} ${below[at]}`) && at > 0),
  );
}

/** A header that is merged downwards comes from a workbook in each of its rows, but from a CSV only in the first. */
function withoutRepeats(rows: Grid): Cells[] {
  return rows.map((row, index) =>
    row.map((cell, at) => (cell === rows[index - 1]?.[at] && !hasNumbers([cell]) ? "" : cell)),
  );
}

function fieldCount(vocabulary: Vocabulary, row: Cells): number {
  return row.filter((cell) => namesField(vocabulary, cell)).length;
}

/** Whether a row near the top names several fields, as a list of settings or a cover sheet doesn't. */
export function namesFields(grid: Grid, vocabulary: Vocabulary): boolean {
  return grid.slice(0, MAX_TITLE_ROWS + 1).some((row) => fieldCount(vocabulary, row) > 1);
}

/** The row that names most fields, with any row of headings above it and of units below. */
export function findHeaderRows(cells: Grid, vocabulary: Vocabulary): HeaderRows {
  // The names and the units may follow the last row that is searched.
  const grid = withoutRepeats(cells.slice(0, MAX_TITLE_ROWS + 3));
  const top = grid.slice(0, MAX_TITLE_ROWS + 1);
  const counts = top.map((row) => fieldCount(vocabulary, row));
  const most = Math.max(0, ...counts);
  if (most === 0) {
    const firstWide = top.findIndex((row) => row.filter((cell) => !isBlank(cell)).length > 1);
    return { first: Math.max(0, firstWide), last: Math.max(0, firstWide) };
  }
  const best = counts.indexOf(most);
  const first = best > 0 && isHeadingsRow(vocabulary, grid[best - 1], grid[best]) ? best - 1 : best;
  const names = counts[best + 1] > 1 && !hasNumbers(grid[best + 1]) ? best + 1 : best;
  return { first, last: isUnitsRow(grid[names + 1]) ? names + 1 : names };
}

/** Every column that has a header or a value. */
export function readColumns(grid: Grid, { first, last }: HeaderRows, vocabulary: Vocabulary): SourceColumn[] {
  const rows = withoutRepeats(grid.slice(first, last + 1));
  const units = rows.length > 1 && isUnitsRow(rows[rows.length - 1]) ? rows.pop() : undefined;
  const names = rows.pop() ?? [];
  const body = grid.slice(last + 1);
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const columns: SourceColumn[] = [];
  let heading = "";
  for (let index = 0; index < width; index++) {
    const over = cellText(rows.map((row) => cellText(row[index])).join(" "));
    // With nothing below it, a heading is the column's own header, merged downwards.
    heading = isBlank(names[index]) ? "" : over || heading;
    const { name, unit } = withoutUnit(vocabulary, isBlank(names[index]) ? over : names[index]);
    const { name: above, unit: unitAbove } = withoutUnit(vocabulary, heading);
    if (name || body.some((row) => !isBlank(row[index]))) {
      columns.push({ index, name, above, unit: unit ?? unitIn(units?.[index]), unitAbove });
    }
  }
  return columns;
}

export function columnTitle({ above, name }: SourceColumn): string {
  return cellText(`${above} ${name}`);
}
