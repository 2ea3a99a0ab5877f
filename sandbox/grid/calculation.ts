import { FormulaDataModel, IActiveDirtyManagerService, IFunctionService } from "@univerjs/preset-sheets-core";
import { api, services } from "./univer";

/** Univer starts to calculate 100 ms after the last change. */
const QUIET_MS = 110;
/** Ends the passes over a spill that never settles, such as one of random numbers. */
const MOST_PASSES = 8;

let countdown: ReturnType<typeof setTimeout> | undefined;
let isRunning = false;
let lastSpills = "{}";
let passes = 0;

export function recalculate(): void {
  expectCalculation();
  api.getFormula().executeCalculation();
}

/** Resolves once every formula is up to date. */
export async function calculated(): Promise<void> {
  while (countdown !== undefined || isRunning) await new Promise((resolve) => setTimeout(resolve, 10));
}

function expectCalculation(): void {
  clearTimeout(countdown);
  countdown = setTimeout(() => (countdown = undefined), QUIET_MS);
}

/** Univer doesn't follow one spill into another that reads it, so calculate again until none changes. */
function followSpills(): void {
  const spills = JSON.stringify(services.get(FormulaDataModel).getArrayFormulaCellData());
  passes = spills === lastSpills || passes >= MOST_PASSES ? 0 : passes + 1;
  lastSpills = spills;
  if (passes > 0) recalculate();
}

/** A parsed formula keeps the range that its table or name had then. */
function parseAgain(): void {
  // Long formulas are kept under a hash, so only the empty text is in every key.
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
  api.getFormula().calculationEnd(() => {
    isRunning = false;
    expectCalculation();
    setTimeout(followSpills);
  });
}
