import { localRows } from "../sheets/columns";
import { withDateWarning } from "../sheets/date-warning";
import { withNotesInView } from "../sheets/notes";
import type { Area, Block, CellsBlock, Content, Formula, SheetPlan, TableBlock } from "../sheets/plan";
import { TABLE_STYLE } from "../sheets/styles";
import { inBatches, runSteps, sendOptional, type Step, type Watch } from "./batches";
import { isStill1904 } from "./date-system";
import { undoOnFailure } from "./errors";
import { markFormat } from "./format-version";
import { applyLook, applyValidation, formatColumns, setPage, setSizes, setView } from "./formatting";
import { highlight } from "./highlight";
import { literal } from "./literal";
import { chooseNames, type Created, removeCreated } from "./new-names";
import { readBack, type Written } from "./read-back";

export { type Created, removeCreated };

function cellsRange(sheet: Excel.Worksheet, { row, column, values, across }: CellsBlock): Excel.Range {
  return sheet.getRangeByIndexes(row, column, values.length, across ?? values[0].length);
}

/** Formats come before values, so that a text column is one before anything is written to it. */
function formatBlock(sheet: Excel.Worksheet, block: Block): void {
  const { row, column } = block;
  if (block.kind === "table") {
    applyLook(sheet.getRangeByIndexes(row, column, 1, block.columns.length), { style: "header" }, 1);
    formatColumns(sheet, block.columns, { row: row + 1, column, rows: Math.max(1, block.rows.length) });
  } else if (block.kind === "area") {
    const range = sheet.getRangeByIndexes(row, column, block.rows, block.columns);
    applyLook(range, block, block.rows);
    if (block.validation) applyValidation(range, block.validation);
    highlight(range, block);
  } else {
    const range = cellsRange(sheet, block);
    applyLook(range, block, block.values.length);
    if (block.across) range.merge();
  }
}

function contentsOf(block: Block): Content[][] {
  if (block.kind === "table") return [block.columns.map(({ header }) => header), ...localRows(block)];
  return block.kind === "cells" ? block.values : [];
}

/** One write for each run of rows that fits a request. Formulas are left out until their names exist. */
function valueWrites(sheet: Excel.Worksheet, block: Block): (() => void)[] {
  let next = block.row;
  return inBatches(contentsOf(block)).map((batch) => {
    const first = next;
    next += batch.length;
    return () => {
      const rows = batch.map((cells) => cells.map((cell) => (typeof cell === "object" ? "" : literal(cell))));
      sheet.getRangeByIndexes(first, block.column, rows.length, rows[0].length).values = rows;
    };
  });
}

function addTable(sheet: Excel.Worksheet, block: TableBlock, name: string): void {
  const rows = 1 + Math.max(1, block.rows.length);
  const table = sheet.tables.add(
    sheet.getRangeByIndexes(block.row, block.column, rows, block.columns.length),
    true,
  );
  table.name = name;
  table.style = TABLE_STYLE;
}

function nameBlock(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  block: Block,
  { names }: Created,
): void {
  if (block.kind === "table") addTable(sheet, block, names[block.name]);
  if (block.kind === "area" && block.name) {
    const range = sheet.getRangeByIndexes(block.row, block.column, block.rows, block.columns);
    context.workbook.names.add(names[block.name], range);
  }
}

/** A block's formulas, each with the cells of one column that it goes into. */
function formulasOf(block: Block): (Formula & Omit<Area, "columns">)[] {
  const { row, column } = block;
  if (block.kind === "area") return [];
  if (block.kind === "table") {
    const rows = Math.max(1, block.rows.length);
    return block.columns.flatMap(({ formula }, at) =>
      formula ? { formula, row: row + 1, column: column + at, rows } : [],
    );
  }
  const formulaAt = (down: number, at: number): unknown =>
    (block.values[down]?.[at] as Formula | undefined)?.formula;
  return block.values.flatMap((cells, down) =>
    cells.flatMap((cell, at) => {
      if (typeof cell !== "object" || formulaAt(down - 1, at) === cell.formula) return [];
      let rows = 1;
      while (formulaAt(down + rows, at) === cell.formula) rows++;
      return { ...cell, row: row + down, column: column + at, rows };
    }),
  );
}

function writeFormulas(sheet: Excel.Worksheet, block: Block, { names }: Created): void {
  for (const { formula, row, column, rows } of formulasOf(block)) {
    const named = formula.replace(/\{([A-Za-z_]\w*)\}/g, (whole, name: string) => names[name] ?? whole);
    sheet.getRangeByIndexes(row, column, rows, 1).formulas = Array.from({ length: rows }, () => [named]);
  }
}

function formulaCells({ blocks }: SheetPlan, sheet: string): Written[] {
  return blocks
    .flatMap(formulasOf)
    .flatMap(({ row, column, rows, spills }) =>
      Array.from({ length: rows }, (_, down) => ({ sheet, row: row + down, column, spills })),
    );
}

/** A block of more cells than this is sent in requests of its own; smaller ones travel with the formats. */
const SMALL_BLOCK = 500;

function isSmall(block: Block): boolean {
  const contents = contentsOf(block);
  return contents.length * (contents[0]?.length ?? 0) <= SMALL_BLOCK;
}

/** Each sheet is added in a request of its own, so that undoing knows the id of every one that exists. */
async function addSheets(context: Excel.RequestContext, created: Created): Promise<Excel.Worksheet[]> {
  const add = async (name: string): Promise<void> => {
    const sheet = context.workbook.worksheets.add(name);
    sheet.load("id");
    await context.sync();
    created.ids.push(sheet.id);
  };
  for (const name of created.sheets) await add(name);
  return created.ids.map((id) => context.workbook.worksheets.getItem(id));
}

async function build(plans: readonly SheetPlan[], created: Created, watch?: Watch): Promise<void> {
  watch?.signal?.throwIfAborted();
  await Excel.run(async (context) => {
    const sheets = await addSheets(context, created);
    const blocks = plans.flatMap((plan, index) =>
      plan.blocks
        .filter((block) => block.kind !== "cells" || block.values.length > 0)
        .map((block) => ({ block, sheet: sheets[index] })),
    );
    const steps: Step[] = [
      () => {
        for (const { sheet, block } of blocks) formatBlock(sheet, block);
        for (const { sheet, block } of blocks)
          if (isSmall(block)) valueWrites(sheet, block).forEach((write) => write());
      },
      ...blocks.flatMap(({ sheet, block }) => (isSmall(block) ? [] : valueWrites(sheet, block))),
      () => {
        for (const { sheet, block } of blocks) nameBlock(context, sheet, block, created);
        for (const { sheet, block } of blocks) writeFormulas(sheet, block, created);
        plans.forEach((plan, index) => setSizes(sheets[index], plan));
        markFormat(context);
      },
    ];
    await runSteps(context, steps, watch);
    for (const set of [setPage, setView])
      await sendOptional(context, () => plans.forEach((plan, index) => set(sheets[index], plan)));
    await sendOptional(context, () => sheets[0].activate());
  });
}

/**
 * Adds the sheets and shows the first: all of them, or none if anything fails or the user cancels. They stay
 * though a formula doesn't calculate, and the watch is then warned.
 */
export async function createSheets(wanted: readonly SheetPlan[], watch?: Watch): Promise<Created> {
  const is1904 = await isStill1904();
  const plans = wanted.map((plan) => withDateWarning(withNotesInView(plan), is1904));
  const created = await Excel.run((context) => chooseNames(context, plans));
  await undoOnFailure(
    () => build(plans, created, watch),
    () => removeCreated(created),
    watch,
  );
  await readBack(
    plans.flatMap((plan, index) => formulaCells(plan, created.sheets[index])),
    watch,
  );
  return created;
}
