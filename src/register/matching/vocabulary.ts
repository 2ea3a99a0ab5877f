import { distance } from "fastest-levenshtein";
import { matchKey } from "../../tables/cells";
import type { Fields } from "../../tables/fields";
import { indexBy } from "../../tables/groups";
import { wordsOf } from "../../tables/header-text";
import { likenessesOf } from "../../tables/likeness";
import { finnishName } from "../../text/glossary";
import { resultHeaders } from "../by-row";
import type { AnyRule } from "../rule";

/** What a rule knows about other people's sheets, beyond its own fields. */
export interface Hints {
  /** Other words for each group of fields: "jib" for the group "Genoa". */
  groups: Readonly<Record<string, readonly string[]>>;
  /** Other headers for a field, by its own. They are too loose to be aliases, as nobody confirms those. */
  headers: Readonly<Record<string, readonly string[]>>;
  /** For each choice column, the words that suggest each choice. They too are for the user to confirm. */
  words: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  /** The columns that the rule works out unless they are given, parts before their totals. */
  computed: Readonly<Record<string, Computed>>;
}

export interface Computed {
  /** The headers of the measurements that go into it. */
  from: readonly string[];
  /** For a figure that is not the rule's step of the same name. Throws an InputError if a measurement is missing. */
  measure?(record: Record<string, unknown>): number;
}

/** Every way of naming a field or a group. */
export interface Vocabulary {
  fields: Fields;
  hints: Hints;
  /** The headers of what our own registers work out. */
  results: readonly string[];
  /** The headers of the rule's steps. */
  steps: readonly string[];
  /** The group that a text mentions, and what is left of the text without it. */
  groupIn(text: string): { group: string; rest: string } | undefined;
  /** The keys of the fields that may go by a name, in the register's order. "SF" gives one for each downwind sail. */
  named(name: string): readonly string[];
  /** Those whose name is a slip of the pen away. */
  nearlyNamed(name: string): readonly string[];
  /** Whether a word is one that the rule uses of a boat, and so no unit. */
  isWord(word: string): boolean;
}

/** How people shorten the words of a header. */
const SHORT_FORMS = new Map(
  Object.entries({
    weight: "wt wgt wght weights mass",
    number: "no nr num nbr qty count",
    length: "len lgth lngth",
    circumference: "circ circum circumf",
    height: "ht hgt",
    measured: "meas",
    declared: "decl dec",
    equipment: "equip eqpt eqp",
    forward: "fwd fore",
    overhang: "oh",
    perpendicular: "perp",
    propeller: "prop props propellers propellor propellors",
    displacement: "disp displ dspl",
    standard: "std",
    adjustment: "adj",
    handicap: "hcp hcap",
    rating: "rtg",
    greatest: "max maximum",
  }).flatMap(([word, forms]) => forms.split(" ").map((form) => [form, word] as const)),
);
const REMARKS = ["largest", "smallest", "calculated", "calc", "auto", "formula", "input"];
const FILLERS = ["of", "the"];
/** In a shorter name, one letter makes another measurement. */
const SHORTEST_MISSPELT = 6;

/** The same for "No. crew", "Crew number" and "Number of crew". */
function looseKey(name: string): string {
  return wordsOf(name)
    .filter((word) => !FILLERS.includes(word))
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .sort()
    .join(" ");
}

function groupFinder(fields: Fields, hints: Hints): Vocabulary["groupIn"] {
  const groups = new Set(Object.values(fields).flatMap(({ group }) => group ?? []));
  // The longest first, so that "small screacher" is not taken for "screacher".
  const spellings = [...groups]
    .flatMap((group) =>
      [group, finnishName(group), ...(hints.groups[group] ?? [])].map((spelling) => ({
        group,
        words: wordsOf(spelling),
      })),
    )
    .sort((a, b) => b.words.length - a.words.length);
  return (text) => {
    const all = wordsOf(text);
    for (const { group, words } of spellings) {
      const at = all.findIndex((_, start) => words.every((word, next) => all[start + next] === word));
      if (at >= 0) return { group, rest: [...all.slice(0, at), ...all.slice(at + words.length)].join(" ") };
    }
    return undefined;
  };
}

export function vocabularyOf(fields: Fields, hints: Hints, rule?: AnyRule): Vocabulary {
  const groupIn = groupFinder(fields, hints);
  const names = Object.entries(fields).flatMap(([key, { header, aliases = [], label, group }]) => {
    const spellings = [header, finnishName(header), ...aliases];
    const shortened = spellings
      .map(groupIn)
      .flatMap((found) => (found && found.group === group ? found.rest : []));
    return [...spellings, ...shortened, label ?? "", ...(hints.headers[header] ?? [])].map((name) => ({
      key,
      name,
      exact: matchKey(name),
    }));
  });
  const [exactly, loosely] = [
    indexBy(names, ({ exact }) => exact),
    indexBy(names, ({ name }) => looseKey(name)),
  ];
  const keysOf = (found: { key: string }[]): string[] => [...new Set(found.map(({ key }) => key))];
  const texts = [
    ...names.map(({ name }) => name),
    ...Object.values(fields).map(({ help }) => help),
    ...REMARKS,
  ];
  const words = new Set(texts.flatMap(wordsOf));
  return {
    fields,
    hints,
    results: rule ? resultHeaders(rule) : [],
    steps: rule?.steps.map(({ header }) => header) ?? [],
    groupIn,
    named(name) {
      const found = exactly(matchKey(name));
      return keysOf(found.length > 0 ? found : loosely(looseKey(name)));
    },
    nearlyNamed(name) {
      const typed = matchKey(name);
      const near = names.filter(
        ({ exact }) => exact.length >= SHORTEST_MISSPELT && distance(exact, typed) === 1,
      );
      return keysOf([...likenessesOf(fields, name).filter(({ close }) => close), ...near]);
    },
    isWord: (word) => words.has(word) || groupIn(word) !== undefined,
  };
}

/** The fields that a header may mean by itself: "LL" any sail's luff, and "Jib LL" only the genoa's. */
export function fieldsCalled(vocabulary: Vocabulary, name: string): readonly string[] {
  const whole = vocabulary.named(name);
  if (whole.length > 0) return whole;
  const found = vocabulary.groupIn(name);
  return found
    ? vocabulary.named(found.rest).filter((key) => vocabulary.fields[key].group === found.group)
    : [];
}
