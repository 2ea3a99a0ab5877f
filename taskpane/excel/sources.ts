// What the text of a function's argument refers to.
import type { Cell } from "../../src/tables/cells";
import { wholeCall } from "./formulas";
import { withoutZeros } from "./narrowing";
import { ROW_PICKERS } from "./row-pickers";

/** A structured reference, or some columns of one. */
export interface TableSource {
  kind: "table";
  name: string;
  header: boolean;
  rows: "all" | "one" | "none";
  /** The headers of the first and last columns. */
  span?: [string, string];
  /** The headers of the only columns that are taken. */
  only?: string[];
}

/** The rows of `of` that a function of row-pickers.ts chooses. */
export interface PickedSource {
  kind: "picked";
  of: Source;
  picker: string;
  arguments: string[];
}

export type Source = Plain & {
  /** Its zeros are handed over as text, by `withZeros`. */
  zeros?: true;
};

type Plain =
  | TableSource
  | PickedSource
  | { kind: "text"; text: string }
  /** A name, an address, or anything that only Excel can work out. */
  | { kind: "other"; text: string };

const TEXT = /"(?:[^"]|"")*"/g;
const STRUCTURED = /^([\p{L}_\\][\p{L}\d_.\\]*)(\[.*\])$/su;
/** An innermost bracket, in which an apostrophe protects the next character. */
const ITEM = /\[((?:'.|[^[\]'])*)\]/gs;
const HEADER_TEST = /^ISNUMBER\(\s*MATCH\(\s*([^[]+)\[#Headers\]\s*,\s*\{(.*)\}\s*,\s*0\s*\)\s*\)$/is;

function unquoted(text: string): string {
  return text.slice(1, -1).replace(/""/g, '"');
}

function structured(argument: string): TableSource | undefined {
  const [, name, brackets] = STRUCTURED.exec(argument) ?? [];
  if (!name || /[^\s[\],:@]/.test(brackets.replace(ITEM, ""))) return undefined;
  const items = [...brackets.matchAll(ITEM)].map(([, item]) => item);
  const has = (part: string): boolean => items.some((item) => item.toLowerCase() === part);
  const columns = items
    .filter((item) => !item.startsWith("#"))
    .map((item) => item.replace(/^@/, "").replace(/'(.)/gs, "$1"))
    .filter(Boolean);
  const isOneRow = brackets.startsWith("[@") || has("#this row") || (has("#totals") && !has("#data"));
  return {
    kind: "table",
    name,
    header: has("#all") || has("#headers"),
    rows: isOneRow ? "one" : has("#headers") && !has("#data") ? "none" : "all",
    span: columns.length > 0 ? [columns[0], columns[columns.length - 1]] : undefined,
  };
}

/** The two filters that narrowing.ts writes. */
function filtered(argument: string): Source | undefined {
  const filter = wholeCall(argument);
  if (filter?.name !== "FILTER" || filter.arguments.length < 2) return undefined;
  const [of, test] = [sourceOf(filter.arguments[0]), filter.arguments[1]];
  const picker = wholeCall(test);
  if (picker && picker.name in ROW_PICKERS)
    return { kind: "picked", of, picker: picker.name, arguments: picker.arguments };
  const [, table, headers] = HEADER_TEST.exec(test) ?? [];
  if (of.kind !== "table" || of.name.toLowerCase() !== table?.toLowerCase()) return undefined;
  return { ...of, only: (headers.match(TEXT) ?? []).map(unquoted) };
}

export function sourceOf(argument: string): Source {
  const reference = withoutZeros(argument);
  if (reference !== argument) return { ...sourceOf(reference), zeros: true };
  if (argument.match(TEXT)?.[0] === argument) return { kind: "text", text: unquoted(argument) };
  return structured(argument) ?? filtered(argument) ?? { kind: "other", text: argument };
}

/** The table that a source is all or part of. */
export function tableOf(source: Source): TableSource | undefined {
  if (source.kind === "picked") return tableOf(source.of);
  return source.kind === "table" ? source : undefined;
}

/** The positions of the columns that a source takes of a table with these headers. */
export function columnsOf({ span, only }: TableSource, headers: readonly Cell[]): number[] {
  const names = headers.map((header) => String(header).toLowerCase());
  const ends = span?.map((header) => names.indexOf(header.toLowerCase())) ?? [0, names.length - 1];
  if (ends.includes(-1)) return [];
  const wanted = only?.map((header) => header.toLowerCase());
  return [...names.keys()].filter(
    (at) => at >= Math.min(...ends) && at <= Math.max(...ends) && (wanted?.includes(names[at]) ?? true),
  );
}
