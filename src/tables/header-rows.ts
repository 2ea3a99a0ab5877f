// Finds a table's header, and makes one row of it where it has several: headings above the names, or units below.
import { withAliases } from "../text/aliases";
import { type Cell, cellText, type Grid, isBlankOrZero, matchKey } from "./cells";
import type { Fields } from "./fields";
import { FORM, splitHeader, unitAlone } from "./header-text";
import { countFields, isMeasured, matchHeader } from "./headers";
import { MAX_TITLE_ROWS } from "./limits";
import { convert } from "./units";

type Cells = readonly Cell[];

export interface Header {
  /** The row that names the most fields. */
  headerRow: number;
  /** The first row below the whole header. */
  firstRow: number;
  /** Each column's whole header, such as "Jib LL (ft)". */
  headers: Cells;
}

/** What stands among units where a column has none. */
const NO_UNITS = withAliases(["no.", "no", "pts", "points", "pcs", "count", "date", "text", "n/a"]);
const UNIT_LABELS = withAliases(["unit", "units"]);
const IN_BRACKETS = /^[([](.*)[)\]]$/;
/** A number, a time or a date, which no header starts with. */
const DATUM = /^[-+]?[.,]?\d[\d\s.,:/'"%-]*(\p{L}{1,3}[2²]?)?$/u;

/** A boat, her class and her code may each be spelt like a header, but hardly all three. */
const FEWEST_IN_A_HEADER = 3;

const textOf = (cell: Cell): string => (isBlankOrZero(cell) ? "" : cellText(cell));

/** The row near the top that names the most fields, or -1 if none names any. Empty rows don't count. */
export function findHeaderRow(grid: Grid, fields: Fields): number {
  let [best, bestCount] = [-1, 0];
  for (let index = 0, titles = 0; index < grid.length && titles <= MAX_TITLE_ROWS; index++) {
    const row = grid[index];
    if (row.every(isBlankOrZero)) continue;
    titles++;
    if (row.filter((cell) => typeof cell === "string" && /\p{L}/u.test(cell)).length <= bestCount) continue;
    const count = countFields(fields, row);
    if (count > bestCount) [best, bestCount] = [index, count];
  }
  return best;
}

/** Whether a row has something in it, and none of that is a number. */
function isWords(row: Cells = []): boolean {
  return !row.some((cell) => DATUM.test(textOf(cell))) && !row.every(isBlankOrZero);
}

/** Whether a row among the records is a header. Under it, the columns may have another order or other units. */
export function isHeader(fields: Fields, row: Cells): boolean {
  const hasDatum = row.some(
    (cell) =>
      (typeof cell === "number" && cell !== 0) || (typeof cell === "string" && cell >= "0" && cell < ":"),
  );
  return !hasDatum && countFields(fields, row) >= FEWEST_IN_A_HEADER;
}

/** A name with the unit in the heading over it, if it has none of its own and that one suits it. */
function withUnitOf(fields: Fields, name: string, heading: string): string {
  const match = matchHeader(fields, name);
  const { remark, unit } = splitHeader(heading);
  if (!match || match.unit || !remark || !isMeasured(fields[match.key])) return name;
  const own = fields[match.key].unit ?? "ft";
  return !unit || convert(1, unit, own) ? `${name} (${remark})` : name;
}

/** One row for two. A heading also stands over the columns to its right, as that of merged cells does. */
function joined(fields: Fields, upper: Cells, lower: Cells): Cell[] {
  let heading = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above, name] = [textOf(upper[at]), textOf(lower[at])];
    // A header that is merged downwards comes from a workbook in each of its rows, but from a CSV only in the first.
    if (!name || name === above) {
      heading = "";
      return upper[at];
    }
    heading = above || heading;
    if (!heading) return lower[at];
    if (above && (unitAlone(name) || IN_BRACKETS.test(name))) return withRemark(above, name);
    const whole = [`${splitHeader(heading).name} ${name}`, name].find((text) => matchHeader(fields, text));
    if (whole) return withUnitOf(fields, whole, heading);
    // With a column to its right under it too, it is a heading, though it may be spelt like a field.
    const isOwn = above && matchHeader(fields, above) && !(textOf(lower[at + 1]) && !textOf(upper[at + 1]));
    return isOwn ? withRemark(above, name) : name;
  });
}

function withRemark(header: string, remark: string): string {
  const bare = remark.replace(IN_BRACKETS, "$1");
  const saysNothing = !unitAlone(bare) && (FORM.test(bare) || NO_UNITS.includes(bare.toLowerCase()));
  return saysNothing ? header : `${header} (${bare})`;
}

/** What a row under the headers has for each of our columns, apart from those that are merged down into it. */
function cellsUnder(fields: Fields, headers: Cells, row: Cells): { key: string; text: string; at: number }[] {
  return headers.flatMap((header, at) => {
    const [key, text] = [matchHeader(fields, header)?.key, textOf(row[at])];
    return key && text && text !== textOf(header) ? { key, text, at } : [];
  });
}

const isName = ({ key }: { key: string }): boolean => key === "boat" || key === "sail";

/** Whether a row gives units, such as `m`, `(kg)` and `hh:mm:ss`. Where it names no boat, some may be unknown. */
function givesUnits(fields: Fields, headers: Cells, row: Cells): boolean {
  const cells = cellsUnder(fields, headers, row).filter(({ text }) => !UNIT_LABELS.includes(matchKey(text)));
  const isUnit = ({ text }: { text: string }): boolean =>
    Boolean(unitAlone(text)) ||
    FORM.test(text) ||
    NO_UNITS.includes(text.toLowerCase()) ||
    IN_BRACKETS.test(text);
  if (cells.length === 0) return row.some((cell) => unitAlone(textOf(cell)));
  // A boat may be called M.
  if (cells.some(isName)) return !cells.every(isName) && cells.every(isUnit);
  const isMerged = headers.some((header, at) => matchHeader(fields, header) && header === row[at]);
  const hasNames = headers.some((header) => isName(matchHeader(fields, header) ?? { key: "" }));
  if (isMerged || cells.every(isUnit)) return true;
  return cells.some(({ key, text }) => isMeasured(fields[key]) && (hasNames || unitAlone(text)));
}

/** Whether a row goes on with the names: it has one of ours, alone or after the word above, and no boat's. */
function givesNames(fields: Fields, headers: Cells, row: Cells): boolean {
  const names = (at: number): boolean =>
    textOf(row[at]) !== "" &&
    !unitAlone(textOf(row[at])) &&
    textOf(row[at]) !== textOf(headers[at]) &&
    [`${textOf(headers[at])} ${row[at]}`, ...(matchHeader(fields, headers[at]) ? [] : [row[at]])].some(
      (text) => matchHeader(fields, text),
    );
  const isBoat = cellsUnder(fields, headers, row).some(
    (cell) => isName(cell) && !names(cell.at) && !matchHeader(fields, cell.text),
  );
  return !isBoat && row.some((_, at) => names(at));
}

/** A title stands alone, or apart from the table's columns. */
function givesHeadings(fields: Fields, row: Cells, headers: Cells): boolean {
  const filled = row.flatMap((cell, at) => (textOf(cell) ? at : []));
  const isTitle = filled.length === 1 && filled[0] <= headers.findIndex(textOf);
  return (
    !isTitle || (Boolean(matchHeader(fields, row[filled[0]])) && !matchHeader(fields, headers[filled[0]]))
  );
}

/** Each header with its unit. `names` is the row next to the units, whose cells may be merged into theirs. */
function withUnits(headers: Cells, names: Cells, units: Cells): Cell[] {
  return headers.map((header, at) => {
    const unit = textOf(units[at]);
    const isUnit = unit && unit !== textOf(names[at]) && !UNIT_LABELS.includes(matchKey(unit));
    return isUnit && textOf(header) ? withRemark(textOf(header), unit) : header;
  });
}

export function findHeader(grid: Grid, fields: Fields): Header | undefined {
  const headerRow = findHeaderRow(grid, fields);
  if (headerRow < 0) return undefined;
  let [headers, last] = [grid[headerRow], headerRow];
  const [above, below] = [grid[headerRow - 1], grid[headerRow + 1]];
  if (isWords(below) && givesNames(fields, headers, below)) headers = joined(fields, headers, grid[++last]);
  else if (
    isWords(above) &&
    above.some((cell) => unitAlone(textOf(cell))) &&
    givesUnits(fields, headers, above)
  )
    headers = withUnits(headers, headers, above);
  else if (isWords(above) && givesHeadings(fields, above, headers)) headers = joined(fields, above, headers);
  const next = last + (grid[last + 1]?.every(isBlankOrZero) ? 2 : 1);
  if (!isWords(grid[next]) || !givesUnits(fields, headers, grid[next]))
    return { headerRow, firstRow: last + 1, headers };
  return { headerRow, firstRow: next + 1, headers: withUnits(headers, grid[last], grid[next]) };
}
