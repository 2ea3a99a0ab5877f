import { closest } from "fastest-levenshtein";
import { withAliases } from "../text/aliases";
import { finnishName } from "../text/glossary";
import { type Cell, cellText, matchKey } from "./cells";
import type { Fields } from "./fields";
import { findUnit, type Unit } from "./units";

export interface HeaderMatch {
  /** The field's key. */
  key: string;
  /** The unit that the header gives in brackets. */
  unit?: Unit;
  /** 0 for the field's own header, in either language; higher for an alias, or for a header with a remark in brackets. */
  rank: number;
}

const BRACKETED = /^(.+?) ?[([]([^()[\]]*)[)\]]$/;
const LONGEST_HEADER = 100;
const indexes = new WeakMap<Fields, Map<string, HeaderMatch>>();

function indexOf(fields: Fields): Map<string, HeaderMatch> {
  const known = indexes.get(fields);
  if (known) return known;
  const index = new Map<string, HeaderMatch>();
  for (const [key, { header, aliases = [], aliasList = "headers" }] of Object.entries(fields)) {
    withAliases([header, ...aliases], aliasList).forEach((name, rank) =>
      index.set(matchKey(name), { key, rank }),
    );
  }
  for (const [key, { header }] of Object.entries(fields)) {
    for (const name of [finnishName(header), header]) index.set(matchKey(name), { key, rank: 0 });
  }
  indexes.set(fields, index);
  return index;
}

/** A header without its last brackets, and the unit that they held, if it is one. */
export function splitHeader(cell: Cell): { name: string; remark?: string; unit?: Unit } {
  const text = cellText(cell).slice(0, LONGEST_HEADER);
  const [, name = text, remark] = BRACKETED.exec(text) ?? [];
  return { name, remark, unit: remark ? findUnit(remark) : undefined };
}

/** The field that a header names, whatever its case, spacing or unit in brackets. */
export function matchHeader(fields: Fields, cell: Cell): HeaderMatch | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_HEADER) return undefined;
  const index = indexOf(fields);
  const { name, remark, unit } = splitHeader(cell);
  const whole = index.get(matchKey(cell));
  // Run together, "E (m)" or "J (s)" could spell another header, so a unit is part of a name only where declared.
  if (whole && !(unit && !declaresBracket(fields, whole.key))) return whole;
  const match = remark === undefined ? undefined : index.get(matchKey(name));
  return match ? { ...match, unit, rank: match.rank + (unit ? 0 : 0.5) } : whole;
}

function declaresBracket(fields: Fields, key: string): boolean {
  const { header, aliases = [] } = fields[key];
  return [header, ...aliases].some((spelling) => BRACKETED.test(spelling));
}

/** The name that is spelt most like what the user typed. */
export function nearestName(typed: Cell, names: readonly string[]): string {
  const keys = names.map(matchKey);
  const key = matchKey(typed).slice(0, LONGEST_HEADER);
  const partial = key.length > 2 ? keys.filter((name) => name.includes(key) || key.includes(name)) : [];
  return names[keys.indexOf(closest(key, partial.length > 0 ? partial : keys))];
}
