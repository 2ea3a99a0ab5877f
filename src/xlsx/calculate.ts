// The results of the plain formulas in a workbook of our own making. A preview on a phone, and Excel's Protected View,
// show only the results that a file stores. This knows no more of the formula language than those workbooks use.
import { parse } from "@borgar/fx";
import { round } from "../maths/rounding";
import { addYears } from "../tables/dates";
import { type Area, columnIndex, positionKey } from "./address";
import { tokensOf } from "./formulas";
import type { Content, SheetCell, Workbook } from "./workbook";

/** Undefined is an empty cell. */
type One = Content | undefined;
/** A range is one row or one column. */
type Result = One | One[];

interface Node {
  type: string;
  value?: Content;
  operator?: string;
  callee?: { name: string };
  arguments?: Node[];
}

function compared(a: One, b: One): number {
  const [left, right] = [a ?? (typeof b === "string" ? "" : 0), b ?? (typeof a === "string" ? "" : 0)];
  // Any text is more than any number.
  if (typeof left !== typeof right) return typeof left === "string" ? 1 : -1;
  const [x, y] = [left, right].map((each) => (typeof each === "string" ? each.toLowerCase() : each));
  return Number(x > y) - Number(x < y);
}

function numberOf(value: Result): number {
  if (typeof value === "string" || typeof value === "object") throw new Error(`${value} is no number`);
  return Number(value ?? 0);
}

function numbersIn(values: Result[]): number[] {
  return values.flat().filter((value) => typeof value === "number");
}

const OPERATORS: Record<string, (a: One, b: One) => One> = {
  "+": (a, b) => numberOf(a) + numberOf(b),
  "-": (a, b) => numberOf(a) - numberOf(b),
  "*": (a, b) => numberOf(a) * numberOf(b),
  "/": (a, b) => numberOf(a) / numberOf(b),
  "^": (a, b) => numberOf(a) ** numberOf(b),
  "&": (a, b) => `${a ?? ""}${b ?? ""}`,
  "=": (a, b) => compared(a, b) === 0,
  "<>": (a, b) => compared(a, b) !== 0,
  "<": (a, b) => compared(a, b) < 0,
  ">": (a, b) => compared(a, b) > 0,
  "<=": (a, b) => compared(a, b) <= 0,
  ">=": (a, b) => compared(a, b) >= 0,
};

/** Cell by cell, where either is a range. */
function each(work: (a: One, b: One) => One, a: Result, b?: Result): Result {
  const at = (value: Result, place: number): One => (Array.isArray(value) ? value[place] : value);
  const range = [a, b].find(Array.isArray);
  return range ? range.map((_, place) => work(at(a, place), at(b, place))) : work(a as One, b as One);
}

const FUNCTIONS: Record<string, (...values: Result[]) => Result> = {
  AND: (...values) => values.every(Boolean),
  OR: (...values) => values.some(Boolean),
  NOT: (value) => !value,
  N: (value) => (typeof value === "number" ? value : 0),
  ISNUMBER: (value) => each((one) => typeof one === "number", value),
  ISTEXT: (value) => each((one) => typeof one === "string", value),
  COUNT: (...values) => numbersIn(values).length,
  MAX: (...values) => Math.max(...numbersIn(values)),
  MIN: (...values) => Math.min(...numbersIn(values)),
  SUMSQ: (...values) => numbersIn(values).reduce((sum, value) => sum + value ** 2, 0),
  SUMPRODUCT: (values) => numbersIn([values]).reduce((sum, value) => sum + value, 0),
  INT: (value) => Math.floor(numberOf(value)),
  SQRT: (value) => Math.sqrt(numberOf(value)),
  ROUND: (value, decimals) => round(numberOf(value), numberOf(decimals)),
  EDATE: (day, months) => addYears(numberOf(day), numberOf(months) / 12),
  TRIM: (text) => String(text ?? "").trim(),
  INDEX: (range, place) => (range as One[])[numberOf(place) - 1],
  // Undefined stands for #N/A.
  MATCH(value, range, order) {
    const places = (range as One[]).flatMap((one, at) => {
      const difference = one === undefined ? 1 : compared(one, value as One);
      return difference === 0 || (order && difference < 0) ? at + 1 : [];
    });
    return order ? places.at(-1) : places[0];
  },
};

const REFERENCE = /^(?:'?(.+?)'?!)?\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?$/;
/** A reference to a formula's own row is parsed as one to this, so that a column's formulas are parsed once. */
const OWN_ROW = 1_000_000;

/** Gives each cell that has a formula its result. */
export function calculate({ sheets, names }: Workbook): void {
  const cells = new Map(
    sheets.map(({ name, cells }) => [
      name,
      new Map(cells.map((cell) => [positionKey(cell.row, cell.column), cell])),
    ]),
  );
  const named = new Map(names.map(({ name, formula }) => [name, formula]));
  const [parsed, done] = [new Map<string, Node>(), new Set<SheetCell>()];

  function placeOf(reference: string, ownSheet: string, ownRow: number): [sheet: string, Area] {
    const [, sheet = ownSheet, left, top, right = left, bottom = top] = REFERENCE.exec(
      named.get(reference) ?? reference,
    )!;
    const [startRow, endRow] = [top, bottom].map((row) =>
      Number(row) === OWN_ROW ? ownRow : Number(row) - 1,
    );
    return [sheet, { startRow, endRow, startColumn: columnIndex(left), endColumn: columnIndex(right) }];
  }

  function over(
    { startRow, endRow, startColumn, endColumn }: Area,
    work: (row: number, column: number) => One,
  ): Result {
    const results = [];
    for (let row = startRow; row <= endRow; row++)
      for (let column = startColumn; column <= endColumn; column++) results.push(work(row, column));
    return results.length === 1 ? results[0] : results;
  }

  function resultOf(node: Node, sheet: string, row: number): Result {
    const { type, value, operator, callee, arguments: parts = [] } = node;
    const part = (at: number): Result => resultOf(parts[at], sheet, row);
    if (type === "Literal") return value;
    if (type === "ReferenceIdentifier") {
      const [source, area] = placeOf(String(value), sheet, row);
      return over(area, (...at) => valueOf(source, cells.get(source)!.get(positionKey(...at))));
    }
    if (type === "UnaryExpression") return -numberOf(part(0));
    if (operator) return each(OPERATORS[operator], part(0), part(1));
    const { name } = callee!;
    if (name === "IF") return part(part(0) ? 1 : 2);
    if (name !== "ROW" && name !== "COLUMN") return FUNCTIONS[name](...parts.map((_, at) => part(at)));
    return over(placeOf(String(parts[0].value), sheet, row)[1], (...at) => at[Number(name === "COLUMN")] + 1);
  }

  function valueOf(sheet: string, cell: SheetCell | undefined): One {
    if (cell?.formula === undefined || done.has(cell)) return cell?.value;
    const formula = cell.formula.replace(/"[^"]*"|([A-Z])(\d+)\b/g, (text, letter?: string, row?: string) =>
      row === String(cell.row + 1) ? letter! + OWN_ROW : text,
    );
    if (!parsed.has(formula)) parsed.set(formula, parse(tokensOf(formula)) as Node);
    cell.value = (resultOf(parsed.get(formula)!, sheet, cell.row) as One) ?? 0;
    done.add(cell);
    return cell.value;
  }

  for (const { name, cells } of sheets) for (const cell of cells) valueOf(name, cell);
}
