import type { Cell } from "../tables/cells";
import {
  checkRange,
  choiceField,
  type Choices,
  type Declaration,
  type Field,
  numberField,
  type NumberRange,
} from "../tables/fields";
import { readQuantity } from "../tables/numbers";
import { finnishName } from "../text/glossary";

const AREA = { unit: "m²", min: 0.5, max: 1000, decimals: 2 } as const;

/** The area of a sail, from a beach cat's jib to the largest trimaran's gennaker. */
export function areaField(declaration: Declaration): Field<number> {
  return numberField({ ...declaration, ...AREA });
}

/** A measurement for which 0 is an answer, and not the same as a blank. The word "none" is 0 too. */
export function orNone(declaration: Declaration & NumberRange): Field<number> {
  const field = numberField({ zero: "certain", ...declaration });
  const words = ["none", "nil", finnishName("none"), finnishName("no")];
  const isNone = (cell: Cell): boolean => words.includes(String(cell).trim().toLowerCase());
  return { ...field, parse: (cell, context) => (isNone(cell) ? 0 : field.parse(cell, context)) };
}

/** A blank genoa is more often forgotten than absent, so a boat without one says 0. */
export function genoaAreaField(declaration: Declaration): Field<number> {
  return orNone({ ...declaration, ...AREA });
}

/** Mid-girth over foot, typed as 0.47, 47 % or 47. */
export function girthRatioField(declaration: Declaration): Field<number> {
  const range = { unit: "%", min: 20, max: 150 } as const;
  const percent = numberField({ ...declaration, ...range });
  return {
    ...declaration,
    kind: "number",
    decimals: 3,
    parse(cell, context) {
      if (typeof cell === "string" && !/\d/.test(cell)) return percent.parse(cell, context);
      const { value, unit } = readQuantity(declaration.header, cell, context.decimalMark);
      if (value === 0) return undefined;
      const isShare = !unit && value <= range.max / 100;
      return (
        (isShare ? checkRange(declaration.header, value * 100, range) : percent.parse(cell, context)!) / 100
      );
    },
  };
}

/** One of the rule's cases, or a factor of the rating officer's own. */
export function factorField<C extends string>(
  declaration: Declaration & { choices: Choices<C> },
): Field<C | number> {
  const choice = choiceField(declaration);
  const { choices: _, ...rest } = declaration;
  const factor = numberField({ ...rest, min: 0.8, max: 1.1 });
  return {
    ...choice,
    min: factor.min,
    max: factor.max,
    parse: (cell, context) =>
      (/^\s*[01.,][\d\s.,]*$/.test(String(cell)) ? factor : choice).parse(cell, context),
  };
}
