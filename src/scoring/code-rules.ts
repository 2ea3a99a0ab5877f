// Reads what a setting says of a code, such as: starters + 2, not discardable, "Safety boat".
import { type Cell, cellText } from "../tables/cells";
import { choiceFinder, type Choices, type Context, numberField } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { withAliases } from "../text/aliases";
import type { Definition } from "./club-codes";
import { messages } from "./code-messages";
import { type Counts, type Rule, standardCode, type Traits } from "./standard-codes";

/** A look-up from any spelling of some words to what they mean. */
function meanings<T>(
  table: Record<string, [meaning: T, ...spellings: string[]]>,
): (text: string) => T | undefined {
  const choices: Choices<string> = Object.fromEntries(
    Object.entries(table).map(([words, [, ...spellings]]) => [words, spellings]),
  );
  const find = choiceFinder(choices);
  return (text) => table[find(text) ?? ""]?.[0];
}

const findCount = choiceFinder<keyof Counts>({ entries: [], starters: [], finishers: [] });

const findNamedRule = meanings<Rule>({
  average: [{ scores: "average", averageOf: "all" }, "average of all", "average of all races"],
  "average of earlier": [
    { scores: "average", averageOf: "earlier" },
    ...["average of earlier races", "average of earlier scores", "average before"],
  ],
  "average of counted": [
    { scores: "average", averageOf: "counted" },
    ...["average of counted races", "average of counted scores", "average except discards"],
  ],
  "average of starts": [{ scores: "average", averageOf: "starts" }, "average except DNC"],
  typed: [{ scores: "given" }, "typed points", "by hand"],
});

const findBase = meanings<Pick<NonNullable<Rule["adds"]>, "of">>({
  "of DNF": [{}, "of the DNF score"],
  "of entries": [{ of: "entries" }],
  "of starters": [{ of: "starters" }],
  "of finishers": [{ of: "finishers" }],
});

const findTrait = meanings<Traits>({
  discardable: [{ neverDiscarded: false }],
  "not discardable": [{ neverDiscarded: true }, "non-discardable", "never discarded", "not excludable"],
  starter: [{ absent: false }, "a starter"],
  "not a starter": [{ absent: true }, "no starter", "non-starter", "absent"],
  "keeps place": [{ keepsPlace: true }, "keeps her place"],
  "loses place": [{ keepsPlace: false }, "loses her place"],
  "whole points": [{ wholePoints: true }],
  "ignores ties": [{ ignoresTies: true }],
  "no limit": [{ unlimited: true }],
});

function either(...words: string[]): string {
  return `(?:${withAliases(words).join("|")})`;
}

const NUMBER = String.raw`(\d{1,3}(?:[.,]\d{1,2})?)`;
const COUNT = new RegExp(String.raw`^(\p{L}+)(?: ?\+ ?${NUMBER})?$`, "u");
const PENALTY = new RegExp(String.raw`^(?:${either("place")} ?)?(\+)? ?${NUMBER} ?(?:(%) ?(.*))?$`, "iu");
const FIXED = new RegExp(String.raw`^${either("fixed")} ?(\d.*)$`, "iu");
const LIKE = new RegExp(String.raw`^${either("like", "as")} (.+)$`, "iu");
const TITLE = /["“”]([^"“”]{1,100})["“”]/;
/** A comma between two digits is a decimal one. */
const SEPARATOR = /;|,(?!\d)/;

function numberIn(text = "0"): number {
  return Number(text.replace(",", "."));
}

function penaltyIn(text: string): Rule | undefined {
  const [, plus, amount, percent, rest] = PENALTY.exec(text) ?? [];
  if (!percent) return plus ? { scores: "penalty", adds: { points: numberIn(amount) } } : undefined;
  const base = rest ? findBase(rest) : {};
  return base && { scores: "penalty", adds: { percent: numberIn(amount), ...base } };
}

function ruleIn(text: string): Pick<Definition, "rule" | "like"> | undefined {
  const [, word, plus] = COUNT.exec(text) ?? [];
  const count = findCount(word);
  if (count) return { rule: { scores: "non-finisher", points: { count, plus: numberIn(plus) } } };
  const rule = penaltyIn(text) ?? findNamedRule(text);
  const like = LIKE.exec(text)?.[1] ?? standardCode(text)?.name;
  return rule ? { rule } : like ? { like } : undefined;
}

/** Undefined where the cell says nothing. */
export function readDefinition(name: string, cell: Cell, context: Context): Definition | undefined {
  const header = `${name} points`;
  const number = numberField({ header, help: "", min: 0, max: 100_000, zero: "certain" });
  const standard = standardCode(name);
  const text = cellText(cell);
  const title = TITLE.exec(text)?.[1].trim();
  const definition: Definition = { name, traits: title ? { title } : {} };
  const parts = text.replace(TITLE, ";").split(SEPARATOR);
  for (const part of parts.map(cellText).filter(Boolean)) {
    const trait = findTrait(part);
    Object.assign(definition.traits, trait);
    if (trait) continue;
    const fixed = FIXED.exec(part)?.[1];
    let rule = ruleIn(part);
    if (!rule && (fixed || !/\p{L}/u.test(part))) {
      const plus = number.parse(fixed ?? (parts.length > 1 ? part : cell), context);
      if (plus === undefined) return undefined;
      // Excel makes 2 of a typed +2, and 0.2 of 20%.
      if (!fixed && standard?.punishes && standard.keepsPlace)
        throw new InputError(messages.addedOrFixed(name, plus));
      rule = { rule: { scores: "non-finisher", points: { plus } } };
    }
    if (!rule || definition.rule || definition.like) throw new InputError(messages.badRule(name, part));
    Object.assign(definition, rule);
  }
  if (!standard && !definition.rule && !definition.like) throw new InputError(messages.badRule(name, cell));
  return definition;
}
