import { closest } from "fastest-levenshtein";
import { withAliases } from "../text/aliases";
import { finnishName } from "../text/glossary";
import { type Cell, cellText, matchKey } from "./cells";
import type { Field, Fields } from "./fields";
import { type HeaderText, LONGEST_HEADER, splitHeader, unitAlone, type Units, wordsOf } from "./header-text";
import { once } from "./once";
import { convert, findUnit, hasOtherUnits } from "./units";

export { splitHeader };

export interface HeaderMatch extends Units {
  /** The field's key. */
  key: string;
  /** 0 for the field's own header, in either language; higher for an alias, or for a header with a remark in brackets. */
  rank: number;
}

interface Index {
  byName: Map<string, HeaderMatch>;
  /** The words of the fields' own labels and help. */
  words(): Set<string>;
  /** A register's row is read with its headers at every call, so their matches are kept. */
  seen: Map<string, HeaderMatch | undefined>;
}

const MOST_KEPT = 2000;
const indexes = new WeakMap<Fields, Index>();

/** Every header that means a field, the best first. */
export function spellingsOf({ header, aliases = [], aliasList = "headers" }: Field): string[] {
  return withAliases([header, ...aliases], aliasList);
}

function indexOf(fields: Fields): Index {
  const known = indexes.get(fields);
  if (known) return known;
  const byName = new Map<string, HeaderMatch>();
  for (const [key, field] of Object.entries(fields))
    spellingsOf(field).forEach((name, rank) => byName.set(matchKey(name), { key, rank }));
  for (const [key, { header }] of Object.entries(fields)) {
    for (const name of [finnishName(header), header]) byName.set(matchKey(name), { key, rank: 0 });
  }
  const texts = (field: Field): string[] => [
    finnishName(field.header),
    field.group ?? "",
    field.label ?? "",
    field.help,
    ...spellingsOf(field),
  ];
  const words = once(() => new Set(Object.values(fields).flatMap(texts).flatMap(wordsOf)));
  const index = { byName, words, seen: new Map() };
  indexes.set(fields, index);
  return index;
}

/** Whether a field's numbers depend on the unit that its header gives. */
export function isMeasured({ unit, spellOut }: Field): boolean {
  return Boolean(unit ?? spellOut);
}

/** After a name, "t" or "#" may be no unit at all, so it counts only where it suits the field. */
function suits(field: Field, { unit }: Units): boolean {
  if (!unit) return isMeasured(field);
  if (field.unit) return convert(1, unit, field.unit) !== undefined;
  return field.kind === "other" ? convert(1, unit, "s") !== undefined : isMeasured(field);
}

/** What a header's remark means for a field. */
function unitsFor(field: Field, { remark = "", unit, unknownUnit }: HeaderText): Units {
  if (!isMeasured(field)) return { unit: unitAlone(remark) && unit };
  // "E (foot)" may say what E is.
  if (/^foot$/i.test(remark) && field.unit === "m") return { unknownUnit: remark };
  return { unit, unknownUnit: hasOtherUnits(field.unit ?? "ft") ? unknownUnit : undefined };
}

/** "WMlbs" as a name and a unit. Single letters and "in" end too many words. */
function runTogether(text: string, { byName }: Index): HeaderText | undefined {
  for (let at = 2; at < text.length - 1; at++) {
    const [name, remark] = [text.slice(0, at), text.slice(at)];
    const unit = byName.has(matchKey(name)) && !/^ins?$/i.test(remark) && findUnit(remark);
    if (unit) return { name, remark, unit };
  }
  return undefined;
}

function findMatch(fields: Fields, text: string, index: Index): HeaderMatch | undefined {
  const { byName, words } = index;
  const whole = byName.get(matchKey(text));
  if (whole && /^[\p{L}\p{N} ]*$/u.test(text)) return whole;
  if (whole && spellingsOf(fields[whole.key]).some((spelling) => spelling.endsWith(")"))) return whole;
  const [bracketed, bare] = [false, true].map((isBare) =>
    splitHeader(text, isBare, (word) => words().has(word)),
  );
  for (const parts of [bracketed, bare, runTogether(text, index)]) {
    const match = parts?.remark === undefined ? undefined : byName.get(matchKey(parts.name));
    if (!parts || !match || (parts !== bracketed && !suits(fields[match.key], parts))) continue;
    const units = unitsFor(fields[match.key], parts);
    // Run together, "E (m)" or "J (s)" could spell another header, so a unit is never part of a name.
    if (whole && !units.unit) return whole;
    return { ...match, ...units, rank: match.rank + (units.unit ? 0 : 0.5) };
  }
  return whole;
}

/** The field that a header names, whatever its case or spacing, and the unit that it gives. */
export function matchHeader(fields: Fields, cell: Cell): HeaderMatch | undefined {
  if (typeof cell !== "string" || cell === "" || cell.length > LONGEST_HEADER) return undefined;
  const index = indexOf(fields);
  const { seen } = index;
  if (seen.size > MOST_KEPT) seen.clear();
  if (!seen.has(cell)) seen.set(cell, findMatch(fields, cellText(cell), index));
  return seen.get(cell);
}

/** How many different fields some cells name. */
export function countFields(fields: Fields, cells: readonly Cell[]): number {
  return new Set(cells.flatMap((cell) => matchHeader(fields, cell)?.key ?? [])).size;
}

/** The name that is spelt most like what the user typed. */
export function nearestName(typed: Cell, names: readonly string[]): string {
  const keys = names.map(matchKey);
  const key = matchKey(typed).slice(0, LONGEST_HEADER);
  const partial = key.length > 2 ? keys.filter((name) => name.includes(key) || key.includes(name)) : [];
  return names[keys.indexOf(closest(key, partial.length > 0 ? partial : keys))];
}
