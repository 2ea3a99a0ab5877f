/** The order of the characters' codes, which is the same on every computer. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** A text that sorts as a person would: 2 before 10, and FIN 9 before FIN 10. */
export function naturalKey(text: string): string {
  const parts = text.toLowerCase().match(/\d+|\p{L}+/gu) ?? [text];
  return parts.map((part) => (/^\d/.test(part) ? part.replace(/^0+/, "").padStart(12, "0") : part)).join(" ");
}

/** The Finnish alphabet ends in these three, and files any other accented letter under its plain one. */
const AFTER_Z: Readonly<Record<string, string>> = { å: "{", ä: "|", æ: "|", ö: "}", ø: "}" };

function alphabetical(key: string): string {
  return key.replace(
    /[^ -~]/g,
    (letter) => AFTER_Z[letter] ?? letter.normalize("NFD").replace(/\p{M}/gu, ""),
  );
}

/** A copy of the items, in the natural order of their texts. */
export function inNaturalOrder<T>(items: Iterable<T>, textOf: (item: T) => string): T[] {
  return [...items]
    .map((item) => ({ item, text: textOf(item), key: alphabetical(naturalKey(textOf(item))) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.text, b.text))
    .map(({ item }) => item);
}
