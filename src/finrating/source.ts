import { round } from "../maths/rounding";
import { readAllowanceGrid } from "../orc/allowance-grid";
import { ALLOWANCE_RANGE } from "../orc/allowances";
import type { Rating, Wind } from "../orc/certificate";
import { type Cell, type Grid, isBlankOrZero, type Value } from "../tables/cells";
import { choiceField, numberField, readField } from "../tables/fields";
import { attempt, InputError } from "../tables/input-error";
import { MAX_TITLE_ROWS } from "../tables/limits";
import { messages as tableMessages } from "../tables/messages";
import { phrase } from "../text/language";
import { isCertificatesTable, readCertificatesTable } from "../certificates/table";
import { certificateFinder } from "../certificates/find";
import { messages } from "./messages";
import { type Computed, computeRating, ratingFromTod, WEIGHTS } from "../certificates/finrating";
import { messages as typeMessages } from "./boat-types/messages";
import { isTypesTable, readTypes, typeFinder, typeRating } from "./boat-types/table";

export const WIND_FIELD = choiceField<Wind>({
  header: "Wind",
  choices: { base: [], light: [], heavy: [] },
  help: phrase("Which FinRating: base, light (up to 8 kt) or heavy (16 kt and more)."),
});

const TOD_FIELD = numberField({
  header: "Time on distance",
  help: phrase("Seconds per nautical mile."),
  ...ALLOWANCE_RANGE,
  max: 5000,
});

function numberOf(rating: Computed, kind: keyof Rating): number {
  const number = rating[kind];
  if (number === undefined) throw new InputError(rating.missing!);
  return number;
}

function fromCell(cell: Cell, wind: Wind): Computed {
  const tod = readField(TOD_FIELD, cell);
  return tod ? ratingFromTod(tod, wind) : { missing: tableMessages.missing(TOD_FIELD.header) };
}

function fromAllowances(source: Grid, wind: Wind): Computed {
  const grid = readAllowanceGrid(source);
  return grid ? computeRating(grid.allowances, wind) : { missing: messages.unknownSource() };
}

/** In a range of boats, a bad one gets the reason as text: an error value could blank out all the others. */
function rateEach(boats: Grid, rate: (boat: Cell) => number): Value[][] {
  const rateOrExplain = (boat: Cell): Value => {
    const result = isBlankOrZero(boat) ? "" : attempt(() => rate(boat));
    return result instanceof InputError ? result.message : result;
  };
  return isOneCell(boats) ? [[rate(boats[0]?.[0])]] : boats.map((row) => row.map(rateOrExplain));
}

function isOneCell(range: Grid): boolean {
  return range.length <= 1 && (range[0]?.length ?? 0) <= 1;
}

function isOmitted(boats: Grid): boolean {
  return isOneCell(boats) && isBlankOrZero(boats[0]?.[0]);
}

/** The table of boat types has only time on time, so §6.1.2 and §6.2 are worked backwards for time on distance. */
export function rateTypes(source: Grid, kind: keyof Rating, windCell: Cell, types: Grid): Value[][] {
  const wind = readField(WIND_FIELD, windCell) ?? "base";
  const find = typeFinder(readTypes(source));
  return rateEach(types, (type) => {
    const tot = typeRating(find(type), wind);
    return kind === "tot" ? tot : round(WEIGHTS[wind].constant / tot, 1);
  });
}

function fromTable(source: Grid, kind: keyof Rating, wind: Wind, boats: Grid): Value[][] {
  const table = readCertificatesTable(source);
  const find = certificateFinder(table);
  if (!isOmitted(boats)) return rateEach(boats, (boat) => numberOf(find(boat).ratings[wind], kind));
  const [only, another] = table.filter((row) => row !== undefined);
  if (!only || another) throw new InputError(messages.boatNeeded());
  return [[numberOf(only.ratings[wind], kind)]];
}

/** A FinRating from a time on distance, from a table of allowances, or from the certificates or the boat types for each boat. */
export function rateSource(source: Grid, kind: keyof Rating, windCell: Cell, boats: Grid): Value[][] {
  const wind = readField(WIND_FIELD, windCell) ?? "base";
  const top = source.slice(0, MAX_TITLE_ROWS + 1);
  if (top.some(isCertificatesTable)) return fromTable(source, kind, wind, boats);
  if (top.some(isTypesTable)) {
    if (isOmitted(boats)) throw new InputError(typeMessages.typeNeeded());
    return rateTypes(source, kind, wind, boats);
  }
  if (!boats.flat().every(isBlankOrZero)) throw new InputError(messages.boatWithoutTable());
  return [
    [numberOf(isOneCell(source) ? fromCell(source[0]?.[0], wind) : fromAllowances(source, wind), kind)],
  ];
}
