import { type Grid, zerosAsText } from "../../src/tables/cells";
import { groupBy } from "../../src/tables/groups";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { argumentsOf, fromAnySheet, wholeCall } from "./formulas";
import { wholeTable, withoutZeros } from "./narrowing";
import { readArea } from "./read-range";
import { readReference } from "./references";
import { ROW_PICKERS } from "./row-pickers";
import { columnsOf, type PickedSource, type Source, sourceOf, tableOf, type TableSource } from "./sources";
import { findTables, locate, type TableRef } from "./tables";

/** A call of a worksheet function, on a sheet. */
export interface FoundCall {
  /** The function's. */
  name: string;
  sheet: string;
  /** The first text that the sheet shows above the formula; "" if there is none. */
  title: string;
  arguments: string[];
}

/** Where a sheet's leading formula is looked for, with room for rows and columns that the user inserts. */
const SHEET_TOP = "A1:Z30";

/** For each sheet with a call of one of these functions near its top, the first call; and the active sheet. */
export async function findCalls(names: readonly string[]): Promise<{ calls: FoundCall[]; active: string }> {
  return Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    const active = worksheets.getActiveWorksheet().load("name");
    worksheets.load("items/name");
    await context.sync();
    const tops = worksheets.items.map((sheet) => sheet.getRange(SHEET_TOP).load("formulas,values"));
    await context.sync();
    const found = worksheets.items.flatMap(({ name }, at): FoundCall[] => {
      const calls = tops[at].formulas.map((cells) =>
        cells
          .flatMap((cell) =>
            names.map((each) => ({ name: each, arguments: argumentsOf(String(cell), each) })),
          )
          .find((call) => call.arguments),
      );
      const row = calls.findIndex(Boolean);
      if (row < 0) return [];
      const above = tops[at].values.slice(0, row).flat();
      const title = above.find((cell) => typeof cell === "string" && cell !== "") ?? "";
      return [{ name: calls[row]!.name, sheet: name, title, arguments: calls[row]!.arguments! }];
    });
    return { calls: found, active: active.name };
  });
}

/** The table that an argument such as Entries[#All] means. */
export function tableIn(argument: string | undefined, tables: readonly TableRef[]): TableRef | undefined {
  const reference = withoutZeros(argument ?? "").toLowerCase();
  return tables.find((table) => wholeTable(table).toLowerCase() === reference);
}

/** Reads each run of neighbouring columns at once. */
async function readColumns(ref: TableRef, columns: readonly number[], header: boolean): Promise<Grid> {
  const runs = groupBy(columns.entries(), ([at, column]) => column - at).values();
  return Excel.run(async (context) => {
    const { sheet, body } = await locate(context, ref);
    const rows = { row: body.row - Number(header), rows: body.rows + Number(header) };
    const parts: Grid[] = [];
    for (const run of runs)
      parts.push(
        await readArea(context, sheet, { ...rows, column: body.column + run[0][1], columns: run.length }),
      );
    return parts.length === 1 ? parts[0] : parts[0].map((_, row) => parts.flatMap((part) => part[row]));
  });
}

async function readTableSource(source: TableSource): Promise<Grid | undefined> {
  const table = tableIn(wholeTable(source), await findTables(() => true));
  const columns = table ? columnsOf(source, table.headers) : [];
  if (!table || columns.length === 0 || source.rows !== "all") return undefined;
  return readColumns(table, columns, source.header);
}

/** For each row, whether the source keeps it. */
export async function readPicks(
  { picker, arguments: given }: PickedSource,
  sheet: string,
): Promise<boolean[]> {
  const grids = await Promise.all(given.map((each) => readArgument(each, sheet)));
  return (await ROW_PICKERS[picker]())(grids[0], grids[1] ?? [], ...grids.slice(2));
}

async function readPlain(source: Source, sheet: string): Promise<Grid | undefined> {
  switch (source.kind) {
    case "text":
      return source.text === "" ? [] : [[source.text]];
    case "table":
      return readTableSource(source);
    case "picked": {
      const [cells, picks] = await Promise.all([readSource(source.of, sheet), readPicks(source, sheet)]);
      return cells?.filter((_, row) => picks[row]);
    }
    default:
      return readReference(fromAnySheet(source.text, sheet));
  }
}

async function readSource(source: Source, sheet: string): Promise<Grid | undefined> {
  const cells = await readPlain(source, sheet);
  return cells && source.zeros ? zerosAsText(cells) : cells;
}

/** The cells that a formula on `sheet` gets from an argument: all or part of a table, a name, an address or a text. */
export async function readArgument(argument: string | undefined, sheet: string): Promise<Grid> {
  if (!argument) return [];
  const source = sourceOf(argument);
  const cells = await readSource(source, sheet);
  if (cells) return cells;
  const used = (wholeCall(argument) && tableOf(source)?.name) ?? withoutZeros(argument);
  throw new InputError(
    t`The formula on the sheet "${sheet}" uses ${used}, which can't be read. Has a sheet been deleted?`,
  );
}
