import { element, escaped } from "../publish/markup";
import type { Value } from "../tables/cells";
import { currentLanguage, type Language, t } from "../text/language";

/** Where each language's pages are, below help/. */
export const HELP_FOLDERS: Record<Language, string> = { en: "", fi: "fi/" };
const OWN_NAMES: Record<Language, string> = { en: "English", fi: "Suomi" };

/** The browser itself then refuses any script, and any request. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const STYLE = `
:root { color-scheme: light dark; --line: #8886; --shade: #8882 }
body { max-width: 50rem; margin: 0 auto; padding: 1rem; font: 1rem/1.5 "Segoe UI", system-ui, sans-serif }
nav { display: flex; justify-content: space-between; gap: 1rem }
h1 { font-size: 1.5rem; overflow-wrap: anywhere }
h2 { margin-top: 2rem; font-size: 1.2rem; border-bottom: 1px solid var(--line) }
pre { padding: 0.5rem 0.75rem; background: var(--shade); white-space: pre-wrap; overflow-wrap: anywhere }
dt, summary, caption { font-weight: 600; text-align: left }
dd { margin: 0 0 0.5rem 1rem }
summary { padding: 0.25rem 0; cursor: pointer }
.scroll { overflow-x: auto; margin: 0.75rem 0 }
table { border-collapse: collapse; font-size: 0.9rem }
th, td { padding: 0.2rem 0.5rem; border: 1px solid var(--line); text-align: left; vertical-align: top }
th { background: var(--shade) }
.cells td { white-space: nowrap }
`;

export function link(text: string, address: string): string {
  return element("a", text, ` href="${escaped(address)}"`);
}

/** Without headers it is a picture of cells, under its name. A narrow window scrolls it sideways. */
export function table(name: string, rows: readonly Value[][], headers?: readonly string[]): string {
  const top = headers
    ? `<tr>${headers.map((header) => element("th", header, ' scope="col"')).join("")}</tr>`
    : element("caption", name);
  const body = rows.map((cells) => `<tr>${cells.map((cell) => element("td", String(cell))).join("")}</tr>`);
  return [
    `<div class="scroll${headers ? "" : " cells"}" role="group" tabindex="0" aria-label="${escaped(name)}">`,
    `<table>${top}${body.join("\n")}</table></div>`,
  ].join("");
}

/** A whole page, with links to the index and to itself in the other languages. `body` is HTML. */
export function helpPage(file: string, title: string, body: readonly string[]): string {
  const language = currentLanguage();
  const up = HELP_FOLDERS[language] && "../";
  const others = (Object.keys(HELP_FOLDERS) as Language[])
    .filter((other) => other !== language)
    .map(
      (other) => `<span lang="${other}">${link(OWN_NAMES[other], up + HELP_FOLDERS[other] + file)}</span>`,
    );
  return [
    "<!doctype html>",
    `<html lang="${language}">`,
    '<head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    element("title", title),
    `<style>${STYLE}</style></head>`,
    `<body><nav>${link(t`All functions`, "index.html")}${others.join("")}</nav><main>`,
    element("h1", title),
    ...body,
    "</main></body></html>\n",
  ].join("\n");
}
