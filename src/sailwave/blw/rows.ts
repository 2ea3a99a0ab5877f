// A .blw is CSV with no header and four fields a row: key, value, competitor and race.
import Papa from "papaparse";
import { isSailwaveSeries } from "../../tables/csv";
import { InputError } from "../../tables/input-error";
import { remember } from "../../tables/remember";
import { messages } from "./messages";

/** The values of one thing in the file, by key. */
export type Values = Map<string, string>;

export interface Rows {
  series: Values;
  /** By id. */
  systems: Map<string, Values>;
  competitors: Map<string, Values>;
  races: Map<string, Values>;
  /** By competitor, and then by race. */
  results: Map<string, Map<string, Values>>;
  /** The two keys that come many times: the codes of all systems, and the starts of a race. */
  codes: string[];
  startsOf(race: string): string[];
}

function within<K, V>(map: Map<string, Map<K, V>>, id: string): Map<K, V> {
  if (!map.has(id)) map.set(id, new Map());
  return map.get(id)!;
}

/** A copy that has lost its quotes has a value with commas in several fields. */
function fourFields(fields: readonly string[]): string[] {
  const [key, ...rest] = fields;
  const four = rest.length > 3 ? [key, rest.slice(0, -2).join(","), ...rest.slice(-2)] : fields;
  // One that has been through a program for tables may have 14.0 for 14.
  return four.map((field) => field.trim().replace(/^(\d+)\.0$/, "$1"));
}

function parse(file: string): string[][] {
  const text = file.replace(/\r+\n?/g, "\n");
  // Values hold many other signs, so only the one after the first key can be trusted.
  const delimiter = /[,;\t]/.exec(text)![0];
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n", skipEmptyLines: true });
  const endsEarly = !text.endsWith("\n") && data.at(-1)!.length < Math.min(4, data[0].length);
  if (endsEarly || errors.some(({ code }) => code === "MissingQuotes"))
    throw new InputError(messages.cutShort());
  const spare = data.every((fields) => fields.length > 4 && fields.at(-1) === "") ? data[0].length - 4 : 0;
  return data.map((fields) => fourFields(fields.slice(0, fields.length - spare)));
}

/** Sorts the rows by what they belong to. Throws an InputError if the text is not a whole .blw. */
export function readRows(text: string): Rows {
  if (!isSailwaveSeries(text)) throw new InputError(messages.notSailwave());
  const rows: Rows = {
    series: new Map(),
    systems: new Map(),
    competitors: new Map(),
    races: new Map(),
    results: new Map(),
    codes: [],
    startsOf: remember((): string[] => []),
  };
  for (const [key, value = "", owner, race] of parse(text)) {
    if (key === "scrcode") rows.codes.push(value);
    else if (key === "racestart") rows.startsOf(race).push(value);
    else if (key.startsWith("ser")) rows.series.set(key, value);
    else if (owner && race) within(within(rows.results, owner), race).set(key, value);
    else if (owner && key.startsWith("scr")) within(rows.systems, owner).set(key, value);
    else if (owner && key.startsWith("comp")) within(rows.competitors, owner).set(key, value);
    else if (race && race !== "0" && key.startsWith("race")) within(rows.races, race).set(key, value);
  }
  return rows;
}

/** A number with a point or a comma, or undefined for anything else. */
export function numberIn(text = ""): number | undefined {
  return /^-?(\d+([.,]\d*)?|[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : undefined;
}
