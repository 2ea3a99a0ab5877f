import { takeFree } from "../text/first-free";

const LONGEST_HEADER = 255;

/** A table's headers are texts that differ from each other. A blank or a repeated one gets a number, as in Excel. */
export function distinctHeaders(headers: readonly string[]): string[] {
  const taken = new Set<string>();
  return headers.map((header) => {
    const stem = header.slice(0, LONGEST_HEADER - 5) || "Column";
    const first = header.slice(0, LONGEST_HEADER) || "Column1";
    return takeFree((count) => (count > 1 ? stem + count : first), taken);
  });
}
