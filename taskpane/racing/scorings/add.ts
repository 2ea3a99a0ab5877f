import { readRegatta } from "../../../src/scoring/regatta/open";
import { InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import type { Watch } from "../../excel/batches";
import { createSheets, removeCreated } from "../../excel/create-sheets";
import { editTables } from "../../excel/edit-table";
import { undoOnFailure } from "../../excel/errors";
import { readBack } from "../../excel/read-back";
import { showReference } from "../../excel/references";
import { restyle } from "../../excel/restyle";
import { checkSpillIsUnused } from "../../excel/rewrite-sheet";
import { showWritten } from "../../excel/tables";
import { checkRewritable, rewriteResults } from "../../excel/widen-result";
import { type OtherLine, withNotesOf } from "../../sheets/notes";
import type { SheetPlan } from "../../sheets/plan";
import { ARGUMENTS, type OpenRegatta, scoringsAt } from "../open-regatta";
import { reopenRegatta } from "../ratings/keep";
import { columnCalled, ratingColumn } from "../regatta-columns";
import { legsSheet, otherLine, scoringsSheet } from "../regatta-sheets";
import { NAMES } from "../sheet-parts";
import { type Addition, additionOf, type Draft } from "./draft";
import {
  findResultCalls,
  isOurs,
  lacks,
  lineReference,
  lookOf,
  type ResultCall,
  withTables,
} from "./result-formulas";
import { summariesOf } from "./summary";

/** Refuses a regatta whose formulas can't be given a table of scorings. */
async function checkCalls(calls: readonly ResultCall[]): Promise<void> {
  if (calls.length === 0)
    throw new InputError(
      t`The regatta's formulas have been changed by hand. Give them a table of scorings as their last argument.`,
    );
  const own = calls.find((call) => !lacks(call.arguments[scoringsAt(call.name)]));
  if (own)
    throw new InputError(
      t`The formula on the sheet "${own.sheet}" already takes its scorings from somewhere. Add a row there.`,
    );
  for (const call of calls)
    await checkSpillIsUnused(
      call,
      (sheet, spill) =>
        t`A formula on the sheet "${sheet}" uses ${spill} of "${call.sheet}", whose columns would move. Give it whole columns instead, then try again.`,
    );
}

/** The sheets that the regatta lacks for this scoring. */
function newSheets(
  { name, tables }: OpenRegatta,
  { input }: Addition,
  draft: Draft,
  calls: readonly ResultCall[],
): SheetPlan[] {
  const lines = calls.flatMap(({ name: called, line }): OtherLine[] =>
    line ? [otherLine(called === "REGATTA_RESULTS" ? "results" : "standings", lineReference(line))] : [],
  );
  const needsLegs =
    draft.method.hasCurves &&
    calls.length > 0 &&
    calls.every((call) => lacks(call.arguments[ARGUMENTS.legs]));
  return [
    ...(tables.scorings ? [] : [scoringsSheet(input.scorings!, name)]),
    ...(needsLegs ? [legsSheet(undefined, name)] : []),
  ].map((plan) => withNotesOf(plan, lines));
}

function editRows({ tables }: OpenRegatta, { entries, scorings }: Addition, watch: Watch): Promise<void> {
  const edits = [
    { ref: tables.entries, edit: entries, columnOf: ratingColumn },
    { ref: tables.scorings, edit: scorings, columnOf: columnCalled },
  ];
  return editTables(
    edits.flatMap(({ ref, edit, columnOf }) =>
      ref && edit
        ? { ref, edit: { ...edit, newColumns: edit.newColumns?.map(({ header }) => columnOf(header)) } }
        : [],
    ),
    watch,
  );
}

async function write(
  regatta: OpenRegatta,
  addition: Addition,
  plans: SheetPlan[],
  calls: ResultCall[],
  watch: Watch,
): Promise<void> {
  if (plans.length === 0) return editRows(regatta, addition, watch);
  await checkRewritable(calls);
  const created = await createSheets(plans, watch);
  const { [NAMES.legs]: legs, [NAMES.scorings]: scorings } = created.names;
  const rewrite = (formula: string): string => withTables(formula, { legs, scorings });
  await undoOnFailure(
    () =>
      rewriteResults(
        calls.map((call) => ({ call, rewrite, gainsColumn: scorings !== undefined })),
        () => editRows(regatta, addition, watch),
        watch,
      ),
    () => removeCreated(created),
    watch,
  );
}

/** Adds a scoring, with whatever sheet and column it needs: all of them, or none. */
export async function addScoring(shown: OpenRegatta, draft: Draft, watch: Watch): Promise<string> {
  const regatta = await reopenRegatta(shown);
  const { tables } = regatta;
  const addition = additionOf(readRegatta(regatta.input), draft);
  const { failure } = summariesOf(readRegatta(addition.input)).at(-1)!;
  if (failure) throw new InputError(failure);
  const calls = await findResultCalls(tables.finishes);
  if (!tables.scorings) await checkCalls(calls);
  await write(regatta, addition, newSheets(regatta, addition, draft, calls), calls, watch);

  // The lines above the formulas may have moved.
  for (const call of (await findResultCalls(tables.finishes).catch(() => calls)).filter(isOurs))
    await restyle(lookOf(call, addition.input, !tables.scorings)).catch(() =>
      watch.onWarning?.(
        t`The scoring was added, but the sheet "${call.sheet}" could not be given its new look.`,
      ),
    );
  await readBack(
    calls.map((call) => ({ ...call, spills: true })),
    watch,
  );
  const { name, column } = addition;
  if (column && draft.method.rating) {
    await showWritten(tables.entries, 0, regatta.input.entries[0].length);
    return t`${name} has been added. Its ratings are under ${column} on "${tables.entries.sheet}". A boat with none there is not in it.`;
  }
  const standings = calls.find((call) => call.name === "REGATTA_STANDINGS");
  if (standings) await showReference(lineReference(standings)).catch(() => undefined);
  return t`${name} has been added. It is below the other scorings in the results and the standings.`;
}
