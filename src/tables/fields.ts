import { atLeast } from "../maths/rounding";
import { type AliasList, withAliases } from "../text/aliases";
import { finnishName } from "../text/glossary";
import { type Cell, cellText, isBlank, isErrorCell, isZero, matchKey } from "./cells";
import { type DateOrder, type Day, readDate } from "./dates";
import type { Units } from "./header-text";
import { InputError } from "./input-error";
import { messages, withUnit } from "./messages";
import { type DecimalMark, readQuantity } from "./numbers";
import { convert, MISTAKEN_FOR, type Unit } from "./units";

/** What a cell's surroundings say about how to read it. */
export interface Context extends Units {
  decimalMark?: () => DecimalMark | undefined;
  dateOrder?: () => DateOrder | undefined;
}

/** What every field declares. Readers, sheets, forms and the reference all come from it. */
export interface Declaration {
  header: string;
  /** Other English headers that mean the same. The field's own header wins when a table has both. */
  aliases?: readonly string[];
  /** Headers that may mean the same, but too loosely to be read so. A column under one gets a note. */
  resembles?: readonly string[];
  /** Where its headers' Finnish aliases are listed, if not with everyone's. */
  aliasList?: AliasList;
  /** Its name in words, where the header is an abbreviation. */
  label?: string;
  help: string;
  /** The heading under which a sheet or form shows it. */
  group?: string;
  /** It names a person, so it is published only if the user says so. */
  personal?: boolean;
  /** A new table gets its column only when there is something to put in it. */
  onDemand?: boolean;
  /** A formula fills its column, so no form asks for it. */
  isLookedUp?: boolean;
}

/**
 * How a field for which 0 is an answer takes a number 0 that may be a blank: as a value; as a value with a note ("noted");
 * as a value where that is "likely"; or as a value only where it is "certain".
 */
export type ZeroRule = boolean | "noted" | "likely" | "certain";

export interface NumberRange {
  unit?: Unit;
  /** The plausible range, both ends included. */
  min: number;
  max: number;
  /** How many decimals are shown. */
  decimals?: number;
  whole?: boolean;
  /** Whether 0 is a value. Otherwise it is a blank, as some versions of Excel deliver one. */
  zero?: ZeroRule;
}

export interface Field<T = unknown> extends Declaration, Partial<NumberRange> {
  kind: "number" | "text" | "choice" | "date" | "other";
  choices?: readonly string[];
  /** For a field without one unit of its own: a value with the unit that it stands for. */
  spellOut?(value: number): string;
  /** The keys of fields beside which its 0 is only a formula's answer to nothing, and is not read. */
  zeroYieldsTo?: readonly string[];
  /** For a field that keeps its cell to be read later: whether a cell could be read. */
  fits?(cell: Cell): boolean;
  /** Whether a text is so plainly this field's that it was meant for it, whatever column it is in. */
  isTelltale?(text: string): boolean;
  /** Reads a cell that is neither blank nor an error. Throws an InputError, or gives undefined for "not given". */
  parse(cell: Cell, context: Context): T | undefined;
}

export type Fields = Readonly<Record<string, Field>>;
export type ValueOf<F> = F extends Field<infer T> ? T : never;
/** The typed record that a set of fields reads. */
export type RecordOf<F extends Fields> = { -readonly [K in keyof F]?: ValueOf<F[K]> };

/** A dash or "n/a" is how people write that there is nothing to measure. */
const NOT_APPLICABLE = /^\s*([-–—]+|n\/a)\s*$/i;

export function isNotApplicable(cell: Cell): boolean {
  return typeof cell === "string" && NOT_APPLICABLE.test(cell);
}

/** Reads one cell: undefined when it is blank, and an InputError naming the field when it is wrong. */
export function readField<T>(field: Field<T>, cell: Cell, context: Context = {}): T | undefined {
  if (isBlank(cell)) return undefined;
  if (isErrorCell(cell)) throw new InputError(messages.errorCell(field.header, cell));
  if (context.unknownUnit && /^[\d\s.,+-]*[1-9][\d\s.,]*$/.test(String(cell)))
    throw new InputError(messages.unknownUnit(field.header, context.unknownUnit, field.unit ?? "ft"));
  return field.parse(cell, context);
}

function within(value: number | undefined, { min, max }: NumberRange): boolean {
  return value !== undefined && atLeast(value, min) && atLeast(max, value);
}

/** Refuses an implausible number, and suggests the unit that would make it plausible. */
export function checkRange(name: string, value: number, range: NumberRange): number {
  if (within(value, range)) return value;
  const { unit, min, max } = range;
  const likely = unit && MISTAKEN_FOR[unit]?.find((other) => within(convert(value, other, unit), range));
  throw new InputError(messages.outOfRange(name, withUnit(value, unit), min, withUnit(max, unit), likely));
}

function inUnit(name: string, value: number, from: Unit | undefined, to: Unit | undefined): number {
  if (!from || from === to) return value;
  if (!to && from === "%") return value / 100;
  const converted = to && convert(value, from, to);
  if (converted === undefined) throw new InputError(messages.wrongUnit(name, from, to ?? name));
  return converted;
}

export function numberField(declaration: Declaration & NumberRange): Field<number> {
  const { header, unit, zero, whole } = declaration;
  return {
    ...declaration,
    kind: "number",
    parse(cell, context) {
      if (isNotApplicable(cell)) return undefined;
      const given = readQuantity(header, cell, context.decimalMark, (value, from = context.unit) =>
        within(unit && from ? convert(value, from, unit) : value, declaration),
      );
      if (given.value === 0) return zero && (cell !== 0 || zero === true || zero === "noted") ? 0 : undefined;
      const value = inUnit(header, given.value, given.unit ?? (unit && context.unit), unit);
      if (whole && !Number.isInteger(value)) throw new InputError(messages.notWhole(header, cell));
      return checkRange(header, value, declaration);
    },
  };
}

export function textField(declaration: Declaration): Field<string> {
  return { ...declaration, kind: "text", parse: (cell) => (cell === 0 ? undefined : cellText(cell)) };
}

export function dateField(declaration: Declaration): Field<Day> {
  return {
    ...declaration,
    kind: "date",
    parse: (cell, { dateOrder }) =>
      isZero(cell) || isNotApplicable(cell) ? undefined : readDate(declaration.header, cell, dateOrder),
  };
}

/** Each choice, with the other English words that people use for it. */
export type Choices<C extends string> = Readonly<Record<C, readonly string[]>>;

/** A look-up from any spelling of a choice, in either language, to the choice. */
export function choiceFinder<C extends string>(choices: Choices<C>): (cell: Cell) => C | undefined {
  const byKey = new Map<string, C>();
  for (const choice of Object.keys(choices) as C[]) {
    for (const spelling of withAliases([choice, ...choices[choice]]))
      byKey
        .set(spelling, choice)
        .set(matchKey(spelling), choice)
        .set(matchKey(finnishName(spelling)), choice);
  }
  return (cell) => byKey.get(cell as string) ?? byKey.get(matchKey(cell));
}

/** A choice that is shorter than this, or one of these, could be anybody's word. */
const TELLTALE = /^(.{5}|.*\d.*\p{L}|.*\p{L}.*\d)/u;
const EVERYDAY = new Set(
  withAliases(["none", "false", "true", "yes", "standard", "published", "computed"])
    .flatMap((word) => [word, finnishName(word)])
    .map(matchKey),
);

export function choiceField<C extends string>(declaration: Declaration & { choices: Choices<C> }): Field<C> {
  const find = choiceFinder(declaration.choices);
  const choices = Object.keys(declaration.choices);
  return {
    ...declaration,
    kind: "choice",
    choices,
    isTelltale: (text) =>
      find(text) !== undefined && TELLTALE.test(matchKey(text)) && !EVERYDAY.has(matchKey(text)),
    parse(cell) {
      if (cell === 0 || isNotApplicable(cell)) return undefined;
      const choice = find(cell);
      if (choice === undefined && !isZero(cell))
        throw new InputError(messages.notAChoice(declaration.header, cell, choices));
      return choice;
    },
  };
}

/** Yes or no. A 0 is a blank. */
export function flagField(declaration: Declaration): Field<boolean> {
  const answer = choiceField({
    ...declaration,
    choices: {
      yes: ["y", "true", "1", "x"],
      no: ["n", "false", "0"],
    },
  });
  return {
    ...answer,
    parse(cell, context) {
      const choice = answer.parse(cell, context);
      return choice && choice === "yes";
    },
  };
}
