import { compare } from "../../scripts/locales/check";
import { readFiles } from "../../scripts/locales/phrasebook";
import { findTexts } from "../../scripts/locales/phrases";
import { localHeading } from "../../src/tables/headings";
import { withLanguage } from "../../src/text/language";

const texts = findTexts();
const entries = Object.values<Record<string, string>>(readFiles()).flatMap(Object.entries<string>);

test("every text has its Finnish, and no Finnish is left over", () => {
  expect(texts.phrases.size).toBeGreaterThan(1000);
  expect(compare(texts)).toEqual({ missing: [], stale: [] });
});

test("a Finnish text has the values of its English", () => {
  const values = (text: string) =>
    String([...text.matchAll(/\{(\d+)(?::name)?\}|[{}]/g)].map(([all, at]) => at ?? all).sort());
  expect(entries.filter(([english, finnish]) => !finnish || values(english) !== values(finnish))).toEqual([]);
});

/** Terms that Finnish sailors use as they are, Sailwave's headers, and what only the certificates table has. */
const UNTRANSLATED = [
  "Screacher",
  "Drifter",
  "Whisker pole",
  "SailNo",
  "RaceNo",
  "Fleet",
  "VPP year",
  "File ID",
  "Import code",
];

test("every header that is a word, and no abbreviation, has a Finnish name", () => {
  const english = [...texts.headers.keys()].filter(
    (header) =>
      /[a-z]{2}/.test(header) &&
      !UNTRANSLATED.includes(header) &&
      withLanguage("fi", () => localHeading(header)) === header,
  );
  expect(english).toEqual([]);
});
