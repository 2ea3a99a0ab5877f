import { type Element, parseXML } from "@borgar/simple-xml";
import { MAX_ELEMENTS } from "../limits";
import { messages } from "../messages";
import { refuse } from "./archive";

export function countOf(xml: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(xml)) count++;
  return count;
}

/** Refuses XML that would take too much memory to parse. */
export function withinLimit(xml: string): string {
  // A few more are allowed for, around the texts.
  const isTooLarge = xml.length > MAX_ELEMENTS && countOf(xml, /<[^/]/g) > MAX_ELEMENTS + 10;
  return isTooLarge ? refuse(messages.tooIntricate(MAX_ELEMENTS / 2)) : xml;
}

export function rootOf(xml: string): Element {
  return parseXML(withinLimit(xml)).root ?? refuse(messages.damaged());
}

export function childOf(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find(({ tagName }) => tagName === name);
}

/** A text with the file format's escapes, such as _x000A_, undone. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function textOf(element: Element | undefined, attribute: string): string {
  return unescaped(element?.getAttribute(attribute) ?? "");
}

export function numberOf(element: Element | undefined, attribute: string): number | undefined {
  const text = textOf(element, attribute);
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function isOn(element: Element | undefined, attribute: string): boolean {
  return ["1", "true"].includes(textOf(element, attribute));
}

/** Writes as Excel does: no prefix on the part's own elements, and 1 or 0 for true or false. */
export function inExcelsSpelling(xml: string): string {
  const [, prefix] = /<(?:(\w+):)?\w/.exec(xml) ?? [];
  return (prefix ? xml.replace(new RegExp(`(</?)${prefix}:`, "g"), "$1") : xml).replace(
    /<(?:workbookPr|row|col|alignment)\s[^>]*>/g,
    (tag) => tag.replaceAll('="true"', '="1"').replaceAll('="false"', '="0"'),
  );
}
