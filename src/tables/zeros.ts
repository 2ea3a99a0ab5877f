// Some versions of Excel hand a blank cell to a function as the number 0. Files and our own sheets spell a typed 0 as text.
import { type Grid, isBlank } from "./cells";
import type { Field } from "./fields";

/**
 * How sure it is that the zeros in these rows were typed. They were if blanks have come as blanks, and no column has
 * a 0 that can't. Only a blank cell comes as null, but a formula too may give an empty text.
 */
export function typedZeros(
  rows: Grid,
  columns: readonly { index: number; field: Field }[],
): "likely" | "certain" | undefined {
  const zeroless = columns.filter(
    ({ field }) => !field.zero && !(field.kind === "number" && field.min! <= 0),
  );
  if (rows.some((row) => zeroless.some(({ index }) => row[index] === 0))) return undefined;
  if (rows.some((row) => row.includes(null))) return "certain";
  return rows.some((row) => row.some(isBlank)) ? "likely" : undefined;
}
