import { numbered, takeFree } from "../../src/text/first-free";

const LONGEST_SHEET_NAME = 31;

/** A name that Excel accepts and no sheet has. `taken` is in lower case, and gains the name. */
export function freeSheetName(wanted: string, taken: Set<string>): string {
  const name = wanted.replace(/[\\/?*[\]:\s]+/g, " ").replace(/^[' ]+/, "") || "Sheet";
  // Excel keeps "History" for itself.
  taken.add("history");
  return takeFree((count) => {
    const suffix = count > 1 ? ` (${count})` : "";
    return name.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[' ]+$/, "") + suffix;
  }, taken);
}

/** A name that no table or range has. `taken` is in lower case, and gains the name. */
export function freeRangeName(wanted: string, taken: Set<string>): string {
  return takeFree(numbered(wanted), taken);
}
