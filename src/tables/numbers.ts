import { type Cell, cellText } from "./cells";
import { InputError } from "./input-error";
import { MAX_VALUE_LENGTH } from "./limits";
import { messages } from "./messages";
import { findUnit, type Unit } from "./units";

export type DecimalMark = "." | ",";

/** A number with the unit that was typed after it, if any. */
export interface Quantity {
  value: number;
  unit?: Unit;
}

const PLAIN = /^-?\d+(\.(\d{1,2}|\d{4,}))?$/;
const NUMBER_AND_UNIT = /^([+-]?) ?([.,]?\d(?:[\d.,]|[ '’](?=\d{3}))*)(e[+-]?\d+)? ?(.*)$/i;
const FEET_AND_INCHES =
  /^(\d+) ?(?:['′’]|ft\.?|feet)[ -]*(\d+(?:[.,]\d+)?)?(?:[ -]?(\d+)\/(\d+))? ?(?:["″”]|''|’’|in\.?|inches)?$/i;
/** 1,250 and 1.250: a decimal to some people, and a thousand to others. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

function tidy(cell: Cell): string {
  return cellText(cell).replace(/^'/, "").replace(/^[−–]/, "-");
}

function feetAndInches(text: string): Quantity | undefined {
  const [, feet, whole, numerator, denominator] = FEET_AND_INCHES.exec(text) ?? [];
  if (!whole && !numerator) return undefined;
  const inches = Number((whole ?? "0").replace(",", ".")) + (numerator ? +numerator / +denominator : 0);
  return inches < 12 ? { value: Number(feet) + inches / 12, unit: "ft" } : undefined;
}

function digitsValue(
  name: string,
  cell: Cell,
  digits: string,
  mark?: () => DecimalMark | undefined,
  isPlausible?: (value: number) => boolean,
): number {
  const asDecimal = Number(digits.replace(",", "."));
  if (EITHER_WAY.test(digits)) {
    const asThousands = Number(digits.replace(/[.,]/, ""));
    const usual = mark?.();
    const hasPoint = digits.includes(".");
    if (hasPoint && usual === ".") return asDecimal;
    const plausible = isPlausible ? [asThousands, asDecimal].filter(isPlausible) : [];
    if (plausible.length === 1) return plausible[0];
    // Among decimal commas, a point may part thousands or have been pasted in from elsewhere.
    if (hasPoint ? !usual : usual === ",") return asDecimal;
    if (usual === ".") return asThousands;
    throw new InputError(messages.ambiguousNumber(name, cell, asThousands, asDecimal));
  }
  const grouped = GROUPED.exec(digits);
  return grouped ? Number(`${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? ""}`) : asDecimal;
}

/**
 * Reads a number as people type it: `8,36`, `1 250 kg`, `12' 6"`.
 * `mark` gives the decimal mark of the table's other cells, and is asked only when that decides the value.
 */
export function readQuantity(
  name: string,
  cell: Cell,
  mark?: () => DecimalMark | undefined,
  isPlausible?: (value: number, unit?: Unit) => boolean,
): Quantity {
  if (typeof cell === "number" && Number.isFinite(cell)) return { value: cell };
  if (typeof cell === "string" && cell.length <= MAX_VALUE_LENGTH) {
    if (PLAIN.test(cell)) return { value: Number(cell) };
    const text = tidy(cell);
    const length = feetAndInches(text);
    if (length) return length;
    const [, sign, digits, exponent, unitText] = NUMBER_AND_UNIT.exec(text) ?? [];
    const unit = unitText ? findUnit(unitText.replace("’", "'").replace("”", '"')) : undefined;
    if (digits && (unit || !unitText)) {
      const value = exponent
        ? Number(digits.replace(",", ".") + exponent)
        : digitsValue(name, cell, digits, mark, isPlausible && ((number) => isPlausible(number, unit)));
      if (Number.isFinite(value)) return { value: sign === "-" ? -value : value, unit };
    }
  }
  throw new InputError(messages.notANumber(name, cell));
}

/** The decimal mark that these cells show beyond doubt, if they agree on one. */
export function decimalMarkOf(cells: Iterable<Cell>): DecimalMark | undefined {
  const marks = new Set<string>();
  for (const cell of cells) {
    if (typeof cell !== "string" || cell.length > MAX_VALUE_LENGTH) continue;
    const digits = NUMBER_AND_UNIT.exec(tidy(cell))?.[2];
    if (!digits || EITHER_WAY.test(digits)) continue;
    const mark = /([.,])\d+$/.exec(digits)?.[1];
    if (mark && digits.indexOf(mark) === digits.lastIndexOf(mark)) marks.add(mark);
  }
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}
