// The codes that hold once a club's settings have added to the standard ones, or changed them.
import { InputError } from "../tables/input-error";
import { messages } from "./code-messages";
import { type Code, CODES, DNC, DNF, type Rule, standardCode, type Traits } from "./standard-codes";

/** What a setting says of a code. With neither a rule nor a code that it is like, a standard code keeps its points. */
export interface Definition {
  name: string;
  rule?: Rule;
  like?: string;
  traits: Traits;
}

/** The codes that a club defines, or redefines, in its settings. Of two with one name, the first holds. */
export type ClubCodes = readonly Definition[];

function keyOf(name: string): string {
  return (standardCode(name)?.name ?? name).toUpperCase();
}

/** What a new code is, unless its setting says otherwise. Redress has codes already, so a new average is for a duty. */
function usualTraits({ scores }: Rule, { absent = scores === "average" }: Traits): Traits {
  return { absent, keepsPlace: !absent && scores !== "non-finisher" };
}

function codeOf({ name, rule: own, traits }: Definition, like: Code | undefined): Code {
  const standard = standardCode(name);
  const { scores, points, adds, averageOf } = own ?? like ?? standard!;
  const usual = standard ?? (like ? { ...like, aliases: [] } : usualTraits(own!, traits));
  const { wholePoints, ignoresTies, unlimited } = like ?? {};
  const code: Code = {
    ...usual,
    wholePoints,
    ignoresTies,
    unlimited,
    ...traits,
    name,
    scores,
    points,
    adds,
    averageOf,
  };
  if (scores === "penalty") Object.assign(code, { keepsPlace: true, punishes: true, absent: false });
  return {
    ...code,
    keepsPlace: code.absent ? (traits.keepsPlace ?? (like?.absent && like.keepsPlace)) : code.keepsPlace,
    title: traits.title ?? standard?.title,
    byDefault: false,
    isOwn: true,
    like: like?.like ?? like,
  };
}

/** The standard codes in their order, and then the club's own. Throws an InputError for one that leads nowhere. */
export function resolveCodes(club: ClubCodes): Code[] {
  const defined = new Map([...club].reverse().map((definition) => [keyOf(definition.name), definition]));
  function resolve(name: string, path: readonly Definition[]): Code {
    const definition = defined.get(keyOf(name));
    const standard = standardCode(name);
    if (!definition) {
      if (standard && (path.length === 0 || standard.scores !== "nothing")) return standard;
      throw new InputError(messages.likeUnknown(path.at(-1)!.name, name));
    }
    if (path.includes(definition)) throw new InputError(messages.likeItself(definition.name));
    const { like } = definition;
    const code = codeOf(definition, like === undefined ? undefined : resolve(like, [...path, definition]));
    // A boat with no row, and one whose points can't be worked out, fall back on these two.
    if ((standard === DNC || standard === DNF) && code.scores !== "non-finisher")
      throw new InputError(messages.needsPlainPoints(code.name));
    return code;
  }
  return [...new Set([...CODES, ...club].map(({ name }) => keyOf(name)))].map((name) => resolve(name, []));
}
