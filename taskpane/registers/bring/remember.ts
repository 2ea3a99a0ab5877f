import type { Match } from "../../../src/register/matching/match-columns";
import {
  isMemoryTable,
  type Memory,
  MEMORY_HEADERS,
  memoryEdit,
  readMemory,
} from "../../../src/register/matching/memory";
import type { Word } from "../../../src/register/matching/words";
import type { Value } from "../../../src/tables/cells";
import { t, translate } from "../../../src/text/language";
import type { TaskControl } from "../../components/use-task";
import { createSheets } from "../../excel/create-sheets";
import { editTable } from "../../excel/edit-table";
import { describeError } from "../../excel/errors";
import { findTables, readTableCells, showWritten } from "../../excel/tables";
import type { SheetPlan } from "../../sheets/plan";
import type { RegisterKind } from "../kind";

/** In characters, in the order of the headers. */
const WIDTHS = [16, 30, 26, 16, 20, 28];

function memorySheet(headers: readonly string[], rows: Value[][]): SheetPlan {
  const remark = t`What your own headers and words meant when you brought a workbook in. Change a row, or delete it to forget it.`;
  const columns = headers.map((header, at) => ({ header, width: WIDTHS[at], format: "text" as const }));
  return {
    name: t`Remembered matches`,
    heights: { 0: 24 },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`Remembered matches`]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[remark]] },
      { kind: "table", name: "RememberedMatches", row: 2, column: 0, columns, rows },
    ],
  };
}

/** What the workbook remembers of the user's matches for this rule. */
export async function recall({ rule }: RegisterKind): Promise<Memory | undefined> {
  const [ref] = await findTables(isMemoryTable);
  return ref && readMemory(await readTableCells(ref), rule.name, rule.fields);
}

async function write(kind: RegisterKind, matches: readonly Match[], words: readonly Word[]): Promise<void> {
  const [ref] = await findTables(isMemoryTable);
  const headers = Object.values(MEMORY_HEADERS).map((header) => translate(header));
  const edit = memoryEdit(
    ref ? await readTableCells(ref) : [headers],
    kind.rule.name,
    kind.rule.fields,
    matches,
    words,
  );
  if (!edit) return;
  if (ref) return editTable(ref, edit);
  // The register is in view, and comes first; a new sheet would hide it.
  const [register] = await findTables(kind.isRegister);
  await createSheets([
    memorySheet(
      headers,
      edit.newRows.map((row) => row.map((cell) => cell ?? "")),
    ),
  ]);
  if (register) await showWritten(register);
}

/** Keeps the user's matches in the workbook. The boats are in by now, and stay though this fails. */
export async function remember(
  kind: RegisterKind,
  matches: readonly Match[],
  words: readonly Word[],
  { onWarning }: TaskControl,
): Promise<void> {
  await write(kind, matches, words).catch((error: unknown) =>
    onWarning(
      t`The boats are in the register, but your matches could not be remembered. ${describeError(error)}`,
    ),
  );
}
