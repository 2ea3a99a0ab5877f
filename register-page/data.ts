// Loaded first, as the language must be known before anything else is.
import { type PageData, PARTS } from "../src/publish/register/page-data";
import type { Language, PageLanguage } from "../src/text/language";

export const data: PageData = JSON.parse(document.getElementById(PARTS.data)!.textContent!);

const scratchsheetLanguage: PageLanguage = {
  language: () => document.documentElement.lang as Language,
  fi: data.phrases ?? {},
};
Object.assign(globalThis, { scratchsheetLanguage });
