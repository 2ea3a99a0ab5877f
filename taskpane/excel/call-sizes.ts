// How many cells the workbook's formulas hand to our functions.
import { FUNCTION_NAMES } from "../../src/reference/examples";
import type { Cell } from "../../src/tables/cells";
import { groupBy } from "../../src/tables/groups";
import { cellAddress, columnIndex } from "../../src/xlsx/address";
import { readPicks } from "./arguments";
import { findFormulas } from "./find-formulas";
import { callsIn, splitAddress } from "./formulas";
import { withoutZeros } from "./narrowing";
import { ROWS_IN_A_SHEET } from "./references";
import { columnsOf, type PickedSource, type Source, sourceOf, tableOf } from "./sources";

export interface TableSize {
  headers: readonly Cell[];
  /** Without the header. */
  rows: number;
}

interface PlacedCall {
  sheet: string;
  address: string;
  arguments: string[];
}

/** The workbook's calls, and the sizes of what they may refer to, by their names in lower case. */
export interface Survey {
  calls: PlacedCall[];
  tables: ReadonlyMap<string, TableSize>;
  names: ReadonlyMap<string, Shape>;
  /** How many rows a filter keeps. */
  countPicks(source: PickedSource, sheet: string): Promise<number>;
}

export interface LargeCall {
  sheet: string;
  address: string;
  cells: number;
  /** The table, name or address that most of them come from. */
  largest: string;
}

type Shape = [rows: number, columns: number];

/** The installation check passes the limit on purpose, to find out where it is. */
const COUNTED = new Set(FUNCTION_NAMES.filter((name) => name !== "SCRATCHSHEET_PROBE"));

async function findPlacedCalls(): Promise<PlacedCall[]> {
  const alike = groupBy(await findFormulas(), ({ sheet, formula }) => `${sheet}!${formula}`);
  return [...alike.values()].flatMap(([{ sheet, row, column, formula }]) =>
    callsIn(formula)
      .filter(({ name }) => COUNTED.has(name))
      .map((call) => ({ sheet, address: cellAddress(row, column), arguments: call.arguments })),
  );
}

function measure(calls: readonly PlacedCall[]): Promise<Pick<Survey, "tables" | "names">> {
  const used = new Set(
    calls.flatMap((call) => call.arguments.map((each) => withoutZeros(each).toLowerCase())),
  );
  return Excel.run(async (context) => {
    const tables = context.workbook.tables.load("items/name,items/showHeaders");
    const names = context.workbook.names.load("items/name");
    await context.sync();
    const parts = tables.items
      .filter(({ showHeaders }) => showHeaders)
      .map((table) => ({
        name: table.name.toLowerCase(),
        header: table.getHeaderRowRange().load("values"),
        body: table.getDataBodyRange().load("rowCount"),
      }));
    const ranges = names.items
      .filter(({ name }) => used.has(name.toLowerCase()))
      .map((item) => ({ name: item.name, range: item.getRangeOrNullObject().load("rowCount,columnCount") }));
    await context.sync();
    return {
      tables: new Map(
        parts.map(({ name, header, body }) => [name, { headers: header.values[0], rows: body.rowCount }]),
      ),
      names: new Map(
        ranges
          .filter(({ range }) => !range.isNullObject)
          .map(({ name, range }) => [name.toLowerCase(), [range.rowCount, range.columnCount]]),
      ),
    };
  });
}

export async function surveyCalls(): Promise<Survey> {
  const calls = await findPlacedCalls();
  const counts = new Map<string, Promise<number>>();
  function countPicks(source: PickedSource, sheet: string): Promise<number> {
    const key = JSON.stringify([source, sheet]);
    // A filter that can't be worked out hands over an error, and no cells.
    const count =
      counts.get(key) ??
      readPicks(source, sheet).then(
        (picks) => picks.filter(Boolean).length,
        () => 0,
      );
    counts.set(key, count);
    return count;
  }
  const sizes = calls.length > 0 ? await measure(calls) : { tables: new Map(), names: new Map() };
  return { calls, ...sizes, countPicks };
}

function addressShape(cells: string): Shape {
  const [first, last = first] = cells.toUpperCase().replace(/\$/g, "").split(":");
  const distance = (of: (end: string) => number): number => Math.abs(of(last) - of(first)) + 1;
  const rows = /\d/.test(cells) ? distance((end) => Number(end.replace(/\D/g, ""))) : ROWS_IN_A_SHEET;
  return [rows, distance((end) => columnIndex(end.replace(/\d/g, "")))];
}

/** A filter of rows counts as keeping them all, and what only Excel can work out as one cell. */
function shapeOf(source: Source, survey: Survey): Shape {
  if (source.kind === "picked") return shapeOf(source.of, survey);
  if (source.kind === "text") return [1, 1];
  if (source.kind === "table") {
    const table = survey.tables.get(source.name.toLowerCase());
    if (!table) return [1, 1];
    const rows = { all: table.rows, one: 1, none: 0 }[source.rows] + Number(source.header);
    return [rows, columnsOf(source, table.headers).length];
  }
  if (source.text === "") return [0, 0];
  const [address, table] = [splitAddress(source.text), survey.tables.get(source.text.toLowerCase())];
  if (address) return addressShape(address.cells);
  return table ? [table.rows, table.headers.length] : (survey.names.get(source.text.toLowerCase()) ?? [1, 1]);
}

async function sized(call: PlacedCall, survey: Survey, least: number): Promise<LargeCall[]> {
  const sources = call.arguments.map(sourceOf);
  const shapes = sources.map((source) => shapeOf(source, survey));
  const total = (): number => shapes.reduce((sum, [rows, columns]) => sum + rows * columns, 0);
  for (const [at, source] of sources.entries()) {
    if (source.kind === "picked" && total() >= least)
      shapes[at] = [await survey.countPicks(source, call.sheet), shapes[at][1]];
  }
  if (total() < least) return [];
  const sizes = shapes.map(([rows, columns]) => rows * columns);
  const most = sizes.indexOf(Math.max(...sizes));
  const largest = tableOf(sources[most])?.name ?? withoutZeros(call.arguments[most]);
  return [{ sheet: call.sheet, address: call.address, cells: total(), largest }];
}

/** Each sheet's largest call, if it has at least so many cells. The largest of all comes first. */
export async function largeCalls(survey: Survey, least: number): Promise<LargeCall[]> {
  const all = (await Promise.all(survey.calls.map((call) => sized(call, survey, least)))).flat();
  const bySheet = groupBy(
    all.sort((a, b) => b.cells - a.cells),
    ({ sheet }) => sheet,
  );
  return [...bySheet.values()].map(([first]) => first);
}

/** The survey as it will be once a table has more rows, and more columns with these headers. */
export function afterGrowth(survey: Survey, name: string, growth: TableSize): Survey {
  const table = survey.tables.get(name.toLowerCase());
  if (!table) return survey;
  const grown = {
    headers: [...new Set([...table.headers, ...growth.headers])],
    rows: table.rows + growth.rows,
  };
  return { ...survey, tables: new Map(survey.tables).set(name.toLowerCase(), grown) };
}
