import { round } from "../../src/maths/rounding";
import type { Method } from "../../src/scoring/methods/method";
import type { RegattaInput } from "../../src/scoring/regatta/open";
import { SETTING_FIELDS } from "../../src/scoring/settings";
import { numberFormat } from "../../src/tables/appearance";
import type { Cell } from "../../src/tables/cells";
import { readField } from "../../src/tables/fields";
import { matchHeader } from "../../src/tables/headers";
import { attempt, InputError } from "../../src/tables/input-error";

/** A rating between these is a factor of the elapsed time. Any other is in seconds a mile, or a yardstick. */
const FACTORS = { min: 0.2, max: 3 };
const LEAST_DECIMALS = 3;
const CURVE_DECIMALS = 2;

/** Every method that a regatta's settings, scorings or races name. */
export function methodsIn({ settings, races, scorings = [] }: RegattaInput): Method[] {
  const { method } = SETTING_FIELDS;
  const inTables = [races, scorings].flatMap(([headers = [], ...rows]) => {
    const at = headers.findIndex((header) => matchHeader({ method }, header));
    return rows.map((row) => row[at]);
  });
  const inSettings = settings.flatMap(([name, value]) => (matchHeader({ method }, name) ? [value] : []));
  return [...inSettings, ...inTables].flatMap((cell) => {
    const found = attempt(() => readField(method, cell));
    return found && !(found instanceof InputError) ? [found] : [];
  });
}

/**
 * A number format for a column that the ratings of these methods share. Each kind has even decimals, and a factor of
 * a method that is chosen later still shows a fourth. Where no rule says how many, the `present` ratings do.
 */
export function ratingFormat(methods: readonly Method[] = [], present: readonly Cell[] = []): string {
  const decimalsOf = (isFactor: boolean): number[] =>
    methods.flatMap(({ rating, rule }) =>
      rule && rating && (rating.min! > 0 && rating.min! < 1) === isFactor ? [rating.decimals ?? 0] : [],
    );
  const needsMore = present.some(
    (cell) => typeof cell === "number" && cell < FACTORS.max && round(cell, LEAST_DECIMALS) !== cell,
  );
  const factor = Math.max(LEAST_DECIMALS + Number(needsMore), ...decimalsOf(true));
  // An allowance that is read off a curve has endless decimals.
  const other = methods.some(({ hasCurves }) => hasCurves)
    ? CURVE_DECIMALS
    : Math.max(0, ...decimalsOf(false));
  const large = other > 0 ? numberFormat(other) : "General";
  return `[<${FACTORS.min}]General;[<${FACTORS.max}]${numberFormat(factor)}#;${large}`;
}
