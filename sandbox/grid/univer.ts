import {
  type IWorkbookData,
  IUniverInstanceService,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  LogLevel,
  Univer,
} from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-table/lib/index.css";
import { options } from "../options";

export type Book = ReturnType<FUniver["createWorkbook"]>;
export type Sheet = ReturnType<Book["getActiveSheet"]>;

/** Univer's sheets have an end, which moves when something is written beyond it. Sizes are Excel's, in pixels. */
export const NEW_SHEET = {
  rowCount: 12_000,
  columnCount: 260,
  defaultColumnWidth: 64,
  defaultRowHeight: 20,
  /** About as wide as Excel's 11-point Calibri. */
  defaultStyle: { ff: "Arial", fs: 10 },
};

const { text, plugins } = await (options.isDrawn ? import("./drawn") : import("./undrawn"));

const univer = new Univer({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: text },
  darkMode: options.dark,
  logLevel: LogLevel.WARN,
});

for (const entry of plugins) {
  const [plugin, config] = Array.isArray(entry) ? entry : [entry];
  univer.registerPlugin(plugin, config);
}

export const api = FUniver.newAPI(univer);
export const services = univer.__getInjector();

let open: Book;

export function book(): Book {
  return open;
}

/** Whether a cell is being typed in. */
export function isCellEditing(): boolean {
  return options.isDrawn && open.isCellEditing();
}

/** Runs one of Univer's commands or mutations on a sheet. */
export function runOn(sheet: Sheet, id: string, parameters: object): void {
  const target = { unitId: book().getId(), subUnitId: sheet.getSheetId() };
  if (!api.syncExecuteCommand(id, { ...target, ...parameters })) throw new Error(`The grid refused ${id}.`);
}

/** Univer validates cells and measures rows when the browser is idle, and fails if their sheet has gone by then. */
export async function idleWorkDone(): Promise<void> {
  // It gathers changes for 20 ms before it validates them.
  await new Promise((resolve) => setTimeout(resolve, 30));
  for (let turn = 0; turn < 3; turn++) {
    // A page that has long been still may not be called idle until it has drawn again.
    requestAnimationFrame(() => undefined);
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
  }
}

/** Shows a saved workbook, or an empty one, in place of the open one. */
export async function openWorkbook(saved?: IWorkbookData): Promise<void> {
  const previous = api.getActiveWorkbook();
  if (previous) api.disposeUnit(previous.getId());
  open = api.createWorkbook(
    saved ?? {
      name: "Book1",
      sheetOrder: ["first"],
      sheets: { first: { id: "first", name: "Sheet1", ...NEW_SHEET } },
    },
  );
  if (!options.isDrawn) {
    // These would follow from the first drawing.
    services.get(IUniverInstanceService).focusUnit(open.getId());
    for (const stage of [LifecycleStages.Rendered, LifecycleStages.Steady])
      if (api.getCurrentLifecycleStage() < stage) services.get(LifecycleService).stage = stage;
  }
  while (api.getCurrentLifecycleStage() < LifecycleStages.Rendered) {
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
