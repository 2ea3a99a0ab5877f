import { checkRowsStandAlone, resultHeaders } from "../../src/register/by-row";
import { type Grid, matchKey } from "../../src/tables/cells";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { quoted } from "../../src/text/quoted";
import { tablePart } from "../../src/xlsx/table-references";
import type { Outdated } from "../components/outdated";
import { tableIn } from "../excel/arguments";
import type { Watch } from "../excel/batches";
import { addCalculatedColumns, removeAddedColumns } from "../excel/calculated-columns";
import { undoOnFailure } from "../excel/errors";
import { findFormulas, type PlacedFormula } from "../excel/find-formulas";
import { type Call, wholeCall } from "../excel/formulas";
import { checkSpillIsUnused, rewriteSheet } from "../excel/rewrite-sheet";
import { currentTable, findTables, headerRowOf, readTableCells, type TableRef } from "../excel/tables";
import { headerOf, lineCall, rowsOfBoats } from "./formulas";
import { caveatsCall, headingBlocks, registerHeading } from "./heading";
import type { RegisterKind } from "./kind";
import { lineBlocks, type Room } from "./lines";
import { FLEET_ROOM } from "./register-sheets";
import { freeHeader, resultColumns } from "./register-table";

/** A formula of format 1, which hands a function the whole of a register. */
export interface WholeCall extends PlacedFormula, Call {
  register: TableRef;
}

export async function findWholeCalls(kind: RegisterKind, names: readonly string[]): Promise<WholeCall[]> {
  const registers = await findTables(kind.isRegister);
  return (registers.length > 0 ? await findFormulas() : []).flatMap((found) => {
    const call = names.some((name) => found.formula.includes(name)) ? wholeCall(found.formula) : undefined;
    const register = call && names.includes(call.name) && tableIn(call.arguments[0], registers);
    return register ? { ...found, ...call, register } : [];
  });
}

/** The sheet of such a call. The register is looked up again, as bringing it up to date adds to its columns. */
export function outdatedSheet(
  call: WholeCall,
  upgrade: (call: WholeCall, watch: Watch) => Promise<void>,
): Outdated {
  return {
    name: call.sheet,
    gain: t`It will work in Excel on the web, however large the register grows.`,
    upgrade: async (watch) => upgrade({ ...call, register: await currentTable(call.register) }, watch),
  };
}

/** The same call, given only the rows of some boats. */
export function narrowedCall(
  { rule }: RegisterKind,
  { name, register }: WholeCall,
  boats: string,
  rest: readonly string[],
): string {
  return `=${name}(${[rowsOfBoats(rule, register, boats), ...rest].join(",")})`;
}

/** Refuses a call whose results would change if it were made row by row. Gives the register's cells. */
export async function checkCanBeSplit({ rule }: RegisterKind, call: WholeCall): Promise<Grid> {
  const cells = await readTableCells(call.register);
  checkRowsStandAlone(rule, cells);
  await checkSpillIsUnused(call);
  return cells;
}

/** Turns a spill with a line for each boat into a formula for each. */
export async function splitIntoLines(
  kind: RegisterKind,
  call: WholeCall,
  room: Room,
  watch: Watch,
): Promise<void> {
  const {
    name,
    register,
    arguments: [, settings = ""],
  } = call;
  const boats = (await checkCanBeSplit(kind, call)).length - 1;
  const isLevel = (await headerRowOf(register)) === call.row;
  const place = { row: call.row, column: call.column };
  const caveats = caveatsCall(kind, register, settings);
  const lines = { caveats, name, register: register.name, settings, place, boats, isLevel, room };
  await rewriteSheet(call, `=${lineCall(name, register.name, settings)}`, lineBlocks(lines), watch);
}

/** The name and the results in one spill, under the headers that the fleet function gave them. */
function mirrorFormula({ rule }: RegisterKind, table: string, headers: readonly string[]): string {
  const shown = ["Boat", ...resultHeaders(rule)].map((wanted, at) => {
    const column = tablePart(table, "All", [headers[at]]);
    // A blank would be shown as 0.
    const cells = at === 0 ? `${column}&""` : `IF(${column}="","",${column})`;
    const isHeader = `ROW(${column})=ROW(${tablePart(table, "Headers")})`;
    return headers[at] === wanted ? cells : `IF(${isHeader},${quoted(wanted)},${cells})`;
  });
  return `=CHOOSE({${shown.map((_, at) => at + 1).join(",")}},${shown.join(",")})`;
}

/**
 * The results become columns on the table's right, and the old spill shows them where they were. So no cell moves, and
 * whatever refers to one, or counts the table's columns, gets what it did.
 */
async function upgradeRegister(kind: RegisterKind, call: WholeCall, watch: Watch): Promise<void> {
  const {
    register,
    arguments: [, settings],
  } = call;
  checkRowsStandAlone(kind.rule, await readTableCells(register));
  const names = headerOf(kind.rule, register, "boat");
  if (!names)
    throw new InputError(
      t`The register on the sheet "${register.sheet}" has lost its Boat column. Add it, then try again.`,
    );
  const taken = new Set(register.headers.map((header) => String(header).toLowerCase()));
  const headers = resultHeaders(kind.rule).map((header) => freeHeader(header, kind.rule.fields, taken));
  const table = { ...register, headers: [...register.headers, ...headers] };
  const columns = resultColumns(kind, table, register.headers.length, settings);
  const formula = mirrorFormula(kind, table.name, [names, ...headers]);
  const warnings = kind.warning ? [kind.warning(table, settings)] : [];
  const place = { row: 0, column: call.column + headers.length };
  const heading = headingBlocks(place, warnings, registerHeading(kind, table, settings), { wrap: true });
  await undoOnFailure(
    async () => {
      await addCalculatedColumns(register, columns);
      await rewriteSheet(call, formula, heading, watch);
    },
    () => removeAddedColumns(register, columns.length),
    watch,
  );
}

/** The registers and fleet sheets that rate every boat in one call. */
export async function findOutdatedRegisters(kind: RegisterKind): Promise<Outdated[]> {
  const shown = matchKey(quoted(["Boat", ...resultHeaders(kind.rule)].join()));
  return (await findWholeCalls(kind, [kind.fleetFunction])).flatMap((call): Outdated[] => {
    const [, settings, columns] = call.arguments;
    if (call.sheet === call.register.sheet)
      return matchKey(columns) === shown
        ? [outdatedSheet(call, (now, watch) => upgradeRegister(kind, now, watch))]
        : [];
    return settings && !columns
      ? [outdatedSheet(call, (now, watch) => splitIntoLines(kind, now, FLEET_ROOM, watch))]
      : [];
  });
}
