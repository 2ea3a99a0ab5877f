// A file spells a formula differently from the formula bar: newer functions, an add-in's, and variables have prefixes.
import {
  isFunction,
  isRange,
  isReference,
  isWhitespace,
  parse,
  parseStructRef,
  stringifyStructRef,
  type Token,
  tokenize,
  tokenTypes,
} from "@borgar/fx";
import { NEWER_FUNCTIONS, WORKSHEET_ONLY_FUNCTIONS } from "./newer-functions";

const ADD_IN_PREFIX = "_xldudf_";

/** These take a range as it is, so a formula that gives them one need not be an array formula. */
const TAKES_RANGES = /^(SUM|COUNTA?|AVERAGE|MIN|MAX|MEDIAN|SUBTOTAL|ROWS|COLUMNS)$/i;

export function tokensOf(formula: string): Token[] {
  return tokenize(formula, { negativeNumbers: false });
}

export function shownFormula(stored: string): string {
  if (!/_xl/i.test(stored)) return stored;
  // LibreOffice saves the name of a function that it doesn't know in lower case.
  const shown = ({ value }: Token): string => value.toUpperCase().replace(/^(_XLDUDF_|_XLFN\.|_XLWS\.)+/, "");
  return tokensOf(stored)
    .map((token) => (isFunction(token) && /^_xl/i.test(token.value) ? shown(token) : token.value))
    .join("");
}

/** For each token, the function whose argument it is in, and that argument's place. */
function callsAround(tokens: readonly Token[]): { name: string; place: number }[] {
  const open = [{ name: "", place: 0 }];
  return tokens.map(({ type, value }, at) => {
    const call = open[open.length - 1];
    if (type !== tokenTypes.OPERATOR) return { ...call };
    if ("({".includes(value))
      open.push({ name: isFunction(tokens[at - 1]) ? tokens[at - 1].value : "", place: 0 });
    if (")}".includes(value) && open.length > 1) open.pop();
    if (value === ",") call.place++;
    return { ...call };
  });
}

export interface StoredFormula {
  text: string;
  /** Whether Excel must calculate it as an array. Otherwise it would take one cell from each range. */
  isArray: boolean;
}

/** Undefined for a formula that Excel can't read, as it would then call the whole file damaged. */
export function storedFormula(shown: string, addInFunctions: ReadonlySet<string>): StoredFormula | undefined {
  const all = tokensOf(shown);
  try {
    parse(all, { permitArrayRanges: true, permitArrayCalls: true, looseRefCalls: true });
  } catch {
    return undefined;
  }
  const tokens = all.filter((token) => !isWhitespace(token) && token.type !== tokenTypes.NEWLINE);
  const calls = callsAround(tokens);
  const isWholeArgument = (at: number): boolean =>
    /^[(,]$/.test(tokens[at - 1]?.value) && /^[),]$/.test(tokens[at + 1]?.value);
  const declares = (at: number): boolean =>
    tokens[at].type === tokenTypes.REF_NAMED &&
    isWholeArgument(at) &&
    tokens[at + 1].value === "," &&
    (/^LAMBDA$/i.test(calls[at].name) || (/^LET$/i.test(calls[at].name) && calls[at].place % 2 === 0));
  const variables = new Set(tokens.filter((_, at) => declares(at)).map(({ value }) => value.toUpperCase()));

  let isArray = false;
  const spelt = new Map<Token, string>();
  for (const [at, token] of tokens.entries()) {
    const name = token.value.toUpperCase();
    if ((isFunction(token) || token.type === tokenTypes.REF_NAMED) && variables.has(name)) {
      spelt.set(token, `_xlpm.${token.value}`);
    } else if (isFunction(token)) {
      isArray ||= addInFunctions.has(name) || NEWER_FUNCTIONS.has(name);
      if (addInFunctions.has(name)) spelt.set(token, ADD_IN_PREFIX + name);
      else if (WORKSHEET_ONLY_FUNCTIONS.has(name)) spelt.set(token, `_xlfn._xlws.${name}`);
      else if (NEWER_FUNCTIONS.has(name)) spelt.set(token, `_xlfn.${name}`);
    } else if (isReference(token)) {
      const table = token.type === tokenTypes.REF_STRUCT ? parseStructRef(token.value) : undefined;
      let text =
        table && token.value.includes("@") ? stringifyStructRef(table, { thisRow: true }) : token.value;
      const [before, after] = [tokens[at - 1], tokens[at + 1]];
      if (after?.value === "#") [text, isArray] = [`_xlfn.ANCHORARRAY(${text})`, true];
      if (before?.value === "@") [text, isArray] = [`_xlfn.SINGLE(${text})`, true];
      spelt.set(token, text);
      if (after?.value === "#") spelt.set(after, "");
      if (before?.value === "@") spelt.set(before, "");
      const isOneCell = isRange(token) && !token.value.includes(":");
      isArray ||= !isOneCell && !(isWholeArgument(at) && TAKES_RANGES.test(calls[at].name));
    } else {
      isArray ||= token.value === ":" || token.value === "{";
    }
  }
  // Before anything but a reference, @ has no short form in a file.
  if (tokens.some((token) => token.value === "@" && !spelt.has(token))) return undefined;
  return { text: all.map((token) => spelt.get(token) ?? token.value).join(""), isArray };
}
