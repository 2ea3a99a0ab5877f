import { OMR } from "../src/omr/rule";
import { stepOf } from "../src/register/rule";
import { columnLetters } from "../src/xlsx/address";
import { writeWorkbook } from "../src/xlsx/write/workbook";
import { openSandbox, type Sandbox } from "../test/e2e/support";
import { titleBar } from "../test/e2e/support/files";
import { OMR_SETTINGS, omrRegister } from "./made-up/registers";
import { type Finding, median, shown } from "./measure";
import { inFormulas } from "./omr-formulas";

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

/** Calculates a sheet of the workbook that `fill` makes. Making it is the warm-up. */
async function calculate(
  sheet: string,
  fill: (sandbox: Sandbox) => Promise<void>,
): Promise<{ time: number; cells: Cells }> {
  // So many boats in one call are more than Excel on the web takes.
  const sandbox = await openSandbox({ excel: "desktop" });
  try {
    await fill(sandbox);
    // Drawing the sheet is no part of the calculation.
    await sandbox.activate("Settings");
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      times.push(await sandbox.page.evaluate(timeRecalculation));
      await sandbox.waitForCalculation();
    }
    return { time: median(times), cells: await sandbox.read(sheet) };
  } finally {
    await sandbox.close();
  }
}

async function withFunction(sandbox: Sandbox, register: Cells): Promise<void> {
  await sandbox.excelRun(async (context) => {
    context.workbook.worksheets.add("Settings");
    await context.sync();
  });
  const { length } = register[0];
  await sandbox.write("Settings", "A1", OMR_SETTINGS);
  await sandbox.write("Sheet1", "A1", register);
  const call = `=OMR_FLEET(A1:${columnLetters(length - 1)}${register.length},Settings!A1:B2)`;
  await sandbox.write("Sheet1", `${columnLetters(length)}1`, [[call]]);
}

/** How many cells were compared. Throws at the first that differs. */
function compare([ourHeaders, ...ours]: Cells, [headers, ...theirs]: Cells): number {
  const compared = ["OMR", "Unrounded", ...OMR.headline];
  for (const header of compared) {
    const isStep = (cell: unknown): boolean => String(cell).includes(`: ${stepOf(OMR, header).label}`);
    const column = header === "OMR" ? headers.indexOf(header) : headers.findIndex(isStep);
    for (let boat = 0; boat < BOATS; boat++) {
      const [a, b] = [ours[boat][ourHeaders.indexOf(header)], theirs[boat][column]];
      if (!a || !(Math.abs(Number(a) - Number(b)) <= SAME * Math.abs(Number(a))))
        throw new Error(`${header} of boat ${boat + 1} is ${a} by OMR_FLEET, and ${b} by formulas.`);
    }
  }
  return compared.length * BOATS;
}

/** Both times are the engine's whole calculation, so ours includes handing the range over and spilling the result. */
export async function fleet(): Promise<Finding[]> {
  const register = omrRegister(BOATS);
  const { workbook, formulas } = inFormulas(register, OMR_SETTINGS);
  const ours = await calculate("Sheet1", (sandbox) => withFunction(sandbox, register));
  const theirs = await calculate("Ratings", ({ page }) => {
    page.setDefaultTimeout(0);
    return titleBar(page).open("ratings.xlsx", writeWorkbook(workbook));
  });
  const equal = compare(ours.cells, theirs.cells);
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
