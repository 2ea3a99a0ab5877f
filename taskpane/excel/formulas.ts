/** Text in double quotes, a sheet name in single quotes, or any one character. */
const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|[^]/g;
/** The same, with a table's column in brackets and a word as one token each. */
const WORD_TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:'.|[^[\]'])*\]|[\p{L}\p{N}_.]+|[^]/gu;
/** What Excel may put before the name of a function that it doesn't know. */
const UNKNOWN_MARK = /^(_XLDUDF_+|_XLUDF\.|_XLFN\.|_XLWS\.)+/;

export interface Call {
  /** In upper case. */
  name: string;
  arguments: string[];
  /** The whole call as it is written. */
  text: string;
}

/** The call whose name is the first of these tokens, unless it is never closed. */
function callAt(tokens: readonly string[]): Call | undefined {
  const found = [""];
  let depth = 0;
  for (let at = 2; at < tokens.length; at++) {
    const token = tokens[at];
    if (depth === 0 && token === ")") {
      return {
        name: tokens[0].toUpperCase().replace(UNKNOWN_MARK, ""),
        arguments: found.map((argument) => argument.trim()),
        text: tokens.slice(0, at + 1).join(""),
      };
    }
    if (["(", "[", "{"].includes(token)) depth++;
    if ([")", "]", "}"].includes(token)) depth--;
    if (depth === 0 && token === ",") found.push("");
    else found[found.length - 1] += token;
  }
  return undefined;
}

/** Every call in a formula or in part of one, each before those nested in it. */
export function callsIn(formula: string): Call[] {
  const tokens = formula.match(WORD_TOKEN) ?? [];
  return tokens.flatMap(
    (token, at) => (tokens[at + 1] === "(" && /^[\p{L}_]/u.test(token) && callAt(tokens.slice(at))) || [],
  );
}

/** The call that is the whole of a formula or an argument. */
export function wholeCall(formula: string): Call | undefined {
  const [call] = callsIn(formula);
  return call?.text === formula.replace(/^=/, "").trim() ? call : undefined;
}

/** The arguments of a formula's first call of a function, or undefined if it has none. */
export function argumentsOf(formula: string, name: string): string[] | undefined {
  if (!formula.startsWith("=")) return undefined;
  return callsIn(formula).find((call) => call.name === name.toUpperCase())?.arguments;
}

/** The tables that a formula takes whole or by their headers, as in Entries[#All]. */
export function tablesIn(formula: string): string[] {
  const unquoted = formula.replace(TOKEN, (token) => (token.length > 1 ? " " : token));
  return [...new Set(unquoted.match(/[\p{L}_\\][\p{L}\d_.\\]*(?=\[#(?:All|Headers)\])/giu))];
}

const ADDRESS =
  /^(?:(?:'(.+)'|([^'!()]+))!)?(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3})$/i;

/** The parts of a reference such as 'My sheet'!$A$1:$B$5, or undefined for a name or anything else. */
export function splitAddress(reference: string): { sheet?: string; cells: string } | undefined {
  const [, quoted, plain, cells] = ADDRESS.exec(reference) ?? [];
  return cells ? { sheet: quoted?.replace(/''/g, "'") ?? plain, cells } : undefined;
}

/** A reference that means the same on every sheet as it does on this one. */
export function fromAnySheet(reference: string, sheet: string): string {
  const address = splitAddress(reference);
  return address ? `'${(address.sheet ?? sheet).replace(/'/g, "''")}'!${address.cells}` : reference;
}
