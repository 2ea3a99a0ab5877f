import { type Cell, type Grid, matchKey, type Value } from "../../../src/tables/cells";
import { matchHeader } from "../../../src/tables/headers";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { SCENARIO_FIELDS } from "../../../src/whatif/change-tables";
import { openSubject } from "../../../src/whatif/open-subject";
import { quoted } from "../../../src/text/quoted";
import type { Watch } from "../../excel/batches";
import { createSheets } from "../../excel/create-sheets";
import { editTable } from "../../excel/edit-table";
import { argumentsOf } from "../../excel/formulas";
import { formulasBeside } from "../../excel/references";
import { findTables, readTableCells, showWritten, type TableRef } from "../../excel/tables";
import { takesFrom } from "../../registers/formulas";
import { openRegister } from "../../registers/open-register";
import { scenariosSheet } from "./scenarios-sheet";
import type { OpenSubject } from "../with-subject";
import { savingEdit, type Scenario, scenarioNamed, scenariosIn } from "./scenario-rows";

function isScenarios(headers: Cell[]): boolean {
  const keys = headers.map((header) => matchHeader(SCENARIO_FIELDS, header)?.key as string | undefined);
  return Object.keys(SCENARIO_FIELDS).every((key) => keys.includes(key));
}

/** Her table is the one that a formula beside it rates for her, whatever it or its sheet is called by now. */
export async function findScenarios({
  register,
  boatCell,
}: OpenSubject): Promise<{ ref: TableRef; cells: Grid } | undefined> {
  const tables = await findTables(() => true);
  const registerRef = tables.find(({ id }) => id === register.ref.id) ?? register.ref;
  for (const ref of tables.filter(({ headers }) => isScenarios(headers))) {
    const isHers = (await formulasBeside(ref)).some((formula) => {
      const [from, boat, scenarios] = argumentsOf(formula, "WHATIF_SCENARIOS") ?? [];
      return (
        takesFrom(from, registerRef) &&
        takesFrom(scenarios, ref) &&
        matchKey(boat) === matchKey(quoted(boatCell))
      );
    });
    if (isHers) return { ref, cells: await readTableCells(ref) };
  }
  return undefined;
}

async function createScenarios(open: OpenSubject, rows: Value[][], watch: Watch): Promise<string> {
  // The register may have a new name by now.
  const register = await openRegister(open.kind, open.register.ref);
  if (!register) throw new InputError(t`The register is no longer in the workbook. Choose Refresh.`);
  const found = attempt(() => openSubject(register.cells, open.boatCell, register.settings));
  if (found instanceof InputError) throw found;
  const { sheets } = await createSheets([scenariosSheet(register, open.subject, open.boatCell, rows)], watch);
  return sheets[0];
}

/** Saves a scenario on her sheet, which the first one creates, and says what was done. */
export async function saveScenario(
  open: OpenSubject,
  name: string,
  lines: Value[][],
  watch: Watch,
): Promise<string> {
  const found = await findScenarios(open);
  if (!found) {
    const sheet = await createScenarios(
      open,
      lines.map((line) => [name, ...line]),
      watch,
    );
    return t`"${name}" is saved on the sheet "${sheet}".`;
  }
  const { ref, cells } = found;
  await editTable(ref, savingEdit(cells, name, lines), watch);
  await showWritten(ref);
  return scenarioNamed(scenariosIn(cells), name)
    ? t`"${name}" is replaced on the sheet "${ref.sheet}".`
    : t`"${name}" is saved on the sheet "${ref.sheet}".`;
}

/** Empties its rows, and gives what they held. */
export async function deleteScenario(open: OpenSubject, name: string, watch: Watch): Promise<Scenario> {
  const found = await findScenarios(open);
  const scenario = found && scenarioNamed(scenariosIn(found.cells), name);
  if (!scenario) throw new InputError(t`The scenario "${name}" is no longer on her sheet.`);
  await editTable(found.ref, savingEdit(found.cells, name, []), watch);
  return scenario;
}
