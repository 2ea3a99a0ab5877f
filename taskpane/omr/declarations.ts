import { DECLARATION_FIELDS, readEventDate } from "../../src/omr/event";
import { type Cell, type Grid, zerosAsText } from "../../src/tables/cells";
import type { Day } from "../../src/tables/dates";
import { matchHeader } from "../../src/tables/headers";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { readArgument, tableIn } from "../excel/arguments";
import { argumentsOf, fromAnySheet } from "../excel/formulas";
import { formulasBeside } from "../excel/references";
import { currentTable, findTables, readTableCells, type TableRef } from "../excel/tables";
import { takesFrom } from "../registers/formulas";
import type { OpenRegister } from "../registers/open-register";

/** One event's declarations as they stood when they were read: the arguments of `eventTable`. */
export interface OpenDeclarations {
  /** With the settings that the declarations use. */
  register: OpenRegister;
  declarations: Grid;
  eventDate?: Day;
}

function namesBoats(headers: readonly Cell[]): boolean {
  return headers.some((header) =>
    ["boat", "sail"].includes(matchHeader(DECLARATION_FIELDS, header)?.key ?? ""),
  );
}

async function eventArguments(ref: TableRef): Promise<string[] | undefined> {
  const calls = (await formulasBeside(ref)).map((formula) => argumentsOf(formula, "OMR_EVENT"));
  return calls.find((call) => tableIn(call?.[1], [ref]));
}

/** The tables that are being rated as an event's declarations. */
export async function findDeclarations(): Promise<TableRef[]> {
  const tables = await findTables(namesBoats);
  const calls = await Promise.all(tables.map(eventArguments));
  return tables.filter((_, at) => calls[at]);
}

export async function openDeclarations(wanted: TableRef): Promise<OpenDeclarations> {
  const ref = await currentTable(wanted);
  const [from, , settingsArgument = "", , date] = (await eventArguments(ref)) ?? [];
  const registerRef = (await findTables(() => true)).find((table) => takesFrom(from, table));
  if (!registerRef) {
    throw new InputError(
      t`The declarations on the sheet "${ref.sheet}" have lost their register. Has a sheet been deleted?`,
    );
  }
  const [cells, settings, declarations, dates] = await Promise.all([
    readTableCells(registerRef),
    readArgument(settingsArgument, ref.sheet),
    readTableCells(ref),
    readArgument(date, ref.sheet),
  ]);
  const settingsReference = fromAnySheet(settingsArgument, ref.sheet);
  return {
    register: { ref: registerRef, cells, settings, settingsReference },
    declarations: zerosAsText(declarations),
    eventDate: readEventDate(dates[0]?.[0]),
  };
}
