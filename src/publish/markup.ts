import { currentLanguage } from "../text/language";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => ENTITIES[mark]);
}

/** An element that holds text. The attributes are ours, never the user's. */
export function element(tag: string, text: string, attributes = ""): string {
  return `<${tag}${attributes}>${escaped(text)}</${tag}>`;
}

/** A text as a string of a style sheet, in which it can end neither the string nor the sheet. */
export function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, (mark) => `\\${mark.codePointAt(0)!.toString(16).padStart(6, "0")} `)}"`;
}

/** The start of a page that fetches nothing, up to its body. The browser itself holds it to `allowed`. */
export function pageHead(title: string, style: string, allowed = ""): string {
  return [
    "<!doctype html>",
    `<html lang="${currentLanguage()}">`,
    '<head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="format-detection" content="telephone=no">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'${allowed}">`,
    element("title", title),
    `<style>${style}</style></head>`,
  ].join("\n");
}

export function navigation(label: string, links: readonly [text: string, id: string][]): string[] {
  const items = links.map(([text, id]) => element("a", text, ` href="#${id}"`));
  return links.length > 1 ? [`<nav aria-label="${escaped(label)}">${items.join(" ")}</nav>`] : [];
}

export function paragraphs(lines: readonly string[], attributes = ""): string[] {
  return lines.map((line) => element("p", line, attributes));
}
