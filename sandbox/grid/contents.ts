import type { ICellData, IObjectMatrixPrimitiveType, IRange, IWorkbookData, Nullable } from "@univerjs/core";
import { IResourceManagerService } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import { calculated, recalculate } from "./calculation";
import { standInForFonts } from "./fonts";
import { fitUnmeasuredRows } from "./row-heights";
import { allTables, configure, lookOf } from "./tables";
import { book, idleWorkDone, openWorkbook, services } from "./univer";

type BySheet<T> = Record<string, IObjectMatrixPrimitiveType<T> | undefined>;

/** All of a workbook as plain data, from which a file can be written without the grid. */
export interface Contents {
  snapshot: IWorkbookData;
  /** Univer keeps spills apart from the cells: each formula's area, and the values in those areas. */
  spillAreas?: BySheet<IRange>;
  spillValues?: BySheet<Nullable<ICellData>>;
  /** The id of the sheet in view. */
  activeSheet?: string;
}

/** The grid's own data and not a copy, which would take far longer: use it before anything else can run. */
export function currentContents(): Contents {
  const [id, formulas] = [book().getId(), services.get(FormulaDataModel)];
  const resources = services.get(IResourceManagerService).getResources(id, book().getWorkbook().type);
  return {
    snapshot: { ...book().getWorkbook().getSnapshot(), resources },
    spillAreas: formulas.getArrayFormulaRange()[id] as Contents["spillAreas"],
    spillValues: formulas.getArrayFormulaCellData()[id] as Contents["spillValues"],
    activeSheet: book().getActiveSheet().getSheetId(),
  };
}

/** Throws if the text is no whole workbook. Univer would open what it could of one, and say nothing. */
export function parseContents(json: string): Contents {
  const contents: Contents = JSON.parse(json);
  const { sheetOrder, sheets, resources = [] } = contents.snapshot;
  if (sheetOrder.length === 0 || !sheetOrder.every((id) => sheets[id].name))
    throw new Error("A sheet is missing.");
  for (const { data } of resources) JSON.parse(data || "{}");
  return contents;
}

/** Shows a workbook, or an empty one, in place of the open one, and calculates it afresh. */
export async function showContents(contents?: Contents): Promise<void> {
  await idleWorkDone();
  if (contents) await standInForFonts(contents.snapshot);
  // Univer's caches go by a workbook's id, and outlive it.
  await openWorkbook(contents && { ...contents.snapshot, id: crypto.randomUUID() });
  if (contents?.activeSheet) book().getSheetBySheetId(contents.activeSheet)?.activate();
  // Univer forgets a table's look as it loads one.
  for (const table of allTables()) configure(table, { theme: lookOf(table.getTableMeta()?.style) });
  recalculate();
  await calculated();
  fitUnmeasuredRows();
}
