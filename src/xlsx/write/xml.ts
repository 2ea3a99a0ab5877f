export type Attributes = Record<string, string | number | boolean | undefined>;

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** What XML can't hold or would change, and text that would be taken for the escape of such a character. */
const UNWRITABLE = /(?![\t\n])\p{Cc}|[\p{Cs}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4}_)/gu;

/** Any text, as it must be written between tags. */
export function escaped(text: string): string {
  return text
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark])
    .replace(
      UNWRITABLE,
      (letter) => `_x${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );
}

/** An attribute that is undefined or false is left out. `content` is XML. */
export function element(name: string, attributes: Attributes = {}, content = ""): string {
  let tag = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined || value === false) continue;
    // A parser would turn an attribute's line breaks and tabs into spaces.
    const text =
      typeof value === "string"
        ? escaped(value).replace(/[\t\n]/g, (gap) => `&#${gap.charCodeAt(0)};`)
        : +value;
    tag += ` ${key}="${text}"`;
  }
  return content ? `<${tag}>${content}</${name}>` : `<${tag}/>`;
}

/** A list that states its length, or nothing for an empty one. */
export function counted(name: string, items: readonly string[]): string {
  return items.length > 0 ? element(name, { count: items.length }, items.join("")) : "";
}

/** Gives each different item a number, in the order of their coming. */
export class Numbering {
  readonly #numbers = new Map<string, number>();

  constructor(...first: string[]) {
    for (const item of first) this.numberOf(item);
  }

  numberOf(item: string): number {
    if (!this.#numbers.has(item)) this.#numbers.set(item, this.#numbers.size);
    return this.#numbers.get(item)!;
  }

  get items(): string[] {
    return [...this.#numbers.keys()];
  }
}
