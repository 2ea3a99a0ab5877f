import { matchKey } from "../../tables/cells";
import { splitHeader } from "../../tables/headers";
import { NOTES } from "../../tables/results";
import { convert, type Unit } from "../../tables/units";
import { finnishName } from "../../text/glossary";
import { columnTitle, type SourceColumn } from "./header-rows";
import { fieldsCalled, type Vocabulary } from "./vocabulary";

/** Where a column goes: to a field, to a column of the user's own, or nowhere. */
export interface Match {
  column: SourceColumn;
  key?: string;
  own?: boolean;
  /** The unit that the user says it is in. */
  unit?: Unit;
  /** What settled it, if the headers alone did not. */
  by?: "guess" | "memory" | "user";
}

/** The fields that a column may be, the likeliest first. */
interface Reading {
  keys: readonly string[];
  doubtful?: boolean;
}

function readName(vocabulary: Vocabulary, column: SourceColumn, name: string): Reading {
  const keys = fieldsCalled(vocabulary, name);
  if (!column.above) return { keys };
  const group = vocabulary.groupIn(column.above)?.group;
  const inGroup = keys.filter((key) => group && vocabulary.fields[key].group === group);
  const joined = vocabulary.named(columnTitle({ ...column, name }));
  // "Crew" under "Weights" may be their weight or their number.
  if (inGroup.length === 1 && joined.length === 1 && joined[0] !== inGroup[0])
    return { keys: [...joined, ...inGroup], doubtful: true };
  // Two headings may read alike, such as "Screacher A" and "Screacher B", so the other sails stay in reserve.
  if (inGroup.length === 1) return { keys: inGroup.concat(keys.slice(keys.indexOf(inGroup[0]) + 1)) };
  if (joined.length === 1) return { keys: joined };
  return { keys, doubtful: keys.length > 1 };
}

/** What a unit says of a header: "Crew (kg)" is their weight, and "Jib (m²)" its area. */
function measureOf({ units: { own } }: SourceColumn): string | undefined {
  const is = (unit: Unit): boolean => own.unit !== undefined && convert(1, own.unit, unit) !== undefined;
  return is("kg") ? "weight" : is("m²") ? "area" : undefined;
}

/** A remark in brackets may say which sail is meant. If it says something else, it may change the meaning. */
function read(vocabulary: Vocabulary, column: SourceColumn): Reading {
  const measure = measureOf(column);
  const names = measure ? [`${column.name} ${measure}`, column.name] : [column.name];
  const whole = names.map((name) => readName(vocabulary, column, name)).find(({ keys }) => keys.length > 0);
  if (whole || isResult(vocabulary, column)) return whole ?? { keys: [] };
  const bare = readName(vocabulary, column, splitHeader(column.name, false).name).keys;
  // With so little to go on, "LL (old)" must not become another sail's luff.
  return { keys: [...bare, ...vocabulary.nearlyNamed(column.name)].slice(0, 1), doubtful: true };
}

/** One of the rule's steps, which may be a letter away from a measurement. */
function isResult({ steps }: Vocabulary, { name }: SourceColumn): boolean {
  return steps.some((step) => matchKey(step) === matchKey(name));
}

function isOwnHeader(vocabulary: Vocabulary, { name }: SourceColumn, key: string): boolean {
  const { header } = vocabulary.fields[key];
  return [header, finnishName(header)].map(matchKey).includes(matchKey(name));
}

/** How firmly a column claims its likeliest field. At 0, only its place among the columns can tell. */
function firmness(vocabulary: Vocabulary, column: SourceColumn, { keys, doubtful }: Reading): number {
  if (keys.length === 0 || doubtful) return 0;
  const ownHeader = isOwnHeader(vocabulary, column, keys[0]);
  if (keys.length === 1) return ownHeader ? 4 : 3;
  if (column.above) return 2;
  // "Mast circ" is as plainly the mainsail's as "MC" is, though "Mizzen MC" has the same name in words.
  const [first, ...others] = keys.map((key) => vocabulary.fields[key].header);
  return ownHeader || others.every((header) => header.endsWith(` ${first}`)) ? 1 : 0;
}

/** The calculated columns, if the source is one of our own registers: those stand straight after the boat's name. */
function ourResults(columns: readonly SourceColumn[], vocabulary: Vocabulary): SourceColumn[] {
  const name = columns.findIndex((column) => isOwnHeader(vocabulary, column, "boat"));
  const next = columns.slice(name + 1, name + 1 + vocabulary.results.length);
  const results = next.filter((column) => vocabulary.results.includes(column.name));
  return results[0] === next[0] && results.some((column) => column.name === NOTES.header) ? results : [];
}

/** A column that is no field is kept as the user's own, unless it has nothing to keep. */
function unmatched(column: SourceColumn): Match {
  return { column, own: !column.isEmpty };
}

/** Matches columns to fields, never two to one. A rating of our own is never taken for a published one. */
export function matchColumns(
  columns: readonly SourceColumn[],
  vocabulary: Vocabulary,
  memory?: { match(column: SourceColumn): Match | undefined },
): Match[] {
  const results = ourResults(columns, vocabulary);
  const taken = new Set<string>();
  const settled = columns.map((column): Match | undefined => {
    const known = results.includes(column) ? { column } : memory?.match(column);
    if (known?.key && taken.has(known.key)) return undefined;
    if (known?.key) taken.add(known.key);
    return known;
  });
  const readings = columns.map((column, at): Reading =>
    settled[at] ? { keys: [] } : read(vocabulary, column),
  );
  const firm = columns.map((column, at) => firmness(vocabulary, column, readings[at]));
  const matches = columns.map((column, at) => settled[at] ?? unmatched(column));

  readings.forEach(({ keys: [key] }, at) => {
    const isRival = (other: Reading, where: number): boolean =>
      where !== at && other.keys[0] === key && firm[where] >= firm[at];
    if (firm[at] === 0 || taken.has(key) || readings.some(isRival)) return;
    matches[at] = { column: columns[at], key };
    taken.add(key);
  });

  // The rest go by order: to the sail of the column before, if it still lacks this measurement, or else to the next.
  readings.forEach(({ keys }, at) => {
    const free = keys.filter((key) => !taken.has(key));
    if (matches[at].key || free.length === 0) return;
    const before = firm[at] < 2 ? vocabulary.fields[matches[at - 1]?.key ?? ""]?.group : undefined;
    const key = free.find((key) => before && vocabulary.fields[key].group === before) ?? free[0];
    matches[at] = { column: columns[at], key, by: "guess" };
    taken.add(key);
  });
  return matches;
}

/** The user's choice for one column. A column that had the same field loses it. */
export function rematch(matches: readonly Match[], chosen: Match): Match[] {
  return matches.map((match) => {
    if (match.column.index === chosen.column.index) return { ...chosen, by: "user" };
    return chosen.key && match.key === chosen.key ? unmatched(match.column) : match;
  });
}
