// Rows below a header that are no records. Read as a boat, one would add to the entries and to every DNF score.
import { withAliases } from "../text/aliases";
import { type Cell, cellText, isBlankOrZero, isErrorCell, matchKey } from "./cells";
import { findUnit, type Unit } from "./units";

/** Where each field's column is, by the field's key. */
type Columns = ReadonlyMap<string, { index: number }>;

const TOTALS = ["total", "grand total", "subtotal", "sub-total"].flatMap((word) => [word, `${word}s`]);
const SUMMARIES = withAliases([...TOTALS, "sum", "average", "avg", "avg.", "mean", "median", "count"]);
const RULE = /^[-–—=_~*+:|` ]+$/;
const REMARK = /^(\*+ |#+ \D|\/\/|```|\p{L}[\p{L} ]+: .|(\S+ ){5})/u;
const BRACKETS = /^[([](.*)[)\]]$/;
/** What stands among units where a column has none. */
const FORM = /^([-–—]+|[dhkmpsvy]+([-:./ ][dhkmpsvy]+)+)$/i;
const COUNTS = withAliases(["#", "no.", "pts", "points", "pcs"]);

function isFilled(cell: Cell): boolean {
  return !isBlankOrZero(cell);
}

/**
 * Each column's unit, if the row below the headers holds nothing but units, such as `m`, `(kg)` and `hh:mm:ss`.
 * A header that is merged downwards stands in that row again, which shows it to be a header whatever its words are.
 */
export function unitsIn(
  headers: readonly Cell[],
  row: readonly Cell[] = [],
  columns: Columns,
): (Unit | undefined)[] | undefined {
  const isRepeat = (at: number): boolean => cellText(row[at]) === cellText(headers[at]);
  const texts = row.map((cell, at) => (cell === 0 || isRepeat(at) ? "" : cellText(cell)));
  const bare = texts.map((text) => text.replace(BRACKETS, "$1"));
  const isUnit = (at: number): boolean =>
    Boolean(findUnit(bare[at])) ||
    FORM.test(bare[at]) ||
    COUNTS.includes(bare[at].toLowerCase()) ||
    (bare[at] !== texts[at] && !/\d/.test(bare[at]));
  const filled = [...columns].filter(([, { index }]) => texts[index]);
  const units = bare.map(findUnit);
  const isName = ([key]: [string, unknown]): boolean => key === "boat" || key === "sail";
  if (!filled.some(isName) && [...columns.values()].some(({ index }) => isRepeat(index)))
    return filled.every(([, { index }]) => isUnit(index) || !/\d/.test(texts[index])) ? units : undefined;
  // A boat may be called M.
  const isMeant = filled.length > 0 ? !filled.every(isName) : units.some(Boolean);
  return isMeant && filled.every(([, { index }]) => isUnit(index)) ? units : undefined;
}

/** A test for a total, a ruled line, a remark, or the header again. */
export function otherRowTest(headers: readonly Cell[], columns: Columns): (row: readonly Cell[]) => boolean {
  const [sail, race] = ["sail", "race"].map((key) => columns.get(key)?.index ?? -1);
  const times = ["finish", "elapsed", "seconds"].map((key) => columns.get(key)?.index ?? -1);
  const headerKeys = headers.map(matchKey);
  const hasWords = (cell: Cell): boolean =>
    typeof cell === "string" && /\p{L}/u.test(cell) && !isErrorCell(cell);
  return (row) => {
    const first = row.findIndex(isFilled);
    if (typeof row[first] !== "string") return false;
    const label = cellText(row[first]);
    const rest = (test: (cell: Cell, at: number) => boolean): boolean =>
      row.every((cell, at) => at <= first || !isFilled(cell) || test(cell, at));
    if (RULE.test(label)) return rest((cell) => typeof cell === "string" && RULE.test(cell));
    if (SUMMARIES.includes(label.toLowerCase().replace(/:$/, ""))) {
      // A boat or a class may be called Total, but then the row has a sail number or a time.
      const isBoat = first !== sail && first !== race && [sail, ...times].some((at) => isFilled(row[at]));
      return !isBoat && rest((cell) => !hasWords(cell));
    }
    if (rest(() => false)) return (first === sail || first === race) && REMARK.test(label);
    return (
      label.length === cellText(headers[first]).length &&
      matchKey(label) === headerKeys[first] &&
      rest((cell, at) => matchKey(cell) === headerKeys[at])
    );
  };
}
