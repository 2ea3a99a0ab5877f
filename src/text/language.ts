import { finnishFigures, isFigures } from "./figures";
import { lookUp, finnishName } from "./glossary";

/**
 * Every text that a user reads is written in English where it is used, and looked up here.
 * A phrasebook maps the English, with `{0}`, `{1}` … for the values, to another language.
 * There, `{0:name}` says that the value is a header or a choice, or a list of them, to be put in that language too.
 */
export type Language = "en" | "fi";
export type Phrasebook = Readonly<Record<string, string>>;

/** What the add-in's page offers to the scripts on it, each of which has its own copy of this module. */
export interface PageLanguage {
  language(): Language;
  fi: Phrasebook;
}

const page = (globalThis as { scratchsheetLanguage?: PageLanguage }).scratchsheetLanguage;
const phrasebooks: Record<Language, Phrasebook> = { en: {}, fi: page?.fi ?? {} };
let chosen: Language | undefined;
let isPublishing = false;

export function addPhrases(language: Language, phrases: Phrasebook): void {
  phrasebooks[language] = { ...phrasebooks[language], ...phrases };
}

export function currentLanguage(): Language {
  return chosen ?? page?.language() ?? "en";
}

/** Undefined in English, which needs none. */
export function currentPhrasebook(): Phrasebook | undefined {
  return currentLanguage() === "en" ? undefined : phrasebooks[currentLanguage()];
}

/** Runs synchronous work in one language, and leaves the language as it was. */
export function withLanguage<T>(language: Language, work: () => T): T {
  const before = chosen;
  chosen = language;
  try {
    return work();
  } finally {
    chosen = before;
  }
}

/**
 * Runs synchronous work that words something to be published or printed. In it, `t` writes the values that are only
 * figures as the language does. Elsewhere they keep the one form that cells and files have.
 */
export function forPublishing<T>(work: () => T): T {
  const before = isPublishing;
  isPublishing = true;
  try {
    return work();
  } finally {
    isPublishing = before;
  }
}

/** A text of our own, with its decimals, dates and times as the language writes them. */
export function localFigures(text: string): string {
  return currentLanguage() === "fi" ? finnishFigures(text) : text;
}

/** Translates a text that was declared as data, such as a field's `label`, `help` or `group`. */
export function translate(english: string, language: Language = currentLanguage()): string {
  return lookUp(phrasebooks[language], english) ?? english;
}

/** A header, a setting's name or a choice as the user types it. The readers take whatever this gives. */
export function localName(english: string): string {
  return currentLanguage() === "fi" ? finnishName(english) : english;
}

/** Marks a text in a constant, which is passed to `translate` when it is shown. */
export function phrase(english: string): string {
  return english;
}

/** Each place that calls `t` passes the same `parts` every time. */
const sentences = new WeakMap<TemplateStringsArray, string>();

/** Translates a sentence with values in it: t`${count} boats were added.` Never use it at module level. */
export function t(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  const english = sentences.get(parts) ?? parts.reduce((text, part, index) => `${text}{${index - 1}}${part}`);
  sentences.set(parts, english);
  return translate(english).replace(/\{(\d+)(:name)?\}/g, (_, index: string, isName?: string) => {
    const value = String(values[Number(index)]);
    if (isName) return value.split(", ").map(localName).join(", ");
    return isPublishing && isFigures(value) ? localFigures(value) : value;
  });
}
