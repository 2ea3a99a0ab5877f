import { type Cell, cellText, matchKey } from "./cells";
import { type Declaration, type Field, textField } from "./fields";
import { indexBy } from "./groups";

/** What people write where they have no number or name to give: in English, Finnish and Swedish. */
const PLACEHOLDERS = new Set(
  [
    "TBA, TBC, TBD, TBN, to be advised, to be announced, to be confirmed, pending, applied for, n/a, n/k, n.n.",
    "no, none, nil, null, blank, missing, unknown, not known, not applicable, not available, not yet, none yet",
    "no number, no sail, no sail no, no sail number, unnumbered, no name, unnamed, xx, xxx, xxxx, xxxxx",
    "ei, ei ole, ei mitään, ei vielä, ei tiedossa, ei tietoa, ei numeroa, ei nroa, ei purjenumeroa, ilman numeroa",
    "numeroton, ei nimeä, nimetön, tuntematon, puuttuu, tyhjä, avoin, tulossa, haettu, ilmoitetaan myöhemmin",
    "ingen, inget, saknas, okänd",
  ].flatMap((line) => line.split(", ").map(matchKey)),
);

/** Whether a cell only says that there is nothing to give: `TBA`, `n/a`, `?`, or `FIN-?` with its country. */
export function isPlaceholder(cell: Cell): boolean {
  const text = cellText(cell);
  if (/\d/.test(text)) return false;
  const readings = [text, text.replace(/^[A-Z]{3}[^\p{L}]/u, "")].map(matchKey);
  return readings.some((key) => key === "" || PLACEHOLDERS.has(key));
}

/** A column of sail numbers, in which a placeholder is a blank. */
export function sailField(declaration: Declaration): Field<string> {
  const text = textField(declaration);
  return { ...text, parse: (cell, context) => (isPlaceholder(cell) ? undefined : text.parse(cell, context)) };
}

/** The same for `FIN-123`, `fin 123` and `FIN0123`. It is "" for what is no sail number. */
export function sailKey(sail: Cell): string {
  return isPlaceholder(sail) ? "" : matchKey(sail).replace(/(^|\D)0+(?=\d)/, "$1");
}

/** The number alone, with any letters after it: `123` of `FIN-123`, and `446` of `X99 446`. */
export function numberPart(sail: Cell): string {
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
