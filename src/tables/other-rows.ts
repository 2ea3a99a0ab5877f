// Rows below a header that are no records. Read as a boat, one would add to the entries and to every DNF score.
import { withAliases } from "../text/aliases";
import { type Cell, cellText, type Grid, isErrorCell, matchKey } from "./cells";
import {
  type Columns,
  isFilled,
  isLone,
  isSailLike,
  type LoneRow,
  loneRowReader,
  NUMBERED_CLASS,
  REMARK,
  timeColumns,
} from "./lone-rows";

type Cells = readonly Cell[];

export type RowKind = "heading" | "remark" | "total" | "rule" | "header";

export interface OtherRow extends Omit<LoneRow, "kind"> {
  kind: RowKind;
}

/** The rows of a table's body that are no records. A row is known by its position in the body. */
export interface OtherRows {
  all: ReadonlyMap<number, OtherRow>;
  /** The records that have a name and nothing else, where the other boats have numbers too. */
  bareNames: ReadonlyMap<number, string>;
  has(at: number): boolean;
  /** The text of the nearest heading above a record. */
  headingOver(at: number): string | undefined;
}

const TOTALS = ["total", "grand total", "subtotal", "sub-total"].flatMap((word) => [word, `${word}s`]);
const SUMMARIES = withAliases([...TOTALS, "sum", "average", "avg", "avg.", "mean", "median", "count"]);
/** What a sheet says of the whole race, beside the answer. */
const LABELS = withAliases([
  "entries",
  "starters",
  "finishers",
  "wind",
  "course",
  "distance",
  "date",
  "start",
  "race officer",
]);
const RULE = /^[-–—=_~*+:|` ]+$/;

function hasWords(cell: Cell): boolean {
  return typeof cell === "string" && /\p{L}/u.test(cell) && !isErrorCell(cell);
}

/** Finds the totals, ruled lines, headings, remarks and repeated headers among the rows below a header. */
export function findOtherRows(headers: Cells, body: Grid, columns: Columns): OtherRows {
  const [sail, boat, race] = ["sail", "boat", "race"].map((key) => columns.get(key)?.index ?? -1);
  const times = timeColumns(columns);
  const readLone = loneRowReader(body, columns);
  const ours = new Set([...columns.values()].map(({ index }) => index));
  const isOwnWords = (cell: Cell, column: number): boolean => !ours.has(column) && hasWords(cell);

  function read(row: Cells, at: number): OtherRow | LoneRow | undefined {
    const first = row.findIndex(isFilled);
    if (typeof row[first] !== "string") return undefined;
    const text = cellText(row[first]);
    const rest = (test: (cell: Cell, column: number) => boolean): boolean =>
      row.every((cell, column) => column <= first || !isFilled(cell) || test(cell, column));
    if (RULE.test(text)) return rest((cell) => RULE.test(String(cell))) ? { kind: "rule", text } : undefined;
    if (SUMMARIES.includes(text.toLowerCase().replace(/:$/, ""))) {
      // A boat or a class may be called Total, but then the row has a sail number or a time.
      const isBoat =
        first !== sail && first !== race && [sail, ...times].some((column) => isFilled(row[column]));
      return !isBoat && rest((cell) => !hasWords(cell)) ? { kind: "total", text } : undefined;
    }
    if (isLone(row)) return readLone(text, first, at);
    // "Race officer:" has its answer beside it.
    if (
      (text.endsWith(":") || (first === sail && LABELS.includes(text.toLowerCase()))) &&
      row.filter(isFilled).length === 2
    )
      return { kind: "remark", text };
    // A remark's commas may have cut it into several cells, or a column of the user's own may be filled down past it.
    const mayBeRemark =
      rest((cell) => /^ \p{L}/u.test(String(cell))) ||
      (first === sail && !isSailLike(text) && rest(isOwnWords));
    if (mayBeRemark && REMARK.test(text)) return { kind: "remark", text };
    if (
      (first === sail || first === boat) &&
      rest((cell) => /^\p{L}{4}/u.test(String(cell))) &&
      NUMBERED_CLASS.test(text)
    )
      return { kind: "heading", text, namesClass: true };
    const repeats = (cell: Cell, column: number): boolean => matchKey(cell) === matchKey(headers[column]);
    const isHeader = text.length === cellText(headers[first]).length && repeats(text, first) && rest(repeats);
    return isHeader ? { kind: "header", text } : undefined;
  }

  const [all, bareNames] = [new Map<number, OtherRow>(), new Map<number, string>()];
  const headings: (string | undefined)[] = [];
  body.forEach((row, at) => {
    const found = read(row, at);
    if (found?.kind === "name") bareNames.set(at, found.text);
    else if (found) all.set(at, found as OtherRow);
    headings.push(found?.kind === "heading" ? found.text : headings[at - 1]);
  });
  return {
    all,
    bareNames,
    has: (at) => all.has(at),
    headingOver: (at) => headings[at],
  };
}
