import { hasNeededColumns } from "../../src/register/recognise";
import type { AnyRule } from "../../src/register/rule";
import { type Cell, matchKey } from "../../src/tables/cells";

/** A test of whether a table is a rule's register: it names its boats, and has the columns that the rule needs. */
export function registerTest(rule: AnyRule): (headers: readonly Cell[]) => boolean {
  return (headers) => {
    // The history of certificates repeats the figures, but after the date of issue.
    const issued = headers.findIndex((header) => matchKey(header) === "issued");
    return hasNeededColumns(rule, issued < 0 ? headers : headers.slice(0, issued), [
      ["Boat", "Sail"],
      ...rule.needed,
    ]);
  };
}
