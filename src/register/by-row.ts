// A register is too large for one call in Excel on the web, so its sheets hand a function only the rows that it needs.
import { type Cell, cellText, type Grid, isBlankOrZero, matchKey, type Value } from "../tables/cells";
import { indexBy } from "../tables/groups";
import { attempt, InputError } from "../tables/input-error";
import { readLayout } from "../tables/read-table";
import { NOTES, pickColumns, tabulate } from "../tables/results";
import { sailFinder } from "../tables/sail-numbers";
import { PARTICULARS } from "./fields";
import { boatName, nameKey } from "./find-boat";
import { messages } from "./messages";
import { rateRegister } from "./rate";
import type { AnyRule } from "./rule";
import { fleetColumns } from "./tables";

/** The headers of the columns in which a register works out each boat's results. */
export function resultHeaders({ ratings }: AnyRule): string[] {
  return [...ratings, NOTES.header];
}

/** A register of one boat, from parts of her row, each with its headers. */
export function oneBoat(...parts: (readonly [headers: Grid, row: Grid])[]): Grid {
  const isOneRow = (grid: Grid): boolean => grid.slice(1).flat().every(isBlankOrZero);
  if (!parts.every((part) => part.every(isOneRow) && part[0][0]?.length === part[1][0]?.length))
    throw new InputError(messages.notOneRow());
  return [0, 1].map((line) => parts.flatMap((part) => part[line][0] ?? []));
}

/** A measurement in a column that the formula doesn't reach would be left out without a word. */
function checkAllAreRead({ fields }: AnyRule, [read]: Grid, allHeaders: Grid): void {
  if (allHeaders.length === 0) return;
  for (const [key, { index }] of readLayout(allHeaders, fields).columns) {
    if (key in PARTICULARS) continue;
    const header = allHeaders[0][index];
    if (!read.includes(header)) throw new InputError(messages.columnNotRead(cellText(header)));
  }
}

/** One cell of a boat's line in the fleet. What keeps every boat from being rated is said in her notes too. */
export function boatFigure(rule: AnyRule, boat: Grid, settings: Grid, column: Cell, allHeaders: Grid): Value {
  const wanted = isBlankOrZero(column) ? rule.ratings[0] : column;
  const rated = attempt(() => {
    checkAllAreRead(rule, boat, allHeaders);
    return rateRegister(rule, boat, rule.readSettings(settings));
  });
  if (!(rated instanceof InputError)) {
    const { columns, rows } = pickColumns(tabulate(fleetColumns(rule), rated), [[wanted]]);
    if (columns.length > 1) throw new InputError(messages.notOneColumn());
    return rows[0]?.[0] ?? "";
  }
  if (matchKey(wanted) === matchKey(NOTES.header)) return rated.message;
  throw rated;
}

/** Refuses a register in which a boat's rating rests on other rows: on a row of units, or on how they write dates. */
export function checkRowsStandAlone(rule: AnyRule, register: Grid): void {
  const settings = rule.readSettings();
  const whole = attempt(() => rateRegister(rule, register, settings));
  for (const boat of whole instanceof InputError ? [] : whole) {
    if (!boat) continue;
    const [alone] = rateRegister(rule, [register[0], register[boat.index]], settings);
    const key = Object.keys(boat.record).find((each) => boat.record[each] !== alone?.record[each]);
    if (key) throw new InputError(messages.needsOtherRows(boatName(boat.record), rule.fields[key].header));
  }
}

/**
 * For each row of a register, whether a look-up of these boats needs it: every row that a name or a sail number fits,
 * the header, and a nameless row under it, which may hold units.
 */
export function matchingRows(boats: Grid, names: Grid, sails: Grid = []): boolean[] {
  if ([...names, ...sails].some((row) => row.length > 1)) throw new InputError(messages.notNameColumns());
  const rows = [...(names.length > sails.length ? names : sails).keys()];
  const byName = indexBy(rows, (row) => nameKey(names[row]?.[0]));
  const bySail = sailFinder(rows, (row) => (sails.length > 0 ? sails : names)[row]?.[0]);
  const typed = boats.flat().filter((cell) => !isBlankOrZero(cell));
  const needed = new Set([0, ...typed.flatMap((cell) => [...byName(nameKey(cell)), ...bySail(cell)])]);
  return rows.map((row) => needed.has(row) || (row === 1 && isBlankOrZero(names[row]?.[0])));
}
