// What a sheet says once, above its boats, as parts of formulas.
import { quoted } from "../../src/text/quoted";
import { tablePart } from "../../src/xlsx/table-references";
import type { NamedTable } from "../excel/narrowing";
import { WARNING_SIGN } from "../sheets/heading";
import type { Block, Place } from "../sheets/plan";
import { headerOf, nameColumns } from "./formulas";
import type { RegisterKind, SheetWarning } from "./kind";

/** A wrong setting is told in every boat's notes, and needs no error in the heading as well. */
function orNothing(call: string): string {
  return `IFERROR(${call},"")`;
}

/** What is true of the whole register. */
export function caveatsCall(kind: RegisterKind, register: NamedTable, settings: string): string {
  const own = headerOf(kind.rule, register, "lf");
  const column = own && tablePart(register.name, "Data", [own]);
  const given = [settings || '""', ...(column ? [`IFERROR(COUNT(${column})=ROWS(${column}),FALSE)`] : [])];
  return orNothing(`${kind.caveatsFunction}(${given.join(",")})`);
}

/**
 * The boats that are listed twice, and then the caveats. A boat's own notes can't tell of another row: Excel would then
 * rate every boat again whenever a name or a sail number is typed.
 */
export function registerHeading(kind: RegisterKind, register: NamedTable, settings: string): string {
  const [names, sails = '""'] = nameColumns(kind.rule, register);
  const twice = orNothing(
    `REGISTER_TWICE(${names},${sails},ROW(${tablePart(register.name, "Headers", [headerOf(kind.rule, register, "boat")!])}))`,
  );
  return `TRIM(${twice}&" "&${caveatsCall(kind, register, settings)})`;
}

/** The first of these warnings whose condition holds, and else `otherwise`. Both are parts of a formula. */
export function firstWarning(warnings: readonly SheetWarning[], otherwise = '""'): string {
  return warnings.reduceRight(
    (rest, { condition, text }) =>
      `IF(IFERROR(${condition},FALSE),${quoted(`${WARNING_SIGN} ${text}`)},${rest})`,
    otherwise,
  );
}

/** A cell that shows it. */
export function headingBlocks(
  place: Place,
  warnings: readonly SheetWarning[],
  otherwise = '""',
  layout: { wrap?: boolean; across?: number } = {},
): Block[] {
  const formula = firstWarning(warnings, otherwise);
  const cell = { kind: "cells", ...place, ...layout, values: [[{ formula: `=${formula}` }]] } satisfies Block;
  return otherwise === '""'
    ? [{ ...cell, style: "warning" }]
    : [cell, { kind: "area", ...place, rows: 1, columns: 1, alert: WARNING_SIGN }];
}
