import { FIELDS } from "../../src/phrf/fields";
import { SUPPLIED } from "../../src/phrf/classes";
import type { RatedBoat } from "../../src/register/rate";
import type { Grid } from "../../src/tables/cells";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import type { Watch } from "../excel/batches";
import {
  addCalculatedColumns,
  columnFormulas,
  removeAddedColumns,
  rewriteColumns,
} from "../excel/calculated-columns";
import { createSheets, removeCreated } from "../excel/create-sheets";
import { editTable } from "../excel/edit-table";
import { undoOnFailure } from "../excel/errors";
import { currentTable, findTables, readTableCells, type TableRef } from "../excel/tables";
import { widenedFormulas } from "../registers/edit-register";
import { headerOf } from "../registers/formulas";
import type { OpenRegister } from "../registers/open-register";
import { fieldColumn } from "../sheets/fields";
import { classesIn, classesSheet, LIST_NAME, lookUpColumns } from "./class-list";
import { PHRF_REGISTER } from "./kind";

const { rule } = PHRF_REGISTER;

export interface ClassList {
  ref: TableRef;
  cells: Grid;
}

/** The table in which the register looks its classes up. Null if it has none. */
export async function openClassList({ ref: register }: OpenRegister): Promise<ClassList | null> {
  const header = headerOf(rule, register, SUPPLIED.base);
  if (!header) return null;
  const formula = (await columnFormulas(register, (each) => each.startsWith("="))).get(
    register.headers.indexOf(header),
  );
  const named: string[] = formula?.toLowerCase().match(/[\p{L}\d_.]+(?=\[)/gu) ?? [];
  const ref = (await findTables(() => true)).find(
    ({ id, name }) => id !== register.id && named.includes(name.toLowerCase()),
  );
  return ref ? { ref, cells: await readTableCells(ref) } : null;
}

/** Adds the list, and the register's columns that look it up: both, or neither. Gives the list's sheet. */
export async function addClassList(
  register: OpenRegister,
  boats: readonly RatedBoat[],
  watch?: Watch,
): Promise<string> {
  const before = await currentTable(register.ref);
  const taken = Object.values(SUPPLIED).flatMap((key) => headerOf(rule, before, key) ?? []);
  if (taken.length > 0)
    throw new InputError(
      t`The register has these columns, but no list that fills them: ${taken.join(", ")}. Delete or rename them, then add the list.`,
    );
  const created = await createSheets([classesSheet(classesIn(boats))], watch);
  await undoOnFailure(
    async () => {
      if (!headerOf(rule, before, "design"))
        await editTable(before, { newColumns: [fieldColumn(FIELDS.design)] });
      const [list] = (await findTables(() => true)).filter(({ name }) => name === created.names[LIST_NAME]);
      await addCalculatedColumns(before, lookUpColumns(await currentTable(before), list));
      const after = await currentTable(before);
      await rewriteColumns(after, await widenedFormulas(PHRF_REGISTER, after));
    },
    async () => {
      await removeAddedColumns(before, Object.keys(SUPPLIED).length + 1);
      await removeCreated(created);
    },
    watch,
  );
  return created.sheets[0];
}
