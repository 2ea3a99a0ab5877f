import type { Value } from "../../src/tables/cells";
import { withAliases } from "../../src/text/aliases";

/** Letters first and no digit: nothing that Excel could take for a formula, number, date or time. */
const PLAIN_WORDS = /^\p{L}\D*$/u;
const BOOLEANS = withAliases(["true", "false"]);

/** What to write so that Excel keeps a text as it is. The apostrophe is not part of the cell's value. */
export function literal<V extends Value | boolean | null>(value: V): V | string {
  if (typeof value !== "string" || value === "") return value;
  return PLAIN_WORDS.test(value) && !BOOLEANS.includes(value.trim().toLowerCase()) ? value : `'${value}`;
}
