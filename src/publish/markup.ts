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
