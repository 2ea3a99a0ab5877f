import { type Cell, cellText, matchKey } from "./cells";
import { indexBy } from "./groups";

/** The same for `FIN-123`, `fin 123` and `FIN0123`. */
export function sailKey(sail: Cell): string {
  return matchKey(sail).replace(/(^|\D)0+(?=\d)/, "$1");
}

/** The number alone, with any letters after it: `123` of `FIN-123`, and `446` of `X99 446`. */
function numberPart(sail: Cell): string {
  const parts = cellText(sail).split(/(\d+)/);
  return parts.length < 3 ? "" : sailKey(parts.slice(-2).join(""));
}

/**
 * A look-up that gives every boat that a typed sail number fits. A whole match wins. Failing that, `123` fits any
 * boat with that number, and `FIN-123` fits a boat listed as plain `123`, unless her `country` is known to be another.
 */
export function sailFinder<T>(
  boats: readonly T[],
  sailOf: (boat: T) => Cell,
  countryOf?: (boat: T) => string | undefined,
): (typed: Cell) => T[] {
  const byWhole = indexBy(boats, (boat) => sailKey(sailOf(boat)));
  const byNumber = indexBy(boats, (boat) => numberPart(sailOf(boat)));
  return (typed) => {
    const [key, number] = [sailKey(typed), numberPart(typed)];
    const whole = byWhole(key);
    if (whole.length > 0) return whole;
    if (key === number) return byNumber(number);
    return byWhole(number).filter((boat) => key.startsWith(matchKey(countryOf?.(boat))));
  };
}
