// The web page's whole look. It uses the reader's own fonts, so that nothing is fetched.
import { groupBy } from "../tables/groups";
import { localHeading } from "../tables/headings";
import { cssString } from "./markup";
import type { PublishedHeading, Role } from "./publication";

/** The columns of the tables that have one class name. */
export interface Layout {
  name: string;
  columns: readonly PublishedHeading[];
}

/** A table with more is printed with the paper on its side. */
const MOST_COLUMNS_UPRIGHT = 12;
const LABELLED: readonly Role[] = ["own", "figure", "deciding", "points"];

/** The rule for the cells of the columns that have one of some roles. */
type Ruler = (roles: readonly Role[], declarations: string, part?: string) => string;

/** What every published page starts from. */
export const BASE_STYLE = `
:root { --ink: #17232e; --soft: #4d5c69; --sea: #0f4c75; --rule: #d5dde4; --band: #f2f6f9; }
* { box-sizing: border-box; }
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
body { margin: 0; color: var(--ink); background: #fff; font: 16px/1.4 system-ui, "Segoe UI", sans-serif; font-variant-numeric: tabular-nums; }
header { color: #fff; background: var(--sea); }
header > div, main, footer { max-width: 84rem; margin: 0 auto; padding: 1rem .75rem; }
h1, h2, h3, h4, p, nav, .title a, dd, summary { overflow-wrap: anywhere; }
h1 { margin: 0 0 .25rem; font-size: clamp(1.5rem, 5vw, 2.25rem); line-height: 1.15; }
.scoring + .scoring { margin-top: 3rem; }
.scoring > h2 { margin: .5rem 0; padding: .5rem .75rem; border-radius: .3rem; color: #fff; background: var(--sea); font-size: 1.35rem; }
.title { display: flex; gap: 1rem; align-items: baseline; justify-content: space-between; padding-top: 1.25rem; }
.title > :first-child { margin: 0 0 .25rem; color: var(--sea); font-size: 1.3rem; }
.title a { flex: none; max-width: 45%; padding: .25rem 0; font-size: .85rem; text-align: right; text-decoration: none; }
section > h3, section > h4, .key > :first-child { margin: 1rem 0 .25rem; font-size: 1rem; }
a { color: var(--sea); }
p { margin: 0; }
main p, dl, footer { color: var(--soft); font-size: .875rem; }
main .comment { margin: .25rem 0 .5rem; padding: .25rem .6rem; border-left: 3px solid var(--sea); color: var(--ink); font-size: 1rem; }
main .footnote { margin-top: .3rem; }
dl { display: grid; grid-template-columns: auto 1fr; gap: .15rem .75rem; margin: 0; }
dt { color: var(--ink); font-weight: 600; }
dd { margin: 0; }
nav { display: flex; flex-wrap: wrap; gap: .4rem; margin-top: .6rem; }
nav a { padding: .3rem .75rem; border: 1px solid var(--rule); border-radius: 2rem; background: #fff; font-size: .9rem; text-decoration: none; }
nav a:hover { background: var(--band); }
header a { font-weight: 600; }
header a:focus-visible { outline: 2px solid #fff; outline-offset: 2px; }
.scroll, .boats { margin: .5rem 0; }
.boats { display: none; }
table { width: 100%; border-spacing: 0; font-size: .9rem; }
table + table { margin-top: 1rem; }
th, td { text-align: right; }
.out { color: var(--soft); font-style: italic; }`;

function tables(rule: Ruler): string {
  return `
.scroll { overflow-x: auto; }
th, td { padding: .35rem .45rem; border-bottom: 1px solid var(--rule); background: #fff; }
thead th { border-bottom: 2px solid var(--sea); color: var(--soft); font-size: .9em; vertical-align: bottom; }
tbody tr:nth-child(even) > * { background: var(--band); }
${rule(["rank"], "width: 1%; text-align: center; white-space: nowrap;")}
${rule(["about", "own", "name"], "text-align: left;")}
${rule(["name"], "position: sticky; left: 0;")}
${rule(["points"], "position: sticky; right: 0;")}
${rule(["about", "own", "score"], "font-size: .9em;")}
${rule(["score"], "min-width: 2rem; padding-inline: .15rem; text-align: center;")}`;
}

/** Each row of a race is a card, in which every figure has its header above it. */
function cards(rule: Ruler, labels: string): string {
  return `
.wide, thead, td:empty { display: none; }
header p { font-size: .875rem; }
main nav { gap: .3rem; }
main nav a { padding: .25rem .5rem; font-size: .8rem; }
.boats, table, tbody { display: block; }
.scroll { border-top: 2px solid var(--sea); }
tr { position: relative; display: flex; flex-wrap: wrap; align-items: baseline; padding: .45rem 0 .45rem 2rem; border-bottom: 1px solid var(--rule); }
tr::before, tr::after { order: 3; width: 100%; content: ""; }
tr::after { order: 5; }
th, td { max-width: 100%; padding: 0; text-align: left; overflow-wrap: anywhere; }
td::before { color: var(--soft); font-size: .7rem; font-weight: 400; }
${rule(["rank"], "position: absolute; left: 0; width: 1.6rem; font-size: 1rem; text-align: center;")}
${rule(["name"], "flex: 1; font-size: 1rem;")}
${rule(["code"], "order: 1; margin-left: auto; padding-left: .5rem; font-weight: 600;")}
${rule(["points"], "order: 2; margin-left: auto; padding-left: .6rem; font-size: 1rem;")}
${rule(["about", "own"], "order: 4; margin-right: .8rem; color: var(--soft); font-size: .8rem;")}
${rule(["figure", "deciding"], "order: 6; min-width: 4.6rem; padding: .2rem .9rem 0 0; line-height: 1.2;")}
${rule(["figure", "deciding"], "display: block;", "::before")}
${rule(["own", "points"], "margin-right: .3rem;", "::before")}
${labels}
.head, summary { display: grid; grid-template-columns: 2.9rem 1fr auto 1.25rem; align-items: center; }
.head { padding-bottom: .25rem; border-bottom: 2px solid var(--sea); color: var(--soft); font-size: .8rem; font-weight: 600; }
details { border-bottom: 1px solid var(--rule); }
summary { min-height: 2.75rem; padding: .35rem 0; cursor: pointer; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary::after { width: .45rem; height: .45rem; margin: 0 .15rem .2rem auto; border: solid var(--sea); border-width: 0 2px 2px 0; content: ""; transform: rotate(45deg); }
[open] > summary::after { margin-bottom: -.2rem; transform: rotate(225deg); }
summary > span { padding-right: .5rem; }
summary small { display: block; color: var(--soft); font-size: .8rem; }
details tr, details p { padding: .4rem .6rem; background: var(--band); }
main details p { color: var(--ink); text-align: right; }`;
}

function paper(rule: Ruler, isWide: boolean): string {
  return `
@page { ${isWide ? "size: landscape; " : ""}margin: 10mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt system-ui, sans-serif; } }
html { font-size: 10pt; }
body { font-size: 1rem; }
header, .scoring > h2 { color: var(--sea); background: none; }
header > div, main, footer { max-width: none; padding: .25rem 0; }
.scoring > h2 { padding-inline: 0; border-bottom: 3px solid; border-radius: 0; font-size: 1.6rem; }
.scoring + .scoring { margin-top: 0; break-before: page; }
nav, .title a { display: none; }
a { color: inherit; text-decoration: none; }
h2, h3, h4, .title, section > p:not(.footnote) { break-after: avoid; }
tr, .key, .title { break-inside: avoid; }
.scroll { overflow: visible; }
table { font-size: 8pt; }
th, td { padding: 1.5pt 2.5pt; }
${rule(["name", "points"], "position: static;")}
${rule(["about", "own", "name"], "min-width: 4.5em; overflow-wrap: anywhere;")}
${rule(["score"], "min-width: 0; padding-inline: 1pt;")}`;
}

export function pageStyle(layouts: readonly Layout[]): string {
  const cells = layouts.flatMap(({ name, columns }) =>
    columns.map((column, at) => ({ ...column, selector: `.${name} tr>:nth-child(${at + 1})` })),
  );
  const ruleFor = (some: typeof cells, declarations: string, part = ""): string =>
    some.length > 0 ? `${some.map(({ selector }) => selector + part).join()} { ${declarations} }` : "";
  const having = (roles: readonly Role[]): typeof cells => cells.filter(({ role }) => roles.includes(role));
  const rule: Ruler = (roles, ...rest) => ruleFor(having(roles), ...rest);
  const labels = [...groupBy(having(LABELLED), ({ header }) => header)].map(([header, same]) =>
    ruleFor(same, `content: ${cssString(localHeading(header))};`, "::before"),
  );
  const isWide = layouts.some(({ columns }) => columns.length > MOST_COLUMNS_UPRIGHT);
  return `${BASE_STYLE}
${rule(["rank", "deciding", "points"], "font-weight: 700;")}
@media print, (min-width: 56rem) {${tables(rule)}
}
@media screen and (max-width: 55.99rem) {${cards(rule, labels.join("\n"))}
}
@media print {${paper(rule, isWide)}
}
`;
}
