import { type Cell, cellText, type Grid, isBlank, matchKey } from "../../tables/cells";
import { isNotApplicable } from "../../tables/fields";
import { unitAlone, type Units } from "../../tables/header-text";
import { MAX_TITLE_ROWS } from "../../tables/limits";
import type { Unit } from "../../tables/units";
import { liesAcross } from "../../tables/upright";
import { headerParts, unitsStated } from "./header-parts";
import { fieldsCalled, type Vocabulary } from "./vocabulary";

/** The first and last row of the headers, from 0. The boats start below the last. */
export interface HeaderRows {
  first: number;
  last: number;
}

/** A column of somebody's sheet, as its header rows describe it. */
export interface SourceColumn {
  index: number;
  /** Its headers as they are written, numbered if an earlier column has the same. */
  title: string;
  /** The lowest header, without its unit. */
  name: string;
  /** The heading that stands over it, or to its left as that of merged cells does. */
  above: string;
  /** In its header or the row of units; and in the heading and the titles above, the nearest first. */
  units: { own: Units; above: Units[] };
  /** The sheet's footnotes that name a unit, which may or may not be meant for it. */
  footnotes: { text: string; unit?: Unit }[];
  isEmpty: boolean;
}

type Cells = readonly Cell[];

function unitIn(cell: Cell): Unit | undefined {
  return unitAlone(cellText(cell));
}

function namesField(vocabulary: Vocabulary, cell: Cell): boolean {
  return typeof cell === "string" && fieldsCalled(vocabulary, headerParts(vocabulary, cell).name).length > 0;
}

function hasNumbers(row: Cells): boolean {
  return row.some((cell) => /^-?\d[\d.,]*$/.test(cellText(cell)));
}

/** Most of its cells are units, or it has words only where a measurement's unit would stand. */
function isUnitsRow(vocabulary: Vocabulary, names: Cells, row: Cells = []): boolean {
  const filled = [...row.keys()].filter((at) => !isBlank(row[at]) && !isNotApplicable(row[at]));
  const isUnit = (at: number): boolean => unitIn(row[at]) !== undefined;
  const isUnderMeasurement = (at: number): boolean =>
    !namesField(vocabulary, row[at]) &&
    fieldsCalled(vocabulary, headerParts(vocabulary, names[at]).name).some(
      (key) => vocabulary.fields[key].unit,
    );
  if (filled.length === 0 || hasNumbers(row)) return false;
  return (
    filled.filter(isUnit).length * 2 >= filled.length ||
    filled.every((at) => isUnit(at) || isUnderMeasurement(at))
  );
}

/** A title stands alone in the first column; headings name groups, or columns that have no header below. */
function isHeadingsRow(vocabulary: Vocabulary, row: Cells, below: Cells): boolean {
  return row.some(
    (cell, at) =>
      (at > 0 &&
        (vocabulary.groupIn(cellText(cell)) || unitIn(cell) || headerParts(vocabulary, cell).unit)) ||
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

/** Whether the fields are named down the side, with a column for each boat. */
export function hasBoatsAcross(grid: Grid, vocabulary: Vocabulary): boolean {
  return liesAcross(grid, (cells) => fieldCount(vocabulary, cells));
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
  const next = best > 0 && isHeadingsRow(vocabulary, grid[best - 1], grid[best]) ? best - 1 : best;
  // An empty row, or one that explains the names, may stand under the headings.
  const namesGroups = (row: Cells = []): boolean =>
    new Set(row.flatMap((cell) => vocabulary.groupIn(cellText(cell))?.group ?? [])).size > 1;
  const first = [best - 2, best - 3].find((row) => namesGroups(grid[row])) ?? next;
  const names = counts[best + 1] > 1 && !hasNumbers(grid[best + 1]) ? best + 1 : best;
  return { first, last: isUnitsRow(vocabulary, grid[names], grid[names + 1]) ? names + 1 : names };
}

/** Each row's heading over a column. One reaches to the right until its own row, or one above it, starts another. */
function headingsAt(rows: Grid, index: number, before: readonly string[]): string[] {
  const start = rows.findIndex((row) => !isBlank(row[index]));
  return rows.map((row, at) => (start < 0 || at < start ? (before[at] ?? "") : cellText(row[index])));
}

function footnoteUnits(row: Cells): SourceColumn["footnotes"] {
  const [text, ...more] = row.map(cellText).filter(Boolean);
  return text && more.length === 0 ? unitsStated(text).map(({ unit }) => ({ text, unit })) : [];
}

/** Every column that has a header or a value. */
export function readColumns(grid: Grid, { first, last }: HeaderRows, vocabulary: Vocabulary): SourceColumn[] {
  const rows = withoutRepeats(grid.slice(first, last + 1));
  const hasUnits = rows.length > 1 && isUnitsRow(vocabulary, rows[rows.length - 2], rows[rows.length - 1]);
  const units = (hasUnits && rows.pop()) || [];
  const names = rows.pop() ?? [];
  const inTitles = grid
    .slice(0, first)
    .flat()
    .flatMap((cell) => unitsStated(cellText(cell), true));
  const body = grid.slice(last + 1);
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const columns: SourceColumn[] = [];
  const seen = new Map<string, number>();
  const footnotes = body.flatMap((row) => footnoteUnits(row));
  let headings: string[] = [];
  for (let index = 0; index < width; index++) {
    const over = cellText(rows.map((row) => cellText(row[index])).join(" "));
    // With nothing below it, a heading is the column's own header, merged downwards.
    headings = isBlank(names[index]) ? [] : headingsAt(rows, index, headings);
    const heading = cellText(headings.join(" "));
    const header = cellText(names[index]) || over;
    const isEmpty = body.every((row) => isBlank(row[index]));
    if (!header && isEmpty) continue;
    // Where boats lie across, a title or a footnote comes as a column without values.
    if (isEmpty && !namesField(vocabulary, header)) footnotes.push(...footnoteUnits([header]));
    const { name, ...inHeader } = headerParts(vocabulary, header);
    const { name: above, ...inHeading } = unitIn(heading)
      ? { name: "", unit: unitIn(heading) }
      : headerParts(vocabulary, heading, true);
    const below = isNotApplicable(units[index]) ? "" : cellText(units[index]);
    const inRow = unitIn(below) ? { unit: unitIn(below) } : { unknownUnit: below || undefined };
    const title = cellText(`${heading} ${header} ${below}`);
    const count = (seen.get(matchKey(title)) ?? 0) + 1;
    seen.set(matchKey(title), count);
    columns.push({
      index,
      title: title && count > 1 ? `${title} #${count}` : title,
      name,
      above,
      units: {
        own: inHeader.unit || inHeader.unknownUnit ? inHeader : inRow,
        above: [inHeading, ...inTitles],
      },
      footnotes,
      isEmpty,
    });
  }
  return columns;
}

export function columnTitle({ above, name }: SourceColumn): string {
  return cellText(`${above} ${name}`);
}
