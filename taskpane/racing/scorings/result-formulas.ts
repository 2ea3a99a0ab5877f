// The formulas that show a regatta, and their look once they show scorings.
import type { RegattaInput } from "../../../src/scoring/regatta/open";
import { cellAddress } from "../../../src/xlsx/address";
import { tableIn } from "../../excel/arguments";
import { findFormulas, type PlacedFormula } from "../../excel/find-formulas";
import { fromAnySheet, wholeCall } from "../../excel/formulas";
import { withZeros } from "../../excel/narrowing";
import type { Restyling } from "../../excel/restyle";
import type { TableRef } from "../../excel/tables";
import { WARNING_SIGN } from "../../sheets/heading";
import { withNotesInView } from "../../sheets/notes";
import type { AreaBlock, Formula } from "../../sheets/plan";
import { ARGUMENTS, FUNCTIONS, scoringsAt } from "../open-regatta";
import { resultsSheet, standingsSheet } from "../result-sheets";
import { BELOW_TITLE } from "../sheet-parts";

export interface ResultCall extends PlacedFormula {
  name: string;
  arguments: string[];
  /** The line above it that tells of its notes. */
  line?: PlacedFormula;
}

/** On each sheet, the first formula that is nothing but a call for this regatta. */
export async function findResultCalls(finishes: TableRef): Promise<ResultCall[]> {
  const formulas = await findFormulas();
  const calls = formulas.flatMap((placed): ResultCall[] => {
    const call =
      FUNCTIONS.some((name) => placed.formula.toUpperCase().includes(name)) && wholeCall(placed.formula);
    if (!call || !FUNCTIONS.includes(call.name) || !tableIn(call.arguments[2], [finishes])) return [];
    const line = formulas.find(
      ({ sheet, row, column, formula }) =>
        sheet === placed.sheet &&
        [0, 1].includes(column - placed.column) &&
        row < placed.row - 1 &&
        formula.includes(WARNING_SIGN),
    );
    return [{ ...placed, name: call.name, arguments: call.arguments, line }];
  });
  return calls.filter(({ sheet }, at) => calls.findIndex((other) => other.sheet === sheet) === at);
}

export function lacks(argument = ""): boolean {
  return argument === "" || argument === '""';
}

/** A call with these tables among its arguments. */
export function withTables(
  formula: string,
  { legs, scorings }: { legs?: string; scorings?: string },
): string {
  const { name, arguments: given } = wholeCall(formula)!;
  const all = [...given];
  if (legs) all[ARGUMENTS.legs] = withZeros(`${legs}[#All]`);
  if (scorings) all[scoringsAt(name)] = withZeros(`${scorings}[#All]`);
  return `=${name}(${Array.from(all, (each) => each || '""').join(",")})`;
}

export function lineReference({ sheet, row, column }: PlacedFormula): string {
  return fromAnySheet(cellAddress(row, column), sheet);
}

/** A formula on a sheet of the user's own making keeps the look that it has. */
export function isOurs({ line, row, column }: ResultCall): boolean {
  return line !== undefined || (row === BELOW_TITLE.row && column === BELOW_TITLE.column);
}

/** The look that a new regatta's sheet would have. Where it is not `whole`, only what another scoring changes. */
export function lookOf(call: ResultCall, input: RegattaInput, whole: boolean): Restyling {
  const { sheet: name, row, column, line } = call;
  const planned = call.name === "REGATTA_RESULTS" ? resultsSheet : standingsSheet;
  const plan = withNotesInView(planned({ name, input }, { row, column, hasLine: line?.column === column }));
  const areas = plan.blocks.filter(
    (block): block is AreaBlock =>
      block.kind === "area" && block.row >= row && !block.name && !block.alert && !block.validation,
  );
  if (!whole)
    return {
      name,
      areas: areas.filter(({ numberFormat }) => numberFormat),
      widths: { [column]: plan.widths![column] },
    };
  const told = plan.blocks.flatMap((block) => {
    if (!line || block.kind !== "cells") return [];
    const { formula } = block.values[0][0] as Partial<Formula>;
    const place = block.style === "remark" ? line : block;
    return formula?.includes(WARNING_SIGN)
      ? { row: place.row, column: place.column, style: block.style, formula }
      : [];
  });
  const reach = (start: "row" | "column", size: "rows" | "columns"): number =>
    Math.max(...areas.map((area) => area[start] + area[size])) - call[start];
  // The rule that turns the line red may have followed its cell to where it no longer is.
  const alerts: AreaBlock[] = line
    ? [{ kind: "area", row: line.row, column: line.column, rows: 1, columns: 1, alert: WARNING_SIGN }]
    : [];
  return {
    name,
    cleared: [{ row, column, rows: reach("row", "rows"), columns: reach("column", "columns") }, ...alerts],
    areas: [...areas, ...alerts],
    lines: told,
    widths: plan.widths,
    hiddenColumns: plan.hiddenColumns,
    heights: { [row]: plan.heights![row] },
    freeze: plan.freeze,
  };
}
