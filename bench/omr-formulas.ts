import { OMR } from "../src/omr/rule";
import { registerPublication } from "../src/publish/register/publication";
import { ratingsWorkbook } from "../src/publish/register/workbook/index";
import type { Grid } from "../src/tables/cells";
import type { Workbook } from "../src/xlsx/workbook";

/** The register as the open workbook has it: OMR in ordinary cells, a column for each step and a row for each boat. */
export function inFormulas(register: Grid, settings: Grid): { workbook: Workbook; formulas: number } {
  const workbook = ratingsWorkbook(
    registerPublication(OMR, register, settings, { title: "OMR", day: 0, wanted: () => false }),
  );
  const formulas = workbook.sheets.flatMap(({ cells }) => cells).filter(({ formula }) => formula).length;
  return { workbook, formulas };
}
