import { type IUnitRange, ObjectMatrix } from "@univerjs/core";
import {
  FormulaDataModel,
  IActiveDirtyManagerService,
  IFunctionService,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import { options } from "../options";
import { areaAt, bounds } from "./area";
import { api, services } from "./univer";

/** How many milliseconds after the last change Univer starts to calculate. Nobody types into an undrawn grid. */
const calculationDelay = options.isDrawn ? 100 : 30;
Object.assign(globalThis, { calculationDelay });
const QUIET_MS = calculationDelay + 10;
/** Ends the passes over a spill that never settles, such as one of random numbers. */
const MOST_PASSES = 8;

let countdown: ReturnType<typeof setTimeout> | undefined;
let isRunning = false;
let lastSpills = new Map<string, unknown>();
let passes = 0;
const waiting: (() => void)[] = [];

export function recalculate(): void {
  expectCalculation();
  api.getFormula().executeCalculation();
}

/** Resolves once every formula is up to date. */
export async function calculated(): Promise<void> {
  while (countdown !== undefined || isRunning) await new Promise<void>((wake) => waiting.push(wake));
}

function expectCalculation(): void {
  clearTimeout(countdown);
  countdown = setTimeout(() => {
    countdown = undefined;
    for (const wake of waiting.splice(0)) wake();
  }, QUIET_MS);
}

/** The value of each spilled cell, by its place. */
function spilledValues(): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const [unitId, sheets] of Object.entries(services.get(FormulaDataModel).getArrayFormulaCellData())) {
    for (const [sheetId, cells] of Object.entries(sheets ?? {})) {
      new ObjectMatrix(cells ?? {}).forValue((row, column, cell) => {
        if ((cell?.v ?? null) !== null) values.set([unitId, sheetId, row, column].join("\n"), cell?.v);
      });
    }
  }
  return values;
}

/** Univer doesn't follow one spill into another that reads it, so what reads a changed row of one is calculated again. */
function followSpills(): void {
  const [before, now] = [lastSpills, spilledValues()];
  lastSpills = now;
  const rows = new Map<string, IUnitRange>();
  for (const place of [...now.keys(), ...before.keys()]) {
    if (now.get(place) === before.get(place)) continue;
    const [unitId, sheetId, row, column] = place.split("\n");
    const [key, cell] = [`${sheetId} ${row}`, areaAt(Number(row), Number(column))];
    rows.set(key, { unitId, sheetId, range: bounds(rows.get(key)?.range ?? cell, cell) });
  }
  passes = rows.size === 0 || passes >= MOST_PASSES ? 0 : passes + 1;
  if (passes === 0) return;
  expectCalculation();
  const dirty = { commands: [], dirtyRanges: [...rows.values()] };
  void api.executeCommand(SetTriggerFormulaCalculationStartMutation.id, dirty, { onlyLocal: true });
}

/** A parsed formula keeps the range that its table or name had then. */
function parseAgain(): void {
  // It forgets each formula that holds this text.
  services.get(IFunctionService).deleteFormulaAstCacheKey("");
  recalculate();
}

export function watchCalculation(): void {
  const changes = services.get(IActiveDirtyManagerService);
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (changes.get(id)) expectCalculation();
    if (/^formula\.mutation\.(set|remove)-(super-table|defined-name)$/.test(id)) parseAgain();
  });
  api.addEvent(api.Event.BeforeCommandExecute, ({ id }) => {
    if (id === "formula.mutation.set-formula-calculation-start") isRunning = true;
  });
  // A calculation that a change has stopped reports its end after the next one has been asked for.
  api.getFormula().calculationProcessing(() => (isRunning = true));
  api.getFormula().calculationEnd(() => {
    isRunning = false;
    expectCalculation();
    setTimeout(followSpills);
  });
}
