import { columnLetters } from "../src/xlsx/address";
import { openSandbox } from "../test/e2e/support";
import { OMR_SETTINGS, omrRegister } from "./made-up/registers";
import { type Finding, median, shown } from "./measure";
import { formulaRows, FORMULAS, LOOK_UPS } from "./omr-formulas";

const BOATS = 1000;
const RUNS = 3;
/** The engine keeps about twelve digits of each step. */
const SAME = 1e-9;

type Cells = (string | number | boolean)[][];

/** Runs in the page: the milliseconds of a full recalculation, until its results are in the cells. */
function timeRecalculation(): Promise<number> {
  const { api } = window.sandbox;
  return new Promise((resolve) => {
    let start = 0;
    const started = api.addEvent(api.Event.BeforeCommandExecute, ({ id }) => {
      if (id === "formula.mutation.set-formula-calculation-start") start = performance.now();
    });
    const ended = api.getFormula().calculationEnd(() => {
      resolve(performance.now() - start);
      started.dispose();
      ended.dispose();
    });
    api.getFormula().executeCalculation();
  });
}

/** Calculates a new workbook of the register, with these rows on its right. Entering them is the warm-up. */
async function calculate(register: Cells, beside: Cells): Promise<{ time: number; cells: Cells }> {
  // So many boats in one call are more than Excel on the web takes.
  const sandbox = await openSandbox({ excel: "desktop" });
  try {
    await sandbox.excelRun(async (context) => {
      context.workbook.worksheets.add("Settings");
      await context.sync();
    });
    for (const [corner, rows] of Object.entries({ A1: OMR_SETTINGS, ...LOOK_UPS }))
      await sandbox.write("Settings", corner, rows);
    await sandbox.write("Sheet1", "A1", register);
    await sandbox.write("Sheet1", `${columnLetters(register[0].length)}1`, beside);
    // Drawing the sheet is no part of the calculation.
    await sandbox.activate("Settings");
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      times.push(await sandbox.page.evaluate(timeRecalculation));
      await sandbox.waitForCalculation();
    }
    return { time: median(times), cells: await sandbox.read("Sheet1") };
  } finally {
    await sandbox.close();
  }
}

/** How many cells were compared. Throws at the first that differs. A step that doesn't apply is empty or 0. */
function compare([ourHeaders, ...ours]: Cells, [headers, ...theirs]: Cells): number {
  const shared = Object.keys(FORMULAS).filter((header) => ourHeaders.includes(header));
  if (shared.length === 0) throw new Error("OMR_FLEET gave no table.");
  for (const header of shared) {
    for (let boat = 0; boat < BOATS; boat++) {
      const [a, b] = [ours[boat][ourHeaders.indexOf(header)], theirs[boat][headers.indexOf(header)]];
      const isEqual =
        a === b || (header !== "OMR" && Math.abs(Number(a) - Number(b)) <= SAME * Math.abs(Number(a)));
      if (!isEqual || (header === "OMR" && !a))
        throw new Error(`${header} of boat ${boat + 1} is ${a} by OMR_FLEET, and ${b} by formulas.`);
    }
  }
  return shared.length * BOATS;
}

/** Both times are the engine's whole calculation, so ours includes handing the range over and spilling the result. */
export async function fleet(): Promise<Finding[]> {
  const register = omrRegister(BOATS);
  const [headers] = register;
  const call = `=OMR_FLEET(A1:${columnLetters(headers.length - 1)}${register.length},Settings!A1:B2)`;
  const ours = await calculate(register, [[call]]);
  const theirs = await calculate(register, formulaRows(headers, BOATS));
  const equal = compare(ours.cells, theirs.cells);
  const formulas = Object.keys(FORMULAS).length * BOATS;
  return [
    {
      name: "OMR_FLEET on 1,000 boats is faster than cell formulas",
      figure: theirs.time / ours.time,
      unit: "×",
      atLeast: 10,
      detail: `${shown(ours.time)} ms against ${shown(theirs.time)} ms for ${shown(formulas)} formulas, ${shown(equal)} answers equal`,
    },
  ];
}
