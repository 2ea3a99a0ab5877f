import { display } from "../tables/display";
import type { Heading, ResultTable } from "../tables/results";
import { localHeading } from "../tables/headings";
import { currentLanguage, t } from "../text/language";
import { PAGE_STYLE } from "./page-style";
import type { ClassTable, Section, Publication } from "./publication";

/** The browser itself then refuses any script, and any request. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const WORDS = ["Sail", "Boat", "Class", "Code"];
/** The columns that decide the order. */
const DECIDING = ["Nett", "Corrected"];

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => ENTITIES[mark]);
}

/** An element that holds text. The attributes are ours, never the user's. */
export function element(tag: string, text: string, attributes = ""): string {
  return `<${tag}${attributes}>${escaped(text)}</${tag}>`;
}

function paragraphs(lines: readonly string[]): string[] {
  return lines.map((line) => element("p", line));
}

function classOf({ header }: Heading, namesRow: boolean): string {
  if (namesRow) return ' class="text name"';
  if (WORDS.includes(header)) return ' class="text"';
  return DECIDING.includes(header) ? ' class="decides"' : "";
}

/** A boat's name heads her row, and stays in view while a phone scrolls the table sideways. */
function tableHtml({ columns, rows }: ResultTable): string[] {
  const headers = columns.map(({ header }) => header);
  const name = headers.indexOf(headers.includes("Boat") ? "Boat" : "Sail");
  const looks = columns.map((column, at) => classOf(column, at === name));
  const head = headers.map((header, at) => element("th", localHeading(header), ` scope="col"${looks[at]}`));
  const body = rows.map((row) =>
    columns.map(({ format }, at) => {
      const text = display(row[at], format);
      return at === name ? element("th", text, ` scope="row"${looks[at]}`) : element("td", text, looks[at]);
    }),
  );
  return [
    `<table><thead><tr>${head.join("")}</tr></thead><tbody>`,
    ...body.map((cells) => `<tr>${cells.join("")}</tr>`),
    "</tbody></table>",
  ];
}

function classHtml({ heading, lines = [], table }: ClassTable, section: string): string[] {
  const label = escaped(heading ? `${section}, ${heading}` : section);
  return [
    ...(heading ? [element("h3", heading)] : []),
    ...paragraphs(lines),
    `<div class="scroll" role="group" tabindex="0" aria-label="${label}">`,
    ...tableHtml(table),
    "</div>",
  ];
}

function sectionHtml({ heading, lines, tables }: Section, at: number): string[] {
  return [
    `<section id="part-${at + 1}">`,
    element("h2", heading),
    ...paragraphs(lines),
    ...tables.flatMap((table) => classHtml(table, heading)),
    "</section>",
  ];
}

/** A web page in one file, with no script and nothing to fetch. */
export function htmlPage({ title, status, lines, sections }: Publication): string {
  const links = sections.map(({ heading }, at) => element("a", heading, ` href="#part-${at + 1}"`));
  return [
    "<!doctype html>",
    `<html lang="${currentLanguage()}">`,
    '<head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    element("title", title),
    `<style>${PAGE_STYLE}</style></head>`,
    `<body><header><div>${element("h1", title)}${element("p", status)}</div></header><main>`,
    ...(links.length > 1 ? [`<nav>${links.join("")}</nav>`] : []),
    ...paragraphs(lines),
    ...sections.flatMap(sectionHtml),
    `</main>${element("footer", t`Scored with Scratchsheet.`)}</body></html>\n`,
  ].join("\n");
}
