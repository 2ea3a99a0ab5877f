import { argumentsOf } from "../excel/formulas";
import { withZeros } from "../excel/narrowing";
import { ARGUMENTS, FUNCTIONS } from "./open-regatta";

export type NewArguments = Record<keyof typeof ARGUMENTS, string>;

/** Text in double quotes, a sheet name in single quotes, a table's column, or a name with any [#All] or ! after it. */
const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|[\p{L}_][\p{L}\d_.]*(?:\[#All\]|!)?|\[[^\]]*\]/giu;

function isSame(a = "", b = ""): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** A table or a name among the arguments hands over its zeros, as in a new regatta. */
function handedOver(argument = "", at: number): string {
  return at <= ARGUMENTS.legs && /^[\p{L}\d_.]+(\[#All\])?$/iu.test(argument)
    ? withZeros(argument)
    : argument;
}

/** The formula with the regatta's own ratings in each of its calls. */
function withRatings(formula: string, before: readonly string[], ratings: string): string {
  const call = new RegExp(`(${FUNCTIONS.join("|")})\\(`, "i").exec(formula);
  const given = call && argumentsOf(`=${formula.slice(call.index)}`, call[1]);
  if (!call || !given) return formula;
  // Each argument is found after the one before it, so that the user's spacing doesn't matter.
  const start = call.index + call[0].length;
  const last = given.reduce(
    (at, each, count) => formula.indexOf(each, count ? formula.indexOf(",", at) + 1 : at) + each.length,
    start,
  );
  const isHers = [0, 2, ARGUMENTS.ratings].every((at) => isSame(given[at], before[at]));
  const changed = Object.assign([...given], { [ARGUMENTS.ratings]: ratings });
  const inside = isHers ? Array.from(changed, handedOver).join(",") : formula.slice(start, last);
  return formula.slice(0, start) + inside + withRatings(formula.slice(last), before, ratings);
}

/**
 * A formula as it must be once a regatta, whose arguments were `before`, has its own ratings, and its settings and
 * legs have moved. Undefined if it is not affected.
 */
export function upgradedFormula(
  formula: string,
  before: readonly string[],
  now: NewArguments,
): string | undefined {
  const moved = (["settings", "legs"] as const).filter((part) => before[ARGUMENTS[part]] !== now[part]);
  const upgraded = withRatings(formula, before, now.ratings)
    .replace(TOKEN, (token) => {
      const part = moved.find((each) => isSame(token, before[ARGUMENTS[each]]));
      return part ? now[part] : token;
    })
    .replaceAll(withZeros('""'), '""');
  return upgraded === formula ? undefined : upgraded;
}
